// One function for all SEQUENCEs makes every property access a slow, megamorphic one. So, where
// the platform allows it, each SEQUENCE gets its own copy of the usual path, and hands anything
// unusual to the general code, which is the reference. Only numbers and quoted member names go
// into the source; nothing from a message does.
import type { MemberPlan, Plan, Read, Write } from "../plan.js";
import {
  checkKeys,
  defaultOf,
  flagDefault,
  refuseMissing,
  writeUnlessDefault,
} from "./types/members.js";
import { readMembers, readSequence, writeSequence } from "./types/sequence.js";
import { blame } from "./writer.js";

let enabled = true;

/**
 * Settings of the runtime. `generateCode: false` keeps it from calling `Function`, even once to see
 * whether it may, which a Content Security Policy would report. Call it before the first use of a
 * type. Results are the same either way, and where `Function` is refused it turns itself off.
 */
export function configure(settings: { readonly generateCode?: boolean }): void {
  enabled = settings.generateCode ?? enabled;
}

type Members = readonly MemberPlan[];

/** Whether the generated code, which knows only the usual SEQUENCE, can stand for this one. */
function isUsual({ members, extensionAt }: Plan): boolean {
  const endsWithMarker = extensionAt < 0 || extensionAt === members.length;
  return endsWithMarker && !members.some((member) => member.inherited || member.yields);
}

/** Makes the function of `source`, which sees `uses`, and `member0`, `plan0` and so on. */
function generate<F>(
  plan: Plan,
  made: WeakMap<Members, F>,
  uses: object,
  source: (members: Members) => string,
): F | undefined {
  const { members } = plan;
  if (!enabled || !isUsual(plan)) return;
  if (made.has(members)) return made.get(members);
  const names = members.map(
    (_, i) => `const member${i} = members[${i}], plan${i} = member${i}.plan;`,
  );
  try {
    const body = `"use strict";${names.join("")}${source(members)}`;
    const make = new Function("members", ...Object.keys(uses), body);
    made.set(members, make(members, ...Object.values(uses)) as F);
  } catch {
    enabled = false;
  }
  return made.get(members);
}

/** Stands for the next tag's key at the end of the contents. Those of bad tags are below 1 too. */
const END = -3;

/** Reads one member. A `break` hands over to `readMembers`, at the member `index`. */
function readStep({ name, plan, optional, default: initial }: MemberPlan, i: number): string {
  const field = `fields[${JSON.stringify(name)}]`;
  const defaulted = initial !== undefined;
  const matches = plan.key < 0 ? `key > 0 && plan${i}.accepts(key)` : `key === ${plan.key}`;
  // Whether an unknown tag belongs to an open CHOICE depends on the members after it.
  const absent = optional && !plan.open ? `key > 0 || key === ${END}` : "false";
  return `
    index = ${i};
    start = r.pos;
    key = start < end ? r.key(end) : ${END};
    if (${matches}) {
      ${field} = value = plan${i}.read(r, end, plan${i});
      ${defaulted ? `flagDefault(r, member${i}, value, start);` : ""}
      if (r.count !== count) { r.blame(count, member${i}.name, plan); index++; break; }
    } else if (${absent}) {
      ${defaulted ? `${field} = defaultOf(member${i});` : ""}
    } else break;`;
}

// `Fields` makes plain objects, but ones that V8 sizes for this type's members.
const readSource = (members: Members) => `
  function Fields() {}
  Fields.prototype = Object.prototype;
  return (r, limit, plan) => {
    if (r.trace) return readSequence(r, limit, plan);
    const at = r.pos, end = r.enter(limit, plan);
    if (end < 0) return;
    const next = r.next, count = r.count, fields = new Fields();
    let index, start, key, value;
    do {
      ${members.map(readStep).join("")}
      index = ${members.length};
    } while (false);
    if (index < ${members.length} || r.pos < end) readMembers(r, end, plan, fields, index);
    if (r.failed) return;
    r.leave(next);
    if (plan.vetted) r.vet(plan, fields, at);
    return fields;
  };`;

/** Writes one member. `spareKeys` counts the keys that no member has used up. */
function writeStep({ name, optional, default: initial }: MemberPlan, i: number): string {
  const write =
    initial === undefined
      ? `plan${i}.write(w, value, plan${i})`
      : `writeUnlessDefault(w, value, member${i})`;
  return `
    index = ${i};
    value = fields[${JSON.stringify(name)}];
    if (value !== undefined) { spareKeys--; ${write}; }
    ${optional ? "" : "else refuseMissing(plan);"}`;
}

const writeSource = (members: Members) => `
  return (w, fields, plan) => {
    if (fields?.constructor !== Object || fields["..."] !== undefined) {
      return writeSequence(w, fields, plan);
    }
    let spareKeys = 0, index, value;
    for (const key in fields) spareKeys++;
    const mark = w.open();
    try {
      ${members.map(writeStep).reverse().join("")}
    } catch (error) {
      checkKeys(plan, fields);
      throw blame(error, members[index].name, plan);
    }
    if (spareKeys) checkKeys(plan, fields);
    w.close(plan.key, mark);
    if (plan.vetted) w.vet(plan, fields, -1);
  };`;

const readers = new WeakMap<Members, Read>();
const writers = new WeakMap<Members, Write>();

export function sequenceReader(plan: Plan): Read {
  const uses = { defaultOf, flagDefault, readMembers, readSequence };
  return generate(plan, readers, uses, readSource) ?? readSequence;
}

export function sequenceWriter(plan: Plan): Write {
  const uses = { blame, checkKeys, refuseMissing, writeSequence, writeUnlessDefault };
  return generate(plan, writers, uses, writeSource) ?? writeSequence;
}
