import { expect } from "chai";
import * as conventions from "@rfcwire/snmp/conventions";
import { hex, toHex, utf8 } from "../../../test/support/bytes.js";

const { formatInetAddress, formatWithHint, parseInetAddress, readDateAndTime, writeDateAndTime } =
  conventions;

describe("Textual conventions", () => {
  // The example of RFC 2579 §2: 26 May 1992, 1:30:15 PM EDT.
  const example = hex("07c8 05 1a 0d 1e 0f 00 2d 04 00");

  it("holds each to its values and sizes", () => {
    const wrong = {
      TruthValue: "020100",
      RowStatus: "020107",
      InetAddressType: "020105",
      MacAddress: "04050000000000",
      DateAndTime: `0409${"00".repeat(9)}`,
      InetPortNumber: "4203010000",
    };
    for (const [name, digits] of Object.entries(wrong))
      expect(conventions[name].validate(hex(digits)).valid, name).to.equal(false);
    expect(conventions.RowStatus.decode(hex("020104"))).to.equal(
      conventions.rowStatuses.createAndGo,
    );
    expect(toHex(conventions.InetPortNumber.encode(161))).to.equal("420200a1");
  });

  it("reads and writes a DateAndTime", () => {
    const date = new Date("1992-05-26T17:30:15Z");
    expect(readDateAndTime(example)).to.deep.equal({ date, offset: -240 });
    expect(writeDateAndTime(date, -240)).to.deep.equal(example);
    expect(toHex(writeDateAndTime(new Date("2024-12-31T23:00:00.789Z"), 330))).to.equal(
      "07e90101041e00072b051e",
    );
    expect(readDateAndTime(example.subarray(0, 8))).to.deep.equal({
      date: new Date("1992-05-26T13:30:15Z"),
    });
    expect(readDateAndTime(hex("0000 01 01 00 00 00 00")).date.getUTCFullYear()).to.equal(0);
    expect(readDateAndTime(new Uint8Array(8))).to.equal(undefined);
  });

  it("refuses a DateAndTime that names no moment", () => {
    for (const digits of [
      "07c8021e00000000",
      "07c80d0100000000",
      "07c8010118000000",
      "07c801010000000a",
      "07c80101000000003f0000",
      "07c8",
    ]) {
      expect(() => readDateAndTime(hex(digits)), digits)
        .to.throw()
        .with.property("code", "invalid-time");
    }
    expect(() => writeDateAndTime(new Date(NaN)))
      .to.throw()
      .with.property("code", "invalid-argument");
  });

  it("converts each form of InetAddress", () => {
    const forms = [
      ["", 0, ""],
      ["192.0.2.1", 1, "c0000201"],
      ["192.0.2.1%3", 3, "c000020100000003"],
      ["::", 2, "00".repeat(16)],
      ["2001:db8::1:0:0:1", 2, "20010db8000000000001000000000001"],
      ["2001:db8:0:1:1:1:1:1", 2, "20010db8000000010001000100010001"],
      ["2001:0:0:1::1", 2, "20010000000000010000000000000001"],
      ["fe80::1%258", 4, "fe80000000000000000000000000000100000102"],
      ["a.test", 16, "612e74657374"],
    ];
    for (const [text, type, digits] of forms) {
      expect(parseInetAddress(text), text).to.deep.equal({ type, address: hex(digits) });
      expect(formatInetAddress(type, hex(digits))).to.equal(text);
    }
    expect(toHex(parseInetAddress("::FFFF:192.0.2.1").address)).to.equal(
      "00000000000000000000ffffc0000201",
    );
  });

  it("refuses what is no InetAddress", () => {
    for (const text of [
      "1.2.3",
      "1::2::3",
      ":::",
      "1:2:3:4:5:6:7",
      "1:2:3:4::5:6:7:8",
      "12345::",
      "1.2.3.4::",
      "fe80::1%eth0",
      "::1%4294967296",
      "a b",
    ]) {
      expect(() => parseInetAddress(text), text)
        .to.throw()
        .with.property("code", "invalid-argument");
    }
    for (const [type, length] of [
      [1, 16],
      [2, 4],
      [0, 1],
      [16, 0],
      [5, 4],
    ]) {
      expect(() => formatInetAddress(type, new Uint8Array(length)))
        .to.throw()
        .with.property("code", "size");
    }
  });

  it("follows display hints", () => {
    expect(formatWithHint("2d-1d-1d,1d:1d:1d.1d,1a1d:1d", example)).to.equal(
      "1992-5-26,13:30:15.0,-4:0",
    );
    expect(formatWithHint("1x:", hex("00005e0053ff"))).to.equal("00:00:5e:00:53:ff");
    expect(formatWithHint("1d.1d.1d.1d%4d", hex("c000020100000102"))).to.equal("192.0.2.1%258");
    expect(formatWithHint("*1x:/1x:", hex("02 aabb ccddee"))).to.equal("aa:bb/cc:dd:ee");
    expect(formatWithHint("255t", utf8("Zürich"))).to.equal("Zürich");
    expect(
      [
        ["d-2", 1234],
        ["d-2", -5],
        ["x", 255],
        ["o", 8],
        ["b", -5n],
        ["d", 0],
      ].map((given) => formatWithHint(...given)),
    ).to.deep.equal(["12.34", "-0.05", "ff", "10", "-101", "0"]);
  });

  it("refuses a hint that is malformed or would never end", () => {
    for (const hint of ["", "0a", "1q", "d", "1x:/"])
      expect(() => formatWithHint(hint, hex("01")), hint).to.throw(/not a display hint/);
    expect(() => formatWithHint("1x:", 1)).to.throw(/not a display hint/);
  });
});
