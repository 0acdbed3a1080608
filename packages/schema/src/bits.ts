import type { NamedNumbers } from "./definition.js";
import { Asn1Error } from "./errors.js";
import { planOf } from "./prepare.js";
import { type ResolvedType, typeName } from "./resolve.js";
import type { Schema } from "./schema.js";
import { quote } from "./text.js";
import type { BitString } from "./values.js";

function namesOf({ shape, labels }: ResolvedType): NamedNumbers {
  return labels ?? (shape.kind === "bitString" ? shape.named : undefined) ?? {};
}

function indexOf(type: ResolvedType, name: unknown): number {
  const names = namesOf(type);
  if (typeof name === "string" && Object.hasOwn(names, name)) return names[name];
  const message = `no bit is named ${typeof name === "string" ? quote(name) : `by ${typeof name}`}`;
  const spec = type.spec ?? "X.680 §22";
  throw new Asn1Error({ code: "invalid-value", path: typeName(type), offset: -1, message, spec });
}

const isSet = ({ bytes, bitLength }: BitString<string>, index: number): boolean =>
  index < bitLength && (bytes[index >> 3] & (0x80 >> (index % 8))) !== 0;

/** The shortest bit string that has the named bits set and reaches the type's least size. */
export function namesToBits(type: ResolvedType, names: readonly string[]): BitString {
  const indices = Array.from(names, (name) => indexOf(type, name));
  let bitLength = indices.reduce((most, index) => Math.max(most, index + 1), 0);
  for (const each of type.constraints) {
    if (each.kind === "size" && each.constraint.kind === "range") {
      bitLength = Math.max(bitLength, Number(each.constraint.min ?? 0));
    }
  }
  const bytes = new Uint8Array(Math.ceil(bitLength / 8));
  for (const index of indices) bytes[index >> 3] |= 0x80 >> (index % 8);
  return { bytes, bitLength };
}

/** Whether a named bit is set: `hasBit(KeyUsage, usage, "keyCertSign")`. */
export function hasBit<Name extends string>(
  type: Schema<BitString<Name>>,
  bits: BitString<string>,
  name: NoInfer<Name>,
): boolean {
  return isSet(bits, indexOf(planOf(type).type, name));
}

/** The names of the bits that are set. A set bit without a name shows only in `bits` itself. */
export function bitNames<Name extends string>(
  type: Schema<BitString<Name>>,
  bits: BitString<string>,
): Name[] {
  const names = namesOf(planOf(type).type);
  return Object.keys(names).filter((name) => isSet(bits, names[name])) as Name[];
}

/** The bit string with these bits set. `encode` takes such a list directly, too. */
export function bitsOf<Name extends string>(
  type: Schema<BitString<Name>>,
  names: readonly NoInfer<Name>[],
): BitString<Name> {
  return namesToBits(planOf(type).type, names);
}
