import { expect } from "chai";
import { formatFilter, LDAPDN, LDAPOID, parseDn, parseFilter, parseLdapUrl } from "@rfcwire/ldap";

describe("LDAP's parsers", () => {
  it("read texts of megabytes", () => {
    const count = 200_000;
    const wide = `(|${"(a=\\2a)".repeat(count)}(b=${"\\00*".repeat(count)})(c${";d".repeat(count)}=e))`;
    expect(formatFilter(parseFilter(wide)) === wide).to.equal(true);
    expect(
      parseDn(`${"a=\\41\\, ,".repeat(count)}b=${" ".repeat(count)}c${" ".repeat(count)}d`),
    ).to.have.length(count + 1);
    expect(
      parseLdapUrl(`ldap://${"a".repeat(count)}/a=${"%41".repeat(count)}?${"a,".repeat(count)}a`)
        .attributes,
    ).to.have.length(count + 1);
    expect(LDAPOID.validate(LDAPOID.encode(`${"1.".repeat(10 * count)}x`)).valid).to.equal(false);
    expect(LDAPDN.validate(LDAPDN.encode(`${"<SID=1>;".repeat(count)}a=b`)).valid).to.equal(true);
  });
});
