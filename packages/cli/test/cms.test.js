import { randomBytes } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { ContentInfo } from "@rfcwire/cms";
import { trustedCa } from "../../cms/test/support/samples.js";
import { rfcwire, scratch } from "./support/cli.js";

const at = (name) =>
  fileURLToPath(new URL(`../../../test/fixtures/docs/cms/${name}`, import.meta.url));
const sample = (name) => readFileSync(at(name));
const as = (name) => ["--cert", at(`${name}.pem`), "--key", at(`${name}.key`)];
const trust = ["--trust", at("ca.pem")];
const order = sample("order.txt").toString();
const cms = (args, options) => rfcwire(["cms", ...args], options);
const folded = (bytes) => bytes.toString("base64").replace(/.{64}/g, "$&\r\n");

async function output(args, options) {
  const { code, stderr, bytes } = await cms([...args, "--out", "-"], options);
  expect(code, stderr).to.equal(0);
  return Buffer.from(bytes);
}

describe("rfcwire cms", () => {
  const file = scratch();

  for (const name of ["alice", "bob"]) {
    it(`signs and encrypts in DER for ${name}, and reads that back`, async () => {
      const signed = await output(["sign", at("order.txt"), ...as(name)]);
      const sealed = await output(["encrypt", "-", "--recipient", at(`${name}.pem`)], {
        stdin: signed,
      });
      for (const message of [signed, sealed])
        expect(ContentInfo.validate(message, { rules: "der", mode: "strict" }).valid).to.equal(
          true,
        );
      const opened = await output(["decrypt", "-", ...as(name)], { stdin: sealed });
      expect(String(await output(["verify", "-", ...trust], { stdin: opened }))).to.equal(order);
    });
  }

  it("names the signer, and writes the content only with --out", async () => {
    const { code, stdout } = await cms(["verify", at("signed.p7m"), ...trust]);
    expect(code).to.equal(0);
    expect(stdout)
      .to.match(
        /signed\.p7m: verified\n {2}signer CN=Alice \(anchor CN=Example CA, claimed time 2[-\d]+T/,
      )
      .and.not.include("Pay");
  });

  it("verifies a detached signature, and asks for its content", async () => {
    const signature = file(
      "d.p7s",
      await output(["sign", at("order.txt"), ...as("bob"), "--detached", "--pss"]),
    );
    expect(
      (await cms(["verify", signature, ...trust, "--content", at("order.txt")])).code,
    ).to.equal(0);
    expect(await cms(["verify", signature, ...trust, "--content", at("ca.pem")])).to.include({
      code: 1,
      stdout: `${signature}: invalid (digest-mismatch)\n`,
    });
    const missing = await cms(["verify", signature, ...trust]);
    expect([missing.code, missing.stderr.includes("--content")]).to.deep.equal([2, true]);
  });

  it("takes --content beside attached content only if they are the same", async () => {
    const given = (name) => cms(["verify", at("signed.p7m"), ...trust, "--content", at(name)]);
    expect([(await given("order.txt")).code, (await given("ca.pem")).code]).to.deep.equal([0, 1]);
  });

  it("does not trust an anchor that OpenSSL's settings reject", async () => {
    const under = (tag) =>
      cms(["verify", at("signed.p7m"), "--trust", file("t.pem", trustedCa(tag))]);
    expect([(await under("30")).code, (await under("a0")).code]).to.deep.equal([0, 1]);
  });

  it("encrypts to the lowest certificate of a chain in which all are marked as CAs", async () => {
    const issuer = ["--issuer", at("ca.pem"), "--issuer-key", at("ca.key")];
    const leaf = file("leaf.pem");
    await rfcwire([
      "cert",
      "create",
      "--subject",
      "CN=Leaf",
      "--key",
      at("bob.key"),
      "--ca",
      ...issuer,
      "--out",
      leaf,
    ]);
    const chain = file("chain.pem", `${sample("ca.pem")}${readFileSync(leaf)}`);
    const stdin = await output(["encrypt", at("order.txt"), "--recipient", chain]);
    expect(
      String(await output(["decrypt", "-", "--cert", leaf, "--key", at("bob.key")], { stdin })),
    ).to.equal(order);
  });

  it("reads PEM, base64, hex, UTF-16 and padding", async () => {
    const der = sample("signed.p7m");
    const pem = `-----BEGIN PKCS7-----\r\n${folded(der)}\r\n-----END PKCS7-----\r\n`;
    for (const stdin of [
      pem,
      `Note: see below\n\n${sample("ca.pem")}${pem}`,
      Buffer.from(`\ufeff${pem}`, "utf16le"),
      folded(der),
      der.toString("hex"),
      Buffer.concat([der, Buffer.alloc(99)]),
    ]) {
      expect(String(await output(["verify", "-", ...trust], { stdin }))).to.equal(order);
    }
    expect((await cms(["verify", at("order.txt"), ...trust])).code).to.equal(2);
    expect((await cms(["verify", "-", ...trust], { stdin: der.subarray(0, 200) })).code).to.equal(
      1,
    );
  });

  it("opens OpenSSL's default output without a flag, and says that it is not authenticated", async () => {
    for (const name of ["alice", "bob"]) {
      const { code, stdout, stderr } = await cms([
        "decrypt",
        at("default.p7m"),
        ...as(name),
        "--out",
        "-",
      ]);
      expect([code, stdout]).to.deep.equal([0, order]);
      expect(stderr).to.include("DES-EDE3-CBC is not authenticated");
    }
    expect(
      await cms(["decrypt", at("cbc.p7m"), ...as("bob"), "--require-authenticated", "--out", "-"]),
    ).to.include({ code: 1, stdout: "" });
  });

  it("writes nothing when a message fails", async () => {
    const sealed = sample("gcm.p7m");
    sealed[sealed.length - 1] ^= 1;
    const forged = Buffer.from(
      sample("signed.p7m").toString("latin1").replace("100", "900"),
      "latin1",
    );
    for (const [args, stdin] of [
      [["decrypt", "-", ...as("bob")], sealed],
      [["decrypt", "-", ...as("alice")], sealed],
      [["verify", "-", ...trust], forged],
      [["verify", "-", "--trust", at("bob.pem")], sample("signed.p7m")],
    ]) {
      const before = readdirSync(dirname(file("kept", "old")));
      for (const out of [file("new"), file("kept")])
        expect((await cms([...args, "--out", out], { stdin })).code).to.equal(1);
      expect([
        readdirSync(dirname(file("kept"))),
        String(readFileSync(file("kept"))),
      ]).to.deep.equal([before, "old"]);
      expect(await cms([...args, "--out", "-"], { stdin })).to.include({ code: 1, stdout: "" });
    }
  });

  it("finds the signer in a bundle, and encrypts to a bundle's leaves but not its CA", async () => {
    const bundle = file(
      "bundle.pem",
      ["ca", "alice", "bob"].map((name) => sample(`${name}.pem`)).join(""),
    );
    const signed = await output([
      "sign",
      at("order.txt"),
      "--cert",
      bundle,
      "--key",
      at("bob.key"),
    ]);
    expect((await cms(["verify", "-", ...trust], { stdin: signed })).stdout).to.include(
      "signer CN=Bob",
    );
    for (const recipients of [
      [bundle],
      [at("alice.pem"), at("bob.pem")],
      [at("alice.pem"), "--recipient", at("bob.pem")],
    ]) {
      const stdin = await output(["encrypt", at("order.txt"), "--recipient", ...recipients]);
      for (const name of ["alice", "bob"])
        expect(
          String(
            await output(["decrypt", "-", "--cert", bundle, "--key", at(`${name}.key`)], { stdin }),
          ),
        ).to.equal(order);
      expect((await cms(["decrypt", "-", ...as("ca"), "--out", "-"], { stdin })).code).to.equal(1);
    }
  });

  it("refuses a wrong key or cipher as a usage error, and a weak hash without --legacy", async () => {
    const out = ["--out", file("never")];
    expect(
      (
        await cms([
          "sign",
          at("order.txt"),
          "--cert",
          at("alice.pem"),
          "--key",
          at("bob.key"),
          ...out,
        ])
      ).code,
    ).to.equal(2);
    expect(
      (
        await cms([
          "encrypt",
          at("order.txt"),
          "--recipient",
          at("bob.pem"),
          "--cipher",
          "rc4",
          ...out,
        ])
      ).code,
    ).to.equal(2);
    expect(existsSync(file("never"))).to.equal(false);
    const stdin = await output([
      "sign",
      at("order.txt"),
      ...as("bob"),
      "--hash",
      "sha1",
      "--legacy",
    ]);
    const refused = await cms(["verify", "-", ...trust], { stdin });
    expect([refused.code, refused.stderr.includes("--legacy")]).to.deep.equal([1, true]);
    expect((await cms(["verify", "-", ...trust, "--legacy"], { stdin })).code).to.equal(0);
  });

  describe("mail", () => {
    const mail = sample("signed.eml").toString();
    const part = `Content-Type: text/plain\r\n\r\n${order.replace("\n", "\r\n")}`;

    it("verifies multipart/signed with either line end", async () => {
      for (const stdin of [
        mail,
        mail.replace(/\r?\n/g, "\r\n"),
        mail.replace(/\r\n/g, "\n"),
        `From alice Mon Jan  1 00:00:00 2001\n${mail}`,
      ]) {
        expect(String(await output(["verify", "-", ...trust], { stdin }))).to.equal(part);
      }
    });

    it("refuses a changed part, a third part and a mail that is not S/MIME", async () => {
      const [closing] = mail.match(/^-+\w+--$/m);
      const opening = closing.slice(0, -2);
      expect(
        (await cms(["verify", "-", ...trust], { stdin: mail.replace("Pay 1", "Pay 9") })).code,
      ).to.equal(1);
      for (const stdin of [
        mail.replace(closing, `${opening}\n\nPay more.\n${closing}`),
        mail.replace(closing, ""),
        mail.replace(`\n${opening}\n`, `\n${opening}x\n\nPay more.$&`),
        mail.replace(/^Content-Type: multipart.*\n/m, "$&Content-Type: text/plain\n"),
        "Content-Type: text/plain\n\nHello",
      ]) {
        expect((await cms(["verify", "-", ...trust], { stdin })).code).to.equal(2);
      }
    });

    it("decrypts application/pkcs7-mime", async () => {
      expect(String(await output(["decrypt", at("encrypted.eml"), ...as("alice")]))).to.equal(
        order,
      );
    });
  });

  describe("input too large to read whole", () => {
    const large = randomBytes(9 << 20);

    it("is written as DER from a file and as BER from a pipe, and read as either, or as PEM or mail", async () => {
      const der = await output(["encrypt", file("large", large), "--recipient", at("alice.pem")]);
      const ber = await output(["encrypt", "-", "--recipient", at("alice.pem")], { stdin: large });
      expect([der[1], ber[1]]).to.deep.equal([0x83, 0x80]);
      const mail = `Content-Type: application/pkcs7-mime\r\nContent-Transfer-Encoding: base64\r\n\r\n${folded(der)}`;
      for (const form of [der, `-----BEGIN CMS-----\n${folded(ber)}\n-----END CMS-----\n`, mail]) {
        expect(
          (await output(["decrypt", file("sealed", form), ...as("alice")])).equals(large),
        ).to.equal(true);
      }
      expect(
        (await output(["decrypt", "-", ...as("alice")], { stdin: mail })).equals(large),
      ).to.equal(true);
      ber[5 << 20] ^= 1;
      expect(await cms(["decrypt", "-", ...as("alice"), "--out", "-"], { stdin: ber })).to.include({
        code: 1,
        stdout: "",
      });
    });

    it("shows progress on a terminal, and only there", async () => {
      const [content, signed, sealed] = [file("large", large), file("signed"), file("sealed")];
      const { now } = Date;
      let clock = now();
      Date.now = () => (clock += 100);
      try {
        for (const args of [
          ["sign", content, ...as("alice"), "--out", signed],
          ["verify", signed, ...trust],
          ["encrypt", content, "--recipient", at("alice.pem"), "--out", sealed],
          ["decrypt", sealed, ...as("alice"), "--out", file("opened")],
        ]) {
          const { code, stderr } = await cms(args, { tty: true });
          expect(code, stderr).to.equal(0);
          expect(stderr).to.match(/ MB of 9\.4 MB \(9\d%\)/);
          expect(stderr.endsWith("\r\x1b[K"), "the line is cleared").to.equal(true);
          expect((await cms(args)).stderr).to.equal("");
        }
      } finally {
        Date.now = now;
      }
    });

    it("is signed into a file, attached or detached", async () => {
      const [content, out] = [file("large", large), file("large.p7m")];
      expect((await cms(["sign", content, ...as("bob"), "--out", out])).code).to.equal(0);
      expect((await output(["verify", out, ...trust])).equals(large)).to.equal(true);
      expect(
        (await cms(["sign", content, ...as("bob"), "--detached", "--out", out])).code,
      ).to.equal(0);
      expect((await cms(["verify", out, ...trust, "--content", content])).code).to.equal(0);
    });

    it("is verified as the binary part of multipart/signed", async () => {
      const signature = await output(["sign", file("large", large), ...as("alice"), "--detached"]);
      const mail = Buffer.concat([
        Buffer.from('Content-Type: multipart/signed; boundary="b b"\r\n\r\n--b b\r\n'),
        large,
        Buffer.from(
          `\r\n--b b\r\nContent-Type: application/pkcs7-signature\r\nContent-Transfer-Encoding: base64\r\n\r\n${folded(signature)}\r\n--b b--`,
        ),
      ]);
      expect((await output(["verify", file("large.eml", mail), ...trust])).equals(large)).to.equal(
        true,
      );
    });
  });
});
