// Capture files: containers, link layers, IP fragments and TCP.
import { createCaptureReader } from "@rfcwire/capture";
import * as packets from "../../../packages/capture/test/support/packets.js";
import { attempt, ensure } from "../oracles.js";

const { carriers, connection, fragments, ip, pcap, pcapng, udp } = packets;

/** The packets of a connection on which each side sends its bytes in small segments. */
export function conversation(port, request, reply) {
  const link = connection(port);
  return [...link.open(), ...link.client(request, 60), ...link.server(reply, 60), ...link.close()];
}

const HOSTS = [
  ["10.0.0.1", "10.0.0.2"],
  ["2001:db8:0:0:0:0:0:1", "2001:db8:0:0:0:0:0:2"],
];
const datagram = udp(40000, 161, Buffer.alloc(40, 7));
const talk = conversation(389, Buffer.alloc(150, 1), Buffer.alloc(70, 2));

function blocks(bigEndian) {
  const { section, interface: describe, packet, obsolete, simple } = pcapng(bigEndian);
  const records = [
    packet(talk[0]),
    obsolete(talk[1]),
    simple(talk[2]),
    packet(talk[3], 1, 2 ** 40),
  ];
  return Buffer.concat([section(), describe(101), describe(101, 0x8a), ...records]);
}

function eventsOf(bytes, size) {
  const events = [];
  const reader = createCaptureReader((event) =>
    events.push(`${event.kind} ${event.frame} ${Buffer.from(event.bytes ?? []).toString("hex")}`),
  );
  const ended = attempt(() => {
    for (let at = 0; at < bytes.length; at += size) reader.push(bytes.subarray(at, at + size));
    reader.end();
    return true;
  });
  return { ended, events: events.join() };
}

function check(bytes) {
  const [whole, pieces] = [bytes.length, 37].map((size) => eventsOf(bytes, size));
  ensure(whole.events === pieces.events, "the size of the chunks does not matter");
  return whole.ended;
}

export const targets = Object.entries({
  pcap: [pcap(talk), pcap(talk.toReversed(), { bigEndian: true }), pcap(talk, { snap: 60 })],
  pcapng: [blocks(false), blocks(true)],
  fragments: HOSTS.map((hosts) => pcap(fragments(...hosts, 17, datagram, 16))),
  "link layers": Object.values(carriers).map(([linkType, frame]) =>
    pcap(
      HOSTS.map((hosts) => frame(ip(...hosts, 17, datagram))),
      { linkType },
    ),
  ),
}).map(([name, seeds]) => ({ name, format: "bytes", seeds, check }));
