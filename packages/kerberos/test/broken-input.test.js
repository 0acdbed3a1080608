// Set FUZZ_ROUNDS for a longer run, and FUZZ_SEED for another one.
import { expect } from "chai";
import * as krb from "@rfcwire/kerberos";
import { findPac, readPac, verifyPac } from "@rfcwire/kerberos/pac";
import { hex } from "../../../test/support/bytes.js";
import { fixture, fixtureText } from "./support/fixtures.js";
import { samplePac } from "./support/windows-pac.js";

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 1000);
const MODES = ["strict", "interop", "lenient"];

function* mutations(bytes, rounds = ROUNDS) {
  let state = Number(process.env.FUZZ_SEED ?? 4120);
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  for (let round = 0; round < rounds; round++) {
    let copy = bytes.slice();
    for (let edits = 1 + below(3); edits > 0; edits--) {
      // Headers and lengths crowd at the start.
      const at = below(below(2) ? copy.length : Math.min(copy.length, 80));
      const choice = below(6);
      if (choice === 0) copy.fill([0, 0x7f, 0x80, 0xff][below(4)], at, at + 1 + below(4));
      else if (choice === 1) copy = copy.copyWithin(at, at + 1).subarray(0, -1);
      else if (choice === 2) copy.copyWithin(at, below(copy.length));
      else if (choice === 3) copy[at] ^= 1 << below(8);
      else copy[at] = below(256);
    }
    yield copy;
  }
}

function* cuts(bytes) {
  for (let length = 0; length < bytes.length; length++) yield bytes.subarray(0, length);
}

/** The value, or `undefined` for a refusal that has its place in the input. */
function attempt(input, read) {
  try {
    return read();
  } catch (error) {
    if (error.name !== "Asn1Error" || !(error.offset >= 0 && error.offset <= input.length))
      throw error;
    return undefined;
  }
}

describe("broken Kerberos input", function () {
  this.timeout(30_000 + ROUNDS * 5);
  const header = fixtureText("negotiate.txt");
  const token = new Uint8Array(Buffer.from(header.split(" ")[1], "base64"));
  const keytab = krb.Keytab.decode(fixture("service.keytab"));
  const cache = krb.CredentialCache.decode(fixture("alice.ccache"));

  // The last number is how many cuts fall between records, and so leave a good file.
  for (const [name, type, bytes, boundaries = 0] of [
    ["a keytab", krb.Keytab, fixture("service.keytab"), 5],
    ["an old keytab", krb.Keytab, krb.Keytab.encode({ ...keytab, version: 1 }), 5],
    ["a cache", krb.CredentialCache, fixture("alice.ccache"), 4],
    [
      "an old cache",
      krb.CredentialCache,
      krb.CredentialCache.encode({ ...cache, version: 2, header: [] }),
      4,
    ],
    ["a SPNEGO token", krb.GssToken, token],
    ["a wrap token", krb.GssToken, hex("0504 06 ff 0010 001c 0000000000000002")],
    ["a GSS-API checksum", krb.GssChecksum, hex(`10000000 ${"00".repeat(16)} 3e000000`)],
    ["a kpasswd request", krb.KpasswdMessage, fixture("kpasswd-request.bin")],
    ["a kpasswd reply", krb.KpasswdMessage, fixture("kpasswd-reply.bin")],
    ...["as-req-preauth", "krb-error", "as-rep", "tgs-req", "tgs-rep"].map((file) => [
      file,
      krb.KerberosMessage,
      fixture(`${file}.der`),
    ]),
  ]) {
    it(`refuses ${name} that is cut at any byte`, () => {
      const accepted = [...cuts(bytes)].filter((cut) => {
        const { valid } = type.validate(cut);
        expect(attempt(cut, () => type.decode(cut)) !== undefined).to.equal(valid);
        return valid;
      });
      expect(accepted).to.have.length(boundaries);
    });

    it(`either refuses mutations of ${name}, or can write them again`, () => {
      let round = 0;
      for (const input of mutations(bytes)) {
        const options = { mode: MODES[round++ % 3] };
        const { valid } = type.validate(input, options);
        const value = attempt(input, () => type.decode(input, options));
        if (value === undefined) expect(valid).to.equal(false);
        else type.decode(type.encode(value, options), options);
      }
    });
  }

  it("gets only Asn1Error from a PAC", () => {
    const kinds = new Set();
    for (const inputs of [cuts(samplePac()), mutations(samplePac(), ROUNDS * 5)]) {
      for (const input of inputs) {
        for (const { kind } of attempt(input, () => readPac(input))?.buffers ?? []) kinds.add(kind);
      }
    }
    expect([...kinds]).to.include.members(["logonInfo", "invalid"]);
  });

  it("gets only Asn1Error from a header or a name", () => {
    for (const [text, parse] of [
      [header, krb.parseNegotiate],
      ["HTTP/a\\/b\\n@EXAMPLE.TEST", krb.parsePrincipal],
    ]) {
      let refused = 0;
      for (const input of mutations(new TextEncoder().encode(text))) {
        if (!attempt(input, () => parse(String.fromCharCode(...input)))) refused++;
      }
      expect(refused).to.be.within(1, ROUNDS - 1);
    }
  });

  it("gets only our errors from a ticket that is broken under its encryption", async () => {
    const { ticket } = krb.TgsRep.decode(fixture("tgs-rep.der"));
    const [{ key }] = keytab.entries;
    const names = new Set();
    for (const input of mutations(await krb.decrypt(key, 2, ticket.encPart), ROUNDS / 5)) {
      try {
        const opened = await krb.openTicket(
          { ...ticket, encPart: await krb.encrypt(key, 2, input) },
          keytab,
        );
        if (findPac(opened)) await verifyPac(opened, { server: keytab });
      } catch (error) {
        names.add(error.name);
      }
    }
    expect([...names]).to.have.members(["Asn1Error", "KerberosError"]);
  });
});
