import { readdirSync, readFileSync } from "node:fs";
import { expect } from "chai";
import { readCapture } from "@rfcwire/capture";
import * as krb from "@rfcwire/kerberos";
import { pkinitTables } from "@rfcwire/kerberos/pkinit";
import { concatBytes, readHeader } from "@rfcwire/schema";
import { hex } from "../../../../test/support/bytes.js";
import { shared } from "../../../../test/support/shared.js";
import { brief } from "../support/fixtures.js";

const read = (...path) => new Uint8Array(readFileSync(shared("corpus", ...path)));
const NAMES = {
  asReq: "AS-REQ",
  asRep: "AS-REP",
  tgsReq: "TGS-REQ",
  tgsRep: "TGS-REP",
  apReq: "AP-REQ",
  apRep: "AP-REP",
  krbError: "KRB-ERROR",
};

const errorsOf = (result) => brief(result).filter((line) => line.startsWith("error"));

/** Asserts that a message is valid, and that it and its PA-DATA encode to the same bytes. Gives its kind. */
function roundTrip(bytes) {
  const result = krb.KerberosMessage.validate(bytes, { tables: pkinitTables });
  expect(errorsOf(result)).to.eql([]);
  // A copy, so that nothing is written from the bytes that were received.
  const { kind, value } = structuredClone(result.value);
  expect(krb.KerberosMessage.encode({ kind, value })).to.eql(bytes);

  const details = krb.readErrorData(value);
  const table = (kind.endsWith("Req") ? krb.paData : krb.replyPaData).extend(
    pkinitTables[0].entries,
  );
  for (const { padataType, padataValue } of details?.kind === "methodData"
    ? details.value
    : (value.padata ?? [])) {
    const element = structuredClone(table.decode(padataType, padataValue));
    if (element.kind !== "..." && padataValue.length > 0)
      expect(table.encode(element.kind, element.value).bytes).to.eql(padataValue);
  }
  return kind;
}

/** Each datagram and each direction of a connection, and whether it is to or from a KDC. */
async function payloadsOf(file) {
  const payloads = new Map();
  for await (const event of readCapture(read(file))) {
    if (event.kind !== "data" && event.kind !== "datagram") continue;
    const flow = event.stream ?? event;
    if (!payloads.has(flow)) payloads.set(flow, []);
    payloads.get(flow).push(event.bytes.slice());
  }
  return [...payloads].map(([{ source, destination, kind }, chunks]) => ({
    kdc: source.port === 88 || destination.port === 88,
    udp: kind === "datagram",
    bytes: concatBytes(chunks),
  }));
}

/** The elements that start with a tag among `tags`, and have `marker` right after `headers` headers. */
function* scan(bytes, tags, headers, marker) {
  for (let start = 0; start < bytes.length; start++) {
    if (!tags.includes(bytes[start])) continue;
    let at = start;
    for (let count = 0; count < headers; count++)
      at += bytes[at + 1] < 0x80 ? 2 : 2 + (bytes[at + 1] & 0x7f);
    if (!marker.every((byte, index) => bytes[at + index] === byte)) continue;
    const { headerLength, length } = readHeader(bytes, start);
    yield bytes.subarray(start, start + headerLength + length);
  }
}

describe("Kerberos in the corpus", () => {
  const rows = readFileSync(shared("corpus/captures.tsv"), "utf8")
    .split("\n")
    .map((line) => line.split("\t"));

  for (const [file, protocol, , expected] of rows.filter(([, name]) =>
    name?.startsWith("kerberos"),
  )) {
    it(`${file}: the ${protocol} messages that tshark counts are valid, and are written back the same`, async () => {
      const messages = (await payloadsOf(file)).flatMap(({ kdc, udp, bytes }) => {
        if (kdc !== (protocol === "kerberos")) return [];
        if (!kdc) return [...scan(bytes, [0x6e, 0x6f], 2, hex("a003020105 a1030201"))];
        return udp ? [bytes] : krb.createTcpFramer().push(bytes);
      });
      const names = messages.map((bytes) => NAMES[roundTrip(bytes)]);
      const counts = [...new Set(names)]
        .sort()
        .map((name) => `${name}=${names.filter((other) => other === name).length}`);
      expect(counts.join()).to.equal(expected);
    });
  }

  it("the SPNEGO tokens in other protocols are valid, and are written back the same", async () => {
    const kinds = new Set();
    for (const [file] of rows.filter(([, protocol]) => protocol === "kerberos-embedded")) {
      for (const { bytes } of await payloadsOf(file)) {
        for (const token of [
          ...scan(bytes, [0x60], 1, hex("06062b0601050502")),
          ...scan(bytes, [0xa1], 2, hex("a0030a01")),
        ]) {
          const result = krb.GssToken.validate(token);
          expect(errorsOf(result), file).to.eql([]);
          expect(krb.GssToken.encode(result.value)).to.eql(token);
          kinds.add(result.value.value.kind ?? result.value.kind);
        }
      }
    }
    expect([...kinds]).to.have.members(["negTokenInit", "negTokenInit2", "negTokenResp"]);
  });

  for (const [folder, pattern, unwrap] of [
    ["rusticata", /\.bin$/, (bytes) => bytes],
    ["kerby", /^(as|tgs).*\.token$/, (bytes) => bytes],
    ["kerby", /^pkinit.*\.token$/, (bytes) => hex(new TextDecoder().decode(bytes))],
    ["kerberos-net/Messages", /./, (bytes) => bytes.subarray(4)],
  ]) {
    for (const name of readdirSync(shared("corpus/kerberos", folder)).filter((file) =>
      pattern.test(file),
    )) {
      it(`${folder}/${name} is valid, and is written back the same`, () => {
        const kind = roundTrip(unwrap(read("kerberos", folder, name)));
        expect(name.replaceAll("-", "")).to.include(kind.toLowerCase());
      });
    }
  }
});
