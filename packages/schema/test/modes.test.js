import { expect } from "chai";
import * as asn from "@rfcwire/schema";
import {
  BER,
  codes,
  errorOf,
  hex,
  LENIENT,
  refuses,
  refusesValue,
  STRICT,
  toHex,
} from "./support.js";

const { nonstandard, optional, sequence, tolerate, withDefault } = asn;
const int = asn.smallInteger();
const quirk = { code: "test-quirk", spec: "RFC 9999 §1", message: "a quirk" };
const summary = ({ findings }) =>
  findings.map((f) => `${f.severity} ${f.code} ${f.path} ${f.offset}`);

describe("modes", () => {
  const flag = (type) => withDefault(type, false);
  const Type = asn.named(
    "T",
    sequence({
      a: flag(tolerate(asn.boolean(), "encoded-default", quirk)),
      b: flag(asn.implicit(0, asn.boolean())),
      c: int,
    }),
  );
  const both = hex("30 0a 010100 800100 02020001");

  it("accepts a deviation on its own field only, and not when strict", () => {
    expect(Type.decode(hex("30 06 010100 020101")).a).to.equal(false);
    refuses(Type, "30 06 010100 020101", "test-quirk", STRICT);
    refuses(Type, "30 06 800100 020101", "encoded-default");
  });

  it("reports every fault, with the value", () => {
    const result = Type.validate(both);
    expect(result).to.deep.include({ valid: false, value: { a: false, b: false, c: 1 } });
    expect(summary(result)).to.deep.equal([
      "warning test-quirk T.a 2",
      "error encoded-default T.b 5",
      "error padded-integer T.c 8",
    ]);
    expect(result.findings[0]).to.include(quirk);
  });

  it("still reports them all when lenient, as warnings", () => {
    const result = Type.validate(both, LENIENT);
    expect(result.valid).to.equal(true);
    expect(result.findings.map((f) => f.severity)).to.deep.equal(["warning", "warning", "warning"]);
  });

  it("narrows a deviation to some values, and encodes what it decoded", () => {
    const Nonce = tolerate(asn.integer(asn.range(0, 255)), "value-range", quirk, (n) => n < 0);
    codes(Nonce, -1, "02 01 ff");
    refusesValue(Nonce, -1, "test-quirk", STRICT);
    refuses(Nonce, "02 02 01 00", "value-range");
  });

  it("reads a missing sign octet as unsigned only by a deviation", () => {
    const Counter = asn.integer(asn.range(0, 255));
    expect(tolerate(Counter, "missing-sign-octet", quirk).decode(hex("02 01 ff"))).to.equal(255);
    const Wide = tolerate(asn.integer(asn.range(0, 65535)), "missing-sign-octet", quirk);
    expect(summary(Wide.validate(hex("02 02 ff ff")))).to.deep.equal([
      "warning test-quirk INTEGER 0",
    ]);
    expect(Counter.decode(hex("02 01 ff"), LENIENT)).to.equal(-1);
  });

  it("marks values and members that the standard lacks", () => {
    const Serial = nonstandard(asn.integer(), quirk, (n) => n <= 0n);
    codes(Serial, 1n, "02 01 01", STRICT);
    refuses(Serial, "02 01 00", "test-quirk", STRICT);
    const Banned = nonstandard(asn.nullType(), { ...quirk, severity: "error" });
    refuses(Banned, "05 00", "test-quirk");
    codes(Banned, null, "05 00", LENIENT);
  });

  it("lets a deviation stand in for the member before it", () => {
    const Content = sequence({
      octets: optional(asn.explicit(0, asn.octetString())),
      other: optional(nonstandard(asn.explicit(0, asn.any()), quirk)),
    });
    codes(Content, { octets: hex("aa") }, "30 05 a0 03 04 01 aa", STRICT);
    codes(Content, { other: hex("30 00") }, "30 04 a0 02 30 00");
    refusesValue(Content, { octets: hex(""), other: hex("30 00") }, "duplicate-member");
  });
});

describe("a type's own rules", () => {
  const restrictions = { spec: "RFC 9999 §8", forbids: ["indefinite-length"] };
  const List = asn.specification("RFC 9999", { rules: "ber", restrictions })(
    "L",
    "1",
    asn.setOf(int),
  );

  it("are the default, with the protocol's restrictions", () => {
    expect(List.decode(hex("31 81 06 020102 020101"))).to.deep.equal([2, 1]);
    expect(refuses(List, "31 80 00 00", "indefinite-length").spec).to.equal("RFC 9999 §8");
    refuses(List, "31 81 00", "padded-length", { rules: "der" });
  });

  it("can be DER inside BER", () => {
    const Outer = sequence({ signed: asn.alwaysDer(asn.setOf(int)), free: asn.setOf(int) });
    const bytes = Outer.encode({ signed: [2, 1], free: [2, 1] }, BER);
    expect(toHex(bytes)).to.equal("3010" + "3106020101020102" + "3106020102020101");
    refuses(Outer, "30 05 31 81 00 31 00", "padded-length", BER);
  });
});

describe("rules beyond the syntax", () => {
  const rule = { code: "test-odd", severity: "error", spec: "RFC 9999 §2", message: "odd" };
  const Type = asn.named(
    "T",
    asn.checked(sequence({ list: asn.sequenceOf(asn.choice({ n: int })) }), ({ list }, report) =>
      list.forEach(({ value }, i) => value % 2 && report(rule, ["list", i, "n"], `${value}`)),
    ),
  );

  it("are reported by validate with path and offset, and do not stop decode", () => {
    const bytes = hex("30 08 30 06 020102 020103");
    expect(Type.decode(bytes).list).to.have.length(2);
    expect(Type.validate(bytes).findings).to.deep.equal([
      { ...rule, message: "odd: 3", path: "T.list[1].n", offset: 7 },
    ]);
  });
});

