import { expect } from "chai";
import * as ldap from "@rfcwire/ldap";
import { hex, toHex, utf8 } from "../../../test/support/bytes.js";
import { rfcwire } from "./support/cli.js";

const encode = (operation, ...controls) =>
  ldap.LDAPMessage.encode(ldap.ldapMessage(1, operation, controls));
const inspect = async (stdin, ...flags) =>
  (await rfcwire(["inspect", "-", ...flags], { stdin })).stdout;
const search = (filter) => ldap.searchRequest({ base: "", filter });

describe("rfcwire on LDAP", () => {
  it("prints filters as text, in controls too", async () => {
    const stdout = await inspect(
      encode(
        search("(&(cn=a\\2a*)(!(sn=\\1b)))"),
        ldap.control("assertion", ldap.parseFilter("(a>=1)")),
      ),
    );
    expect(stdout)
      .to.include("filter: (&(cn=a\\2a*)(!(sn=\\1b)))\n")
      .and.include("(a>=1)")
      .and.include("assertion (1.3.6.1.1.12)");
  });

  it("prints the parts of a filter that has no text form", async () => {
    const stdout = await inspect(encode(search({ kind: "present", value: "a=1)(b" })));
    expect(stdout).to.include('present "a=1)(b"').and.include("ldap-invalid-attribute-description");
  });

  it("prints GUIDs and SIDs", async () => {
    const attributes = {
      objectGUID: hex("33221100554477668899aabbccddeeff"),
      objectSid: hex("01020000000000052000000020020000"),
      sIDHistory: hex("ff"),
    };
    expect(await inspect(encode(ldap.searchResultEntry("", attributes))))
      .to.include("00112233-4455-6677-8899-aabbccddeeff")
      .and.include("S-1-5-32-544")
      .and.include("0xff");
  });

  it("reads an operation without its envelope", async () => {
    const { code, json } = await rfcwire(["validate", "-", "--json"], {
      stdin: ldap.BindRequest.encode(ldap.bindRequest().value),
    });
    expect(code).to.equal(0);
    expect(json()[0]).to.include({ protocol: "ldap", type: "BindRequest" });
  });

  const password = "hunter22";
  const carriers = {
    "a simple bind": ldap.bindRequest("cn=a", password),
    "a SASL bind": ldap.saslBindRequest("PLAIN", password),
    "a password change": ldap.passwordModifyRequest({
      oldPassword: password,
      newPassword: password,
    }),
    "a generated password": ldap.extendedResponse("passwordModify", { genPasswd: utf8(password) }),
    "a new entry": ldap.addRequest("cn=a", { USERPASSWORD: password }),
    "a modification": ldap.modifyRequest("cn=a", [
      { operation: "replace", type: "unicodePwd", values: password },
    ]),
    "a search's entry": ldap.searchResultEntry("cn=a", {
      "2.5.4.35;binary": password,
      "ms-Mcs-AdmPwd": password,
      olcRootPW: password,
      "nsslapd-rootpw": password,
      ipaNTHash: password,
      krb5Key: password,
      userPKCS12: password,
      trustAuthIncoming: password,
    }),
    "a comparison": ldap.compareRequest("cn=a", "userPassword", password),
    "a filter": search(
      `(&(uid=a)(|(userPassword=${password})(!(userPassword=${password}*))(userPassword:=${password})))`,
    ),
  };
  for (const [name, operation] of Object.entries(carriers)) {
    it(`hides the password in ${name} unless asked`, async () => {
      const shown = new RegExp(`${password}|${toHex(utf8(password))}`);
      expect(await inspect(encode(operation)))
        .to.include("hidden")
        .and.not.match(shown);
      expect(await inspect(encode(operation), "--show-secrets")).to.match(shown);
    });
  }

  it("does not hide what is only about passwords", async () => {
    expect(
      await inspect(encode(ldap.searchResultEntry("", { pwdLastSet: "133", badPwdCount: "7" }))),
    ).not.to.include("hidden");
  });
});
