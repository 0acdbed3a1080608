// Object identifiers from IANA's SMI Numbers and LDAP Parameters registries.
import { readFileSync } from "node:fs";
import { DOMParser } from "@xmldom/xmldom";
import { shared } from "../../test/support/shared.js";

/** These hang from an OID in their headings, but list values of an INTEGER. */
const NOT_ARCS = new Set(["smi-numbers-5", "smi-numbers-6", "smi-numbers-1.3.6.1.2.1.198.4"]);
/** The heading of this one does not give its OID. */
const PARENTS = { "smi-numbers-10": "1.3.6.1.2.1.16" };

const NAME = /^[A-Za-z][\w-]*$/;
const PLACEHOLDER = /^(reserved|unassigned|unused|deprecated|obsoleted?)$/i;
const DOTTED = /^\d+(\.\d+)+$/;

const children = (element, tag) => [...element.childNodes].filter((node) => node.nodeName === tag);
const field = (element, tag) =>
  (children(element, tag)[0]?.textContent ?? "").replace(/\s+/g, " ").trim();

function registries(xml) {
  return [...new DOMParser().parseFromString(xml, "text/xml").getElementsByTagName("registry")];
}

/** The last RFC that a record cites, which is the one in force; or else the registry. */
function sourceOf(record, registry) {
  const cited = children(record, "xref").filter((xref) => xref.getAttribute("type") === "rfc");
  const number = /^rfc(\d+)$/i.exec(cited.at(-1)?.getAttribute("data") ?? "")?.[1];
  return number ? `RFC ${Number(number)}` : registry;
}

/** The records of a registry of arcs. One that has only a description in words is left out. */
function arcs(registry, title) {
  const id = registry.getAttribute("id");
  const records = children(registry, "record");
  if (records.length === 0 || NOT_ARCS.has(id)) return [];
  const heading = `${field(registry, "description")} ${field(registry, "title")}`;
  const parent = PARENTS[id] ?? /[([](\d+(?:\.\d+)+)\.?[)\]]/.exec(heading)?.[1];
  if (!parent) throw new Error(`${title}: registry ${id} does not say which OID it is under`);
  return records.flatMap((record) => {
    const value = field(record, "value");
    const name = (field(record, "name") || field(record, "description")).replace(/ \(.*\)$/, "");
    if (!/^\d+(\.\d+)*$/.test(value) || !NAME.test(name) || PLACEHOLDER.test(name)) return [];
    const oid = DOTTED.test(value) ? value : `${parent}.${value}`;
    return [{ name, oid, source: sourceOf(record, title), origin: "iana" }];
  });
}

/** The claims in the text of smi-numbers.xml. */
export function smiNumbers(xml) {
  return registries(xml).flatMap((registry) => arcs(registry, "IANA SMI Numbers"));
}

/** The claims in the text of ldap-parameters.xml. */
export function ldapParameters(xml) {
  const title = "IANA LDAP Parameters";
  const byId = new Map(registries(xml).map((registry) => [registry.getAttribute("id"), registry]));
  const records = (number, read) =>
    children(byId.get(`ldap-parameters-${number}`), "record")
      .map((record) => ({ ...read(record), source: sourceOf(record, title) }))
      .filter(({ name, oid }) => NAME.test(name) && DOTTED.test(oid));
  const described = (oidField) => (record) => ({
    name: nameFromWords(field(record, "description")),
    oid: field(record, oidField),
    origin: "description",
  });
  return [
    ...arcs(byId.get("ldap-parameters-1"), title),
    ...records(2, described("value")),
    ...records(3, (record) => ({
      name: field(record, "name"),
      oid: field(record, "value"),
      origin: "ldap",
    })),
    ...records(8, described("name")).map((claim) => ({ ...claim, name: `${claim.name}-Syntax` })),
  ];
}

/** LDAP's syntaxes and features have no names, only titles: `Bit String` becomes `Bit-String`. */
export function nameFromWords(words) {
  return words.replace(/['?]/g, "").split(/\W+/).filter(Boolean).join("-");
}

/** The claims of both registries in the reference material. */
export function ianaClaims() {
  const read = (name) => readFileSync(shared("iana", `${name}.xml`), "utf8");
  return [...smiNumbers(read("smi-numbers")), ...ldapParameters(read("ldap-parameters"))];
}
