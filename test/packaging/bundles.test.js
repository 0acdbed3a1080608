import { rootCertificates } from "node:tls";
import { gzipSync } from "node:zlib";
import { expect } from "chai";
import { Certificate, TBSCertificate } from "rfcwire/pkix";
import { decodeCertificate } from "rfcwire/pkix/decode";
import { decodePem, receivedBytes } from "rfcwire/schema";
import { bundleOf } from "./support.js";

const gzipped = (text) => gzipSync(text, { level: 9 }).length;
const roots = rootCertificates.map((pem) => decodePem(pem)[0].bytes);

/** Text that only the cryptography, the OID name table or another family of types holds. */
const UNRELATED = [
  "subtle",
  "ifOperStatus",
  "id-ce-keyUsage",
  "OCSPResponse",
  "SignedData",
  "-----BEGIN",
];

describe("a bundle that decodes a certificate", () => {
  async function check(source, most) {
    const text = await bundleOf(source);
    console.log(`      ${gzipped(text)} bytes gzipped`);
    expect(gzipped(text)).to.be.at.most(most);
    for (const word of UNRELATED) expect(text.includes(word), word).to.equal(false);
    const { decode } = await import(`data:text/javascript,${encodeURIComponent(text)}`);
    expect(decode(roots[0])).to.deep.equal(Certificate.decode(roots[0]));
  }

  it("is at most 20 KB gzipped", () =>
    check('export { decodeCertificate as decode } from "rfcwire/pkix/decode";', 20_000));

  it("is at most 32 KB with the whole schema, which also encodes and validates", () =>
    check(
      'import { Certificate } from "rfcwire/pkix"; export const decode = (der) => Certificate.decode(der);',
      32_000,
    ));

  it("would show the unrelated code if it were there", async () => {
    const text =
      await bundleOf(`export * as a from "rfcwire/pkix"; export * as b from "rfcwire/cms";
      export { lookup } from "rfcwire/oid-registry";`);
    for (const word of UNRELATED) expect(text.includes(word), word).to.equal(true);
  });
});

describe("the built decodeCertificate", () => {
  const outcome = (decode, bytes, mode) => {
    try {
      return decode(bytes, { mode });
    } catch (error) {
      return error.message;
    }
  };

  it("gives the values and errors of Certificate.decode", () => {
    for (const [index, root] of roots.entries()) {
      for (let at = index % 29; at < root.length; at += 29) {
        const bytes = root.with(at, root[at] ^ (1 << (at % 8)));
        const mode = ["strict", "interop", "lenient"][at % 3];
        const expected = outcome(Certificate.decode.bind(Certificate), bytes, mode);
        expect(outcome(decodeCertificate, bytes, mode)).to.deep.equal(expected);
      }
    }
  });

  it("gives values that remember their bytes", () => {
    // 30 82 xx xx becomes 30 83 00 xx xx, which no encoder of ours would write.
    const padded = new Uint8Array([0x30, 0x83, 0, ...roots[0].subarray(2)]);
    const certificate = decodeCertificate(padded, { rules: "ber" });
    expect(Certificate.encode(certificate)).to.deep.equal(padded);
    expect(receivedBytes(TBSCertificate, certificate.tbsCertificate)[0]).to.equal(0x30);
  });
});
