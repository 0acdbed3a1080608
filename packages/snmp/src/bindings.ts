// A flat view of a binding's value, the same for every version.
import type { Bytes, Choice } from "@rfcwire/schema";
import { toBytes, toOid } from "./arguments.js";
import { invalidArgument, malformed } from "./errors.js";
import { formatIpAddress, parseIpAddress } from "./formats.js";
import type { VarBind } from "./pdu.js";
import type { ApplicationSyntax, SimpleSyntax } from "./smi.js";
import type * as v1 from "./v1/index.js";

/** What `varBind` takes for each kind of value. */
export interface BindingInputs {
  integer: number;
  /** Text is written as UTF-8. */
  octetString: string | Uint8Array;
  objectIdentifier: string;
  ipAddress: string | Uint8Array;
  counter32: number;
  /** Unsigned32 too. */
  gauge32: number;
  timeTicks: number;
  counter64: bigint | number;
  opaque: Uint8Array;
  /** An Opaque that holds a single-precision number, in Net-SNMP's form. */
  float: number;
  /** An Opaque that holds a double-precision number, in Net-SNMP's form. */
  double: number;
}

type Valueless = "null" | "noSuchObject" | "noSuchInstance" | "endOfMibView";

/** The value of a binding. `empty` is an IpAddress or an OID that came without any octets. */
export type BindingValue = Choice<{
  integer: number;
  octetString: Bytes;
  objectIdentifier: string;
  ipAddress: string;
  counter32: number;
  gauge32: number;
  timeTicks: number;
  counter64: bigint;
  opaque: Bytes;
  float: number;
  double: number;
  null: null;
  noSuchObject: null;
  noSuchInstance: null;
  endOfMibView: null;
  empty: "ipAddress" | "objectIdentifier";
}>;

// The headers of [120] and [121], which draft-perkins-opaque gave to floats and doubles.
const FLOAT = [0x9f, 0x78, 4];
const DOUBLE = [0x9f, 0x79, 8];

function readOpaque(bytes: Bytes): BindingValue {
  const holds = (header: number[]) =>
    bytes.length === 3 + header[2] && header.every((byte, at) => bytes[at] === byte);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (holds(FLOAT)) return { kind: "float", value: view.getFloat32(3) };
  if (holds(DOUBLE)) return { kind: "double", value: view.getFloat64(3) };
  return { kind: "opaque", value: bytes };
}

function writeOpaque(header: number[], number: number): Bytes {
  if (typeof number !== "number") throw invalidArgument("A float or double must be a number");
  if (header === FLOAT && Number.isFinite(number) && !Number.isFinite(Math.fround(number))) {
    throw invalidArgument(`${number} is too large for a float`);
  }
  const bytes = new Uint8Array(3 + header[2]);
  bytes.set(header);
  new DataView(bytes.buffer)[header === FLOAT ? "setFloat32" : "setFloat64"](3, number);
  return bytes;
}

function readAddress(bytes: Bytes): BindingValue {
  return bytes.length === 0
    ? { kind: "empty", value: "ipAddress" }
    : { kind: "ipAddress", value: formatIpAddress(bytes) };
}

/**
 * The value of a binding of any version, without the CHOICEs around it.
 * @throws Asn1Error for an IpAddress of the wrong length, which only lenient mode reads, and for an
 * SNMPv1 INTEGER that a `number` cannot hold
 */
export function bindingValue({ value: outer }: VarBind | v1.VarBind): BindingValue {
  const syntax = outer.kind === "value" ? outer.value : outer;
  if (syntax.kind !== "simple" && syntax.kind !== "applicationWide") {
    return { kind: syntax.kind === "unSpecified" ? "null" : syntax.kind, value: null };
  }
  const { kind, value } = syntax.value;
  switch (kind) {
    case "integerValue":
      return { kind: "integer", value };
    case "number":
      if (Number.isSafeInteger(Number(value))) return { kind: "integer", value: Number(value) };
      throw malformed(
        "unsafe-integer",
        "VarBind.value",
        "it is too large for a number",
        "RFC 2578 §7.1.1",
      );
    case "stringValue":
    case "string":
      return { kind: "octetString", value };
    case "objectIDValue":
    case "object":
      return value
        ? { kind: "objectIdentifier", value }
        : { kind: "empty", value: "objectIdentifier" };
    case "empty":
      return { kind: "null", value };
    case "ipAddressValue":
      return readAddress(value);
    case "address":
      return readAddress(value.value);
    case "counterValue":
    case "counter":
      return { kind: "counter32", value };
    case "unsignedIntegerValue":
    case "gauge":
      return { kind: "gauge32", value };
    case "timeticksValue":
    case "ticks":
      return { kind: "timeTicks", value };
    case "bigCounterValue":
    case "bigCounter":
      return { kind: "counter64", value };
    case "arbitraryValue":
    case "arbitrary":
      return readOpaque(value);
  }
}

export const simple = (value: SimpleSyntax): VarBind["value"] => ({
  kind: "value",
  value: { kind: "simple", value },
});
export const wide = (value: ApplicationSyntax): VarBind["value"] => ({
  kind: "value",
  value: { kind: "applicationWide", value },
});

export function toAddress(address: string | Uint8Array): Bytes {
  return parseIpAddress(ArrayBuffer.isView(address) ? formatIpAddress(address) : address);
}

function toCounter64(value: bigint | number): bigint {
  if (typeof value === "bigint" || Number.isSafeInteger(value)) return BigInt(value);
  throw invalidArgument("A Counter64 must be a bigint, or a number that is exact");
}

function toSyntax({
  kind,
  value,
}: Choice<BindingInputs & Record<Valueless, unknown>>): VarBind["value"] {
  switch (kind) {
    case "integer":
      return simple({ kind: "integerValue", value });
    case "octetString":
      return simple({ kind: "stringValue", value: toBytes(value, "An OCTET STRING") });
    case "objectIdentifier":
      return simple({ kind: "objectIDValue", value: toOid(value) });
    case "ipAddress":
      return wide({ kind: "ipAddressValue", value: toAddress(value) });
    case "counter32":
      return wide({ kind: "counterValue", value });
    case "gauge32":
      return wide({ kind: "unsignedIntegerValue", value });
    case "timeTicks":
      return wide({ kind: "timeticksValue", value });
    case "counter64":
      return wide({ kind: "bigCounterValue", value: toCounter64(value) });
    case "opaque":
      return wide({ kind: "arbitraryValue", value: toBytes(value, "An Opaque") });
    case "float":
    case "double":
      return wide({
        kind: "arbitraryValue",
        value: writeOpaque(kind === "float" ? FLOAT : DOUBLE, value),
      });
    case "null":
      return { kind: "unSpecified", value: null };
    case "noSuchObject":
    case "noSuchInstance":
    case "endOfMibView":
      return { kind, value: null };
    default:
      throw invalidArgument(`${JSON.stringify(kind)} is not a kind of value`);
  }
}

/** A binding without a value: for a request, or with one of the three exceptions. */
export function varBind(name: string, kind?: Valueless): VarBind;
/** A binding: `varBind("1.3.6.1.2.1.1.6.0", "octetString", "Rack 4")`. Encoding checks its range. */
export function varBind<Kind extends keyof BindingInputs>(
  name: string,
  kind: Kind,
  value: BindingInputs[Kind],
): VarBind;
export function varBind(name: string, kind = "null", value?: unknown): VarBind {
  return { name: toOid(name), value: toSyntax({ kind, value } as never) };
}
