import { LIMITS_SPEC, overLimit } from "../ber/context.js";
import { decode, decodeAgain, guarded } from "../ber/decode.js";
import { encode } from "../ber/encode.js";
import { pathStep, type Segment } from "../ber/reader.js";
import { defaultOf, type Fields, getField, setField } from "../ber/types/members.js";
import { parseTime } from "../ber/types/time.js";
import { namesToBits } from "../bits.js";
import { parseHex } from "../bytes.js";
import type { CodecCode } from "../codes.js";
import { findHeld, rootScope, type Scope, within } from "../contents.js";
import { equalValues } from "../equal.js";
import { Asn1Error, isAsn1Error } from "../errors.js";
import { type Limits, type Options, resolveLimits } from "../options.js";
import type { MemberPlan, Plan } from "../plan.js";
import { planOf } from "../prepare.js";
import { typeName } from "../resolve.js";
import type { Schema } from "../schema.js";
import { quote } from "../text.js";
import type { Bytes, BytesLike } from "../values.js";
import { parseJson } from "./parse.js";
import { ENCODING, fixedBits, looseOptions, VALUE } from "./write.js";

interface Place {
  readonly options: Options;
  readonly limits: Limits;
  readonly scope: Scope;
  readonly path: string;
  readonly depth: number;
}

const SPECIAL_REALS = new Map<unknown, number>([
  ["INF", Infinity],
  ["-INF", -Infinity],
  ["NaN", NaN],
  ["-0", -0],
]);

const isObject = (json: unknown): json is Record<string, unknown> =>
  typeof json === "object" && json !== null && !Array.isArray(json);

const camelCase = (name: string) => name.replace(/-(.)/g, (_, next: string) => next.toUpperCase());

function refuse({ path }: Place, message: string, code: CodecCode = "invalid-value"): never {
  const spec = code === "limit-exceeded" ? LIMITS_SPEC : "X.697";
  throw new Asn1Error({ code, path, offset: -1, message, spec });
}

/** Runs a codec on a part, with the part's path in any error. */
function at<T>(place: Place, plan: Plan, run: () => T): T {
  try {
    return run();
  } catch (error) {
    if (!isAsn1Error(error)) throw error;
    const path = place.path + error.path.slice(typeName(plan.type).length);
    throw new Asn1Error({
      code: error.code,
      path,
      offset: -1,
      message: error.reason,
      spec: error.spec,
    });
  }
}

function readHex(json: unknown, place: Place): Bytes {
  if (typeof json !== "string" || json.length % 2 || /[^0-9a-f]/i.test(json)) {
    refuse(place, "expected pairs of hex digits");
  }
  return parseHex(json);
}

function readInteger(json: unknown, place: Place): bigint {
  if (Number.isSafeInteger(json) || typeof json === "bigint") return BigInt(json as number);
  if (typeof json !== "string" || !/^-?\d+$/.test(json)) {
    refuse(place, "expected an integer; beyond 2^53, as a string of digits");
  }
  // An octet holds fewer than three digits.
  if (json.length > place.limits.integerBytes * 3 + 1) {
    refuse(place, overLimit("integerBytes", place.limits), "limit-exceeded");
  }
  return BigInt(json);
}

/** An open type that is written as `{ "entryName": value }`. */
function readExpanded(holder: Plan, json: Record<string, unknown>, place: Place): Bytes {
  const bytes = ENCODING in json ? readHex(json[ENCODING], place) : undefined;
  const held = findHeld(holder, place.scope, bytes);
  const names = Object.keys(json).filter((key) => key !== ENCODING);
  if (!held?.entry.type) refuse(place, "no table gives the type of this; write it as hex");
  if (names.length !== 1 || names[0] !== held.kind) {
    refuse(place, `by its identifier, this holds { "${held.kind}": ... }`);
  }
  const plan = planOf(held.entry.type);
  const value = read(plan, json[held.kind], { ...place, scope: rootScope(place.scope.tables) });
  if (bytes) {
    const before = at(place, plan, () => decode(plan, bytes, looseOptions(place.options)));
    if (equalValues(before, value)) return bytes;
  }
  const { mode, limits } = place.options;
  return at(place, plan, () => encode(plan, value, { mode, limits }));
}

const inside = (place: Place, step: Segment): Place => ({
  ...place,
  path: place.path + pathStep(step),
});

function memberNamed(plan: Plan, key: string, place: Place): MemberPlan {
  const named = (name: string) => plan.members.find((member) => member.name === name);
  return named(key) ?? named(camelCase(key)) ?? refuse(place, `there is no member ${quote(key)}`);
}

function readFields(plan: Plan, json: Record<string, unknown>, around: Place): Fields {
  const fields: Fields = {};
  const place = { ...around, scope: within(around.scope, plan, fields) };
  const given = new Map<MemberPlan, unknown>();
  for (const key of Object.keys(json)) {
    if (key === "..." || json[key] === undefined) continue;
    const member = memberNamed(plan, key, place);
    if (given.has(member)) refuse(place, `${member.name} comes twice`, "duplicate-member");
    given.set(member, json[key]);
  }
  // An identifier may come after the open type that it defines, so those go last.
  for (const deep of [false, true]) {
    for (const member of plan.members.filter((each) => each.plan.base.deep === deep)) {
      const part = inside(place, member.name);
      if (given.has(member)) setField(fields, member, read(member.plan, given.get(member), part));
      else if (member.default !== undefined) setField(fields, member, defaultOf(member));
    }
  }
  const ordered: Fields = {};
  for (const member of plan.members) {
    if (getField(fields, member) !== undefined) setField(ordered, member, fields[member.name]);
  }
  const unknown = json["..."];
  if (unknown === undefined) return ordered;
  if (!Array.isArray(unknown)) refuse(inside(place, "..."), "expected an array");
  return { ...ordered, "...": unknown.map((each) => readHex(each, inside(place, "..."))) };
}

