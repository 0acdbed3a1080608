// The rules of RFC 5755 §4 that span the fields of an attribute certificate.
import type { Options, Report } from "@rfcwire/schema";
import { attributeIssuer, emptyValue, signatureMismatch, unknownVersion } from "../rules.js";
import type {
  AttributeCertificate,
  AttributeCertificateInfo,
} from "../types/attribute-certificate.js";
import type { AttCertIssuer } from "../types/holder.js";
import { citing } from "./helpers.js";
import { checkCriticality, sameAlgorithm } from "./signed.js";

function isOneDirectoryName({ kind, value }: AttCertIssuer): boolean {
  if (kind !== "v2Form" || value.baseCertificateID || value.objectDigestInfo) return false;
  const [name, another] = value.issuerName ?? [];
  return !another && name?.kind === "directoryName" && name.value.value.length > 0;
}

export function checkAttributeCertificateInfo(
  info: AttributeCertificateInfo,
  report: Report,
  options: Options,
): void {
  if (info.version !== 1) report(citing(unknownVersion, "RFC 5755 §4.2.1"), ["version"]);
  if (!isOneDirectoryName(info.issuer)) report(attributeIssuer, ["issuer"]);
  if (info.attributes.length === 0) report(citing(emptyValue, "RFC 5755 §4.2.7"), ["attributes"]);
  checkCriticality(info.extensions, ["extensions"], report, options);
}

export function checkAttributeCertificate(
  { acinfo, signatureAlgorithm }: AttributeCertificate,
  report: Report,
): void {
  if (!sameAlgorithm(signatureAlgorithm, acinfo.signature))
    report(citing(signatureMismatch, "RFC 5755 §4.2.4"), ["signatureAlgorithm"]);
}
