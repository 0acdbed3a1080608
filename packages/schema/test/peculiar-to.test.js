import {
  AsnArray,
  AsnConvert,
  AsnParser,
  AsnPropTypes,
  AsnSerializer,
  AsnType,
  AsnTypeTypes,
} from "@peculiar/asn1-schema";
import * as s from "@rfcwire/schema";
import { toPeculiar } from "@rfcwire/schema/peculiar";
import * as asn1js from "asn1js";
import { expect } from "chai";
import { decorated, parse, serialize, tlv } from "../../../test/support/peculiar.js";
import { BER, errorOf, hex } from "./support.js";

const Digit = s.named("Digit", s.constrain(s.integer(), s.range(0, 9)));
const Pair = s.named("Pair", s.sequence({ a: Digit, b: s.boolean() }));
const Either = s.named("Either", s.choice({ digit: Digit, pair: Pair }));
const digit = (n) => Digit.decode(Uint8Array.of(2, 1, n));
const pair = (n) => ({ a: digit(n), b: true });

/** For each kind of type: a value for a digit, and its encoding by X.690 as a tag and contents. */
const KINDS = {
  primitive: { type: Digit, value: digit, tag: "02", contents: (n) => n },
  constructed: { type: Pair, value: pair, tag: "30", contents: (n) => `0201${n}0101ff` },
  "SET OF": {
    type: s.setOf(Digit),
    value: (n) => [digit(n)],
    tag: "31",
    contents: (n) => `0201${n}`,
  },
  "CHOICE, primitive arm": {
    type: Either,
    value: (n) => ({ kind: "digit", value: digit(n) }),
    tag: "02",
    contents: (n) => n,
  },
  "CHOICE, constructed arm": {
    type: Either,
    value: (n) => ({ kind: "pair", value: pair(n) }),
    tag: "30",
    contents: (n) => `0201${n}0101ff`,
  },
  "APPLICATION, primitive": {
    type: s.implicit(s.application(1), Digit),
    value: digit,
    tag: "41",
    contents: (n) => n,
  },
  "APPLICATION, explicit": {
    type: s.explicit(s.application(40), Pair),
    value: pair,
    tag: "7f28",
    contents: (n) => `30060201${n}0101ff`,
  },
};

const END = "0c017a";
const holder = (x) => decorated({ x, end: { type: AsnPropTypes.Utf8String } });

