// Joins the claims of all sources, each `{ name, oid, source, origin }`, into one entry per OID.
import { isOid, isOidWithin } from "../../packages/oid-registry/src/dotted.js";

/** Where a name comes from, in the order in which they are preferred as an OID's main name. */
const ORIGINS = ["module", "fragment", "listed", "ldap", "iana", "alias", "description"];
const WITH_CONSTANT = new Set(["module", "fragment", "listed"]);
/** These restate other RFCs' modules in newer syntax, or are restated by a later MIB. */
const SECONDARY = new Set(["RFC 1213", "RFC 5911", "RFC 5912", "RFC 6268"]);
const RESERVED_WORDS = new Set(["private", "public", "package", "interface", "class", "default"]);

/** Generation cannot go on; `problems` has a line for each cause. */
export class RegistryError extends Error {
  constructor(problems) {
    super(problems.join("\n"));
    this.problems = problems;
  }
}

/** `id-ce-keyUsage` is `idCeKeyUsage`, and `id-sha512-256` is `idSha512_256`. */
export function constantName(name) {
  return name.replace(/(\d)-(?=\d)/g, "$1_").replace(/-(.)/g, (_, next) => next.toUpperCase());
}

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

const pair = ({ name, oid }) => `${name} ${oid}`;
const disagree = (claims) => claims.some(({ oid }) => oid !== claims[0].oid);
const parentOf = (oid) => oid.slice(0, oid.lastIndexOf("."));

function conflicts(groups) {
  return [...groups]
    .filter(([, claims]) => disagree(claims))
    .map(([name, claims]) => {
      const sides = new Set(claims.map(({ oid, source }) => `${oid} in ${source}`));
      return `conflict: ${name} is ${[...sides].join(", and ")}`;
    });
}

/** IANA keeps the trial number of a MIB, citing no RFC, beside its final one of the same name. */
function withoutSuperseded(claims) {
  const byName = groupBy(claims, ({ name }) => name);
  const uncited = ({ origin, source }) => origin === "iana" && !source.startsWith("RFC");
  return claims.filter((claim) => !uncited(claim) || !disagree(byName.get(claim.name)));
}

/**
 * Orders the claims to one OID. Modules copy each other's values, so the name that most of them use
 * comes first, and for a source, the one that assigns most of the OID's neighbours.
 */
function ranking(claims) {
  const assigned = groupBy(claims, ({ source, oid }) => `${source} ${parentOf(oid)}`);
  const uses = groupBy(
    claims.filter(({ origin }) => origin === "module"),
    pair,
  );
  const under = (source, oid) =>
    new Set(assigned.get(`${source} ${oid}`)?.map((claim) => claim.oid)).size;
  const score = (claim) => [
    Math.max(1, ORIGINS.indexOf(claim.origin)),
    -(uses.get(pair(claim))?.length ?? 0),
    Number(SECONDARY.has(claim.source)),
    ORIGINS.indexOf(claim.origin),
    -under(claim.source, parentOf(claim.oid)) - under(claim.source, claim.oid),
  ];
  return (a, b) => {
    const other = score(b);
    return score(a).reduce((order, part, index) => order || part - other[index], 0);
  };
}

/**
 * Gives `entries` (`{ oid, names, source }`) and `constants` (`{ identifier, name, oid, source }`).
 * @throws RegistryError if a name has two OIDs, a claim is malformed, or a correction is stale
 */
export function merge(given, { moved = [], withdrawn = [] } = {}) {
  const all = given.map((claim) => {
    const move = moved.find(({ from }) => isOidWithin(claim.oid, from));
    return move ? { ...claim, oid: move.to + claim.oid.slice(move.from.length) } : claim;
  });
  const made = new Set(all.map(pair));
  const dropped = new Set(withdrawn.flatMap(({ claims }) => claims));
  const claims = withoutSuperseded(all.filter((claim) => !dropped.has(pair(claim))));
  const exported = claims.filter(
    ({ origin, name }) => WITH_CONSTANT.has(origin) && !RESERVED_WORDS.has(name),
  );
  const byIdentifier = groupBy(exported, ({ name }) => constantName(name));

  const problems = [
    ...[
      ...[...dropped].filter((claim) => !made.has(claim)),
      ...moved
        .map(({ from }) => from)
        .filter((from) => !given.some(({ oid }) => isOidWithin(oid, from))),
    ].map((correction) => `stale correction: ${correction}`),
    ...claims
      .filter(
        ({ name, oid, source }) =>
          !/^[A-Za-z][\w-]*$/.test(name) || !isOid(oid) || !/^[\w ./#-]+$/.test(source),
      )
      .map((claim) => `malformed: ${pair(claim)} in ${claim.source}`),
    ...new Set([...conflicts(groupBy(claims, ({ name }) => name)), ...conflicts(byIdentifier)]),
  ];
  if (problems.length > 0) throw new RegistryError(problems);

  const better = ranking(claims);
  return {
    entries: [...groupBy(claims, ({ oid }) => oid)].map(([oid, group]) => {
      const ranked = group.toSorted(better);
      return { oid, names: [...new Set(ranked.map(({ name }) => name))], source: ranked[0].source };
    }),
    constants: [...byIdentifier].map(([identifier, group]) => {
      const { name, oid, source } = group.toSorted(better)[0];
      return { identifier, name, oid, source };
    }),
  };
}
