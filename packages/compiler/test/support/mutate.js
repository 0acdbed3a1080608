import { readFileSync } from "node:fs";
import { findModules, liveSchemas, parse, resolve, typeScript } from "@rfcwire/compiler";

const fixture = (name) =>
  readFileSync(new URL(`../fixtures/${name}.asn1`, import.meta.url), "utf8");
const split = (text) => text.match(/[\w&-]+|::=|\.+|"[^"\n]*"|'\w*'\w|\n|\S/g);

const SEEDS = ["shop", "objects", "tagging", "awkward"].map((name) =>
  split(fixture(name).replaceAll("ENVIRONMENT", "AUTOMATIC").replace(/--.*/g, "")),
);
const WORDS = SEEDS.flat();
const STRAYS = [
  "--",
  "/*",
  '"',
  "'",
  "\0",
  "\ud800",
  "-1",
  "99999999999999999999",
  "MACRO",
  "DEFINITIONS",
  "[Page 1]",
];

/** Modules with a few words changed. A word is mostly swapped for one of its kind, to get past the parser. */
export function* mutants(seed, count) {
  const random = (below) =>
    Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * below);
  const kindOf = (word) => word[0].replace(/[a-z]/, "a").replace(/[A-Z]/, "A").replace(/\d/, "0");
  for (let index = 0; index < count; index++) {
    const words = [...SEEDS[random(SEEDS.length)]];
    for (let edits = 1 + random(6); edits > 0; edits--) {
      const at = random(words.length);
      const from = random(WORDS.length);
      const alike = words.filter((word) => kindOf(word) === kindOf(words[at]));
      const edit = random(10);
      if (edit < 6) words[at] = alike[random(alike.length)];
      else if (edit === 6) words.splice(at, 1 + random(3));
      else if (edit === 7) words.splice(at, 0, STRAYS[random(STRAYS.length)]);
      else words.splice(at, random(3), ...WORDS.slice(from, from + 1 + random(8)));
    }
    yield words.join(" ");
  }
}

/** Runs every stage, and uses each schema that comes out. Nothing may throw. Gives the model. */
export function exercise(text) {
  const source = { name: "mutant", text };
  findModules(source);
  const model = resolve(parse(source).modules);
  typeScript(model);
  for (const { schemas } of liveSchemas(model)) {
    for (const schema of Object.values(schemas)) schema.validate(Uint8Array.of(0x30, 0));
  }
  return model;
}
