import { subjectOf } from "../../reading/certificate.js";
import { getExtension } from "../../reading/extensions.js";
import { equalNames } from "../../reading/name-match.js";
import { formatName } from "../../reading/name-text.js";
import type { CRLReason } from "../../types/crl-extensions.js";
import { CertificateList, type RevokedCertificate, TBSCertList } from "../../types/crl.js";
import type { Extension } from "../../types/extension.js";
import type { Name } from "../../types/name.js";
import { toTime } from "../../types/time.js";
import type { SigningOptions } from "../crypto/signer.js";
import { invalidArgument, PkixError } from "../errors.js";
import { type CertificateSource, checkDate, checkOptions, toCertificate } from "../sources.js";
import { authorityKeyIdentifierOf, createExtension, mergeExtensions } from "./extensions.js";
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

/** A revoked certificate, given whole or by its serial number. */
export type CrlEntry = (
  | { readonly certificate: CertificateSource; readonly serialNumber?: never }
  | { readonly serialNumber: bigint | number; readonly certificate?: never }
) & {
  /** Default: the CRL's `thisUpdate`. */
  readonly revokedAt?: Date;
  readonly reason?: CRLReason;
  readonly extensions?: readonly Extension[];
};

export interface CrlOptions extends SigningOptions {
  readonly issuer: Issuer;
  readonly revoked?: Iterable<CrlEntry>;
  /** Must grow from one CRL to the next. Default: `thisUpdate` in milliseconds. */
  readonly number?: bigint | number;
  /** Makes a delta CRL over the complete CRL of this number. */
  readonly baseNumber?: bigint | number;
  /** Default: now. */
  readonly thisUpdate?: Date;
  /** In place of `days`. */
  readonly nextUpdate?: Date;
  /** Until the next update. Default 7. */
  readonly days?: number;
  /** Further extensions, such as `issuingDistributionPoint`, from `createExtension`. */
  readonly extensions?: readonly Extension[];
}

const OPTIONS = `issuer revoked number baseNumber thisUpdate nextUpdate days extensions
  ${SIGNING_OPTIONS}`;

function entriesOf(options: CrlOptions, crlIssuer: Name, thisUpdate: Date): RevokedCertificate[] {
  const isIndirect = getExtension(options.extensions, "issuingDistributionPoint")?.indirectCRL;
  // An entry has the issuer of the entry before it, unless it names another. RFC 5280 §5.3.3
  let current = crlIssuer;
  return Array.from(options.revoked ?? [], (entry) => {
    const { certificate, serialNumber, reason, revokedAt = thisUpdate } = entry;
    checkOptions(entry, "certificate serialNumber revokedAt reason extensions");
    const tbs = certificate === undefined ? undefined : toCertificate(certificate).tbsCertificate;
    if (!tbs && typeof serialNumber !== "bigint" && !Number.isSafeInteger(serialNumber)) {
      throw invalidArgument("A CRL entry needs a certificate, or a serialNumber that is exact");
    }
    if (reason === "removeFromCRL" && options.baseNumber === undefined) {
      throw invalidArgument("Only a delta CRL has the reason removeFromCRL");
    }
    const named = getExtension(entry.extensions, "certificateIssuer")?.find(
      (name) => name.kind === "directoryName",
    );
    const issuer = named?.value ?? tbs?.issuer ?? crlIssuer;
    const changes = issuer !== current && !equalNames(issuer, current);
    if (changes && !isIndirect) {
      throw invalidArgument(`Only an indirect CRL lists a certificate from ${formatName(issuer)}`);
    }
    current = issuer;
    const own = [
      // RFC 5280 §5.3.1 prefers no reason to "unspecified".
      reason !== undefined && reason !== "unspecified" && createExtension("cRLReasons", reason),
      changes && createExtension("certificateIssuer", [{ kind: "directoryName", value: issuer }]),
    ];
    return {
      userCertificate: tbs?.serialNumber ?? BigInt(serialNumber!),
      revocationDate: toTime(checkDate("revokedAt", revokedAt)),
      crlEntryExtensions: mergeExtensions(own, entry.extensions),
    };
  });
}

/** Builds and signs a CRL: complete, delta or indirect. RFC 5280 §5 */
export async function createCrl(options: CrlOptions): Promise<CertificateList> {
  checkOptions(options, OPTIONS);
  const start = options.thisUpdate ?? new Date();
  const [thisUpdate, nextUpdate] = period(
    ["thisUpdate", start],
    ["nextUpdate", options.nextUpdate],
    options.days,
    7,
  );
  const number = toCounter("number", options.number ?? start.getTime(), 0n);
  const base =
    options.baseNumber === undefined ? undefined : toCounter("baseNumber", options.baseNumber, 0n);
  if (base !== undefined && base >= number)
    throw invalidArgument("baseNumber must be below number");
  const { certificate, signer } = await openIssuer(options.issuer, options);
  if (!allowsUsage(certificate, "cRLSign")) {
    throw new PkixError("key-usage", `The key usage of ${subjectOf(certificate)} lacks cRLSign`);
  }
  const issuer = certificate.tbsCertificate.subject;
  const entries = entriesOf(options, issuer, thisUpdate);
  const own = [
    await authorityKeyIdentifierOf(certificate),
    createExtension("cRLNumber", number),
    base !== undefined && createExtension("deltaCRLIndicator", base),
  ];
  const tbsCertList: TBSCertList = {
    version: 1,
    signature: signer.algorithm,
    issuer,
    thisUpdate: toTime(thisUpdate),
    nextUpdate: toTime(nextUpdate),
    // RFC 5280 §5.1.2.6: an empty list is left out.
    revokedCertificates: entries.length > 0 ? entries : undefined,
    crlExtensions: mergeExtensions(own, options.extensions),
  };
  const signature = await signatureOver(signer, TBSCertList, tbsCertList);
  return finished(CertificateList, { tbsCertList, ...signature }, options);
}
