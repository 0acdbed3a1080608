// Writing SNMPv3 messages. RFC 3414 §3.1
import type { Bytes } from "@rfcwire/schema";
import { randomId, toBytes } from "../arguments.js";
import { invalidArgument } from "../errors.js";
import type { PDUs } from "../pdu.js";
import { getRequest } from "../requests.js";
import { USM, UsmSecurityParameters } from "../usm-parameters.js";
import { messageFlags, ScopedPDU, type ScopedPduData, SNMPv3Message } from "../v3.js";
import { type Engine, parametersOf } from "./engine.js";
import type { UsmKeys, UsmUser } from "./user.js";

export interface SealOptions {
  /** A response must have its request's. Default: a random one. */
  readonly messageId?: number;
  /** The largest message that you can receive. Default 65507, the most that UDP carries. */
  readonly maxSize?: number;
  /** Default: the engine's ID. */
  readonly contextEngineId?: Uint8Array;
  /** Default: the empty name. */
  readonly contextName?: string | Uint8Array;
}

const STRICT = { mode: "strict" } as const;
const EMPTY = new Uint8Array(0);
const UNCONFIRMED = ["response", "snmpV2Trap", "report"];

/** It starts at random and counts up, so no salt is used twice. RFC 3826 §3.1.2.1 */
let saltCounter: bigint | undefined;

function nextSalt(boots: number | undefined): Bytes {
  saltCounter ??= crypto.getRandomValues(new BigUint64Array(1))[0];
  const view = new DataView(new ArrayBuffer(8));
  view.setBigUint64(0, saltCounter++);
  if (boots !== undefined) view.setUint32(0, boots);
  return new Uint8Array(view.buffer);
}

async function encrypt(
  { protocol, key }: NonNullable<UsmKeys["priv"]>,
  engine: Engine,
  scoped: ScopedPDU,
) {
  const salt = nextSalt(protocol.bootsInSalt ? engine.boots : undefined);
  const encoded = ScopedPDU.encode(scoped, STRICT);
  const padded = new Uint8Array(
    Math.ceil(encoded.length / protocol.blockLength) * protocol.blockLength,
  );
  padded.set(encoded);
  const parameters = { engineBoots: engine.boots, engineTime: engine.time, salt };
  return { salt, ciphertext: await protocol.encrypt(key, parameters, padded) };
}

function assemble(
  security: UsmSecurityParameters,
  flags: number,
  msgData: ScopedPduData,
  { messageId = randomId(), maxSize = 65507 }: SealOptions,
): Bytes {
  return SNMPv3Message.encode(
    {
      msgVersion: 3,
      msgGlobalData: {
        msgID: messageId,
        msgMaxSize: maxSize,
        msgFlags: Uint8Array.of(flags),
        msgSecurityModel: USM,
      },
      msgSecurityParameters: UsmSecurityParameters.encode(security, STRICT),
      msgData,
    },
    STRICT,
  );
}

function securityFor(
  engine: Engine,
  msgUserName: Bytes,
  macLength: number,
  salt: Bytes,
): UsmSecurityParameters {
  return {
    msgAuthoritativeEngineID: engine.id,
    msgAuthoritativeEngineBoots: engine.boots,
    msgAuthoritativeEngineTime: engine.time,
    msgUserName,
    msgAuthenticationParameters: new Uint8Array(macLength),
    msgPrivacyParameters: salt,
  };
}

/** A request that makes an agent report its engine; read the answer with `engineOf`. RFC 3414 §4 */
export function discoveryRequest(options: Pick<SealOptions, "messageId" | "maxSize"> = {}): Bytes {
  const security = securityFor({ id: EMPTY, boots: 0, time: 0 }, EMPTY, 0, EMPTY);
  const value = { contextEngineID: EMPTY, contextName: EMPTY, data: getRequest([]) };
  return assemble(security, messageFlags.reportableFlag, { kind: "plaintext", value }, options);
}

/** The bytes of an SNMPv3 message, authenticated and encrypted as far as the user has keys. */
export async function sealMessage(
  pdu: PDUs,
  user: UsmUser,
  engine: Engine,
  options: SealOptions = {},
): Promise<Bytes> {
  if (!ArrayBuffer.isView(engine.id) || engine.id.length < 5 || engine.id.length > 32) {
    throw invalidArgument("An engine's ID is 5 to 32 bytes (RFC 3411 §5)");
  }
  const { auth, priv } = await user.keysFor(engine.id);
  const scoped: ScopedPDU = {
    contextEngineID: toBytes(options.contextEngineId ?? engine.id, "A context's engine ID"),
    contextName: toBytes(options.contextName ?? "", "A context's name"),
    data: pdu,
  };
  const encrypted = priv && (await encrypt(priv, engine, scoped));
  const flags =
    (auth ? messageFlags.authFlag : 0) |
    (priv ? messageFlags.privFlag : 0) |
    (UNCONFIRMED.includes(pdu.kind) ? 0 : messageFlags.reportableFlag);
  const bytes = assemble(
    securityFor(engine, user.name, auth?.protocol.macLength ?? 0, encrypted?.salt ?? EMPTY),
    flags,
    encrypted
      ? { kind: "encryptedPDU", value: encrypted.ciphertext }
      : { kind: "plaintext", value: scoped },
    options,
  );
  if (auth) {
    // Decoded bytes are views, so this is the place in `bytes` that now holds zeros.
    const field = parametersOf(SNMPv3Message.decode(bytes)).msgAuthenticationParameters;
    field.set((await auth.protocol.hmac(auth.key, bytes)).subarray(0, field.length));
  }
  return bytes;
}
