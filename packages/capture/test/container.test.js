import { Readable } from "node:stream";
import { gzipSync } from "node:zlib";
import { CaptureError, createCaptureReader, isCapture, readCapture } from "@rfcwire/capture";
import { expect } from "chai";
import { eventsOf, text } from "./support/events.js";
import { datagram, ethernet, join, pcap, pcapng } from "./support/packets.js";

const packets = ["one", "two", "three"].map((payload) => datagram(1, 2, payload));
const read = (file, options) =>
  eventsOf(file, options).map(({ frame, time, bytes }) => [frame, time, text(bytes)]);
const expected = [
  [1, 1.7e12, "one"],
  [2, 1.7e12 + 250, "two"],
  [3, 1.7e12 + 500, "three"],
];

function failure(file, options) {
  const events = [];
  try {
    eventsOf(file, { ...options, events });
  } catch (error) {
    expect(error).to.be.instanceOf(CaptureError);
    return { code: error.code, offset: error.offset, events: events.length };
  }
}

describe("capture files", () => {
  for (const bigEndian of [false, true]) {
    const order = bigEndian ? "big-endian" : "little-endian";
    for (const magic of [0xa1b2c3d4, 0xa1b23c4d, 0xa1b2cd34]) {
      it(`reads ${order} pcap with magic ${magic.toString(16)}, in chunks of every size`, () => {
        const file = pcap(packets, { bigEndian, magic });
        for (let size = 1; size <= file.length; size++) {
          expect(read(file, { size })).to.deep.equal(expected);
        }
      });
    }

    it(`reads ${order} pcapng with several interfaces and sections`, () => {
      const [ng, other] = [pcapng(bigEndian), pcapng(!bigEndian)];
      const file = join(
        ng.section(),
        ng.interface(101),
        ng.interface(1, 0x8a),
        ng.packet(packets[0], 0, 1.7e15),
        ng.block(5, Buffer.alloc(12)),
        ng.packet(ethernet(packets[1]), 1, 1536),
        ng.block(0xbad, Buffer.alloc(4)),
        ng.obsolete(ethernet(packets[2]), 1),
        other.section(),
        other.interface(1),
        other.simple(ethernet(packets[0])),
      );
      for (let size = 1; size <= file.length; size++) {
        expect(read(file, { size })).to.deep.equal([
          [1, 1.7e12, "one"],
          [2, 1500, "two"],
          [4, 0, "three"],
          [5, 0, "one"],
        ]);
      }
    });
  }

  it("reads pcap files joined with cat", () => {
    const second = pcap(packets.map(ethernet), { bigEndian: true, linkType: 1 });
    expect(read(join(pcap(packets), second)).map(([frame]) => frame)).to.eql([1, 2, 3, 4, 5, 6]);
  });

  it("tells a capture from other files", () => {
    expect([pcap([]), pcapng().section()].map(isCapture)).to.deep.equal([true, true]);
    for (const other of ["", "abc", "\n\r\r\n-----BEGIN X-----"].map((file) => Buffer.from(file))) {
      expect(isCapture(other)).to.equal(false);
      expect(failure(other)).to.deep.equal({ code: "not-a-capture", offset: 0, events: 0 });
    }
  });

  it("gives what precedes a cut, then says that the file is cut short", () => {
    const file = pcap(packets);
    const last = file.length - 16 - packets[2].length;
    for (let length = last + 1; length < file.length; length++) {
      expect(failure(file.subarray(0, length))).to.eql({
        code: "truncated",
        offset: last,
        events: 2,
      });
    }
    expect(failure(file.subarray(0, 10))).to.eql({ code: "truncated", offset: 0, events: 0 });
  });

  it("refuses a record over the limit without waiting for it", () => {
    const file = pcap(packets);
    file.writeUInt32LE(0xfffffff0, 24 + 8);
    expect(failure(file)).to.deep.equal({ code: "limit-exceeded", offset: 24, events: 0 });
    expect(failure(pcap(packets), { limits: { recordBytes: 48 } }).events).to.equal(2);
  });

  it("refuses damaged pcapng blocks", () => {
    const ng = pcapng();
    const head = join(ng.section(), ng.interface(101));
    const edited = (at, value) => {
      const block = ng.packet(packets[0]);
      block.writeUInt32LE(value, at < 0 ? block.length + at : at);
      return block;
    };
    const blocks = [edited(4, 0), edited(4, 33), edited(-4, 12), edited(8, 1), edited(20, 99)];
    for (const block of [...blocks, ng.block(6), ng.block(3), ng.block(1)]) {
      expect(failure(join(head, block))).to.eql({
        code: "damaged",
        offset: head.length,
        events: 0,
      });
    }
  });

  it("refuses a bad limit, and chunks after the end", () => {
    expect(() => createCaptureReader(() => {}, { limits: { flows: 1 } })).to.throw("flows");
    const reader = createCaptureReader(() => {});
    reader.push(pcap(packets));
    reader.end();
    expect(reader.frames).to.equal(3);
    expect(() => reader.push(pcap([]))).to.throw("has ended");
  });
});

describe("readCapture", () => {
  const file = pcap(packets);
  const sources = {
    bytes: () => file,
    "a Node stream": () => Readable.from([file.subarray(0, 30), file.subarray(30)]),
    "a decompressing web stream": () =>
      new Blob([gzipSync(file)]).stream().pipeThrough(new DecompressionStream("gzip")),
  };
  for (const [name, source] of Object.entries(sources)) {
    it(`reads ${name}`, async () => {
      const seen = [];
      for await (const { bytes } of readCapture(source())) seen.push(text(bytes));
      expect(seen).to.deep.equal(["one", "two", "three"]);
    });
  }

  it("gives the events before an error", async () => {
    const seen = [];
    try {
      for await (const { frame } of readCapture(join(file, Buffer.alloc(16, 0xff))))
        seen.push(frame);
    } catch (error) {
      seen.push(error.code);
    }
    expect(seen).to.deep.equal([1, 2, 3, "limit-exceeded"]);
  });
});
