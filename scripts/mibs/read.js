// The facts of the MIB modules, through the compiler.
import { readFileSync } from "node:fs";
import { parse, resolve } from "@rfcwire/compiler";
import { shared } from "../../test/support/shared.js";

/** Where two define one OID, the first here counts: the newer modules replace parts of MIB-II. */
const MODULES = [
  { name: "SNMPv2-MIB", rfc: 3418 },
  { name: "IF-MIB", rfc: 2863 },
  { name: "RFC1213-MIB", rfc: 1213 },
];
const IMPORTED = [1155, 1212, 2578, 2579, 2580];

const APPLICATION_KINDS = {
  0: "ipAddress",
  1: "counter32",
  2: "gauge32",
  3: "timeTicks",
  4: "opaque",
  6: "counter64",
};

const parseRfc = (number) =>
  parse({ name: `rfc${number}.txt`, text: readFileSync(shared("rfc", `rfc${number}.txt`)) });
const clause = (macro, ...keywords) =>
  macro?.clauses.find(({ keyword }) => keywords.includes(keyword));

/**
 * IF-MIB imports its interface types from a module that IANA keeps and no RFC has. This one has
 * MIB-II's names, and after them those of IANA's registry, spelled by the rule that it states.
 */
function interfaceTypes(mibII) {
  const named = {
    ...clause(mibII.values.find(({ name }) => name === "ifType").macro, "SYNTAX").type.named,
  };
  const last = Math.max(...Object.values(named));
  const [registry] = readFileSync(shared("iana", "smi-numbers.xml"), "utf8").match(
    /<registry id="smi-numbers-5">.*?<\/registry>/s,
  );
  for (const [, value, written] of registry.matchAll(/<value>(\d+)<\/value>\s*<name>([\w.-]+)/g)) {
    const name = written
      .replace(/^[A-Z][A-Z\d]*/, (capitals) => capitals.toLowerCase())
      .replace(/[-.](.)/g, (_, next) => next.toUpperCase());
    if (value > last && written !== "Reserved") named[name] ??= Number(value);
  }
  const items = Object.entries(named).map(([name, value]) => `${name}(${value})`);
  const text = `IANAifType-MIB DEFINITIONS ::= BEGIN\nIANAifType ::= INTEGER { ${items.join(", ")} }\nEND`;
  return parse({ name: "IANAifType-MIB", text });
}

function rangesOf(constraint) {
  switch (constraint.kind) {
    case "size":
      return rangesOf(constraint.constraint);
    case "union":
      return constraint.constraints.flatMap(rangesOf);
    case "values":
      return constraint.values.map((value) => [value, value]);
    case "range":
      return [[constraint.min, constraint.max]];
    default:
      throw new Error(`A ${constraint.kind} constraint is not one of the SMI's`);
  }
}

/** The syntax of a leaf, or `undefined` for a table or a row. Outer layers outrank inner ones. */
function syntaxOf(type) {
  switch (type.kind) {
    case "reference": {
      const { name, macro } = type.target;
      const inner = syntaxOf(type.target.type);
      const hint = clause(macro, "DISPLAY-HINT")?.text;
      // The bounds of the SMI's own types are the codec's to check.
      return (
        inner && {
          ...inner,
          name,
          ...(hint && { hint }),
          ...(name === "Integer32" && { ranges: undefined }),
        }
      );
    }
    case "constrained":
      return { ...syntaxOf(type.type), ranges: type.constraints.flatMap(rangesOf) };
    case "tagged":
      return { kind: APPLICATION_KINDS[type.tag.number] };
    case "choice":
      return syntaxOf(type.members[0].type);
    case "integer":
      return { kind: "integer", name: "INTEGER", named: type.named };
    case "octetString":
      return { kind: "octetString", name: "OCTET STRING" };
    case "objectIdentifier":
      return { kind: "objectIdentifier", name: "OBJECT IDENTIFIER" };
    case "sequence":
    case "sequenceOf":
      return undefined;
    default:
      throw new Error(`${type.kind} is not one of the SMI's types`);
  }
}

function compileAll() {
  const parsed = [...IMPORTED, ...MODULES.map(({ rfc }) => rfc)].flatMap(
    (number) => parseRfc(number).modules,
  );
  const find = (model, name) => model.modules.findLast((module) => module.name === name);
  const model = resolve([
    ...interfaceTypes(find(resolve(parsed), "RFC1213-MIB")).modules,
    ...parsed,
  ]);
  const faults = model.diagnostics.filter(
    ({ severity, module }) => severity === "error" && MODULES.some(({ name }) => name === module),
  );
  if (faults.length > 0)
    throw new Error(
      faults.map(({ file, line, message }) => `${file}:${line}: ${message}`).join("\n"),
    );
  return { model, modules: MODULES.map(({ name, rfc }) => ({ ...find(model, name), rfc })) };
}

/** Each module as `{ name, rfc, objects, nodes }`. The `row` of a column is `{ name, index }`. */
export function readModules() {
  const { model, modules } = compileAll();
  // MIB-II has plain strings of these names; the conventions that replaced them say how to show them.
  const conventions = model.modules.findLast(({ name }) => name === "SNMPv2-TC").types;
  const hintOf = (name) =>
    clause(conventions.find((type) => type.name === name)?.macro, "DISPLAY-HINT")?.text;
  const taken = new Set();
  return modules.map(({ name, rfc, values }) => {
    const named = (wanted) => values.find((value) => value.name === wanted);
    const leaf = ({ macro }) => {
      const syntax =
        macro.name === "OBJECT-TYPE" ? syntaxOf(clause(macro, "SYNTAX").type) : undefined;
      return syntax && { ...syntax, hint: syntax.hint ?? hintOf(syntax.name) };
    };
    const rowOf = (row) => {
      const augmented = clause(row?.macro, "AUGMENTS");
      if (augmented) return rowOf(named(augmented.names[0]));
      const index = clause(row?.macro, "INDEX");
      if (/\bIMPLIED\b/.test(index?.text))
        throw new Error(`${row.name}: IMPLIED is not written yet`);
      return (
        index && {
          name: row.name,
          index: index.names.map((part) => ({ name: part, syntax: leaf(named(part)) })),
        }
      );
    };
    const all = values
      .filter(
        ({ macro, value }) => /^(OBJECT|NOTIFICATION)-TYPE$/.test(macro?.name) && !taken.has(value),
      )
      .map((value) => ({
        name: value.name,
        oid: value.value,
        isNotification: value.macro.name === "NOTIFICATION-TYPE",
        isRow: rowOf(value) !== undefined,
        syntax: leaf(value),
        access: clause(value.macro, "MAX-ACCESS", "ACCESS")?.text,
        status: clause(value.macro, "STATUS").text,
        row: rowOf(values.find((parent) => parent.value === value.value.replace(/\.\d+$/, ""))),
      }));
    for (const { oid } of all) taken.add(oid);
    return {
      name,
      rfc,
      objects: all.filter(({ syntax }) => syntax),
      nodes: all.filter(({ syntax }) => !syntax),
    };
  });
}
