// The rules of RFC 5280 §4 that span the fields of a certificate.
import {
  idCeAuthorityKeyIdentifier,
  idCeBasicConstraints,
  idCeKeyUsage,
  idCeNameConstraints,
  idCeSubjectAltName,
  idCeSubjectKeyIdentifier,
} from "@rfcwire/oid-registry";
import { equalBytes, type Options, type Report, type Schema } from "@rfcwire/schema";
import { criticality, notCa } from "../deviations.js";
import {
  emptyIssuer,
  emptySubject,
  signatureMismatch,
  subtreeDistance,
  uniqueIdentifier,
  unknownVersion,
  versionTooLow,
} from "../rules.js";
import type { Certificate, TBSCertificate } from "../types/certificate.js";
import {
  AuthorityKeyIdentifier,
  BasicConstraints,
  KeyUsage,
  SubjectKeyIdentifier,
} from "../types/key-extensions.js";
import type { Name } from "../types/name.js";
import { citing } from "./helpers.js";
import { checkCriticality, reportMissing, sameAlgorithm } from "./signed.js";

// Bits 5 and 6 of a KeyUsage, in its first octet.
const KEY_CERT_SIGN = 0x04;
const CRL_SIGN = 0x02;

function checkExtensions(tbs: TBSCertificate, report: Report, options: Options): void {
  const { extensions = [], issuer, subject } = tbs;
  const indexOf = (id: string) => extensions.findIndex(({ extnID }) => extnID === id);
  // An extension that cannot be read has a finding of its own, and nothing is inferred from it.
  let unreadable = false;
  const read = <T>(type: Schema<T>, index: number): T | undefined => {
    if (index < 0) return undefined;
    const { value } = type.validate(extensions[index].extnValue, options);
    unreadable ||= value === undefined;
    return value;
  };
  const constraintsAt = indexOf(idCeBasicConstraints);
  const usageAt = indexOf(idCeKeyUsage);
  const constraints = read(BasicConstraints, constraintsAt);
  const usage = read(KeyUsage, usageAt);
  const usageBits = usage?.bytes[0] ?? 0;
  const isCa = constraints?.cA;
  const signsCertificates = usage ? usageBits & KEY_CERT_SIGN : isCa;

  checkCriticality(extensions, ["extensions"], report, options);
  if (
    subject.value.length === 0 &&
    (isCa || usageBits & CRL_SIGN || !extensions[indexOf(idCeSubjectAltName)]?.critical)
  ) {
    report(emptySubject, ["subject"]);
  }
  if (tbs.version !== 2 || unreadable) return;

  const needsCa = (index: number, spec?: string) => {
    if (index >= 0) report(citing(notCa, spec), ["extensions", index]);
  };
  if (isCa) {
    if (indexOf(idCeSubjectKeyIdentifier) < 0) reportMissing(SubjectKeyIdentifier, report);
    if (!usage) reportMissing(KeyUsage, report);
    if (signsCertificates && !extensions[constraintsAt].critical) {
      report(citing(criticality, notCa.spec), ["extensions", constraintsAt], "BasicConstraints");
    }
  } else {
    if (signsCertificates) needsCa(usageAt);
    needsCa(indexOf(idCeNameConstraints), subtreeDistance.spec);
  }
  if (constraints?.pathLenConstraint !== undefined && !(isCa && signsCertificates))
    needsCa(constraintsAt);
  // Only a self-signed certificate may do without; equal names are as near as the syntax gets.
  if (indexOf(idCeAuthorityKeyIdentifier) < 0 && !sameEncoding(issuer, subject)) {
    reportMissing(AuthorityKeyIdentifier, report);
  }
}

function sameEncoding({ value: a }: Name, { value: b }: Name): boolean {
  return (
    a.length === b.length &&
    a.every(
      (rdn, i) =>
        rdn.length === b[i].length &&
        rdn.every(
          ({ type, value }, j) => type === b[i][j].type && equalBytes(value, b[i][j].value),
        ),
    )
  );
}

export function checkTbsCertificate(tbs: TBSCertificate, report: Report, options: Options): void {
  if (tbs.version < 0 || tbs.version > 2) report(unknownVersion, ["version"]);
  if (tbs.extensions && tbs.version < 2) report(versionTooLow, ["extensions"]);
  for (const member of ["issuerUniqueID", "subjectUniqueID"] as const) {
    if (tbs[member])
      report(tbs.version ? uniqueIdentifier : citing(versionTooLow, uniqueIdentifier.spec), [
        member,
      ]);
  }
  if (tbs.issuer.value.length === 0) report(emptyIssuer, ["issuer"]);
  checkExtensions(tbs, report, options);
}

export function checkCertificate(certificate: Certificate, report: Report): void {
  if (!sameAlgorithm(certificate.signatureAlgorithm, certificate.tbsCertificate.signature)) {
    report(signatureMismatch, ["signatureAlgorithm"]);
  }
}
