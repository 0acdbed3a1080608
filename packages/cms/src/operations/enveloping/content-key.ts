// Finding the recipient that the caller is, and getting the content key through it.
import { idEcPublicKey, idOriKem, rc2Cbc } from "@rfcwire/oid-registry";
import {
  Certificate,
  type CertificateSource,
  type CryptoOptions,
  type Many,
  type PrivateKeySource,
  publicKeyOf,
  subjectOf,
} from "@rfcwire/pkix";
import { type Bytes, type BytesLike, equalBytes } from "@rfcwire/schema";
import {
  KEMRecipientInfo,
  KeyAgreeRecipientInfo,
  RecipientInfos,
} from "../../types/recipient-info.js";
import { createBudget } from "../budget.js";
import { CmsError, decryptionFailed, invalidArgument } from "../errors.js";
import { indexCertificates, requireCertificates } from "../identifiers.js";
import { asBytes, hasMember, reading } from "../values.js";
import type { ContentCipher } from "./ciphers.js";
import { decapsulateKey } from "./kem.js";
import { receiveAgreedKey } from "./key-agreement.js";
import { receiveKey } from "./key-transport.js";
import { keyWrapOf } from "./key-wrap.js";
import { type Decrypter, isDecoded, type OpenedKey, openKey } from "./keys.js";
import { unwrapWithPassword } from "./password.js";

/** What opens a message: one of these. */
export type Credentials =
  | {
      /** The recipient's certificate, or a bundle that has it. */
      readonly certificate: Many<CertificateSource>;
      readonly key: PrivateKeySource | Decrypter;
      /** For an encrypted `key`. */
      readonly password?: string | Uint8Array;
    }
  | { readonly password: string | Uint8Array }
  | {
      readonly kek: BytesLike;
      /** Default: every KEK recipient is tried. */ readonly keyId?: BytesLike;
    }
  | {
      /** The key of the content itself, as an EncryptedData needs. */ readonly contentKey: BytesLike;
    };

type Attempt = () => Promise<Bytes>;
type KeyCredentials = Extract<Credentials, { key: unknown }>;

/** Of the certificates, those that may be the key's. */
export async function certificatesOf(
  key: OpenedKey,
  certificates: Certificate[],
  options: CryptoOptions,
): Promise<Certificate[]> {
  // Where the public key cannot be worked out, a wrong key shows when it fails to decrypt.
  const own = isDecoded(key) ? await publicKeyOf(key, options).catch(() => undefined) : undefined;
  if (!own) return certificates;
  const ours = own.subjectPublicKey.bytes;
  const fitting = certificates.filter(({ tbsCertificate }) => {
    const {
      algorithm,
      subjectPublicKey: { bytes },
    } = tbsCertificate.subjectPublicKeyInfo;
    if (algorithm.algorithm !== idEcPublicKey) return equalBytes(bytes, ours);
    // Either point may be compressed, so only x is compared.
    const end = Math.min(bytes.length, ours.length);
    return equalBytes(bytes.subarray(1, end), ours.subarray(1, end));
  });
  if (fitting.length === 0)
    throw new CmsError("key-mismatch", "The private key does not belong to the certificate");
  return fitting;
}

/** Only the first match is used, so that one message costs, and shows, one private-key operation. */
async function byKey(
  recipients: RecipientInfos,
  keyLength: number,
  options: KeyCredentials & CryptoOptions,
): Promise<Attempt> {
  const given = requireCertificates(options.certificate, options);
  const key = await openKey(options.key, options);
  const certificates = await certificatesOf(key, given, options);
  const find = indexCertificates(certificates);
  for (const { kind, value } of recipients) {
    if (kind === "ktri" && find(value.rid).length > 0)
      return () => receiveKey(value, key, keyLength, options);
    for (const { rid, encryptedKey } of kind === "kari" ? value.recipientEncryptedKeys : []) {
      const [certificate] = find(rid);
      if (certificate)
        return () =>
          receiveAgreedKey(value as KeyAgreeRecipientInfo, encryptedKey, certificate, key, options);
    }
    if (kind === "ori" && value.oriType === idOriKem) {
      const info = KEMRecipientInfo.decode(value.oriValue, reading(options));
      if (find(info.rid).length > 0) return () => decapsulateKey(info, key, options);
    }
  }
  throw new CmsError(
    "recipient-not-found",
    `The message is not encrypted for ${subjectOf(certificates[0])}`,
  );
}

async function attempts(
  recipients: RecipientInfos,
  keyLength: number,
  options: Credentials & CryptoOptions,
): Promise<Attempt[]> {
  if (hasMember(options, "key") || hasMember(options, "certificate")) {
    if (!hasMember(options, "key")) throw invalidArgument("A key is needed beside the certificate");
    return [await byKey(recipients, keyLength, options as KeyCredentials)];
  }
  if (hasMember(options, "kek")) {
    const { kek, keyId } = options as Extract<Credentials, { kek: unknown }>;
    return recipients.flatMap(({ kind, value }) =>
      kind === "kekri" && (!keyId || equalBytes(asBytes(keyId), value.kekid.keyIdentifier))
        ? [
            async () =>
              keyWrapOf(value.keyEncryptionAlgorithm, options).unwrap(
                asBytes(kek),
                value.encryptedKey,
              ),
          ]
        : [],
    );
  }
  if (!hasMember(options, "password"))
    throw invalidArgument("A certificate and key, a password, a kek or a contentKey is needed");
  const spend = createBudget(1, options);
  return recipients.flatMap(({ kind, value }) =>
    kind === "pwri"
      ? [() => unwrapWithPassword(value, options.password as string, spend, options)]
      : [],
  );
}

export async function findContentKey(
  recipients: RecipientInfos | undefined,
  { name, keyLength, identifier }: ContentCipher,
  options: Credentials & CryptoOptions,
): Promise<Bytes> {
  const fits = (key: Bytes) =>
    identifier.algorithm === rc2Cbc ? key.length > 0 : key.length === keyLength;
  if (hasMember(options, "contentKey")) {
    const key = asBytes(options.contentKey as BytesLike);
    if (!fits(key))
      throw new CmsError(
        "invalid-key",
        `A key for ${name} has ${keyLength} bytes, not ${key.length}`,
      );
    return key;
  }
  if (!recipients)
    throw new CmsError(
      "recipient-not-found",
      "An EncryptedData has no recipients: it needs its contentKey",
    );
  let fault: unknown;
  for (const attempt of await attempts(recipients, keyLength, options)) {
    try {
      const key = await attempt();
      if (fits(key)) return key;
      fault ??= decryptionFailed();
    } catch (error) {
      if ((error as CmsError).code === "limit-exceeded") throw error;
      fault ??= error;
    }
  }
  throw (
    fault ??
    new CmsError(
      "recipient-not-found",
      `The message has no recipient for ${hasMember(options, "kek") ? "this key" : "a password"}`,
    )
  );
}
