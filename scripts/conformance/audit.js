// Pairs what the packages export with what the RFCs define, and collects the differences.
import { compare, interiorOf, layersOf } from "./compare.js";
import { capitalized } from "./fragments.js";
import { auditTables } from "./tables.js";

/** These restate other RFCs' modules in newer syntax, with the same encodings. */
const RESTATEMENTS = [5911, 5912, 6268];

const rfcOf = ({ spec }) => Number(/^RFC (\d+)/.exec(spec ?? "")?.[1]) || undefined;
/** `AS-REQ`, `AsReq` and `asReq` are one name. */
const folded = (name) => name.replaceAll("-", "").toLowerCase();
const fewest = (results) =>
  results.toSorted((a, b) => a.differences.length - b.differences.length)[0];

/** Each type that the RFCs assign, as `{ rfc, name, module, schema }`; no schema if it does not compile. */
function definitionsIn(modules) {
  return modules.flatMap((module) =>
    module.typeNames.map((name) => ({
      rfc: module.rfc,
      name,
      module,
      schema: module.live.schemas[name],
    })),
  );
}

/** The definitions that must be exported, each with its package. */
function requiredBy(scope, definitions) {
  return Object.entries(scope).flatMap(([owner, rfcs]) =>
    Object.entries(rfcs).flatMap(([rfc, { modules, fragments = [] }]) => {
      const required = definitions
        .filter((found) => found.rfc === Number(rfc))
        .filter(({ name, module }) =>
          module.isFragments ? fragments.includes(name) : (modules?.includes(module.name) ?? true),
        );
      const names = required.flatMap(({ name, module }) => [name, module.name]);
      const unknown = [...(modules ?? []), ...fragments].find((name) => !names.includes(name));
      if (unknown) throw new Error(`The scope of ${owner} names ${unknown}, not in RFC ${rfc}`);
      return required.map((found) => ({ ...found, package: owner }));
    }),
  );
}

/** The `elsewhere` of `compare`, for the comparison of `current`: see there. */
function referrals(pairs, definitions) {
  const key = ({ name, spec }) => `${spec} ${name}`;
  const byName = new Map(pairs.map((pair) => [key(pair.ours.definition), pair]));
  // `A ::= B` gives two names one list of members, which the one with fewest layers answers for.
  const direct = pairs.toSorted((a, b) => layersOf(a.ours).length - layersOf(b.ours).length);
  const restated = new Set(
    definitions
      .filter(({ rfc, schema }) => schema && RESTATEMENTS.includes(rfc))
      .map(({ schema }) => interiorOf(schema)),
  );
  return (current) => (ours, theirs) => {
    const names = layersOf(theirs).map(({ name }) => name);
    const [mine, standing] = [interiorOf(ours), interiorOf(theirs)];
    const sameInterior = (pair) =>
      interiorOf(pair.ours) === mine && interiorOf(pair.theirs) === standing;
    const named = layersOf(ours)
      .map((layer) => byName.get(key(layer)))
      .find((pair) => pair && pair.ours !== current && names.includes(pair.theirs.definition.name));
    if (named) {
      const covered = interiorOf(named.theirs) === standing || restated.has(standing);
      return { ...named, interior: covered && interiorOf(named.ours) === mine };
    }
    const owner = Array.isArray(mine) ? direct.find(sameInterior) : undefined;
    return owner && owner.ours !== current ? { ...owner, interior: true } : undefined;
  };
}

/**
 * Checks `packages` (`{ name, types, tables }`) against compiled RFC `modules`. `scope` says which
 * RFCs each package binds in full. Gives `types`, a record for each type that is exported or should
 * be: `{ package, standard, name, status, lines }`, where `lines` has the differences and `status`
 * is "checked", "missing", or "unchecked" if there is no ASN.1 to compare with; and `entries`,
 * such records for the entries of the open-type tables.
 */
export function audit(packages, modules, scope) {
  const definitions = definitionsIn(modules);
  // A schema that one package passes on from another belongs to the first that exports it.
  const exported = packages
    .flatMap(({ name, types }) => types.map((type) => ({ ...type, package: name })))
    .filter((type, index, all) => all.findIndex(({ schema }) => schema === type.schema) === index);
  const required = requiredBy(scope, definitions);

  const pairs = exported.flatMap((type) => {
    const { definition } = type.schema;
    const candidates = definitions
      .filter(({ rfc, name }) => rfc === rfcOf(definition) && name === capitalized(definition.name))
      .filter(({ schema }) => schema)
      .map((found) => ({ found, differences: compare(type.schema, found.schema) }));
    if (candidates.length === 0) return [];
    const { found } =
      candidates.find((c) => required.some((r) => r.schema === c.found.schema)) ??
      fewest(candidates);
    return [{ type, found, ours: type.schema, theirs: found.schema }];
  });
  const elsewhere = referrals(pairs, definitions);
  const differences = (ours, theirs) => compare(ours, theirs, { elsewhere: elsewhere(ours) });
  // A type that is checked against its own RFC need only be the one that the object names.
  const entryDifferences = (ours, theirs) =>
    pairs.some((pair) => pair.ours === ours) &&
    ours.definition.name === layersOf(theirs).find(({ name }) => name)?.name
      ? []
      : compare(ours, theirs, { elsewhere: elsewhere(), loosely: true });

  const records = new Map();
  const record = (owner, standard, name, status, faults = []) => {
    const lines = faults.map(({ path = "", text }) => `${standard} ${name}${path}: ${text}`);
    const id = `${owner} ${standard} ${name}`;
    const all = [...new Set([...(records.get(id)?.lines ?? []), ...lines])];
    records.set(id, { package: owner, standard, name, status, lines: all });
  };

  for (const { type, found, ours, theirs } of pairs) {
    record(type.package, `RFC ${found.rfc}`, found.name, "checked", differences(ours, theirs));
  }
  for (const type of exported.filter((type) => !pairs.some((pair) => pair.type === type))) {
    const { name = type.exportedAs[0], spec = "No standard" } = type.schema.definition;
    const broken = definitions.some(
      (d) => d.rfc === rfcOf({ spec }) && d.name === capitalized(name),
    );
    const faults = broken ? [{ text: "the RFC's definition does not compile" }] : [];
    record(
      type.package,
      spec.replace(/ §.*/, ""),
      broken ? capitalized(name) : name,
      "unchecked",
      faults,
    );
  }
  for (const { package: owner, rfc, name, schema } of required) {
    const standard = `RFC ${rfc}`;
    if ([...records.values()].some((r) => r.standard === standard && r.name === name)) continue;
    // One export may serve for several RFCs, or under a second name.
    const others = packages
      .slice(0, packages.findIndex((other) => other.name === owner) + 1)
      .flatMap(({ types }) => types)
      .filter((type) =>
        [type.schema.definition.name ?? "", ...type.exportedAs].map(folded).includes(folded(name)),
      )
      .map((type) => ({ type, differences: schema ? differences(type.schema, schema) : [{}] }));
    const best = fewest(others);
    if (best?.differences.length === 0) record(owner, standard, name, "checked");
    else {
      const namesake = best
        ? `; the export of that name (${best.type.schema.definition.spec}) differs`
        : "";
      record(owner, standard, name, "missing", [
        { text: `missing${namesake.replace(/ §[^)]*/, "")}` },
      ]);
    }
  }
  return {
    types: [...records.values()],
    entries: auditTables(packages, modules, entryDifferences),
  };
}
