import { expect } from "chai";
import * as asn from "@rfcwire/schema";
import { ascii, BER, CER, codes, hex, LENIENT, refuses, refusesValue, toHex } from "./support.js";

describe("BOOLEAN and NULL", () => {
  it("has the encodings of X.690 §8.2 and §8.8", () => {
    codes(asn.boolean(), true, "01 01 ff");
    codes(asn.boolean(), false, "01 01 00");
    codes(asn.nullType(), null, "05 00");
  });

  it("takes any non-zero octet as TRUE under BER only", () => {
    expect(asn.boolean().decode(hex("01 01 01"), BER)).to.equal(true);
    refuses(asn.boolean(), "01 01 01", "noncanonical-boolean");
    refuses(asn.boolean(), "01 01 01", "noncanonical-boolean", CER);
  });

  it("refuses wrong lengths and forms in every mode", () => {
    refuses(asn.boolean(), "01 00", "invalid-boolean", LENIENT);
    refuses(asn.boolean(), "01 02 ff ff", "invalid-boolean", LENIENT);
    refuses(asn.boolean(), "21 03 01 01 ff", "wrong-form", LENIENT);
    refuses(asn.nullType(), "05 01 00", "invalid-null", LENIENT);
    refusesValue(asn.boolean(), 1, "invalid-value");
  });
});

describe("INTEGER", () => {
  const vectors = [
    [0n, "00"],
    [127n, "7f"],
    [128n, "0080"],
    [256n, "0100"],
    [-1n, "ff"],
    [-128n, "80"],
    [-129n, "ff7f"],
    [2n ** 31n, "0080000000"],
    [-(2n ** 47n), "800000000000"],
    [2n ** 53n + 1n, "20000000000001"],
    [2n ** 64n - 1n, "00ffffffffffffffff"],
    [-(2n ** 63n), "8000000000000000"],
    [-(2n ** 63n) - 1n, "ff7fffffffffffffff"],
    [2n ** 319n, `0080${"00".repeat(39)}`],
  ];
  for (const [value, contents] of vectors) {
    it(`writes ${value} in two's complement`, () => {
      codes(asn.integer(), value, `02 ${toHex([contents.length / 2])} ${contents}`);
    });
  }

  it("is a number only where that is safe", () => {
    codes(asn.integer(asn.range(0, 255)), 200, "02 02 00 c8");
    codes(asn.integer({ v1: 0, v3: 2 }), 2, "02 01 02");
    codes(asn.integer(asn.oneOf(0, 1)), 1, "02 01 01");
    codes(asn.integer(asn.range(0, asn.MAX)), 1n, "02 01 01");
    codes(asn.smallInteger(), 2 ** 53 - 1, "02 07 1f ff ff ff ff ff ff");
  });

  it("is never rounded", () => {
    refuses(asn.smallInteger(), "02 07 20 00 00 00 00 00 01", "unsafe-integer", LENIENT);
    refusesValue(asn.integer(), 2 ** 53, "invalid-value");
    refusesValue(asn.smallInteger(), 1.5, "invalid-value");
  });

  it("keeps exact bounds beyond 2^53", () => {
    const Counter64 = asn.integer(asn.range(0n, 2n ** 64n - 1n));
    refuses(Counter64, "02 09 01 00 00 00 00 00 00 00 00", "value-range");
    refusesValue(Counter64, 2n ** 64n, "value-range");
  });

  it("refuses padding even under BER, and reads it when lenient", () => {
    refuses(asn.integer(), "02 02 00 7f", "padded-integer", BER);
    refuses(asn.integer(), "02 02 ff 80", "padded-integer");
    refuses(asn.integer(), "02 00", "invalid-integer", LENIENT);
    expect(asn.smallInteger().decode(hex(`02 09 ${"ff".repeat(8)} 80`), LENIENT)).to.equal(-128);
  });
});

describe("ENUMERATED", () => {
  const Closed = asn.enumerated({ red: 0, green: 5 });
  const Open = asn.enumerated({ red: 0, ...asn.extensible(), blue: 7 });

  it("is the item's name", () => {
    codes(Closed, "green", "0a 01 05");
    codes(Open, "blue", "0a 01 07");
  });

  it("keeps an unknown number only behind an extension marker", () => {
    codes(Open, 9, "0a 01 09");
    refuses(Closed, "0a 01 09", "unknown-enumeration");
    refusesValue(Closed, 9, "unknown-enumeration");
    refusesValue(Closed, "toString", "unknown-enumeration");
  });
});

