import { readFileSync } from "node:fs";
import { expect } from "chai";
import {
  escapeFilterValue,
  Filter,
  filter,
  formatFilter,
  parseFilter,
  parseValuesReturnFilter,
} from "@rfcwire/ldap";
import fc from "fast-check";
import { hex, toHex, utf8 } from "../../../test/support/bytes.js";
import { errorOf } from "./support/wire.js";

const STRICT = { mode: "strict" };
const equals = (attributeDesc, value) => ({
  kind: "equalityMatch",
  value: { attributeDesc, assertionValue: typeof value === "string" ? utf8(value) : value },
});

describe("Filters as text", () => {
  for (const [text, digits] of JSON.parse(
    readFileSync(new URL("fixtures/filters.json", import.meta.url)),
  )) {
    it(`encodes ${text} as ldapsearch did`, () => {
      expect(toHex(Filter.encode(parseFilter(text)))).to.equal(digits);
      expect(toHex(Filter.encode(parseFilter(formatFilter(Filter.decode(hex(digits))))))).to.equal(
        digits,
      );
    });
  }

  it("puts the bytes of an escape on the wire, and not the escape", () => {
    expect(parseFilter("(a=\\2a\\28\\5c\\00\\C4\\8d)")).to.deep.equal(
      equals("a", hex("2a285c00c48d")),
    );
  });

  it("writes the examples of RFC 4515 back as they are", () => {
    const examples = [
      "(!(cn=Tim Howes))",
      "(&(objectClass=Person)(|(sn=Jensen)(cn=Babs J*)))",
      "(o=univ*of*mich*)",
      "(seeAlso=)",
      "(sn:dn:2.4.6.8.10:=Barney Rubble)",
      "(:1.2.3:=Wilma Flintstone)",
      "(cn:=Betty Rubble)",
      "(cn=*\\2a*)",
      "(filename=C:\\5cMyFile)",
      "(bin=\\00\\00\\00\\04)",
      "(sn=Lučić)",
      "(&)",
      "(a=**)",
    ];
    for (const text of examples) expect(formatFilter(parseFilter(text, STRICT))).to.equal(text);
  });

  it("takes the usual liberties, but not in strict mode", () => {
    const liberties = {
      "cn=a": "(cn=a)",
      " (& (a=1 )\n  (b=2) ) ": "(&(a=1 )(b=2))",
      "(a=\\*\\(\\)\\\\)": "(a=\\2a\\28\\29\\5c)",
      "(a_b=1)": "(a_b=1)",
      "(member;range=0-*=*)": "(member;range=0-*=*)",
      "(a;range=0-9>=1)": "(a;range=0-9>=1)",
    };
    for (const [given, canonical] of Object.entries(liberties)) {
      expect(formatFilter(parseFilter(given))).to.equal(canonical);
      expect(errorOf(() => parseFilter(given, STRICT)).code, given).to.equal("ldap-invalid-filter");
    }
  });

  it("says where a filter is malformed", () => {
    const offsets = {
      "": 0,
      "()": 1,
      "(cn)": 3,
      "(=a)": 1,
      "(cn=a": 5,
      "(cn=a))": 6,
      "(a=1)(b=2)": 5,
      "(cn=a(b)": 5,
      "(cn=\\4)": 4,
      "(cn=\\zz)": 4,
      "(cn>=a*)": 6,
      "(cn:=*)": 5,
      "(cn>a)": 3,
      "(!)": 2,
      "(!(a=1)(b=2))": 7,
      "(&a=1)": 2,
      "(:=a)": 2,
      "(:dn:=a)": 5,
      "(cn:1.:=a)": 4,
      "(cn:a:b:=c)": 5,
      "(c n=a)": 2,
      "(cn=\0)": 4,
      "(cn=\ud800)": 4,
      "((a=1))": 1,
    };
    for (const [text, offset] of Object.entries(offsets)) {
      expect(
        errorOf(() => parseFilter(text)),
        text,
      ).to.include({ name: "Asn1Error", code: "ldap-invalid-filter", path: "Filter", offset });
    }
  });

  it("bounds the depth, and needs no stack when the bound is raised", () => {
    const nested = (depth) => `${"(!".repeat(depth - 1)}(a=1)${")".repeat(depth - 1)}`;
    expect(parseFilter(nested(128)).kind).to.equal("not");
    expect(errorOf(() => parseFilter(nested(129))).code).to.equal("limit-exceeded");
    const options = { limits: { depth: 50_000 } };
    const deep = parseFilter(nested(50_000), options);
    expect(formatFilter(deep, options)).to.equal(nested(50_000));
    expect(errorOf(() => formatFilter(deep)).code).to.equal("limit-exceeded");
  });

  it("escapes what a terminal or a parser would act on", () => {
    expect(escapeFilterValue("*()\\\0\x1b\u009b é")).to.equal("\\2a\\28\\29\\5c\\00\\1b\\c2\\9b é");
    expect(escapeFilterValue(hex("41ffc3"))).to.equal("A\\ff\\c3");
  });

  it("writes no text that would read as another filter", () => {
    const substrings = (...parts) => ({
      kind: "substrings",
      value: {
        type: "a",
        substrings: parts.map(([kind, value]) => ({ kind, value: utf8(value) })),
      },
    });
    const match = (value) => ({
      kind: "extensibleMatch",
      value: { matchValue: utf8("x"), dnAttributes: false, ...value },
    });
    const filters = [
      equals("a=1)(b", "2"),
      { kind: "...", value: hex("8f00") },
      substrings(),
      substrings(["initial", ""]),
      substrings(["final", "a"], ["any", "b"]),
      match({}),
      match({ type: "a", matchingRule: "dn" }),
      match({ matchingRule: "a:=b" }),
    ];
    for (const each of filters)
      expect(errorOf(() => formatFilter(each)).code).to.equal("no-text-form");
  });

  it("reads the list of the matched values control", () => {
    expect(parseValuesReturnFilter("((a=1)(b:r:=2))")).to.deep.equal([
      equals("a", "1"),
      { kind: "extensibleMatch", value: { type: "b", matchingRule: "r", matchValue: utf8("2") } },
    ]);
    for (const text of ["(a=1)", "()", "((&(a=1)))", "((a:dn:=1))"])
      expect(errorOf(() => parseValuesReturnFilter(text)).code, text).to.equal(
        "ldap-invalid-filter",
      );
  });
});

