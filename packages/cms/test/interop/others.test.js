import { expect } from "chai";
import { createBundle, readBundle } from "@rfcwire/cms";
import { decrypt, encrypt, sign, verify } from "@rfcwire/cms/node";
import { createPkcs12, readPkcs12 } from "@rfcwire/cms/pkcs12";
import { subjectOf, toPem } from "@rfcwire/pkix";
import { legacyAlgorithms } from "@rfcwire/pkix/node";
import { rc2 } from "@rfcwire/pkix/rc2";
import { workbench } from "../support/programs.js";
import { alice, bob, ca, issue, order, trust } from "../support/samples.js";

const algorithms = [legacyAlgorithms, rc2];

describe("NSS", () => {
  const { run } = workbench();
  const cmsutil = (line, input) => run(`cmsutil -d sql:. -i in -o out ${line}`, input);

  before("imports our PKCS #12 files", async () => {
    run("certutil -N -d sql:. --empty-password");
    run("certutil -A -d sql:. -n ca -t C,C,C -i ca.pem");
    for (const [friendlyName, identity] of Object.entries({ alice, bob })) {
      run(
        "pk12util -d sql:. -i in -W secret",
        await createPkcs12({ ...identity, friendlyName, password: "secret", iterations: 2000 }),
      );
    }
  });

  it("exports a PKCS #12 file that we open", async () => {
    const store = await readPkcs12(run("pk12util -d sql:. -o out -n bob -W secret"), {
      password: "secret",
      algorithms,
    });
    expect([store.friendlyName, subjectOf(store.certificate)]).to.deep.equal(["bob", "CN=Bob"]);
  });

  for (const [name, signer] of Object.entries({ alice, bob })) {
    it(`verifies ${name}'s signatures`, async () => {
      for (const identifier of ["issuerAndSerialNumber", "subjectKeyIdentifier"])
        expect(cmsutil("-D", await sign(order, { ...signer, identifier }))).to.deep.equal(order);
      expect(
        cmsutil("-D -c order.txt", await sign(order, { ...signer, detached: true })),
      ).to.deep.equal(order);
    });

    it(`signs as ${name}`, async () => {
      expect(
        (await verify(cmsutil(`-S -N ${name} -H SHA256 -G -P`, order), trust)).content,
      ).to.deep.equal(order);
      expect(
        (await verify(cmsutil(`-S -N ${name} -H SHA384 -T`, order), { ...trust, content: order }))
          .signers,
      ).to.have.length(1);
    });
  }

  it("refuses our message once its content is changed", async () => {
    const message = Buffer.from(await sign(order, bob));
    message[message.indexOf("100")] ^= 8;
    expect(() => cmsutil("-D", message)).to.throw("DigestMismatch");
  });

  it("decrypts and encrypts with RSA PKCS #1 v1.5", async () => {
    const recipients = { certificate: bob.certificate, rsaPadding: "pkcs1" };
    expect(
      cmsutil("-D", await encrypt(order, { recipients, cipher: "AES-256-CBC" })),
    ).to.deep.equal(order);
    expect(
      (await decrypt(cmsutil("-E -r bob", order), { ...bob, algorithms })).content,
    ).to.deep.equal(order);
  });

  it("reads and writes certificates-only messages", () => {
    expect(
      readBundle(run("cmsutil -d sql:. -O -r bob -o out")).certificates.map(subjectOf),
    ).to.include("CN=Bob");
    expect(run("nss-pp -t pkcs7 -i in", createBundle({ certificates: ca.certificate }))).to.include(
      "CN=Example CA",
    );
  });
});

describe("GnuTLS", () => {
  const { run, write } = workbench();

  it("verifies and makes Ed25519 signatures, which OpenSSL 3.0 has not in CMS", async () => {
    const signer = await issue("Ed25519");
    expect(
      run(
        "certtool --p7-verify --inder --infile in --load-ca-certificate ca.pem",
        await sign(order, signer),
      ),
    ).to.include("Signature status: ok");
    write("ed.pem", toPem(signer.certificate));
    write("ed.key", toPem(signer.key));
    for (const flags of ["", "--p7-time"]) {
      const message = run(
        `certtool --p7-sign ${flags} --load-certificate ed.pem --load-privkey ed.key --infile order.txt --outfile out`,
      );
      expect((await verify(message, trust)).content).to.deep.equal(order);
    }
  });
});
