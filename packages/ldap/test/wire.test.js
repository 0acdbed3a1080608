import { expect } from "chai";
import * as ldap from "@rfcwire/ldap";
import { textToBytes } from "@rfcwire/schema";
import { hex, toHex, utf8 } from "../../../test/support/bytes.js";
import {
  attribute,
  entry,
  errorOf,
  message,
  search,
  text,
  tlv,
  verdicts,
  wide,
} from "./support/wire.js";

const { LDAPMessage } = ldap;
const STRICT = { mode: "strict" };
const PRESENT = text("cn", "87");
const DONE = tlv("65", "0a0100 0400 0400");
const DISCONNECTION = "1.3.6.1.4.1.1466.20036";
const withControl = (oid, ...rest) =>
  message(search(PRESENT), tlv("a0", tlv("30", text(oid), ...rest)));
const bind = (name, authentication) => message(tlv("60", "020103", text(name), authentication));
const deleting = (name) => message(text(name, "4a"));

describe("LDAP wire types", () => {
  it("keeps a binary value as bytes", () => {
    const guid = "ff00c328 fffe 80a1 b2c3 d4e5f6071829";
    const { value } = LDAPMessage.decode(
      message(entry("cn=a", attribute("objectGUID", tlv("04", guid)))),
    ).protocolOp;
    expect(value.attributes).to.deep.equal([{ type: "objectGUID", vals: [hex(guid)] }]);
  });

  it("takes four-octet lengths in strict mode", () => {
    const bytes = hex(wide("30", "020101", wide("65", "0a0100", wide("04"), "0400")));
    expect(LDAPMessage.encode(LDAPMessage.decode(bytes, STRICT))).to.deep.equal(message(DONE));
  });

  it("keeps the order of a SET OF in both directions", () => {
    const bytes = message(entry("", attribute("cn", text("zz"), text("a"))));
    expect(LDAPMessage.encode(LDAPMessage.decode(bytes, STRICT), STRICT)).to.deep.equal(bytes);
  });

  it("takes the empty filters of RFC 4526", () => {
    const filters = ["a000", "a100"].map(
      (digits) => LDAPMessage.decode(message(search(digits)), STRICT).protocolOp.value.filter,
    );
    expect(filters).to.deep.equal([
      { kind: "and", value: [] },
      { kind: "or", value: [] },
    ]);
  });

  it("names result codes, and keeps the number of one that has no name", () => {
    const codeOf = (digits) =>
      ldap.LDAPResult.decode(hex(tlv("30", tlv("0a", digits), "0400 0400"))).resultCode;
    expect(["31", "76", "1000", "4c"].map(codeOf)).to.deep.equal([
      "invalidCredentials",
      "canceled",
      "eSyncRefreshRequired",
      76,
    ]);
    expect(ldap.resultCodes).to.include({ noSuchObject: 32, assertionFailed: 122 });
  });

  it("keeps unknown members, operations and filters", () => {
    for (const bytes of [
      message(tlv("65", "0a0100 0400 0400 9e0101")),
      message("7e00"),
      message(search("8f0101")),
      message(DONE, "8b0101"),
    ]) {
      expect(LDAPMessage.encode(LDAPMessage.decode(bytes, STRICT))).to.deep.equal(bytes);
    }
  });

  it("finds the name of a notice, also where Active Directory puts it", () => {
    const result = "0a0134 0400 0400";
    const standard = hex(tlv("30", "020100", tlv("78", result, text(DISCONNECTION, "8a"))));
    const microsoft = hex(wide("30", "020100", wide("78", result), text(DISCONNECTION, "8a")));
    for (const bytes of [standard, microsoft]) {
      expect(ldap.noticeOf(LDAPMessage.decode(bytes))).to.include({
        resultCode: "unavailable",
        responseName: DISCONNECTION,
      });
    }
    expect(verdicts(LDAPMessage.validate(standard, STRICT))).to.deep.equal([]);
    expect(verdicts(LDAPMessage.validate(microsoft))).to.deep.equal([
      "warning ldap-response-name-outside",
    ]);
    expect(errorOf(() => LDAPMessage.decode(microsoft, STRICT)).code).to.equal(
      "ldap-response-name-outside",
    );
    expect(ldap.noticeOf(LDAPMessage.decode(message(tlv("78", result))))).to.equal(undefined);
  });

  it("loses no byte of a Sicily challenge", () => {
    const challenge = "4e544c4d53535000 02000000 ff80c3 eda080";
    const bytes = message(tlv("61", "0a0100", tlv("04", challenge), "0400"));
    const result = LDAPMessage.validate(bytes);
    expect(verdicts(result)).to.have.members([
      "warning ldap-text-not-utf8",
      "warning ldap-sicily-challenge",
    ]);
    expect(textToBytes(result.value.protocolOp.value.matchedDN)).to.deep.equal(hex(challenge));
    expect(LDAPMessage.encode(result.value)).to.deep.equal(bytes);
  });
});

