// Properties over generated schemas and values. The seed is fixed; FC_SEED and FC_RUNS widen a run.
import { expect } from "chai";
import fc from "fast-check";
import * as asn from "@rfcwire/schema";
import { typeAndValue } from "./arbitraries.js";
import { STRICT, toHex } from "./support.js";

const numRuns = Number(process.env.FC_RUNS ?? 400);
const seed = Number(process.env.FC_SEED ?? 690);
const holds = (...args) => fc.assert(fc.property(...args), { seed, numRuns });

const edit = fc.tuple(fc.nat(), fc.nat(255), fc.nat(3));

function mutate(bytes, edits) {
  const list = [...bytes];
  for (const [where, byte, how] of edits) {
    const at = where % Math.max(list.length, 1);
    if (how === 0) list[at] = byte;
    else if (how === 1) list[at] ^= 1 << (byte % 8);
    else list.splice(at, how - 2, ...(how === 2 ? [byte] : []));
  }
  return new Uint8Array(list);
}

describe("for any schema", () => {
  it("decoding gives back what was encoded", () => {
    holds(typeAndValue, ([type, value]) => {
      expect(type.decode(type.encode(value, { rules: "ber" }), { rules: "ber" })).to.deep.equal(
        value,
      );
      const der = type.encode(value, STRICT);
      // SET OF comes back sorted, so the canonical rules are compared by their DER.
      for (const rules of ["der", "cer"]) {
        const bytes = type.encode(value, { ...STRICT, rules });
        expect(type.validate(bytes, { ...STRICT, rules }).findings).to.deep.equal([]);
        expect(toHex(type.encode(type.decode(bytes, { rules: "ber" })))).to.equal(toHex(der));
      }
    });
  });

  it("the JSON form loses nothing", () => {
    holds(typeAndValue, ([type, value]) => {
      expect(asn.parseJer(type, JSON.stringify(asn.toJer(type, value)))).to.deep.equal(value);
    });
  });

  it("whatever strict DER accepts encodes to the same bytes", () => {
    let accepted = 0;
    holds(
      typeAndValue,
      fc.array(edit, { minLength: 20, maxLength: 20 }),
      ([type, value], edits) => {
        const der = type.encode(value);
        for (const each of edits) {
          const bytes = mutate(der, [each]);
          const result = type.validate(bytes, STRICT);
          if (!result.valid) continue;
          accepted++;
          expect(toHex(type.encode(type.decode(bytes, STRICT), STRICT))).to.equal(toHex(bytes));
        }
      },
    );
    expect(accepted).to.be.above(numRuns);
  });

  it("only Asn1Error escapes, and what a mode decodes it encodes", () => {
    const mode = fc.constantFrom("strict", "interop", "lenient");
    const options = fc.record({ mode, rules: fc.constantFrom("der", "ber", "cer") });
    const damages = fc.array(fc.array(edit, { maxLength: 3 }), { minLength: 10, maxLength: 10 });
    holds(typeAndValue, options, damages, ([type, value], options, damages) => {
      for (const edits of damages) {
        const bytes = mutate(type.encode(value, options), edits);
        const { valid, findings } = type.validate(bytes, options);
        let decoded;
        try {
          decoded = type.decode(bytes, options);
        } catch (error) {
          expect(error).to.be.instanceOf(asn.Asn1Error);
          expect(valid, error.message).to.equal(false);
          expect(error.offset).to.be.within(0, bytes.length);
          continue;
        }
        expect(findings.every(({ offset }) => offset <= bytes.length)).to.equal(true);
        type.decode(type.encode(decoded, options), options);
        expect(asn.fieldTree(type, bytes, options).length).to.equal(bytes.length);
      }
    });
  });
});
