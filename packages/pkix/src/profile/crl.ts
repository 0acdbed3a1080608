// The rules of RFC 5280 §5 that span the fields of a CRL.
import { idCeAuthorityKeyIdentifier, idCeCRLNumber } from "@rfcwire/oid-registry";
import type { Options, Report } from "@rfcwire/schema";
import { missingNextUpdate } from "../deviations.js";
import { emptyIssuer, signatureMismatch, unknownVersion, versionTooLow } from "../rules.js";
import { CRLNumber } from "../types/crl-extensions.js";
import type { CertificateList, TBSCertList } from "../types/crl.js";
import type { Extensions } from "../types/extension.js";
import { AuthorityKeyIdentifier } from "../types/key-extensions.js";
import { citing } from "./helpers.js";
import { checkCriticality, reportMissing, sameAlgorithm } from "./signed.js";

export function checkTbsCertList(tbs: TBSCertList, report: Report, options: Options): void {
  const { version, revokedCertificates, crlExtensions } = tbs;
  const tooLow = citing(versionTooLow, "RFC 5280 §5.1.2.1");
  if (version !== undefined && version !== 1)
    report(citing(unknownVersion, tooLow.spec), ["version"]);
  if (tbs.issuer.value.length === 0) report(citing(emptyIssuer, "RFC 5280 §5.1.2.3"), ["issuer"]);
  if (!tbs.nextUpdate) report(missingNextUpdate);

  const checkExtensions = (list: Extensions, path: readonly (string | number)[]) => {
    if (!version) report(tooLow, path);
    checkCriticality(list, path, report, options);
  };
  revokedCertificates?.forEach(({ crlEntryExtensions }, index) => {
    if (crlEntryExtensions)
      checkExtensions(crlEntryExtensions, ["revokedCertificates", index, "crlEntryExtensions"]);
  });
  if (crlExtensions) checkExtensions(crlExtensions, ["crlExtensions"]);

  const lacks = (id: string) => !crlExtensions?.some(({ extnID }) => extnID === id);
  if (lacks(idCeAuthorityKeyIdentifier))
    reportMissing(AuthorityKeyIdentifier, report, "RFC 5280 §5.2.1");
  if (lacks(idCeCRLNumber)) reportMissing(CRLNumber, report);
}

export function checkCertificateList(crl: CertificateList, report: Report): void {
  if (!sameAlgorithm(crl.signatureAlgorithm, crl.tbsCertList.signature)) {
    report(citing(signatureMismatch, "RFC 5280 §5.1.1.2"), ["signatureAlgorithm"]);
  }
}