describe("REAL", () => {
  it("has the canonical forms of X.690 §8.5 and §11.3", () => {
    codes(asn.real(), 0, "09 00");
    codes(asn.real(), -0, "09 01 43");
    codes(asn.real(), Infinity, "09 01 40");
    codes(asn.real(), -Infinity, "09 01 41");
    codes(asn.real(), NaN, "09 01 42");
    codes(asn.real(), 0.15625, "09 03 80 fb 05");
    codes(asn.real(), -1024, "09 03 c0 0a 01");
    codes(asn.real(), Number.MIN_VALUE, "09 04 81 fb ce 01");
    codes(asn.real(), Number.MAX_VALUE, "09 0a 81 03 cb 1f ff ff ff ff ff ff");
    codes(asn.real(), "314.E-2", ascii("09", "\x03314.E-2"));
    codes(asn.real(), "-5.E+0", ascii("09", "\x03-5.E+0"));
  });

  it("reads other bases, scales and decimal forms under BER only", () => {
    for (const [digits, value] of [
      ["09 03 90 fe 0a", 0.15625],
      ["09 03 ac fe 05", 0.15625],
      [ascii("09", "\x02 3,140"), "314.E-2"],
      [ascii("09", "\x01+200"), "2.E2"],
    ]) {
      expect(asn.real().decode(hex(digits), BER)).to.equal(value);
      refuses(asn.real(), digits, "noncanonical-real");
    }
  });

  it("refuses what a number would round", () => {
    refuses(asn.real(), "09 09 80 00 20 00 00 00 00 00 01", "invalid-real", LENIENT);
    refuses(asn.real(), "09 04 81 04 00 01", "invalid-real", LENIENT);
    refuses(asn.real(), "09 02 80 00", "invalid-real", LENIENT);
  });
});

describe("BIT STRING", () => {
  const Usage = asn.bitString({ sign: 0, encipher: 2, decipherOnly: 8 });

  it("keeps trailing zeros where no bits are named", () => {
    codes(asn.bitString(), { bytes: hex("e1 00"), bitLength: 11 }, "03 03 05 e1 00");
    codes(asn.bitString(), { bytes: hex(""), bitLength: 0 }, "03 01 00");
  });

  it("drops trailing zeros of named bits, and takes names", () => {
    expect(toHex(Usage.encode({ bytes: hex("a0 00"), bitLength: 16 }))).to.equal("030205a0");
    expect(toHex(Usage.encode(["sign", "decipherOnly"]))).to.equal("0303078080");
    refuses(Usage, "03 02 00 a0", "trailing-zero-bits");
    refusesValue(Usage, ["verify"], "invalid-value");
  });

  it("is read by name", () => {
    const bits = Usage.decode(hex("03 02 05 a0"));
    expect(asn.bitNames(Usage, bits)).to.deep.equal(["sign", "encipher"]);
    expect(asn.hasBit(Usage, bits, "encipher")).to.equal(true);
    expect(asn.hasBit(Usage, bits, "decipherOnly")).to.equal(false);
    expect(asn.bitsOf(Usage, ["sign", "encipher"])).to.deep.equal(bits);
  });

  it("pads labelled bits to the least size", () => {
    const Flags = asn.labelled(asn.bitString(asn.size(32, asn.MAX)), { forwardable: 1 });
    expect(toHex(Flags.encode(["forwardable"]))).to.equal("03050040000000");
    refuses(Flags, "03 02 06 40", "size");
  });

  it("lets named bits fall short of their SIZE (X.690 §11.2.2)", () => {
    const Sized = asn.bitString({ a: 0 }, asn.size(8));
    codes(Sized, { bytes: hex("80"), bitLength: 1 }, "03 02 07 80");
    refuses(Sized, "03 03 07 00 80", "size");
  });

  it("refuses unused bits that are set or impossible", () => {
    refuses(asn.bitString(), "03 02 04 ff", "unused-bits");
    expect(asn.bitString().decode(hex("03 02 04 ff"), BER).bytes).to.deep.equal(hex("f0"));
    for (const digits of ["03 00", "03 01 01", "03 02 08 00"]) {
      refuses(asn.bitString(), digits, "invalid-bit-string", LENIENT);
    }
    refusesValue(asn.bitString(), { bytes: hex("ff ff"), bitLength: 8 }, "invalid-bit-string");
  });

  it("joins the segments of X.690 §8.6.4.2", () => {
    const digits = "23 80 03 03 00 0a 3b 03 05 04 5f 29 1c d0 00 00";
    const value = { bytes: hex("0a 3b 5f 29 1c d0"), bitLength: 44 };
    expect(asn.bitString().decode(hex(digits), BER)).to.deep.equal(value);
    refuses(asn.bitString(), "23 08 03 02 04 f0 03 02 00 ff", "invalid-bit-string", BER);
  });
});

