// These suites test the built packages as users get them. They need the npm registry.
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { root } from "../../scripts/workspaces.js";

export { root };

export const EXPECTED = {
  subject: "CN=Leaf",
  verified: "hello",
  untrusted: "CmsError",
  decrypted: "hello",
  kerberos: "bob",
  ldap: "unbindRequest",
  snmp: "v2c",
  oid: "1.2.840.113549.1.1.11",
};

/** Runs a program as a user's shell would, without what `npm run` has put in the environment. */
export function run(cwd, command, ...args) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_local)/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    NX_DAEMON: "false",
    DO_NOT_TRACK: "1",
    DENO_NO_UPDATE_CHECK: "1",
  };
  const result = spawnSync(command, args, { cwd, env, encoding: "utf8", maxBuffer: 2 ** 28 });
  if (result.status === 0) return result.stdout;
  throw result.error ?? new Error(`${command} ${args.join(" ")}\n${result.stdout}${result.stderr}`);
}

export const tool = (name) => join(root, "node_modules/.bin", name);

/** Call inside `describe`. Gives a function that makes empty projects outside the checkout. */
export function projects() {
  let parent;
  after(() => parent && rmSync(parent, { recursive: true, force: true }));
  return (name, manifest = {}) => {
    const folder = join((parent ??= mkdtempSync(join(tmpdir(), "rfcwire-install-"))), name);
    mkdirSync(folder);
    writeFileSync(
      join(folder, "package.json"),
      JSON.stringify({ private: true, type: "module", ...manifest }),
    );
    return folder;
  };
}

export const install = (folder, ...args) =>
  run(folder, "npm", "install", "--prefer-offline", ...args);

/** Packs what is built, and gives the tarball of each package name. */
export function pack(folder, ...args) {
  const output = run(
    root,
    "npm",
    "pack",
    "--json",
    "--ignore-scripts",
    "--pack-destination",
    folder,
    ...args,
  );
  return Object.fromEntries(
    JSON.parse(output).map(({ name, filename }) => [name, join(folder, filename)]),
  );
}

/** Puts the main job in a project, as `job.js`, which prints its result. */
export function addMainJob(folder, prefix = "rfcwire/") {
  const source = readFileSync(new URL("main-job.js", import.meta.url), "utf8");
  const print = "console.log(JSON.stringify(await mainJob()));";
  writeFileSync(
    join(folder, "job.js"),
    `${source.replaceAll('"rfcwire/', `"${prefix}`)}\n${print}\n`,
  );
}

/** A minified browser bundle of some source, as a user's bundler would make it. */
export async function bundleOf(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(root, "test/packaging") },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    write: false,
    logLevel: "silent",
  });
  return outputFiles[0].text;
}
