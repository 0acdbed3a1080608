import { expect } from "chai";
import { createFramer, encodeHeader, readElement, readHeader, universal } from "@rfcwire/schema";
import { errorOf, hex, toHex } from "./support.js";

describe("the element view", () => {
  const input = hex("30 80 02 01 05 bf 97 38 03 04 01 aa 00 00 ff");

  it("gives tag, length, contents, children and the rest, without copying", () => {
    const element = readElement(input).expect(universal(16));
    expect(element).to.include({
      constructed: true,
      offset: 0,
      headerLength: 2,
      length: undefined,
    });
    expect(element.rest).to.deep.equal(hex("ff"));
    expect(element.bytes).to.have.length(14);
    const [first, second] = element.children();
    expect(first.contents).to.deep.equal(hex("05"));
    expect(first.contents.buffer).to.equal(input.buffer);
    expect(first.rest).to.deep.equal(second.bytes);
    expect(second).to.deep.include({ offset: 5, length: 3 });
    expect(second.tag).to.deep.equal({ class: "context", number: 3000 });
    expect([second.is(3000), second.is(3001)]).to.deep.equal([true, false]);
  });

  it("says what is wrong and where", () => {
    const [first] = readElement(input).children();
    expect(errorOf(() => first.expect(0)).message).to.contain(
      "expected [0], found INTEGER (offset 2",
    );
    expect(errorOf(() => [...first.children()]).code).to.equal("wrong-form");
    expect(errorOf(() => [...readElement(hex("30 04 05 00 04 09")).children()]).offset).to.equal(4);
    expect(errorOf(() => readElement(hex(""))).code).to.equal("truncated");
    expect(errorOf(() => readElement(input, { rules: "der" })).code).to.equal("indefinite-length");
  });

  it("reads and writes a header on its own", () => {
    const bytes = hex("24 85 01 00 00 00 00");
    expect(encodeHeader(universal(4), true, 2 ** 32)).to.deep.equal(bytes);
    expect(readHeader(bytes)).to.deep.equal({
      tag: universal(4),
      constructed: true,
      headerLength: 7,
      length: 2 ** 32,
    });
    expect(readHeader(bytes.subarray(0, 6))).to.equal(undefined);
    expect(toHex(encodeHeader(0, true))).to.equal("a080");
  });
});

describe("the framer", () => {
  const messages = [
    "0500",
    "308400000003020101",
    "3080a0800401aa00000000",
    `048201f4${"ab".repeat(500)}`,
    "bf973800",
  ];
  const stream = hex(messages.join(""));

  function frame(chunks, options) {
    const framer = createFramer(options);
    const found = chunks.flatMap((chunk) => framer.push(chunk));
    framer.end();
    return found.map(toHex);
  }

  it("finds the same messages wherever the stream is split", () => {
    for (let at = 0; at <= stream.length; at++) {
      expect(frame([stream.subarray(0, at), stream.subarray(at)])).to.deep.equal(messages);
    }
    expect(frame([...stream].map((byte) => Uint8Array.of(byte)))).to.deep.equal(messages);
  });

  it("strips length prefixes", () => {
    const prefixed = hex("00000002 0500 00000000 00000003 020101");
    for (let at = 0; at <= prefixed.length; at++) {
      const chunks = [prefixed.subarray(0, at), prefixed.subarray(at)];
      expect(frame(chunks, { lengthPrefixed: true })).to.deep.equal(["0500", "", "020101"]);
    }
  });

  it("does not depend on a chunk after it has returned", () => {
    const framer = createFramer();
    const chunk = hex("04 02 aa");
    framer.push(chunk);
    chunk.fill(0);
    expect(framer.buffered).to.equal(3);
    expect(framer.push(hex("bb")).map(toHex)).to.deep.equal(["0402aabb"]);
  });

  it("hands over the messages before a fault", () => {
    const framer = createFramer();
    expect(framer.push(hex("0500 04ff"))).to.have.length(1);
    expect(errorOf(() => framer.push(hex("0500")))).to.include({
      code: "invalid-length",
      offset: 2,
    });
    expect(errorOf(() => frame([hex("0500 0403aa")]))).to.include({ code: "truncated", offset: 2 });
    expect(errorOf(() => frame([hex("0000")])).code).to.equal("invalid-tag");
  });

  it("refuses an oversized message from its header", () => {
    expect(errorOf(() => frame([hex("30 84 04 00 00 00")])).message).to.contain(
      "limits.messageBytes",
    );
    expect(errorOf(() => frame([hex("80000000")], { lengthPrefixed: true })).code).to.equal(
      "limit-exceeded",
    );
    expect(errorOf(() => frame([hex("3080".repeat(129))])).message).to.contain("limits.depth");
    const endless = [hex("3080"), hex("0500".repeat(60))];
    expect(errorOf(() => frame(endless, { limits: { messageBytes: 100 } })).code).to.equal(
      "limit-exceeded",
    );
  });
});
