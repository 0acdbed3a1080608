// Real traffic, captured badly in the ways that real captures are.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { shared } from "../../../../test/support/shared.js";
import { Container } from "../../../capture/src/container.js";
import { fragments, pcap } from "../../../capture/test/support/packets.js";
import { rfcwire } from "../support/cli.js";

/** The IPv4 packets of an Ethernet capture. */
function packetsOf(path) {
  const packets = [];
  const keep = (_, bytes, start, end) => {
    const frame = Buffer.from(bytes.subarray(start, end));
    if (frame.readUInt16BE(12) !== 0x0800) return;
    packets.push(
      frame.subarray(14, frame.readUInt16BE(16) ? 14 + frame.readUInt16BE(16) : undefined),
    );
  };
  new Container(keep, Infinity).push(readFileSync(shared("corpus", path)));
  return packets;
}

/** Each message as one text, without its frame. */
async function read(stdin) {
  const { code, stderr, json } = await rfcwire(["inspect", "--json", "-"], { stdin });
  const messages = json().map((line) => JSON.stringify({ ...line, frame: undefined }));
  return { code, stderr, messages: messages.sort() };
}

const isTcp = (packet) => packet[9] === 6;
const headerOf = (packet) => (packet[0] & 0xf) * 4;

function inFragments(packet, id) {
  if (packet.readUInt16BE(6) & 0x3fff) return [packet];
  const [from, to] = [12, 16].map((at) => packet.subarray(at, at + 4).join("."));
  return fragments(from, to, packet[9], packet.subarray(headerOf(packet)), 128, id).reverse();
}

function onOtherPorts(original) {
  const packet = Buffer.from(original);
  for (const at of [headerOf(packet), headerOf(packet) + 2]) {
    const port = packet.readUInt16BE(at);
    if (port === 88 || port === 389) packet.writeUInt16BE(port + 10000, at);
  }
  return packet;
}

const reversedRuns = (length) => (packets) =>
  packets.flatMap((_, i) => (i % length ? [] : packets.slice(i, i + length).reverse()));

const harmless = {
  "with neighbours swapped": reversedRuns(2),
  "in reversed runs of five": (packets) => [
    ...packets.slice(0, 3),
    ...reversedRuns(5)(packets.slice(3)),
  ],
  "with TCP seen twice": (packets) =>
    packets.flatMap((packet) => (isTcp(packet) ? [packet, packet] : [packet])),
  "in IP fragments": (packets) => packets.flatMap(inFragments),
  "on other ports": (packets) => packets.map(onOtherPorts),
  "without handshakes": (packets) =>
    packets.filter((packet) => !isTcp(packet) || !(packet[headerOf(packet) + 13] & 2)),
};

for (const path of [
  "kerberos/zeek/kinit.pcap",
  "ldap/mercury/emix.pcap",
  "ldap/zeek/missing_krbtgt_ldap_request.pcapng",
  "ldap/zeek/missing_ldap_logs.pcapng",
]) {
  describe(`${path}, captured badly`, () => {
    let packets, clean;
    before(async () => {
      packets = packetsOf(path);
      clean = await read(pcap(packets));
      expect(clean.messages.length).to.be.above(90);
    });

    for (const [name, change] of Object.entries(harmless)) {
      it(`has the same messages ${name}`, async () => {
        const { code, messages, stderr } = await read(
          gzipSync(pcap(change(packets), { bigEndian: true }), { level: 1 }),
        );
        expect([code, messages.length], stderr).to.deep.equal([clean.code, clean.messages.length]);
        expect(messages).to.deep.equal(clean.messages);
      });
    }

    const lossy = {
      "every 7th packet lost": () => pcap(packets.filter((_, i) => i % 7 !== 6)),
      "every 3rd packet lost": () => pcap(packets.filter((_, i) => i % 3 !== 1)),
      "a snap length of 500": () => pcap(packets, { snap: 500 }),
    };
    for (const [name, file] of Object.entries(lossy)) {
      it(`invents no message and reports gaps with ${name}`, async () => {
        const { code, messages, stderr } = await read(file());
        const known = new Set(clean.messages);
        expect(messages.filter((message) => !known.has(message))).to.deep.equal([]);
        expect(messages.length).to.be.within(5, clean.messages.length - 1);
        expect([code, stderr.includes("gap:")]).to.deep.equal([1, true]);
      });
    }
  });
}
