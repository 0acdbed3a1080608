import { expect } from "chai";
import * as ldap from "@rfcwire/ldap";
import { hex, utf8 } from "../../../test/support/bytes.js";
import { errorOf } from "./support/wire.js";

describe("Attribute values", () => {
  it("reads text, and says where bytes are not text", () => {
    expect(ldap.readText(utf8("\ufeffZoë 😀"))).to.equal("\ufeffZoë 😀");
    expect(errorOf(() => ldap.readText(hex("c3a9 41 ff")))).to.include({
      code: "ldap-invalid-value",
      offset: 3,
    });
  });

  it("reads truth values and integers of any size", () => {
    expect(["TRUE", "FALSE"].map(utf8).map(ldap.readBoolean)).to.deep.equal([true, false]);
    expect(ldap.readInteger(utf8("-9223372036854775808"))).to.equal(-(2n ** 63n));
    expect(
      errorOf(() => ldap.readInteger(utf8("123"), { limits: { integerBytes: 2 } })).code,
    ).to.equal("limit-exceeded");
  });

  it("reads each form of generalized time", () => {
    const times = {
      "199412161032Z": "1994-12-16T10:32:00.000Z",
      "199412160532-0500": "1994-12-16T10:32:00.000Z",
      "20240229120000.0Z": "2024-02-29T12:00:00.000Z",
      "2024010112,25+01": "2024-01-01T11:15:00.000Z",
      "202401011200.5Z": "2024-01-01T12:00:30.000Z",
      "20161231235960.0079Z": "2017-01-01T00:00:00.007Z",
      "00010101000000Z": "0001-01-01T00:00:00.000Z",
    };
    for (const [text, iso] of Object.entries(times))
      expect(ldap.readTime(utf8(text)).toISOString()).to.equal(iso);
  });

  it("reads Active Directory's times", () => {
    expect(
      ["116444736000010000", "0", "9223372036854775807"].map(utf8).map(ldap.readFileTime),
    ).to.deep.equal([new Date(1), undefined, undefined]);
  });

  it("converts GUIDs, whose first fields are little-endian", () => {
    const text = "00112233-4455-6677-8899-aabbccddeeff";
    const bytes = hex("33221100 5544 7766 8899aabbccddeeff");
    expect([ldap.readGuid(bytes), ldap.readUuid(hex(text.replaceAll("-", "")))]).to.deep.equal([
      text,
      text,
    ]);
    expect(ldap.writeGuid(`{${text.toUpperCase()}}`)).to.deep.equal(bytes);
  });

  it("converts SIDs", () => {
    const sids = {
      "S-1-5-32-544": "01020000000000052000000020020000",
      "S-1-5": "0100000000000005",
      "S-1-0x010000000000-4294967295": "0101010000000000ffffffff",
    };
    for (const [text, digits] of Object.entries(sids))
      expect([ldap.readSid(hex(digits)), ldap.writeSid(text)]).to.deep.equal([text, hex(digits)]);
  });

  it("refuses what is not of the syntax", () => {
    const wrong = {
      readBoolean: ["yes", "TRUE\n"].map(utf8),
      readInteger: ["", "01", "-0", "0x10", " 1"].map(utf8),
      readFileTime: [utf8("-1")],
      readTime: [
        "19940231000000Z",
        "199413010000Z",
        "199412161032",
        "199412162400Z",
        "19941216Z",
        "",
      ].map(utf8),
      readGuid: [hex("00")],
      readUuid: [hex("")],
      readSid: ["", "01", "0200000000000005", "010100000000000500"].map(hex),
    };
    for (const [reader, values] of Object.entries(wrong)) {
      for (const value of values)
        expect(errorOf(() => ldap[reader](value)).code, `${reader} ${value}`).to.equal(
          "ldap-invalid-value",
        );
    }
    for (const attempt of [
      () => ldap.writeGuid("0011"),
      () => ldap.writeSid("S-1-5-4294967296"),
      () => ldap.writeSid("S-2-5"),
    ])
      expect(errorOf(attempt).code).to.equal("invalid-argument");
  });
});

describe("Attributes of an entry", () => {
  const entryOf = (attributes) => ldap.searchResultEntry("cn=a", attributes).value;

  it("are found whatever the case and the order of options", () => {
    const entry = entryOf({ CN: "a", "cn;x;Lang-en": "b" });
    expect(
      ["cn", "cn;lang-EN;X", "sn", "__proto__"].map((type) =>
        ldap.attributeValues(entry, type).map(ldap.readText),
      ),
    ).to.deep.equal([["a"], ["b"], [], []]);
  });

  it("come in ranges, which are never taken for the whole", () => {
    const first = entryOf({ member: [], "member;range=0-1": ["a", "b"] });
    expect(ldap.rangedValues(first, "Member")).to.deep.equal({
      values: ["a", "b"].map(utf8),
      start: 0,
      next: "Member;range=2-*",
    });
    const last = entryOf({ "member;range=2-*": "c" });
    expect(ldap.rangedValues(last, "member;range=2-*")).to.deep.equal({
      values: [utf8("c")],
      start: 2,
    });
    for (const entry of [first, last])
      expect(errorOf(() => ldap.attributeValues(entry, "member")).code).to.equal(
        "incomplete-values",
      );
    expect(ldap.attributeValues(entryOf({ "member;range=0-*": "a" }), "member")).to.deep.equal([
      utf8("a"),
    ]);
  });
});
