import { expect } from "chai";
import * as ldap from "@rfcwire/ldap";
import { integer, sequence } from "@rfcwire/schema";
import { hex, toHex, utf8 } from "../../../test/support/bytes.js";
import { attribute, entry, errorOf, message, search, text, tlv, verdicts } from "./support/wire.js";

const { control, findControl, LDAPMessage, ldapMessage } = ldap;
const STRICT = { mode: "strict" };
const NAME = text("cn=a");
const SUCCESS = "0a0100 0400 0400";
const extended = (oid, value) => tlv("77", text(oid, "80"), value ? tlv("81", value) : "");
const change = (operation, ...rest) => tlv("30", `0a01${operation}`, attribute(...rest));

describe("LDAP constructors", () => {
  const made = [
    [ldap.bindRequest(), "6007 020103 0400 8000"],
    [ldap.bindRequest("cn=a", "é"), tlv("60", "020103", NAME, "8002c3a9")],
    [
      ldap.saslBindRequest("EXTERNAL", ""),
      tlv("60", "020103 0400", tlv("a3", text("EXTERNAL"), "0400")),
    ],
    [ldap.unbindRequest(), "4200"],
    [ldap.searchRequest({ base: "" }), search(text("objectClass", "87"))],
    [
      ldap.searchRequest({
        base: "cn=a",
        scope: "singleLevel",
        derefAliases: "derefAlways",
        sizeLimit: 5,
        timeLimit: 6,
        typesOnly: true,
        filter: "(&)",
        attributes: ["+"],
      }),
      tlv("63", NAME, "0a0101 0a0103 020105 020106 0101ff a000 300304012b"),
    ],
    [
      ldap.addRequest("cn=a", { cn: ["a", hex("ff")], n: 5 }),
      tlv("68", NAME, tlv("30", attribute("cn", text("a"), "0401ff"), attribute("n", text("5")))),
    ],
    [
      ldap.modifyRequest("cn=a", [
        { operation: "delete", type: "sn" },
        { operation: "increment", type: "n", values: -1 },
      ]),
      tlv("66", NAME, tlv("30", change("01", "sn"), change("03", "n", text("-1")))),
    ],
    [
      ldap.modifyDNRequest("cn=a", "cn=b", { newSuperior: "" }),
      tlv("6c", NAME, text("cn=b"), "0101ff 8000"),
    ],
    [ldap.delRequest("cn=a, dc=b"), text("cn=a,dc=b", "4a")],
    [ldap.compareRequest("cn=a", "ok", true), tlv("6e", NAME, tlv("30", text("ok"), text("TRUE")))],
    [ldap.abandonRequest(5), "500105"],
    [ldap.extendedRequest("startTLS"), extended("1.3.6.1.4.1.1466.20037")],
    [ldap.extendedRequest("cancel", { cancelID: 5 }), extended("1.3.6.1.1.8", "3003020105")],
    [
      ldap.extendedRequest("endTransaction", { commit: false, identifier: hex("07") }),
      extended("1.3.6.1.1.21.3", "3006 010100 040107"),
    ],
    [ldap.passwordModifyRequest(), extended("1.3.6.1.4.1.4203.1.11.1")],
    [
      ldap.passwordModifyRequest({ user: "u", newPassword: "n" }),
      extended("1.3.6.1.4.1.4203.1.11.1", "3006 800175 82016e"),
    ],
    [
      ldap.resultResponse("bindResponse", {
        resultCode: "saslBindInProgress",
        serverSaslCreds: hex("07"),
      }),
      "610a 0a010e 0400 0400 870107",
    ],
    [
      ldap.resultResponse("delResponse", { referral: ["ldap://b"] }),
      tlv("6b", "0a010a 0400 0400", tlv("a3", text("ldap://b"))),
    ],
    ...Object.entries({
      searchResDone: "65",
      modifyResponse: "67",
      addResponse: "69",
      modDNResponse: "6d",
      compareResponse: "6f",
    }).map(([kind, tag]) => [ldap.resultResponse(kind), tlv(tag, SUCCESS)]),
    [ldap.searchResultEntry("cn=a", { cn: [] }), entry("cn=a", attribute("cn"))],
    [ldap.searchResultReference(["ldap://b"]), tlv("73", text("ldap://b"))],
    [ldap.extendedResponse("whoAmI", utf8("u:a")), tlv("78", SUCCESS, text("u:a", "8b"))],
    [
      ldap.extendedResponse("noticeOfDisconnection", undefined, { resultCode: "unavailable" }),
      tlv("78", "0a0134 0400 0400", text("1.3.6.1.4.1.1466.20036", "8a")),
    ],
    [
      ldap.intermediateResponse("syncInfo", { kind: "newcookie", value: hex("07") }),
      tlv("79", text("1.3.6.1.4.1.4203.1.9.1.4", "80"), "8103 800107"),
    ],
  ];
  for (const [operation, digits] of made) {
    it(`make ${operation.kind} ${digits.slice(0, 16)}`, () => {
      expect(toHex(LDAPMessage.encode(ldapMessage(1, operation), STRICT))).to.equal(
        toHex(message(digits)),
      );
      expect(verdicts(LDAPMessage.validate(message(digits), STRICT))).to.deep.equal([]);
    });
  }

  it("refuse a bind that would be anonymous by accident", () => {
    for (const given of [
      ["cn=a", ""],
      ["cn=a", undefined],
      ["cn=a", hex("")],
      ["", ""],
      [undefined, undefined],
    ]) {
      expect(errorOf(() => ldap.bindRequest(...given)).code).to.equal("empty-password");
    }
  });

  it("refuse what a server could not take, or would take wrongly", () => {
    const attempts = {
      "invalid-argument": [
        () => ldapMessage(0, ldap.unbindRequest()),
        () => ldap.modifyDNRequest("cn=a", "cn=b,dc=c"),
        () => ldap.addRequest("cn=a", { cn: undefined }),
        () =>
          ldap.modifyRequest("cn=a", [{ operation: "replace", type: "mail", values: undefined }]),
        () => ldap.modifyRequest("cn=a", [{ operation: "increment", type: "n" }]),
        () => ldap.resultResponse("addResponse", { resultCode: "referral" }),
        () => ldap.searchRequest({}),
        () => ldap.extendedRequest("toString"),
        () => control("proxiedAuthorization", hex(""), { critical: false }),
        () => control("proxiedAuthorization", "u:a"),
        () => control("manageDsaIT", hex("00")),
      ],
      "ldap-invalid-dn": [() => ldap.delRequest("a"), () => ldap.searchRequest({ base: "dc=a," })],
      "ldap-invalid-attribute-description": [
        () => ldap.compareRequest("cn=a", "c n", "a"),
        () => ldap.searchRequest({ base: "", attributes: ["a,b"] }),
      ],
    };
    for (const [code, list] of Object.entries(attempts))
      for (const attempt of list) expect(errorOf(attempt).code, String(attempt)).to.equal(code);
  });

  it("read the result and the value of an extended response", () => {
    const response = LDAPMessage.decode(message(tlv("78", SUCCESS, tlv("8b", "3003 800178"))));
    expect(ldap.resultOf(response).resultCode).to.equal("success");
    expect(ldap.resultOf(ldapMessage(1, ldap.unbindRequest()))).to.equal(undefined);
    expect(ldap.extendedValue(response.protocolOp.value, "passwordModify")).to.deep.equal({
      genPasswd: utf8("x"),
    });
    expect(
      errorOf(() => ldap.extendedValue(ldap.extendedResponse("startTLS").value, "whoAmI")).code,
    ).to.equal("wrong-operation");
  });
});

