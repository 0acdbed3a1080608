import { idAdOcsp, idPeAuthorityInfoAccess } from "@rfcwire/oid-registry";
import {
  type EntryValue,
  hasBit,
  isAsn1Error,
  type Options,
  receivedBytes,
  toHex,
} from "@rfcwire/schema";
import { isValidAt, validityOf } from "../../reading/certificate.js";
import { nameKey } from "../../reading/name-match.js";
import { formatName } from "../../reading/name-text.js";
import { extensions } from "../../tables/extensions.js";
import { Certificate, type TBSCertificate } from "../../types/certificate.js";
import type { Extension } from "../../types/extension.js";
import { KeyUsage } from "../../types/key-extensions.js";
import type { KeyUsageName } from "../purposes.js";
import { decoding } from "../sources.js";
import type { PathFailure, PathFailureCode } from "./types.js";

/** A reason to refuse a certificate, before it is known where in a path that one stands. */
export interface Fault {
  readonly code: PathFailureCode;
  readonly reason: string;
  readonly spec: string;
}

export function fault(code: PathFailureCode, reason: string, section: string): Fault {
  return { code, reason, spec: section.startsWith("RFC") ? section : `RFC 5280 §${section}` };
}

type Entries = typeof extensions.entries;

export type Values<Kind extends keyof Entries> = { [K in Kind]?: EntryValue<Entries[K]> };

/**
 * Reads the extensions that a check acts on. It is a fault if one of those is malformed, if any is
 * there twice, or if another is critical: an extension that we can read but ignore is unknown too.
 */
export function understand<Kind extends keyof Entries>(
  list: readonly Extension[] | undefined,
  kinds: readonly Kind[],
  options: Options & { readonly handledExtensions?: readonly string[] },
): { values: Values<Kind>; fault?: Fault } {
  const values: Values<Kind> = {};
  const seen = new Set<string>();
  let first: Fault | undefined;
  for (const { extnID, critical, extnValue } of list ?? []) {
    const kind = extensions.kindOf(extnID) as Kind | undefined;
    const name = `extension ${kind ?? extnID}`;
    if (seen.has(extnID)) first ??= fault("malformed-certificate", `has the ${name} twice`, "4.2");
    seen.add(extnID);
    if (kind === undefined || !kinds.includes(kind)) {
      if (critical && !options.handledExtensions?.includes(extnID)) {
        first ??= fault("unknown-critical-extension", `has the unhandled critical ${name}`, "4.2");
      }
      continue;
    }
    try {
      values[kind] = extensions.decode(extnID, extnValue, decoding(options)).value as never;
    } catch (error) {
      if (!isAsn1Error(error)) throw error;
      first ??= fault("malformed-certificate", `has a malformed ${name}: ${error.message}`, "4.2");
    }
  }
  return { values, fault: first };
}

const PROCESSED = [
  "authorityKeyIdentifier",
  "basicConstraints",
  "certificatePolicies",
  "cRLDistributionPoints",
  "extKeyUsage",
  "freshestCRL",
  "inhibitAnyPolicy",
  "issuerAltName",
  "keyUsage",
  "nameConstraints",
  "noRevAvail",
  "ocspNoCheck",
  "policyConstraints",
  "policyMappings",
  "subjectAltName",
  "subjectKeyIdentifier",
] as const;

/** A certificate with what validation needs of it, worked out once. */
export interface Entry {
  readonly certificate: Certificate;
  readonly tbs: TBSCertificate;
  /** Equal for two copies of one certificate. */
  readonly identity: string;
  /** The names as `nameKey` gives them. */
  readonly subject: string;
  readonly issuer: string;
  readonly selfIssued: boolean;
  readonly extensions: Values<(typeof PROCESSED)[number]>;
  /** What makes it unacceptable in any path. */
  readonly fault: Fault | undefined;
}

/** RFC 9608 §3 */
function contradictsNoRevAvail(certificate: Certificate, values: Entry["extensions"]): boolean {
  if (!("noRevAvail" in values)) return false;
  if (values.basicConstraints?.cA || values.cRLDistributionPoints || values.freshestCRL)
    return true;
  const list = certificate.tbsCertificate.extensions;
  const access = understand(
    list?.filter(({ extnID }) => extnID === idPeAuthorityInfoAccess),
    ["authorityInfoAccess"],
    {},
  );
  const methods = access.values.authorityInfoAccess?.map(({ accessMethod }) => accessMethod);
  return Boolean(access.fault || methods?.includes(idAdOcsp));
}

function formFault(certificate: Certificate, values: Entry["extensions"]): Fault | undefined {
  const { version, extensions, subject } = certificate.tbsCertificate;
  const malformed = (reason: string, spec: string) => fault("malformed-certificate", reason, spec);
  if (extensions ? version !== 2 : version < 0 || version > 2) {
    return malformed(`cannot be of version ${version + 1}`, "4.1.2.1");
  }
  if (subject.value.length === 0 && !values.subjectAltName?.length) {
    return malformed("has neither a subject nor an alternative name", "4.1.2.6");
  }
  const { nameConstraints: names } = values;
  if (names && !names.permittedSubtrees?.length && !names.excludedSubtrees?.length) {
    return malformed("has empty name constraints", "4.2.1.10");
  }
  if (contradictsNoRevAvail(certificate, values)) {
    return malformed("has noRevAvail, but is a CA or names a source of status", "RFC 9608 §3");
  }
  return undefined;
}

export function toEntry(
  certificate: Certificate,
  options: Parameters<typeof understand>[2],
): Entry {
  const tbs = certificate.tbsCertificate;
  const { values, fault } = understand(tbs.extensions, PROCESSED, options);
  const [subject, issuer] = [nameKey(tbs.subject), nameKey(tbs.issuer)];
  return {
    certificate,
    tbs,
    identity: toHex(receivedBytes(Certificate, certificate)),
    subject,
    issuer,
    selfIssued: subject === issuer,
    extensions: values,
    fault: fault ?? formFault(certificate, values),
  };
}

/** Whether the key usage extension is absent, or has one of these bits. */
export function allows({ extensions }: Entry, ...usages: readonly KeyUsageName[]): boolean {
  const { keyUsage } = extensions;
  return !keyUsage || usages.some((usage) => hasBit(KeyUsage, keyUsage, usage));
}

export const timeText = (date: Date): string => date.toISOString().replace(".000", "");

/** Both ends count, to the end of their second. RFC 5280 §4.1.2.5 */
export function validityFault({ certificate }: Entry, at: Date): Fault | undefined {
  if (isValidAt(certificate, at)) return undefined;
  const { notBefore, notAfter } = validityOf(certificate);
  return at < notBefore
    ? fault("not-yet-valid", `is not valid before ${timeText(notBefore)}`, "6.1.3")
    : fault("expired", `expired at ${timeText(notAfter)}`, "6.1.3");
}

export function describe({ tbs }: Entry): string {
  return formatName(tbs.subject) || `the certificate with serial ${tbs.serialNumber.toString(16)}`;
}

export function toFailure(entry: Entry, depth: number, { code, reason, spec }: Fault): PathFailure {
  const message = `${describe(entry)} ${reason}`;
  return { code, message, spec, certificate: entry.certificate, depth };
}