describe("OBJECT IDENTIFIER", () => {
  const Oid = asn.objectIdentifier();

  it("writes arcs of any size, high digits first", () => {
    codes(Oid, "1.2.840.113549.1.1.5", "06 09 2a 86 48 86 f7 0d 01 01 05");
    codes(Oid, "2.999", "06 02 88 37");
    codes(Oid, "2.999.3", "06 03 88 37 03");
    codes(Oid, "0.0", "06 01 00");
    codes(Oid, "1.39", "06 01 4f");
    // The UUID of RFC 4122 §3, as X.667 §6.3 writes it.
    codes(
      Oid,
      "2.25.329800735698586629295641978511506172918",
      "06 14 69 83 f0 9d a7 eb cf de e0 c7 a1 a7 b2 c0 94 8c c8 f9 d7 76",
    );
    codes(Oid, "2.18446744073709551536", "06 0a 82 80 80 80 80 80 80 80 80 00");
    codes(asn.relativeOid(), "8571.3.2", "0d 04 c2 7b 03 02");
  });

  it("refuses text that is no OID", () => {
    for (const text of ["1.40", "3.1", "1", "1..2", "1.2.", "1.02", "1.2.-3", "1.2.a", " 1.2"]) {
      refusesValue(Oid, text, "invalid-oid");
    }
    refusesValue(Oid, "", "empty-oid");
  });

  it("refuses a padded arc every time, and an unfinished one", () => {
    expect(Oid.decode(hex("06 03 2a 80 01"), LENIENT)).to.equal("1.2.1");
    refuses(Oid, "06 03 2a 80 01", "padded-oid", BER);
    refuses(Oid, "06 04 2a 80 01 05", "padded-oid", BER);
    refuses(Oid, "06 02 2a 86", "invalid-oid", LENIENT);
    refuses(Oid, "06 00", "empty-oid");
  });

  it("does not confuse OIDs that begin alike", () => {
    const texts = [];
    for (let i = 0; i < 3000; i++) {
      texts.push(`1.3.6.1.2.1.2.2.1.${i % 23}.${i * 97}`, `1.3.6.${i}`, `1.3.6.${i}.128.${i}`);
    }
    const List = asn.sequenceOf(Oid);
    expect(List.decode(List.encode(texts))).to.deep.equal(texts);
  });
});

describe("character strings", () => {
  it("encodes each type in its own way", () => {
    codes(asn.utf8String(), "é€😀", "0c 09 c3a9 e282ac f09f9880");
    codes(asn.utf8String(), "\ufeffa\ufffd", "0c 07 efbbbf 61 efbfbd");
    codes(asn.bmpString(), "Aé€", "1e 06 0041 00e9 20ac");
    codes(asn.universalString(), "A😀", "1c 08 00000041 0001f600");
    codes(asn.teletexString(), "Aé\x80", "14 03 41 e9 80");
    codes(asn.numericString(), "1 2", "12 03 31 20 32");
    codes(asn.printableString(), "A'?", "13 03 41 27 3f");
    codes(asn.videotexString(), "a", "15 01 61");
    codes(asn.ia5String(), "a\0@", "16 03 61 00 40");
    codes(asn.graphicString(), "a", "19 01 61");
    codes(asn.visibleString(), "Jones", "1a 05 4a 6f 6e 65 73");
    codes(asn.generalString(), "\x1b(B\udcff", "1b 04 1b 28 42 ff");
    codes(asn.objectDescriptor(), "a", "07 01 61");
    codes(asn.utf8OctetString(), "é", "04 02 c3 a9");
  });

  it("reads ASCII of every length", () => {
    for (let length = 0; length < 127; length++) {
      const text = Array.from({ length }, (_, i) => String.fromCharCode(i + 1)).join("");
      codes(asn.ia5String(), text, ascii("16", text));
    }
  });

  it("checks the alphabet in both directions", () => {
    for (const [type, tag, text] of [
      [asn.printableString(), "13", "a*"],
      [asn.numericString(), "12", "1a"],
      [asn.visibleString(), "1a", "a\n"],
    ]) {
      refuses(type, ascii(tag, text), "alphabet");
      refusesValue(type, text, "alphabet");
      codes(type, text, ascii(tag, text), LENIENT);
    }
    refuses(asn.ia5String(), "16 02 c3 a9", "alphabet");
    refusesValue(asn.bmpString(), "😀", "alphabet");
    refusesValue(asn.teletexString(), "€", "alphabet", LENIENT);
    refusesValue(asn.utf8String(), "\ud800", "alphabet", LENIENT);
  });

  it("refuses malformed UTF-8, and loses no byte of it when lenient", () => {
    for (const contents of [
      "c0 80",
      "ed a0 80",
      "e2 82",
      "f4 90 80 80",
      "ff 41",
      "f0 9f 98 80 80",
    ]) {
      const digits = `0c ${toHex([hex(contents).length])} ${contents}`;
      refuses(asn.utf8String(), digits, "invalid-string");
      const text = asn.utf8String().decode(hex(digits), LENIENT);
      expect(asn.textToBytes(text)).to.deep.equal(hex(contents));
      refusesValue(asn.utf8String(), text, "invalid-string");
    }
    refuses(asn.bmpString(), "1e 01 41", "invalid-string", LENIENT);
    refuses(asn.universalString(), "1c 04 00 11 00 00", "invalid-string", LENIENT);
  });

  it("counts characters for SIZE, but bytes in an OCTET STRING", () => {
    codes(asn.utf8String(asn.size(1)), "😀", "0c 04 f09f9880");
    refusesValue(asn.utf8String(asn.size(2)), "😀", "size");
    refusesValue(asn.utf8OctetString(asn.size(1)), "é", "size");
  });

  it("joins the segments of X.690 §8.23.5.4", () => {
    for (const digits of ["3a 09 04 03 4a6f6e 04 02 6573", "3a 80 04 03 4a6f6e 04 02 6573 00 00"]) {
      expect(asn.visibleString().decode(hex(digits), BER)).to.equal("Jones");
    }
    expect(asn.utf8String().decode(hex("2c 06 04 01 c3 04 01 a9"), BER)).to.equal("é");
  });
});

