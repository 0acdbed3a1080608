import { randomBytes } from "node:crypto";
import * as pkix from "@rfcwire/pkix";
import { legacyAlgorithms, nodeAlgorithms } from "@rfcwire/pkix/node";
import { rc2 } from "@rfcwire/pkix/rc2";
import { sm2, sm2Decrypt, sm2Encrypt } from "@rfcwire/pkix/sm2";
import { expect } from "chai";
import { hex, toHex } from "../../../../test/support/bytes.js";
import { authority, rejects } from "../support/pki.js";
import { workbench } from "../support/tools.js";

describe("keys as OpenSSL writes them", () => {
  const { run, read, write } = workbench();
  before(() => run("openssl genpkey -algorithm ED25519 -out plain.pem"));

  for (const [flags, algorithms] of [
    ["-v2 aes-128-cbc -v2prf hmacWithSHA1"],
    ["-v2 aes-192-cbc -v2prf hmacWithSHA512"],
    ["-v2 aes-256-cbc -outform DER"],
    ["-v2 aes-256-cbc -v2prf hmacWithSHA224", nodeAlgorithms],
    ["-scrypt", nodeAlgorithms],
    ["-v2 des3", legacyAlgorithms],
    ["-v2 des-cbc", legacyAlgorithms],
    ["-v1 PBE-MD5-DES", legacyAlgorithms],
    ["-v1 PBE-SHA1-DES", legacyAlgorithms],
    ["-v1 PBE-SHA1-3DES", legacyAlgorithms],
    ["-v1 PBE-SHA1-2DES", legacyAlgorithms],
    ["-v1 PBE-SHA1-RC2-40", rc2],
    ["-v1 PBE-SHA1-RC2-64", rc2],
    ["-v1 PBE-SHA1-RC2-128", rc2],
    ["-v2 rc2-cbc", rc2],
    ["-v2 rc2-40-cbc", rc2],
  ]) {
    it(`pkcs8 ${flags}`, async () => {
      const password = "pässwörd";
      run(`openssl pkcs8 -topk8 -provider legacy -provider default -in plain.pem -out key
        -passout pass:${password} ${flags}`);
      const key = await pkix.readPrivateKey(read("key"), { password, algorithms });
      expect(pkix.toPem(key)).to.equal(`${read("plain.pem")}`);
      await rejects(
        pkix.readPrivateKey(read("key"), { password: "x", algorithms }),
        "decryption-failed",
      );
      if (algorithms)
        await rejects(pkix.readPrivateKey(read("key"), { password }), "", /request|built in/);
    });
  }

  for (const [make, convert] of [
    ["ecparam -name prime256v1 -genkey"],
    ["ecparam -name secp384r1 -genkey", "ec -no_public"],
    ["ecparam -name prime256v1 -genkey", "ec -conv_form compressed"],
    ["ecparam -name secp384r1 -genkey", "ec -param_enc explicit"],
    ["ecparam -name secp256k1 -genkey", "ec -outform DER"],
    ["ecparam -name SM2 -genkey", "ec"],
    ["genpkey -algorithm RSA -pkeyopt rsa_keygen_primes:3", "rsa -traditional"],
  ]) {
    it(`${make} | ${convert ?? "cat"} signs`, async () => {
      run(`openssl ${make} -out first`);
      if (convert) run(`openssl ${convert} -in first -out key`);
      const key = read(convert ? "key" : "first");
      const algorithms = [nodeAlgorithms, sm2];
      const { certificate } = await authority("CN=a", undefined, { key, algorithms });
      run("openssl pkey -in first -pubout -out public.pem");
      expect(await pkix.isSignedBy(certificate, read("public.pem"), { algorithms })).to.equal(true);
    });
  }

  it("OpenSSL and GnuTLS read the key that we encrypt", async () => {
    const key = await pkix.encryptPrivateKey(read("plain.pem"), "secret", { iterations: 2048 });
    write("key", pkix.toPem(key));
    expect(run("openssl pkey -in key -passin pass:secret")).to.equal(`${read("plain.pem")}`);
    run("certtool --pubkey-info --load-privkey key --password secret --outfile public.pem");
    expect(`${read("public.pem")}`).to.contain(run("openssl pkey -in plain.pem -pubout"));
  });
});

describe("SM2 encryption with openssl pkeyutl", () => {
  const { run, read, write } = workbench();
  const coordinate = (value) => value.toString(16).padStart(64, "0");
  const ORDERS = { c1c3c2: ["hash", "cipherText"], c1c2c3: ["cipherText", "hash"] };
  before(async () =>
    write("key", pkix.toPem(await pkix.generatePrivateKey("SM2", { algorithms: sm2 }))),
  );

  for (const size of [1, 31, 32, 33, 1000]) {
    const message = randomBytes(size);

    it(`we decrypt its ${size} bytes, as DER and laid out raw`, async () => {
      write("message", message);
      run("openssl pkeyutl -encrypt -inkey key -in message -out sealed");
      expect(toHex(await sm2Decrypt(read("key"), read("sealed")))).to.equal(toHex(message));
      const value = pkix.SM2Cipher.decode(read("sealed"));
      for (const [format, order] of Object.entries(ORDERS)) {
        const point = `04${coordinate(value.xCoordinate)}${coordinate(value.yCoordinate)}`;
        const raw = hex(point + order.map((part) => toHex(value[part])).join(""));
        expect(toHex(await sm2Decrypt(read("key"), raw, { format }))).to.equal(toHex(message));
      }
    });

    it(`it decrypts our ${size} bytes, from DER and from both raw orders`, async () => {
      for (const format of ["der", ...Object.keys(ORDERS)]) {
        let sealed = await sm2Encrypt(read("key"), message, { format });
        if (format !== "der") {
          const [hashAt, bodyAt] = format === "c1c3c2" ? [65, 97] : [65 + size, 65];
          sealed = pkix.SM2Cipher.encode({
            xCoordinate: BigInt(`0x${toHex(sealed.subarray(1, 33))}`),
            yCoordinate: BigInt(`0x${toHex(sealed.subarray(33, 65))}`),
            hash: sealed.subarray(hashAt, hashAt + 32),
            cipherText: sealed.subarray(bodyAt, bodyAt + size),
          });
        }
        write("sealed", sealed);
        run("openssl pkeyutl -decrypt -inkey key -in sealed -out opened");
        expect(toHex(read("opened"))).to.equal(toHex(message));
      }
    });
  }
});
