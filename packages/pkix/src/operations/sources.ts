import { type BytesLike, encodePem, type Options, type Schema } from "@rfcwire/schema";
import { readCertificates } from "../reading/files.js";
import { SubjectPublicKeyInfo } from "../types/algorithm.js";
import { Certificate } from "../types/certificate.js";
import { CertificateList } from "../types/crl.js";
import { EncryptedPrivateKeyInfo, OneAsymmetricKey } from "../types/private-key.js";
import { CertificationRequest } from "../types/request.js";
import { isBytesLike } from "./bytes.js";
import { invalidArgument } from "./errors.js";

/** One value, or a list of them. */
export type Many<T> = T | readonly T[];

/** A certificate, or PEM or DER. Where one certificate is meant, a bundle gives its first. */
export type CertificateSource = Certificate | string | BytesLike;

export function listOf<T>(many: Many<T> | undefined): readonly T[] {
  return many === undefined ? [] : Array.isArray(many) ? many : [many as T];
}

export function isEncoded(source: unknown): source is string | BytesLike {
  return typeof source === "string" || isBytesLike(source);
}

export function hasMember<Key extends string>(
  value: unknown,
  key: Key,
): value is Record<Key, unknown> {
  return typeof value === "object" && value !== null && key in value;
}

/** The options that decoding takes, without those that only look like them. */
export function decoding({ mode, limits, tables }: Options = {}): Options {
  return { mode, limits, tables };
}

export function toCertificates(
  sources: Many<CertificateSource> | undefined,
  options?: Options,
): Certificate[] {
  return listOf(sources).flatMap((source) => {
    if (isEncoded(source)) return readCertificates(source, decoding(options));
    if (hasMember(source, "tbsCertificate")) return [source];
    throw invalidArgument("Expected a certificate, or its PEM or DER");
  });
}

export function toCertificate(source: CertificateSource, options?: Options): Certificate {
  const [first] = toCertificates(source, options);
  if (!first) throw invalidArgument("A certificate is needed");
  return first;
}

export function checkDate(name: string, date: Date): Date {
  if (Number.isNaN(date?.getTime?.() ?? NaN)) throw invalidArgument(`${name} is not a valid Date`);
  return date;
}

/** A certificate, CRL, request or key as PEM, under its label from RFC 7468. */
export function toPem(
  value:
    | Certificate
    | CertificateList
    | CertificationRequest
    | SubjectPublicKeyInfo
    | OneAsymmetricKey
    | EncryptedPrivateKeyInfo,
): string {
  const kinds: [string, string, Schema][] = [
    ["tbsCertificate", "CERTIFICATE", Certificate],
    ["tbsCertList", "X509 CRL", CertificateList],
    ["certificationRequestInfo", "CERTIFICATE REQUEST", CertificationRequest],
    ["subjectPublicKey", "PUBLIC KEY", SubjectPublicKeyInfo],
    ["privateKeyAlgorithm", "PRIVATE KEY", OneAsymmetricKey],
    ["encryptedData", "ENCRYPTED PRIVATE KEY", EncryptedPrivateKeyInfo],
  ];
  for (const [member, label, schema] of kinds) {
    if (hasMember(value, member)) return encodePem(label, schema.encode(value));
  }
  throw invalidArgument("toPem takes a certificate, a CRL, a request or a decoded key");
}

/** Refuses options that do not exist: a misspelt one would otherwise drop a check in silence. */
export function checkOptions(options: object, known: string): void {
  if (typeof options !== "object" || options === null) throw invalidArgument("Expected options");
  const names = `${known} algorithms mode rules limits tables`.split(/\s+/);
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && !names.includes(name)) {
      throw invalidArgument(`There is no option ${name}; there are ${names.join(", ")}`);
    }
  }
}

export function append<K, V>(groups: Map<K, V[]>, key: K, value: V): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}
