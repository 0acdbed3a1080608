import * as pkix from "@rfcwire/pkix";
import { dsa, nodeAlgorithms } from "@rfcwire/pkix/node";
import { sm2, sm2WithId } from "@rfcwire/pkix/sm2";
import { expect } from "chai";
import { authority, daysFromNow, issue, verdict } from "../support/pki.js";
import { workbench } from "../support/tools.js";

const { toPem } = pkix;
const curve = (name) => `-algorithm EC -pkeyopt ec_paramgen_curve:${name}`;
const PSS = "-sigopt rsa_padding_mode:pss";

/** `genpkey` makes the keys, `ours` and `theirs` choose the signature, `gnutls` is its key type. */
const ALGORITHMS = {
  RSA: { genpkey: "-algorithm RSA", gnutls: "rsa" },
  "RSA with SHA-512": { genpkey: "-algorithm RSA", ours: { hash: "SHA-512" }, theirs: "-sha512" },
  "RSA with SHA3-256": {
    genpkey: "-algorithm RSA",
    ours: { hash: "SHA3-256", algorithms: nodeAlgorithms },
    theirs: "-sha3-256",
  },
  PSS: { genpkey: "-algorithm RSA", ours: { pss: true }, theirs: PSS },
  "a PSS key": { genpkey: "-algorithm RSA-PSS", gnutls: "rsa-pss" },
  "a PSS key bound to two hashes": {
    genpkey: `-algorithm RSA-PSS -pkeyopt rsa_pss_keygen_md:sha384
      -pkeyopt rsa_pss_keygen_mgf1_md:sha256 -pkeyopt rsa_pss_keygen_saltlen:40`,
    ours: { algorithms: nodeAlgorithms },
    onlyOpenssl: true,
  },
  "P-256": { genpkey: curve("P-256"), gnutls: "ecdsa --curve secp256r1" },
  "P-384": { genpkey: curve("P-384"), gnutls: "ecdsa --curve secp384r1" },
  "P-521": { genpkey: curve("P-521"), gnutls: "ecdsa --curve secp521r1" },
  brainpoolP256r1: {
    genpkey: curve("brainpoolP256r1"),
    ours: { algorithms: nodeAlgorithms },
    onlyOpenssl: true,
  },
  Ed25519: { genpkey: "-algorithm ED25519", gnutls: "ed25519" },
  Ed448: { genpkey: "-algorithm ED448", gnutls: "ed448" },
  // GnuTLS refuses DSA as insecure.
  DSA: { genpkey: "-paramfile dsa.pem", ours: { algorithms: [dsa] }, onlyOpenssl: true },
  // OpenSSL takes an identifier for one signature at most, and otherwise uses the empty one.
  SM2: { genpkey: "-algorithm SM2", ours: { algorithms: sm2WithId("") }, onlyOpenssl: true },
};

