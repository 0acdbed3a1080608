import { sm2 as library } from "sm-crypto-v2";
import {
  type Bytes,
  type BytesLike,
  concatBytes,
  equalBytes,
  fromHex,
  toHex,
} from "@rfcwire/schema";
import { asBytes, STRICT, toBigInt, toFixedBytes } from "../operations/bytes.js";
import { guarded, invalidArgument, PkixError } from "../operations/errors.js";
import {
  type KeyOptions,
  type PrivateKeySource,
  readPrivateKey,
} from "../operations/keys/private-key.js";
import { type PublicKeySource, readPublicKey } from "../operations/keys/public-key.js";
import { decoding } from "../operations/sources.js";
import { SM2Cipher } from "../types/sm2.js";
import { isOnCurve, privateHex, publicHex } from "./sm2-keys.js";
import { sm2 } from "./sm2-signatures.js";

/**
 * How an SM2 ciphertext is laid out: as `SM2Cipher` in DER, which OpenSSL uses, or raw, in the
 * order of GB/T 32918.4 (`"c1c3c2"`) or of its draft (`"c1c2c3"`).
 */
export type Sm2Format = "der" | "c1c3c2" | "c1c2c3";

/** For `sm2Encrypt` and `sm2Decrypt`. */
export interface Sm2Options extends KeyOptions {
  /** Default `"der"`. */
  readonly format?: Sm2Format;
  /** Whether the point of a raw ciphertext starts with the byte 04, as is standard. Default true. */
  readonly pointPrefix?: boolean;
}

/** The point's coordinates (C1), the SM3 hash (C3) and the encrypted message (C2). */
interface Parts {
  readonly point: Bytes;
  readonly hash: Bytes;
  readonly body: Bytes;
}

const POINT = 64;
const HASH = 32;
const UNCOMPRESSED = Uint8Array.of(4);

const failed = (message: string) => new PkixError("decryption-failed", message);

function formatOf({ format = "der" }: Sm2Options): Sm2Format {
  if (["der", "c1c3c2", "c1c2c3"].includes(format)) return format;
  throw invalidArgument(`An SM2 format is der, c1c3c2 or c1c2c3, not ${format}`);
}

function splitRaw(raw: Bytes, format: Sm2Format): Parts {
  const [point, rest] = [raw.subarray(0, POINT), raw.subarray(POINT)];
  return format === "c1c3c2"
    ? { point, hash: rest.subarray(0, HASH), body: rest.subarray(HASH) }
    : { point, hash: rest.subarray(-HASH), body: rest.subarray(0, -HASH) };
}

function split(ciphertext: Bytes, options: Sm2Options): Parts {
  const format = formatOf(options);
  if (format === "der") {
    const value = SM2Cipher.decode(ciphertext, decoding(options));
    const [x, y] = [toFixedBytes(value.xCoordinate, 32), toFixedBytes(value.yCoordinate, 32)];
    if (!x || !y) throw failed("A coordinate of the SM2 ciphertext is out of range");
    return { point: concatBytes([x, y]), hash: value.hash, body: value.cipherText };
  }
  const prefix = options.pointPrefix === false ? 0 : 1;
  const least = prefix + POINT + HASH + 1;
  if (ciphertext.length < least) {
    throw failed(`An SM2 ciphertext has at least ${least} bytes, not ${ciphertext.length}`);
  }
  if (prefix && ciphertext[0] !== 4) {
    throw failed(
      "The SM2 ciphertext does not start with 04; for a bare point, set pointPrefix: false",
    );
  }
  return splitRaw(ciphertext.subarray(prefix), format);
}

/** Encrypts a message of at least one byte to an SM2 public key. GB/T 32918.4 */
export async function sm2Encrypt(
  publicKey: PublicKeySource,
  message: BytesLike,
  options: Sm2Options = {},
): Promise<Bytes> {
  const format = formatOf(options);
  const data = asBytes(message);
  if (data.length === 0) throw invalidArgument("SM2 cannot encrypt the empty message");
  const key = publicHex(await readPublicKey(publicKey, { ...options, algorithms: sm2 }));
  let parts: Parts;
  // A key stream of zeros, as one in 256 is for one byte, would leave the message bare.
  do parts = splitRaw(fromHex(library.doEncrypt(data, key)), "c1c3c2");
  while (equalBytes(parts.body, data));
  const { point, hash, body } = parts;
  if (format === "der") {
    const xCoordinate = toBigInt(point.subarray(0, 32));
    const yCoordinate = toBigInt(point.subarray(32));
    return SM2Cipher.encode({ xCoordinate, yCoordinate, hash, cipherText: body }, STRICT);
  }
  const prefix = options.pointPrefix === false ? [] : [UNCOMPRESSED];
  return concatBytes([...prefix, point, ...(format === "c1c3c2" ? [hash, body] : [body, hash])]);
}

/**
 * Decrypts with an SM2 private key, after checking every length and the point. GB/T 32918.4
 * @throws PkixError `decryption-failed`, or Asn1Error for DER that is no `SM2Cipher`
 */
export async function sm2Decrypt(
  privateKey: PrivateKeySource,
  ciphertext: BytesLike,
  options: Sm2Options = {},
): Promise<Bytes> {
  const { point, hash, body } = split(asBytes(ciphertext), options);
  if (hash.length !== HASH) throw failed(`An SM2 hash has ${HASH} bytes, not ${hash.length}`);
  if (body.length === 0) throw failed("The SM2 ciphertext holds no message");
  if (!isOnCurve(concatBytes([UNCOMPRESSED, point]))) {
    throw failed("The point of the SM2 ciphertext is not on the curve");
  }
  const key = privateHex(await readPrivateKey(privateKey, options));
  const message = await guarded("decryption-failed", "SM2 decryption failed", () =>
    library.doDecrypt(toHex(concatBytes([point, hash, body])), key, 1, { output: "array" }),
  );
  // The library answers a wrong hash with an empty list.
  if (message.length !== body.length) {
    throw failed("The key or the format is wrong, or the SM2 ciphertext is damaged");
  }
  return asBytes(message);
}
