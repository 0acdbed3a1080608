import { type Choice, dispatch, named } from "@rfcwire/schema";
import { encoding } from "./specifications.js";
import { Message as MessageV1 } from "./v1/message.js";
import { Message } from "./v2c.js";
import { SNMPv3Message } from "./v3.js";

/** A message of any version. RFC 3412 §4.2.1 */
export type SnmpMessage = Choice<{ v1: MessageV1; v2c: Message; v3: SNMPv3Message }>;
/** A message of any version. RFC 3412 §4.2.1 */
export const SnmpMessage = named(
  "SnmpMessage",
  dispatch<SnmpMessage>({ v1: MessageV1, v2c: Message, v3: SNMPv3Message }, versionAt),
  { ...encoding, spec: "RFC 3412 §4.2.1" },
);

/**
 * Picks by the last octet of the leading INTEGER, whose tag, length and contents may all be padded.
 * The alternative then reads the whole of it, and refuses a version that is not its own.
 */
function versionAt(bytes: Uint8Array, start: number): SnmpMessage["kind"] {
  let lengthAt = start + 1;
  while (bytes[start] === 0x1f && bytes[lengthAt++] & 0x80);
  let contents = lengthAt + 1;
  let length = bytes[lengthAt];
  if (length > 0x80) {
    contents += length - 0x80;
    length = bytes[contents - 1];
  }
  const version = bytes[contents + length - 1];
  if (version === 0) return "v1";
  if (version === 1) return "v2c";
  if (version === 3) return "v3";
  // An unknown version: take the format that fits what follows, so that it is the only fault.
  return bytes[contents + length] === 0x30 ? "v3" : "v2c";
}
