import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect } from "chai";
import { launchChromium } from "../support/chromium.js";
import { addMainJob, bundleOf, EXPECTED, install, pack, projects, run } from "./support.js";

describe("the main job in Chromium, under a policy without eval", () => {
  let browser, server, script;

  before(async () => {
    browser = await launchChromium();
    server = createServer(({ url }, response) => {
      response.setHeader("Content-Security-Policy", "default-src 'none'; script-src 'self'");
      response.setHeader("Content-Type", url === "/" ? "text/html" : "text/javascript");
      response.end(url === "/" ? '<script type="module" src="/job.js"></script>' : script);
    });
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  });

  after(async () => {
    await browser?.close();
    server?.close();
  });

  async function visit(setup) {
    script = await bundleOf(`
      import { configure } from "rfcwire/schema";
      import { mainJob } from "./main-job.js";
      let violations = 0;
      addEventListener("securitypolicyviolation", () => violations++);
      ${setup};
      const result = await mainJob().catch(String);
      console.log(JSON.stringify({ result, violations }));`);
    const page = await browser.newPage();
    const printed = page.waitForEvent("console", (message) => message.type() === "log");
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    return JSON.parse((await printed).text());
  }

  it("works as it is, after one refused try at generating code", async () => {
    expect(await visit("")).to.deep.equal({ result: EXPECTED, violations: 1 });
  });

  it("causes no report once that is switched off", async () => {
    const outcome = await visit("configure({ generateCode: false })");
    expect(outcome).to.deep.equal({ result: EXPECTED, violations: 0 });
  });
});

describe("the main job on other runtimes", () => {
  const project = projects();
  let folder;

  before(() => {
    folder = project("user");
    install(folder, pack(folder).rfcwire);
    addMainJob(folder);
  });

  /** Installs a runtime from the registry, and gives its program. */
  function runtime(name, version) {
    const home = project(`${name}-${version}`);
    install(home, `${name}@${version}`);
    return join(home, "node_modules/.bin", name);
  }

  for (const version of ["20.19.0", "22", "24"]) {
    it(`Node ${version}`, () => {
      const node = runtime("node", version);
      expect(run(folder, node, "--version")).to.contain(`v${version}`);
      expect(JSON.parse(run(folder, node, "job.js"))).to.deep.equal(EXPECTED);
    });
  }

  it("Bun", () => {
    expect(JSON.parse(run(folder, runtime("bun", "1"), "job.js"))).to.deep.equal(EXPECTED);
  });

  it("Deno, with no permissions", () => {
    expect(JSON.parse(run(folder, runtime("deno", "2"), "run", "job.js"))).to.deep.equal(EXPECTED);
  });

  it("workerd", async () => {
    const worker = `import { mainJob } from "./main-job.js";
      export default { async test() { console.log(JSON.stringify(await mainJob())); } };`;
    writeFileSync(join(folder, "worker.js"), await bundleOf(worker));
    writeFileSync(
      join(folder, "worker.capnp"),
      `using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [(name = "job", worker = (
        modules = [(name = "worker", esModule = embed "worker.js")], compatibilityDate = "2025-01-01"))]);`,
    );
    const output = run(folder, runtime("workerd", "1"), "test", "worker.capnp");
    expect(JSON.parse(/\{.*\}/.exec(output)[0])).to.deep.equal(EXPECTED);
  });
});
