import { readCrls } from "../../reading/files.js";
import type { SubjectPublicKeyInfo } from "../../types/algorithm.js";
import type { Certificate } from "../../types/certificate.js";
import type { CertificateList } from "../../types/crl.js";
import type { BasicOCSPResponse } from "../../types/ocsp.js";
import { invalidArgument } from "../errors.js";
import { decoding, hasMember, isEncoded, listOf, toCertificates } from "../sources.js";
import { anchorsOf } from "./anchors.js";
import {
  type Anchor,
  type Authority,
  type CheckedPath,
  checkPath,
  inheritsParameters,
} from "./check.js";
import { crlStatus, type Status } from "./crl-status.js";
import { Crl } from "./crl.js";
import { allows, type Entry, type Fault, fault, timeText, toEntry, toFailure } from "./entry.js";
import { basicResponseOf, ocspStatus } from "./ocsp-status.js";
import { Pool } from "./pool.js";
import { findPath } from "./search.js";
import type { PathFailure, PathOptions, TrustAnchor, ValidPath } from "./types.js";
import { Work } from "./work.js";

/** One validation: its inputs, and the searches for the leaf's path and those of CRL signers. */
export class Validator {
  readonly work: Work;
  readonly anchors: Pool<TrustAnchor, Anchor>;
  readonly #options: PathOptions;
  readonly #at: Date;
  readonly #intermediates: Pool<Certificate, Entry>;
  readonly #crls: Pool<CertificateList, Crl>;
  readonly #responses: readonly (BasicOCSPResponse | string)[];
  readonly #revocation: PathOptions["revocation"];
  /** CRL signers whose own paths are being checked. None may vouch for itself on the way. */
  readonly #pending = new Set<Entry>();

