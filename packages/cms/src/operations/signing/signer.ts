import {
  idContentType,
  idCountersignature,
  idDsa,
  idEcPublicKey,
  idEd25519,
  idEd448,
  idMessageDigest,
  idRSASSAPSS,
  idSha512,
  idShake256,
  idShake256Len,
  rsaEncryption,
} from "@rfcwire/oid-registry";
import {
  AlgorithmIdentifier,
  Certificate,
  type CertificateSource,
  createSigner,
  type CryptoOptions,
  type Many,
  type SigningKey,
  toTime,
} from "@rfcwire/pkix";
import { type DigestAlgorithm, digestAlgorithm, signatureDigest } from "@rfcwire/pkix/crypto";
import type { Bytes } from "@rfcwire/schema";
import { Attribute, SignedAttributes, SignerInfo } from "../../types/signer-info.js";
import { createAttribute } from "../attributes.js";
import { digestOf, OutputBits } from "../digests.js";
import { invalidArgument } from "../errors.js";
import { type IdentifierKind, identify, requireCertificates } from "../identifiers.js";
import { asBytes, reading, STRICT_DER } from "../values.js";
import { signingCertificateAttribute } from "./signing-certificate.js";

/** One signer. */
export interface SignerOptions {
  /** The signer's certificate. If it is a bundle, the others in it go into the message too. */
  readonly certificate: Many<CertificateSource>;
  /** Its private key, or a signer such as a KMS. */
  readonly key: SigningKey;
  /** For an encrypted key. */
  readonly password?: string | Uint8Array;
  /** Such as `"SHA-384"`. Default: the one that goes with the key. */
  readonly hash?: string;
  /** Sign with RSASSA-PSS. */
  readonly pss?: boolean;
  readonly identifier?: IdentifierKind;
  /** Default: now. `false` leaves the attribute out. */
  readonly signingTime?: Date | false;
  /** Bind the signature to the certificate's hash (RFC 5035), as CAdES and PAdES ask. */
  readonly signingCertificate?: boolean;
  /** `false` keeps the certificate out of the message. */
  readonly includeCertificate?: boolean;
  /** More attributes, made by `createAttribute`. */
  readonly signedAttributes?: readonly Attribute[];
  readonly unsignedAttributes?: readonly Attribute[];
}

export const SIGNER_OPTIONS = `certificate key password hash pss identifier signingTime
  signingCertificate includeCertificate signedAttributes unsignedAttributes`;

/** A signer whose key has been read, and which waits for the content's digest. */
export interface ReadySigner {
  readonly version: number;
  readonly digestAlgorithm: AlgorithmIdentifier;
  readonly digest: DigestAlgorithm;
  readonly certificates: readonly Certificate[];
  /** A countersignature has no `contentType`. */
  sign(contentType: string | undefined, messageDigest: Bytes): Promise<SignerInfo>;
}

/** Keys whose signatures take no hash of our choosing. Others are RSA, DSA and EC keys. */
function signsWholeMessages({ tbsCertificate }: Certificate): boolean {
  const hashed: string[] = [rsaEncryption, idRSASSAPSS, idDsa, idEcPublicKey];
  return !hashed.includes(tbsCertificate.subjectPublicKeyInfo.algorithm.algorithm);
}

/** RFC 8933 §3, RFC 8419 §3.1 and RFC 9882 §3.3 */
function chooseDigest(
  signature: AlgorithmIdentifier,
  hash: string | undefined,
  options: CryptoOptions,
): AlgorithmIdentifier {
  const asked = hash === undefined ? undefined : digestAlgorithm(hash, options).id;
  const edwards =
    signature.algorithm === idEd448
      ? idShake256
      : signature.algorithm === idEd25519
        ? idSha512
        : undefined;
  const fixed = signatureDigest(signature) ?? edwards;
  if (fixed && asked && asked !== fixed)
    throw invalidArgument(`This signer cannot be used with ${hash}`);
  if (signature.algorithm === idEd448)
    return { algorithm: idShake256Len, parameters: OutputBits.encode(512) };
  return { algorithm: fixed ?? asked ?? idSha512 };
}

export async function prepareSigner(
  given: SignerOptions,
  options: CryptoOptions,
): Promise<ReadySigner> {
  const certificates = requireCertificates(given?.certificate, options);
  const [certificate] = certificates;
  const { key, password, hash, pss, signingTime = new Date(), unsignedAttributes = [] } = given;
  if (!key) throw invalidArgument("A key is needed");
  const signer = await createSigner(key, {
    ...reading(options),
    algorithms: options.algorithms,
    password,
    pss,
    hash: signsWholeMessages(certificate) ? undefined : hash,
    publicKey: certificate,
  });
  const signatureAlgorithm = signer.algorithm;
  const digestAlgorithm = chooseDigest(signatureAlgorithm, hash, options);
  const sid = identify(certificate, given.identifier);
  const version = sid.kind === "issuerAndSerialNumber" ? 1 : 3;

  const attributes = [
    createAttribute("algorithmProtection", { digestAlgorithm, signatureAlgorithm }),
    ...(given.signedAttributes ?? []),
  ];
  if (signingTime !== false) attributes.push(createAttribute("signingTime", toTime(signingTime)));
  if (given.signingCertificate)
    attributes.push(await signingCertificateAttribute(certificate, options));
  const types = [
    idContentType,
    idMessageDigest,
    idCountersignature,
    ...attributes.map(({ attrType }) => attrType),
  ];
  const repeated = types.find((type, index) => types.indexOf(type) < index);
  if (repeated)
    throw invalidArgument(`The attribute ${repeated} cannot be added to signedAttributes`);

  return {
    version,
    digestAlgorithm,
    digest: digestOf(digestAlgorithm, options),
    certificates: given.includeCertificate === false ? [] : certificates,
    async sign(contentType, messageDigest) {
      const all = [...attributes, createAttribute("messageDigest", messageDigest)];
      if (contentType) all.push(createAttribute("contentType", contentType));
      const sorted = SignedAttributes.encode(all, STRICT_DER);
      return {
        version,
        sid,
        digestAlgorithm,
        signedAttrs: SignedAttributes.decode(sorted),
        signatureAlgorithm,
        signature: asBytes(await signer.sign(sorted)),
        ...(unsignedAttributes.length > 0 && { unsignedAttrs: unsignedAttributes }),
      };
    },
  };
}