describe("The filter tag", () => {
  it("keeps any text or bytes a value", () => {
    const hostile = fc.string({ unit: fc.constantFrom(..."()*\\&|!=\0 2aé😀") });
    fc.assert(
      fc.property(fc.oneof(hostile, fc.uint8Array()), (value) => {
        expect(filter`(&(uid=${value})(a=\2a))`).to.deep.equal({
          kind: "and",
          value: [equals("uid", value), equals("a", "*")],
        });
        expect(parseFilter(`(uid=${escapeFilterValue(value)})`, STRICT)).to.deep.equal(
          equals("uid", value),
        );
      }),
      { seed: 1 },
    );
  });

  it("writes numbers, truth values and dates in their syntaxes", () => {
    expect(
      formatFilter(
        filter`(&(a>=${5})(b=${false})(c<=${new Date("2024-02-29T12:00:00Z")})(d=${"x*"}*))`,
      ),
    ).to.equal("(&(a>=5)(b=FALSE)(c<=20240229120000Z)(d=x\\2a*))");
  });

  it("joins filters", () => {
    const people = ["a", "b"].map((uid) => filter`(uid=${uid})`);
    expect(formatFilter(filter`(&(|${people})(!${people[0]}))`)).to.equal(
      "(&(|(uid=a)(uid=b))(!(uid=a)))",
    );
  });

  it("lets no substitution be an attribute, an operator or a missing value", () => {
    const attempts = [
      () => filter`(${"cn"}=a)`,
      () => filter`(cn${"="}a)`,
      () => filter`${"(cn=a)"}`,
      () => filter`(&${"(cn=a)"})`,
      () => filter`(cn=\2${"a"})`,
    ];
    for (const attempt of attempts) expect(errorOf(attempt).code).to.equal("ldap-invalid-filter");
    for (const value of [
      undefined,
      null,
      {},
      [],
      ["*"],
      { kind: "present", value: "cn" },
      NaN,
      "\ud800",
    ]) {
      expect(errorOf(() => filter`(cn=${value}*)`).code, String(value)).to.equal(
        "invalid-argument",
      );
    }
  });
});
