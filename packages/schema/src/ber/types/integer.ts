// INTEGER and ENUMERATED (X.690 §8.3, §8.4).
import { parseHex, toHex } from "../../bytes.js";
import type { NamedNumbers } from "../../definition.js";
import type { Plan, Read, Write } from "../../plan.js";
import type { Context } from "../context.js";
import type { Reader } from "../reader.js";
import { refuse, type Writer, wrongValue } from "../writer.js";

const SPEC = "X.690 §8.3";

/** Reads up to six octets as an unsigned number. */
function unsigned(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  while (start < end) value = value * 256 + bytes[start++];
  return value;
}

const word = new DataView(new ArrayBuffer(8));

/** An unsigned integer of any size, in linear time. */
function readUnsigned(r: Reader, start: number, end: number): bigint {
  if (end - start > 64) return BigInt(`0x${toHex(r.view(start, end))}`);
  let value: bigint | undefined;
  // Each bigint operation allocates, so take eight octets at a time.
  for (let p = end - ((end - start + 7) & ~7); p < end; p += 8) {
    for (let i = 0; i < 8; i++) word.setUint8(i, p + i < start ? 0 : r.bytes[p + i]);
    value = value === undefined ? word.getBigUint64(0) : (value << 64n) | word.getBigUint64(0);
  }
  return value!;
}

/** The value, as a `number` if it has at most six octets. */
function readContents(r: Reader, limit: number, plan: Plan): number | bigint | undefined {
  const { bytes, pos: at } = r;
  const start = r.primitive(limit, plan);
  if (start < 0) return r.wrongForm(at, "primitive");
  const end = r.pos;
  const length = end - start;
  if (length === 0) return r.fail("invalid-integer", at, "no contents", `${SPEC}.1`);
  if (length > r.limits.integerBytes) return r.exceed("integerBytes", at);
  const first = bytes[start];
  const signLost =
    first > 127 && plan.type.tolerances.some(({ allows }) => allows === "missing-sign-octet");
  // The first nine bits must not all be the same.
  const padding = first === 0 || (first === 255 && !signLost);
  if (padding && length > 1 && (first ^ bytes[start + 1]) < 128) {
    r.flag(plan, "padded-integer", at, "the integer is padded", `${SPEC}.2`);
  }
  const value = length < 7 ? unsigned(bytes, start, end) : readUnsigned(r, start, end);
  if (signLost) r.flag(plan, "missing-sign-octet", at, "no leading zero octet", `${SPEC}.3`, value);
  if (first < 128 || signLost) return value;
  return typeof value === "number" ? value - 256 ** length : BigInt.asIntN(length * 8, value);
}

function readSafe(r: Reader, limit: number, plan: Plan): number | undefined {
  const at = r.pos;
  const value = readContents(r, limit, plan);
  if (typeof value !== "bigint") return value;
  if (Number.isSafeInteger(Number(value))) return Number(value);
  return r.fail("unsafe-integer", at, "too large for this type", plan.type.spec ?? SPEC);
}

export const readNumber: Read = (r, limit, plan) => {
  const at = r.pos;
  const value = readSafe(r, limit, plan);
  if (value !== undefined && !(value >= plan.min && value <= plan.max)) r.vet(plan, value, at);
  return value;
};

export const readBigint: Read = (r, limit, plan) => {
  const at = r.pos;
  const read = readContents(r, limit, plan);
  if (read === undefined) return;
  const value = typeof read === "number" ? BigInt(read) : read;
  // `min` and `max` are rounded where they are huge, so they only vouch for small values.
  if (plan.vetted && !(typeof read === "number" && read >= plan.min && read <= plan.max)) {
    r.vet(plan, value, at);
  }
  return value;
};

function nameOf(context: Context, plan: Plan, number: number, at: number): string | number {
  const value = plan.names!.get(number) ?? number;
  if (value === number && plan.extensionAt < 0) {
    const spec = plan.type.spec ?? "X.680 §20";
    context.flag(plan, "unknown-enumeration", at, `no item is numbered ${number}`, spec, value);
  }
  if (plan.vetted) context.vet(plan, value, at);
  return value;
}

export const readEnumerated: Read = (r, limit, plan) => {
  const at = r.pos;
  const number = readSafe(r, limit, plan);
  return number === undefined ? undefined : nameOf(r, plan, number, at);
};

function writeContents(w: Writer, plan: Plan, value: number | bigint): void {
  const mark = w.size;
  let rest = Number(value);
  if (Number.isSafeInteger(rest)) {
    for (; rest > 127 || rest < -128; rest = Math.floor(rest / 256)) w.byte(rest);
    w.byte(rest);
  } else {
    const negative = rest < 0;
    const digits = (negative ? ~value : value).toString(16);
    const bytes = parseHex((digits.length % 2 ? "0" : digits[0] > "7" ? "00" : "") + digits);
    w.raw(negative ? bytes.map((byte) => ~byte) : bytes);
  }
  if (w.size - mark > w.limits.integerBytes) w.exceed("integerBytes");
  w.header(plan.key, 0, w.size - mark);
}

export const writeNumber: Write = (w, given, plan) => {
  const value = (typeof given === "bigint" ? Number(given) : given) as number;
  if (!Number.isSafeInteger(value)) wrongValue(plan, "a safe integer", value);
  if (!(value >= plan.min && value <= plan.max)) w.vet(plan, value, -1);
  writeContents(w, plan, value);
};

export const writeBigint: Write = (w, value, plan) => {
  if (typeof value !== "bigint" && !Number.isSafeInteger(value)) {
    wrongValue(plan, "a bigint or a safe integer", value);
  }
  if (plan.vetted) w.vet(plan, BigInt(value as number), -1);
  writeContents(w, plan, value as number);
};

export const writeEnumerated: Write = (w, value, plan) => {
  const { named } = plan.type.shape as { named: NamedNumbers };
  if (typeof value === "string" && !Object.hasOwn(named, value)) {
    const message = `expected one of ${Object.keys(named).join(", ")}`;
    refuse("unknown-enumeration", message, plan.type.spec ?? "X.680 §20");
  }
  const number = (typeof value === "string" ? named[value] : value) as number;
  if (!Number.isSafeInteger(number)) wrongValue(plan, "the name of an item", value);
  nameOf(w, plan, number, -1);
  writeContents(w, plan, number);
};
