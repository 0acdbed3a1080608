// Peculiar's classes with members of the protocols that it has no types for. The bytes are put
// together by hand from each RFC's ASN.1.
import { AsnPropTypes } from "@peculiar/asn1-schema";
import { expect } from "chai";
import { Microseconds, PrincipalName, Ticket } from "rfcwire/kerberos";
import { Filter, LDAPMessage } from "rfcwire/ldap";
import { Asn1Error, explicit, implicit } from "rfcwire/schema";
import { toPeculiar } from "rfcwire/schema/peculiar";
import { Counter32, IpAddress, SnmpMessage } from "rfcwire/snmp";
import { hex, toHex, utf8 } from "./support/bytes.js";
import { decorated, parse, serialize, tlv } from "./support/peculiar.js";

const text = (tag, value) => tlv(tag, toHex(utf8(value)));

describe("our protocols in Peculiar", () => {
  describe("Kerberos (RFC 4120 §5.3)", () => {
    const name =
      tlv("a0", "020102") + tlv("a1", tlv("30", text("1b", "host"), text("1b", "a.test")));
    const ticket = (version) =>
      tlv(
        "30",
        tlv("a0", version),
        tlv("a1", text("1b", "A.TEST")),
        tlv("a2", tlv("30", name)),
        tlv("a3", tlv("30", tlv("a0", "020112"), tlv("a2", "0402cafe"))),
      );
    const value = {
      tktVno: 5,
      realm: "A.TEST",
      sname: { nameType: 2, nameString: ["host", "a.test"] },
      encPart: { etype: 18, cipher: hex("cafe") },
    };
    const Class = toPeculiar(Ticket);

    it("reads and writes a ticket, and holds it to version 5", () => {
      expect(parse(tlv("61", ticket("020105")), Class).value).to.deep.equal(value);
      expect(serialize(new Class(value))).to.equal(tlv("61", ticket("020105")));
      expect(() => parse(tlv("61", ticket("020104")), Class)).to.throw(Asn1Error, /Ticket.tktVno/);
      expect(() => serialize(new Class({ ...value, tktVno: 4 }))).to.throw(Asn1Error, /tktVno/);
    });

    it("gives members that are optional and tagged", () => {
      const Usec = toPeculiar(Microseconds);
      const Holder = decorated({
        ticket: { type: Class, optional: true },
        name: { type: toPeculiar(implicit(0, PrincipalName)), optional: true },
        usec: { type: Usec, context: 1, implicit: true },
      });
      const digits = tlv("30", tlv("61", ticket("020105")), tlv("a0", name), "81030f423f");
      const read = parse(digits, Holder);
      expect([read.ticket.value, read.name.value, read.usec.value]).to.eql([
        value,
        value.sname,
        999999,
      ]);
      expect(serialize(read)).to.equal(digits);
      expect(Object.keys(parse("3003 810100", Holder))).to.deep.equal(["usec"]);
      expect(() => parse("3005 81030f4240", Holder)).to.throw(Asn1Error, /Microseconds/);
      expect(() => serialize(new Holder({ usec: new Usec(-1) }))).to.throw(Asn1Error);
    });
  });

  describe("SNMP", () => {
    it("tells APPLICATION types apart, and checks them (RFC 2578 §2)", () => {
      const [Address, Counter] = [toPeculiar(IpAddress), toPeculiar(Counter32)];
      const Holder = decorated({
        from: { type: Address, optional: true },
        count: { type: Counter },
      });
      expect(parse("3007 410500ffffffff", Holder).count.value).to.equal(2 ** 32 - 1);
      const object = new Holder({ from: new Address(hex("c0000201")), count: new Counter(1) });
      expect(serialize(object)).to.equal("30094004c0000201410101");
      expect(() => parse("3008 4003c00002 410101", Holder)).to.throw(Asn1Error, /IpAddress/);
      expect(() => serialize(new Counter(2 ** 32))).to.throw(Asn1Error, /Counter32/);
    });

    it("reads and writes a message (RFC 1901 §3)", () => {
      const bindings = tlv("30", tlv("30", "06082b06010201010300", "0500"));
      const digits = tlv(
        "30",
        "020101",
        text("04", "public"),
        tlv("a0", "020107020100020100", bindings),
      );
      const Holder = decorated({ message: { type: toPeculiar(SnmpMessage), optional: true } });
      const read = parse(tlv("30", digits), Holder);
      expect(read.message.value.kind).to.equal("v2c");
      expect(read.message.value.value.data.value.requestId).to.equal(7);
      expect(serialize(read.message)).to.equal(digits);
    });
  });

  describe("LDAP (RFC 4511)", () => {
    it("reads and writes a message under its own rules", () => {
      const Class = toPeculiar(LDAPMessage);
      const value = { messageID: 3, protocolOp: { kind: "delRequest", value: "dc=a" } };
      const contents = "020103" + text("4a", "dc=a");
      expect(serialize(new Class(value))).to.equal(tlv("30", contents));
      expect(parse(`308400000009${contents}`, Class).value).to.deep.equal(value);
      expect(() => parse(`3080${contents}0000`, Class)).to.throw(Asn1Error, /RFC 4511/);
    });

    it("gives a recursive, extensible CHOICE as a member", () => {
      const Holder = decorated({
        filter: { type: toPeculiar(Filter), optional: true },
        next: { type: toPeculiar(explicit(20, Filter)), optional: true },
        flag: { type: AsnPropTypes.Boolean },
      });
      const digits = tlv("30", tlv("a2", text("87", "cn")), tlv("b4", "8f0100"), "0101ff");
      const read = parse(digits, Holder);
      expect(read.filter.value).to.deep.equal({
        kind: "not",
        value: { kind: "present", value: "cn" },
      });
      expect(read.next.value).to.deep.equal({ kind: "...", value: hex("8f0100") });
      expect(serialize(read)).to.equal(digits);
      expect({ ...parse("3003 0101ff", Holder) }).to.deep.equal({ flag: true });
    });
  });
});