describe("toPeculiar", () => {
  for (const [name, { type, value, tag, contents }] of Object.entries(KINDS)) {
    const Class = toPeculiar(type);
    const element = (n) => tlv(tag, contents(n));
    const isChoice = type === Either;
    const isPrimitive = !isChoice && (parseInt(tag.slice(0, 2), 16) & 0x20) === 0;
    const retagged = (n) =>
      isChoice ? tlv("a3", element(n)) : tlv(isPrimitive ? "83" : "a3", contents(n));

    /** Both directions, with a good value and with one that breaks the constraint. */
    function works(options, member) {
      const Holder = holder(options);
      const write = (n) => serialize(new Holder({ x: new options.type(value(n)), end: "z" }));
      const read = parse(tlv("30", member("07"), END), Holder);
      expect(read.x).to.be.instanceOf(options.type);
      expect([read.x.value, read.end]).to.deep.equal([value(7), "z"]);
      expect(write(7)).to.equal(tlv("30", member("07"), END));
      expect(errorOf(() => parse(tlv("30", member("0a"), END), Holder)).code).to.equal(
        "value-range",
      );
      const bad = JSON.parse(JSON.stringify(value(7), (_, v) => (v === digit(7) ? 10 : v)));
      const broken = new Holder({ x: new options.type(bad), end: "z" });
      expect(errorOf(() => serialize(broken)).code).to.equal("value-range");
      if (!options.optional)
        return expect(() => parse(tlv("30", END), Holder)).to.throw(/not match/);
      expect({ ...parse(tlv("30", END), Holder) }).to.deep.equal({ end: "z" });
      expect(serialize(new Holder({ end: "z" }))).to.equal(tlv("30", END));
    }

    describe(name, () => {
      it("is a message", () => {
        expect(parse(element("07"), Class).value).to.deep.equal(value(7));
        expect(serialize(new Class(value(7)))).to.equal(element("07"));
        expect(errorOf(() => parse(END, Class)).code).to.equal("unexpected-tag");
      });

      for (const optional of [false, true]) {
        const presence = optional ? "an optional" : "a required";

        it(`is ${presence} member`, () => works({ type: Class, optional }, element));

        it(`is ${presence} member with an explicit tag`, () =>
          works({ type: Class, optional, context: 3 }, (n) => tlv("a3", element(n))));

        it(`is ${presence} member with an implicit tag on the schema`, () =>
          works({ type: toPeculiar(s.implicit(3, type)), optional }, retagged));

        const options = { type: Class, optional, context: 3, implicit: true };
        if (isPrimitive) {
          it(`is ${presence} member with Peculiar's implicit tag`, () => works(options, retagged));
        } else {
          it(`refuses Peculiar's implicit tag as ${presence} member`, () => {
            const Holder = holder(options);
            const object = new Holder({ x: new Class(value(7)), end: "z" });
            expect(() => serialize(object)).to.throw(s.SchemaError, /toPeculiar\(implicit\(/);
            expect(() => parse(tlv("30", retagged("07"), END), Holder)).to.throw(/not match/);
            const primitive = tlv("30", tlv("83", contents("07")), END);
            expect(() => parse(primitive, Holder)).to.throw(s.SchemaError);
          });
        }
      }

      for (const [label, options, wrap] of [
        ["SEQUENCE OF", { repeated: "sequence" }, (all) => tlv("30", all)],
        ["SET OF", { repeated: "set", optional: true }, (all) => tlv("31", all)],
        [
          "[3] SEQUENCE OF",
          { repeated: "sequence", context: 3 },
          (all) => tlv("a3", tlv("30", all)),
        ],
        [
          "[3] IMPLICIT SET OF",
          { repeated: "set", context: 3, implicit: true },
          (all) => tlv("a3", all),
        ],
      ]) {
        it(`is repeated in a ${label}`, () => {
          const Holder = holder({ type: Class, ...options });
          const digits = (last) => tlv("30", wrap(element("01") + element(last)), END);
          expect(parse(digits("02"), Holder).x.map((each) => each.value)).to.deep.equal(
            [1, 2].map(value),
          );
          const x = [1, 2].map((n) => new Class(value(n)));
          expect(serialize(new Holder({ x, end: "z" }))).to.equal(digits("02"));
          expect(errorOf(() => parse(digits("0a"), Holder)).code).to.equal("value-range");
        });
      }

      it("is an alternative of a CHOICE class, and an item of an AsnArray", () => {
        const members = { x: { type: Class }, text: { type: AsnPropTypes.Utf8String } };
        const Choice = decorated(members, AsnTypeTypes.Choice);
        expect(parse(element("07"), Choice).x.value).to.deep.equal(value(7));
        expect({ ...parse(END, Choice) }).to.deep.equal({ text: "z" });
        const chosen = new Choice({ x: new Class(value(7)) });
        expect(serialize(chosen)).to.equal(element("07"));
        const Tagged = holder({ type: Choice, context: 3, implicit: true });
        expect(() => serialize(new Tagged({ x: chosen, end: "z" }))).to.throw(s.SchemaError);

        class List extends AsnArray {}
        AsnType({ type: AsnTypeTypes.Sequence, itemType: Class })(List);
        const digits = tlv("30", element("01"), element("02"));
        const list = parse(digits, List);
        expect([list[0].value, list[1].value]).to.deep.equal([1, 2].map(value));
        expect(serialize(list)).to.equal(digits);
      });
    });
  }

  it("names the field and its offset in an error", () => {
    const error = errorOf(() => parse("3006 02010a 0101ff", toPeculiar(Pair)));
    expect(error).to.include({ path: "Pair.a", offset: 2 });
    expect(errorOf(() => serialize(new (toPeculiar(Pair))())).code).to.equal("invalid-value");
  });

  it("applies our rules and the given options", () => {
    const loose = "3080 020107 010101 0000";
    expect(errorOf(() => parse(loose, toPeculiar(Pair))).code).to.equal("indefinite-length");
    expect(parse(loose, toPeculiar(Pair, BER)).value).to.deep.equal(pair(7));
    const Chunked = holder({ type: toPeculiar(s.octetString(), BER), optional: true });
    const { x } = parse(tlv("30", "2480 0401aa 0401bb 0000", END), Chunked);
    expect(x.value).to.deep.equal(hex("aabb"));
  });

  it("keeps the bytes of a signed part, which asn1js would write otherwise", () => {
    const signed = "30 820008 02820001 07 010101".replaceAll(" ", "");
    const Holder = holder({ type: toPeculiar(s.retained(Pair), { mode: "lenient" }), context: 0 });
    const digits = tlv("30", tlv("a0", signed), END);
    expect(s.toHex(new Uint8Array(asn1js.fromBER(hex(signed)).result.toBER()))).to.not.equal(
      signed,
    );
    expect(serialize(parse(digits, Holder))).to.equal(digits);
    const list = toPeculiar(s.implicit(0, s.setOf(s.retained(Pair))), { mode: "lenient" });
    expect(serialize(parse(digits, holder({ type: list })))).to.equal(digits);
  });

  for (const [name, type, contents] of [
    [
      "a time's fraction",
      s.generalizedTime(),
      Buffer.from("20240229120000.1234567Z").toString("hex"),
    ],
    ["unused bits", s.bitString(), "0560"],
    ["a NULL", s.nullType(), ""],
    ["an empty string", s.octetString(), ""],
    ["a large arc", s.objectIdentifier(), "6983f09da7ebcfdee0c7a1a7b2c0948cc8f9d776"],
    ["characters beyond the BMP", s.universalString(), "0001f511"],
  ]) {
    it(`keeps ${name} under Peculiar's implicit tag`, () => {
      const Holder = holder({ type: toPeculiar(type), context: 1, implicit: true });
      const digits = tlv("30", tlv("81", contents), END);
      const read = parse(digits, Holder);
      expect(read.x.value).to.deep.equal(s.implicit(1, type).decode(hex(tlv("81", contents))));
      expect(serialize(read)).to.equal(digits);
    });

    it(`keeps ${name} in a list that Peculiar encodes again to undo its implicit tag`, () => {
      const Holder = holder({
        type: toPeculiar(type),
        context: 1,
        implicit: true,
        repeated: "set",
      });
      const tag = s.toHex(Uint8Array.of(s.resolveType(type).tags[0].number));
      const digits = tlv("30", tlv("a1", tlv(tag, contents)), END);
      expect(serialize(parse(digits, Holder))).to.equal(digits);
    });
  }

  it("leaves out a member that equals its defaultValue", () => {
    const Class = toPeculiar(Digit);
    const Holder = holder({ type: Class, defaultValue: new Class(1) });
    const write = (n) => serialize(new Holder({ x: new Class(n), end: "z" }));
    expect([write(1), write(2)]).to.deep.equal([tlv("30", END), tlv("30", "020102", END)]);
  });

  it("takes an ANY, and a value whose members are named value and raw", () => {
    const Odd = toPeculiar(s.sequence({ value: s.boolean(), raw: s.boolean() }));
    const Holder = decorated({ odd: { type: Odd }, rest: { type: toPeculiar(s.any()) } });
    const { odd, rest } = parse("300b 3006 0101ff 010100 4101aa", Holder);
    expect([odd.value, rest.value]).to.deep.equal([{ value: true, raw: false }, hex("4101aa")]);
  });

  it("works on blocks, and can be extended", () => {
    class Named extends toPeculiar(Digit) {
      get twice() {
        return Number(this.value) * 2;
      }
    }
    expect(AsnParser.fromASN(new asn1js.Integer({ value: 4 }), Named).twice).to.equal(8);
    expect(AsnParser.fromASN(AsnSerializer.toASN(new Named(3)), Named).twice).to.equal(6);
    expect(AsnConvert.toString(new Named(3))).to.equal("INTEGER : 3");
  });
});
