// KEM recipients. RFC 9629
import {
  idAlgHkdfWithSha256,
  idAlgHkdfWithSha384,
  idAlgHkdfWithSha512,
  idOriKem,
} from "@rfcwire/oid-registry";
import { algorithms, Certificate, type CryptoOptions, subjectOf } from "@rfcwire/pkix";
import { findAlgorithm } from "@rfcwire/pkix/crypto";
import type { Bytes } from "@rfcwire/schema";
import { CMSORIforKEMOtherInfo } from "../../types/derivation-info.js";
import { KEMRecipientInfo, RecipientInfo } from "../../types/recipient-info.js";
import { CmsError, guarded, invalidParameters, unsupported } from "../errors.js";
import { type IdentifierKind, identify } from "../identifiers.js";
import { EMPTY, writing } from "../values.js";
import { aesWrapFor, hkdf, keyWrapOf, wrapKey } from "./key-wrap.js";
import { askDecrypter, isDecoded, isDecrypter, type Kem, type OpenedKey } from "./keys.js";

const KDFS: ReadonlyMap<string, string> = new Map([
  [idAlgHkdfWithSha256, "SHA-256"],
  [idAlgHkdfWithSha384, "SHA-384"],
  [idAlgHkdfWithSha512, "SHA-512"],
]);

function deriveKek(
  secret: Bytes,
  { kdf, wrap, kekLength, ukm }: Pick<KEMRecipientInfo, "kdf" | "wrap" | "kekLength" | "ukm">,
): Promise<Bytes> {
  const hash = KDFS.get(kdf.algorithm);
  if (!hash) throw unsupported(`The key derivation ${kdf.algorithm}`);
  return hkdf(
    hash,
    secret,
    EMPTY,
    CMSORIforKEMOtherInfo.encode({ wrap, kekLength, ukm }, { rules: "der" }),
    kekLength,
  );
}

export async function encapsulateKey(
  certificate: Certificate,
  contentKey: Bytes,
  identifier: IdentifierKind | undefined,
  options: CryptoOptions,
): Promise<RecipientInfo> {
  const publicKey = certificate.tbsCertificate.subjectPublicKeyInfo;
  const { algorithm } = publicKey.algorithm;
  const kem = findAlgorithm<Kem>("kem", algorithm, options);
  if (!kem)
    throw unsupported(
      `Encryption to the ${algorithms.kindOf(algorithm) ?? algorithm} key of ${subjectOf(certificate)}`,
    );
  const { secret, ciphertext } = await guarded(
    "invalid-key",
    `The recipient's key is no ${kem.name} key`,
    () => kem.encapsulate(publicKey),
  );
  const derivation = {
    kdf: { algorithm: idAlgHkdfWithSha256 },
    kekLength: kem.kekLength,
    wrap: aesWrapFor(kem.kekLength),
  };
  const encryptedKey = await wrapKey(await deriveKek(secret, derivation), contentKey);
  const value = {
    version: 0,
    rid: identify(certificate, identifier),
    kem: { algorithm },
    kemct: ciphertext,
    ...derivation,
    encryptedKey,
  };
  return {
    kind: "ori",
    value: { oriType: idOriKem, oriValue: KEMRecipientInfo.encode(value, writing(options)) },
  };
}

export async function decapsulateKey(
  info: KEMRecipientInfo,
  key: OpenedKey,
  options: CryptoOptions,
): Promise<Bytes> {
  const { algorithm } = info.kem;
  const wrap = keyWrapOf(info.wrap, options);
  if (wrap.keyLength !== info.kekLength)
    throw invalidParameters(
      `kekLength is ${info.kekLength}, but the key wrap takes ${wrap.keyLength} bytes`,
    );
  let secret;
  if (isDecrypter(key)) {
    secret = await askDecrypter("decapsulate", () => key.decapsulate?.(info.kemct, info.kem));
  } else {
    const kem = findAlgorithm<Kem>("kem", algorithm, options);
    if (!kem) throw unsupported(`The KEM ${algorithms.kindOf(algorithm) ?? algorithm}`);
    if (!isDecoded(key) || key.privateKeyAlgorithm.algorithm !== algorithm)
      throw new CmsError("key-mismatch", `The message needs a key for ${kem.name}`);
    secret = await guarded("invalid-key", `The key is no ${kem.name} key`, () =>
      kem.decapsulate(key, info.kemct),
    );
  }
  return wrap.unwrap(await deriveKek(secret, info), info.encryptedKey);
}
