import { X509Certificate } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { build } from "esbuild";
import { launchChromium } from "../../../../test/support/chromium.js";

/** Runs in the page. */
async function makeChains() {
  const { pkix, mlDsa, sm2 } = globalThis.bundle;
  const algorithms = [mlDsa, sm2];
  const chains = {};
  for (const type of ["P-256", "P-521", "RSA-2048", "PSS", "Ed25519", "ML-DSA-44", "SM2"]) {
    const pss = type === "PSS";
    const made = await pkix.generatePrivateKey(pss ? "RSA-2048" : type, { algorithms });
    const locked = pkix.toPem(await pkix.encryptPrivateKey(made, "x", { iterations: 10 }));
    const key = await pkix.readPrivateKey(locked, { password: "x" });
    const ca = await pkix.createCertificate({ subject: "CN=CA", key, ca: true, pss, algorithms });
    const issuer = { certificate: ca, key };
    const leaf = await pkix.createCertificate({
      subjectAltNames: ["bücher.example"],
      key: await crypto.subtle.generateKey({ name: "ECDSA", namedCurve: "P-256" }, false, ["sign"]),
      issuer,
      pss,
      algorithms,
    });
    const crls = await pkix.createCrl({ issuer, algorithms });
    const options = { trustAnchors: ca, crls, host: "xn--bcher-kva.example", algorithms };
    const { revocation } = await pkix.verifyCertificate(leaf, options);
    chains[type] = { revocation, ca: pkix.toPem(ca), leaf: pkix.toPem(leaf) };
  }
  return chains;
}

describe("building and verifying in Chromium", () => {
  let server, browser;
  after(async () => {
    await browser?.close();
    server?.close();
  });

  it("works on the browser's WebCrypto", async () => {
    const { outputFiles } = await build({
      stdin: {
        contents: `export * as pkix from "@rfcwire/pkix";
          export { mlDsa } from "@rfcwire/pkix/ml-dsa";
          export { sm2 } from "@rfcwire/pkix/sm2";`,
        resolveDir: fileURLToPath(new URL(".", import.meta.url)),
      },
      conditions: ["@rfcwire/source"],
      bundle: true,
      write: false,
      globalName: "bundle",
    });
    // WebCrypto needs a secure context, and loopback is one.
    server = createServer((_, response) =>
      response.setHeader("content-type", "text/html").end("<!doctype html>"),
    ).listen(0, "127.0.0.1");
    await once(server, "listening");
    browser = await launchChromium();
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.addScriptTag({ content: outputFiles[0].text });
    const chains = await page.evaluate(makeChains);
    expect(Object.keys(chains)).to.have.length(7);
    for (const [type, { revocation, ca, leaf }] of Object.entries(chains)) {
      expect(revocation, type).to.deep.equal(["good"]);
      if (type === "ML-DSA-44" || type === "SM2") continue;
      const { publicKey } = new X509Certificate(ca);
      expect(new X509Certificate(leaf).verify(publicKey), type).to.equal(true);
    }
  });
});