describe("LDAP controls", () => {
  const cookie = hex("07");
  const present = { kind: "present", value: "a" };
  const known = [
    ["pagedResults", "1.2.840.113556.1.4.319", { size: 5, cookie }, "3006 020105 040107"],
    [
      "sortRequest",
      "1.2.840.113556.1.4.473",
      [{ attributeType: "a", orderingRule: "b", reverseOrder: true }],
      "300b 3009 040161 800162 8101ff",
    ],
    [
      "sortResponse",
      "1.2.840.113556.1.4.474",
      { sortResult: "noSuchAttribute", attributeType: "a" },
      "3006 0a0110 800161",
    ],
    [
      "vlvRequest",
      "2.16.840.1.113730.3.4.9",
      { beforeCount: 1, afterCount: 2, target: { kind: "greaterThanOrEqual", value: cookie } },
      "3009 020101 020102 810107",
    ],
    [
      "vlvResponse",
      "2.16.840.1.113730.3.4.10",
      { targetPosition: 1, contentCount: 2, virtualListViewResult: "offsetRangeError" },
      "3009 020101 020102 0a013d",
    ],
    [
      "syncRequest",
      "1.3.6.1.4.1.4203.1.9.1.1",
      { mode: "refreshAndPersist", cookie, reloadHint: true },
      "3009 0a0103 040107 0101ff",
    ],
    [
      "syncState",
      "1.3.6.1.4.1.4203.1.9.1.2",
      { state: "delete", entryUUID: new Uint8Array(16) },
      `3015 0a0103 0410${"00".repeat(16)}`,
    ],
    ["syncDone", "1.3.6.1.4.1.4203.1.9.1.3", { refreshDeletes: false }, "3000"],
    ["assertion", "1.3.6.1.1.12", present, "870161", "critical"],
    ["preRead", "1.3.6.1.1.13.1", { kind: "request", value: ["a"] }, "3003 040161"],
    [
      "postRead",
      "1.3.6.1.1.13.2",
      { kind: "response", value: { objectName: "", attributes: [] } },
      "6404 0400 3000",
    ],
    ["proxiedAuthorization", "2.16.840.1.113730.3.4.18", utf8("u:a"), "753a61", "critical"],
    ["matchedValues", "1.2.826.0.1.3344810.2.3", [present], "3003 870161"],
    ["manageDsaIT", "2.16.840.1.113730.3.4.2"],
    ["subentries", "1.3.6.1.4.1.4203.1.10.1", false, "010100"],
    ["passwordPolicy", "1.3.6.1.4.1.42.2.27.8.5.1"],
    [
      "passwordPolicy",
      "1.3.6.1.4.1.42.2.27.8.5.1",
      { warning: { kind: "graceAuthNsRemaining", value: 2 }, error: "accountLocked" },
      "3008 a003810102 810101",
    ],
    ["transactionSpecification", "1.3.6.1.1.21.2", cookie, "07", "critical"],
    [
      "dirSync",
      "1.2.840.113556.1.4.841",
      {
        flags: ldap.dirSyncFlags.incrementalValues | ldap.dirSyncFlags.objectSecurity,
        maxBytes: 0,
        cookie,
      },
      "300c 020480000001 020100 040107",
      "critical",
    ],
    [
      "sdFlags",
      "1.2.840.113556.1.4.801",
      { flags: ldap.sdFlags.owner | ldap.sdFlags.dacl },
      "3003 020105",
    ],
  ];
  for (const [kind, controlType, value, digits, critical] of known) {
    it(`writes and reads ${kind}`, () => {
      const raw = {
        controlType,
        criticality: Boolean(critical),
        ...(digits && { controlValue: hex(digits) }),
      };
      expect(control(kind, value)).to.deep.equal(raw);
      expect(findControl({ controls: [raw] }, kind, STRICT)).to.deep.equal({
        critical: raw.criticality,
        value,
      });
    });
  }

  it("reads one control although another is malformed", () => {
    const controls = [
      { ...control("sdFlags", { flags: 1 }), controlValue: hex("ff") },
      control("subentries", true, { critical: true }),
    ];
    expect(findControl({ controls }, "subentries")).to.deep.equal({ critical: true, value: true });
    expect(findControl({ controls }, "pagedResults")).to.equal(undefined);
    expect(errorOf(() => findControl({ controls }, "sdFlags")).name).to.equal("Asn1Error");
  });

  it("takes controls and operations of the caller's own", () => {
    const own = { quota: { id: "1.3.6.1.4.1.32473.1", type: sequence({ most: integer() }) } };
    const table = ldap.controls.extend(own);
    const made = control("quota", { most: 5 }, { table });
    expect(findControl({ controls: [made] }, "quota", { table }).value).to.deep.equal({ most: 5n });
    const broken = LDAPMessage.encode(
      ldapMessage(1, ldap.unbindRequest(), [{ ...made, controlValue: hex("3000") }]),
    );
    expect([
      LDAPMessage.validate(broken).valid,
      LDAPMessage.validate(broken, { tables: [table] }).valid,
    ]).to.deep.equal([true, false]);
    expect(
      ldap.extendedRequest("quota", { most: 5 }, { table: ldap.extendedRequests.extend(own) }).value
        .requestValue,
    ).to.deep.equal(hex("3003020105"));
  });
});
