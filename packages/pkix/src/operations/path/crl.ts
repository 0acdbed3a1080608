import { idCeIssuingDistributionPoint } from "@rfcwire/oid-registry";
import { type BitString, type Options, toHex } from "@rfcwire/schema";
import { nameKey } from "../../reading/name-match.js";
import type { CRLReason, DistributionPointName } from "../../types/crl-extensions.js";
import type { CertificateList } from "../../types/crl.js";
import { GeneralName } from "../../types/general-name.js";
import type { Name } from "../../types/name.js";
import { append } from "../sources.js";
import { type Entry, timeText, understand, type Values } from "./entry.js";
import type { Work } from "./work.js";

/** What a CRL or an OCSP response says of a revoked certificate. */
export interface Revocation {
  readonly revokedAt: Date;
  readonly reason?: CRLReason;
}

const DAY = 86_400_000;

/** Why status from this span does not hold at a time. Without an end it holds for a day. */
export function staleness(
  from: Date,
  to: Date | undefined,
  at: Date,
  skew = 0,
): string | undefined {
  if (!(+at + skew >= +from)) return `is not valid before ${timeText(from)}`;
  if (to) return +at < +to + 1000 ? undefined : `expired at ${timeText(to)}`;
  return +at <= +from + DAY ? undefined : "has no nextUpdate and is more than a day old";
}

const LIST_EXTENSIONS = [
  "authorityKeyIdentifier",
  "cRLNumber",
  "deltaCRLIndicator",
  "freshestCRL",
  "issuerAltName",
  "issuingDistributionPoint",
] as const;

const ENTRY_EXTENSIONS = ["cRLReasons", "certificateIssuer"] as const;

/** All bits of ReasonFlags but `unused`. */
export const ALL_REASONS = 0x7f80;

function reasonMask(flags: BitString<string> | undefined): number {
  return flags ? ((flags.bytes[0] << 8) | (flags.bytes[1] ?? 0)) & ALL_REASONS : ALL_REASONS;
}

/** Equal for names that match. RFC 5280 §7 */
function generalNameKey(name: GeneralName): string {
  switch (name.kind) {
    case "directoryName":
      return `name ${nameKey(name.value)}`;
    case "dNSName":
      return `dns ${name.value.toLowerCase()}`;
    case "uniformResourceIdentifier":
      return `uri ${name.value.replace(/^[^/]*\/\/[^/?#]*/, (start) => start.toLowerCase())}`;
    default:
      return toHex(GeneralName.encode(name, { mode: "lenient" }));
  }
}

function pointNames(point: DistributionPointName, crlIssuers: readonly Name[]): string[] {
  if (point.kind === "fullName") return point.value.map(generalNameKey);
  return crlIssuers.map(
    ({ value }) => `name ${nameKey({ kind: "rdnSequence", value: [...value, point.value] })}`,
  );
}

const directoryNames = (names: readonly GeneralName[]): Name[] =>
  names.flatMap((name) => (name.kind === "directoryName" ? [name.value] : []));

/** Where a certificate's status may come from. */
export interface Point {
  readonly crlIssuer: string;
  /** Whether the certificate names the CRL's issuer, which must then make an indirect CRL. */
  readonly delegated: boolean;
  readonly names: readonly string[];
  readonly reasons: number;
}

/** A certificate's distribution points, and last the one that RFC 5280 §6.3.3 assumes. */
export function pointsOf({ tbs, issuer, extensions }: Entry, work: Work): Point[] {
  const stated = (extensions.cRLDistributionPoints ?? []).flatMap(
    ({ distributionPoint, reasons, cRLIssuer }) => {
      // A relative name repeats the whole of the issuer's.
      work.spend(issuer.length >> 3);
      // §4.2.1.13 allows one name here; more would only multiply the work.
      const issuers = cRLIssuer ? directoryNames(cRLIssuer).slice(0, 1) : [tbs.issuer];
      const names = distributionPoint
        ? pointNames(distributionPoint, issuers)
        : (cRLIssuer ?? []).map(generalNameKey);
      const point = { delegated: Boolean(cRLIssuer), names, reasons: reasonMask(reasons) };
      return issuers.map((name) => ({ ...point, crlIssuer: cRLIssuer ? nameKey(name) : issuer }));
    },
  );
  const names = [`name ${issuer}`, ...(extensions.issuerAltName ?? []).map(generalNameKey)];
  return [...stated, { crlIssuer: issuer, delegated: false, names, reasons: ALL_REASONS }];
}

