import { expect } from "chai";
import { eventsOf, text, transcripts } from "./support/events.js";
import { ACK, carriers, datagram, fragments, ip, join, pcap, tcp, udp } from "./support/packets.js";

const V4 = ["10.0.0.1", "10.0.0.2"];
const V6 = ["2001:db8:0:0:1:0:0:1", "0:0:0:0:0:0:0:1"];
const brief = (packets, options, limits) =>
  eventsOf(pcap(packets, options), { limits }).map(({ kind, frame, bytes, missing, cause }) =>
    kind === "datagram" ? [frame, text(bytes), missing] : [frame, cause],
  );

describe("link layers and tunnels", () => {
  for (const [name, [linkType, wrap]] of Object.entries(carriers)) {
    it(`finds IPv4 and IPv6 in ${name}`, () => {
      const packets = [V4, V6].map((hosts) => wrap(ip(...hosts, 17, udp(1234, 161, "hello"))));
      const found = eventsOf(pcap(packets, { linkType })).map(({ source, destination, bytes }) =>
        [source.address, source.port, destination.address, destination.port, text(bytes)].join(" "),
      );
      expect(found).to.deep.equal([
        "10.0.0.1 1234 10.0.0.2 161 hello",
        "2001:db8::1:0:0:1 1234 ::1 161 hello",
      ]);
    });

    it(`says so when ${name} is cut before the payload`, () => {
      const packet = wrap(datagram(1, 2, "hello"));
      const payload = packet.indexOf("hello");
      for (let snap = payload - 28; snap < payload; snap++) {
        expect(brief([packet], { linkType, snap })).to.deep.equal([[1, "headers"]]);
      }
      expect(brief([packet], { linkType, snap: payload + 2 })).to.deep.equal([[1, "he", 3]]);
    });
  }

  it("names a link type that it does not read", () => {
    expect(eventsOf(pcap([Buffer.alloc(40)], { linkType: 189 }))[0]).to.include({
      cause: "link-type",
      linkType: 189,
    });
  });

  it("passes over ARP, ICMP and the packet that an ICMP error quotes", () => {
    const arp = join(Buffer.alloc(12), [8, 6], Buffer.alloc(28));
    expect(brief([arp], { linkType: 1 })).to.deep.equal([]);
    const icmp = ip(...V4, 1, join([3, 3, 0, 0, 0, 0, 0, 0], datagram(1, 161, "x")));
    expect(brief([icmp])).to.deep.equal([]);
  });

  it("stops at tunnels without end", () => {
    let packet = datagram(1, 2, "deep");
    for (let i = 0; i < 2000; i++) packet = ip(...V4, 4, packet);
    expect(brief([packet])).to.deep.equal([[1, "headers"]]);
  });
});

describe("IP", () => {
  it("skips IPv4 options and IPv6 extension headers", () => {
    const v4 = ip(...V4, 17, join([1, 1, 1, 0], udp(1, 2, "four")));
    v4[0] = 0x46;
    const headers = join([51, 1], Buffer.alloc(14), [17, 1], Buffer.alloc(10));
    expect(brief([v4, ip(...V6, 0, join(headers, udp(1, 2, "six")))])).to.deep.equal([
      [1, "four", 0],
      [2, "six", 0],
    ]);
  });

  it("takes a length of 0 as segmentation offload", () => {
    const packet = ip(...V4, 6, tcp(1, 2, 5, 5, ACK, "offloaded")).fill(0, 2, 4);
    expect(transcripts(pcap([packet]))).to.deep.equal(["offloaded<unfinished>"]);
  });

  for (const [name, hosts] of Object.entries({ IPv4: V4, IPv6: V6 })) {
    const payload = "abcdefghijklmnopqrstuvwxyz0123456789";
    const pieces = (body = payload, id = 1) => fragments(...hosts, 17, udp(1, 2, body), 16, id);
    const [a, b, c] = pieces();

    it(`joins ${name} fragments in any order, with repeats`, () => {
      for (const order of [
        [a, b, c],
        [c, b, a],
        [b, a, a, b, c],
      ]) {
        expect(brief(order)).to.deep.equal([[order.length, payload, 0]]);
      }
    });

    it(`keeps ${name} datagrams apart, also when an identifier is used again`, () => {
      const upper = payload.toUpperCase();
      const [x, y, z] = pieces(upper, 2);
      expect(brief([a, x, y, b, c, z]).map(([, body]) => body)).to.deep.equal([payload, upper]);
      expect(brief([a, b, ...pieces(upper)])).to.deep.equal([
        [2, payload.slice(0, 24), 12],
        [5, upper, 0],
      ]);
    });

    it(`says what is missing when an ${name} fragment is lost`, () => {
      expect(brief([a, c])).to.deep.equal([[2, "abcdefgh", 28]]);
      expect(brief([b, c])).to.deep.equal([[2, "fragment"]]);
    });

    it(`gives up on ${name} fragments at the limit`, () => {
      expect(brief([a, datagram(1, 2, "next")], {}, { waitingBytes: 10 })).to.deep.equal([
        [1, "abcdefgh", 28],
        [2, "next", 0],
      ]);
    });
  }

  it("joins the fragments of a TCP segment", () => {
    const packets = fragments(...V4, 6, tcp(1, 2, 5, 5, ACK, "in several pieces"), 8).reverse();
    expect(transcripts(pcap(packets))).to.deep.equal(["in several pieces<unfinished>"]);
  });
});
