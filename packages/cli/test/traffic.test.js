import { gzipSync } from "node:zlib";
import { expect } from "chai";
import fc from "fast-check";
import { hex } from "../../../test/support/bytes.js";
import {
  be16,
  connection,
  datagram,
  fragments,
  ip,
  join,
  pcap,
  udp,
} from "../../capture/test/support/packets.js";
import { rfcwire } from "./support/cli.js";
import { datagramsOf, ldap, prefixed, snmpGet } from "./support/samples.js";

/** Inspects a capture. `ids` are the messageIDs of its LDAP messages. */
async function read(packets, flags = [], options = {}) {
  const stdin = Array.isArray(packets) ? pcap(packets.flat(), options) : packets;
  const { code, stderr, json } = await rfcwire(["inspect", "-", "--json", ...flags], { stdin });
  const lines = json();
  const codes = lines.flatMap(({ findings }) => findings.map(({ code }) => code));
  return { code, stderr, lines, codes, ids: lines.map(({ value }) => value?.messageID) };
}

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const entries = (from, to) => join(...range(from, to).map((id) => ldap.entry(id)));
const ENTRY = ldap.entry(1).length;
const noise = (length) => Buffer.from(range(1, length).map((i) => (i * 167 + 13) & 0xff));
const tls = (length) => join([23, 3, 3], be16(length), noise(length));

describe("messages in TCP streams", () => {
  let asReq;
  before(async () => ([asReq] = await datagramsOf("kerberos.pcap")));

  it("finds LDAP messages however the segments fall, on any port", async () => {
    for (const port of [389, 10389]) {
      for (const size of [1, 2, 3, 7, ENTRY - 1, ENTRY, ENTRY + 1, 1460]) {
        const c = connection(port);
        const { code, ids } = await read([c.open(), c.server(entries(1, 4), size), c.close()]);
        expect([code, ids], `port ${port}, size ${size}`).to.deep.equal([0, [1, 2, 3, 4]]);
      }
    }
  });

  it("finds Kerberos and SNMP messages however the segments fall, on any port", async () => {
    const cases = [
      [88, prefixed(asReq), "AsReq"],
      [8888, prefixed(asReq), "AsReq"],
      [161, snmpGet, "SnmpMessage"],
      [1161, snmpGet, "SnmpMessage"],
    ];
    for (const [port, bytes, type] of cases) {
      for (const size of [1, 3, 4, 5, 1460]) {
        const c = connection(port);
        const { code, lines } = await read([c.open(), c.client(join(bytes, bytes), size)]);
        expect([code, lines.map((line) => line.type)]).to.deep.equal([0, [type, type]]);
      }
    }
  });

  it("gives a message the frame that completes it", async () => {
    const c = connection(389);
    const { lines } = await read([c.open(), c.server(entries(1, 2), ENTRY - 5)]);
    expect(lines.map(({ frame }) => frame)).to.deep.equal([5, 6]);
  });

  it("reads just the messages that no lost segment touches, and reports the gaps", async () => {
    const sizes = fc.integer({ min: 5, max: 3 * ENTRY });
    const property = fc.asyncProperty(
      sizes,
      fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
      async (size, picks) => {
        const c = connection(389);
        const [open, data] = [c.open(), c.server(entries(1, 12), size)];
        const lost = picks.map((pick) => pick % data.length);
        const whole = (id) =>
          lost.every((i) => (i + 1) * size <= (id - 1) * ENTRY || i * size >= id * ENTRY);
        const result = await read([open, data.filter((_, i) => !lost.includes(i)), c.close()]);
        expect(result.ids).to.deep.equal(range(1, 12).filter(whole));
        expect([result.code, result.codes]).to.deep.equal([1, []]);
        expect(result.stderr).to.match(/gap: [\d,]+ bytes? of the ldap stream missing/);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 150 });
  });

  it("finds the next Kerberos message after a gap", async () => {
    const c = connection(88);
    const [open, data] = [c.open(), c.client(join(...Array(3).fill(prefixed(asReq))), 50)];
    const { code, lines } = await read([open, data.slice(1)]);
    expect([code, lines.map(({ valid }) => valid)]).to.deep.equal([1, [true, true]]);
  });

  it("starts mid-stream, and says so if that is inside a message", async () => {
    const clean = await read(connection(389).server(entries(1, 3)));
    expect([clean.code, clean.ids]).to.deep.equal([0, [1, 2, 3]]);
    const inside = await read(connection(389).server(entries(1, 3).subarray(9), 40));
    expect([inside.code, inside.ids]).to.deep.equal([1, [2, 3]]);
    expect(inside.stderr).to.include(`starts inside a message; ${ENTRY - 9} bytes not read`);
  });

  it("says so on another port too, but not if the start is inside TLS", async () => {
    const [c, d] = [connection(10389), connection(389)];
    const other = await read([c.server(ldap.entry(1).subarray(9)), c.server(ldap.done(2))]);
    expect([other.code, other.ids]).to.deep.equal([1, [2]]);
    const packets = [d.server(tls(95).subarray(9)), d.server(tls(95)), datagram(1, 161, snmpGet)];
    const { code, stderr } = await read(packets);
    expect(code).to.equal(0);
    expect(stderr).to.include("encrypted (TLS): 1 stretch, 191 bytes");
  });

  it("blames the sender for a message that it cut, and the capture otherwise", async () => {
    const c = connection(389);
    const packets = [c.open(), c.server(entries(1, 2).subarray(0, -9))];
    const open = await read(packets);
    expect([open.code, open.ids]).to.deep.equal([1, [1]]);
    expect(open.stderr).to.include("the ldap stream ends inside a message");
    expect((await read([...packets, c.close()])).codes).to.deep.equal(["truncated"]);
  });

  it("reports bytes that start no message once, and goes on", async () => {
    const c = connection(389);
    const result = await read([
      c.open(),
      c.client(join(ldap.unbind(1), "GET / HTTP/1.1", ldap.unbind(2))),
    ]);
    expect([result.ids, result.codes]).to.eql([[1, undefined, 2], ["capture-not-a-message"]]);
  });

  it("cuts out a message of indefinite length, to report it", async () => {
    const indefinite = hex("3080 020101 6580 0a0100 0400 0400 0000 0000");
    for (const size of [1, 1460]) {
      const c = connection(389);
      const result = await read([c.open(), c.server(join(indefinite, ldap.done(2)), size)]);
      expect(result.ids).to.deep.equal([1, 2]);
      expect(result.lines.map(({ valid }) => valid)).to.deep.equal([false, true]);
    }
  });

  it("refuses a message over the limit, and goes on", async () => {
    const c = connection(389);
    const packets = [c.open(), c.server(join(ldap.entry(1), ldap.done(2)), 20)];
    const { ids, codes } = await read(packets, ["--limit", "messageBytes=50"]);
    expect([ids, codes]).to.deep.equal([[undefined, 2], ["limit-exceeded"]]);
  });

  it("reports what a snap length cuts, and reads what it leaves", async () => {
    const c = connection(389);
    const packets = [
      c.open(),
      c.server(ldap.entry(1)),
      c.server(ldap.done(2)),
      datagram(1, 161, snmpGet),
    ];
    const { code, ids, stderr } = await read(packets, [], { snap: 60 });
    expect([code, ids]).to.deep.equal([1, [2]]);
    expect(stderr).to.match(/frame 4 .*snap length[^]*frame 6 .*snmp datagram/);
  });

  it("counts TLS, after StartTLS and on its own port, as no fault", async () => {
    const [c, d] = [connection(389), connection(636)];
    const start = [c.open(), c.server(ldap.done(1)), d.open(), d.client(tls(95))];
    const { code, stderr } = await read([...start, c.server(join(tls(300), tls(90)), 77)]);
    expect(code).to.equal(0);
    expect(stderr).to.include("encrypted (TLS): 2 stretches, 500 bytes");
  });
});

