// ECDH recipients. RFC 5753 §3.1, RFC 8418
import {
  dhSinglePassCofactorDHSha1kdfScheme,
  dhSinglePassCofactorDHSha224kdfScheme,
  dhSinglePassCofactorDHSha256kdfScheme,
  dhSinglePassCofactorDHSha384kdfScheme,
  dhSinglePassCofactorDHSha512kdfScheme,
  dhSinglePassStdDHHkdfSha256Scheme,
  dhSinglePassStdDHHkdfSha384Scheme,
  dhSinglePassStdDHHkdfSha512Scheme,
  dhSinglePassStdDHSha1kdfScheme,
  dhSinglePassStdDHSha224kdfScheme,
  dhSinglePassStdDHSha256kdfScheme,
  dhSinglePassStdDHSha384kdfScheme,
  dhSinglePassStdDHSha512kdfScheme,
  idEcPublicKey,
  idSha1,
  idSha224,
  idSha256,
  idSha384,
  idSha512,
  idX25519,
  idX448,
} from "@rfcwire/oid-registry";
import {
  AlgorithmIdentifier,
  Certificate,
  type CryptoOptions,
  importPrivateKey,
  importPublicKey,
  SubjectPublicKeyInfo,
} from "@rfcwire/pkix";
import { findAlgorithm } from "@rfcwire/pkix/crypto";
import type { Bytes } from "@rfcwire/schema";
import { KeyWrapAlgorithm } from "../../types/algorithms.js";
import { EccCmsSharedInfo } from "../../types/derivation-info.js";
import {
  KeyAgreeRecipientIdentifier,
  KeyAgreeRecipientInfo,
  RecipientInfo,
} from "../../types/recipient-info.js";
import { CmsError, guarded, invalidArgument, unsupported } from "../errors.js";
import { identify } from "../identifiers.js";
import { anyDigest, EMPTY, equalSecrets, parametersOf, STRICT_DER, uint32 } from "../values.js";
import type { CertificateRecipient } from "./encrypt.js";
import { aesWrapFor, hkdf, keyWrapOf, wrapKey, x963Kdf } from "./key-wrap.js";
import { askDecrypter, isDecoded, isDecrypter, type KeyAgreement, type OpenedKey } from "./keys.js";

/** The hash of each X9.63 scheme. The cofactor schemes are the same on curves of prime order. */
const X963_SCHEMES: ReadonlyMap<string, string> = new Map([
  [dhSinglePassStdDHSha1kdfScheme, idSha1],
  [dhSinglePassStdDHSha224kdfScheme, idSha224],
  [dhSinglePassStdDHSha256kdfScheme, idSha256],
  [dhSinglePassStdDHSha384kdfScheme, idSha384],
  [dhSinglePassStdDHSha512kdfScheme, idSha512],
  [dhSinglePassCofactorDHSha1kdfScheme, idSha1],
  [dhSinglePassCofactorDHSha224kdfScheme, idSha224],
  [dhSinglePassCofactorDHSha256kdfScheme, idSha256],
  [dhSinglePassCofactorDHSha384kdfScheme, idSha384],
  [dhSinglePassCofactorDHSha512kdfScheme, idSha512],
]);

const HKDF_SCHEMES: ReadonlyMap<string, string> = new Map([
  [dhSinglePassStdDHHkdfSha256Scheme, "SHA-256"],
  [dhSinglePassStdDHHkdfSha384Scheme, "SHA-384"],
  [dhSinglePassStdDHHkdfSha512Scheme, "SHA-512"],
]);

export const canAgree = (keyAlgorithm: string) =>
  keyAlgorithm === idEcPublicKey || keyAlgorithm === idX25519 || keyAlgorithm === idX448;

function webName({ algorithm: { algorithm } }: SubjectPublicKeyInfo): { name: string } {
  return { name: algorithm === idX25519 ? "X25519" : algorithm === idX448 ? "X448" : "ECDH" };
}

async function deriveSecret(privateKey: CryptoKey, publicKey: CryptoKey): Promise<Bytes> {
  const { name, namedCurve } = publicKey.algorithm as EcKeyAlgorithm;
  const bits = { X25519: 256, X448: 448, "P-256": 256, "P-384": 384, "P-521": 528 }[
    namedCurve ?? name
  ]!;
  return new Uint8Array(
    await crypto.subtle.deriveBits({ name, public: publicKey }, privateKey, bits),
  );
}

async function webOriginate(recipient: SubjectPublicKeyInfo) {
  const theirs = await importPublicKey(recipient, { algorithm: webName(recipient) });
  const ours = (await crypto.subtle.generateKey(theirs.algorithm, false, [
    "deriveBits",
  ])) as CryptoKeyPair;
  const publicKey = new Uint8Array(await crypto.subtle.exportKey("raw", ours.publicKey));
  return { secret: await deriveSecret(ours.privateKey, theirs), publicKey };
}

