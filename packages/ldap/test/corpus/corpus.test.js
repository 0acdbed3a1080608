import { readdirSync, readFileSync } from "node:fs";
import { expect } from "chai";
import { readCapture } from "@rfcwire/capture";
import * as ldap from "@rfcwire/ldap";
import { createFramer, resolveType } from "@rfcwire/schema";
import { shared } from "../../../../test/support/shared.js";

const { LDAPMessage } = ldap;
const read = (name) => readFileSync(shared("corpus/ldap", name));
const files = readdirSync(shared("corpus/ldap"), { recursive: true }).filter((name) =>
  /\/(?!LICENSE)/.test(name),
);
const rows = readFileSync(shared("corpus/captures.tsv"), "utf8")
  .split("\n")
  .map((line) => line.split("\t"));
const PORTS = [389, 3268, 32681];

/** The messages before any SASL or TLS layer. What is inside those is the command's to unwrap. */
async function bareMessagesOf(name) {
  const found = [];
  const framers = new Map();
  for await (const event of readCapture(read(name))) {
    const { source, destination } = event.stream ?? event;
    if (!PORTS.includes(source?.port) && !PORTS.includes(destination?.port)) continue;
    for (let rest = event.kind === "datagram" ? event.bytes : []; rest.length > 0;) {
      const after = LDAPMessage.decodePrefix(rest).rest;
      found.push(rest.subarray(0, rest.length - after.length));
      rest = after;
    }
    if (event.kind !== "data") continue;
    if (!framers.has(event.stream)) framers.set(event.stream, createFramer());
    if (framers.get(event.stream)?.buffered === 0 && event.bytes[0] !== 0x30)
      framers.set(event.stream, undefined);
    found.push(...(framers.get(event.stream)?.push(event.bytes) ?? []));
  }
  return found;
}

/** What the text forms and the readers make of real values. */
function checkContents({ kind, value }) {
  if (kind === "searchRequest")
    expect(ldap.parseFilter(ldap.formatFilter(value.filter))).to.deep.equal(value.filter);
  if (kind === "searchResRef")
    for (const uri of value) expect(ldap.parseLdapUrl(uri).host).to.be.a("string");
  if (kind !== "searchResEntry") return;
  expect(ldap.formatDn(ldap.parseDn(value.objectName))).to.equal(value.objectName);
  for (const sid of ldap.attributeValues(value, "objectSid"))
    expect(ldap.readSid(sid)).to.match(/^S-1-5-/);
  // A random GUID has its version where the bytes are swapped.
  for (const guid of ldap.attributeValues(value, "objectGUID"))
    expect(ldap.readGuid(guid)).to.match(/^.{14}4/);
  for (const time of ldap.attributeValues(value, "whenCreated"))
    expect(ldap.readTime(time).getUTCFullYear()).to.be.within(2000, 2030);
}

describe("The LDAP corpus", () => {
  for (const name of files.filter((file) => /pcap/.test(file))) {
    it(`reads ${name}`, async () => {
      const messages = await bareMessagesOf(name);
      const counted = rows.filter(
        ([path, protocol]) => path === `ldap/${name}` && /ldap/.test(protocol),
      );
      expect(messages).to.have.length(
        counted.reduce((sum, row) => sum + Number(row[2]) - (Number(row[5]) || 0), 0),
      );
      for (const bytes of messages) {
        const { value, findings } = LDAPMessage.validate(bytes);
        expect(findings.filter(({ severity }) => severity === "error")).to.deep.equal([]);
        expect(LDAPMessage.decode(LDAPMessage.encode(value))).to.deep.equal(value);
        checkContents(value.protocolOp);
      }
    });
  }

  // All but one of these files hold an operation without its envelope.
  for (const name of files.filter((file) => file.endsWith(".bin"))) {
    it(`reads ${name}`, () => {
      const bytes = read(name);
      const hasTag = ({ class: kind, number } = {}) =>
        kind === "application" && number === (bytes[0] & 0x1f);
      const type =
        bytes[0] === 0x30
          ? LDAPMessage
          : Object.values(ldap).find(
              (each) => each.definition && hasTag(resolveType(each).tags[0]),
            );
      const { valid, value } = type.validate(bytes);
      expect(valid).to.equal(true);
      expect(type.decode(type.encode(value))).to.deep.equal(value);
    });
  }
});
