// `--snmp-user`: checking and decrypting SNMPv3 messages.
import { type Bytes, equalBytes, isAsn1Error, type Options, toFinding } from "@rfcwire/schema";
import {
  messageFlags,
  ScopedPDU,
  securityModels,
  type SnmpError,
  type SNMPv3Message,
} from "@rfcwire/snmp";
import { withMibChecks } from "@rfcwire/snmp/mib";
import * as node from "@rfcwire/snmp/node";
import {
  createUser,
  openMessage,
  passwordToKey,
  sha1,
  sha256,
  sha384,
  sha512,
  type UsmUser,
} from "@rfcwire/snmp/usm";
import { CliError } from "../cli.js";
import { check, type Explanation } from "./protocol.js";

const AUTH = [node.md5, sha1, node.sha224, sha256, sha384, sha512];
const PRIV = [
  node.des,
  node.aes128,
  node.aes192,
  node.aes256,
  node.aes192Reeder,
  node.aes256Reeder,
];
const FORM = "NAME:AUTH:AUTHPASS or NAME:AUTH:AUTHPASS:PRIV:PRIVPASS";

const CheckedPdu = withMibChecks(ScopedPDU);

const fold = (name: string) =>
  name
    .toUpperCase()
    .replaceAll("-", "")
    .replace(/^SHA1$|^AES128$/, (long) => long.slice(0, 3));
const namesOf = (protocols: readonly { name: string }[]) =>
  protocols.map(({ name }) => name).join(", ");
const isSnmpError = (error: unknown): error is SnmpError => (error as Error).name === "SnmpError";

/** Devices call both key extensions AES-192 or AES-256, so those names stand for both. */
const ciphersFor = (given: string) =>
  PRIV.filter(({ name }) => [fold(given), `${fold(given)}C`].includes(fold(name)));

/** No message here repeats any of the text, as any part of it may be a misplaced password. */
async function readUser(text: string): Promise<UsmUser[]> {
  const [name, authName = "", ...rest] = text.split(":");
  if (rest.length === 0) throw new CliError(`--snmp-user takes ${FORM}`);
  const hash = AUTH.find((protocol) => fold(protocol.name) === fold(authName));
  if (!hash) throw new CliError(`--snmp-user: AUTH is one of ${namesOf(AUTH)}`);
  // A password may have colons, so the privacy protocol is found by its name.
  const at = rest.findIndex((part, index) => index > 0 && ciphersFor(part).length > 0);
  if (at < 0 && rest.length === 3)
    throw new CliError(`--snmp-user: PRIV is one of ${namesOf(PRIV)}`);
  // Keys rather than passwords, since captured devices may have shorter ones than the RFC allows.
  const keyOf = (parts: string[]) => passwordToKey(hash, parts.join(":"));
  try {
    const auth = { protocol: hash, masterKey: await keyOf(at < 0 ? rest : rest.slice(0, at)) };
    if (at < 0) return [await createUser({ name, auth })];
    const masterKey = await keyOf(rest.slice(at + 1));
    return await Promise.all(
      ciphersFor(rest[at]).map((protocol) =>
        createUser({ name, auth, priv: { protocol, masterKey } }),
      ),
    );
  } catch (error) {
    throw isSnmpError(error) ? new CliError(`--snmp-user: ${error.message}`) : error;
  }
}

export async function readUsers(texts: readonly string[]): Promise<UsmUser[]> {
  return (await Promise.all(texts.map(readUser))).flat();
}

/** A key that does not fit, as a finding on the field that it failed on. */
function failure(error: SnmpError, message: SNMPv3Message, bytes: Bytes): Explanation {
  const isDigest = error.code === "authentication-failed";
  const field = isDigest ? message.msgSecurityParameters : (message.msgData.value as Bytes);
  return {
    findings: [
      {
        severity: "error",
        code: `snmp-${error.code}`,
        path: `SnmpMessage.v3.${isDigest ? "msgSecurityParameters" : "msgData.encryptedPDU"}`,
        offset: startOf(field, bytes),
        message: error.message.replace(/^The/, "the"),
        spec: "RFC 3414 §3.2",
      },
    ],
  };
}

/** Where the OCTET STRING with these contents starts. */
function startOf(contents: Bytes, bytes: Bytes): number {
  const end = contents.buffer === bytes.buffer ? contents.byteOffset - bytes.byteOffset : 0;
  for (let extra = 0; extra <= end - 2 && extra < 0x7f; extra++) {
    const start = end - 2 - extra;
    if (bytes[start] === 0x04 && bytes[start + 1] === (extra ? 0x80 + extra : contents.length))
      return start;
  }
  return 0;
}

async function tryUsers(
  users: readonly UsmUser[],
  message: SNMPv3Message,
  bytes: Bytes,
  options: Options,
): Promise<Explanation | undefined> {
  const errors: SnmpError[] = [];
  for (const user of users) {
    try {
      const { decrypted } = await openMessage(bytes, user, {
        ...options,
        mode: "lenient",
        minimumLevel: "authNoPriv",
      });
      if (!decrypted) return { notes: ["the digest is right"] };
      const part = {
        name: "encryptedPDU",
        message: check("ScopedPDU", CheckedPdu, decrypted, options),
      };
      return { notes: ["the digest is right"], parts: [part] };
    } catch (error) {
      if (!isSnmpError(error)) throw error;
      errors.push(error);
    }
  }
  // Of several keys for one name, the one that came furthest tells most.
  const failed = ["decryption-failed", "authentication-failed"]
    .map((code) => errors.find((error) => error.code === code))
    .find(Boolean);
  return failed
    ? failure(failed, message, bytes)
    : { notes: [`not checked: ${errors[0].message}`] };
}

export async function explain(
  users: readonly UsmUser[],
  message: SNMPv3Message,
  bytes: Bytes,
  options: Options,
): Promise<Explanation | undefined> {
  const { msgGlobalData, msgSecurityParameters } = message;
  if (!(msgGlobalData.msgFlags[0] & messageFlags.authFlag)) return undefined;
  try {
    const security = securityModels.decode(msgGlobalData.msgSecurityModel, msgSecurityParameters, {
      ...options,
      mode: "lenient",
    });
    if (security.kind !== "usm") return undefined;
    const named = users.filter(({ name }) => equalBytes(name, security.value.msgUserName));
    if (named.length === 0) return { notes: ["not checked: no --snmp-user has this user's name"] };
    return await tryUsers(named, message, bytes, options);
  } catch (error) {
    if (!isAsn1Error(error)) throw error;
    // Only a fault in what was encrypted is news; the others are among the message's findings.
    return error.path.startsWith("ScopedPDU") ? { findings: [toFinding(error)] } : undefined;
  }
}
