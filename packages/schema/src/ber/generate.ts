// One function for all SEQUENCEs makes every property access a slow, megamorphic one. So, where
// the platform allows it, each SEQUENCE gets its own copy of the usual path, and hands anything
// unusual to the general code, which is the reference. Only numbers and quoted member names go
// into the source; nothing from a message does.
import type { MemberPlan, Plan } from "../plan.js";
import type { Codec } from "./codecs.js";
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
const generated = new WeakMap<readonly MemberPlan[], Codec>();

/**
 * Settings of the runtime. `generateCode: false` keeps it from calling `Function`, even once to see
 * whether it may, which a Content Security Policy would report. Call it before the first use of a
 * type. Results are the same either way, and where `Function` is refused it turns itself off.
 */
export function configure(settings: { readonly generateCode?: boolean }): void {
  enabled = settings.generateCode ?? enabled;
}

function readStep({ name, plan, optional, defaultBytes }: MemberPlan, i: number): string {
  const field = `o[${JSON.stringify(name)}]`;
  const matches = plan.key < 0 ? `p${i}.accepts(k)` : `k==${plan.key}`;
  const absent = defaultBytes ? `${field}=defaultOf(m${i})` : "";
  return `i=${i};p=r.pos;k=p<end?r.key(end):-3;
if(k>0&&${matches}){${field}=v=p${i}.read(r,end,p${i});${defaultBytes ? `flagDefault(r,m${i},v,p);` : ""}
if(r.count!=n){r.blame(n,m${i}.name);i++;break}}
else ${optional && !plan.open ? `if(k>0||k==-3){${absent}}else ` : ""}break;`;
}

function writeStep({ name, optional, defaultBytes }: MemberPlan, i: number): string {
  const write = defaultBytes ? `writeUnlessDefault(w,v,m${i})` : `p${i}.write(w,v,p${i})`;
  return `i=${i};v=o[${JSON.stringify(name)}];
if(v!==void 0){n--;${write}}${optional ? "" : "else refuseMissing(plan);"}`;
}

function generate(members: readonly MemberPlan[]): Codec {
  const uses = {
    members,
    blame,
    checkKeys,
    defaultOf,
    flagDefault,
    readMembers,
    readSequence,
    refuseMissing,
    writeSequence,
    writeUnlessDefault,
  };
  // `Value` makes plain objects, but ones that V8 sizes for this type's members.
  const source = `"use strict";${members.map((_, i) => `const m${i}=members[${i}],p${i}=m${i}.plan;`).join("")}
function Value(){}Value.prototype=Object.prototype;
return[(r,limit,plan)=>{if(r.trace)return readSequence(r,limit,plan);
const at=r.pos,end=r.enter(limit,plan);if(end<0)return;
const next=r.next,n=r.count,o=new Value;let i,p,k,v;
do{${members.map(readStep).join("")}i=${members.length}}while(0);
if(i<${members.length}||r.pos<end)readMembers(r,end,plan,o,i);
if(r.failed)return;r.leave(next);if(plan.vetted)r.vet(plan,o,at);return o},
(w,o,plan)=>{if(o?.constructor!==Object||o["..."]!==void 0)return writeSequence(w,o,plan);
let n=0,i,v;for(v in o)n++;const mark=w.open();
try{${members.map(writeStep).reverse().join("")}}catch(e){checkKeys(plan,o);throw blame(e,members[i].name)}
if(n)checkKeys(plan,o);w.close(plan.key,mark);if(plan.vetted)w.vet(plan,o,-1)}]`;
  return new Function(...Object.keys(uses), source)(...Object.values(uses)) as Codec;
}

/** The generated codec of a SEQUENCE, if it can have one. */
export function generatedSequence({ members, extensionAt }: Plan): Codec | undefined {
  const midway = extensionAt >= 0 && extensionAt < members.length;
  if (!enabled || midway || members.some((member) => member.inherited || member.yields)) return;
  try {
    if (!generated.has(members)) generated.set(members, generate(members));
  } catch {
    enabled = false;
  }
  return generated.get(members);
}
