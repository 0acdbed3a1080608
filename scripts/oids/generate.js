// Writes the constants and the name table of @rfcwire/oid-registry from the reference material.
// With --check it writes nothing, and fails if the files differ from what it would write.
import { readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { compileRfcs, readRfcs } from "../conformance/reference.js";
import { withoutPageBreaks } from "../conformance/fragments.js";
import { asn1Claims } from "./asn1.js";
import { examples, moved, withdrawn } from "./corrections.js";
import { ianaClaims } from "./iana.js";
import { ldapSchemaClaims } from "./ldap-schema.js";
import { listedClaims } from "./listed.js";
import { merge, RegistryError } from "./merge.js";
import { renderConstants, renderNames } from "./render.js";

function generate() {
  const rfcs = readRfcs();
  const { claims, problems } = asn1Claims(compileRfcs(rfcs), examples);
  if (problems.length > 0) throw new RegistryError(problems);
  const schemas = rfcs.flatMap(({ number, text }) =>
    ldapSchemaClaims(withoutPageBreaks(text), `RFC ${number}`),
  );
  return merge([...claims, ...listedClaims(), ...schemas, ...ianaClaims()], { moved, withdrawn });
}

const { check } = parseArgs({ options: { check: { type: "boolean" } } }).values;
try {
  const { entries, constants } = generate();
  const files = { "constants.ts": renderConstants(constants), "names.ts": renderNames(entries) };
  for (const [name, text] of Object.entries(files)) {
    const file = new URL(`../../packages/oid-registry/src/${name}`, import.meta.url);
    if (readFileSync(file, "utf8") === text) continue;
    if (check) throw new RegistryError([`${name} is out of date: run scripts/oids/generate.js`]);
    writeFileSync(file, text);
  }
  console.log(`${entries.length} OIDs, ${constants.length} constants`);
} catch (error) {
  if (!(error instanceof RegistryError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