describe("SASL security layers", () => {
  const sum = noise(12);
  const rfc4121 = (flags, rotation) => (data) => {
    const body = join(data, sum);
    const rotated = join(
      body.subarray(body.length - rotation),
      body.subarray(0, body.length - rotation),
    );
    return join([5, 4, flags, 0xff, 0, 12], be16(rotation), Buffer.alloc(8), rotated);
  };
  const rfc1964 = (algorithms, padding) => (data) => {
    const body = join(
      hex(`06092a864886f712010202 0201 ${algorithms} ffff`),
      noise(24),
      data,
      padding,
    );
    return join([0x60, 0x82], be16(body.length), body);
  };
  const signed = {
    "RFC 4121, as MIT writes it": rfc4121(1, 0),
    "RFC 4121, as Windows writes it": rfc4121(5, 12),
    "RFC 4121, rotated further": rfc4121(1, 28),
    "RFC 4757": rfc1964("1100 ffff", [1]),
    "RFC 1964": rfc1964("0000 ffff", [3, 3, 3]),
    NTLM: (data) => join([1, 0, 0, 0], sum, data),
    "DIGEST-MD5": (data) => join(data, noise(10), [0, 1, 0, 0, 0, 0]),
  };
  const sealed = {
    "RFC 4121": rfc4121(7, 28),
    "RFC 4757": rfc1964("1100 1000", [1]),
    NTLM: signed.NTLM,
    "an unknown mechanism": (data) => data,
  };
  const session = (buffers, size) => {
    const c = connection(389);
    const start = [c.open(), c.client(ldap.saslBind(1)), c.server(ldap.bound(1))];
    return [
      start.flat(),
      c.server(join(...buffers.map((buffer) => prefixed(buffer))), size),
      c.close(),
    ];
  };

  for (const [name, wrap] of Object.entries(signed)) {
    it(`reads messages signed by ${name}, also across buffers`, async () => {
      const data = entries(2, 5);
      for (const size of [1, 33, 1460]) {
        const buffers = [data.subarray(0, 2 * ENTRY + 30), data.subarray(2 * ENTRY + 30)].map(wrap);
        const { code, ids, stderr } = await read(session(buffers, size));
        expect([code, ids]).to.deep.equal([0, [1, 1, 2, 3, 4, 5]]);
        expect(stderr).to.include("inside signed SASL buffers: 4 messages");
      }
    });

    // The end of such a buffer stands at its start, so a part of it is of no use.
    if (name.includes("rotated")) continue;
    it(`reads on both sides of a gap in a buffer signed by ${name}`, async () => {
      const [start, data, close] = session([entries(2, 9), entries(10, 11)].map(wrap), 50);
      const { code, ids, codes } = await read([start, data.toSpliced(6, 1), close]);
      expect([code, codes]).to.deep.equal([1, []]);
      expect(ids).to.include.members([2, 3, 7, 8, 10, 11]).and.not.include(5);
    });
  }

  for (const [name, wrap] of Object.entries(sealed)) {
    it(`counts buffers sealed by ${name} as no fault`, async () => {
      const buffers = [noise(100), noise(200)].map(wrap);
      const { code, ids, stderr } = await read(session(buffers, 70));
      expect([code, ids]).to.deep.equal([0, [1, 1]]);
      const bytes = 8 + buffers[0].length + buffers[1].length;
      expect(stderr).to.include(`encrypted (sealed SASL): 1 stretch, ${bytes} bytes`);
    });
  }

  it("takes nothing for a sealed buffer before a bind", async () => {
    const c = connection(389);
    const { codes } = await read([c.open(), c.client(prefixed(noise(40)))]);
    expect(codes).to.deep.equal(["capture-not-a-message"]);
  });

  it("reads signed buffers when the bind is not in the capture", async () => {
    const buffer = (id) => prefixed(signed["RFC 4121, as MIT writes it"](entries(id, id + 1)));
    const { ids, codes } = await read(
      connection(389).server(join(buffer(1), buffer(3)).subarray(30), 90),
    );
    expect([ids, codes]).to.deep.equal([[2, 3, 4], []]);
  });
});

