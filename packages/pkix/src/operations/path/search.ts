import { equalBytes } from "@rfcwire/schema";
import { formatName } from "../../reading/name-text.js";
import type { SubjectPublicKeyInfo } from "../../types/algorithm.js";
import type { Certificate } from "../../types/certificate.js";
import { type Anchor, inheritsParameters } from "./check.js";
import { type Entry, type Fault, fault, toFailure } from "./entry.js";
import type { Pool } from "./pool.js";
import type { PathFailure, ValidPath } from "./types.js";
import type { Work } from "./work.js";

/** What a search for paths draws on. */
export interface Search {
  readonly work: Work;
  readonly maxDepth: number;
  readonly intermediates: Pool<Certificate, Entry>;
  anchors(subject: string): readonly Anchor[];
  /** Validates a whole chain, which runs from the leaf to below the anchor. */
  accept(chain: readonly Entry[], anchor: Anchor): Promise<ValidPath | PathFailure>;
}

/** Key identifiers only order the candidates: they are hints, and the signature decides. */
function namesOtherKey({ extensions }: Entry, issuer: Entry | undefined): boolean {
  const wanted = extensions.authorityKeyIdentifier?.keyIdentifier;
  const own = issuer?.extensions.subjectKeyIdentifier;
  return Boolean(wanted && own && !equalBytes(wanted, own));
}

/** A name and key that come twice in a path make a loop, whichever certificates carry them. */
function loops(chain: readonly Entry[], next: Entry): boolean {
  const key = ({ tbs }: Entry) => tbs.subjectPublicKeyInfo.subjectPublicKey.bytes;
  return chain.some((each, depth) =>
    depth === 0
      ? each.identity === next.identity
      : each.subject === next.subject && equalBytes(key(each), key(next)),
  );
}

/**
 * Tries the paths from a leaf to the anchors, depth first, until one is accepted. Otherwise it
 * gives the failure of the attempt that came furthest.
 */
export async function findPath(leaf: Entry, search: Search): Promise<ValidPath | PathFailure> {
  const { work } = search;
  let best: { rank: number; failure: PathFailure } | undefined;
  const note = (rank: number, failure: () => PathFailure) => {
    if (!best || rank > best.rank) best = { rank, failure: failure() };
  };

  async function extend(chain: readonly Entry[]): Promise<ValidPath | undefined> {
    const depth = chain.length - 1;
    const top = chain[depth];
    const refuse = (rank: number, wrong: Fault) =>
      note(depth * 2 + rank, () => toFailure(top, depth, wrong));
    const isIssuer = async (entry: Entry | undefined, key: SubjectPublicKeyInfo) => {
      // A key that is not whole yet is checked with the path.
      if (inheritsParameters(key)) return true;
      const wrong = await work.signatureFault(top.certificate, key);
      if (wrong && !namesOtherKey(top, entry)) refuse(1, wrong);
      return !wrong;
    };

    const anchors = search.anchors(top.issuer);
    const named = search.intermediates.named(top.issuer);
    // Each attempt reads the chain's names and keys again, so large certificates count for more.
    const weight = chain.reduce((sum, { identity }) => sum + 1 + (identity.length >> 8), 10);
    work.spend((anchors.length + named.length + 1) * weight);
    for (const likely of [true, false]) {
      for (const anchor of anchors) {
        if (namesOtherKey(top, anchor.entry) === likely) continue;
        if (!(await isIssuer(anchor.entry, anchor.publicKey))) continue;
        const result = await search.accept(chain, anchor);
        if ("valid" in result) return result;
        // A revocation is the most telling reason, whichever path shows it.
        note(result.code === "revoked" ? Infinity : Number.MAX_VALUE, () => result);
      }
      for (const next of named) {
        if (namesOtherKey(top, next) === likely || loops(chain, next)) continue;
        if (!(await isIssuer(next, next.tbs.subjectPublicKeyInfo))) continue;
        if (chain.length >= search.maxDepth) {
          refuse(1, fault("limit-exceeded", `reaches no anchor within maxDepth`, "6.1"));
          return undefined;
        }
        const result = await extend([...chain, next]);
        if (result) return result;
      }
    }
    refuse(0, deadEnd(top, anchors.length + named.length > 0));
    return undefined;
  }

  return (await extend([leaf])) ?? best!.failure;
}

function deadEnd(top: Entry, hasNamesakes: boolean): Fault {
  if (top.selfIssued && !namesOtherKey(top, top)) {
    return fault("untrusted-root", "is self-issued, and is not a trust anchor", "6.1.1");
  }
  const issuer = formatName(top.tbs.issuer);
  const reason = hasNamesakes
    ? `is issued by ${issuer}, but no certificate of that name has the key and leads to an anchor`
    : `is issued by ${issuer}, which is not among the anchors or intermediates`;
  return fault("issuer-not-found", reason, "6.1");
}
