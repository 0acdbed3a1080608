import { expect } from "chai";
import { AuthenticatedSafe, createPkcs12, PFX, readPkcs12 } from "@rfcwire/cms/pkcs12";
import {
  createCrl,
  Pbmac1Params,
  Pbkdf2Params,
  readCertificates,
  readPrivateKey,
  subjectOf,
} from "@rfcwire/pkix";
import { legacyAlgorithms } from "@rfcwire/pkix/node";
import { rc2 } from "@rfcwire/pkix/rc2";
import { octetString } from "@rfcwire/schema";
import {
  alice,
  bob,
  ca,
  expectStrictDer,
  flipped,
  offsetsOf,
  rejects,
  sample,
} from "./support/samples.js";

const password = "secret";
const file = sample("bob.p12");

describe("PKCS #12", () => {
  it("opens OpenSSL's files, the legacy one on request", async () => {
    await rejects(readPkcs12(sample("bob-legacy.p12"), { password }), "weak-algorithm");
    for (const bytes of [file, sample("bob-legacy.p12")]) {
      const store = await readPkcs12(bytes, { password, algorithms: [legacyAlgorithms, rc2] });
      expect(store.key.privateKey).to.deep.equal((await readPrivateKey(bob.key)).privateKey);
      expect([
        store.friendlyName,
        subjectOf(store.certificate),
        store.certificates.map(subjectOf),
      ]).to.deep.equal(["Bob", "CN=Bob", ["CN=Bob", "CN=Example CA"]]);
      expect(PFX.validate(bytes).findings).to.deep.equal([]);
    }
  });

  it("checks the MAC before anything else", async () => {
    await rejects(readPkcs12(file, { password: "wrong" }), "mac-mismatch");
    await rejects(readPkcs12(file), "password-required");
    const pfx = PFX.decode(file);
    for (const offset of [
      offsetsOf(file, pfx.authSafe.content)[500],
      offsetsOf(file, pfx.macData.mac.digest)[31],
    ])
      await rejects(readPkcs12(flipped(file, offset), { password }), "mac-mismatch");
    for (const length of [0, 16]) {
      const mac = { ...pfx.macData.mac, digest: pfx.macData.mac.digest.subarray(0, length) };
      await rejects(
        readPkcs12(PFX.encode({ ...pfx, macData: { ...pfx.macData, mac } }), { password }),
        "mac-mismatch",
      );
    }
  });

  it("opens a file whose MAC was removed only on request", async () => {
    const stripped = PFX.encode({ ...PFX.decode(file), macData: undefined });
    await rejects(readPkcs12(stripped, { password }), "mac-missing");
    expect((await readPkcs12(stripped, { password, allowMissingMac: true })).friendlyName).to.equal(
      "Bob",
    );
  });

  it("bounds the iterations of one derivation, and of all together", async () => {
    await rejects(readPkcs12(file, { password, limits: { iterations: 2047 } }), "limit-exceeded");
    const { authSafe } = PFX.decode(file);
    const safes = AuthenticatedSafe.decode(octetString().decode(authSafe.content));
    const content = octetString().encode(AuthenticatedSafe.encode([...safes, ...safes, ...safes]));
    const repeated = PFX.encode({ version: 3, authSafe: { ...authSafe, content } });
    await rejects(
      readPkcs12(repeated, { password, allowMissingMac: true, limits: { iterations: 2048 } }),
      "limit-exceeded",
    );
    expect(
      (await readPkcs12(repeated, { password, allowMissingMac: true })).identities,
    ).to.have.length(3);
  });

  for (const [mac, secret] of [
    ["hmac", "pässword \u{1f511}"],
    ["hmac", ""],
    ["pbmac1", "pässword"],
  ]) {
    it(`builds a file with ${mac} under "${secret}"`, async () => {
      const crls = await createCrl({ issuer: ca });
      const built = await createPkcs12({
        ...alice,
        certificates: ca.certificate,
        crls,
        friendlyName: "Alice",
        password: secret,
        iterations: 10,
        mac,
      });
      expectStrictDer(PFX, built);
      const store = await readPkcs12(built, { password: secret });
      expect(store).to.deep.include({
        certificate: readCertificates(alice.certificate)[0],
        friendlyName: "Alice",
        otherBags: [],
      });
      expect([store.certificates.length, store.crls.length]).to.deep.equal([2, 1]);
      await rejects(readPkcs12(built, { password: "x" }), "mac-mismatch");
    });
  }

  it("refuses a PBMAC1 key that is short enough to guess", async () => {
    const pfx = PFX.decode(
      await createPkcs12({ certificates: ca.certificate, password, iterations: 10, mac: "pbmac1" }),
    );
    const { digestAlgorithm, digest } = pfx.macData.mac;
    const { keyDerivationFunc: kdf, messageAuthScheme } = Pbmac1Params.decode(
      digestAlgorithm.parameters,
    );
    const keyDerivationFunc = {
      ...kdf,
      parameters: Pbkdf2Params.encode({ ...Pbkdf2Params.decode(kdf.parameters), keyLength: 1 }),
    };
    const mac = {
      digest,
      digestAlgorithm: {
        ...digestAlgorithm,
        parameters: Pbmac1Params.encode({ keyDerivationFunc, messageAuthScheme }),
      },
    };
    await rejects(
      readPkcs12(PFX.encode({ ...pfx, macData: { ...pfx.macData, mac } }), { password }),
      "invalid-parameters",
    );
  });

  it("refuses to pair a key with another's certificate", async () => {
    await rejects(createPkcs12({ ...alice, key: bob.key, password }), "key-mismatch");
    await rejects(createPkcs12(alice), "invalid-argument");
  });
});
