import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import * as asn from "@rfcwire/schema";
import { BER, errorOf, hex, STRICT } from "./support.js";

const wrap = (tag, contents, constructed = true) =>
  asn.concatBytes([asn.encodeHeader(asn.universal(tag), constructed, contents.length), contents]);

function nested(levels, tag = 16) {
  let bytes = hex("");
  while (levels-- > 0) bytes = wrap(tag, bytes);
  return bytes;
}

function exceeds(run, limit) {
  const error = errorOf(run);
  expect(error.code).to.equal("limit-exceeded");
  expect(error.message).to.contain(`limits.${limit}`);
}

describe("limits", () => {
  const Tree = asn.sequenceOf(asn.lazy(() => Tree));

  it("allow 128 levels, or as many as asked for", () => {
    expect(Tree.encode(Tree.decode(nested(128)))).to.deep.equal(nested(128));
    exceeds(() => Tree.decode(nested(129)), "depth");
    const options = { limits: { depth: 200 } };
    exceeds(() => Tree.encode(Tree.decode(nested(129), options)), "depth");
  });

  it("hold wherever elements can nest", () => {
    exceeds(() => asn.any().decode(hex("3080".repeat(200)), BER), "depth");
    exceeds(() => asn.any().decode(nested(200), STRICT), "depth");
    exceeds(() => asn.octetString().decode(nested(200, 4), BER), "depth");
    exceeds(() => asn.parseJer(Tree, "[".repeat(500) + "]".repeat(500)), "depth");
    const descend = (element) => [...element.children()].forEach(descend);
    exceeds(() => descend(asn.readElement(nested(200))), "depth");
    const loop = [];
    loop.push(loop);
    exceeds(() => Tree.encode(loop), "depth");
  });

  it("reach through open types", () => {
    const Onion = asn.containing(
      asn.octetString(),
      asn.lazy(() => Onion),
    );
    let bytes = hex("04 00");
    for (let i = 0; i < 500; i++) bytes = wrap(4, bytes, false);
    expect(Onion.validate(bytes).findings.map(({ code }) => code)).to.deep.equal([
      "limit-exceeded",
    ]);
    const depthOf = (field) => 1 + Math.max(0, ...field.children.map(depthOf));
    expect(depthOf(asn.fieldTree(Onion, bytes))).to.equal(128);
    const json = asn.toJer(Onion, Onion.decode(bytes), { expand: true });
    expect(Onion.encode(asn.fromJer(Onion, json))).to.deep.equal(bytes);
  });

  it("turn a full stack into a refusal, when they are raised that far", () => {
    const levels = 40_000;
    const bytes = new Uint8Array(levels * 5);
    for (let at = 0; at < bytes.length; at += 5) {
      const length = bytes.length - at - 5;
      bytes.set([0x30, 0x83, length >> 16, length >> 8, length], at);
    }
    const options = { ...BER, limits: { depth: Infinity } };
    expect(errorOf(() => Tree.decode(bytes, options)).code).to.equal("limit-exceeded");
    expect(asn.any().validate(bytes, options).findings[0].code).to.equal("limit-exceeded");
  });

  it("allow an INTEGER of 64 KiB and an OID of 1 KiB", () => {
    const ones = (tag, length) => wrap(tag, new Uint8Array(length).fill(1), false);
    const large = asn.integer().decode(ones(2, 65536));
    expect(large).to.equal((256n ** 65536n - 1n) / 255n);
    exceeds(() => asn.integer().decode(ones(2, 65537)), "integerBytes");
    exceeds(() => asn.integer().encode(large * 256n), "integerBytes");
    const long = asn.objectIdentifier().decode(ones(6, 1024));
    expect(long).to.equal(`0${".1".repeat(1024)}`);
    exceeds(() => asn.objectIdentifier().decode(ones(6, 1025)), "oidBytes");
    exceeds(() => asn.objectIdentifier().encode(`${long}.1`), "oidBytes");
    expect(asn.objectIdentifier().decode(ones(6, 1025), { limits: { oidBytes: 1025 } })).to.equal(
      `${long}.1`,
    );
  });

  it("are not needed for huge input: it is read in a small heap, and ends", function () {
    // Work that is quadratic would take hours at these sizes, so the time-out is no measure of speed.
    this.timeout(120_000);
    const script = fileURLToPath(new URL("huge-input.js", import.meta.url));
    const args = [...process.execArgv, "--max-old-space-size=768", script];
    expect(JSON.parse(execFileSync(process.execPath, args, { timeout: 110_000 }))).to.deep.equal({
      claimedLength: "truncated",
      chunks: 500_000,
      setOf: 200_000,
      findings: 1_000_000,
      ruleFindings: 200_000,
      deepFindings: 400_000,
      retainedAsJson: 100_000,
      framed: 1_000_004,
      longArc: 421_442,
      fraction: 999_997,
      pem: 0,
    });
  });
});