describe("building and verifying with OpenSSL and GnuTLS", () => {
  const { run, attempt, read, write } = workbench();
  before(() => run("openssl dsaparam -out dsa.pem 2048"));

  for (const [name, settings] of Object.entries(ALGORITHMS)) {
    const { genpkey, ours = {}, theirs = "", gnutls, onlyOpenssl } = settings;
    const { algorithms } = ours;

    describe(name, () => {
      before(() => {
        for (const key of ["root", "leaf"]) run(`openssl genpkey ${genpkey} -out ${key}.key`);
      });

      it("they accept our certificates, request, CRLs and OCSP", async () => {
        const root = await authority("CN=Root,O=Büro", undefined, {
          key: read("root.key"),
          ...ours,
        });
        const nameConstraints = { permitted: ["example.com", "192.0.2.0/24"] };
        const ca = await authority("CN=CA", root, {
          ca: { pathLength: 0 },
          nameConstraints,
          ...ours,
        });
        const request = await pkix.createCertificationRequest({
          subject: "CN=example.com",
          subjectAltNames: ["example.com", "192.0.2.1"],
          challengePassword: "open sesame",
          key: read("leaf.key"),
          ...ours,
        });
        const leaf = await pkix.createCertificate({ request, issuer: ca, algorithms });
        const revoked = [{ certificate: ca.certificate, reason: "cACompromise" }];
        const empty = toPem(await pkix.createCrl({ issuer: ca, algorithms }));
        write("good.crl", toPem(await pkix.createCrl({ issuer: root, ...ours })) + empty);
        write("bad.crl", toPem(await pkix.createCrl({ issuer: root, revoked, ...ours })) + empty);
        write("root.pem", toPem(root.certificate));
        write("ca.pem", toPem(ca.certificate));
        write("leaf.pem", toPem(leaf));
        write("leaf.csr", toPem(request));

        const verify = `openssl verify -x509_strict -check_ss_sig -CAfile root.pem -untrusted ca.pem
          -purpose sslserver -verify_hostname example.com -crl_check_all`;
        expect(run(`${verify} -CRLfile good.crl leaf.pem`)).to.contain("leaf.pem: OK");
        expect(attempt(`${verify} -CRLfile bad.crl leaf.pem`).output).to.contain("revoked");
        expect(run("openssl req -in leaf.csr -verify -noout")).to.contain("verify OK");

        run("openssl ocsp -issuer root.pem -cert ca.pem -reqout request.der");
        const response = await pkix.createOcspResponse({
          request: read("request.der"),
          issuer: root.certificate,
          signer: root,
          status: { revokedAt: daysFromNow(-1), reason: "superseded" },
          ...ours,
        });
        write("response.der", pkix.OCSPResponse.encode(response));
        const ocsp = "openssl ocsp -respin response.der -CAfile root.pem";
        expect(run(`${ocsp} -reqin request.der`).trim()).to.equal("Response verify OK");
        expect(run(`${ocsp} -no_nonce -issuer root.pem -cert ca.pem`)).to.match(
          /revoked[^]*superseded/,
        );
        if (onlyOpenssl) return;

        write("chain.pem", toPem(leaf) + toPem(ca.certificate));
        const certtool = `certtool --verify --load-ca-certificate root.pem --infile chain.pem
          --verify-hostname example.com`;
        expect(run(`${certtool} --load-crl good.crl`)).to.contain("output: Verified.");
        expect(attempt(`${certtool} --load-crl bad.crl`).output).to.contain("revoked");
        expect(run("certtool --crq-info --infile leaf.csr")).to.contain("Self signature: verified");
        const ocsptool = "ocsptool --verify-response --load-signer root.pem --infile response.der";
        expect(run(ocsptool)).to.contain("Success");
      });

      it("we accept OpenSSL's", async () => {
        run(`openssl req -x509 -key root.key -subj /CN=Root -out root.pem ${theirs}`);
        run(`openssl req -new -key leaf.key -subj /CN=Leaf -out leaf.csr ${theirs}`);
        run(`openssl x509 -req -in leaf.csr -CA root.pem -CAkey root.key -set_serial 7
          -out leaf.pem ${theirs}`);
        write("ca.cnf", "[ca]\ndefault_ca=own\n[own]\ndatabase=index\ndefault_md=default\n");
        const [certificate, issuer] = [read("leaf.pem"), read("root.pem")];
        const request = await pkix.createOcspRequest({ certificate, issuer });
        write("request.der", pkix.OCSPRequest.encode(request));
        const options = { algorithms: name === "SM2" ? sm2 : algorithms };
        const [csr] = pkix.readCertificationRequests(read("leaf.csr"));
        expect(await pkix.isSignedBy(csr, csr, options)).to.equal(true);

        for (const [row, expected, status] of [
          ["V\t491231235959Z\t", "valid", "good"],
          ["R\t491231235959Z\t200101000000Z,keyCompromise", "revoked at 0", "revoked"],
        ]) {
          write("index", `${row}\t07\tunknown\t/CN=Leaf\n`);
          run(`openssl ca -gencrl -config ca.cnf -cert root.pem -keyfile root.key -crldays 1
            -out root.crl ${theirs.replace(/^-sha/, "-md sha")}`);
          run(`openssl ocsp -index index -CA root.pem -rsigner root.pem -rkey root.key -ndays 1
            -reqin request.der -respout response.der ${theirs === PSS ? PSS.replace("-", "-r") : ""}`);
          for (const source of [
            { crls: read("root.crl") },
            { ocspResponses: read("response.der") },
          ]) {
            const result = await verdict({ certificate }, [issuer], [], { ...options, ...source });
            expect(result, Object.keys(source)[0]).to.equal(expected);
          }
          const about = { certificate, issuer, request, ...options };
          expect((await pkix.readOcspStatus(read("response.der"), about)).status).to.equal(status);
        }
      });

      if (!gnutls) return;
      it("we accept GnuTLS's, and sign with its keys", async () => {
        write("root.cfg", "cn=Root\nca\ncert_signing_key\ncrl_signing_key\ncrl_next_update=1\n");
        write("leaf.cfg", "cn=Leaf\ndns_name=example.com\ntls_www_server\nsigning_key\n");
        run(`certtool --generate-privkey --key-type ${gnutls} --outfile own.key`);
        run("certtool -s --load-privkey own.key --template root.cfg --outfile root.pem");
        const ca = "--load-ca-privkey own.key --load-ca-certificate root.pem";
        run("certtool -q --load-privkey own.key --template leaf.cfg --outfile leaf.csr");
        run(`certtool -c --load-request leaf.csr ${ca} --template leaf.cfg --outfile leaf.pem`);
        run(`certtool --generate-crl ${ca} --template root.cfg --outfile root.crl`);
        const root = { certificate: read("root.pem"), key: read("own.key") };
        const options = { crls: read("root.crl"), host: "example.com", purpose: "serverAuth" };
        expect(await verdict({ certificate: read("leaf.pem") }, root, [], options)).to.equal(
          "valid",
        );
        const issued = await pkix.createCertificate({ request: read("leaf.csr"), issuer: root });
        write("leaf.pem", toPem(issued));
        run("certtool --verify --load-ca-certificate root.pem --infile leaf.pem");
      });
    });
  }

  it("SM2 under the standard identifier, both ways", async () => {
    const id = "distid:1234567812345678";
    run("openssl genpkey -algorithm SM2 -out root.key");
    run(`openssl req -x509 -key root.key -subj /CN=Root -sigopt ${id} -out root.pem`);
    const [certificate] = pkix.readCertificates(read("root.pem"));
    const only = { algorithms: sm2WithId("1234567812345678") };
    expect(await pkix.isSignedBy(certificate, certificate, only)).to.equal(true);
    const leaf = await issue("CN=x", { certificate, key: read("root.key") }, { algorithms: sm2 });
    write("leaf.pem", toPem(leaf.certificate));
    run(`openssl verify -vfyopt ${id} -CAfile root.pem leaf.pem`);
  });

  it("OpenSSL accepts a delta CRL, a delegated responder and a signed OCSP request", async () => {
    const root = await authority("CN=Root");
    const leaf = await issue("CN=Leaf", root);
    const signer = await issue("CN=Responder", root, { extendedKeyUsage: ["OCSPSigning"] });
    const about = { certificate: leaf.certificate, issuer: root.certificate, signer };
    write("root.pem", toPem(root.certificate));
    write("leaf.pem", toPem(leaf.certificate));
    write("request.der", pkix.OCSPRequest.encode(await pkix.createOcspRequest(about)));
    expect(run("openssl ocsp -reqin request.der -req_text")).to.match(/CN = Responder[^]*ecdsa/);
    const response = await pkix.createOcspResponse({ ...about, status: "good" });
    write("response.der", pkix.OCSPResponse.encode(response));
    const ocsp =
      "openssl ocsp -respin response.der -CAfile root.pem -issuer root.pem -cert leaf.pem";
    expect(run(`${ocsp} -no_nonce`))
      .to.contain("leaf.pem: good")
      .and.contain("verify OK");

    const value = [{ kind: "uniformResourceIdentifier", value: "http://crl.example/delta" }];
    const freshest = pkix.createExtension("freshestCRL", [
      { distributionPoint: { kind: "fullName", value } },
    ]);
    const base = await pkix.createCrl({ issuer: root, number: 1, extensions: [freshest] });
    const revoked = [{ certificate: leaf.certificate }];
    const delta = await pkix.createCrl({ issuer: root, number: 2, baseNumber: 1, revoked });
    write("both.crl", toPem(base) + toPem(delta));
    const verify = "openssl verify -crl_check -extended_crl -CAfile root.pem -CRLfile both.crl";
    expect(attempt(`${verify} -use_deltas leaf.pem`).output).to.contain("revoked");
  });
});
