import { IntegerSet } from "@peculiar/asn1-android";
import { AsnPropTypes, AsnTypeTypes, OctetString } from "@peculiar/asn1-schema";
import * as x509 from "@peculiar/asn1-x509";
import * as s from "@rfcwire/schema";
import { fromPeculiar, toPeculiar } from "@rfcwire/schema/peculiar";
import { expect } from "chai";
import fc from "fast-check";
import { decorated, parse, serialize, tlv } from "../../../test/support/peculiar.js";
import { ascii, BER, codes, errorOf, hex, refuses, refusesValue, toHex } from "./support.js";

const Point = decorated({
  x: { type: AsnPropTypes.Integer },
  label: { type: AsnPropTypes.OctetString, optional: true },
});
const point = fromPeculiar(Point);
const END = "0c017a";

/** For each kind of class, an element as its tag and contents. Peculiar gives the expected value. */
const KINDS = [
  ["SEQUENCE", x509.BasicConstraints, "30", "0101ff020103"],
  ["SEQUENCE with a member named values", x509.Attribute, "30", "06022a033103020105"],
  ["SEQUENCE OF", x509.ExtendedKeyUsage, "30", "06022a0306022a04"],
  ["SET OF", IntegerSet, "31", "020102020103"],
  ["primitive", x509.KeyUsage, "03", "0106"],
  ["CHOICE of universal types", x509.Time, "17", ascii("", "240229120000Z").slice(2)],
  ["CHOICE of tagged types", x509.GeneralName, "82", "612e74657374"],
  ["class from toPeculiar", toPeculiar(s.implicit(s.application(1), s.boolean())), "41", "ff"],
];

