import { once } from "node:events";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { build } from "esbuild";
import { decrypt, verify } from "@rfcwire/cms/node";
import { launchChromium } from "../../../../test/support/chromium.js";
import { alice, bob, order, sample, trust } from "../support/samples.js";

/** Runs in the page. Bytes cross as arrays of numbers. */
async function inPage(files) {
  const cms = await import("/cms.js");
  const file = (name) => Uint8Array.from(files[name]);
  const [alice, bob] = ["alice", "bob"].map((name) => ({
    certificate: file(`${name}.pem`),
    key: file(`${name}.key`),
  }));
  const order = file("order.txt");
  const shared = { kek: new Uint8Array(32), keyId: order };
  const sealed = await cms.encrypt(order, {
    recipients: [alice.certificate, bob.certificate, shared, { password: "p", iterations: 9 }],
  });
  const opened = [
    await cms.verify(file("signed-ber.p7m"), { trustAnchors: file("ca.pem") }),
    await cms.decrypt(file("gcm.p7m"), bob),
    await cms.decompress(await cms.compress(order)),
    ...(await Promise.all(
      [alice, shared, { password: "p" }].map((each) => cms.decrypt(sealed, each)),
    )),
  ];
  return {
    contents: opened.map(({ content }) => [...content]),
    friendlyName: (await cms.readPkcs12(file("bob.p12"), { password: "secret" })).friendlyName,
    lacking: await cms.decrypt(file("cbc.p7m"), bob).catch(({ code }) => code),
    signed: [...(await cms.sign(order, { signers: [alice, bob] }))],
    sealed: [...sealed],
  };
}

it("CMS runs in Chromium, and Node reads what it makes", async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: 'export * from "@rfcwire/cms"; export * from "@rfcwire/cms/pkcs12";',
      resolveDir: fileURLToPath(new URL(".", import.meta.url)),
    },
    conditions: ["@rfcwire/source"],
    bundle: true,
    format: "esm",
    write: false,
  });
  const server = createServer(({ url }, response) => {
    const isScript = url === "/cms.js";
    response
      .setHeader("content-type", isScript ? "text/javascript" : "text/html")
      .end(isScript ? outputFiles[0].text : "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  let browser;
  try {
    browser = await launchChromium();
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const names =
      "alice.pem alice.key bob.pem bob.key ca.pem order.txt signed-ber.p7m gcm.p7m cbc.p7m bob.p12".split(
        " ",
      );
    const result = await page.evaluate(
      inPage,
      Object.fromEntries(names.map((name) => [name, [...sample(name)]])),
    );

    expect(result).to.deep.include({
      contents: Array(6).fill([...order]),
      friendlyName: "Bob",
      lacking: "unsupported-algorithm",
    });
    expect((await verify(Uint8Array.from(result.signed), trust)).signers).to.have.length(2);
    for (const holder of [alice, bob])
      expect((await decrypt(Uint8Array.from(result.sealed), holder)).content).to.deep.equal(order);
  } finally {
    await browser?.close();
    server.close();
  }
});
