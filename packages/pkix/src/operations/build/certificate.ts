import {
  dhpublicnumber,
  idAdCaIssuers,
  idAdOcsp,
  idAlgMlKem1024,
  idAlgMlKem512,
  idAlgMlKem768,
  idRSAESOAEP,
  idX25519,
  idX448,
} from "@rfcwire/oid-registry";
import type { BytesLike } from "@rfcwire/schema";
import { subjectOf } from "../../reading/certificate.js";
import { getExtension } from "../../reading/extensions.js";
import { readCertificationRequests } from "../../reading/files.js";
import { equalNames } from "../../reading/name-match.js";
import type { SubjectPublicKeyInfo } from "../../types/algorithm.js";
import { Certificate, TBSCertificate } from "../../types/certificate.js";
import type { Name } from "../../types/name.js";
import type { CertificationRequest } from "../../types/request.js";
import { toTime } from "../../types/time.js";
import { randomBytes, toBigInt } from "../bytes.js";
import { familyOf, isPureAlgorithm } from "../crypto/schemes.js";
import {
  createSigner,
  isExternal,
  type SigningKey,
  type SigningOptions,
} from "../crypto/signer.js";
import { checkKeySize, isSignedBy } from "../crypto/verify.js";
import { invalidArgument, PkixError } from "../errors.js";
import { type PublicKeySource, readOwnKey } from "../keys/public-key.js";
import type { KeyUsageName } from "../purposes.js";
import { checkOptions, decoding, isEncoded, listOf } from "../sources.js";
import {
  authorityKeyIdentifierOf,
  createExtension,
  keyIdentifier,
  mergeExtensions,
  subjectExtensions,
  type SubjectOptions,
} from "./extensions.js";
import { type NameConstraintsSource, toName, toNameConstraints, toUri } from "./names.js";
import {
  allowsUsage,
  finished,
  type Issuer,
  openIssuer,
  period,
  signatureOver,
  SIGNING_OPTIONS,
  toCounter,
} from "./signing.js";

export interface CertificateOptions extends SubjectOptions, SigningOptions {
  /** Such as `"CN=example.com,O=Example"` (RFC 4514). It may be left out beside `subjectAltNames`. */
  readonly subject?: string | Name;
  /** The subject's key. Its public half is enough, unless the certificate is self-signed. */
  readonly key?: SigningKey | PublicKeySource;
  /**
   * A request, in place of `key`. Its signature is checked. It also gives the subject and the
   * alternative names, unless those are set here; nothing else that it asks for is copied.
   */
  readonly request?: CertificationRequest | string | BytesLike;
  /** Who signs. Left out, the certificate is self-signed. */
  readonly issuer?: Issuer;
  /** Makes a CA. `pathLength` is how many further CAs may stand below it. */
  readonly ca?: boolean | { readonly pathLength?: number };
  /** Default 365, or 3650 for a CA. */
  readonly days?: number;
  /** Default: now. */
  readonly notBefore?: Date;
  /** In place of `days`. */
  readonly notAfter?: Date;
  /** Default: 158 random bits. */
  readonly serialNumber?: bigint | number;
  /** The OIDs of certificate policies. */
  readonly policies?: readonly string[];
  /** The names that a CA may and may not certify. */
  readonly nameConstraints?: NameConstraintsSource;
  /** Where the CRL for this certificate is. */
  readonly crlUrls?: readonly string[];
  /** Where its OCSP responder is. */
  readonly ocspUrls?: readonly string[];
  /** Where its issuer's certificate is. */
  readonly issuerUrls?: readonly string[];
}

const OPTIONS = `subject key request issuer ca days notBefore notAfter serialNumber subjectAltNames
  keyUsage extendedKeyUsage policies nameConstraints crlUrls ocspUrls issuerUrls extensions
  ${SIGNING_OPTIONS}`;

function randomSerial(): bigint {
  const bytes = randomBytes(20);
  bytes[0] = (bytes[0] & 0x3f) | 0x40;
  return toBigInt(bytes);
}

/** RFC 3279 §2.3, RFC 5480 §3, RFC 8410 §5, RFC 9881 §5, RFC 9935 §5 */
function usualKeyUsage({ algorithm: key }: SubjectPublicKeyInfo, isCa: boolean): KeyUsageName[] {
  const family = familyOf(key);
  if (family || isPureAlgorithm(key.algorithm)) {
    if (isCa) return ["digitalSignature", "keyCertSign", "cRLSign"];
    if (family === "rsa" || family === "sm2") return ["digitalSignature", "keyEncipherment"];
    return family === "ecdsa" ? ["digitalSignature", "keyAgreement"] : ["digitalSignature"];
  }
  const is = (...ids: string[]) => ids.includes(key.algorithm);
  const agrees = is(idX25519, idX448, dhpublicnumber);
  if (!agrees && !is(idAlgMlKem512, idAlgMlKem768, idAlgMlKem1024, idRSAESOAEP)) {
    return isCa ? ["keyCertSign", "cRLSign"] : [];
  }
  if (isCa) throw new PkixError("invalid-key", "A CA needs a key that can sign");
  return [agrees ? "keyAgreement" : "keyEncipherment"];
}

async function checkedRequest({ request, ...options }: CertificateOptions) {
  if (request === undefined) return undefined;
  if (options.key !== undefined || !options.issuer) {
    throw invalidArgument("A request takes the place of key, and needs an issuer");
  }
  const [value] = isEncoded(request)
    ? readCertificationRequests(request, decoding(options))
    : [request];
  if (await isSignedBy(value, value, options)) return value;
  throw new PkixError("bad-signature", "The request is not signed by its own key");
}

