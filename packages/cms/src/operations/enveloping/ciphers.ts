// Content encryption. RFC 3565, RFC 5084, RFC 3370 §5
import {
  idAes128CBC,
  idAes128GCM,
  idAes192CBC,
  idAes192GCM,
  idAes256CBC,
  idAes256GCM,
  rc2Cbc,
} from "@rfcwire/oid-registry";
import { AlgorithmIdentifier, type CryptoOptions, Rc2CbcParameter } from "@rfcwire/pkix";
import { cipherAlgorithm, decryptCbc } from "@rfcwire/pkix/crypto";
import { type Bytes, concatBytes, named, octetString, resolveLimits } from "@rfcwire/schema";
import { GCMParameters } from "../../types/algorithms.js";
import {
  CmsError,
  decryptionFailed,
  guarded,
  invalidArgument,
  invalidParameters,
  unsupported,
} from "../errors.js";
import { type Decrypting, type Encrypting, streamingOf } from "../streaming.js";
import { EMPTY, joinBytes, parametersOf, randomBytes, STRICT_DER } from "../values.js";

/** The ciphers that `encrypt` writes. GCM makes an AuthEnvelopedData, and CBC an EnvelopedData. */
export type CipherName = `AES-${128 | 192 | 256}-${"GCM" | "CBC"}`;

/** A cipher with the parameters of one message. */
export interface ContentCipher {
  readonly identifier: AlgorithmIdentifier;
  readonly name: string;
  readonly keyLength: number;
  readonly iv: Bytes;
  /** 0 for CBC. */
  readonly tagLength: number;
}

const GCM: readonly (readonly [CipherName, string])[] = [
  ["AES-128-GCM", idAes128GCM],
  ["AES-192-GCM", idAes192GCM],
  ["AES-256-GCM", idAes256GCM],
];
const CBC: typeof GCM = [
  ["AES-128-CBC", idAes128CBC],
  ["AES-192-CBC", idAes192CBC],
  ["AES-256-CBC", idAes256CBC],
];
const Iv = named("IV", octetString());

/** RFC 3370 §5.2. Senders make the key as long as its effective bits. */
const RC2_KEY_LENGTHS: Readonly<Record<number, number>> = { 160: 5, 120: 8, 58: 16 };

/** A cipher with a fresh IV. */
export function chooseCipher(name: CipherName, options: CryptoOptions): ContentCipher {
  const algorithm = [...GCM, ...CBC].find((each) => each[0] === name)?.[1];
  if (!algorithm)
    throw invalidArgument(
      `${name} is not one of ${[...GCM, ...CBC].map((each) => each[0]).join(", ")}`,
    );
  const parameters = name.endsWith("GCM")
    ? GCMParameters.encode({ aesNonce: randomBytes(12), aesICVlen: 16 }, STRICT_DER)
    : Iv.encode(randomBytes(16));
  return readCipher({ algorithm, parameters }, options);
}

/** The cipher that a message names, if the options allow it. */
export function readCipher(identifier: AlgorithmIdentifier, options: CryptoOptions): ContentCipher {
  const gcm = GCM.find((each) => each[1] === identifier.algorithm)?.[0];
  if (gcm) {
    // Never lenient: that would let the sender of a forgery pick a tag of one byte.
    const { aesNonce: iv, aesICVlen: tagLength } = parametersOf(identifier, GCMParameters, {
      limits: options.limits,
    });
    if (iv.length < 1 || iv.length > 128)
      throw invalidParameters(`An AES-GCM nonce cannot have ${iv.length} bytes`);
    return { identifier, name: gcm, keyLength: Number(gcm.slice(4, 7)) / 8, iv, tagLength };
  }
  const { name, keyLength, blockLength } = cipherAlgorithm(identifier.algorithm, options);
  const rc2 =
    identifier.algorithm === rc2Cbc
      ? parametersOf(identifier, Rc2CbcParameter, options)
      : undefined;
  const iv = rc2?.iv ?? parametersOf(identifier, Iv, options);
  if (iv.length !== blockLength)
    throw invalidParameters(`An IV for ${name} has ${blockLength} bytes, not ${iv.length}`);
  const length = keyLength ?? RC2_KEY_LENGTHS[Number(rc2?.rc2ParameterVersion)];
  if (!length) throw unsupported(`${name} with these parameters`);
  return { identifier, name, keyLength: length, iv, tagLength: 0 };
}