describe("LDAP findings", () => {
  const START_TLS = "1.3.6.1.4.1.1466.20037";
  const unnamedAnswer = message(tlv("78", "0a0100 0400 0400 8a00", text("u:ada", "8b")));

  it("reads the value of a response whose name is empty", () => {
    const { value } = LDAPMessage.decode(unnamedAnswer).protocolOp;
    expect(ldap.readText(ldap.extendedValue(value, "whoAmI"))).to.equal("u:ada");
  });

  it("reads a list view at offset 0", () => {
    const view = ldap.VirtualListViewRequest.decode(hex("300e 020100 020109 a006 020100 020100"));
    expect(view.target.value).to.deep.equal({ offset: 0, contentCount: 0 });
  });

  it("does not give a value to an operation that takes none", () => {
    expect(errorOf(() => ldap.extendedRequest("startTLS", hex("00"))).code).to.equal(
      "invalid-argument",
    );
  });

  const deviations = {
    "default-written": [
      withControl("1.2.3", "010100"),
      message(search(tlv("a9", text("cn", "82"), "8300 840100"))),
    ],
    "true-not-ff": [withControl("1.2.3", "010101")],
    "sicily-bind": ["8900", "8a0101", "8b0101"].map((choice) => bind("", choice)),
    "text-not-utf8": [message(tlv("65", "0a0101 0400 0402 e97e"))],
    "bind-name-not-dn": ["ada@example.test", "EXAMPLE\\ada", "ada"].map((name) =>
      bind(name, "800161"),
    ),
    "legacy-dn": ["cn=a, dc=b", "cn=a;dc=b", 'cn="a,b"'].map(deleting),
    "extended-dn": ["<GUID=00ff>", "<GUID=00ff>;<SID=S-1-5>;cn=a"].map(deleting),
    "range-option": [
      message(entry("", attribute("member;range=0-1499", text("a")))),
      message(search(PRESENT, "member;Range=1500-*")),
    ],
    "underscore-in-name": [message(entry("", attribute("cn;lang-en_US")))],
    "empty-value": [
      withControl("2.16.840.1.113730.3.4.2", "0400"),
      message(tlv("77", text(START_TLS, "80"), "8100")),
      message(tlv("78", "0a0100 0400 0400", text(START_TLS, "8a"), "8b00")),
    ],
    "empty-response-name": [unnamedAnswer],
  };
  for (const [code, messages] of Object.entries(deviations)) {
    it(`warns of ldap-${code}, which is an error in strict mode`, () => {
      for (const bytes of messages) {
        expect(verdicts(LDAPMessage.validate(bytes)), toHex(bytes)).to.deep.equal([
          `warning ldap-${code}`,
        ]);
        expect(verdicts(LDAPMessage.validate(bytes, STRICT))).to.deep.equal([`error ldap-${code}`]);
      }
    });
  }

  const substrings = (...parts) => message(search(tlv("a4", text("cn"), tlv("30", ...parts))));
  const errors = {
    "ldap-zero-message-id": [hex(tlv("30", "020100", search(PRESENT)))],
    "ldap-invalid-oid": ["", "1", "1.02", "1..2", "1.2.", "paged"].map((oid) => withControl(oid)),
    "ldap-invalid-dn": [
      ...["cn", "cn=a,", "cn=a<b", "<GUID=1>x"].map(deleting),
      message(tlv("6c", text("cn=a"), text("cn=b,dc=c"), "0101ff")),
    ],
    "ldap-invalid-attribute-description": [
      ...["", "c n", "cn;", "1cn", "cn=x)(a"].map((type) => message(search(text(type, "87")))),
      message(search(PRESENT, "**")),
    ],
    "ldap-referral-presence": [
      message(tlv("65", "0a010a 0400 0400")),
      message(tlv("61", "0a0100 0400 0400", tlv("a3", text("ldap://a")))),
    ],
    "ldap-substring-order": [substrings("810161", "800161"), substrings("820161", "820161")],
    "ldap-match-without-subject": [message(search(tlv("a9", "830161")))],
    "ldap-control-not-critical": [withControl("2.16.840.1.113730.3.4.18", "0400")],
    "ldap-unexpected-value": [
      message(tlv("77", text(START_TLS, "80"), "810100")),
      message(tlv("78", "0a0100 0400 0400", text(START_TLS, "8a"), "8b0100")),
      withControl("2.16.840.1.113730.3.4.2", "040100"),
    ],
    "indefinite-length": [hex(`3080 020101 ${DONE} 0000`)],
    "constructed-string": [message(tlv("65", "0a0100 0400 2403040161"))],
    "invalid-string": [message("4a04 636e3dff")],
    "value-range": [hex(tlv("30", "0201ff", DONE))],
    "missing-member": [withControl("1.2.840.113556.1.4.319", tlv("04", "3003020105"))],
    "ldap-missing-value": [
      withControl("1.2.840.113556.1.4.319"),
      message(tlv("77", text("1.3.6.1.1.8", "80"))),
    ],
  };
  for (const [code, messages] of Object.entries(errors)) {
    it(`reports ${code}`, () => {
      for (const bytes of messages)
        expect(verdicts(LDAPMessage.validate(bytes)), toHex(bytes)).to.deep.equal([
          `error ${code}`,
        ]);
    });
  }

  it("refuses a new attribute without values", () => {
    expect(
      LDAPMessage.validate(message(tlv("68", text("cn=a"), tlv("30", attribute("cn"))))).valid,
    ).to.equal(false);
  });

  it("passes the nearest messages that keep the rules", () => {
    const good = [
      message(search(PRESENT, "*", "+", "1.1", "@person", "2.5.4.3;binary")),
      substrings("800161", "810161", "820161"),
      deleting("cn=a\\, b+sn=\\ ,dc=c"),
      withControl("2.16.840.1.113730.3.4.18", "0101ff 0400"),
      withControl("1.2.840.113556.1.4.473", tlv("04", tlv("30", tlv("30", text("cn"), "810100")))),
    ];
    for (const bytes of good)
      expect(verdicts(LDAPMessage.validate(bytes, STRICT)), toHex(bytes)).to.deep.equal([]);
  });
});

