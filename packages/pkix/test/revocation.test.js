import * as pkix from "@rfcwire/pkix";
import { expect } from "chai";
import { hex } from "../../../test/support/bytes.js";
import * as pki from "./support/pki.js";

const { createCrl, createExtension, createOcspRequest, createOcspResponse, readOcspStatus } = pkix;
const { authority, daysFromNow, forge, forgeCrl, issue, rejects, scope, verdict } = pki;

const UNKNOWN = "revocation-unknown at 0";
const REVOKED = "revoked at 0";
const critical = { extnID: "1.3.6.1.4.1.32473.9", critical: true, extnValue: hex("0500") };
const stale = { thisUpdate: daysFromNow(-9), nextUpdate: daysFromNow(-2) };

describe("revocation", () => {
  let root, ca, leaf, rootCrl;
  before(async () => {
    root = await authority("CN=Root");
    ca = await authority("CN=CA", root);
    leaf = await issue("CN=Leaf", ca);
    rootCrl = await createCrl({ issuer: root });
  });
  const crl = (options) => createCrl({ issuer: ca, ...options });
  const listed = (reason) => ({ revoked: [{ certificate: leaf.certificate, reason }] });
  const byCrls = async (...crls) =>
    verdict(leaf, root, ca, { crls: [rootCrl, ...(await Promise.all(crls))] });

  describe("by CRL", () => {
    it("needs a status for every certificate below the anchor", async () => {
      const crls = [await crl()];
      expect(await byCrls(crls[0])).to.equal("valid");
      expect(await byCrls()).to.equal(UNKNOWN);
      expect(await verdict(leaf, root, ca, { crls })).to.equal("revocation-unknown at 1");
      expect(await verdict(leaf, root, ca, { crls: [] })).to.equal("revocation-unknown at 1");
      const options = { trustAnchors: root.certificate, intermediates: ca.certificate, crls };
      const result = await pkix.validatePath(leaf.certificate, { ...options, revocation: "leaf" });
      expect(result.revocation).to.deep.equal(["good", "unchecked"]);
    });

    it("with if-available passes only what nothing speaks of", async () => {
      const check = (...crls) => verdict(leaf, root, ca, { crls, revocation: "if-available" });
      expect(await check()).to.equal("valid");
      expect(await check(await crl(listed()))).to.equal(REVOKED);
      expect(await check(await crl(stale))).to.equal(UNKNOWN);
      expect(await check(await crl({ ...stale, ...listed() }))).to.equal(REVOKED);
    });

    it("refuses a CRL that is stale, early, endless or from another key", async () => {
      expect(await byCrls(crl(stale))).to.equal(UNKNOWN);
      expect(await byCrls(crl({ thisUpdate: daysFromNow(1) }))).to.equal(UNKNOWN);
      const endless = forgeCrl(await crl(stale), ca, () => ({ nextUpdate: undefined }));
      expect(await byCrls(endless)).to.equal(UNKNOWN);
      const issuer = await authority("CN=CA");
      expect(await byCrls(crl({ issuer }))).to.equal(UNKNOWN);
      expect(await byCrls(crl({ issuer, ...listed() }), crl())).to.equal("valid");
    });

    it("refuses an unknown critical extension in the CRL or in any entry", async () => {
      expect(await byCrls(crl({ extensions: [critical] }))).to.equal(UNKNOWN);
      const revoked = [{ serialNumber: 1, extensions: [critical] }];
      expect(await byCrls(crl({ revoked }))).to.equal(UNKNOWN);
      const older = crl({ thisUpdate: daysFromNow(-1) });
      expect(await byCrls(older, crl({ revoked }))).to.equal(UNKNOWN);
    });

    it("lets no other CRL hide a revocation, but a newer one lift a hold", async () => {
      const older = { thisUpdate: daysFromNow(-1) };
      expect(await byCrls(crl(older), crl(listed()))).to.equal(REVOKED);
      expect(await byCrls(crl(), crl({ ...older, ...listed() }))).to.equal(REVOKED);
      expect(await byCrls(crl({ ...older, ...listed("certificateHold") }), crl())).to.equal(
        "valid",
      );
      expect(await byCrls(crl(older), crl(listed("certificateHold")))).to.equal(REVOKED);
    });

    it("applies delta CRLs", async () => {
      const base = (options) => crl({ number: 1, ...options });
      const delta = (options) => crl({ number: 2, baseNumber: 1, ...options });
      const [held, lifted] = [listed("certificateHold"), listed("removeFromCRL")];
      expect(await byCrls(base(), delta(listed()))).to.equal(REVOKED);
      expect(await byCrls(base(), delta(held))).to.equal(REVOKED);
      expect(await byCrls(base(held), delta(lifted))).to.equal("valid");
      expect(await byCrls(base(listed()), delta(lifted))).to.equal(REVOKED);
      const forged = delta({ ...lifted, issuer: await authority("CN=CA") });
      expect(await byCrls(base(held), forged)).to.equal(REVOKED);
      expect(await byCrls(delta())).to.equal(UNKNOWN);
    });

    it("takes an indirect CRL only from the issuer that the certificate names", async () => {
      const issuer = await issue("CN=Lists", root, { keyUsage: ["cRLSign"] });
      const point = createExtension("cRLDistributionPoints", [
        { cRLIssuer: [pki.directoryName("CN=Lists")] },
      ]);
      const end = await issue("CN=End", ca, { extensions: [point] });
      const check = async (subject, revoked, signer = issuer) => {
        const list = await crl({ issuer, revoked, extensions: [scope({ indirectCRL: true })] });
        return verdict(subject, root, [ca, signer], { crls: [rootCrl, list] });
      };
      const { serialNumber } = end.certificate.tbsCertificate;
      expect(await check(end, [{ serialNumber }])).to.equal("valid");
      expect(await check(end, [{ certificate: end.certificate }])).to.equal(REVOKED);
      expect(await check(leaf, [])).to.equal(UNKNOWN);
      // RFC 10007: without a key usage, a certificate is not one for signing CRLs.
      const unmarked = await forge(issuer, root, pki.withExtension("2.5.29.15"));
      expect(await check(end, [], unmarked)).to.equal(UNKNOWN);
    });

    it("lets a CRL signer neither vouch for itself nor come from another anchor", async () => {
      const signer = await issue("CN=CA", ca, { keyUsage: ["cRLSign"] });
      const crls = [rootCrl, await crl({ issuer: signer })];
      expect(await verdict(leaf, root, [ca, signer], { crls })).to.equal(UNKNOWN);
      const other = await authority("CN=Other");
      const foreign = await issue("CN=CA", other, { keyUsage: ["cRLSign"], key: signer.key });
      crls.push(await createCrl({ issuer: other }));
      expect(await verdict(leaf, [root, other], [ca, foreign], { crls })).to.equal(UNKNOWN);
    });

    it("needs no status under noRevAvail (RFC 9608)", async () => {
      const extension = createExtension("noRevAvail", null);
      const brief = await issue("CN=Brief", ca, { extensions: [extension] });
      expect(await verdict(brief, root, ca, { crls: [rootCrl] })).to.equal("valid");
      const withUrl = await issue("CN=Brief", ca, { ocspUrls: ["http://ocsp.example/"] });
      const both = await forge(withUrl, ca, pki.withExtension(extension));
      expect(await verdict(both, root, ca)).to.equal("malformed-certificate at 0");
    });
  });

  describe("by OCSP", () => {
    const about = () => ({ certificate: leaf.certificate, issuer: ca.certificate });
    const respond = (options) =>
      createOcspResponse({ ...about(), signer: ca, status: "good", ...options });
    const byOcsp = async (response, ...crls) =>
      verdict(leaf, root, ca, { crls: [rootCrl, ...crls], ocspResponses: await response });
    const delegate = (issuer, options) =>
      issue("CN=Responder", issuer, { extendedKeyUsage: ["OCSPSigning"], ...options });

    /** The same response, carrying another certificate. */
    function carrying(response, { certificate }) {
      const basic = pkix.BasicOCSPResponse.decode(response.responseBytes.response);
      const bytes = pkix.BasicOCSPResponse.encode({ ...basic, certs: [certificate] });
      return { ...response, responseBytes: { ...response.responseBytes, response: bytes } };
    }

    it("takes good, revoked and unknown", async () => {
      const status = { revokedAt: daysFromNow(-1), reason: "superseded" };
      expect(await byOcsp(respond())).to.equal("valid");
      expect(await byOcsp(respond({ status: "unknown" }))).to.equal(UNKNOWN);
      expect(await byOcsp(respond({ status }), await crl())).to.equal(REVOKED);
      expect(await byOcsp(respond(), await crl(listed()))).to.equal(REVOKED);
      const answer = await readOcspStatus(await respond({ status }), about());
      expect(answer).to.deep.include({ status: "revoked", ...status });
    });

    it("refuses what is stale, about another, an error, or not understood", async () => {
      const { certificate } = await issue("CN=Other", ca);
      const namesake = await authority("CN=CA");
      for (const response of [
        await respond(stale),
        await respond({ thisUpdate: daysFromNow(1) }),
        await respond({ certificate }),
        await respond({ issuer: namesake.certificate, signer: namesake }),
        await respond({ extensions: [critical] }),
        hex("30030a0103"),
      ]) {
        expect(await byOcsp(response)).to.equal(UNKNOWN);
        await rejects(readOcspStatus(response, about()), "revocation-unknown");
      }
    });

    it("refuses a response whose status was changed", async () => {
      const der = Buffer.from(pkix.OCSPResponse.encode(await respond({ status: "unknown" })));
      der[der.indexOf(hex("8200180f"))] = 0x80;
      await rejects(readOcspStatus(der, about()), "revocation-unknown", /not signed/);
    });

    it("takes a responder only if the issuer has certified it for that", async () => {
      const signer = await delegate(ca);
      const { key } = signer;
      const response = await respond({ signer });
      expect(await byOcsp(response)).to.equal("valid");
      for (const other of [
        await issue("CN=Responder", ca, { key }),
        await delegate(ca, { key, extendedKeyUsage: ["anyExtendedKeyUsage"] }),
        await delegate(root, { key }),
        await delegate(await authority("CN=CA"), { key }),
        await delegate(ca, { key, notAfter: daysFromNow(-1) }),
      ]) {
        expect(await byOcsp(carrying(response, other))).to.equal(UNKNOWN);
      }
      await rejects(respond({ signer: leaf }), "purpose");
      const extensions = [scope({ onlySomeReasons: ["keyCompromise"] })];
      const revoked = [{ certificate: signer.certificate, reason: "keyCompromise" }];
      expect(await byOcsp(response, await crl({ revoked, extensions }))).to.equal(UNKNOWN);
    });

    it("lets no responder give its own status", async () => {
      const signer = await delegate(ca);
      const ocspResponses = await respond({ certificate: signer.certificate, signer });
      expect(await verdict(signer, root, ca, { crls: [rootCrl], ocspResponses })).to.equal(UNKNOWN);
    });

    it("counts the size of a response as work", async () => {
      const check = async (response) =>
        verdict(leaf, ca, [], { ocspResponses: await response, maxWork: 9000 });
      expect(await check(respond())).to.equal("valid");
      const large = respond({ extensions: [pki.ballast] });
      expect(await check(large)).to.equal("limit-exceeded at 0");
    });

    it("answers a request, with its nonce", async () => {
      const request = await createOcspRequest({ ...about(), idHash: "SHA-256" });
      const asked = [];
      const status = async (serialNumber) => (asked.push(serialNumber), "good");
      const response = await respond({ certificate: undefined, request, status });
      expect(asked).to.deep.equal([leaf.certificate.tbsCertificate.serialNumber]);
      expect((await readOcspStatus(response, { ...about(), request })).status).to.equal("good");
      const other = { ...about(), request: await createOcspRequest(about()) };
      await rejects(readOcspStatus(response, other), "revocation-unknown", /nonce/);
      await rejects(readOcspStatus(await respond(), other), "revocation-unknown", /nonce/);
    });

    it("answers unknown for another CA's certificate", async () => {
      const foreign = { certificate: ca.certificate, issuer: root.certificate };
      const request = await createOcspRequest(foreign);
      const { responseBytes } = await respond({ certificate: undefined, request });
      const { tbsResponseData } = pkix.BasicOCSPResponse.decode(responseBytes.response);
      expect(tbsResponseData.responses[0].certStatus.kind).to.equal("unknown");
    });
  });
});
