// Compares every exported schema with the RFC's own ASN.1.
//
//   check.js              all packages; rewrites the tables in docs/conformance.md
//   check.js --check      the same, but fails if those tables are out of date
//   check.js pkix cms     only these packages; leaves the docs alone
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { audit } from "./audit.js";
import { parseIntended, reconcile } from "./intended.js";
import { compileRfcs } from "./reference.js";
import { renderPage } from "./report.js";
import { SCOPE } from "./scope.js";
import { loadPackage, withDependencies } from "./shipped.js";

const pathTo = (relative) => fileURLToPath(new URL(`../../${relative}`, import.meta.url));
const listOf = (name) => `scripts/conformance/intended/${name}.txt`;

function fail(heading, lines = []) {
  console.error([heading, ...lines.map((line) => `  ${line}`)].join("\n"));
  process.exitCode = 1;
}

async function run(names) {
  const loaded = withDependencies(names).filter((name) => Object.hasOwn(SCOPE, name));
  const packages = await Promise.all(loaded.map(loadPackage));
  const modules = compileRfcs();
  const scope = Object.fromEntries(loaded.map((name) => [name, SCOPE[name]]));
  const { types, entries } = audit(packages, modules, scope);
  return names.map((name) => {
    const list = pathTo(listOf(name));
    return {
      name,
      types: types.filter((type) => type.package === name),
      entries: entries.filter((entry) => entry.package === name),
      intended: existsSync(list) ? parseIntended(readFileSync(list, "utf8"), listOf(name)) : [],
    };
  });
}

const { values, positionals } = parseArgs({
  options: { check: { type: "boolean" } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !Object.hasOwn(SCOPE, name));
if (unknown) {
  console.error(`No package ${unknown}; there are ${Object.keys(SCOPE).join(", ")}`);
  process.exit(2);
}

const results = await run(positionals.length > 0 ? positionals : Object.keys(SCOPE));
for (const { name, types, entries, intended } of results) {
  const found = [...new Set([...types, ...entries].flatMap(({ lines }) => lines))];
  const { unexplained, stale } = reconcile(found, intended);
  const checked = (records) =>
    `${records.filter(({ status }) => status === "checked").length} of ${records.length}`;
  console.log(`${name}: checked ${checked(types)} types and ${checked(entries)} table entries`);
  if (unexplained.length > 0)
    fail(`Mend these, or give their reasons in ${listOf(name)}:`, unexplained);
  if (stale.length > 0) fail(`No longer so; remove these from ${listOf(name)}:`, stale);
}

if (positionals.length === 0) {
  const file = pathTo("docs/conformance.md");
  const page = readFileSync(file, "utf8");
  const fresh = await renderPage(file, page, results);
  if (!values.check) writeFileSync(file, fresh);
  else if (fresh !== page)
    fail("docs/conformance.md is out of date: run scripts/conformance/check.js");
}
