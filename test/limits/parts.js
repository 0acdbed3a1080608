// Encodings by hand, for inputs that no builder would write.
import { objectIdentifier } from "@rfcwire/schema";
import { readCertificates } from "@rfcwire/pkix";
import { element } from "../fuzz/mutate/ber.js";
import { fixture } from "../fuzz/seeds.js";

const Oid = objectIdentifier();

/** An element. A part is bytes, text, or a list of parts. */
export const tlv = (tag, ...parts) =>
  element(tag, Buffer.concat(parts.flat(Infinity).map((part) => Buffer.from(part))));

export const seq = (...parts) => tlv(0x30, parts);
export const set = (...parts) => tlv(0x31, parts);
export const oid = (dotted) => Oid.encode(dotted);
export const octets = (...parts) => tlv(4, parts);
export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

export function int(number) {
  const digits = number.toString(16);
  const even = digits.length % 2 ? `0${digits}` : /^[0-7]/.test(digits) ? digits : `00${digits}`;
  return tlv(2, Buffer.from(even, "hex"));
}

export const identity = (name) => ({
  certificate: readCertificates(fixture("cms", `${name}.pem`))[0],
  key: fixture("cms", `${name}.key`),
});

export const ldapEntry = (...attributes) => seq(int(1), tlv(0x64, octets("cn=a"), seq(attributes)));

export const ldapAttribute = (type, ...values) =>
  seq(octets(type), set(values.flat().map((value) => octets(value))));

export const snmpResponse = (community, bindings) =>
  seq(int(1), octets(community), tlv(0xa2, int(1), int(0), int(0), seq(bindings)));
