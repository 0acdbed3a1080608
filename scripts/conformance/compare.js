// Compares a shipped schema with the one compiled from its RFC, member by member.
import { resolveType, toHex } from "@rfcwire/schema";
import { showConstraints, showValue } from "./constraints.js";

/** The definitions from a schema inwards, through its tags and lazy references. */
export function layersOf({ definition }) {
  const inner = definition.kind === "lazy" ? definition.get() : definition.type;
  const wraps = definition.kind === "lazy" || definition.kind === "tagged";
  return [definition, ...(wraps ? layersOf(inner) : [])];
}

/** The members or the element of a structure, which every copy and tagged use of it shares. */
export function interiorOf(schema) {
  const { members, element } = layersOf(schema).at(-1);
  return members ?? element;
}

const showTag = (tag) =>
  `[${tag.class === "context" ? "" : `${tag.class.toUpperCase()} `}${tag.number}]`;

function showNumbers({ named = {}, extensionAt }) {
  const items = Object.entries(named).map(([name, number]) => `${name}(${number})`);
  const isAddition = (index) => extensionAt !== undefined && index >= extensionAt;
  return [
    ...items.map((item, index) => (isAddition(index) ? `${item} after ...` : item)),
    ...(extensionAt === undefined ? [] : ["..."]),
  ];
}

/**
 * What is compared of a type apart from its members, each as a list of facts. The tags are those on
 * the wire, outermost first: an explicit one stands before the type's own, an implicit one instead.
 */
const ASPECTS = {
  type: ({ shape }) => [shape.kind === "string" ? shape.type : shape.kind],
  tags: ({ tags }) => [tags.map(showTag).join(" ")],
  constraint: ({ constraints }) => [showConstraints(constraints)],
  names: ({ shape }) => (shape.members ? [] : showNumbers(shape)),
};

const lacking = (facts, others) => facts.filter((fact) => !others.includes(fact)).join(", ");
const contrast = (aspect, ours, theirs) =>
  `${aspect} ${ours || "none"}, but the RFC has ${theirs || "none"}`;

/** Whether a member or a table entry's type stands in the schema only as a deviation from the standard. */
export const isNonstandard = ({ type }) =>
  resolveType(type).tolerances.some(({ allows, when }) => !allows && !when);

/** The one standard alternative of a CHOICE that stands for a plain type, or else the type itself. */
function withoutDeviations(ours, theirs) {
  const { shape, tags } = resolveType(ours);
  if (shape.kind !== "choice" || tags.length > 0 || resolveType(theirs).shape.kind === "choice")
    return ours;
  const standard = shape.members.filter((member) => !isNonstandard(member));
  return standard.length === 1 ? standard[0].type : ours;
}

/** A CHOICE with the names and order of the other's alternatives, which are matched by tag. */
function aligned(ours, theirs) {
  if (ours.kind !== "choice") return ours;
  const key = ({ name, type }) => resolveType(type).tags.map(showTag)[0] ?? name;
  const place = (member) => theirs.members.findIndex((other) => key(other) === key(member));
  const members = ours.members
    .toSorted((a, b) => (place(a) >>> 0) - (place(b) >>> 0))
    .map((member) => ({ ...member, name: theirs.members[place(member)]?.name ?? member.name }));
  return { ...ours, members };
}

const showPresence = ({ presence }) => presence.toUpperCase();

/** The names in order, with the extension marker and addition groups where they stand. */
function layout({ members, extensionAt }, names) {
  const listed = members.filter(({ name }) => names.has(name));
  const additions = [...new Set(listed.map(({ addition }) => addition))].filter(
    (a) => a !== undefined,
  );
  const beforeMarker = members.slice(0, extensionAt).filter(({ name }) => names.has(name));
  return {
    order: listed.map(({ name }) => name).join(", "),
    "extension marker":
      extensionAt === undefined ? "" : `with insertion after ${beforeMarker.at(-1)?.name ?? "{"}`,
    additions: additions
      .map((addition) => {
        const group = listed.filter((member) => member.addition === addition);
        const text = group.map(({ name }) => name).join(", ");
        return group[0].grouped ? `[[${text}]]` : text;
      })
      .join(", "),
  };
}

/** Defaults are compared as encoded, since one value can be written in several ways. */
function encodedDefault(member) {
  try {
    return toHex(member.type.encode(member.default, { rules: "der", mode: "lenient" }));
  } catch (error) {
    return `${showValue(member.default)}: ${error.message}`;
  }
}

