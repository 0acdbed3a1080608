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

/** Makes the function of `source`, which sees `uses`, each member as `m0`... and its plan as `p0`... */
function generate<F>(
  { members, extensionAt }: Plan,
  made: WeakMap<Members, F>,
  uses: object,
  source: (members: Members) => string,
): F | undefined {
  const midway = extensionAt >= 0 && extensionAt < members.length;
  if (!enabled || midway || members.some((member) => member.inherited || member.yields)) return;
  if (made.has(members)) return made.get(members);
  const names = members.map((_, i) => `const m${i}=members[${i}],p${i}=m${i}.plan;`).join("");
  try {
    const make = new Function(
      "members",
      ...Object.keys(uses),
      `"use strict";${names}${source(members)}`,
    );
    made.set(members, make(members, ...Object.values(uses)) as F);
  } catch {
    enabled = false;
  }
  return made.get(members);
}

/** `k` is the next tag's key, or -3 at the end. A `break` hands over to `readMembers` at member `i`. */
function readStep({ name, plan, optional, default: initial }: MemberPlan, i: number): string {
  const field = `o[${JSON.stringify(name)}]`;
  const defaulted = initial !== undefined;
  const absent = defaulted ? `${field}=defaultOf(m${i})` : "";
  return `i=${i};p=r.pos;k=p<end?r.key(end):-3;
if(${plan.key < 0 ? `k>0&&p${i}.accepts(k)` : `k==${plan.key}`}){
${field}=v=p${i}.read(r,end,p${i});${defaulted ? `flagDefault(r,m${i},v,p);` : ""}
if(r.count!=n){r.blame(n,m${i}.name);i++;break}}
else ${optional && !plan.open ? `if(k>0||k==-3){${absent}}else ` : ""}break;`;
}

// `Value` makes plain objects, but ones that V8 sizes for this type's members.
const readSource = (members: Members) => `function Value(){}Value.prototype=Object.prototype;
return(r,limit,plan)=>{if(r.trace)return readSequence(r,limit,plan);
const at=r.pos,end=r.enter(limit,plan);if(end<0)return;
const next=r.next,n=r.count,o=new Value;let i,p,k,v;
do{${members.map(readStep).join("")}i=${members.length}}while(0);
if(i<${members.length}||r.pos<end)readMembers(r,end,plan,o,i);
if(r.failed)return;r.leave(next);if(plan.vetted)r.vet(plan,o,at);return o}`;

/** `n` counts the keys that no member has used up. */
function writeStep({ name, optional, default: initial }: MemberPlan, i: number): string {
  const write = initial === undefined ? `p${i}.write(w,v,p${i})` : `writeUnlessDefault(w,v,m${i})`;
  return `i=${i};v=o[${JSON.stringify(name)}];
if(v!==void 0){n--;${write}}${optional ? "" : "else refuseMissing(plan);"}`;
}

const writeSource = (members: Members) => `return(w,o,plan)=>{
if(o?.constructor!==Object||o["..."]!==void 0)return writeSequence(w,o,plan);
let n=0,i,v;for(v in o)n++;const mark=w.open();
try{${members.map(writeStep).reverse().join("")}}
catch(e){checkKeys(plan,o);throw blame(e,members[i].name)}
if(n)checkKeys(plan,o);w.close(plan.key,mark);if(plan.vetted)w.vet(plan,o,-1)}`;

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