describe("open types", () => {
  const table = asn.openTypes("things", {
    count: { id: "1.1", type: sequence({ n: asn.integer(asn.range(0, 9)) }) },
    bare: { id: "1.2", presence: "absent" },
    maybe: { id: "1.3", type: asn.nullType(), presence: "optional" },
  });
  const entry = (holder) =>
    sequence({ id: asn.objectIdentifier(), value: optional(asn.definedBy(holder, "id", table)) });
  const InAny = asn.named("T", asn.sequenceOf(entry(asn.any())));
  const InOctets = asn.named("T", entry(asn.octetString()));

  it("reads and writes through a table", () => {
    expect(table.decode("1.1", hex("3003020105"))).to.deep.equal({
      kind: "count",
      id: "1.1",
      value: { n: 5 },
    });
    expect(table.decode("1.9", hex("0500"))).to.deep.equal({
      kind: "...",
      id: "1.9",
      value: hex("0500"),
    });
    expect(table.encode("count", { n: 5 })).to.deep.equal({ id: "1.1", bytes: hex("3003020105") });
    expect(errorOf(() => table.decode("1.2", hex("0500"))).code).to.equal("open-type-presence");
  });

  it("keeps absent and NULL apart", () => {
    expect(table.decode("1.3", undefined).value).to.equal(undefined);
    expect(table.decode("1.3", hex("0500")).value).to.equal(null);
  });

  it("finds each bad entry without losing the others", () => {
    const bytes = hex(
      "30 21 3008 060129 3003020163 3005 06012a 0500 3003 060129 3005 060129 0500 3002 0600",
    );
    expect(summary(InAny.validate(bytes, { mode: "interop" })).slice(0, 4)).to.deep.equal([
      "error value-range T[0].value.n 9",
      "error open-type-presence T[1].value 17",
      "error open-type-presence T[2].value 19",
      "error unexpected-tag T[3].value 29",
    ]);
    expect(InAny.decode(bytes, LENIENT)).to.have.length(5);
  });

  it("descends into an OCTET STRING, also one in segments", () => {
    expect(summary(InOctets.validate(hex("30 0b 060129 0406 3003020105 00")))).to.deep.equal([
      "error trailing-bytes T.value 12",
    ]);
    expect(
      summary(InOctets.validate(hex("30 0e 060129 2409 04023003 0403020163"), BER)),
    ).to.deep.equal(["error value-range T.value.n 5"]);
  });

  it("takes the caller's entries", () => {
    const bytes = hex("30 07 060131 0402 0500");
    const mine = table.extend({ flag: { id: "1.9", type: asn.boolean() } });
    expect(InOctets.validate(bytes).valid).to.equal(true);
    expect(InOctets.validate(bytes, { tables: [mine] }).valid).to.equal(false);
    expect(asn.withTables(InOctets, mine).validate(bytes).valid).to.equal(false);
    expect(table.kindOf("1.9")).to.equal(undefined);
  });

  it("refuses an unknown identifier only in a closed table", () => {
    const closed = asn.openTypes("closed", {}, { closed: true });
    const Type = sequence({ id: int, value: asn.definedBy(asn.any(), "id", closed) });
    expect(Type.validate(hex("30 05 020101 0500")).findings[0].code).to.equal("unknown-open-type");
  });
});

describe("retained values", () => {
  const Signed = asn.retained(sequence({ n: int, list: asn.sequenceOf(int) }));
  const Outer = sequence({ part: asn.implicit(0, Signed) });
  const padded = "30 81 09 020101 3081 03 020102";
  const received = () => Signed.decode(hex(padded), BER);

  it("keep their bytes in another message, under its tag", () => {
    expect(toHex(Outer.encode({ part: received() }, STRICT))).to.equal(
      "300ca08109020101308103020102",
    );
    const { part } = Outer.decode(hex("30 0c a08109020101308103020102"), BER);
    expect(asn.receivedBytes(Signed, part)).to.deep.equal(hex(padded));
  });

  it("never give stale bytes after an edit", () => {
    expect(toHex(Signed.encode({ ...received(), n: 3 }))).to.equal("30080201033003020102");
    const value = received();
    value.list[0] = 4;
    expect(toHex(Signed.encode(value))).to.equal("30080201013003020104");
    expect(toHex(asn.receivedBytes(Signed, value))).to.equal("30080201013003020104");
  });

  it("are written afresh at the top if the caller asks for a form that they lack", () => {
    expect(Signed.encode(received())).to.deep.equal(hex(padded));
    expect(toHex(Signed.encode(received(), STRICT))).to.equal("30080201013003020102");
  });

  it("look like any other value", () => {
    expect(Reflect.ownKeys(received())).to.deep.equal(["n", "list"]);
  });

  it("keep the order of a SET OF", () => {
    const Attributes = asn.retained(tolerate(asn.setOf(int), "set-order", quirk));
    const value = asn.implicit(0, Attributes).decode(hex("a0 06 020102 020101"));
    expect(toHex(asn.receivedBytes(Attributes, value))).to.equal("3106020102020101");
    expect(toHex(Attributes.encode([...value]))).to.equal("3106020101020102");
  });
});
