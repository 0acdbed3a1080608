import {
  equalNames,
  formatName,
  isNameWithin,
  Name,
  nameKey,
  nameValues,
  parseName,
} from "@rfcwire/pkix";
import { expect } from "chai";
import fc from "fast-check";
import { hex, toHex } from "../../../test/support/bytes.js";
import { name, refusal, seq, text, tlv } from "./support/wire.js";

const cn = (value) => Name.decode(name(typeof value === "string" ? text(0x0c, value) : value));
const firstValue = (string) => toHex(parseName(string).value[0][0].value);

describe("RFC 4514 strings", () => {
  it("reads and writes the examples of §4", () => {
    for (const [string, commonName, printed = string] of [
      ["UID=jsmith,DC=example,DC=net"],
      ["OU=Sales+CN=J.  Smith,DC=example,DC=net", "J.  Smith"],
      ['CN=James \\"Jim\\" Smith\\, III,DC=example,DC=net', 'James "Jim" Smith, III'],
      [
        "CN=Before\\0dAfter,DC=example,DC=net",
        "Before\rAfter",
        "CN=Before\\0DAfter,DC=example,DC=net",
      ],
      ["1.3.6.1.4.1.1466.0=#04024869"],
      ["CN=Lu\\C4\\8Di\\C4\\87", "Lučić", "CN=Lučić"],
      [""],
    ]) {
      expect(nameValues(parseName(string), "commonName")[0]).to.equal(commonName);
      expect(formatName(parseName(string))).to.equal(printed);
    }
  });

  it("puts the last part of the string first, and sorts a multi-valued RDN", () => {
    const country = tlv(0x31, seq("0603550406", text(0x13, "DE")));
    const both = tlv(0x31, seq("0603550403", text(0x0c, "a")), seq("060355040b", text(0x0c, "b")));
    expect(Name.encode(parseName("ou=b+ cn=a, c=DE"))).to.eql(seq(country, both));
  });

  it("chooses the string type that each attribute allows", () => {
    expect(firstValue("CN=*")).to.equal("0c012a");
    expect(firstValue("2.5.4.6=DE")).to.equal("13024445");
    expect(firstValue("serialNumber=1")).to.equal("130131");
    expect(firstValue("dnQualifier=1")).to.equal("130131");
    expect(firstValue("jurisdictionC=DE")).to.equal("13024445");
    expect(firstValue("DC=a")).to.equal("160161");
    expect(firstValue("E=a@b")).to.equal("1603614062");
    expect(firstValue("unstructuredName=a")).to.equal("0c0161");
    expect(firstValue("2.999=é")).to.equal("0c02c3a9");
    expect(firstValue("CN=#1e020041")).to.equal("1e020041");
  });

  it("escapes what must be escaped, and what could deceive a reader", () => {
    for (const [value, printed] of [
      [" ", "\\ "],
      ["  a  ", "\\  a \\ "],
      ["#a#=", "\\#a#="],
      ['"+,;<>\\', '\\"\\+\\,\\;\\<\\>\\\\'],
      ["a\0\x1b\x7f\x9b", "a\\00\\1B\\7F\\C2\\9B"],
      ["a\u202eb", "a\\E2\\80\\AEb"],
      ["\ufeff😀", "\ufeff😀"],
    ]) {
      expect(formatName(cn(value))).to.equal(`CN=${printed}`);
      expect(nameValues(parseName(`CN=${printed}`), "CN")).to.eql([value]);
    }
  });

  it("prints every string type as text, and all else as hex", () => {
    for (const value of ["0c02c3a9", "1401e9", "1e0200e9", "1c04000000e9"])
      expect(formatName(cn(hex(value)))).to.equal("CN=é");
    for (const value of ["0c01e9", "020101", "1e0100", "1e02d800"])
      expect(formatName(cn(hex(value)))).to.equal(`CN=#${value}`);
    expect(formatName(cn("a".repeat(200)))).to.equal(`CN=${"a".repeat(200)}`);
    expect(formatName(parseName("organizationIdentifier=a"))).to.equal("2.5.4.97=#0c0161");
  });

  for (const [string, offset, reason] of [
    ["CN", 2, /"=" must follow CN/],
    ["CN=a,", 5, /attribute type/],
    ["CN=a++O=b", 5, /attribute type/],
    ["/CN=a", 0, /rather than/],
    ["CN=a,XX=b", 5, /XX is not a known/],
    ["constructor=b", 0, /not a known/],
    ["1.40=a", 0, /1\.40/],
    ["2.05.4=a", 0, /2\.05\.4/],
    ["CN=a;O=b", 4, /must be escaped/],
    ['CN="a"', 3, /must be escaped/],
    ["CN=a\0", 4, /must be escaped/],
    ["CN= a", 3, /starts a value/],
    ["CN=a\\\\ ", 6, /ends a value/],
    ["CN=a\\", 4, /backslash/],
    ["CN=\\x1", 3, /backslash/],
    ["CN=\\C4", 3, /not UTF-8/],
    ["CN=\udcc3\udca9", 3, /surrogate/],
    ["CN=#", 3, /hex digits/],
    ["CN=#0c0", 3, /hex digits/],
    ["CN=#0c0161x", 3, /hex digits/],
    ["CN=#0c02", 3, /CN: /],
    ["CN=#0c016100", 3, /follow/],
    ["CN=", 3, /CN: /],
    ["C=USA", 2, /C: /],
    ["serialNumber=a_b", 13, /serialNumber: /],
    ["DC=é", 3, /DC: /],
    [`CN=${"a".repeat(65)}`, 3, /upper bound/],
  ]) {
    it(`refuses ${JSON.stringify(string.slice(0, 20))}`, () => {
      const error = refusal(() => parseName(string));
      expect(error).to.include({ code: "pkix-invalid-name", offset });
      expect(error.reason).to.match(reason);
    });
  }

  it("takes an overlong value on request", () => {
    expect(formatName(parseName("C=USA", { mode: "interop" }))).to.equal("C=USA");
  });

  it("reads back whatever it prints", () => {
    const unit = fc.oneof(
      fc.constantFrom(...' #"+,;<=>\\\0a4'),
      fc.string({ unit: "binary", minLength: 1, maxLength: 1 }),
    );
    const attribute = fc.record({
      type: fc.constantFrom("2.5.4.3", "2.5.4.10", "2.999.1"),
      value: fc.string({ unit, minLength: 1 }).map((value) => text(0x0c, value)),
    });
    fc.assert(
      fc.property(
        fc.array(fc.array(attribute, { minLength: 1, maxLength: 3 }), { maxLength: 4 }),
        (value) => {
          expect(parseName(formatName({ kind: "rdnSequence", value })).value).to.eql(value);
        },
      ),
      { seed: 4514, numRuns: 300 },
    );
  });
});

