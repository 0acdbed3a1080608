/**
 * The JavaScript name for an ASN.1 name. One without a hyphen stays as it is; `AS-REQ` becomes
 * `AsReq`, and `msg-type` becomes `msgType`.
 */
export function toIdentifier(name: string): string {
  if (!name.includes("-")) return name;
  const word = (part: string) =>
    part.charAt(0).toUpperCase() +
    (/[a-z]/.test(part) ? part.slice(1) : part.slice(1).toLowerCase());
  const [first, ...rest] = name.split("-");
  return (/^[a-z]/.test(first) ? first : word(first)) + rest.map(word).join("");
}

export const upperFirst = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

/** `CertExtensions` gives `certExtensions`, and `OAEPAlgorithms` gives `oaepAlgorithms`. */
export const lowerFirst = (name: string): string =>
  name.replace(/^[A-Z]+?(?=[A-Z][a-z]|[^A-Z]|$)/, (start) => start.toLowerCase());

/** Hands out names, none twice. */
export class NamePool {
  readonly #taken: Set<string>;
  readonly #counts = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  has(name: string): boolean {
    return this.#taken.has(name);
  }

  /** `wanted`, with a number after it if it is taken. */
  take(wanted: string): string {
    let name = wanted;
    let count = this.#counts.get(wanted) ?? 1;
    while (this.#taken.has(name)) name = `${wanted}_${++count}`;
    this.#counts.set(wanted, count);
    this.#taken.add(name);
    return name;
  }
}

/**
 * Distinct JavaScript names for distinct ASN.1 names. Where several map to one, those with hyphens
 * keep them as underscores, so that the result does not depend on their order.
 */
export function toIdentifiers(names: readonly string[]): string[] {
  const mapped = names.map(toIdentifier);
  const uses = new Map<string, number>();
  for (const name of mapped) uses.set(name, (uses.get(name) ?? 0) + 1);
  const pool = new NamePool();
  return mapped.map((name, index) =>
    pool.take(uses.get(name) === 1 ? name : names[index].replaceAll("-", "_")),
  );
}

/** Words that cannot name a constant in a JavaScript module, or that generated code relies on. */
export const RESERVED_WORDS: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export exports extends false finally for function globalThis if implements import in instanceof
  interface let new null package private protected public require return static super switch this
  throw true try typeof undefined var void while with yield`.split(/\s+/),
);
