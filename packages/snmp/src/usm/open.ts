// Reading SNMPv3 messages. RFC 3414 §3.2
import { usmStats } from "@rfcwire/oid-registry";
import {
  type Bytes,
  type BytesLike,
  equalBytes,
  isAsn1Error,
  type Options,
  readHeader,
} from "@rfcwire/schema";
import { invalidArgument, SnmpError } from "../errors.js";
import type { UsmSecurityParameters } from "../usm-parameters.js";
import { messageFlags, ScopedPDU, SNMPv3Message } from "../v3.js";
import { type Engine, engineIn, isTimely, parametersOf } from "./engine.js";
import type { SecurityLevel, UsmKeys, UsmUser } from "./user.js";

export interface OpenOptions extends Options {
  /**
   * What you know of the authoritative engine now. With it, a message that names another engine or
   * is outside the time window is refused; without it, a replay cannot be told.
   */
  readonly engine?: Engine;
  /** Whether you are that engine, so that messages from its future are refused too. */
  readonly authoritative?: boolean;
  /** The least protection to accept. Default: the user's level. */
  readonly minimumLevel?: SecurityLevel;
}

export interface OpenedMessage {
  readonly message: SNMPv3Message;
  readonly securityLevel: SecurityLevel;
  /** The engine's clock as this message gives it. */
  readonly engine: Engine;
  readonly scopedPdu: ScopedPDU;
  /** The scoped PDU's bytes without padding, if it was encrypted. */
  readonly decrypted?: Bytes;
}

const LEVELS = ["noAuthNoPriv", "authNoPriv", "authPriv"] as const;
const SALT_LENGTH = 8;
/** Some senders pad to a whole AES block although CFB needs none. */
const MAX_PADDING = 16;

/** What the counters below `usmStats` mean. RFC 3414 §5 */
const COMPLAINTS = [
  "an unsupported security level",
  "a time outside the window",
  "an unknown user",
  "an unknown engine ID",
  "a wrong digest",
  "a decryption error",
];

function levelOf({ msgGlobalData, msgData }: SNMPv3Message): SecurityLevel {
  const auth = (msgGlobalData.msgFlags[0] & messageFlags.authFlag) !== 0;
  const priv = (msgGlobalData.msgFlags[0] & messageFlags.privFlag) !== 0;
  if (priv && !auth)
    throw new SnmpError(
      "unsupported-security-level",
      "The message has privacy without authentication",
    );
  if (priv !== (msgData.kind === "encryptedPDU")) {
    throw new SnmpError(
      "unsupported-security-level",
      "The message's privFlag does not agree with its data",
    );
  }
  return LEVELS[Number(auth) + Number(priv)];
}

function checkLevel(
  { msgData }: SNMPv3Message,
  level: SecurityLevel,
  minimum: SecurityLevel,
): void {
  if (!LEVELS.includes(minimum))
    throw invalidArgument(`A security level is one of ${LEVELS.join(", ")}`);
  if (LEVELS.indexOf(level) >= LEVELS.indexOf(minimum)) return;
  const pdu = msgData.kind === "plaintext" ? msgData.value.data : undefined;
  // The report that corrects a clock is authenticated, but never encrypted.
  if (pdu?.kind === "report" && level === "authNoPriv") return;
  const counter = pdu?.kind === "report" && pdu.value.variableBindings.at(0)?.name;
  const complaint = COMPLAINTS.find((_, index) => counter === `${usmStats}.${index + 1}.0`);
  const hint = complaint ? `; it is an unauthenticated report of ${complaint}` : "";
  throw new SnmpError(
    "insufficient-security-level",
    `The message is ${level}, not ${minimum}${hint}`,
  );
}

async function authenticate(
  { protocol, key }: NonNullable<UsmKeys["auth"]>,
  received: Bytes,
  mac: Bytes,
): Promise<void> {
  if (mac.length !== protocol.macLength) {
    throw new SnmpError(
      "authentication-failed",
      `The digest has ${mac.length} bytes, and that of ${protocol.name} has ${protocol.macLength}`,
    );
  }
  // Only a string that came in segments, which lenient mode joins, is not a view of the message.
  if (mac.buffer !== received.buffer)
    throw new SnmpError("authentication-failed", "The digest is not in one piece");
  const zeroed = received.slice().fill(0, mac.byteOffset, mac.byteOffset + mac.length);
  const expected = await protocol.hmac(key, zeroed);
  if (mac.reduce((difference, byte, at) => difference | (byte ^ expected[at]), 0) !== 0) {
    throw new SnmpError(
      "authentication-failed",
      "The digest is wrong: the key is another, or the message was changed",
    );
  }
}

