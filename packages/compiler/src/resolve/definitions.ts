// Works out a module's definitions in full, with all that they lead to.
import { partsOf, postOrder, targetOf, typesOf } from "../backends/order.js";
import { Fault, lineOf, type Place } from "../diagnostics.js";
import type { Macro, Type, ValueAssignment } from "../model.js";
import type { Assignment } from "../parse/syntax.js";
import { checkTags, encoded } from "./checks.js";
import { asDecoded } from "./integers.js";
import { entityOf, evaluateMacro } from "./references.js";
import {
  baseOf,
  type Definition,
  type ObjectSet,
  type Scope,
  scopeOf,
  type Session,
  type Unit,
  type ValueEntity,
} from "./scope.js";
import { tableOf, typeFields, uniqueField } from "./tables.js";
import { evaluateValue } from "./values.js";

/** Runs one piece of work. Its fault is reported and returned. */
export function attempt(session: Session, at: Place, work: () => void): Fault | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    // The runtime prepares a type with all that it reaches, which can be more than the stack holds.
    const overflow = error instanceof RangeError && /call stack/i.test(error.message);
    const fault = overflow ? session.giveUp(at, "the definitions nest too deeply") : error;
    if (!(fault instanceof Fault)) throw error;
    session.reporter.error(fault);
    return fault;
  }
}

/** RFC 3584 §3.1: a trap is under its enterprise and 0, and the generic ones are snmpTraps. */
function withTrapOid(scope: Scope, assignment: Assignment, macro: Macro, number: bigint): Macro {
  const written = assignment.macro!.clauses.find(({ at }) => at.text === "ENTERPRISE")?.value;
  if (!written) return macro;
  const enterprise = evaluateValue(scope, { kind: "objectIdentifier" }, written);
  const generic = enterprise === "1.3.6.1.2.1.11";
  return {
    ...macro,
    oid: generic ? `1.3.6.1.6.3.1.1.5.${number + 1n}` : `${enterprise}.0.${number}`,
  };
}

function defineValue(
  scope: Scope,
  assignment: Assignment,
  { type, value }: ValueEntity,
): ValueAssignment {
  const { name, at } = assignment;
  let macro = evaluateMacro(scope, assignment);
  if (macro?.name === "TRAP-TYPE") macro = withTrapOid(scope, assignment, macro, value as bigint);
  const { kind } = baseOf(type, at);
  const definition = {
    name,
    identifier: name,
    line: lineOf(at),
    type,
    kind,
    value: asDecoded(type, value, at),
    ...(macro && { macro }),
  };
  scope.session.origins.set(definition, { list: "values", home: scope.unit, at });
  return definition;
}

/** A table for each column of types, so that a set is of use even if no type refers to it. */
function defineTables(scope: Scope, set: ObjectSet): Definition[] {
  const key = uniqueField(set.class);
  const columns = typeFields(set.class);
  scope.session.spend(set.at, (columns.length * set.objects.length) >> 2);
  const filled = columns.filter((column) => set.objects.some(({ fields }) => fields.has(column)));
  return key ? filled.map((column) => tableOf(scope, set, [key], [column])) : [];
}

/** What an assignment gives a back end. Classes and objects give nothing, but are checked. */
export function definitionsOf(session: Session, unit: Unit, assignment: Assignment): Definition[] {
  if (assignment.parameters) return [];
  const scope = scopeOf(session, unit);
  const entity = entityOf(session, { unit, assignment });
  switch (entity.kind) {
    case "type":
      return [targetOf(entity.type)!];
    case "value":
      return [defineValue(scope, assignment, entity)];
    case "objectSet":
      return defineTables(scope, entity);
    case "class":
      for (const governor of entity.governors.values()) governor();
      return [];
    case "object":
      for (const field of entity.fields.values()) {
        const cell = field();
        if (cell.kind === "type") completeType(session, cell.type, assignment.at, new Set());
      }
      return [];
  }
}

/** Reads every part of a type, which is what works it out, and notes what it needs. */
function completeType(session: Session, type: Type, at: Place, needs: Set<Definition>): void {
  session.nested(at, () => {
    baseOf(type, at);
    // A copy reads each property that is still to be worked out.
    Object.assign({}, type);
    const target = targetOf(type);
    if (target) needs.add(target);
    for (const part of partsOf(type)) completeType(session, part, at, needs);
    if (!("members" in type)) return;
    checkTags(session, type, at);
    for (const member of type.members) {
      if (member.presence !== "default") continue;
      encoded(session, member.type, member.default, session.places.get(member)!);
    }
  });
}

function complete(session: Session, definition: Definition, needs: Set<Definition>): void {
  const { at } = session.origins.get(definition)!;
  const visit = (type: Type) => completeType(session, type, at, needs);
  typesOf(definition).forEach(visit);
  if ("entries" in definition) return;
  for (const { type } of definition.macro?.clauses ?? []) if (type) visit(type);
  // An OID's arcs have been checked, and one of a single arc is still a value to build on.
  if ("value" in definition && definition.type.kind !== "objectIdentifier") {
    encoded(session, definition.type, definition.value, at);
  }
}

/** The definitions that `roots` lead to, parted into those that are whole and those that are not. */
export function completeAll(
  session: Session,
  roots: readonly Definition[],
): { whole: Definition[]; lost: Definition[] } {
  const neededBy = new Map<Definition, Definition[]>();
  const failed: Definition[] = [];
  const all = postOrder(roots, (definition) => {
    const needs = new Set<Definition>();
    if (
      attempt(session, session.origins.get(definition)!.at, () =>
        complete(session, definition, needs),
      )
    ) {
      failed.push(definition);
    }
    for (const need of needs) {
      if (!neededBy.has(need)) neededBy.set(need, []);
      neededBy.get(need)!.push(definition);
    }
    return needs;
  });
  const lost = new Set(postOrder(failed, (definition) => neededBy.get(definition) ?? []));
  return { whole: all.filter((definition) => !lost.has(definition)), lost: [...lost] };
}