describe("datagrams, ports and whole captures", () => {
  it("reads each message of a CLDAP datagram, and a datagram in fragments", async () => {
    const payload = udp(389, 50000, join(ldap.entry(1), ldap.done(1)));
    const { code, stderr } = await read(
      fragments("10.0.0.1", "10.0.0.2", 17, payload, 32).reverse(),
    );
    expect(code).to.equal(0);
    expect(stderr).to.include("cldap: 2 messages (searchResDone 1, searchResEntry 1)");
  });

  it("holds a server that it knew by its bytes to its protocol", async () => {
    const reply = ip("10.0.0.2", "10.0.0.1", 17, udp(1161, 50000, "junk"));
    const { lines } = await read([
      datagram(50000, 1161, snmpGet),
      reply,
      datagram(50000, 1162, "junk"),
    ]);
    expect(lines.map(({ frame, valid }) => [frame, valid])).to.eql([
      [1, true],
      [2, false],
    ]);
  });

  it("lets --port settle what a port carries", async () => {
    const packets = [datagram(50000, 9999, snmpGet.subarray(1)), datagram(50000, 161, "junk")];
    const frames = async (...flags) => (await read(packets, flags)).lines.map(({ frame }) => frame);
    expect(await frames()).to.deep.equal([2]);
    expect(await frames("--port", "9999=snmp", "--port", "161=none")).to.deep.equal([1]);
  });

  it("takes no other traffic for ours", async () => {
    const [web, old] = [connection(80), connection(445, { clientPort: 3268 })];
    const packets = [web.open(), web.client("POST / HTTP/1.1\r\n\r\n"), web.client(ldap.unbind(1))];
    packets.push(old.client(prefixed(noise(50))), [datagram(389, 53, noise(30))]);
    const { code, lines, stderr } = await read(packets);
    expect([code, lines]).to.deep.equal([1, []]);
    expect(stderr).to.include("no Kerberos, LDAP or SNMP message in 7 packets. Looked for:");
    expect(stderr).to.include("Not looked at: Kerberos tokens inside SMB, DCE-RPC");
  });

  it("passes no empty capture, and names a link type that it cannot read", async () => {
    expect((await read([])).code).to.equal(1);
    const { code, stderr } = await read([noise(50)], [], { linkType: 189 });
    expect(code).to.equal(2);
    expect(stderr).to.include("skipped 1 packet of link type 189");
  });

  it("reads a gzipped capture, and what there is of one that is cut short", async () => {
    const file = pcap(range(1, 400).map((port) => datagram(2000 + port, 161, snmpGet)));
    const whole = await read(gzipSync(file));
    expect([whole.code, whole.lines.length]).to.deep.equal([0, 400]);
    for (const stdin of [file.subarray(0, -5), gzipSync(file).subarray(0, -20)]) {
      const { code, lines, stderr } = await read(stdin);
      expect(code).to.equal(1);
      expect(lines.length).to.be.within(390, 399);
      expect(stderr).to.include("cut short");
    }
  });
});