describe("name comparison", () => {
  const compare = (a, b, expected) => {
    expect(equalNames(a, b), `${formatName(a)} and ${formatName(b)}`).to.equal(expected);
    expect(nameKey(a) === nameKey(b)).to.equal(expected);
  };

  it("ignores string type, case, spacing and compatibility forms", () => {
    for (const [a, b] of [
      ["Good CA", text(0x13, "  gOOD   ca ")],
      ["é", hex("1e0200c9")],
      ["é", "e\u0301"],
      ["Straße", "STRASSE"],
      ["ẞ", "ss"],
      ["ΟΔΟΣ", "οδοσ"],
      ["℡", "tel"],
      ["Ａ\u00a0\tb", "a b"],
      ["a\u00ad\u200b\ufe0f\0b", "ab"],
      [" ", "\u3000 "],
    ]) {
      compare(cn(a), cn(b), true);
    }
  });

  it("tells apart what differs", () => {
    for (const [a, b] of [
      ["a b", "ab"],
      ["é", "e"],
      ["ı", "i"],
      [" \u0301", "\u0301"],
      ["a", hex("040161")],
    ])
      compare(cn(a), cn(b), false);
    for (const [a, b] of [
      ["CN=a", "O=a"],
      ["CN=a,O=b", "O=b,CN=a"],
      ["CN=a,O=b", "CN=a+O=b"],
      ["CN=a+CN=a", "CN=a"],
      ["CN=a,O=b", "O=b"],
      ["CN=a\\0A2.5.4.3=b", "CN=b,CN=a"],
    ]) {
      compare(parseName(a), parseName(b), false);
    }
  });

  it("matches a value with a prohibited character by its bytes alone", () => {
    compare(cn("a\ue000"), cn("a\ue000"), true);
    compare(cn("a\ue000"), cn("A\ue000"), false);
    compare(cn("a\ufffd"), cn("A\ufffd"), false);
  });

  it("ignores the order within an RDN", () =>
    compare(parseName("CN=a+O=b"), parseName("O=B+CN=A"), true));

  it("finds a name within a subtree", () => {
    const within = (a, b) => isNameWithin(parseName(a), parseName(b));
    expect([within("CN=a,O=b,C=DE", "O=B,C=de"), within("O=b", "O=b"), within("O=b", "")]).to.eql([
      true,
      true,
      true,
    ]);
    expect([within("C=DE", "O=b,C=DE"), within("CN=a,O=b", "CN=a"), within("O=bc", "O=b")]).to.eql([
      false,
      false,
      false,
    ]);
  });
});
