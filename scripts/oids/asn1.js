// Object identifiers from the ASN.1 and MIB modules of the RFCs, and the fragments in their prose.
import { findFragments } from "../conformance/fragments.js";

const OID_TYPE = /^(OBJECT\s+IDENTIFIER|OID|AttributeType|ContentType|PolicyQualifierId)$/;

/** The names that a module's text gives OIDs to, found without resolving anything. */
function assignedNames({ text, syntax }) {
  const plain = findFragments(text.replace(/--.*|"[^"]*"/g, "")).filter(({ type }) =>
    OID_TYPE.test(type),
  );
  const byMacro = syntax.assignments.filter(({ macro }) => macro && macro.name !== "TRAP-TYPE");
  return [...plain, ...byMacro].map(({ name }) => name).filter((name) => /^[a-z]/.test(name));
}

/**
 * The claims of compiled modules, and `problems`: a line for each name that did not resolve.
 * `examples` lists, by RFC, the values and modules to pass over.
 */
export function asn1Claims(modules, examples = {}) {
  const unused = new Set(
    Object.entries(examples).flatMap(([rfc, names]) => names.map((name) => `RFC ${rfc} ${name}`)),
  );
  const listed = new Set(unused);
  const claims = [];
  const problems = [];
  for (const module of modules) {
    const source = `RFC ${module.rfc}`;
    const isExample = (name) => {
      unused.delete(`${source} ${name}`);
      return listed.has(`${source} ${name}`);
    };
    if (isExample(module.name)) continue;
    const origin = module.isFragments ? "fragment" : "module";
    const values = module.model.values.filter(({ kind }) => kind === "objectIdentifier");
    for (const { name, value: oid } of values) {
      if (!isExample(name)) claims.push({ name, oid, source, origin });
    }
    for (const name of assignedNames(module)) {
      if (values.some((value) => value.name === name) || isExample(name)) continue;
      problems.push(`unresolved: ${name} in ${source}`);
    }
  }
  return {
    claims,
    problems: [...problems, ...[...unused].map((name) => `stale example: ${name}`)],
  };
}
