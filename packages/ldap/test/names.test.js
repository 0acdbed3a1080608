import { expect } from "chai";
import {
  dn,
  escapeDnValue,
  formatDn,
  formatLdapUrl,
  parseDn,
  parseFilter,
  parseLdapUrl,
} from "@rfcwire/ldap";
import fc from "fast-check";
import { hex } from "../../../test/support/bytes.js";
import { errorOf } from "./support/wire.js";

const STRICT = { mode: "strict" };
const name = (...rdns) =>
  rdns.map((rdn) => Object.entries(rdn).map(([type, value]) => ({ type, value })));

describe("Distinguished names as text", () => {
  const domain = [{ DC: "example" }, { DC: "net" }];
  // RFC 4514 §4, then the edges of its grammar.
  const examples = {
    "UID=jsmith,DC=example,DC=net": name({ UID: "jsmith" }, ...domain),
    "OU=Sales+CN=J.  Smith,DC=example,DC=net": name({ OU: "Sales", CN: "J.  Smith" }, ...domain),
    'CN=James \\"Jim\\" Smith\\, III,DC=example,DC=net': name(
      { CN: 'James "Jim" Smith, III' },
      ...domain,
    ),
    "CN=Before\\0dAfter,DC=example,DC=net": name({ CN: "Before\rAfter" }, ...domain),
    "1.3.6.1.4.1.1466.0=#04024869": name({ "1.3.6.1.4.1.1466.0": hex("04024869") }),
    "": [],
    "a=,b=c=d#": name({ a: "" }, { b: "c=d#" }),
    "a=\\#\\00\\ff \\ ,b=\\ ,c=\\\\": name({ a: "#\0\udcff  " }, { b: " " }, { c: "\\" }),
  };
  for (const [text, parsed] of Object.entries(examples)) {
    it(`reads and writes ${text}`, () => {
      expect(parseDn(text, STRICT)).to.deep.equal(parsed);
      expect(formatDn(parsed)).to.equal(text);
    });
  }

  it("joins escaped bytes into characters", () => {
    expect(parseDn("CN=Lu\\C4\\8Di\\C4\\87")).to.deep.equal(name({ CN: "Lučić" }));
  });

  it("reads the forms of LDAPv2, but not in strict mode", () => {
    const forms = {
      "a = b , c=d ": "a=b,c=d",
      "a=b;c=d": "a=b,c=d",
      'a=" b,c" + d=e': "a=\\ b\\,c+d=e",
      "OID.2.5.4.3=a": "2.5.4.3=a",
      "a=b\\  ": "a=b\\ ",
    };
    for (const [text, canonical] of Object.entries(forms)) {
      expect(formatDn(parseDn(text))).to.equal(canonical);
      expect(errorOf(() => parseDn(text, STRICT)).code).to.equal("ldap-legacy-dn");
    }
  });

  it("says where a name is malformed", () => {
    const offsets = {
      a: 1,
      "=b": 0,
      "a=b,": 4,
      "a=b,,c=d": 4,
      "a=b+": 4,
      "a=b<": 3,
      'a=b"': 3,
      "a=\\": 2,
      "a=\\x": 2,
      "a=#": 2,
      "a=#0": 2,
      "a=#00x": 5,
      'a="b': 4,
      'a="b"c': 5,
      "1a=b": 0,
      "1.02=b": 0,
      "a=\0": 2,
      "a=\ud800": 2,
    };
    for (const [text, offset] of Object.entries(offsets))
      expect(
        errorOf(() => parseDn(text)),
        text,
      ).to.include({ code: "ldap-invalid-dn", offset });
  });

  it("writes no name that would read as another", () => {
    for (const parsed of [
      name({ "a=b,c": "d" }),
      [[]],
      name({ a: hex("") }),
      name({ a: 5 }),
      "a=b",
    ]) {
      expect(errorOf(() => formatDn(parsed)).code).to.equal("invalid-argument");
    }
  });

  it("keeps any text a value, when escaped or in the tag", () => {
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...' #"+,;<=>\\\0\naé😀') }), (value) => {
        const expected = name({ uid: value }, { dc: "b" });
        expect(parseDn(dn`uid=${value},dc=b`, STRICT)).to.deep.equal(expected);
        expect(parseDn(`uid=${escapeDnValue(value)},dc=b`, STRICT)).to.deep.equal(expected);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it("takes a parsed name in the tag only as the parent", () => {
    const parent = parseDn("dc=a,dc=b");
    expect(dn`uid=${7},${parent}`).to.equal("uid=7,dc=a,dc=b");
    for (const attempt of [
      () => dn`uid=${parent}`,
      () => dn`uid=a\,${parent}`,
      () => dn`uid=${undefined}`,
    ])
      expect(errorOf(attempt).code).to.equal("invalid-argument");
    for (const attempt of [() => dn`${"uid"}=a`, () => dn`uid=a,${"dc=b"}`])
      expect(errorOf(attempt).code).to.equal("ldap-invalid-dn");
  });
});

