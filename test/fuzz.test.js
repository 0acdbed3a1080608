// The seeded slice of the fuzzer. `npm run fuzz` is the long run.
import { readFileSync } from "node:fs";
import { Keytab, CredentialCache, GssToken, KpasswdMessage } from "@rfcwire/kerberos";
import { expect } from "chai";
import { createFuzzer, describeCase, GROUPS, loadGroup, runCase } from "./fuzz/engine.js";
import { attempt } from "./fuzz/oracles.js";
import { fixture, golden } from "./fuzz/seeds.js";

/** Inputs for each target, where that is not 100. */
const INPUTS = { types: 3, messages: 25, json: 20, compiler: 40, cli: 4, pkix: 12, cms: 10 };

describe("mutated input", () => {
  for (const group of GROUPS) {
    it(`breaks no promise: ${group}`, async () => {
      const targets = await loadGroup(group);
      const outcomes = new Set();
      for (const { target, next } of createFuzzer(targets, 1)) {
        expect(target.seeds, target.name).not.to.be.empty;
        for (let left = INPUTS[group] ?? 100; left > 0; left--) {
          const input = next();
          try {
            outcomes.add(Boolean(await runCase(target, input.bytes, input.options)));
          } catch (cause) {
            throw new Error(JSON.stringify(describeCase(group, target, input)), { cause });
          }
        }
      }
      expect([...outcomes], "some are accepted and some refused").to.have.members([true, false]);
    });
  }

  it("breaks no promise where a format or a capture is cut at any byte", async () => {
    for (const target of [...(await loadGroup("formats")), ...(await loadGroup("captures"))]) {
      const [seed] = target.seeds;
      for (let length = 0; length < seed.length; length++)
        runCase(target, seed.subarray(0, length), { mode: "interop" });
    }
  });

  it("starts from what each target accepts", async () => {
    for (const group of GROUPS.filter((name) => name !== "types")) {
      for (const target of await loadGroup(group)) {
        let accepted = false;
        for (const seed of target.seeds)
          accepted ||= Boolean(await runCase(target, Buffer.from(seed), { mode: "interop" }));
        expect(accepted, `${group}: ${target.name}`).to.equal(true);
      }
    }
  });
});

describe("an input that once broke a promise", () => {
  const finds = JSON.parse(readFileSync(new URL("fuzz/finds.json", import.meta.url)));
  for (const { fault, group, target: name, options, hex } of finds) {
    it(`no longer does: ${fault}`, async () => {
      const target = (await loadGroup(group)).find((each) => each.name === name);
      await runCase(target, Buffer.from(hex, "hex"), options);
    });
  }
});

describe("a recorded message that is cut at any byte", () => {
  const MODES = ["strict", "interop", "lenient"];

  /** How many of the cuts are accepted. */
  function acceptedCuts(type, bytes) {
    let accepted = 0;
    for (let length = 0; length < bytes.length; length++) {
      const [cut, options] = [bytes.subarray(0, length), { mode: MODES[length % 3] }];
      const { valid } = type.validate(cut, options);
      if (valid !== (attempt(() => type.decode(cut, options)) !== undefined))
        expect.fail(`validate and decode disagree at ${length}`);
      if (valid) accepted++;
    }
    return accepted;
  }

  for (const [name, { type, seeds }] of Object.entries(golden)) {
    it(`is refused: ${name}`, () => {
      expect(seeds).not.to.be.empty;
      for (const bytes of seeds) expect(acceptedCuts(type, bytes)).to.equal(0);
    });
  }

  const file = (name) => fixture("kerberos", name);
  const [keytab, cache] = [file("service.keytab"), file("alice.ccache")];
  const oldCache = { ...CredentialCache.decode(cache), version: 2, header: [] };
  // The last number is how many cuts fall between records, and so leave a good file.
  for (const [name, type, bytes, boundaries = 0] of [
    ["a keytab", Keytab, keytab, 5],
    ["an old keytab", Keytab, Keytab.encode({ ...Keytab.decode(keytab), version: 1 }), 5],
    ["a cache", CredentialCache, cache, 4],
    ["an old cache", CredentialCache, CredentialCache.encode(oldCache), 4],
    [
      "a SPNEGO token",
      GssToken,
      Buffer.from(String(file("negotiate.txt")).split(" ")[1], "base64"),
    ],
    ["a kpasswd request", KpasswdMessage, file("kpasswd-request.bin")],
    ["a kpasswd reply", KpasswdMessage, file("kpasswd-reply.bin")],
  ])
    it(`is refused, except between records: ${name}`, () => {
      expect(acceptedCuts(type, bytes)).to.equal(boundaries);
    });
});
