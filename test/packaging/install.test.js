import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { libraries } from "../../scripts/umbrella.js";
import { readJson, workspaces } from "../../scripts/workspaces.js";
import { addMainJob, EXPECTED, install, pack, projects, root, run, tool } from "./support.js";

const CAPTURES = join(root, "test/fixtures/captures");

/** Loads an entry point both ways. Gives its number of exports, or the package that it lacks. */
const LOAD = `
  import { createRequire } from "node:module";
  const results = {};
  for (const name of process.argv.slice(1)) {
    results[name] = await import(name).then(
      (imported) => {
        const required = createRequire(process.cwd() + "/")(name);
        return Object.keys(imported).filter((key) => required[key] === imported[key]).length;
      },
      (error) => /Cannot find package '([^']+)'/.exec(error.message)?.[1] ?? error.message,
    );
  }
  console.log(JSON.stringify(results));`;

function expectToLoad(folder, names, optionalPeers) {
  const results = JSON.parse(run(folder, "node", "--input-type=module", "-e", LOAD, ...names));
  for (const [name, result] of Object.entries(results)) {
    const isRoot = name.split("/").length === 2;
    if (isRoot || !optionalPeers.includes(result))
      expect(result, `${name}: ${result}`).to.be.above(0);
  }
}

const peersOf = ({ manifest }) => Object.keys(manifest.peerDependenciesMeta ?? {});

function expectCommandToWork(folder) {
  const rfcwire = (...args) => run(folder, join(folder, "node_modules/.bin/rfcwire"), ...args);
  const expected = readJson(join(CAPTURES, "expected.json"));
  for (const [name, messages] of Object.entries(expected)) {
    expect(rfcwire("validate", "--json", join(CAPTURES, name)).trim().split("\n")).to.have.length(
      messages.length,
    );
  }
  run(folder, "openssl", "genpkey", "-algorithm", "RSA", "-out", "key.pem");
  writeFileSync(join(folder, "note.txt"), "hello");
  rfcwire("cert", "create", "--subject", "CN=Example", "--key", "key.pem", "--out", "cert.pem");
  rfcwire("cms", "encrypt", "note.txt", "--recipient", "cert.pem", "--out", "note.p7m");
  const decrypt = ["cms", "-decrypt", "-inform", "DER", "-in", "note.p7m", "-inkey", "key.pem"];
  expect(run(folder, "openssl", ...decrypt)).to.equal("hello");
}

function expectUmbrellaToWork(folder) {
  addMainJob(folder);
  expect(JSON.parse(run(folder, "node", "job.js"))).to.deep.equal(EXPECTED);
  const names = libraries().flatMap(({ entries }) => entries.map(({ id }) => `rfcwire/${id}`));
  expectToLoad(folder, names, libraries().flatMap(peersOf));
  expectCommandToWork(folder);
}

describe("installing", () => {
  const project = projects();
  let tarballs;

  before(() => {
    const folder = project("tarballs");
    tarballs = { ...pack(folder, "--workspaces"), ...pack(folder) };
  });

  it("the umbrella from npm pack", () => {
    const folder = project("packed");
    install(folder, tarballs.rfcwire);
    expectUmbrellaToWork(folder);
  });

  it("the umbrella from a git URL", () => {
    const folder = project("git");
    install(folder, `git+${pathToFileURL(root)}`);
    expectUmbrellaToWork(folder);
  });

  /** Nested, so that a package sees nothing that it has not declared. */
  function installAlone(name, wanted) {
    const specs = (names) =>
      Object.fromEntries(names.map((each) => [each, `file:${tarballs[each]}`]));
    const folder = project(name, {
      dependencies: specs(wanted),
      overrides: specs(Object.keys(tarballs)),
    });
    install(folder, "--install-strategy=nested");
    return folder;
  }

  for (const each of workspaces()) {
    it(`${each.manifest.name} with only what it declares`, () => {
      const folder = installAlone(each.name, [each.manifest.name]);
      expectToLoad(
        folder,
        each.entries.map(({ id }) => `@rfcwire/${id}`),
        peersOf(each),
      );
      if (each.manifest.bin) expectCommandToWork(folder);
    });
  }

  it("the libraries side by side, each with its own copy of the runtime", () => {
    const folder = installAlone(
      "together",
      libraries().map(({ manifest }) => manifest.name),
    );
    addMainJob(folder, "@rfcwire/");
    expect(JSON.parse(run(folder, "node", "job.js"))).to.deep.equal(EXPECTED);
  });

  it("finds no fault with publint or Are The Types Wrong", () => {
    for (const tarball of Object.values(tarballs)) {
      expect(run(root, tool("publint"), "run", "--strict", tarball)).not.to.contain("Errors");
      // The packages are ES modules, which Node loads with `require` too from 20.19 on.
      run(root, tool("attw"), tarball, "--profile", "esm-only", "--no-definitely-typed");
    }
  });
});

describe("Lerna", () => {
  const project = projects();

  it("runs a script in each package, and moves all versions together", () => {
    const clone = join(project("lerna"), "clone");
    run(root, "git", "clone", "--quiet", root, clone);
    run(clone, "git", "checkout", "--quiet", "-B", "main");
    install(clone, "--ignore-scripts");
    const lerna = (...args) => run(clone, join(clone, "node_modules/.bin/lerna"), ...args);
    lerna("run", "build", "--scope", "@rfcwire/ldap", "--include-dependencies");
    expect(readdirSync(join(clone, "packages/ldap/dist"))).to.include.members([
      "index.js",
      "index.d.ts",
    ]);
    lerna("version", "9.9.9", "--yes", "--no-git-tag-version", "--no-push", "--force-publish");
    const cms = readJson(join(clone, "packages/cms/package.json"));
    expect(cms.version).to.equal("9.9.9");
    expect(cms.dependencies["@rfcwire/pkix"]).to.equal("^9.9.9");
    expect(readJson(join(clone, "package.json")).version).to.equal("9.9.9");
  });
});