/**
 * The differences between two schemas, as `{ path, text }` with a path such as `.member[]`.
 *
 * A type inside that is compared in its own right should not be reported again at each use.
 * `elsewhere(ours, theirs)` says so by giving `{ ours, theirs, interior }`: the pair that is
 * compared, and whether that covers the members here too.
 *
 * `loosely` is for types that are not meant to be one definition, only to have the same encodings:
 * the names and order of alternatives do not count then, nor a CHOICE made only for deviations.
 */
export function compare(shipped, standard, { elsewhere = () => undefined, loosely = false } = {}) {
  const differences = [];
  const visited = new Map();
  const report = (path, text) => differences.push({ path, text });

  function compareTypes(path, given, theirs) {
    const ours = loosely ? withoutDeviations(given, theirs) : given;
    const [a, b] = [resolveType(ours), resolveType(theirs)];
    const known = elsewhere(ours, theirs);
    for (const [aspect, factsOf] of Object.entries(ASPECTS)) {
      const [mine, standing] = [factsOf(a), factsOf(b)];
      const [extra, absent] = [lacking(mine, standing), lacking(standing, mine)];
      if (!extra && !absent) continue;
      const unchanged = (facts, type) => String(facts) === String(factsOf(resolveType(type)));
      if (!known || !unchanged(mine, known.ours) || !unchanged(standing, known.theirs)) {
        report(path, contrast(aspect, extra, absent));
      }
      if (aspect === "type") return compareWrittenTags(path, a, b);
    }
    compareContents(path, a.contents, b.contents);
    if (known?.interior || !isFirstVisit(interiorOf(ours), interiorOf(theirs))) return;
    if (a.shape.members)
      compareMembers(path, loosely ? aligned(a.shape, b.shape) : a.shape, b.shape);
    else if (a.shape.element) compareTypes(`${path}[]`, a.shape.element, b.shape.element);
  }

  /** Of two different types, only the tags that are written in front can be compared. */
  function compareWrittenTags(path, ...types) {
    const [mine, standing] = types.map(({ tags }) =>
      tags
        .filter((tag) => tag.class !== "universal")
        .map(showTag)
        .join(" "),
    );
    if (mine !== standing) report(path, contrast("tags", mine, standing));
  }

  function isFirstVisit(ours, theirs) {
    if (!Array.isArray(ours) && !ours?.definition.get) return true;
    if (!visited.has(ours)) visited.set(ours, new Set());
    return !visited.get(ours).has(theirs) && !!visited.get(ours).add(theirs);
  }

  function compareContents(path, ours, theirs) {
    if (theirs?.type && ours?.type?.definition)
      compareTypes(`${path}(contents)`, ours.type, theirs.type);
    else if (theirs?.type) report(path, "lacks the RFC's CONTAINING");
    else if (theirs?.key && ours?.key && ours.key !== theirs.key) {
      report(path, contrast("defined by", ours.key, theirs.key));
    }
  }

  function compareMembers(path, ours, theirs) {
    const standard = new Map(theirs.members.map((member) => [member.name, member]));
    const common = new Set(ours.members.map(({ name }) => name).filter((n) => standard.has(n)));
    for (const { name } of theirs.members) {
      if (!common.has(name)) report(`${path}.${name}`, "missing");
    }
    const [mine, standing] = [layout(ours, common), layout(theirs, common)];
    for (const aspect of Object.keys(mine)) {
      if (mine[aspect] !== standing[aspect]) {
        report(path, contrast(aspect, mine[aspect], standing[aspect]));
      }
    }
    const compared = ours.members.filter((m) => common.has(m.name) || !isNonstandard(m));
    for (const [index, member] of compared.entries()) {
      const at = `${path}.${member.name}`;
      if (!common.has(member.name)) report(at, "not in the RFC");
      // A member that was only renamed is still compared, with the one in its place.
      const inPlace = theirs.members[index];
      const counterpart = standard.get(member.name) ?? (!common.has(inPlace?.name) && inPlace);
      if (counterpart) compareMember(at, member, counterpart, ours.kind);
    }
  }

  function compareMember(path, ours, theirs, kind) {
    const before = differences.length;
    compareTypes(path, ours.type, theirs.type);
    if (kind === "choice") return;
    if (ours.presence !== theirs.presence) {
      report(path, contrast("is", showPresence(ours), showPresence(theirs)));
    } else if (ours.presence === "default") {
      const [mine, standing] = [showValue(ours.default), showValue(theirs.default)];
      // Where the types differ, the encodings would differ whatever the values.
      const alike =
        differences.length === before && encodedDefault(ours) === encodedDefault(theirs);
      if (mine !== standing && !alike) report(path, contrast("default", mine, standing));
    }
  }

  compareTypes("", shipped, standard);
  return differences;
}