function readPlain(plan: Plan, json: unknown, around: Place): unknown {
  const { shape } = plan.type;
  const place = { ...around, scope: within(around.scope, plan), depth: around.depth + 1 };
  // A CHOICE adds a level here but none in an encoding.
  if (place.depth > place.limits.depth * 2 + 2) {
    refuse(place, overLimit("depth", place.limits), "limit-exceeded");
  }
  if (plan.type.foreign) {
    const bytes = readHex(json, place);
    return at(place, plan, () => decode(plan, bytes, looseOptions(place.options)));
  }
  switch (shape.kind) {
    case "integer": {
      const value = readInteger(json, place);
      return shape.as === "number" ? Number(value) : value;
    }
    case "enumerated":
      if (typeof json !== "string") return plan.names!.get(json as number) ?? json;
      return Object.hasOwn(shape.named, json) ? json : camelCase(json);
    case "real":
      if (isObject(json) && /^(string|number)$/.test(typeof json.base10Value))
        return `${json.base10Value}`;
      // A number with very many digits reaches us as a string.
      return (
        SPECIAL_REALS.get(json) ?? (typeof json === "string" && /^-?\d+$/.test(json) ? +json : json)
      );
    case "utcTime":
    case "generalizedTime": {
      const text = typeof json === "string" ? json : "";
      const iso = /^\d{4}-\d\d-\d\dT/.test(text);
      const compact = iso
        ? text.slice(0, 10).replace(/-/g, "") + text.slice(11).replace(/:/g, "")
        : text;
      const date = parseTime(compact, shape.kind === "utcTime" && !iso);
      return (
        date ?? refuse(place, "expected a time, in its ASN.1 form or in RFC 3339's", "invalid-time")
      );
    }
    case "any":
    case "octetString":
      if (shape.kind === "octetString" && shape.as === "text") return json;
      return isObject(json) ? readExpanded(plan, json, place) : readHex(json, place);
    case "bitString": {
      if (Array.isArray(json) && json.every((name) => typeof name === "string")) {
        return at(place, plan, () => namesToBits(plan.type, json));
      }
      if (isObject(json) && "length" in json) {
        const bitLength = Number(readInteger(json.length, place));
        return { bytes: readHex(json.value, place), bitLength };
      }
      const bytes = isObject(json) ? readExpanded(plan, json, place) : readHex(json, place);
      return {
        bytes,
        bitLength: (isObject(json) ? undefined : fixedBits(plan)) ?? bytes.length * 8,
      };
    }
    case "sequenceOf":
    case "setOf":
      if (!Array.isArray(json)) refuse(place, "expected an array");
      return json.map((each, index) => read(plan.element!, each, inside(place, index)));
    case "choice": {
      const keys = isObject(json) ? Object.keys(json) : [];
      if (keys.length !== 1) refuse(place, 'expected { "alternative": value }');
      const inner = (json as Fields)[keys[0]];
      if (keys[0] === "...") return { kind: "...", value: readHex(inner, place) };
      const { name, plan: chosen } = memberNamed(plan, keys[0], place);
      return { kind: name, value: read(chosen, inner, inside(place, name)) };
    }
    case "sequence":
    case "set":
      return isObject(json) ? readFields(plan, json, place) : refuse(place, "expected an object");
    default:
      return json;
  }
}

function read({ base: plan }: Plan, json: unknown, place: Place): unknown {
  if (!plan.type.retained || !isObject(json) || !(ENCODING in json))
    return readPlain(plan, json, place);
  const { [ENCODING]: encoding, ...rest } = json;
  const value = readPlain(plan, VALUE in rest ? rest[VALUE] : rest, place);
  const bytes = readHex(encoding, place);
  const { limits } = place;
  const before = decodeAgain(plan, {
    bytes,
    start: 0,
    end: bytes.length,
    canonical: false,
    limits,
  });
  // After an edit of the JSON, the old bytes no longer count.
  return equalValues(before, value) ? before : value;
}

/**
 * The value for its JSON form (JER), as `toJer` writes it, with every constraint checked.
 * @throws Asn1Error
 */
export function fromJer<T>(type: Schema<T>, json: unknown, options: Options = {}): T {
  const plan = planOf(type);
  const limits = resolveLimits(options.limits);
  const scope = rootScope(options.tables);
  const place = { options, limits, scope, path: typeName(plan.type), depth: 0 };
  const value = guarded(place.path, () => read(plan, json, place));
  encode(plan, value, options);
  return value as T;
}

/**
 * As `fromJer`, from JSON text or its bytes in UTF-8 or UTF-16. Unlike `JSON.parse`, it keeps every
 * digit of a large number and refuses a key that comes twice.
 * @throws Asn1Error
 */
export function parseJer<T>(type: Schema<T>, text: string | BytesLike, options?: Options): T {
  const path = typeName(planOf(type).type);
  const json = guarded(path, () => parseJson(text, path));
  return fromJer(type, json, options);
}
