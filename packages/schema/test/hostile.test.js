// Bytes, values and JSON that are made to mislead.
import { expect } from "chai";
import * as asn from "@rfcwire/schema";
import {
  ascii,
  BER,
  errorOf,
  hex,
  LENIENT,
  refuses,
  refusesValue,
  STRICT,
  toHex,
} from "./support.js";

const { optional, sequence } = asn;
const int = asn.smallInteger();
const rule = { code: "test-rule", severity: "warning", spec: "RFC 9999 §2", message: "a rule" };
const summary = ({ findings }) => findings.map((f) => `${f.code} ${f.path} ${f.offset}`);

describe("validate", () => {
  it("reports the header of an ANY once, in every mode", () => {
    for (const mode of ["strict", "interop", "lenient"]) {
      expect(summary(asn.any().validate(hex("30 81 03 0581 00"), { mode }))).to.deep.equal([
        "padded-length ANY 0",
        "padded-length ANY 3",
      ]);
    }
  });

  it("holds the header of an ANY to DER where its type is always DER", () => {
    const Type = asn.containing(asn.any(), asn.alwaysDer(asn.setOf(int)));
    expect(summary(Type.validate(hex("31 80 0000"), BER))).to.deep.equal([
      "indefinite-length ANY 0",
    ]);
  });

  it("gives each of many findings its own path", () => {
    const Type = sequence({ a: asn.sequenceOf(sequence({ x: int, y: int })), b: int });
    const bytes = hex("30 81 1a 30 14 3008 02020001 02020001 3081 07 020101 02020001 02020001");
    expect(Type.validate(bytes).findings.map(({ path }) => path.slice(8))).to.deep.equal([
      "",
      ".a[0].x",
      ".a[0].y",
      ".a[1]",
      ".a[1].y",
      ".b",
    ]);
  });

  it("counts nesting into an ANY as decode does", () => {
    const bytes = hex("a0 06 a1 04 30 02 30 00");
    const Tagged = asn.explicit(0, asn.explicit(1, asn.any()));
    const Chosen = asn.choice({ a: asn.choice({ b: asn.any() }) });
    for (const type of [Tagged, Chosen]) {
      expect(type.validate(bytes, { ...STRICT, limits: { depth: 4 } }).findings).to.deep.equal([]);
      refuses(type, toHex(bytes), "limit-exceeded", { ...STRICT, limits: { depth: 3 } });
    }
  });

  it("survives a rule that relies on a constraint which the value breaks", () => {
    const List = asn.checked(asn.sequenceOf(int, asn.size(1, 9)), (list) => list[0].toFixed());
    expect(summary(List.validate(hex("30 00")))).to.deep.equal(["size SEQUENCE OF 0"]);
    expect(List.validate(hex("30 00"), LENIENT).findings).to.have.length(1);
  });

  it("does not hide a rule that fails on a sound value", () => {
    const Faulty = asn.checked(asn.sequenceOf(int), (list) => list[0].toFixed());
    expect(() => Faulty.validate(hex("30 00"))).to.throw(TypeError);
  });
});

describe("a finding's clause", () => {
  it("is that of the type at fault", () => {
    expect(refuses(asn.set({ a: int }), "31 00", "missing-member").spec).to.equal("X.690 §8.11");
    expect(refuses(asn.relativeOid(), "0d 02 80 01", "padded-oid").spec).to.equal("X.690 §8.20.2");
    expect(refuses(asn.bitString(), "23 02 04 00", "unexpected-tag", BER).spec).to.equal(
      "X.690 §8.6.4",
    );
  });
});

describe("text from outside", () => {
  const hostile = "\x1b[2J\x9b\u202e\n";
  const json = JSON.stringify(hostile);
  const Echo = asn.checked(asn.utf8String(), (text, report) => report(rule, [], text));
  const closed = asn.openTypes("closed", {}, { closed: true });
  const messages = {
    "a rule's detail": () => Echo.validate(Echo.encode(hostile)).findings[0],
    "a key of a value": () => errorOf(() => sequence({}).encode({ [hostile]: 1 })),
    "a key in JSON": () => errorOf(() => asn.parseJer(sequence({}), `{${json}:1}`)),
    "a repeated key": () => errorOf(() => asn.parseJer(sequence({}), `{${json}:1,${json}:1}`)),
    "a bit's name": () => errorOf(() => asn.fromJer(asn.bitString({ a: 0 }), [hostile])),
    "an OID": () => errorOf(() => asn.objectIdentifier().encode(hostile)),
    "an identifier": () => errorOf(() => closed.decode(hostile, undefined)),
  };
  for (const [name, run] of Object.entries(messages)) {
    it(`is escaped in the message for ${name}`, () => {
      expect(run().message).to.contain("[2J\\u009b\\u202e").and.not.match(/\p{C}/u);
    });
  }
});

