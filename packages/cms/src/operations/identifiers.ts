// How a message names a certificate.
import {
  Certificate,
  CertificateList,
  type CertificateSource,
  formatName,
  getExtension,
  type Many,
  nameKey,
  readCertificates,
  readCrls,
} from "@rfcwire/pkix";
import {
  type Bytes,
  type BytesLike,
  isAsn1Error,
  type Options,
  type Schema,
  toHex,
} from "@rfcwire/schema";
import { KeyAgreeRecipientIdentifier } from "../types/recipient-info.js";
import { SignerIdentifier } from "../types/signer-info.js";
import { invalidArgument } from "./errors.js";
import { hasMember, isBytesLike, listOf, reading } from "./values.js";

/** Which of the two ways names a certificate. Default `"issuerAndSerialNumber"`. */
export type IdentifierKind = SignerIdentifier["kind"];

export function certificatesFrom(
  sources: Many<CertificateSource> | undefined,
  options: Options,
): Certificate[] {
  return listOf(sources).flatMap((source) => {
    if (typeof source === "string" || isBytesLike(source))
      return readCertificates(source, reading(options));
    if (hasMember(source, "tbsCertificate")) return [source];
    throw invalidArgument("Expected a certificate, or its PEM or DER");
  });
}

/** A certificate, and those that came with it in a bundle. */
export function requireCertificates(
  source: Many<CertificateSource> | undefined,
  options: Options,
): Certificate[] {
  const certificates = certificatesFrom(source, options);
  if (certificates.length === 0) throw invalidArgument("A certificate is needed");
  return certificates;
}

export function crlsFrom(
  sources: Many<CertificateList | string | BytesLike> | undefined,
  options: Options,
): CertificateList[] {
  return listOf(sources).flatMap((source) =>
    hasMember(source, "tbsCertList") ? [source] : readCrls(source, reading(options)),
  );
}

export function distinct<T>(type: Schema<T>, values: readonly T[]): T[] {
  return [
    ...new Map(
      values.map((value) => [toHex(type.encode(value, { mode: "lenient" })), value]),
    ).values(),
  ];
}

function keyIdentifierOf(certificate: Certificate): Bytes | undefined {
  try {
    return getExtension(certificate, "subjectKeyIdentifier");
  } catch (error) {
    // One certificate's bad extension must not hide the others.
    if (isAsn1Error(error)) return undefined;
    throw error;
  }
}

export function identify(
  certificate: Certificate,
  kind: IdentifierKind = "issuerAndSerialNumber",
): SignerIdentifier {
  const { issuer, serialNumber } = certificate.tbsCertificate;
  if (kind === "issuerAndSerialNumber") return { kind, value: { issuer, serialNumber } };
  if (kind !== "subjectKeyIdentifier")
    throw invalidArgument(`There is no identifier named ${kind}`);
  const value = keyIdentifierOf(certificate);
  if (!value) throw invalidArgument("The certificate has no subjectKeyIdentifier extension");
  return { kind, value };
}

type AnyIdentifier = SignerIdentifier | KeyAgreeRecipientIdentifier;

function indexKey({ kind, value }: AnyIdentifier): string {
  if (kind === "issuerAndSerialNumber")
    return `${value.serialNumber.toString(16)} ${nameKey(value.issuer)}`;
  return toHex(kind === "rKeyId" ? value.subjectKeyIdentifier : value);
}

/** Looks up the certificates that an identifier may mean. */
export function indexCertificates(
  certificates: readonly Certificate[],
): (id: AnyIdentifier) => readonly Certificate[] {
  const index = new Map<string, Certificate[]>();
  const add = (key: string, certificate: Certificate) =>
    index.get(key)?.push(certificate) ?? index.set(key, [certificate]);
  for (const certificate of certificates) {
    add(indexKey(identify(certificate)), certificate);
    const keyIdentifier = keyIdentifierOf(certificate);
    if (keyIdentifier) add(toHex(keyIdentifier), certificate);
  }
  return (id) => index.get(indexKey(id)) ?? [];
}

export function describeIdentifier({ kind, value }: SignerIdentifier): string {
  if (kind === "subjectKeyIdentifier") return `key identifier ${toHex(value)}`;
  return `serial number ${value.serialNumber.toString(16)} of ${formatName(value.issuer)}`;
}
