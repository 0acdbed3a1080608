// Values as JSON, after X.697. docs/schemas.md lists where this form departs from it, and why.
import { decode, guarded } from "../ber/decode.js";
import { encode } from "../ber/encode.js";
import { type Fields, getField } from "../ber/types/members.js";
import { formatTime } from "../ber/types/time.js";
import { equalBytes, toHex, view } from "../bytes.js";
import { findHeld, heldBytes, rootScope, type Scope, within } from "../contents.js";
import { isAsn1Error } from "../errors.js";
import { type Options, resolveLimits } from "../options.js";
import type { Plan } from "../plan.js";
import { planOf } from "../prepare.js";
import { Received } from "../received.js";
import { typeName } from "../resolve.js";
import type { Schema } from "../schema.js";
import type { BitString, Bytes, Input, PreciseDate } from "../values.js";

export type Json =
  null | boolean | number | string | readonly Json[] | { readonly [key: string]: Json };

export interface JerOptions extends Options {
  /** Write each open type that its table knows as `{ "entryName": value }` instead of hex. */
  readonly expand?: boolean;
}

/** Beside a value, the bytes that it came as, where encoding it would give others. */
export const ENCODING = "$encoding";
export const VALUE = "$value";

/** The options for what lies in an open type or an `$encoding`: all that can be read. */
export const looseOptions = ({ limits }: Options): Options => ({ mode: "lenient", limits });

/** `fromJer` encodes in the caller's mode, so a value that these options refuse needs its bytes. */
const rereading = ({ mode, limits }: Options): Options => ({
  mode: mode === "strict" ? mode : "interop",
  limits,
});

/** The size of a BIT STRING that can have only one, which X.697 §24.2 then leaves out. */
export function fixedBits({ type: { shape }, min, max }: Plan): number | undefined {
  return min === max && !(shape as { named?: object }).named ? min : undefined;
}

const hex = (bytes: Uint8Array) => toHex(bytes).toUpperCase();

interface Walk {
  readonly options: JerOptions;
  readonly depth: number;
}

function attempt<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    if (!isAsn1Error(error)) throw error;
  }
}

function expanded(holder: Plan, value: unknown, scope: Scope, walk: Walk): Json | undefined {
  const bytes = heldBytes(value)!;
  const held = walk.options.expand ? findHeld(holder, scope, bytes) : undefined;
  const { bitLength = bytes.length * 8 } = value as Partial<BitString>;
  const room = resolveLimits(walk.options.limits).depth - walk.depth;
  if (!held?.entry.type || bitLength % 8 || room <= 0) return;
  const plan = planOf(held.entry.type);
  const loose = looseOptions(walk.options);
  const inner = attempt(() =>
    decode(plan, bytes, { ...loose, limits: { ...loose.limits, depth: room } }),
  );
  if (inner === undefined) return;
  const json = { [held.kind!]: write(plan, inner, rootScope(scope.tables), walk) };
  const again = attempt(() => encode(plan, inner, rereading(walk.options)));
  // Where the bytes pick the type, `fromJer` needs them to know it.
  const picked = typeof (holder.type.contents as { type?: unknown }).type === "function";
  return again && !picked && equalBytes(again, bytes) ? json : { ...json, [ENCODING]: hex(bytes) };
}

function writePlain(plan: Plan, value: unknown, around: Scope, walk: Walk): Json {
  const { shape, foreign } = plan.type;
  if (foreign) return hex(encode(plan, value, looseOptions(walk.options)));
  const isRecord = shape.kind === "sequence" || shape.kind === "set";
  const scope = within(around, plan, isRecord ? (value as Fields) : undefined);
  switch (shape.kind) {
    case "integer":
      return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
    case "real":
      if (typeof value === "string") return { base10Value: value };
      if (Object.is(value, -0)) return "-0";
      return Number.isFinite(value) ? (value as number) : `${value}`.replace("Infinity", "INF");
    case "utcTime":
    case "generalizedTime":
      return formatTime(value as PreciseDate).slice(shape.kind === "utcTime" ? 2 : 0);
    case "any":
    case "octetString":
      if (typeof value === "string") return value;
      return expanded(plan, value, scope, walk) ?? hex(value as Bytes);
    case "bitString": {
      const { bytes, bitLength: length } = value as BitString;
      const inner = expanded(plan, value, scope, walk);
      return inner ?? (length === fixedBits(plan) ? hex(bytes) : { value: hex(bytes), length });
    }
    case "sequenceOf":
    case "setOf":
      return (value as unknown[]).map((each) => write(plan.element!, each, scope, walk));
    case "choice": {
      const { kind, value: inner } = value as { kind: string; value: unknown };
      const member = plan.members.find(({ name }) => name === kind);
      return { [kind]: member ? write(member.plan, inner, scope, walk) : hex(inner as Bytes) };
    }
    case "sequence":
    case "set": {
      const fields = value as Fields;
      const entries: [string, Json][] = [];
      for (const member of plan.members) {
        const part = getField(fields, member);
        if (part !== undefined) entries.push([member.name, write(member.plan, part, scope, walk)]);
      }
      if (fields["..."]) entries.push(["...", fields["..."].map(hex)]);
      return Object.fromEntries(entries);
    }
    default:
      return value as Json;
  }
}

function write({ base: plan }: Plan, value: unknown, scope: Scope, walk: Walk): Json {
  const json = writePlain(plan, value, scope, { options: walk.options, depth: walk.depth + 1 });
  const source = plan.type.retained ? Received.sourceOf(value) : undefined;
  if (!source) return json;
  const received = view(source.bytes, source.start, source.end);
  // What is DER comes out the same under whichever rules the message around it has.
  const der = attempt(() =>
    encode(plan, value, { ...rereading(walk.options), rules: "der" }, "never"),
  );
  if (der && equalBytes(der, received)) return json;
  const inline = typeof json === "object" && !Array.isArray(json);
  return { ...(inline ? json : { [VALUE]: json }), [ENCODING]: hex(received) } as Json;
}

/**
 * The JSON form (JER) of a value, ready for `JSON.stringify`. `fromJer` reads it back, and nothing
 * is lost on the way: not a digit of an integer, nor the bytes of a signed part.
 * @throws Asn1Error if the value is none of the type
 */
export function toJer<T>(
  type: Schema<T>,
  value: NoInfer<T | Input<T>>,
  options: JerOptions = {},
): Json {
  const plan = planOf(type);
  // Through the codec, any input becomes a value of exactly the decoded shape.
  const loose = { ...looseOptions(options), rules: "ber" } as const;
  const exact = decode(plan, encode(plan, value, loose, "always"), loose);
  const scope = rootScope(options.tables);
  return guarded(typeName(plan.type), () => write(plan, exact, scope, { options, depth: 0 }));
}
