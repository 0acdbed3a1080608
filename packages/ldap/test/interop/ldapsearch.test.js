import { expect } from "chai";
import {
  control,
  Filter,
  LDAPMessage,
  ldapMessage,
  parseFilter,
  parseValuesReturnFilter,
  searchRequest,
} from "@rfcwire/ldap";
import { toHex, utf8 } from "../../../../test/support/bytes.js";
import { filterIn, FILTERS, searchSentBy } from "../support/ldapsearch.js";

describe("What ldapsearch sends", () => {
  it("is what we send, for each filter", async () => {
    for (const text of FILTERS)
      expect(toHex(Filter.encode(parseFilter(text))), text).to.equal(
        toHex(filterIn(await searchSentBy([text]))),
      );
  });

  const cookie = utf8("");
  const sort = control("sortRequest", [
    { attributeType: "sn", orderingRule: "2.5.13.3", reverseOrder: true },
    { attributeType: "cn" },
  ]);
  const view = {
    beforeCount: 1,
    afterCount: 2,
    target: { kind: "byOffset", value: { offset: 3, contentCount: 4 } },
  };
  const options = {
    "-E pr=5/noprompt": [control("pagedResults", { size: 5, cookie })],
    "-E sss=-sn:2.5.13.3/cn": [sort],
    "-E sss=-sn:2.5.13.3/cn -E vlv=1/2/3/4": [sort, control("vlvRequest", view)],
    "-E sync=ro/abc": [control("syncRequest", { mode: "refreshOnly", cookie: utf8("abc") })],
    "-E mv=((mail=*@a)(cn:caseExactMatch:=b))": [
      control("matchedValues", parseValuesReturnFilter("((mail=*@a)(cn:caseExactMatch:=b))")),
    ],
    "-E !subentries=true": [control("subentries", true, { critical: true })],
    "-E !dirSync=1/1000": [control("dirSync", { flags: 1, maxBytes: 1000, cookie })],
    "-e !assert=(a=1)": [control("assertion", parseFilter("(a=1)"))],
    "-e !authzid=u:a": [control("proxiedAuthorization", utf8("u:a"))],
    "-e preread=cn,sn": [control("preRead", { kind: "request", value: ["cn", "sn"] })],
    "-e ppolicy": [control("passwordPolicy")],
    "-M": [control("manageDsaIT")],
  };
  for (const [args, controls] of Object.entries(options)) {
    it(`is what we send, for ${args}`, async () => {
      const ours = ldapMessage(
        2,
        searchRequest({ base: "dc=example", filter: "(a=*)", attributes: ["cn"] }),
        controls,
      );
      expect(toHex(LDAPMessage.encode(ours))).to.equal(
        toHex(await searchSentBy([...args.split(" "), "(a=*)", "cn"])),
      );
    });
  }
});