/** The length of the SEQUENCE that fills a plaintext. A wrong key almost never gives one. */
function unpaddedLength(plaintext: Bytes): number | undefined {
  try {
    const header = plaintext[0] === 0x30 ? readHeader(plaintext) : undefined;
    if (header?.length === undefined) return undefined;
    const length = header.headerLength + header.length;
    return length <= plaintext.length && plaintext.length - length <= MAX_PADDING
      ? length
      : undefined;
  } catch (error) {
    if (isAsn1Error(error)) return undefined;
    throw error;
  }
}

async function decrypt(
  { protocol, key }: NonNullable<UsmKeys["priv"]>,
  security: UsmSecurityParameters,
  ciphertext: Bytes,
): Promise<Bytes> {
  const salt = security.msgPrivacyParameters;
  if (salt.length !== SALT_LENGTH)
    throw new SnmpError(
      "decryption-failed",
      `The salt has ${salt.length} bytes, not ${SALT_LENGTH}`,
    );
  if (ciphertext.length === 0 || ciphertext.length % protocol.blockLength !== 0) {
    throw new SnmpError(
      "decryption-failed",
      `${ciphertext.length} bytes are no ciphertext of ${protocol.name}`,
    );
  }
  const { boots, time } = engineIn(security);
  const plaintext = await protocol.decrypt(
    key,
    { engineBoots: boots, engineTime: time, salt },
    ciphertext,
  );
  const length = unpaddedLength(plaintext);
  if (length === undefined)
    throw new SnmpError(
      "decryption-failed",
      "The plaintext is no scoped PDU: the privacy key or protocol is another",
    );
  return plaintext.subarray(0, length);
}

/**
 * Authenticates an SNMPv3 message over the bytes received, and decrypts it.
 * @throws SnmpError if it is not from this user or is less protected than `minimumLevel`
 * @throws Asn1Error if it is malformed
 */
export async function openMessage(
  input: BytesLike,
  user: UsmUser,
  {
    engine: known,
    authoritative = false,
    minimumLevel = user.securityLevel,
    ...options
  }: OpenOptions = {},
): Promise<OpenedMessage> {
  // A copy, so that the caller cannot change it between the check and its use.
  const received = new Uint8Array(input).slice();
  const message = SNMPv3Message.decode(received, options);
  const security = parametersOf(message, options);
  const engine = engineIn(security);
  const securityLevel = levelOf(message);
  checkLevel(message, securityLevel, minimumLevel);
  if (known && !equalBytes(known.id, engine.id))
    throw new SnmpError("unknown-engine", "The message names another engine");
  if (!equalBytes(security.msgUserName, user.name))
    throw new SnmpError("unknown-user", "The message names another user");
  if (LEVELS.indexOf(securityLevel) > LEVELS.indexOf(user.securityLevel)) {
    throw new SnmpError(
      "unsupported-security-level",
      `The message is ${securityLevel}, and the user only ${user.securityLevel}`,
    );
  }
  const { auth, priv } = await user.keysFor(engine.id);
  if (securityLevel !== "noAuthNoPriv") {
    await authenticate(auth!, received, security.msgAuthenticationParameters);
    if (known && !isTimely(engine, known, authoritative)) {
      throw new SnmpError(
        "not-in-time-window",
        `The message is from boot ${engine.boots} at ${engine.time} s, and the engine in boot ${known.boots} at ${known.time} s`,
      );
    }
  }
  const { msgData } = message;
  if (msgData.kind === "plaintext")
    return { message, securityLevel, engine, scopedPdu: msgData.value };
  const decrypted = await decrypt(priv!, security, msgData.value);
  return {
    message,
    securityLevel,
    engine,
    scopedPdu: ScopedPDU.decode(decrypted, options),
    decrypted,
  };
}
