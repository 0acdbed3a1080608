// Which module an import means, and which assignment a name.
import { fail, Fault, lineOf } from "../diagnostics.js";
import { MAX_NESTING } from "../limits.js";
import type { Token } from "../parse/lexer.js";
import { SMI_MACROS } from "../parse/macros.js";
import type { Assignment, Import, ModuleSyntax, Reference } from "../parse/syntax.js";
import { literalOid } from "./oids.js";
import { SIMPLE_TYPES } from "./prelude.js";
import { cached, type Scope, type Session, type Unit } from "./scope.js";

export interface Found {
  readonly unit: Unit;
  readonly assignment: Assignment;
}

export function createUnit({ reporter }: Session, syntax: ModuleSyntax, id: number): Unit {
  const assignments = new Map<string, Assignment>();
  for (const assignment of syntax.assignments) {
    const { name, at } = assignment;
    const first = assignments.get(name);
    if (SIMPLE_TYPES.has(name)) reporter.allow("builtin-redefined", at, `${name} is built in`);
    else if (!first) assignments.set(name, assignment);
    else
      reporter.error(
        new Fault("duplicate-name", at, `${name} is already defined on line ${lineOf(first.at)}`),
      );
  }
  const imports = new Map<string, Import[]>();
  for (const from of syntax.imports) {
    for (const { name } of from.symbols) {
      const list = cached(imports, name, () => []);
      if (list.at(-1) !== from) list.push(from);
    }
  }
  const exports = syntax.exports && new Set(syntax.exports);
  const broken = new Set(syntax.broken);
  return { id, syntax, oid: literalOid(syntax.identifier), assignments, imports, exports, broken };
}

const has = (unit: Unit, name: string) =>
  unit.assignments.has(name) || unit.imports.has(name) || unit.broken.has(name);

const sources = new WeakMap<Unit, Map<Import, Unit | undefined>>();

/**
 * The module that an import means. Of those with its OID or name, the best has the most of the
 * names asked for, then the OID, then the name, then the importer's file, and then comes last.
 */
function sourceOf(session: Session, unit: Unit, from: Import): Unit | undefined {
  if (!sources.has(unit)) sources.set(unit, new Map());
  return cached(sources.get(unit)!, from, () => {
    const oid = literalOid(from.identifier);
    const candidates = [
      ...(session.unitsByOid.get(oid ?? "") ?? []),
      ...(session.unitsByName.get(from.module) ?? []),
    ].filter((other) => other !== unit);
    session.spend(from.at, candidates.length * from.symbols.length);
    const rank = (other: Unit) =>
      from.symbols.filter(({ name }) => has(other, name)).length * 8 +
      (oid !== undefined && other.oid === oid ? 4 : 0) +
      (other.syntax.name === from.module ? 2 : 0) +
      (other.syntax.at.file === unit.syntax.at.file ? 1 : 0);
    const ranked = candidates
      .map((other) => ({ other, rank: rank(other) }))
      .filter(({ other, rank }) => rank >= 8 || other.syntax.name === from.module);
    const best = ranked.sort((a, b) => b.rank - a.rank || b.other.id - a.other.id)[0]?.other;
    if (best && oid !== undefined && best.oid !== undefined && best.oid !== oid && !from.loose) {
      const detail = `${from.module} is imported as ${oid}, but the one in ${best.syntax.file} is ${best.oid}`;
      session.reporter.allow("import-identifier", from.at, detail);
    }
    return best ?? otherEdition(session, unit, from);
  });
}

export const withoutYear = (name: string): string => name.replace(/-?(?:19|20)\d\d$/, "");

/** The earliest module with all the names, whose own name differs only by a year at its end. */
function otherEdition(session: Session, unit: Unit, from: Import): Unit | undefined {
  const editions = session.editions.get(withoutYear(from.module)) ?? [];
  session.spend(from.at, editions.length * from.symbols.length);
  const year = ({ syntax }: Unit) => Number(/\d{4}$/.exec(syntax.name) ?? 0);
  const [edition] = editions
    .filter((other) => other !== unit && from.symbols.every(({ name }) => has(other, name)))
    .sort((a, b) => year(a) - year(b));
  if (edition) {
    const detail = `${from.module} is not among the sources, but ${edition.syntax.name} is`;
    session.reporter.allow("other-edition", from.at, detail);
  }
  return edition;
}