describe("times", () => {
  const utc = (text) => ascii("17", text);
  const general = (text) => ascii("18", text);

  it("has UTCTime from 1950 to 2049", () => {
    codes(asn.utcTime(), new Date("1950-01-01T00:00:00Z"), utc("500101000000Z"));
    codes(asn.utcTime(), new Date("2049-12-31T23:59:59Z"), utc("491231235959Z"));
    refusesValue(asn.utcTime(), new Date("2050-01-01T00:00:00Z"), "invalid-time");
    refusesValue(asn.utcTime(), new Date("2020-01-01T00:00:00.5Z"), "invalid-time");
    refusesValue(asn.utcTime(), new Date(NaN), "invalid-time");
  });

  it("agrees with Date on days across all four-digit years", () => {
    const last = Date.parse("9999-12-31T00:00:00Z");
    for (
      let time = Date.parse("0000-01-01T00:00:00Z");
      time < last;
      time += 86_400_000 * 997 + 61e3
    ) {
      const date = new Date(time);
      codes(asn.generalizedTime(), date, general(date.toISOString().replace(/[-:T]|\.000/g, "")));
    }
  });

  it("keeps digits below a millisecond", () => {
    const digits = general("19920722132100.3004567Z");
    const date = asn.generalizedTime().decode(hex(digits));
    expect(date.toISOString()).to.equal("1992-07-22T13:21:00.300Z");
    expect(date.subMilliseconds).to.equal("4567");
    expect(toHex(asn.generalizedTime().encode(date))).to.equal(digits);
    codes(asn.generalizedTime(), new Date("1969-07-22T13:21:00.3Z"), general("19690722132100.3Z"));
  });

  it("reads the other forms under BER only", () => {
    for (const [type, digits, iso] of [
      [asn.utcTime(), utc("9207221321Z"), "1992-07-22T13:21:00.000Z"],
      [asn.utcTime(), utc("820102070000-0500"), "1982-01-02T12:00:00.000Z"],
      [asn.generalizedTime(), general("19920622123421.0Z"), "1992-06-22T12:34:21.000Z"],
      [asn.generalizedTime(), general("19851106210627,3+01"), "1985-11-06T20:06:27.300Z"],
      [asn.generalizedTime(), general("1985110621.51Z"), "1985-11-06T21:30:36.000Z"],
      [asn.generalizedTime(), general("198511062106.5Z"), "1985-11-06T21:06:30.000Z"],
    ]) {
      expect(type.decode(hex(digits), BER).toISOString()).to.equal(iso);
      refuses(type, digits, "noncanonical-time");
    }
  });

  it("marks a local time, and writes it back as one", () => {
    const digits = general("19851106210627");
    const date = asn.generalizedTime().decode(hex(digits), BER);
    expect(date.localTime).to.equal(true);
    expect(toHex(asn.generalizedTime().encode(date, BER))).to.equal(digits);
    refusesValue(asn.generalizedTime(), date, "noncanonical-time");
  });

  it("refuses what is no moment, or could not be written again", () => {
    for (const text of [
      "+20101000000Z",
      "2 0101000000Z",
      "201301000000Z",
      "200230000000Z",
      "210229000000Z",
      "200431000000Z",
      "200100000000Z",
      "200101240000Z",
      "200101006000Z",
      "200101000060Z",
      "200101000000",
      "200101000000+2400",
      "491231235959-0100",
    ]) {
      refuses(asn.utcTime(), utc(text), "invalid-time", LENIENT);
    }
    for (const text of [
      "19000229000000Z",
      "-0010101000000Z",
      "20200101000000.Z",
      "99991231235959-01",
    ]) {
      refuses(asn.generalizedTime(), general(text), "invalid-time", LENIENT);
    }
  });
});