describe("a value of the wrong shape", () => {
  it("is refused, rather than written as something else", () => {
    refusesValue(sequence({ a: optional(int) }), new Map([["a", 1]]), "invalid-value");
    refusesValue(
      sequence({ a: asn.withDefault(asn.sequenceOf(asn.integer()), [1]) }),
      { a: ["1"] },
      "invalid-value",
    );
    refusesValue(asn.utcTime(), { getTime: () => 0 }, "invalid-value");
    const Flags = asn.bitString({ a: 0, b: 1 });
    for (const names of [Object.assign([], { 1: "b" }), [["a"]], [Object.create(null)]]) {
      expect(refusesValue(Flags, names, "invalid-value").reason).to.contain("no bit is named");
    }
  });

  it("is refused by encodeHeader too", () => {
    for (const tag of [-1, 1.5, 2 ** 60, { class: "other", number: 1 }]) {
      expect(() => asn.encodeHeader(tag, false, 0)).to.throw(TypeError);
    }
  });
});

describe("a decimal REAL", () => {
  it("is refused if its canonical exponent could not be written again", () => {
    refuses(asn.real(), ascii("09", "\x0310.E999999999999999"), "invalid-real", BER);
  });
});

describe("a retained value", () => {
  const padded = hex("30 81 03 020101");

  it("is written afresh for strict mode under an explicit tag too", () => {
    const Ticket = asn.retained(asn.explicit(1, sequence({ n: int })));
    const value = Ticket.decode(hex("a1 06 308103020101"), LENIENT);
    expect(toHex(Ticket.encode(value))).to.equal("a106308103020101");
    expect(toHex(Ticket.encode(value, STRICT))).to.equal("a1053003020101");
  });

  it("outlives the transfer of its input", () => {
    const Signed = asn.retained(sequence({ n: int }));
    const input = padded.slice();
    const value = Signed.decode(input, BER);
    structuredClone(input, { transfer: [input.buffer] });
    expect(toHex(Signed.encode(value, STRICT))).to.equal("3003020101");
  });

  it("keeps its bytes through JSON where only they get it past strict mode", () => {
    const quirk = { code: "test-quirk", spec: "RFC 9999 §1", message: "a quirk" };
    const Signed = asn.retained(sequence({ n: asn.nonstandard(int, quirk) }));
    const Message = sequence({ signed: Signed });
    const json = asn.toJer(Message, Message.decode(hex("30 05 3003020101")), STRICT);
    expect(toHex(Message.encode(asn.fromJer(Message, json, STRICT), STRICT))).to.equal(
      "30053003020101",
    );
  });

  it("keeps its bytes through JSON where its own rules are looser than the message's", () => {
    const Signed = asn.named("Signed", asn.retained(asn.setOf(int)), BER);
    const Message = sequence({ signed: Signed });
    const value = { signed: Signed.decode(hex("31 06 020102 020101")) };
    const again = asn.fromJer(Message, asn.toJer(Message, value));
    expect(toHex(Message.encode(again))).to.equal("30083106020102020101");
  });
});

describe("JSON text", () => {
  it("is refused if it is neither UTF-8 nor UTF-16", () => {
    const error = errorOf(() =>
      asn.parseJer(asn.utf8String(), Buffer.from('\n"caf\xe9"', "latin1")),
    );
    expect(error).to.include({ code: "invalid-json", offset: 5 });
    expect(error.message).to.contain("line 2: the text is not UTF-8");
  });

  it("has the line of any syntax error named", () => {
    for (const text of ["[\n1,\n]", "[\n1,\nyes]", '{\n"a":1,\n}', "[\n1,\n"]) {
      expect(errorOf(() => asn.parseJer(asn.sequenceOf(int), text)).message).to.contain("line 3:");
    }
  });

  it("keeps every digit of a REAL of base 10", () => {
    const text = '[{ "base10Value": 0.10000000000000000001 }, 0.5]';
    const Reals = asn.sequenceOf(asn.real());
    expect(Reals.decode(Reals.encode(asn.parseJer(Reals, text)))).to.deep.equal([
      "10000000000000000001.E-20",
      0.5,
    ]);
  });

  it("has the length of a BIT STRING read as an integer", () => {
    const error = errorOf(() => asn.fromJer(asn.bitString(), { value: "00", length: null }));
    expect(error.message).to.contain("expected an integer");
  });
});
