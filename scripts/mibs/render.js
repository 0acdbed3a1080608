// The facts of the MIB modules as TypeScript.

const HEADER = "// Written by scripts/mibs/generate.js. Do not edit.\n";
const json = JSON.stringify;
const fileOf = (module) => module.name.toLowerCase();

function renderModule({ name: module, rfc, objects, nodes }) {
  const shared = new Map();
  /** Declares a value once, under the first of `names` that is free, and gives that name. */
  function declare(text, ...names) {
    const used = new Set(shared.values());
    if (!shared.has(text))
      shared.set(
        text,
        names.find((name) => !used.has(name)),
      );
    return shared.get(text);
  }
  const syntaxName = ({ name: owner, syntax: { kind, name, named, ranges, hint } }) =>
    declare(
      json({ kind, name, named, ranges, hint }),
      ...(name === "INTEGER" && (named || ranges) ? [] : [name.replace(" ", "_")]),
      `${owner}Syntax`,
    );
  const indexName = (row) =>
    row
      ? declare(
          `[${row.index.map((part) => `{ name: ${json(part.name)}, syntax: ${syntaxName(part)} }`)}]`,
          `${row.name}Index`,
        )
      : "[]";

  const leaves = objects.map((object) => {
    const { name, oid, access, status, syntax, row } = object;
    const place = row ? `indexed by ${row.index.map((part) => part.name).join(", ")}` : "scalar";
    const deprecated = /deprecated|obsolete/.test(status) ? `, ${status}` : "";
    const facts = [name, oid].map((text) => json(text));
    return `/** ${syntax.name}, ${access}, ${place}${deprecated}. RFC ${rfc} */
export const ${name} = object(${facts}, ${syntaxName(object)}, ${json(access)}, ${json(status)}, ${indexName(row)});`;
  });
  const branches = nodes.map(
    ({
      name,
      oid,
      isNotification,
      isRow,
    }) => `/** A ${isNotification ? "notification" : isRow ? "table's row" : "table"}. RFC ${rfc} */
export const ${name} = node(${json(name)}, ${json(oid)});`,
  );
  return `${HEADER}import { definitionsOf } from "../model.js";

const { node, object } = definitionsOf(${json(module)});

${[...shared].map(([text, name]) => `const ${name} = ${text} as const;`).join("\n")}

${[...branches, ...leaves].join("\n")}
`;
}

/** The text of each file, by its name. */
export function renderFiles(modules) {
  const index = modules.map((module) => `export * from "./${fileOf(module)}.js";`).join("\n");
  return {
    ...Object.fromEntries(modules.map((module) => [`${fileOf(module)}.ts`, renderModule(module)])),
    "index.ts": `${HEADER}${index}\n`,
  };
}
