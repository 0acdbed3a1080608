import { idDsa } from "@rfcwire/oid-registry";
import type { SubjectPublicKeyInfo } from "../../types/algorithm.js";
import { toNameConstraints } from "../build/names.js";
import { isAbsentOrNull } from "../bytes.js";
import { allows, type Entry, type Fault, fault, toFailure, validityFault } from "./entry.js";
import { nameConstraintsFault } from "./name-constraints.js";
import { Policies } from "./policies.js";
import type { PathFailure, PathOptions, TrustAnchor } from "./types.js";
import { purposeFault } from "./use.js";
import type { Work } from "./work.js";

/** A holder of a key in a path. Only an anchor that is a bare name and key has no `entry`. */
export interface Authority {
  readonly subject: string;
  readonly publicKey: SubjectPublicKeyInfo;
  readonly entry: Entry | undefined;
}

export interface Anchor extends Authority {
  readonly source: TrustAnchor;
}

/** A path that passed all but the revocation check. */
export interface CheckedPath {
  readonly anchor: Anchor;
  /** From the leaf up, without the anchor. */
  readonly links: readonly (Authority & { readonly entry: Entry })[];
  readonly policies: readonly string[];
}

export function inheritsParameters({ algorithm }: SubjectPublicKeyInfo): boolean {
  return algorithm.algorithm === idDsa && isAbsentOrNull(algorithm.parameters);
}

/** RFC 5280 §6.1.4 (d) to (f). Only DSA inherits: RFC 5480 §2.1.1 forbids it for curves. */
function workingKey(own: SubjectPublicKeyInfo, above: SubjectPublicKeyInfo): SubjectPublicKeyInfo {
  const inherits = inheritsParameters(own) && above.algorithm.algorithm === idDsa;
  return inherits ? { ...own, algorithm: above.algorithm } : own;
}

/** RFC 5280 §6.1.4 (k) and (n). Being an anchor vouches for a certificate from before version 3. */
function authorityFault(entry: Entry, isAnchor: boolean): Fault | undefined {
  if (!entry.extensions.basicConstraints?.cA && !(isAnchor && entry.tbs.version < 2)) {
    return fault("not-a-ca", "has issued a certificate, but is not a CA", "6.1.4");
  }
  if (entry.tbs.subject.value.length === 0) return fault("not-a-ca", "has no subject", "4.1.2.6");
  if (allows(entry, "keyCertSign")) return undefined;
  return fault("key-usage", "has issued a certificate, but lacks the usage keyCertSign", "6.1.4");
}

/** RFC 5280 §6.1 without revocation, for `chain`, which runs from the leaf to below the anchor. */
export async function checkPath(
  chain: readonly Entry[],
  anchor: Anchor,
  at: Date,
  options: Partial<PathOptions>,
  work: Work,
): Promise<CheckedPath | PathFailure> {
  const policies = new Policies(options, work);
  const constraints = options.nameConstraints ? [toNameConstraints(options.nameConstraints)] : [];
  let remaining = Infinity;
  const asIssuer = (entry: Entry, isAnchor: boolean): Fault | undefined => {
    const wrong = authorityFault(entry, isAnchor);
    if (wrong) return wrong;
    if (!isAnchor && !entry.selfIssued && remaining-- <= 0) {
      return fault("path-length", "is one CA more than a path length constraint allows", "6.1.4");
    }
    const { basicConstraints, nameConstraints, extKeyUsage } = entry.extensions;
    work.spend(10 + (extKeyUsage?.length ?? 0));
    remaining = Math.min(remaining, Number(basicConstraints?.pathLenConstraint ?? Infinity));
    if (nameConstraints) constraints.push(nameConstraints);
    return options.purpose === undefined ? undefined : purposeFault(entry, options.purpose, false);
  };

  // RFC 6818 §4 leaves the anchor's own extensions to us, and we hold it to them.
  if (anchor.entry) {
    const { entry } = anchor;
    const wrong = entry.fault ?? validityFault(entry, at) ?? asIssuer(entry, true);
    if (wrong) return toFailure(entry, chain.length, wrong);
    policies.constrain(entry);
  }

  const links: CheckedPath["links"][number][] = [];
  let { publicKey } = anchor;
  for (let depth = chain.length - 1; depth >= 0; depth--) {
    const entry = chain[depth];
    const isLeaf = depth === 0;
    const wrong =
      (await work.signatureFault(entry.certificate, publicKey)) ??
      entry.fault ??
      validityFault(entry, at) ??
      (isLeaf || !entry.selfIssued ? nameConstraintsFault(entry, constraints, work) : undefined) ??
      policies.process(entry, isLeaf) ??
      (isLeaf ? undefined : (policies.prepare(entry) ?? asIssuer(entry, false)));
    if (wrong) return toFailure(entry, depth, wrong);
    publicKey = workingKey(entry.tbs.subjectPublicKeyInfo, publicKey);
    links.unshift({ subject: entry.subject, publicKey, entry });
  }
  const valid = policies.finish(chain[0]);
  return Array.isArray(valid) ? { anchor, links, policies: valid } : toFailure(chain[0], 0, valid);
}

/** A leaf that is itself trusted needs no issuer, but is still held to all else that was asked. */
export function checkTrustedLeaf(
  leaf: Entry,
  at: Date,
  options: PathOptions,
  work: Work,
): string[] | Fault {
  const policies = new Policies(options, work);
  const constraints = options.nameConstraints ? [toNameConstraints(options.nameConstraints)] : [];
  return (
    leaf.fault ??
    validityFault(leaf, at) ??
    nameConstraintsFault(leaf, constraints, work) ??
    policies.process(leaf, true) ??
    policies.finish(leaf)
  );
}