export function ciphertextLength({ tagLength }: ContentCipher, length: number): number {
  return tagLength > 0 ? length : length + 16 - (length % 16);
}

async function webGcm(
  usage: "encrypt" | "decrypt",
  { name, iv, tagLength }: ContentCipher,
  key: Bytes,
  data: Bytes,
  additionalData: Bytes,
): Promise<Bytes> {
  const secret = await guarded("unsupported-algorithm", `This platform lacks ${name}`, () =>
    crypto.subtle.importKey("raw", key, "AES-GCM", false, [usage]),
  );
  const algorithm = { name: "AES-GCM", iv, additionalData, tagLength: tagLength * 8 };
  return new Uint8Array(await crypto.subtle[usage](algorithm, secret, data));
}

/** Keeps the input of a cipher that needs all of it at once. */
function gathering(
  { name }: ContentCipher,
  options: CryptoOptions,
): { parts: Bytes[]; update(chunk: Bytes): Bytes } {
  const parts: Bytes[] = [];
  const streams = streamingOf(options) !== undefined;
  const limit = streams ? resolveLimits(options.limits).messageBytes : Infinity;
  let size = 0;
  return {
    parts,
    update(chunk) {
      if ((size += chunk.length) > limit)
        throw new CmsError(
          "limit-exceeded",
          `${name} needs the content whole, which is over ${limit} bytes (limits.messageBytes)`,
        );
      // A stream may fill the same buffer again.
      parts.push(streams ? chunk.slice() : chunk);
      return EMPTY;
    },
  };
}

export function startEncrypting(
  cipher: ContentCipher,
  key: Bytes,
  aad: Bytes,
  options: CryptoOptions,
): Encrypting {
  const { parts, update } = gathering(cipher, options);
  const final = () =>
    guarded("invalid-argument", `${cipher.name} cannot encrypt this much at once`, async () => {
      const { identifier, iv, tagLength } = cipher;
      const data = joinBytes(parts);
      const all =
        tagLength > 0
          ? await webGcm("encrypt", cipher, key, data, aad)
          : await cipherAlgorithm(identifier.algorithm, options).encrypt!(key, iv, data);
      return {
        last: all.subarray(0, all.length - tagLength),
        tag: all.subarray(all.length - tagLength),
      };
    });
  return streamingOf(options)?.encrypt(cipher, key, aad) ?? { update, final };
}

/** `final` throws one error, whatever went wrong. */
export function startDecrypting(
  cipher: ContentCipher,
  key: Bytes,
  options: CryptoOptions,
): Decrypting {
  const { parts, update } = gathering(cipher, options);
  const whole: Decrypting["final"] = (tag, aad) =>
    cipher.tagLength > 0
      ? webGcm("decrypt", cipher, key, concatBytes([...parts, tag]), aad)
      : decryptCbc(cipher.identifier, key, joinBytes(parts), options);
  const inner = streamingOf(options)?.decrypt(cipher, key) ?? { update, final: whole };
  return {
    update: inner.update,
    async final(tag, aad) {
      if (tag.length !== cipher.tagLength)
        throw invalidParameters(
          `The tag has ${tag.length} bytes, but the cipher's parameters say ${cipher.tagLength}`,
        );
      try {
        return await inner.final(tag, aad);
      } catch (error) {
        throw (error as CmsError).code === "unsupported-algorithm" ? error : decryptionFailed();
      }
    },
  };
}
