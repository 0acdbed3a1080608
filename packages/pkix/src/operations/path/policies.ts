import { anyPolicy } from "@rfcwire/oid-registry";
import { append, listOf } from "../sources.js";
import { type Entry, type Fault, fault } from "./entry.js";
import type { PathOptions } from "./types.js";
import type { Work } from "./work.js";

/** A node of RFC 9618's graph. Nodes that no leaf reaches are dropped, which is the pruning. */
interface PolicyNode {
  readonly policy: string;
  readonly parents: readonly PolicyNode[];
  expected: Iterable<string>;
}

const node = (policy: string, parents: readonly PolicyNode[]): PolicyNode => ({
  policy,
  parents,
  expected: [policy],
});

/** The policy state of RFC 5280 §6.1, with the graph of RFC 9618 in place of the tree. */
export class Policies {
  /** The nodes of the deepest level, by policy. Empty where the graph is NULL. */
  #level = new Map<string, PolicyNode>([[anyPolicy, node(anyPolicy, [])]]);
  #explicit: number;
  #mapping: number;
  #any: number;
  readonly #acceptable: readonly string[] | undefined;
  readonly #work: Work;

  constructor(options: Partial<PathOptions>, work: Work) {
    const { policies, requireExplicitPolicy = policies !== undefined } = options;
    this.#explicit = requireExplicitPolicy ? 0 : Infinity;
    this.#mapping = options.inhibitPolicyMapping ? 0 : Infinity;
    this.#any = options.inhibitAnyPolicy ? 0 : Infinity;
    this.#acceptable =
      policies && !listOf(policies).includes(anyPolicy) ? listOf(policies) : undefined;
    this.#work = work;
  }

  /** RFC 9618 §5.3 */
  process({ extensions, selfIssued }: Entry, isLeaf: boolean): Fault | undefined {
    const asserted = new Set(extensions.certificatePolicies?.map((each) => each.policyIdentifier));
    this.#work.spend(extensions.certificatePolicies?.length ?? 0);
    const expecting = new Map<string, PolicyNode[]>();
    for (const parent of this.#level.values()) {
      for (const policy of parent.expected) {
        this.#work.spend(1);
        append(expecting, policy, parent);
      }
    }
    const level = new Map<string, PolicyNode>();
    for (const policy of asserted) {
      const parents = expecting.get(policy) ?? expecting.get(anyPolicy);
      if (parents && policy !== anyPolicy) level.set(policy, node(policy, parents));
    }
    if (asserted.has(anyPolicy) && (this.#any > 0 || (selfIssued && !isLeaf))) {
      for (const [policy, parents] of expecting) {
        if (!level.has(policy)) level.set(policy, node(policy, parents));
      }
    }
    this.#level = level;
    if (level.size > 0 || this.#explicit > 0) return undefined;
    return fault(
      "policy",
      "has no policy that is valid for the path, and one is required",
      "6.1.3",
    );
  }

  /** RFC 5280 §6.1.4 (a) and (h), and RFC 9618 §5.4 */
  prepare(entry: Entry): Fault | undefined {
    const mappings = new Map<string, string[]>();
    for (const { issuerDomainPolicy, subjectDomainPolicy } of entry.extensions.policyMappings ??
      []) {
      this.#work.spend(1);
      if (issuerDomainPolicy === anyPolicy || subjectDomainPolicy === anyPolicy) {
        return fault("policy", "maps a policy to or from anyPolicy", "6.1.4");
      }
      append(mappings, issuerDomainPolicy, subjectDomainPolicy);
    }
    for (const [policy, equivalents] of mappings) {
      const any = this.#level.get(anyPolicy);
      const mapped = this.#level.get(policy) ?? (any && node(policy, any.parents));
      if (this.#mapping === 0) this.#level.delete(policy);
      else if (mapped) this.#level.set(policy, { ...mapped, expected: new Set(equivalents) });
    }
    if (!entry.selfIssued) {
      this.#explicit = Math.max(this.#explicit - 1, 0);
      this.#mapping = Math.max(this.#mapping - 1, 0);
      this.#any = Math.max(this.#any - 1, 0);
    }
    this.constrain(entry);
    return undefined;
  }

  /** RFC 5280 §6.1.4 (i) and (j) */
  constrain({ extensions: { policyConstraints, inhibitAnyPolicy } }: Entry): void {
    const least = (now: number, limit: bigint | undefined) =>
      Math.max(0, Math.min(now, Number(limit ?? Infinity)));
    this.#explicit = least(this.#explicit, policyConstraints?.requireExplicitPolicy);
    this.#mapping = least(this.#mapping, policyConstraints?.inhibitPolicyMapping);
    this.#any = least(this.#any, inhibitAnyPolicy);
  }

  /** The user-constrained policy set. RFC 5280 §6.1.5 (a) and (b), and RFC 9618 §5.5 */
  finish(leaf: Entry): string[] | Fault {
    const valid = new Set<string>(this.#level.has(anyPolicy) ? [anyPolicy] : []);
    // A Set's iteration also visits what is added on the way.
    const reached = new Set(this.#level.values());
    for (const { policy, parents } of reached) {
      if (policy === anyPolicy) continue;
      if (parents[0].policy === anyPolicy) valid.add(policy);
      else for (const parent of parents) reached.add(parent);
    }
    const policies = this.#acceptable?.filter((id) => valid.has(id) || valid.has(anyPolicy)) ?? [
      ...valid,
    ];
    const isRequired =
      this.#explicit <= 1 || leaf.extensions.policyConstraints?.requireExplicitPolicy === 0n;
    if (policies.length > 0 || !isRequired) return policies;
    return fault("policy", "is valid for no acceptable policy, and one is required", "6.1.5");
  }
}
