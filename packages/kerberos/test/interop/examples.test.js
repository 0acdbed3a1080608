import { spawn } from "node:child_process";
import { once } from "node:events";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect } from "chai";
import { startKdc } from "../../../../test/support/servers/kdc.js";
import { failure } from "../support/fixtures.js";

const example = (name) => [
  "--conditions=@rfcwire/source",
  `--import=${createRequire(import.meta.url).resolve("tsx")}`,
  fileURLToPath(new URL(`../../../../examples/${name}.js`, import.meta.url)),
];

describe("the Kerberos examples", () => {
  let kdc, server, url;
  const kinit = (password, cache) =>
    kdc.run(
      process.execPath,
      [
        ...example("kerberos-kinit"),
        kdc.host,
        kdc.port,
        `${kdc.user}@${kdc.realm}`,
        kdc.service,
        join(kdc.dir, cache),
      ],
      { input: `${password}\n` },
    );

  before(async () => {
    kdc = await startKdc();
    server = spawn(process.execPath, [...example("kerberos-negotiate"), kdc.keytab], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    url = new URL(String((await once(server.stdout, "data"))[0]));
  });
  after(() => {
    server?.kill();
    return kdc?.stop();
  });

  it("one gets tickets, with which curl logs in to the other, once", async () => {
    expect(await kinit(kdc.password, "ccache")).to.include(`${kdc.service}@${kdc.realm} until`);
    const site = `www.example.test:${url.port}`;
    const trace = await kdc.run("curl", [
      "-sv",
      "--stderr",
      "-",
      "--negotiate",
      "-u",
      ":",
      "--resolve",
      `${site}:${url.hostname}`,
      `http://${site}/`,
    ]);
    expect(trace).to.include("Hello, alice@EXAMPLE.TEST").and.not.include("failed");

    const [, authorization] = /> Authorization: (.*)/.exec(trace);
    const again = await fetch(url, { headers: { authorization } });
    expect([again.status, await again.text()]).to.eql([401, "The request is a replay\n"]);
  });

  it("the client names the KDC's refusal, and the server names NTLM", async () => {
    expect((await failure(kinit("wrong", "other"))).message).to.include("KDC_ERR_PREAUTH_FAILED");
    const response = await fetch(url, { headers: { authorization: "Negotiate TlRMTVNTUAABAAAA" } });
    expect([response.status, await response.text()]).to.eql([
      401,
      "Kerberos is needed, and this is ntlm\n",
    ]);
  });
});
