import { createHash } from "node:crypto";
import { expect } from "chai";
import {
  addTimestamp,
  ContentInfo,
  createTimestampRequest,
  createTimestampResponse,
  getAttribute,
  PKIFailureInfo,
  sign,
  TimeStampReq,
  TimeStampResp,
  TSTInfo,
  verify,
  verifyTimestamp,
} from "@rfcwire/cms";
import * as oid from "@rfcwire/oid-registry";
import { parseName, sha1, subjectOf } from "@rfcwire/pkix";
import { bitNames } from "@rfcwire/schema";
import { hex, toHex } from "../../../test/support/bytes.js";
import {
  alice,
  bob,
  expectStrictDer,
  failure,
  issue,
  order,
  rejects,
  sample,
  trust,
  tsa,
} from "./support/samples.js";

const authority = { ...tsa, policy: "2.999.1" };
const [request, response] = [sample("order.tsq"), sample("order.tsr")];
const changedRequest = (change) =>
  TimeStampReq.encode({ ...TimeStampReq.decode(request), ...change });

describe("timestamps", () => {
  it("writes the request of RFC 3161 §2.4.1", async () => {
    const digest = createHash("sha256").update(order).digest("hex");
    expect(toHex(await createTimestampRequest(order, { nonce: 5n }))).to.equal(
      `303a020101302f300b06096086480165030402010420${digest}0201050101ff`,
    );
    const [a, b] = await Promise.all(
      [1, 2].map(async () => TimeStampReq.decode(await createTimestampRequest(order)).nonce),
    );
    expect(a).to.not.equal(b);
  });

  it("verifies OpenSSL's response, or its token alone", async () => {
    const { info, signer, token, time } = await verifyTimestamp(response, { ...trust, request });
    expect([info.serialNumber, info.policy, subjectOf(signer.certificate)]).to.deep.equal([
      42n,
      "2.999.1",
      "CN=Example TSA",
    ]);
    expect((await verifyTimestamp(token, { ...trust, content: order })).time).to.deep.equal(time);
  });

  it("ties the token to content, nonce, policy and trust", async () => {
    await rejects(verifyTimestamp(response, trust), "invalid-argument");
    await rejects(verifyTimestamp(response, { request }), "no-trust-anchors");
    await rejects(
      verifyTimestamp(response, { request, trustAnchors: bob.certificate }),
      "issuer-not-found",
    );
    await rejects(verifyTimestamp(response, { ...trust, content: "other" }), "digest-mismatch");
    await rejects(
      verifyTimestamp(response, { ...trust, request: await createTimestampRequest("other") }),
      "digest-mismatch",
    );
    for (const change of [{ nonce: 1n }, { reqPolicy: "2.999.2" }])
      await rejects(
        verifyTimestamp(response, { ...trust, request: changedRequest(change) }),
        "timestamp-mismatch",
      );
    await rejects(
      verifyTimestamp(sample("signed.p7m"), { ...trust, request }),
      "wrong-content-type",
    );
  });

  it("refuses a token from any but a proper authority", async () => {
    const { info } = await verifyTimestamp(response, { ...trust, request });
    const token = (signer, change) =>
      sign(TSTInfo.encode({ ...info, ...change }), {
        signingCertificate: true,
        ...signer,
        contentType: oid.idCtTSTInfo,
      });
    const check = async (...args) => verifyTimestamp(await token(...args), { ...trust, request });
    expect((await check(tsa)).time).to.deep.equal(info.genTime);
    await rejects(check(alice, { tsa: undefined }), "purpose");
    const extnValue = hex("300a 06082b06010505070308");
    const lax = await issue("P-256", {
      extensions: [{ extnID: oid.idCeExtKeyUsage, critical: false, extnValue }],
    });
    const laxToken = await token(lax, { tsa: undefined, genTime: new Date() });
    expect((await verifyTimestamp(laxToken, { ...trust, request })).info.serialNumber).to.equal(
      42n,
    );
    await rejects(
      verifyTimestamp(laxToken, { ...trust, request, mode: "strict" }),
      "timestamp-mismatch",
    );
    await rejects(
      createTimestampResponse(request, { ...lax, policy: "2.999.1" }),
      "timestamp-mismatch",
    );
    const twoPurposes = await issue("P-256", { extendedKeyUsage: ["timeStamping", "serverAuth"] });
    expect(
      (await failure(check(twoPurposes, { tsa: undefined, genTime: new Date() }))).code,
    ).to.be.oneOf(["purpose", "timestamp-mismatch"]);
    await rejects(check({ ...tsa, signingCertificate: false }), "invalid-attributes");
    await rejects(check(tsa, { genTime: new Date("2001-01-01") }), "timestamp-mismatch");
    await rejects(
      check(tsa, { tsa: { kind: "directoryName", value: parseName("CN=Other") } }),
      "timestamp-mismatch",
    );
    await rejects(
      createTimestampResponse(request, { ...alice, policy: "2.999.1" }),
      "timestamp-mismatch",
    );
  });

  it("answers with the time's fraction, and with the certificate only if asked", async () => {
    const time = new Date("2090-01-02T03:04:05.120Z");
    const granted = await createTimestampResponse(request, {
      ...authority,
      time,
      accuracy: { millis: 500 },
    });
    expectStrictDer(TimeStampResp, granted);
    expect(Buffer.from(granted).includes("20900102030405.12Z")).to.equal(true);
    expect(
      (await verifyTimestamp(granted, { ...trust, request, at: "genTime" })).time,
    ).to.deep.equal(time);
    const bare = await createTimestampResponse(changedRequest({ certReq: false }), authority);
    await rejects(verifyTimestamp(bare, { ...trust, request }), "signer-not-found");
    expect(
      (await verifyTimestamp(bare, { ...trust, request, certificates: tsa.certificate })).info
        .version,
    ).to.equal(1);
  });

  it("refuses a bad request in a response", async () => {
    const { messageImprint } = TimeStampReq.decode(request);
    for (const [bad, reason] of [
      [hex("0500"), "badDataFormat"],
      [
        changedRequest({ messageImprint: { ...messageImprint, hashedMessage: hex("00") } }),
        "badDataFormat",
      ],
      [await createTimestampRequest(order, { hash: "SHA-1", algorithms: [sha1] }), "badAlg"],
      [changedRequest({ reqPolicy: "2.999.2" }), "unacceptedPolicy"],
      [
        changedRequest({ extensions: [{ extnID: "2.999", extnValue: hex("0500") }] }),
        "unacceptedExtension",
      ],
    ]) {
      const refused = await createTimestampResponse(bad, authority);
      expect(bitNames(PKIFailureInfo, TimeStampResp.decode(refused).status.failInfo)).to.deep.equal(
        [reason],
      );
      expect(
        (await rejects(verifyTimestamp(refused, { ...trust, request }), "timestamp-refused"))
          .message,
      ).to.include(reason);
    }
  });

  it("timestamps a message's signature", async () => {
    const message = await addTimestamp(sample("signed.p7m"), (asked) =>
      createTimestampResponse(asked, authority),
    );
    expectStrictDer(ContentInfo, message);
    const [{ signerInfo }] = (await verify(message, trust)).signers;
    const token = getAttribute(signerInfo.unsignedAttrs, "timeStampToken");
    expect(
      (await verifyTimestamp(token, { ...trust, content: signerInfo.signature })).info.policy,
    ).to.equal("2.999.1");
    await rejects(
      addTimestamp(message, async () => response),
      "digest-mismatch",
    );
  });
});
