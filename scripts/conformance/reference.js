// Compiles the RFCs of the reference material: their modules, and the fragments in their prose.
import { readdirSync, readFileSync } from "node:fs";
import { findModules, liveSchemas, parse, resolve } from "@rfcwire/compiler";
import { shared } from "../../test/support/shared.js";
import { findFragments } from "./fragments.js";
import { objectsOf, typeFieldsIn, withProbes } from "./objects.js";
import { contextOf, REPAIRS } from "./rfc-notes.js";

/** Modules in the 1988 syntax define these, which later editions of ASN.1 have built in. */
const BUILT_IN = ["BMPString", "UniversalString", "UTF8String"];

/** Every RFC as `{ number, text }`, oldest first. */
export function readRfcs() {
  return readdirSync(shared("rfc"))
    .flatMap((file) => /^rfc(\d+)\.txt$/.exec(file)?.[1] ?? [])
    .map((number) => ({
      number: Number(number),
      text: readFileSync(shared("rfc", `rfc${number}.txt`), "utf8"),
    }))
    .sort((a, b) => a.number - b.number);
}

function repaired({ number, text }) {
  return (REPAIRS[number] ?? []).reduce((result, [wrong, right]) => {
    const mended = result.replace(wrong, right);
    if (mended === result) throw new Error(`RFC ${number} no longer has ${wrong} to repair`);
    return mended;
  }, text);
}

function proseOf(source) {
  const lines = source.text.split("\n");
  for (const { line, text } of findModules(source)) {
    lines.fill("", line - 1, line - 1 + text.trim().split("\n").length);
  }
  return lines.join("\n");
}

const defines = (module, name) => module.assignments.some((assignment) => assignment.name === name);

/** An RFC's modules as written, and the fragments that they do not repeat. */
function read(rfc) {
  const source = { name: `rfc${rfc.number}.txt`, text: repaired(rfc) };
  const { modules, diagnostics } = parse(source);
  const lost = findModules(source).find(({ name }) => !modules.some((m) => m.name === name));
  if (lost) throw new Error(`RFC ${rfc.number}: the header of ${lost.name} does not parse`);
  const fragments = findFragments(proseOf(source)).filter(
    ({ name }) => !modules.some((module) => defines(module, name)),
  );
  return { number: rfc.number, source, modules, fragments, diagnostics };
}

const offers = (module, name) => defines(module, name) && (module.exports?.includes(name) ?? true);

const fragmentsName = (number) => `Fragments-Of-RFC${number}`;

/**
 * A function that names the module to take a symbol from, for an RFC that does not say, or that
 * names a module which is not at hand (one of X.500's, or of an obsolete RFC).
 */
function providers(documents, standIns) {
  const byNumber = new Map(documents.map((document) => [document.number, document]));
  return (symbol, number, importer) => {
    const own = byNumber.get(number);
    if (importer && own.fragments.some(({ name }) => name === symbol)) return fragmentsName(number);
    const candidates = [
      ...(importer ? [] : own.modules),
      standIns,
      ...contextOf(number).builtOn.flatMap((other) => byNumber.get(other)?.modules ?? []),
      // A value means the same in all RFCs; a type of the same name may be another thing.
      ...(/^[a-z]/.test(symbol) ? documents.flatMap(({ modules }) => modules) : []),
    ];
    return candidates.find((module) => module !== importer && offers(module, symbol))?.name;
  };
}

function withStandIns(module, number, atHand, providerOf) {
  const imports = module.imports.flatMap((clause) =>
    atHand.has(clause.module)
      ? [clause]
      : clause.symbols.map((symbol) => ({
          ...clause,
          module: providerOf(symbol.name, number, module) ?? clause.module,
          identifier: undefined,
          symbols: [symbol],
        })),
  );
  return { ...module, imports };
}

function fragmentModule({ number, source, fragments }, providerOf) {
  const body = fragments.map(({ text }) => text).join("\n\n");
  const imports = [...new Set(body.match(/[A-Za-z][\w-]*/g))]
    .filter((word) => !fragments.some(({ name }) => name === word))
    .flatMap((word) => {
      const provider = providerOf(word, number);
      return provider ? [`${word} FROM ${provider}`] : [];
    });
  const header = `${fragmentsName(number)} DEFINITIONS ${contextOf(number).defaults} ::= BEGIN`;
  const text = `${header}\n${imports.length > 0 ? `IMPORTS ${imports.join("\n")};` : ""}\n${body}\nEND\n`;
  return parse({ name: source.name, text });
}

/** The types that a module assigns, whether or not they compile. */
function typeNames({ assignments, broken }) {
  const isType = ({ parameters, governor, setting }) =>
    !parameters && !governor && setting.kind !== "class" && setting.name !== "TYPE-IDENTIFIER";
  const names = [...assignments.filter(isType).map(({ name }) => name), ...broken];
  return [...new Set(names)].filter((name) => /^[A-Z]/.test(name) && !BUILT_IN.includes(name));
}

/**
 * Compiles RFCs (`{ number, text }`) together. Gives a record for each module, and for each RFC's
 * fragments: `{ rfc, name, isFragments, text, syntax, model, live, typeNames, objects, diagnostics }`.
 */
export function compileRfcs(rfcs = readRfcs()) {
  const documents = rfcs.map(read);
  const text = readFileSync(new URL("stand-ins.asn1", import.meta.url));
  const [standIns] = parse({ name: "stand-ins.asn1", text }).modules;
  const providerOf = providers(documents, standIns);
  const atHand = new Set(documents.flatMap(({ modules }) => modules.map(({ name }) => name)));
  const parsed = documents.flatMap((document) => {
    const { number: rfc, modules, fragments, source, diagnostics } = document;
    const texts = findModules(source);
    const own = modules.map((module) => ({
      rfc,
      isFragments: false,
      text: texts.find(({ name }) => name === module.name).text,
      syntax: withStandIns(module, rfc, atHand, providerOf),
      diagnostics,
    }));
    if (fragments.length === 0) return own;
    const loose = fragmentModule(document, providerOf);
    const text = fragments.map((fragment) => fragment.text).join("\n\n");
    return [
      ...own,
      { rfc, isFragments: true, text, syntax: loose.modules[0], diagnostics: loose.diagnostics },
    ];
  });
  const typeFields = typeFieldsIn([...parsed.map(({ syntax }) => syntax), standIns]);
  const probed = parsed.map(({ syntax }) => withProbes(syntax, typeFields));
  const model = resolve([...probed.map(({ syntax }) => syntax), standIns]);
  const live = liveSchemas(model);
  return parsed.map((record, index) => {
    const { name, file } = record.syntax;
    const diagnostics = [...record.diagnostics, ...model.diagnostics].filter(
      (diagnostic) => diagnostic.file === file && diagnostic.module === name,
    );
    const compiled = { model: model.modules[index], live: live[index], diagnostics };
    const objects = objectsOf(live[index], probed[index].probes);
    return { ...record, ...compiled, name, objects, typeNames: typeNames(record.syntax) };
  });
}