function missingModule(from: Import): never {
  fail(
    "unknown-module",
    from.at,
    `the module ${from.module} is not among the sources; add the file that has it`,
  );
}

function findIn(
  session: Session,
  unit: Unit,
  name: string,
  at: Token,
  hops = 0,
): Found | undefined {
  const assignment = unit.assignments.get(name);
  if (assignment) return { unit, assignment };
  if (unit.broken.has(name)) throw new Fault("syntax", at, `${name} has a syntax error`, true);
  if (hops > MAX_NESTING) fail("circular-definition", at, `${name} is imported in a circle`);
  session.spend(at);
  const found = (unit.imports.get(name) ?? []).map((from) =>
    findImport(session, unit, from, name, hops),
  );
  if (found.some((other) => other.assignment !== found[0].assignment)) {
    const modules = unit.imports.get(name)!.map(({ module }) => module);
    fail(
      "duplicate-name",
      at,
      `${name} is imported from ${modules.join(" and ")}; write ${modules[0]}.${name}`,
    );
  }
  return found[0];
}

function findImport(session: Session, unit: Unit, from: Import, name: string, hops = 0): Found {
  const source = sourceOf(session, unit, from) ?? missingModule(from);
  const found = findIn(session, source, name, from.at, hops + 1);
  if (found) return found;
  const at = from.symbols.find((symbol) => symbol.name === name)?.at ?? from.at;
  fail("undefined-name", at, `the module ${from.module} does not define ${name}`);
}

/** The assignment that a reference names, if there is one. */
export function find(
  { session, unit }: Scope,
  reference: Pick<Reference, "at" | "module" | "name">,
): Found | undefined {
  const { at, module, name } = reference;
  if (module === undefined || module === unit.syntax.name) return findIn(session, unit, name, at);
  const from = unit.imports.get(name)?.find((other) => other.module === module);
  return findImport(
    session,
    unit,
    from ?? { at, module, loose: true, symbols: [{ at, name }] },
    name,
  );
}

/** A name that is not imported, if just one of the modules that others come from defines it. */
export function findUnlisted({ session, unit }: Scope, { at, name }: Reference): Found | undefined {
  session.spend(at, unit.syntax.imports.length);
  const sources = new Set(
    unit.syntax.imports.flatMap((from) => sourceOf(session, unit, from) ?? []),
  );
  const [source, other] = [...sources].filter(({ assignments }) => assignments.has(name));
  if (!source || other) return undefined;
  session.reporter.allow(
    "missing-import",
    at,
    `${name} is not imported, but ${source.syntax.name} defines it`,
  );
  return { unit: source, assignment: source.assignments.get(name)! };
}

/** Reports what is wrong with an import, whether or not its names are used. */
export function checkImport(session: Session, unit: Unit, from: Import): void {
  const { reporter } = session;
  const symbols = from.symbols.filter(({ at, name }) => {
    if (SIMPLE_TYPES.has(name)) reporter.allow("builtin-redefined", at, `${name} is built in`);
    return !SIMPLE_TYPES.has(name) && !SMI_MACROS.has(name) && name !== "BITS";
  });
  if (symbols.length === 0) return;
  const source = sourceOf(session, unit, from) ?? missingModule(from);
  for (const { at, name } of symbols) {
    if (!has(source, name) && !source.syntax.macros.includes(name)) {
      reporter.allow("undefined-import", at, `the module ${from.module} does not define ${name}`);
    } else if (source.exports && !source.exports.has(name)) {
      reporter.error(
        new Fault("undefined-name", at, `the module ${from.module} does not export ${name}`),
      );
    }
  }
}