  constructor(options: PathOptions, at: Date, further: readonly Certificate[]) {
    const { crls, ocspResponses } = options;
    this.work = new Work(options);
    this.#options = options;
    this.#at = at;
    this.anchors = anchorsOf(options);
    this.#intermediates = new Pool(
      [...further, ...toCertificates(options.intermediates, options)],
      ({ tbsCertificate }) => tbsCertificate.subject,
      (sources) => {
        const entries = sources.map((each) => toEntry(each, options));
        return [...new Map(entries.map((entry) => [entry.identity, entry])).values()];
      },
    );
    this.#crls = new Pool(
      listOf(crls).flatMap((source) => {
        if (isEncoded(source)) return readCrls(source, decoding(options));
        if (hasMember(source, "tbsCertList")) return [source];
        throw invalidArgument("Expected a CRL, or its PEM or DER");
      }),
      ({ tbsCertList }) => tbsCertList.issuer,
      (sources) => sources.map((each) => new Crl(each, decoding(options))),
    );
    this.#responses = listOf(ocspResponses).map((each) => basicResponseOf(each, options));
    const hasStatus = crls !== undefined || ocspResponses !== undefined;
    this.#revocation = options.revocation ?? (hasStatus ? "require" : undefined);
  }

  /** Finds a valid path. That of a CRL signer ends at `only`, and the caller's demands are off. */
  search(leaf: Entry, only?: Anchor): Promise<ValidPath | PathFailure> {
    const demands = only ? {} : this.#options;
    return findPath(leaf, {
      work: this.work,
      maxDepth: this.#options.maxDepth ?? 16,
      intermediates: this.#intermediates,
      anchors: (subject) => this.anchors.named(subject).filter((each) => each === (only ?? each)),
      accept: async (chain, anchor) => {
        const path = await checkPath(chain, anchor, this.#at, demands, this.work);
        return "code" in path ? path : this.#checkRevocation(path);
      },
    });
  }

  /** From the top down, so that whoever signs a status has had its own checked. */
  async #checkRevocation(path: CheckedPath): Promise<ValidPath | PathFailure> {
    const { anchor, links, policies } = path;
    const revocation = links.map((): "good" | "unchecked" => "unchecked");
    for (let depth = links.length - 1; depth >= 0 && this.#revocation; depth--) {
      const { entry } = links[depth];
      const status = await this.#statusOf(
        links[depth],
        [...links.slice(depth + 1), anchor],
        anchor,
      );
      const isRequired = this.#revocation === "require" || (this.#revocation === "leaf" && !depth);
      const wrong = statusFault(entry, status, isRequired);
      if (wrong) return toFailure(entry, depth, wrong);
      if (status.kind === "good") revocation[depth] = "good";
    }
    return {
      valid: true,
      path: [...links, anchor].flatMap(({ entry }) => entry?.certificate ?? []),
      anchor: anchor.source,
      publicKey: links[0].publicKey,
      policies,
      revocation,
    };
  }

  async #statusOf(
    link: CheckedPath["links"][number],
    above: readonly Authority[],
    anchor: Anchor,
  ): Promise<Status> {
    const common = { at: this.#at, work: this.work };
    const byCrls = (entry: Entry, self: readonly Authority[]) =>
      crlStatus(entry, {
        ...common,
        crls: this.#crls,
        // A CA may name a CRL issuer as the source of that issuer's own status.
        signerOf: (crl, delegated) =>
          this.#signerOf(crl, delegated ? [...above, ...self] : above, anchor),
      });
    const crl = await byCrls(link.entry, [link]);
    if (crl.kind === "revoked") return crl;
    const ocsp = await ocspStatus(this.#responses, link.entry, above[0].publicKey, {
      ...common,
      isRevoked: async (responder) => (await byCrls(responder, [])).kind === "revoked",
    });
    return ocsp.kind !== "unknown" || (crl.kind === "unknown" && !crl.problem) ? ocsp : crl;
  }

  /** RFC 5280 §6.3.3 (f) and (g), as RFC 10007 amends them. */
  async #signerOf(
    crl: Crl,
    validated: readonly Authority[],
    anchor: Anchor,
  ): Promise<SubjectPublicKeyInfo | string> {
    const { work } = this;
    let problem: string | undefined;
    let unsigned: string | undefined;
    const signs = async ({ entry, publicKey }: Authority) => {
      const wrong = await work.signatureFault(crl.value, publicKey);
      unsigned ??= wrong?.reason;
      if (wrong || !entry) return !wrong;
      const needsUsage = entry.tbs.version === 2 && entry !== anchor.entry;
      if (allows(entry, "cRLSign") && (entry.extensions.keyUsage || !needsUsage)) return true;
      problem ??= "is signed by a key that lacks the usage cRLSign (RFC 10007)";
      return false;
    };
    for (const each of validated) {
      if (each.subject === crl.issuer && (await signs(each))) return each.publicKey;
    }
    for (const entry of this.#intermediates.named(crl.issuer)) {
      work.spend(10);
      if (this.#pending.has(entry)) continue;
      const { subject, tbs } = entry;
      const own = tbs.subjectPublicKeyInfo;
      if (!inheritsParameters(own) && !(await signs({ subject, entry, publicKey: own }))) continue;
      this.#pending.add(entry);
      const result = await this.search(entry, anchor);
      this.#pending.delete(entry);
      if (!("valid" in result)) problem ??= `has a signer that is not valid: ${result.message}`;
      else if (await signs({ subject, entry, publicKey: result.publicKey }))
        return result.publicKey;
    }
    return problem ?? unsigned ?? "has a signer whose certificate is not among the intermediates";
  }
}

function statusFault(
  { extensions }: Entry,
  status: Status,
  isRequired: boolean,
): Fault | undefined {
  if (status.kind === "revoked") {
    const why = status.reason ? ` (${status.reason})` : "";
    return fault("revoked", `was revoked at ${timeText(status.revokedAt)}${why}`, "6.1.3");
  }
  // RFC 9608 §4
  const isExempt =
    ("noRevAvail" in extensions || "ocspNoCheck" in extensions) && !extensions.basicConstraints?.cA;
  if (status.kind === "good" || isExempt || (!isRequired && !status.problem)) return undefined;
  const why = status.problem ?? "no CRL or OCSP response that was given covers it";
  return fault("revocation-unknown", `has no current status: ${why}`, "6.3.3");
}