async function deriveKek(
  scheme: string,
  secret: Bytes,
  keyInfo: AlgorithmIdentifier,
  length: number,
  ukm: Bytes | undefined,
  options: CryptoOptions,
): Promise<Bytes> {
  // RFC 8418 §2
  if (equalSecrets(secret, new Uint8Array(secret.length)))
    throw new CmsError("invalid-key", "The agreed secret is zero");
  const info = EccCmsSharedInfo.encode({
    keyInfo,
    entityUInfo: ukm,
    suppPubInfo: uint32(length * 8),
  });
  const hash = HKDF_SCHEMES.get(scheme);
  return hash
    ? hkdf(hash, secret, ukm ?? EMPTY, info, length)
    : x963Kdf(anyDigest(X963_SCHEMES.get(scheme)!, options), secret, info, length);
}

export async function agreeKey(
  certificate: Certificate,
  contentKey: Bytes,
  { identifier, hash }: Omit<CertificateRecipient, "certificate">,
  options: CryptoOptions,
): Promise<RecipientInfo> {
  const recipient = certificate.tbsCertificate.subjectPublicKeyInfo;
  const { algorithm } = recipient.algorithm;
  const agreement = findAlgorithm<KeyAgreement>("key-agreement", algorithm, options);
  const { secret, publicKey } = await guarded(
    "invalid-key",
    "The recipient's key cannot be used for ECDH",
    () => (agreement ? agreement.originate(recipient) : webOriginate(recipient)),
  );
  if (secret.length < 28)
    throw new CmsError(
      "weak-algorithm",
      `A curve of ${secret.length * 8} bits is too weak to encrypt to`,
    );
  const digest = anyDigest(
    hash ?? (secret.length > 48 ? idSha512 : secret.length > 32 ? idSha384 : idSha256),
    options,
  );
  const scheme = [...X963_SCHEMES].find((each) => each[1] === digest.id)?.[0];
  if (!scheme) throw invalidArgument(`ECDH has no scheme with ${digest.name}`);
  const wrap = aesWrapFor(contentKey.length);
  const kek = await deriveKek(scheme, secret, wrap, contentKey.length, undefined, options);
  const id = identify(certificate, identifier);
  const rid: KeyAgreeRecipientIdentifier =
    id.kind === "issuerAndSerialNumber"
      ? id
      : { kind: "rKeyId", value: { subjectKeyIdentifier: id.value } };
  const value: KeyAgreeRecipientInfo = {
    version: 3,
    originator: {
      kind: "originatorKey",
      value: {
        algorithm: { algorithm },
        publicKey: { bytes: publicKey, bitLength: publicKey.length * 8 },
      },
    },
    keyEncryptionAlgorithm: {
      algorithm: scheme,
      parameters: KeyWrapAlgorithm.encode(wrap, STRICT_DER),
    },
    recipientEncryptedKeys: [{ rid, encryptedKey: await wrapKey(kek, contentKey) }],
  };
  return { kind: "kari", value };
}

async function sharedSecret(
  key: OpenedKey,
  originator: SubjectPublicKeyInfo,
  options: CryptoOptions,
): Promise<Bytes> {
  if (isDecrypter(key)) return askDecrypter("agree", () => key.agree?.(originator));
  const agreement = findAlgorithm<KeyAgreement>(
    "key-agreement",
    originator.algorithm.algorithm,
    options,
  );
  return guarded(
    "invalid-key",
    "The sender's key is not one that this key can agree with",
    async () => {
      if (agreement && isDecoded(key)) return agreement.agree(key, originator);
      const algorithm = webName(originator);
      return deriveSecret(
        await importPrivateKey(key, { algorithm }),
        await importPublicKey(originator, { algorithm }),
      );
    },
  );
}

export async function receiveAgreedKey(
  { originator, ukm, keyEncryptionAlgorithm }: KeyAgreeRecipientInfo,
  encryptedKey: Bytes,
  certificate: Certificate,
  key: OpenedKey,
  options: CryptoOptions,
): Promise<Bytes> {
  const scheme = keyEncryptionAlgorithm.algorithm;
  if (!X963_SCHEMES.has(scheme) && !HKDF_SCHEMES.has(scheme))
    throw unsupported(`The key agreement ${scheme}`);
  if (originator.kind !== "originatorKey")
    throw unsupported("Key agreement with a sender's static key");
  // The curve is always the recipient's own, whatever the sender says of it.
  const { algorithm } = certificate.tbsCertificate.subjectPublicKeyInfo;
  if (originator.value.algorithm.algorithm !== algorithm.algorithm)
    throw new CmsError("invalid-key", "The sender's key is of another kind than the recipient's");
  const named = parametersOf(keyEncryptionAlgorithm, KeyWrapAlgorithm, options);
  const wrap = keyWrapOf(named, options);
  const secret = await sharedSecret(
    key,
    { algorithm, subjectPublicKey: originator.value.publicKey },
    options,
  );
  const unwrapWith = async (keyInfo: AlgorithmIdentifier) =>
    wrap.unwrap(
      await deriveKek(scheme, secret, keyInfo, wrap.keyLength, ukm, options),
      encryptedKey,
    );
  // Senders differ on NULL parameters, and some do not derive with the form that they write.
  const other = {
    algorithm: named.algorithm,
    parameters: named.parameters ? undefined : Uint8Array.of(5, 0),
  };
  return unwrapWith(named).catch((error: unknown) => {
    if (options.mode === "strict") throw error;
    return unwrapWith(other);
  });
}
