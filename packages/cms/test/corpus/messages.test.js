import { createCipheriv } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { expect } from "chai";
import {
  ContentInfo,
  contentTypes,
  decompress,
  getAttribute,
  readBundle,
  readDigested,
  TimeStampReq,
  TimeStampResp,
  TSTInfo,
  verifyTimestamp,
} from "@rfcwire/cms";
import { mlKem } from "@rfcwire/cms/ml-kem";
import { checkSignatures, decrypt, verify } from "@rfcwire/cms/node";
import { PFX, readPkcs12 } from "@rfcwire/cms/pkcs12";
import { publicKeyOf, readCertificates, subjectOf } from "@rfcwire/pkix";
import { mlDsa } from "@rfcwire/pkix/ml-dsa";
import { legacyAlgorithms } from "@rfcwire/pkix/node";
import { rc2 } from "@rfcwire/pkix/rc2";
import { decodePem } from "@rfcwire/schema";
import { hex, utf8 } from "../../../../test/support/bytes.js";
import { shared } from "../../../../test/support/shared.js";
import { inner, rejects } from "../support/samples.js";

const algorithms = [legacyAlgorithms, rc2, mlDsa, mlKem];
const raw = (path) => new Uint8Array(readFileSync(shared("corpus", path)));
const filesIn = (folder, pattern) =>
  readdirSync(shared("corpus", folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);

/** A file out of its text form, and without what stands before or after the value. */
function read(path) {
  let bytes = raw(path);
  const text = Buffer.from(bytes).toString("latin1");
  if (text.startsWith("-----")) bytes = decodePem(text)[0].bytes;
  else if (text.startsWith("MI")) bytes = new Uint8Array(Buffer.from(text, "base64"));
  else if (/^[\s\dA-F]+$/i.test(text.replaceAll("0x", ""))) bytes = hex(text.replaceAll("0x", ""));
  else if (text.startsWith("PKCX")) bytes = bytes.subarray(4);
  return bytes.subarray(0, bytes.length - ContentInfo.decodePrefix(bytes).rest.length);
}

describe("the examples of RFC 4134", () => {
  const file = (name) => raw(`cms/rfc4134/${name}`);
  const content = utf8("This is some sample content.");
  const trust = {
    trustAnchors: [file("CarlDSSSelf.cer"), file("CarlRSASelf.cer")],
    at: new Date("2005-01-01"),
    algorithms,
  };
  const bob = {
    certificate: file("BobRSASignByCarl.cer"),
    key: file("BobPrivRSAEncrypt.pri"),
    algorithms,
  };

  it("§3: data", () => {
    for (const name of ["3.1.bin", "3.2.bin"]) expect(inner(file(name))).to.deep.equal(content);
  });

  for (const [section, ...signers] of [
    ["4.1", "AliceDSS"],
    ["4.2", "AliceRSA"],
    ["4.3", "AliceDSS"],
    ["4.4", "AliceDSS"],
    ["4.5", "AliceRSA"],
    ["4.6", "AliceDSS", "DianeDSS"],
    ["4.7", "AliceDSS"],
    ["4.10", "AliceDSS"],
  ]) {
    it(`§${section}: signed by ${signers.join(" and ")}`, async () => {
      const result = await verify(file(`${section}.bin`), {
        ...trust,
        content: section === "4.3" ? content : undefined,
      });
      expect(result.content).to.deep.equal(content);
      expect(result.signers.map(({ certificate }) => subjectOf(certificate))).to.deep.equal(
        signers.map((name) => `CN=${name}`),
      );
    });
  }

  it("§4.4: has a countersignature", async () => {
    const [{ countersigners }] = (await verify(file("4.4.bin"), trust)).signers;
    expect(countersigners.map(({ certificate }) => subjectOf(certificate))).to.deep.equal([
      "CN=AliceRSA",
    ]);
  });

  it("§4.10: has ESS attributes", () => {
    const [{ signedAttrs }] = inner(file("4.10.bin")).signerInfos;
    expect(getAttribute(signedAttrs, "securityLabel")).to.include({
      securityClassification: 1,
      securityPolicyIdentifier: "1.2.3.4.5.6.7.8",
    });
    expect(getAttribute(signedAttrs, "mlExpansionHistory")[0].mlReceiptPolicy.kind).to.equal(
      "insteadOf",
    );
  });

  it("§4.11: certificates only", () => {
    const { certificates, crls } = readBundle(file("4.11.bin"));
    expect([certificates.map(subjectOf), crls.length]).to.deep.equal([
      ["CN=CarlDSS", "CN=AliceDSS"],
      1,
    ]);
  });

  it("§5 to §7: enveloped, digested and encrypted", async () => {
    for (const name of ["5.1.bin", "5.2.bin"])
      expect((await decrypt(file(name), bob)).content).to.deep.equal(content);
    expect((await readDigested(file("6.0.bin"), { algorithms })).content).to.deep.equal(content);
    const contentKey = hex("737c791f25ead0e04629254352f7dc6291e5cb26917ada32");
    for (const name of ["7.1.bin", "7.2.bin"])
      expect((await decrypt(file(name), { contentKey, algorithms })).content).to.deep.equal(
        content,
      );
  });
});

describe("the CMS corpus", () => {
  const notMessages =
    /LICENSE|\.(pri|priv|cer|crl|eml|data)$|ExContent|message\.txt|plaintext|ML-KEM-512\.pem|tsp_|rfc3161/;
  const messages = filesIn("cms", /\//).filter((path) => !notMessages.test(path));
  /** Real breaches: hand-edited messages, and a subjectAltName without a name (RFC 5280 §4.2.1.6). */
  const errorsOf = (path) =>
    /signed-digested/.test(path)
      ? ["cms-attributes-required"]
      : /PSSSign/.test(path)
        ? ["size"]
        : [];
  const outcomes = [
    [/signed-digested/, "invalid-attributes"],
    // OpenSSL finds the same: its content is not what was signed.
    [/indefinite-length/, "digest-mismatch"],
    [/mozilla|thunderbird|4\.3\.bin/, "content-missing"],
    [/anonymous|4\.11|catfiletest/, "no-signers"],
  ];
  const certificates = [
    ...filesIn("pkix/lamps-ml-dsa", /\.crt$/),
    "cms/rfc4134/CarlDSSSelf.cer",
  ].map(raw);

  for (const path of messages) {
    it(path, async () => {
      const bytes = read(path);
      const { value, findings } = ContentInfo.validate(bytes);
      expect(
        findings.filter(({ severity }) => severity === "error").map(({ code }) => code),
      ).to.deep.equal(errorsOf(path));
      const kind = contentTypes.kindOf(value.contentType);
      if (kind === "compressedData")
        expect((await decompress(bytes)).content).to.not.have.length(0);
      if (kind === "digestedData")
        expect((await readDigested(bytes, { algorithms })).content).to.not.have.length(0);
      if (kind !== "signedData") return;
      const content = /PSSSignDataSHA\d+\.sig/.test(path)
        ? raw("cms/bouncycastle/PSSSignData.data")
        : undefined;
      const checking = checkSignatures(bytes, { algorithms, certificates, content });
      const fault = outcomes.find(([pattern]) => pattern.test(path))?.[1];
      if (fault) await rejects(checking, fault);
      else expect((await checking).signers).to.have.length(inner(bytes).signerInfos.length);
    });
  }

  it("has more than fifty messages", () => expect(messages.length).to.be.above(50));

  it("verifies the timestamp in a Microsoft catalog", async () => {
    const [{ signature, unsignedAttrs }] = inner(read("cms/signify/oem89.cat")).signerInfos;
    const token = getAttribute(unsignedAttrs, "authenticodeTimeStampToken");
    const [{ certificate }] = (await checkSignatures(token, { algorithms })).signers;
    const { time } = await verifyTimestamp(token, {
      content: signature,
      trustAnchors: certificate,
      at: "genTime",
      algorithms,
    });
    expect(time.getUTCMilliseconds()).to.be.above(0);
  });

  it("decrypts the ML-KEM example of RFC 9936", async () => {
    const file = (name) => raw(`cms/lamps-ml-kem/${name}`);
    const { content } = await decrypt(file("ML-KEM-512.cms"), {
      certificate: file("ML-KEM-512.pem"),
      key: file("ML-KEM-512-seed.priv"),
      algorithms,
    });
    expect(content).to.deep.equal(file("plaintext.txt"));
  });

  it("reads every timestamp request and response", () => {
    const paths = filesIn("cms", /request(\.der)?$|\.tsr$|tsp_response/);
    expect(paths).to.have.length(13);
    for (const path of paths)
      expect(
        (/request/.test(path) ? TimeStampReq : TimeStampResp).validate(raw(path)).valid,
        path,
      ).to.equal(true);
  });

  for (const path of filesIn("cms/rfc3161-client", /\.tsr$/)) {
    it(`verifies ${path} up to its chain's root`, async () => {
      const chain = readCertificates(raw(path.replace(/[^/]+$/, "ts_chain.pem")));
      const { timeStampToken } = TimeStampResp.decode(raw(path));
      const { messageImprint } = TSTInfo.decode(
        contentTypes.decode(timeStampToken.contentType, timeStampToken.content).value
          .encapContentInfo.eContent,
      );
      const content = {
        hash: messageImprint.hashAlgorithm.algorithm,
        digest: messageImprint.hashedMessage,
      };
      const verifying = verifyTimestamp(raw(path), {
        content,
        trustAnchors: chain.at(-1),
        certificates: chain,
        at: "genTime",
      });
      // This one is from another authority of the same name.
      if (path.endsWith("other_response.tsr"))
        return void (await rejects(verifying, "issuer-not-found"));
      const { signer } = await verifying;
      expect(signer.path.at(-1)).to.deep.equal(chain.at(-1));
    });
  }
});

describe("PKCS #12 files", () => {
  const passwordOf = (path) =>
    /asn1crypto/.test(path)
      ? "password123"
      : /\.pfx/.test(path)
        ? "p"
        : /-enc/.test(path)
          ? "encrypted"
          : "";
  for (const path of [...filesIn("pkix", /\.p12$/), ...filesIn("kerberos", /\.pfx$/)]) {
    it(path, async () => {
      expect(PFX.validate(raw(path)).valid).to.equal(true);
      const { key, certificate } = await readPkcs12(raw(path), {
        password: passwordOf(path),
        algorithms,
      });
      expect((await publicKeyOf(key, { algorithms })).subjectPublicKey).to.deep.equal(
        certificate.tbsCertificate.subjectPublicKeyInfo.subjectPublicKey,
      );
    });
  }

  const text = readFileSync(shared("rfc", "rfc9879.txt"), "utf8")
    .split(/^A\.\d\. /m)
    .slice(1);
  for (const [index, section] of text.entries()) {
    it(`RFC 9879 A.${index + 1}`, async () => {
      const file = Buffer.from(
        section
          .match(/^ {3}[\w+/=]{4,}$/gm)
          .filter((line) => line.trim().length % 4 === 0)
          .join(""),
        "base64",
      );
      const opening = readPkcs12(
        PFX.decodePrefix(file).rest.length
          ? file.subarray(0, -PFX.decodePrefix(file).rest.length)
          : file,
        { password: "1234" },
      );
      if (section.trim().startsWith("Valid")) expect((await opening).identities).to.have.length(1);
      else
        await rejects(
          opening,
          /Missing Key/i.test(section.slice(0, 200)) ? "invalid-parameters" : "mac-mismatch",
        );
    });
  }

  it("has the six vectors of RFC 9879", () => expect(text).to.have.length(6));
});

it("unwraps the key of RFC 3211 §3", async () => {
  const des = hex("8c627c897323a2f8");
  const cipher = createCipheriv("des-ede3-cbc", Buffer.concat([des, des, des]), new Uint8Array(8));
  const ciphertext = Buffer.concat([cipher.update("content"), cipher.final()]).toString("hex");
  const message = hex(`3080 06092a864886f70d010703 a080 3080 020103 3180
    a353 020100 a01a 06092a864886f70d01050c 300d 04081234567878563412 020105
    3020 060b2a864886f70d0109100309 3011 06052b0e030207 0408efe598ef21b33d6d 0410b81b2565ee373ca6dedca26a178b0c10 0000
    3080 06092a864886f70d010701 3011 06052b0e030207 04080000000000000000 8008${ciphertext} 0000 0000 0000 0000`);
  expect((await decrypt(message, { password: "password", algorithms })).content).to.deep.equal(
    utf8("content"),
  );
});