/** A CRL with what validation needs of it. Nothing here says that it is authentic. */
export class Crl {
  readonly value: CertificateList;
  readonly issuer: string;
  readonly extensions: Values<(typeof LIST_EXTENSIONS)[number]>;
  /** Equal for the CRLs of one issuer that cover the same certificates and reasons. */
  readonly scope: string;
  readonly #names: ReadonlySet<string> | undefined;
  readonly #options: Options;
  #defect: string | undefined;
  #entries: Map<string, Map<string, Revocation>[]> | undefined;

  constructor(value: CertificateList, options: Options) {
    const { issuer, crlExtensions } = value.tbsCertList;
    const { values, fault } = understand(crlExtensions, LIST_EXTENSIONS, options);
    const point = values.issuingDistributionPoint?.distributionPoint;
    const scope = crlExtensions?.find(({ extnID }) => extnID === idCeIssuingDistributionPoint);
    this.value = value;
    this.issuer = nameKey(issuer);
    this.extensions = values;
    this.scope = `${scope ? toHex(scope.extnValue) : ""} ${this.issuer}`;
    this.#names = point && new Set(pointNames(point, [issuer]));
    this.#options = options;
    this.#defect = fault?.reason;
  }

  get isDelta(): boolean {
    return this.extensions.deltaCRLIndicator !== undefined;
  }

  staleness(at: Date): string | undefined {
    const { thisUpdate, nextUpdate } = this.value.tbsCertList;
    return staleness(thisUpdate.value, nextUpdate?.value, at);
  }

  /** The reasons that it covers for a certificate through one point. RFC 5280 §6.3.3 (b), (d) */
  reasonsFor(entry: Entry, point: Point): number {
    const scope = this.extensions.issuingDistributionPoint;
    if (!scope) return point.delegated ? 0 : point.reasons;
    const isCa = entry.extensions.basicConstraints?.cA;
    const isOutside =
      (point.delegated && !scope.indirectCRL) ||
      (this.#names && !point.names.some((name) => this.#names!.has(name))) ||
      (isCa ? scope.onlyContainsUserCerts : scope.onlyContainsCACerts) ||
      scope.onlyContainsAttributeCerts;
    return isOutside ? 0 : point.reasons & reasonMask(scope.onlySomeReasons);
  }

  /** Whether this delta CRL may be combined with a complete one. RFC 5280 §5.2.4 */
  updates(complete: Crl): boolean {
    const { cRLNumber: own, deltaCRLIndicator: base } = this.extensions;
    const { cRLNumber: number } = complete.extensions;
    if (own === undefined || base === undefined || number === undefined) return false;
    return this.scope === complete.scope && number >= base && number < own;
  }

  /** Why it must not be used at all, as for a critical extension on any entry. RFC 5280 §5.3 */
  get defect(): string | undefined {
    this.#index();
    return this.#defect;
  }

  find({ issuer, tbs }: Entry, work: Work): Revocation | undefined {
    const serial = tbs.serialNumber.toString(16);
    const runs = this.#index().get(issuer) ?? [];
    work.spend(runs.length >> 4);
    const found = runs.flatMap((run) => run.get(serial) ?? []);
    return found.find(isFinal) ?? found[0];
  }

  /** The entries by issuer, in runs that share one, and by serial. RFC 5280 §5.3.3 */
  #index(): Map<string, Map<string, Revocation>[]> {
    if (this.#entries) return this.#entries;
    let run = new Map<string, Revocation>();
    this.#entries = new Map([[this.issuer, [run]]]);
    for (const entry of this.value.tbsCertList.revokedCertificates ?? []) {
      const { values, fault } = understand(
        entry.crlEntryExtensions,
        ENTRY_EXTENSIONS,
        this.#options,
      );
      if (fault) this.#defect ??= `has an entry that ${fault.reason}`;
      if (values.certificateIssuer) {
        const issuers = directoryNames(values.certificateIssuer);
        if (issuers.length === 0 || !this.extensions.issuingDistributionPoint?.indirectCRL) {
          this.#defect ??= "has a certificateIssuer without a name, or without being indirect";
        }
        run = new Map();
        for (const name of issuers) append(this.#entries, nameKey(name), run);
      }
      // A key of text, as engines hash only the low bits of a bigint.
      const serial = entry.userCertificate.toString(16);
      if (isFinal(run.get(serial))) continue;
      run.set(serial, { revokedAt: entry.revocationDate.value, reason: values.cRLReasons });
    }
    return this.#entries;
  }
}

/** Whether an entry revokes for good: a hold can be lifted. */
export function isFinal(entry: Revocation | undefined): boolean {
  return !!entry && entry.reason !== "certificateHold" && entry.reason !== "removeFromCRL";
}
