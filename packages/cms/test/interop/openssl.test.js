import { expect } from "chai";
import {
  addSigner,
  addTimestamp,
  countersign,
  createBundle,
  createTimestampRequest,
  createTimestampResponse,
  readBundle,
  readDigested,
  verifyTimestamp,
} from "@rfcwire/cms";
import * as web from "@rfcwire/cms";
import { decrypt, encrypt, encryptStream, sign, signStream, verify } from "@rfcwire/cms/node";
import { createPkcs12, readPkcs12 } from "@rfcwire/cms/pkcs12";
import { subjectOf } from "@rfcwire/pkix";
import { legacyAlgorithms, nodeAlgorithms } from "@rfcwire/pkix/node";
import { rc2 } from "@rfcwire/pkix/rc2";
import { hex } from "../../../../test/support/bytes.js";
import { workbench } from "../support/programs.js";
import { alice, bob, ca, chunked, collect, order, trust, tsa } from "../support/samples.js";

const algorithms = [legacyAlgorithms, rc2];
const KEK = "000102030405060708090a0b0c0d0e0f";

describe("OpenSSL", () => {
  const { run, read, write } = workbench();
  const who = (name) => ({ certificate: read(`${name}.pem`), key: read(`${name}.key`) });
  const cms = (line, input) => run(`openssl cms -binary -in in -out out ${line}`, input);

  before(() => {
    run("openssl dsaparam -out dsa.params 2048");
    const curve = (name) => `ec -pkeyopt ec_paramgen_curve:${name}`;
    for (const [name, key] of Object.entries({
      p384: curve("P-384"),
      p521: curve("P-521"),
      k1: curve("secp256k1"),
      brainpool: curve("brainpoolP256r1"),
      pss: "rsa-pss",
      dsa: "dsa:dsa.params",
    })) {
      run(
        `openssl req -x509 -CA ca.pem -CAkey ca.key -nodes -newkey ${key} -keyout ${name}.key -subj /CN=${name} -addext basicConstraints=CA:FALSE -out ${name}.pem`,
      );
    }
  });

  describe("verifies what we sign", () => {
    const verified = (message, more = "") =>
      cms(`-verify -inform DER -CAfile ca.pem ${more}`, message);
    for (const [name, options = {}, flags] of [
      ["bob"],
      ["alice"],
      ["p384"],
      ["p521"],
      ["k1"],
      ["brainpool"],
      ["pss"],
      ["dsa", { algorithms }],
      ["bob", { pss: true, hash: "SHA-384" }],
      ["bob", { hash: "SHA-224" }],
      ["bob", { hash: "SHA3-256" }],
      ["alice", { identifier: "subjectKeyIdentifier", signingTime: false }],
      ["alice", { detached: true }, "-content order.txt"],
      ["alice", { includeCertificate: false }, "-certfile alice.pem"],
      ["alice", { contentType: "2.999" }],
      ["bob", { signingCertificate: true }, "-cades"],
    ]) {
      it(`${name} ${Object.keys(options)}`, async () =>
        expect(verified(await sign(order, { ...who(name), ...options }), flags)).to.deep.equal(
          order,
        ));
    }

    it("several signers, added signers, countersignatures, timestamps and streams", async () => {
      const stamp = (request) => createTimestampResponse(request, { ...tsa, policy: "2.999" });
      for (const message of [
        await web.sign(order, { signers: [alice, bob, who("p384")] }),
        await addSigner(read("signed-ber.p7m"), bob),
        await countersign(read("signed.p7m"), bob),
        await addTimestamp(read("signed.p7m"), stamp),
        await collect(signStream(chunked(order, 4), alice)),
      ])
        expect(verified(message)).to.deep.equal(order);
    });

    it("a bundle", () => {
      const text = run(
        "openssl pkcs7 -inform DER -in in -print_certs",
        createBundle({ certificates: [ca.certificate, bob.certificate] }),
      );
      expect(text).to.include("subject=CN = Bob").and.include("subject=CN = Example CA");
    });
  });

  describe("signs what we verify", () => {
    for (const [name, flags = ""] of [
      ["bob"],
      ["alice"],
      ["p384", "-md sha384"],
      ["p521", "-md sha512"],
      ["k1"],
      ["brainpool"],
      ["pss", "-keyopt rsa_padding_mode:pss"],
      ["dsa"],
      ["bob", "-keyopt rsa_padding_mode:pss"],
      ["bob", "-md sha1"],
      ["bob", "-md sha3-256"],
      ["bob", "-noattr"],
      ["alice", "-noattr"],
      ["alice", "-keyid"],
      ["alice", "-stream"],
      ["alice", "-cades"],
      ["alice", "-econtent_type 2.999"],
      ["alice", "-signer bob.pem -inkey bob.key"],
      ["alice", "-receipt_request_all -receipt_request_to a@example.test"],
    ]) {
      it(`${name} ${flags}`, async () => {
        const message = cms(
          `-sign -nodetach -outform DER -signer ${name}.pem -inkey ${name}.key ${flags}`,
          order,
        );
        expect((await verify(message, { ...trust, algorithms })).content).to.deep.equal(order);
        expect(web.ContentInfo.validate(message).valid).to.equal(true);
      });
    }

    it("a signer added to our message, a bundle and digested data", async () => {
      const resigned = cms(
        "-resign -inform DER -outform DER -signer bob.pem -inkey bob.key",
        await sign(order, alice),
      );
      expect((await verify(resigned, trust)).signers).to.have.length(2);
      expect(
        readBundle(run("openssl crl2pkcs7 -nocrl -certfile bob.pem -out out")).certificates.map(
          subjectOf,
        ),
      ).to.deep.equal(["CN=Bob"]);
      expect(
        (await readDigested(cms("-digest_create -md sha256 -outform DER", order))).content,
      ).to.deep.equal(order);
    });
  });

  describe("decrypts what we encrypt", () => {
    for (const cipher of ["AES-256-GCM", "AES-128-GCM", "AES-192-CBC"]) {
      it(`${cipher}, for every kind of recipient at once`, async () => {
        const names = ["alice", "bob", "p384", "p521", "k1", "brainpool"];
        const recipients = [
          ...names.map((name) => read(`${name}.pem`)),
          { kek: hex(KEK), keyId: hex("01") },
          { password: "phrase", iterations: 1000 },
        ];
        const message = await encrypt(order, { recipients, cipher });
        for (const flags of [
          ...names.map((name) => `-recip ${name}.pem -inkey ${name}.key`),
          `-secretkey ${KEK} -secretkeyid 01`,
          "-pwri_password phrase",
        ]) {
          expect(cms(`-decrypt -inform DER ${flags}`, message), flags).to.deep.equal(order);
        }
      });
    }

    for (const [name, options] of [
      ["bob", { rsaPadding: "pkcs1" }],
      ["bob", { hash: "SHA-1" }],
      ["bob", { hash: "SHA-512", identifier: "subjectKeyIdentifier" }],
      ["alice", { identifier: "subjectKeyIdentifier" }],
    ]) {
      it(`${name} ${Object.values(options)}, as a stream`, async () => {
        const message = await collect(
          encryptStream(chunked(order, 5), {
            recipients: { certificate: read(`${name}.pem`), ...options },
          }),
        );
        expect(cms(`-decrypt -inform DER -inkey ${name}.key`, message)).to.deep.equal(order);
      });
    }

    it("with WebCrypto alone", async () => {
      const message = await web.encrypt(order, {
        recipients: [alice.certificate, bob.certificate],
      });
      for (const name of ["alice", "bob"])
        expect(
          cms(`-decrypt -inform DER -recip ${name}.pem -inkey ${name}.key`, message),
        ).to.deep.equal(order);
    });
  });

  describe("encrypts what we decrypt", () => {
    const oaep = "-aes128 -keyopt rsa_padding_mode:oaep";
    const legacy = "-provider legacy -provider default";
    for (const [name, flags = ""] of [
      ["bob"],
      ["alice"],
      ["bob", "-aes256 -keyid"],
      ["bob", "-aes-128-gcm -stream"],
      ["alice", "-aes-256-gcm"],
      ["alice", "-aes192 -keyid -stream"],
      ["bob", oaep],
      ["bob", `${oaep} -keyopt rsa_oaep_md:sha256 -keyopt rsa_oaep_label:c0ffee`],
      ["bob", `${oaep} -keyopt rsa_oaep_md:sha256 -keyopt rsa_mgf1_md:sha1`],
      ["bob", `${oaep} -keyopt rsa_oaep_md:sha224`],
      ["p384", "-aes256 -keyopt ecdh_kdf_md:sha384"],
      ["p521", "-aes256 -keyopt ecdh_cofactor_mode:1"],
      ["k1", "-aes128"],
      ["brainpool", "-aes128"],
      ["bob", `-rc2-40-cbc ${legacy}`],
      ["bob", `-rc2-64-cbc ${legacy}`],
      ["bob", `-rc2-cbc ${legacy}`],
      ["bob", `-des-cbc ${legacy}`],
    ]) {
      it(`${name} ${flags}`, async () => {
        const message = cms(`-encrypt -outform DER -recip ${name}.pem ${flags}`, order);
        expect((await decrypt(message, { ...who(name), algorithms })).content).to.deep.equal(order);
        expect(web.ContentInfo.validate(message, { mode: "strict" }).findings).to.deep.equal([]);
      });
    }

    for (const [flags, credentials, open = decrypt] of [
      [
        `-encrypt -aes128 -secretkey ${KEK} -secretkeyid 01`,
        { kek: hex(KEK), keyId: hex("01") },
        web.decrypt,
      ],
      ["-encrypt -aes256 -pwri_password phrase", { password: "phrase" }, web.decrypt],
      ["-encrypt -aes256 -recip alice.pem", alice, web.decrypt],
      ["-encrypt -des3 -pwri_password phrase", { password: "phrase", algorithms }],
      [`-EncryptedData_encrypt -aes128 -secretkey ${KEK}`, { contentKey: hex(KEK) }],
    ]) {
      it(flags, async () =>
        expect(
          (await open(cms(`${flags} -outform DER`, order), credentials)).content,
        ).to.deep.equal(order),
      );
    }
  });

  describe("ts", () => {
    it("answers our request", async () => {
      write(
        "tsa.cnf",
        "[tsa]\ndefault_tsa=t\n[t]\nserial=serial\nsigner_digest=sha256\ndefault_policy=2.999.1\nother_policies=2.999.2\ndigests=sha512\naccuracy=secs:1,millisecs:5\nclock_precision_digits=6\nordering=yes\n",
      );
      const request = await createTimestampRequest(order, { hash: "SHA-512", policy: "2.999.2" });
      const response = run(
        "openssl ts -reply -config tsa.cnf -queryfile in -signer tsa.pem -inkey tsa.key -out out",
        request,
      );
      expect(
        (await verifyTimestamp(response, { ...trust, request, content: order })).info,
      ).to.deep.include({
        policy: "2.999.2",
        ordering: true,
        accuracy: { seconds: 1n, millis: 5 },
      });
    });

    it("verifies our response", async () => {
      const response = await createTimestampResponse(read("order.tsq"), {
        ...tsa,
        policy: "2.999.1",
        accuracy: { seconds: 1 },
      });
      for (const flags of ["-queryfile order.tsq", "-data order.txt"])
        expect(run(`openssl ts -verify -in in -CAfile ca.pem ${flags}`, response)).to.include(
          "Verification: OK",
        );
    });
  });

  describe("pkcs12", () => {
    for (const password of ["sécret", ""]) {
      it(`opens our file under "${password}"`, async () => {
        const file = await createPkcs12({
          ...alice,
          certificates: ca.certificate,
          friendlyName: "Alice",
          password,
          iterations: 2000,
        });
        const text = run(`openssl pkcs12 -in in -passin pass:${password} -nodes`, file);
        for (const pem of [alice.key, alice.certificate, ca.certificate])
          expect(text).to.include(Buffer.from(pem).toString());
        expect(text).to.include("friendlyName: Alice");
      });
    }

    for (const [flags, password = "sécret"] of [
      [""],
      ["", ""],
      ["-legacy"],
      ["-legacy", ""],
      ["-descert -macalg sha512"],
      ["-keypbe NONE -certpbe NONE -nomaciter"],
      ["-legacy -keypbe PBE-SHA1-2DES -certpbe PBE-SHA1-RC2-128"],
      ["-keypbe aes-128-cbc -macalg sha224"],
    ]) {
      it(`builds a file that we open: ${flags} "${password}"`, async () => {
        const file = run(
          `openssl pkcs12 -export -in alice.pem -inkey alice.key -passout pass:${password} ${flags} -out out`,
        );
        const { certificate, key } = await readPkcs12(file, {
          password,
          algorithms: [algorithms, nodeAlgorithms],
        });
        expect(
          (await verify(await sign(order, { certificate, key }), trust)).content,
        ).to.deep.equal(order);
      });
    }
  });
});
