import { readdirSync, readFileSync, statSync } from "node:fs";
import { decodePem, isAsn1Error } from "@rfcwire/schema";
import { expect } from "chai";
import { shared } from "../../../../test/support/shared.js";
import { CERTIFICATES, compare, CRLS } from "../support/peculiar.js";

/** Every message in the PKIX corpus that is of a type, with its file. */
function* messagesOf(type) {
  for (const path of readdirSync(shared("corpus/pkix"), { recursive: true }).sort()) {
    if (!statSync(shared("corpus/pkix", path)).isFile()) continue;
    const file = readFileSync(shared("corpus/pkix", path));
    const blocks = decodePem(file).map(({ bytes }) => bytes);
    for (const bytes of blocks.length > 0 ? blocks : [file]) {
      try {
        const { rest } = type.decodePrefix(bytes);
        yield [bytes.subarray(0, bytes.length - rest.length), path];
      } catch (error) {
        if (!isAsn1Error(error)) throw error;
      }
    }
  }
}

describe("Peculiar on the PKIX corpus", function () {
  this.timeout(300_000);

  it("reads each field of each certificate as we do, but for a year below 100", () => {
    const messages = [...messagesOf(CERTIFICATES.type)];
    expect(messages).to.have.length.above(450);
    // `openssl asn1parse` shows 00000101000001Z.
    expect(messages.flatMap((message) => compare(CERTIFICATES, ...message))).to.deep.equal([
      "asn1crypto/9999-years-rsa-cert.pem.validity.0.1: 0000-01-01T00:00:01.000Z, 1900-01-01T00:00:01.000Z",
    ]);
  });

  it("reads each field of each CRL as we do", () => {
    const messages = [...messagesOf(CRLS.type)];
    expect(messages).to.have.length.above(170);
    expect(messages.flatMap((message) => compare(CRLS, ...message))).to.deep.equal([]);
  });
});
