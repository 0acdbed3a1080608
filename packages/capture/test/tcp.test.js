import { createCaptureReader } from "@rfcwire/capture";
import { expect } from "chai";
import fc from "fast-check";
import { eventsOf, transcripts } from "./support/events.js";
import { ACK, connection, ip, pcap, SYN, tcp } from "./support/packets.js";

const read = (packets, limits, options) => transcripts(pcap(packets.flat(), options), { limits });
const raw = (sequence, payload, flags = ACK) =>
  ip("10.0.0.1", "10.0.0.2", 6, tcp(50000, 389, sequence, 0, flags, payload));

describe("TCP reassembly", () => {
  it("gives each direction once, and says who sends it", () => {
    const c = connection(389);
    const packets = [c.open(), c.client("question", 3), c.server("answer", 4), c.close()];
    expect(read(packets)).to.deep.equal(["question<closed>", "answer<closed>"]);
    const [{ stream, frame }] = eventsOf(pcap(packets.flat()));
    expect([frame, stream.sender, stream.reverse.sender]).to.deep.equal([4, "client", "server"]);
    expect([stream.fromStart, stream.destination.port]).to.deep.equal([true, 389]);
  });

  it("survives any order and any repeats, across the wrap of sequence numbers", () => {
    const c = connection(389, { initial: [2 ** 32 - 9, 2 ** 31 - 9] });
    const open = c.open();
    const [up, down] = ["abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
    const rest = [...c.client(up, 3), ...c.server(down, 5), ...c.close()];
    const twice = [...rest, ...rest];
    const property = fc.property(
      fc.shuffledSubarray(twice, { minLength: twice.length }),
      (order) => {
        expect(read([open, order]).sort()).to.deep.equal([`${down}<closed>`, `${up}<closed>`]);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it("keeps the first copy of bytes that overlap", () => {
    const packets = [raw(0, "", SYN), raw(1, "abc"), raw(7, "ghi"), raw(2, "BCdefgh")];
    expect(read([...packets, raw(8, "XXj")])).to.deep.equal(["abcdefghij<unfinished>"]);
  });

  it("reads data on a SYN, and ignores keep-alive probes", () => {
    expect(read([raw(0, "fast", SYN), raw(4, "\0"), raw(5, "!")])).to.eql(["fast!<unfinished>"]);
    expect(read([raw(4, "\0"), raw(5, "idle")])).to.deep.equal(["idle<unfinished>"]);
  });

  it("reports a lost segment at the start, in the middle and at the end", () => {
    const c = connection(389);
    const [open, data, close] = [c.open(), c.client("aaabbbccc", 3), c.close()];
    expect([0, 1, 2].flatMap((lost) => read([open, data.toSpliced(lost, 1), close]))).to.eql([
      "<3 lost>bbbccc<closed>",
      "aaa<3 lost>ccc<closed>",
      "aaabbb<3 lost><closed>",
    ]);
  });

  it("reports bytes that only an acknowledgment tells of, but not a lost FIN", () => {
    const c = connection(389);
    const start = [c.open(), c.client("seen")];
    c.client("unseen");
    expect(read([...start, c.server("")])).to.deep.equal(["seen<6 lost><unfinished>"]);
    const d = connection(389);
    expect(read([d.open(), d.client("all"), d.close().slice(1, 2)])).to.eql(["all<unfinished>"]);
  });

  it("reports what a snap length cuts off, even inside the TCP header", () => {
    const c = connection(389);
    const packets = [c.open(), c.client("abcdefgh", 5), c.close()];
    expect(read(packets, {}, { snap: 43 })).to.deep.equal(["abc<2 cut>fgh<closed>"]);
    expect(read(packets, {}, { snap: 34 })).to.deep.equal(["<5 cut><3 cut><closed>"]);
  });

  it("picks a stream up midway, also when its first segments are swapped", () => {
    const c = connection(389);
    c.open();
    const [a, b, d] = c.client("aaabbbddd", 3);
    expect(read([b, a, d])).to.deep.equal(["aaabbbddd<unfinished>"]);
    expect(eventsOf(pcap([a]))[0].stream).to.include({ fromStart: false, sender: undefined });
    expect(read([b, c.server("x"), a, d])[0]).to.equal("bbb<late>ddd<unfinished>");
  });

  it("takes a handshake that comes out of order, or twice", () => {
    const c = connection(389);
    const [syn, synAck, ack] = c.open();
    const data = c.client("data");
    for (const start of [
      [synAck, syn, ack, data],
      [ack, syn, synAck, data],
      [syn, synAck, data, syn, synAck, data],
    ]) {
      expect(read(start)).to.deep.equal(["data<unfinished>"]);
    }
  });

  it("tells connections on the same ports apart", () => {
    const talk = (word, initial) => {
      const c = connection(88, { initial });
      return [c.open(), c.client(word), c.close()];
    };
    const [first, second] = [talk("one", [1e9, 2e9]), talk("two", [3e9, 5])];
    expect(read([...first, ...second])).to.deep.equal(["one<closed>", "two<closed>"]);
    expect(read([...first, ...first])).to.deep.equal(["one<closed>", "one<closed>"]);
    expect(read([...first.slice(0, 2), ...second])).to.eql(["one<unfinished>", "two<closed>"]);
    expect(read([...first, ...second.slice(1)])).to.deep.equal(["one<closed>", "two<closed>"]);
    expect(read([...first, first[1]])).to.deep.equal(["one<closed>"]);
  });

  it("keeps data that was under way at a reset", () => {
    const c = connection(389);
    expect(read([c.open(), c.client("q"), c.reset(), c.server("a")])).to.eql([
      "q<reset>",
      "a<reset>",
    ]);
  });
});

describe("bounds on TCP", () => {
  /** What a reader has given before its end. */
  function early(packets, limits) {
    const kinds = [];
    createCaptureReader(({ kind }) => kinds.push(kind), { limits }).push(pcap(packets.flat()));
    return kinds;
  }
  const holed = (clientPort = 50000) => {
    const c = connection(389, { clientPort });
    return [c.open(), c.client(Buffer.alloc(4000), 1000).slice(1), c];
  };

  it("waits behind a hole only up to the limit for a stream", () => {
    expect(early(holed().slice(0, 2))).to.deep.equal([]);
    expect(early(holed().slice(0, 2), { streamBytes: 2000 })).to.eql([
      "gap",
      "data",
      "data",
      "data",
    ]);
  });

  it("gives up the oldest hole at the limit for all streams", () => {
    const packets = [1, 2].flatMap((port) => holed(port).slice(0, 2));
    expect(early(packets, { waitingBytes: 6000 })).to.deep.equal(["gap", "data", "data", "data"]);
  });

  it("gives up a hole some packets after the other end has acknowledged it", () => {
    const [open, data, c] = holed();
    expect(early([open, data, Array(70).fill(c.server("")[0])])[0]).to.equal("gap");
  });

  it("evicts the connection that has been idle for longest", () => {
    const [a, b, c] = [1, 2, 3].map((clientPort) => connection(389, { clientPort }));
    const packets = [a.client("a"), b.client("b"), a.client("a"), c.client("c"), b.client("B")];
    expect(read(packets, { connections: 2 })).to.deep.equal([
      "aa<evicted>",
      "b<evicted>",
      "c<unfinished>",
      "B<unfinished>",
    ]);
  });
});
