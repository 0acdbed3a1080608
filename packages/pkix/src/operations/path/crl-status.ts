import { formatName } from "../../reading/name-text.js";
import type { SubjectPublicKeyInfo } from "../../types/algorithm.js";
import type { CertificateList } from "../../types/crl.js";
import { ALL_REASONS, type Crl, isFinal, pointsOf, type Revocation } from "./crl.js";
import type { Entry } from "./entry.js";
import type { Pool } from "./pool.js";
import type { Work } from "./work.js";

/** What the CRLs, or the OCSP responses, say of one certificate. */
export type Status =
  | { readonly kind: "good" }
  | ({ readonly kind: "revoked" } & Revocation)
  /** `problem` is left out where nothing that was given speaks of the certificate. */
  | { readonly kind: "unknown"; readonly problem?: string };

export interface CrlContext {
  readonly at: Date;
  readonly work: Work;
  readonly crls: Pool<CertificateList, Crl>;
  /** The validated key that signed a CRL, or why there is none. RFC 5280 §6.3.3 (f), (g) */
  signerOf(crl: Crl, delegated: boolean): Promise<SubjectPublicKeyInfo | string>;
}

interface Candidate {
  readonly crl: Crl;
  readonly reasons: number;
  readonly delegated: boolean;
}

/** The CRLs in whose scope a certificate is, the newest first. */
function candidatesFor(entry: Entry, { crls, work }: CrlContext): Candidate[] {
  const found = new Map<Crl, Candidate>();
  for (const point of pointsOf(entry, work)) {
    work.spend(10 + point.names.length);
    for (const crl of crls.named(point.crlIssuer)) {
      work.spend(1 + point.names.length);
      const reasons = crl.reasonsFor(entry, point);
      if (reasons === 0) continue;
      const known = found.get(crl);
      const delegated = point.delegated || Boolean(known?.delegated);
      found.set(crl, { crl, reasons: reasons | (known?.reasons ?? 0), delegated });
    }
  }
  const time = ({ crl }: Candidate) => +crl.value.tbsCertList.thisUpdate.value;
  const number = ({ crl }: Candidate) => crl.extensions.cRLNumber ?? 0n;
  return [...found.values()].sort((a, b) => time(b) - time(a) || Number(number(b) - number(a)));
}

/** A certificate's status by complete and delta CRLs. RFC 5280 §6.3.3 */
export async function crlStatus(entry: Entry, context: CrlContext): Promise<Status> {
  const { at, work } = context;
  const candidates = candidatesFor(entry, context);
  let problem: string | undefined;
  const reject = (crl: Crl, why: string) => {
    problem ??= `the CRL from ${formatName(crl.value.tbsCertList.issuer)} ${why}`;
  };

  // A revocation for good counts from any authentic CRL, so no other CRL can hide it.
  for (const { crl, delegated } of candidates) {
    const listed = crl.find(entry, work);
    if (!listed || !isFinal(listed) || crl.defect) continue;
    if (crl.staleness(at) && listed.revokedAt > at) continue;
    const key = await context.signerOf(crl, delegated);
    if (typeof key !== "string") return { kind: "revoked", ...listed };
  }

  const deltas = candidates.map(({ crl }) => crl).filter((crl) => crl.isDelta);
  const settled = new Set<string>();
  let covered = 0;
  for (const { crl, reasons, delegated } of candidates) {
    if (crl.isDelta || settled.has(crl.scope)) continue;
    work.spend(deltas.length);
    const updates = deltas.filter((delta) => delta.updates(crl) && !delta.staleness(at));
    const stale = crl.staleness(at);
    const mayRefresh = entry.extensions.freshestCRL ?? crl.extensions.freshestCRL;
    if (stale && !(mayRefresh && updates.length > 0)) {
      reject(crl, stale);
      continue;
    }
    const key = await context.signerOf(crl, delegated);
    if (typeof key === "string") {
      reject(crl, key);
      continue;
    }
    let delta: Crl | undefined;
    for (const each of updates) {
      if (!delta && !(await work.signatureFault(each.value, key))) delta = each;
    }
    // The newest authentic CRL of a scope speaks for it, even where we cannot use what it says.
    const unusable = crl.defect ?? delta?.defect ?? (delta ? undefined : stale);
    if (delta || !stale) settled.add(crl.scope);
    if (unusable) {
      reject(crl, unusable);
      continue;
    }
    const listed = delta?.find(entry, work) ?? crl.find(entry, work);
    if (listed && listed.reason !== "removeFromCRL") return { kind: "revoked", ...listed };
    covered |= reasons;
  }
  if (covered === ALL_REASONS) return { kind: "good" };
  if (covered !== 0) problem ??= "the CRLs do not cover every reason for revocation";
  if (deltas.length > 0) reject(deltas[0], "is a delta CRL, and its complete CRL is missing");
  return { kind: "unknown", problem };
}
