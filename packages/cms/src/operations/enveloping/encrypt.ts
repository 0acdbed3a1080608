import {
  idContentType,
  idCtAuthEnvelopedData,
  idData,
  idEnvelopedData,
  rsaEncryption,
} from "@rfcwire/oid-registry";
import type { CertificateSource, CryptoOptions, Many } from "@rfcwire/pkix";
import type { Bytes, BytesLike } from "@rfcwire/schema";
import {
  AuthEnvelopedData,
  EncryptedContentInfo,
  EnvelopedData,
} from "../../types/enveloped-data.js";
import { RecipientInfo } from "../../types/recipient-info.js";
import { Attribute, AuthAttributes } from "../../types/signer-info.js";
import { envelopedDataVersion } from "../../types/versions.js";
import { attributeValues, createAttribute } from "../attributes.js";
import { invalidArgument, operation } from "../errors.js";
import { type IdentifierKind, requireCertificates } from "../identifiers.js";
import { encodeMembers } from "../members.js";
import { type Layer, writeMessage } from "../message.js";
import { CONTEXT_0, SEQUENCE } from "../reader.js";
import { type Content, gather, memorySource, type Source } from "../sources.js";
import {
  asBytes,
  checkOptions,
  EMPTY,
  hasMember,
  listOf,
  randomBytes,
  STRICT_DER,
} from "../values.js";
import { chooseCipher, type CipherName, ciphertextLength, startEncrypting } from "./ciphers.js";
import { encapsulateKey } from "./kem.js";
import { agreeKey, canAgree } from "./key-agreement.js";
import { transportKey } from "./key-transport.js";
import { aesWrapFor, wrapKey } from "./key-wrap.js";
import { wrapWithPassword } from "./password.js";

/** A recipient with an RSA, EC, X25519, X448 or ML-KEM certificate. */
export interface CertificateRecipient {
  /** Of a bundle, the first. It is not validated: use `verifyCertificate` for that. */
  readonly certificate: CertificateSource;
  readonly identifier?: IdentifierKind;
  /** Default `"oaep"`. `"pkcs1"` is v1.5, for old software, and needs `/node`. */
  readonly rsaPadding?: "oaep" | "pkcs1";
  /** The hash of OAEP, or of ECDH's key derivation. Default: SHA-256, or more for a larger curve. */
  readonly hash?: string;
}

/** Anyone who knows a password. */
export interface PasswordRecipient {
  readonly password: string | Uint8Array;
  /** Of PBKDF2. Default 600,000. */
  readonly iterations?: number;
}

/** Anyone who holds a key that was shared beforehand. */
export interface KekRecipient {
  /** An AES key. */
  readonly kek: BytesLike;
  /** Tells the recipient which key it is. */
  readonly keyId: BytesLike;
}

export type Recipient = CertificateSource | CertificateRecipient | PasswordRecipient | KekRecipient;

export interface EncryptOptions extends CryptoOptions {
  readonly recipients: Many<Recipient>;
  /** Default `"AES-256-GCM"`. CBC is for old software: it does not show a change to the message. */
  readonly cipher?: CipherName;
  /** An OID. Default: id-data. */
  readonly contentType?: string;
  /** Sent in the clear, and covered by the tag. GCM only. */
  readonly authenticatedAttributes?: readonly Attribute[];
}