describe("fromPeculiar", () => {
  for (const [name, Class, tag, contents] of KINDS) {
    const type = fromPeculiar(Class);
    const element = tlv(tag, contents);
    const make = () => parse(element, Class);
    const retagged = name.startsWith("CHOICE")
      ? tlv("a9", element)
      : tlv(parseInt(tag, 16) & 0x20 ? "a9" : "89", contents);

    describe(name, () => {
      it("is a message", () => {
        codes(type, make(), element);
        expect(type.decode(hex(element))).to.be.instanceOf(Class);
        refuses(type, "0500", "unexpected-tag");
        refuses(type, `${element}00`, "trailing-bytes");
      });

      for (const [how, member, digits] of [
        ["untagged", type, element],
        ["explicitly tagged", s.explicit(9, type), tlv("a9", element)],
        ["implicitly tagged", s.implicit(9, type), retagged],
      ]) {
        it(`is an optional member, ${how}`, () => {
          const Holder = s.sequence({ x: s.optional(member), end: s.utf8String() });
          const [value, whole] = [{ x: make(), end: "z" }, tlv("30", digits, END)];
          codes(Holder, value, whole);
          codes(Holder, { end: "z" }, tlv("30", END));
          expect(Holder.validate(hex(whole))).to.deep.equal({ valid: true, value, findings: [] });

          const json = s.toJer(Holder, value);
          expect(json.x).to.equal((digits.endsWith(element) ? element : digits).toUpperCase());
          expect(s.fromJer(Holder, json)).to.deep.equal(value);

          const [field] = s.fieldTree(Holder, hex(whole)).children;
          expect(field).to.deep.include({ offset: 2, length: digits.length / 2, children: [] });
          expect(field).to.deep.include({ type: Class.name, value: make() });
        });
      }

      it("is an alternative and an element", () => {
        const List = s.sequenceOf(s.choice({ theirs: type, ours: s.utf8String() }));
        const value = [
          { kind: "theirs", value: make() },
          { kind: "ours", value: "z" },
        ];
        codes(List, value, tlv("30", element, END));
      });
    });
  }

  it("finds each tag of a CHOICE, or else takes it for an ANY", () => {
    const far = { type: AsnPropTypes.Integer, context: 709 };
    const near = { type: AsnPropTypes.Null };
    const Far = decorated({ far, near }, AsnTypeTypes.Choice);
    const before = (Class) => s.sequence({ x: s.optional(fromPeculiar(Class)), y: s.boolean() });
    expect(before(Far).decode(hex("300a bf8545 03 020105 0101ff")).x.far).to.equal(5);
    expect(before(Far).decode(hex("3003 0101ff"))).to.deep.equal({ y: true });

    const TooFar = decorated({ far: { ...far, context: 5000 }, near }, AsnTypeTypes.Choice);
    expect(fromPeculiar(TooFar).decode(hex("bfa708 03 020105")).far).to.equal(5);
    for (const Class of [TooFar, x509.AttributeValue]) {
      expect(() => before(Class)).to.throw(s.SchemaError, /Ambiguous/);
    }
  });

  it("is an entry of an open-type table", () => {
    const table = s.openTypes("things", { point: { id: "1.2.3", type: point } });
    const Thing = s.named(
      "Thing",
      s.sequence({ id: s.objectIdentifier(), body: s.definedBy(s.any(), "id", table) }),
    );
    const { id, bytes } = table.encode("point", new Point({ x: 5 }));
    expect(toHex(bytes)).to.equal("3003020105");
    expect(table.decode(id, bytes).value).to.deep.equal(new Point({ x: 5 }));
    const json = s.toJer(Thing, { id, body: bytes }, { expand: true });
    expect(json).to.deep.equal({ id, body: { point: "3003020105" } });
    expect(s.fromJer(Thing, json)).to.deep.equal({ id, body: bytes });
    const { findings } = Thing.validate(hex("3009 06022a03 3003 0101ff"));
    expect(findings).to.have.length(1);
    expect(findings[0]).to.include({ code: "foreign-type", path: "Thing.body", offset: 6 });
  });

  it("reports Peculiar's errors with our path and offset", () => {
    const Line = s.named("Line", s.sequence({ points: s.sequenceOf(point) }));
    const error = refuses(Line, "300c 300a 3003020101 30030101ff", "foreign-type");
    expect(error).to.include({ path: "Line.points[1]", offset: 9 });
    expect(error.reason).to.match(/Data does not match/);
    refuses(s.implicit(0, point), "8003 020101", "foreign-type");
    const json = { points: ["30030101FF"] };
    expect(errorOf(() => s.fromJer(Line, json))).to.include({ path: "Line.points[0]" });

    for (const bad of [{ x: 1 }, null, new Point(), new x509.Time()]) {
      const refusal = refusesValue(Line, { points: [bad] }, "foreign-type");
      expect(refusal.path).to.equal("Line.points[0]");
    }
    refusesValue(fromPeculiar(x509.Time), new x509.Time(), "foreign-type");
  });

  it("holds the element to the rules in force, which Peculiar does not", () => {
    expect(parse("3004 02020001", Point).x).to.equal(1);
    expect(refuses(point, "3004 02020001", "padded-integer").offset).to.equal(2);
    refuses(point, "3080 020101 0000", "indefinite-length");
    expect(s.implicit(0, point).decode(hex("a080 020101 0000"), BER).x).to.equal(1);
    const userCertificate = hex("0001").buffer;
    const entry = new x509.RevokedCertificate({
      userCertificate,
      revocationDate: new x509.Time(1),
    });
    refusesValue(fromPeculiar(x509.RevokedCertificate), entry, "padded-integer");
  });

  it("refuses a string in segments, which Peculiar reads as empty", () => {
    expect(parse("2403 0401aa", OctetString).byteLength).to.equal(0);
    refuses(fromPeculiar(OctetString), "2403 0401aa", "foreign-type", BER);
  });

  it("refuses a malformed time, for which Peculiar makes up a date", () => {
    const digits = tlv("30", ascii("17", "tomorrow"), ascii("17", "240229120000Z"));
    expect(parse(digits, x509.Validity).notBefore.utcTime).to.be.a("date");
    refuses(fromPeculiar(x509.Validity), digits, "foreign-type");
  });

  it("has our limits in place of Peculiar's", () => {
    const bytes = s.setOf(s.integer()).encode(Array(12_000).fill(1));
    expect(() => parse(toHex(bytes), IntegerSet)).to.throw(/node count/);
    expect(fromPeculiar(IntegerSet).decode(bytes)).to.have.length(12_000);
    refuses(point, "3007 020101 3002 3000", "limit-exceeded", { limits: { depth: 2 } });
  });

  it("keeps what the class has no place for, until the object is edited", () => {
    const digits = "30090201010401aa0101ff";
    const value = point.decode(hex(digits));
    expect(serialize(value)).to.equal("30060201010401aa");
    expect(toHex(point.encode(value))).to.equal(digits);
    value.x = 2;
    expect(toHex(point.encode(value))).to.equal("30060201020401aa");
  });

  it("writes back what Peculiar reads but cannot write, until the object is edited", () => {
    const type = fromPeculiar(x509.GeneralNames);
    const digits = "30088201618703010203";
    const value = type.decode(hex(digits));
    expect(() => serialize(value)).to.throw();
    expect(toHex(type.encode(value))).to.equal(digits);
    value[0].dNSName = "b";
    refusesValue(type, value, "foreign-type");
    value[1].iPAddress = "192.0.2.1";
    expect(toHex(type.encode(value))).to.equal("30098201628704c0000201");
  });

  it("shows an edit inside a retained value", () => {
    const Signed = s.retained(s.sequence({ point }));
    const value = Signed.decode(hex("308108 3006 020101 0401aa"), BER);
    expect(toHex(s.receivedBytes(Signed, value))).to.equal("30810830060201010401aa");
    new Uint8Array(value.point.label)[0] = 0xbb;
    expect(toHex(s.receivedBytes(Signed, value))).to.equal("300830060201010401bb");
  });

  it("takes a DEFAULT, and rules", () => {
    const Salted = s.sequence({
      salt: s.withDefault(fromPeculiar(OctetString), new OctetString([1])),
    });
    codes(Salted, { salt: new OctetString([1]) }, "3000");
    codes(Salted, { salt: new OctetString([2]) }, "3003 040102");
    const rule = { code: "origin", severity: "error", spec: "here", message: "the origin" };
    const type = s.checked(point, ({ x }, report) => x === 0 && report(rule));
    expect(type.validate(hex("3003020100")).findings.map(({ code }) => code)).to.eql(["origin"]);
  });

  it("refuses what is not a Peculiar class", () => {
    for (const bad of [class Plain {}, undefined, {}]) {
      expect(() => fromPeculiar(bad)).to.throw(s.SchemaError, /not a class/);
    }
  });

  it("throws only Asn1Error on damaged input, and writes back what it accepts", () => {
    const type = fromPeculiar(x509.GeneralNames);
    const good = hex(
      "3025 8206612e74657374 8704c0000201 a410300e310c300a06035504030c03616263 88032a0304",
    );
    expect(type.decode(good)).to.have.length(4);
    const edit = fc.tuple(fc.nat(good.length - 1), fc.nat(255));
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const bytes = good.slice();
      for (const [at, byte] of edits) bytes[at] = byte;
      const { valid, value } = type.validate(bytes);
      if (valid) expect(toHex(type.encode(value))).to.equal(toHex(bytes));
      else errorOf(() => type.decode(bytes));
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