describe("LDAP transports", () => {
  const parts = [
    message(entry("cn=a", attribute("cn", text("x".repeat(130))))),
    hex(wide("30", "020101", DONE)),
    message("4200"),
  ];
  const stream = new Uint8Array(Buffer.concat(parts));
  const expected = parts.map((bytes) => LDAPMessage.decode(bytes));
  async function collect(chunks, options) {
    const found = [];
    try {
      for await (const each of ldap.readMessages(chunks, options)) found.push(each);
    } catch (error) {
      found.push(error.code);
    }
    return found;
  }

  it("reads a stream that is split at any byte, or at every one", async () => {
    for (let at = 0; at <= stream.length; at++)
      expect(await collect([stream.subarray(0, at), stream.subarray(at)])).to.deep.equal(expected);
    expect(await collect([...stream].map((byte) => Uint8Array.of(byte)))).to.deep.equal(expected);
  });

  it("gives the messages before a fault, and then the fault without waiting for more", async () => {
    async function* stalling() {
      yield Buffer.concat([parts[0], hex("30ff")]);
      await new Promise(() => {});
    }
    expect(await collect(stalling())).to.deep.equal([expected[0], "invalid-length"]);
    expect(await collect([stream.subarray(0, -1)])).to.deep.equal([
      ...expected.slice(0, 2),
      "truncated",
    ]);
    expect(await collect([hex("30847fffffff")])).to.deep.equal(["limit-exceeded"]);
    expect(await collect([stream], { limits: { messageBytes: 100 } })).to.deep.equal([
      "limit-exceeded",
    ]);
  });

  it("reads each message of a CLDAP datagram", () => {
    expect(ldap.readDatagram(stream)).to.deep.equal(expected);
    expect(errorOf(() => ldap.readDatagram(utf8(""))).code).to.equal("truncated");
  });
});