function checkIssuer(issuer: Certificate, subject: Name, isCa: boolean): void {
  const constraints = getExtension(issuer, "basicConstraints");
  const name = subjectOf(issuer);
  if (issuer.tbsCertificate.version === 2 && !constraints?.cA) {
    throw new PkixError("not-a-ca", `The issuer ${name} is not a CA`);
  }
  if (!allowsUsage(issuer, "keyCertSign")) {
    throw new PkixError("key-usage", `The key usage of the issuer ${name} lacks keyCertSign`);
  }
  const isRollover = equalNames(subject, issuer.tbsCertificate.subject);
  if (isCa && constraints?.pathLenConstraint === 0n && !isRollover) {
    throw new PkixError("path-length", `The issuer ${name} may have no CA below it`);
  }
}

async function keysOf(key: SigningKey | PublicKeySource | undefined, options: CertificateOptions) {
  if (key === undefined) throw invalidArgument("The subject's key, or a request, is needed");
  if (!options.issuer) {
    const signer = await createSigner(key as SigningKey, options);
    return { signer, issuer: undefined, publicKey: publicKeyOfSigner(signer) };
  }
  const { certificate, signer } = await openIssuer(options.issuer, options);
  const source = isExternal(key) ? publicKeyOfSigner(key) : key;
  return { signer, issuer: certificate, publicKey: await readOwnKey(source, options) };
}

export function publicKeyOfSigner<Key>({ publicKey }: { readonly publicKey?: Key }): Key {
  if (publicKey) return publicKey;
  throw invalidArgument("The key's public half is unknown: give a key pair, or set publicKey");
}

function locationExtensions({ crlUrls, ocspUrls, issuerUrls }: CertificateOptions) {
  const access = (accessMethod: string, urls: readonly string[] | undefined) =>
    listOf(urls).map((url) => ({ accessMethod, accessLocation: toUri(url) }));
  const descriptions = [...access(idAdOcsp, ocspUrls), ...access(idAdCaIssuers, issuerUrls)];
  const value = listOf(crlUrls).map(toUri);
  return [
    value.length > 0 &&
      createExtension("cRLDistributionPoints", [
        { distributionPoint: { kind: "fullName", value } },
      ]),
    descriptions.length > 0 && createExtension("authorityInfoAccess", descriptions),
  ];
}

/**
 * Builds and signs a certificate by the profile of RFC 5280.
 *
 * ```ts
 * const ca = await createCertificate({ subject: "CN=Example CA", key: caKey, ca: true });
 * const leaf = await createCertificate({
 *   subject: "CN=example.com",
 *   subjectAltNames: ["example.com"],
 *   key: leafKey,
 *   issuer: { certificate: ca, key: caKey },
 * });
 * ```
 * @throws PkixError `key-mismatch` if the issuer's key is not its certificate's, among others
 */
export async function createCertificate(options: CertificateOptions): Promise<Certificate> {
  checkOptions(options, OPTIONS);
  const { ca, nameConstraints } = options;
  const isCa = Boolean(ca);
  if (typeof ca === "object") checkOptions(ca, "pathLength");
  if (nameConstraints && !isCa) throw invalidArgument("Only a CA has name constraints");
  if (!isCa && options.keyUsage?.includes("keyCertSign")) {
    throw invalidArgument("Only a CA has the key usage keyCertSign");
  }
  const request = await checkedRequest(options);
  const subject = toName(options.subject ?? request?.certificationRequestInfo.subject ?? "");
  if (subject.value.length === 0 && (isCa || !options.issuer)) {
    throw invalidArgument("A CA or a self-signed certificate needs a subject");
  }
  const [notBefore, notAfter] = period(
    ["notBefore", options.notBefore],
    ["notAfter", options.notAfter],
    options.days,
    isCa ? 3650 : 365,
  );
  const { signer, issuer, publicKey } = await keysOf(request ?? options.key, options);
  checkKeySize(publicKey, options);
  if (issuer) checkIssuer(issuer, subject, isCa);
  const given = listOf(options.extensions);
  const keyId = getExtension(given, "subjectKeyIdentifier") ?? (await keyIdentifier(publicKey));
  const policies = listOf(options.policies).map((policyIdentifier) => ({ policyIdentifier }));
  const pathLenConstraint = typeof ca === "object" ? ca.pathLength : undefined;
  const own = [
    createExtension("basicConstraints", { cA: isCa, pathLenConstraint }),
    ...subjectExtensions(subject, {
      ...options,
      keyUsage: options.keyUsage ?? usualKeyUsage(publicKey, isCa),
      subjectAltNames:
        options.subjectAltNames ?? (request && getExtension(request, "subjectAltName")),
    }),
    createExtension("subjectKeyIdentifier", keyId),
    issuer
      ? await authorityKeyIdentifierOf(issuer)
      : createExtension("authorityKeyIdentifier", { keyIdentifier: keyId }),
    policies.length > 0 && createExtension("certificatePolicies", policies),
    nameConstraints && createExtension("nameConstraints", toNameConstraints(nameConstraints)),
    ...locationExtensions(options),
  ];
  const tbsCertificate: TBSCertificate = {
    version: 2,
    serialNumber: toCounter("serialNumber", options.serialNumber ?? randomSerial(), 1n),
    signature: signer.algorithm,
    issuer: issuer?.tbsCertificate.subject ?? subject,
    validity: { notBefore: toTime(notBefore), notAfter: toTime(notAfter) },
    subject,
    subjectPublicKeyInfo: publicKey,
    extensions: mergeExtensions(own, given),
  };
  const signature = await signatureOver(signer, TBSCertificate, tbsCertificate);
  return finished(Certificate, { tbsCertificate, ...signature }, options);
}
