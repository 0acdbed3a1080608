import type { Rules } from "@rfcwire/schema";
import { Fault, Reporter } from "../diagnostics.js";
import { stepsFor } from "../limits.js";
import type { Model, Module, Table } from "../model.js";
import { NamePool, RESERVED_WORDS, toIdentifier, toIdentifiers } from "../names.js";
import { parse } from "../parse/index.js";
import type { ModuleSyntax } from "../parse/syntax.js";
import { attempt, completeAll, definitionsOf } from "./definitions.js";
import { checkImport, createUnit, withoutYear } from "./modules.js";
import { PRELUDE } from "./prelude.js";
import { cached, type Definition, type Origin, Session, type Unit } from "./scope.js";
import { settlePresence } from "./tables.js";

/** Options of `resolve` and `compile`. */
export interface ResolveOptions {
  /** The names of the modules that are wanted. Of the others, only what these need is resolved. */
  readonly only?: readonly string[];
  /** The encoding rules that the schemas default to, which no module states. Default `"der"`. */
  readonly rules?: Rules;
}

function startSession(modules: readonly ModuleSyntax[]): Session {
  const session = new Session(
    new Reporter(),
    stepsFor(modules.reduce((sum, { tokenCount }) => sum + tokenCount, 0)),
  );
  session.prelude = createUnit(
    session,
    parse({ name: "(built in)", text: PRELUDE }).modules[0],
    -1,
  );
  for (const [id, syntax] of modules.entries()) {
    const unit = createUnit(session, syntax, id);
    session.units.push(unit);
    cached(session.unitsByName, syntax.name, () => []).push(unit);
    cached(session.editions, withoutYear(syntax.name), () => []).push(unit);
    if (unit.oid) cached(session.unitsByOid, unit.oid, () => []).push(unit);
  }
  return session;
}

/** Gives each definition its identifier. What the module names itself has the first pick. */
function assemble(session: Session, { syntax, oid }: Unit, definitions: Definition[]): Module {
  const originOf = (definition: Definition) => session.origins.get(definition)!;
  definitions.sort((a, b) => a.line - b.line || originOf(a).at.start - originOf(b).at.start);
  const list = <Name extends Origin["list"]>(name: Name) =>
    definitions.filter(
      (definition) => originOf(definition).list === name,
    ) as unknown as Module[Name];
  const [types, values, instances, tables] = [
    list("types"),
    list("values"),
    list("instances"),
    list("tables"),
  ];

  const pool = new NamePool();
  const take = (wanted: string) => pool.take(RESERVED_WORDS.has(wanted) ? `${wanted}_` : wanted);
  const written = [...types, ...values];
  for (const [index, wanted] of toIdentifiers(written.map(({ name }) => name)).entries()) {
    const { name, identifier } = Object.assign(written[index], { identifier: take(wanted) });
    if (wanted === toIdentifier(name)) continue;
    const message = `another name here is also ${toIdentifier(name)} in JavaScript, so ${name} is ${identifier}`;
    session.reporter.warn("name-collision", originOf(written[index]).at, message);
  }
  for (const instance of instances)
    Object.assign(instance, { identifier: take(instance.identifier) });
  const tableNames = new NamePool();
  for (const table of tables) {
    const wanted = pool.has(table.identifier) ? `${table.identifier}Table` : table.identifier;
    Object.assign(table, { name: tableNames.take(table.name), identifier: take(wanted) });
    settlePresence(table as Table);
  }
  const { name, file, line } = syntax;
  return { name, oid, file, line, types, instances, values, tables };
}

/**
 * The second stage: looks up every name across the modules and works out every definition. It does
 * not throw on bad modules: what has an error is reported and left out.
 */
export function resolve(
  modules: readonly ModuleSyntax[],
  { only, rules }: ResolveOptions = {},
): Model {
  const session = startSession(modules);
  const { reporter, units } = session;
  const wanted = new Set(units.filter(({ syntax }) => only?.includes(syntax.name) ?? true));
  const lostNames = new Map<Unit, string[]>();
  const roots: Definition[][] = [];
  for (const unit of wanted) {
    for (const from of unit.syntax.imports)
      attempt(session, from.at, () => checkImport(session, unit, from));
    for (const assignment of unit.assignments.values()) {
      const fault = attempt(session, assignment.at, () =>
        roots.push(definitionsOf(session, unit, assignment)),
      );
      if (fault && fault.code !== "placeholder")
        cached(lostNames, unit, () => []).push(assignment.name);
    }
  }
  const { whole, lost } = completeAll(session, roots.flat());
  for (const definition of lost)
    cached(lostNames, session.origins.get(definition)!.home, () => []).push(definition.name);

  // Nothing goes missing without a word in the module that it is missing from.
  const faulted = new Set(
    [...reporter.errorPlaces].map(({ file, module }) => `${module} ${file.name}`),
  );
  for (const [unit, names] of lostNames) {
    const { name, file, at, broken } = unit.syntax;
    if (!wanted.has(unit) || broken.length > 0 || faulted.has(`${name} ${file}`)) continue;
    const listed =
      names.slice(0, 5).join(", ") + (names.length > 5 ? ` and ${names.length - 5} more` : "");
    reporter.error(
      new Fault("broken-dependency", at, `what ${listed} would need could not be resolved`),
    );
  }

  const byHome = new Map<Unit, Definition[]>([...wanted].map((unit) => [unit, []]));
  for (const definition of whole)
    cached(byHome, session.origins.get(definition)!.home, () => []).push(definition);
  const kept = units.filter((unit) => byHome.has(unit));
  const names = new Set(kept.map(({ syntax }) => syntax.name));
  return {
    ...(rules && { rules }),
    modules: kept.map((unit) => assemble(session, unit, byHome.get(unit)!)),
    diagnostics: reporter.diagnostics.filter(
      ({ severity, module = "" }) => severity === "error" || names.has(module),
    ),
  };
}