describe("LDAP URLs", () => {
  const michigan = "o=University of Michigan,c=US";
  // RFC 4516 §4, then more.
  const examples = {
    "ldap:///o=University%20of%20Michigan,c=US": { dn: michigan },
    "ldap://ldap1.example.net/o=University%20of%20Michigan,c=US?postalAddress": {
      host: "ldap1.example.net",
      dn: michigan,
      attributes: ["postalAddress"],
    },
    "ldap://ldap1.example.net:6666/o=University%20of%20Michigan,c=US??sub?(cn=Babs%20Jensen)": {
      host: "ldap1.example.net",
      port: 6666,
      dn: michigan,
      scope: "wholeSubtree",
      filter: parseFilter("(cn=Babs Jensen)"),
    },
    "ldap://ldap2.example.com/o=Question%3F,c=US?mail": {
      host: "ldap2.example.com",
      dn: "o=Question?,c=US",
      attributes: ["mail"],
    },
    "ldap://ldap3.example.com/o=Babsco,c=US???(four-octet=%5C00%5C00%5C00%5C04)": {
      host: "ldap3.example.com",
      dn: "o=Babsco,c=US",
      filter: parseFilter("(four-octet=\\00\\00\\00\\04)"),
    },
    "ldap://ldap.example.com/o=An%20Example%5C2C%20Inc.,c=US": {
      host: "ldap.example.com",
      dn: "o=An Example\\2C Inc.,c=US",
    },
    "ldap://ldap.example.net": { host: "ldap.example.net" },
    "ldap:///??sub??!e-bindname=cn=Manager%2Cdc=example%2Cdc=com": {
      scope: "wholeSubtree",
      extensions: [{ type: "e-bindname", critical: true, value: "cn=Manager,dc=example,dc=com" }],
    },
    "ldap://[2001:db8::1]:389/cn=%C3%A9%23%2F?*,+?base??a,1.2=%00": {
      host: "2001:db8::1",
      port: 389,
      dn: "cn=é#/",
      attributes: ["*", "+"],
      scope: "baseObject",
      extensions: [
        { type: "a", critical: false },
        { type: "1.2", critical: false, value: "\0" },
      ],
    },
  };
  for (const [text, parts] of Object.entries(examples)) {
    it(`reads and writes ${text}`, () => {
      expect(parseLdapUrl(text, STRICT)).to.deep.equal({ scheme: "ldap", ...parts });
      expect(formatLdapUrl(parts)).to.equal(text);
    });
  }

  it("ignores case and empty parts, and takes the other schemes unless strict", () => {
    expect(parseLdapUrl("LDAP://a/c=GB?objectClass?ONE")).to.include({
      scheme: "ldap",
      scope: "singleLevel",
    });
    for (const text of ["ldap://a/", "ldap://a/?", "ldap://a:/????"])
      expect(parseLdapUrl(text)).to.deep.equal({ scheme: "ldap", host: "a" });
    expect(parseLdapUrl("ldapi://%2Frun%2Fldapi")).to.deep.equal({
      scheme: "ldapi",
      host: "/run/ldapi",
    });
    expect(errorOf(() => parseLdapUrl("ldaps://a", STRICT)).code).to.equal("ldap-invalid-url");
  });

  it("says where a URL is malformed", () => {
    const offsets = {
      "http://a": 0,
      "ldap:/a": 0,
      "ldap://a@b": 7,
      "ldap://[a]": 7,
      "ldap://a?b": 7,
      "ldap://a:65536": 9,
      "ldap:///a=%2": 10,
      "ldap:///??all": 10,
      "ldap:///????=b": 12,
      "ldap:///?????": 12,
    };
    for (const [text, offset] of Object.entries(offsets))
      expect(
        errorOf(() => parseLdapUrl(text)),
        text,
      ).to.include({ code: "ldap-invalid-url", offset });
    expect(errorOf(() => parseLdapUrl("ldap:///???(a=b"))).to.include({
      code: "ldap-invalid-filter",
      path: "LDAPURL.filter",
      offset: 15,
    });
    expect(errorOf(() => parseLdapUrl("ldap:///a=b,"))).to.include({
      code: "ldap-invalid-dn",
      path: "LDAPURL.dn",
      offset: 12,
    });
    expect(errorOf(() => parseLdapUrl("ldap:///?a,,b"))).to.include({
      path: "LDAPURL.attributes",
      offset: 11,
    });
  });

  it("lets no part spill into another", () => {
    expect(formatLdapUrl({ host: "a/b?c@d:1" })).to.equal("ldap://a%2Fb%3Fc%40d%3A1");
    expect(errorOf(() => formatLdapUrl({ port: "1/x" })).code).to.equal("invalid-argument");
    expect(errorOf(() => formatLdapUrl({ scope: 3 })).code).to.equal("no-text-form");
  });
});