async function recipientInfo(
  recipient: Recipient,
  contentKey: Bytes,
  options: CryptoOptions,
): Promise<RecipientInfo> {
  if (hasMember(recipient, "password")) {
    checkOptions(recipient, "password iterations");
    return wrapWithPassword(recipient as PasswordRecipient, contentKey, options);
  }
  if (hasMember(recipient, "kek")) {
    checkOptions(recipient, "kek keyId");
    const { kek, keyId } = recipient as KekRecipient;
    const keyEncryptionAlgorithm = aesWrapFor(asBytes(kek).length);
    const encryptedKey = await wrapKey(asBytes(kek), contentKey);
    return {
      kind: "kekri",
      value: {
        version: 4,
        kekid: { keyIdentifier: asBytes(keyId) },
        keyEncryptionAlgorithm,
        encryptedKey,
      },
    };
  }
  const given = (
    hasMember(recipient, "certificate") ? recipient : { certificate: recipient }
  ) as CertificateRecipient;
  checkOptions(given, "certificate identifier rsaPadding hash");
  const [certificate] = requireCertificates(given.certificate, options);
  const { algorithm } = certificate.tbsCertificate.subjectPublicKeyInfo.algorithm;
  if (algorithm === rsaEncryption) return transportKey(certificate, contentKey, given, options);
  if (canAgree(algorithm)) return agreeKey(certificate, contentKey, given, options);
  return encapsulateKey(certificate, contentKey, given.identifier, options);
}

/** RFC 5083 §2.1 */
function authenticatedAttributes({
  contentType = idData,
  authenticatedAttributes: given = [],
}: EncryptOptions): AuthAttributes | undefined {
  if (given.length === 0 && contentType === idData) return undefined;
  if (attributeValues(given, idContentType).length > 0)
    throw invalidArgument("Give the content type as contentType, not as an attribute");
  return [createAttribute("contentType", contentType), ...given];
}

/** An encrypted message, piece by piece. It is DER if the content's size is known. */
export async function* encryptChunks(
  content: Source,
  options: EncryptOptions,
): AsyncGenerator<Bytes> {
  checkOptions(options, "recipients cipher contentType authenticatedAttributes");
  const recipients = listOf(options.recipients);
  if (recipients.length === 0) throw invalidArgument("A recipient is needed");
  const cipher = chooseCipher(options.cipher ?? "AES-256-GCM", options);
  const authenticated = cipher.tagLength > 0;
  if (!authenticated && options.authenticatedAttributes?.length)
    throw invalidArgument("Authenticated attributes need a GCM cipher");
  const contentKey = randomBytes(cipher.keyLength);
  const recipientInfos: RecipientInfo[] = [];
  for (const recipient of recipients)
    recipientInfos.push(await recipientInfo(recipient, contentKey, options));

  const authAttrs = authenticated ? authenticatedAttributes(options) : undefined;
  const encrypting = startEncrypting(
    cipher,
    contentKey,
    authAttrs ? AuthAttributes.encode(authAttrs, STRICT_DER) : EMPTY,
    options,
  );
  let mac = new Uint8Array(cipher.tagLength);
  async function* ciphertext() {
    for await (const chunk of content.read()) yield encrypting.update(chunk);
    const { last, tag } = await encrypting.final();
    mac = tag;
    yield last;
  }

  const after = () =>
    authenticated ? encodeMembers(AuthEnvelopedData, { authAttrs, mac }, options) : EMPTY;
  const version = authenticated ? 0 : envelopedDataVersion({ recipientInfos });
  const described = {
    contentType: options.contentType ?? idData,
    contentEncryptionAlgorithm: cipher.identifier,
  };
  const layers: Layer[] = [
    {
      tag: SEQUENCE,
      before: encodeMembers(EnvelopedData, { version, recipientInfos }, options),
      after,
      afterLength: after().length,
    },
    { tag: SEQUENCE, before: encodeMembers(EncryptedContentInfo, described, options) },
  ];
  const length = content.size === undefined ? undefined : ciphertextLength(cipher, content.size);
  yield* writeMessage(authenticated ? idCtAuthEnvelopedData : idEnvelopedData, layers, {
    tag: CONTEXT_0,
    length,
    chunks: ciphertext(),
  });
}

/**
 * Encrypts content for its recipients, and gives the message in DER.
 * @throws CmsError
 */
export function encrypt(content: Content, options: EncryptOptions): Promise<Bytes> {
  return operation(() => gather(encryptChunks(memorySource(content), options)));
}
