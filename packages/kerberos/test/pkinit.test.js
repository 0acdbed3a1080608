import { expect } from "chai";
import { ContentInfo, SignedData } from "@rfcwire/cms";
import * as krb from "@rfcwire/kerberos";
import * as pkinit from "@rfcwire/kerberos/pkinit";
import { getExtension } from "@rfcwire/pkix";
import { hex } from "../../../test/support/bytes.js";
import { fixture } from "./support/fixtures.js";

const options = { tables: pkinit.pkinitTables };

function elementOf({ padata }, kind) {
  const { padataType, padataValue } = padata.find(
    (entry) => pkinit.pkinitPaData.kindOf(entry.padataType) === kind,
  );
  const { value } = pkinit.pkinitPaData.decode(padataType, padataValue);
  expect(pkinit.pkinitPaData.encode(kind, value).bytes).to.eql(padataValue);
  return value;
}

function signedContent(bytes) {
  const signedData = SignedData.decode(ContentInfo.decode(bytes).content);
  const { eContentType, eContent } = signedData.encapContentInfo;
  const { kind, value } = pkinit.pkinitContentTypes.decode(eContentType, eContent);
  expect(pkinit.pkinitContentTypes.encode(kind, value).bytes).to.eql(eContent);
  return { signedData, kind, value };
}

describe("PKINIT", () => {
  const requestBytes = fixture("pkinit-as-req.der");
  const request = krb.AsReq.decode(requestBytes);

  it("reads MIT's request down to the checksum of its body", async () => {
    expect(krb.AsReq.validate(requestBytes, options).valid).to.equal(true);
    const { kind, value } = signedContent(elementOf(request, "pkAsReq").signedAuthPack);
    expect(kind).to.equal("authData");
    const digest = await crypto.subtle.digest("SHA-1", krb.KdcReqBody.encode(request.reqBody));
    expect(value.pkAuthenticator.paChecksum).to.eql(new Uint8Array(digest));
    expect(value.pkAuthenticator.freshnessToken).not.to.be.empty;
    expect(value.supportedKDFs).to.deep.include({ kdfId: "1.3.6.1.5.2.3.6.2" });
  });

  it("reads MIT's reply down to the principal in the KDC's certificate", () => {
    const bytes = fixture("pkinit-as-rep.der");
    expect(krb.AsRep.validate(bytes, options).valid).to.equal(true);
    const { signedData, kind } = signedContent(
      elementOf(krb.AsRep.decode(bytes), "pkAsRep").value.dhSignedData,
    );
    expect(kind).to.equal("dhKeyData");
    const [{ value: otherName }] = getExtension(signedData.certificates[0].value, "subjectAltName");
    const { principalName, realm } = pkinit.pkinitOtherNames.decode(
      otherName.typeId,
      otherName.value,
    ).value;
    expect(krb.formatPrincipal({ name: principalName, realm })).to.equal(
      "krbtgt/EXAMPLE.TEST@EXAMPLE.TEST",
    );
  });

  it("finds a fault inside the signed content only with its tables", () => {
    const bytes = requestBytes.slice();
    const { paChecksum } = signedContent(
      elementOf(krb.AsReq.decode(bytes), "pkAsReq").signedAuthPack,
    ).value.pkAuthenticator;
    bytes[paChecksum.byteOffset - 2] = 0x0c;
    expect(krb.AsReq.validate(bytes).valid).to.equal(true);
    const errors = krb.AsReq.validate(bytes, options).findings.filter(
      ({ severity }) => severity === "error",
    );
    expect(errors.map(({ path }) => path.split(".").slice(-3).join("."))).to.eql([
      "eContent.pkAuthenticator.paChecksum",
    ]);
  });

  it("reads and writes the details of errors", () => {
    const sha1 = { algorithm: "1.3.14.3.2.26" };
    for (const [id, digits, value] of [
      [104, "3005 3003 8201aa", [{ subjectKeyIdentifier: hex("aa") }]],
      [111, "3009 3007 06052b0e03021a", [sha1]],
      [
        112,
        "300f a0023000 a109 3007 06052b0e03021a",
        { allowedAlgorithms: [], rejectedAlgorithm: sha1 },
      ],
    ]) {
      const entry = pkinit.pkinitTypedData.decode(id, hex(digits));
      expect(entry.value).to.eql(value);
      expect(pkinit.pkinitTypedData.encode(entry.kind, value).bytes).to.eql(hex(digits));
    }
  });
});
