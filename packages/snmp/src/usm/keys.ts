// From a password to the key for one engine.
import { type Bytes, concatBytes } from "@rfcwire/schema";
import { toBytes } from "../arguments.js";
import { invalidArgument } from "../errors.js";
import type { AuthProtocol, PrivProtocol } from "./protocols.js";

const EXPANDED_LENGTH = 1 << 20;

/** A password's master key: the digest of a mebibyte of it, repeated. RFC 3414 §A.2 */
export async function passwordToKey(
  protocol: AuthProtocol,
  password: string | Uint8Array,
): Promise<Bytes> {
  const bytes = toBytes(password, "A password");
  if (bytes.length === 0) throw invalidArgument("A password cannot be empty");
  const expanded = new Uint8Array(EXPANDED_LENGTH);
  expanded.set(bytes.subarray(0, EXPANDED_LENGTH));
  for (let filled = bytes.length; filled < EXPANDED_LENGTH; filled *= 2)
    expanded.copyWithin(filled, 0, filled);
  return protocol.digest(expanded);
}

/** The key that a master key gives for one engine. RFC 3414 §2.6 */
export async function localizeKey(
  protocol: AuthProtocol,
  masterKey: Uint8Array,
  engineId: Uint8Array,
): Promise<Bytes> {
  checkKey(masterKey, protocol.keyLength, `A master key for ${protocol.name}`);
  return protocol.digest(concatBytes([masterKey, engineId, masterKey]));
}

export function checkKey(key: Uint8Array, length: number, what: string): void {
  if (!ArrayBuffer.isView(key) || key.length !== length)
    throw invalidArgument(`${what} must be ${length} bytes`);
}

/** Cuts or extends a localized key to the length that a cipher takes. */
export async function fitKey(
  auth: AuthProtocol,
  priv: PrivProtocol,
  localized: Bytes,
  engineId: Uint8Array,
): Promise<Bytes> {
  let key = localized;
  for (let last = localized; key.length < priv.keyLength; key = concatBytes([key, last])) {
    if (priv.keyExtension === undefined)
      throw invalidArgument(`${auth.name} makes keys that are too short for ${priv.name}`);
    last =
      priv.keyExtension === "blumenthal"
        ? await auth.digest(key)
        : await localizeKey(auth, await passwordToKey(auth, last), engineId);
  }
  return key.slice(0, priv.keyLength);
}
