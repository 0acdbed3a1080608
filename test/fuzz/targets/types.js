// The codecs over every type that a package exports, and over the kinds of type that none uses.
import { readFileSync } from "node:fs";
import { compile } from "@rfcwire/compiler";
import { checkSchema } from "../oracles.js";
import { createRandom } from "../random.js";
import { sampleOf } from "../samples.js";
import { tables } from "../seeds.js";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const libraries = Object.keys(JSON.parse(read("../../../package.json")).exports)
  .map((subpath) => subpath.slice(2))
  .filter((id) => /^(pkix|cms|kerberos|snmp|ldap)/.test(id) && !id.endsWith("peculiar"));

const names = new Map();
for (const id of libraries) {
  for (const [name, type] of Object.entries(await import(`@rfcwire/${id}`)))
    if (type.definition && !names.has(type)) names.set(type, `${id} ${name}`);
}
for (const [name, type] of Object.entries(compile(read("../every-kind.asn1")).schemas))
  names.set(type, `schema ${name}`);

export const targets = [...names].map(([type, name]) => {
  const random = createRandom(690);
  const seeds = [];
  for (let tries = 0; seeds.length < 3 && tries < 20; tries++) {
    const bytes = sampleOf(type, random);
    if (bytes) seeds.push(bytes);
  }
  const check = (bytes, options) => checkSchema(type, bytes, { ...options, tables });
  return { name, format: "ber", type, seeds, check };
});
