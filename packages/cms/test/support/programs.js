import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { samplePath } from "./samples.js";

/** Call inside `describe`. A folder that starts with the sample files, to run programs in. */
export function workbench() {
  let folder;
  before(() =>
    cpSync(samplePath(""), (folder = mkdtempSync(join(tmpdir(), "rfcwire-cms-"))), {
      recursive: true,
    }),
  );
  after(() => rmSync(folder, { recursive: true }));
  const read = (name) => new Uint8Array(readFileSync(join(folder, name)));

  /** Runs a command line, with `input` as the file `in`. Gives the file `out`, if it names one, or else all that it printed. */
  function run(line, input) {
    if (input) writeFileSync(join(folder, "in"), input);
    rmSync(join(folder, "out"), { force: true });
    const [program, ...args] = line.trim().split(/\s+/);
    const { status, stdout, stderr, error } = spawnSync(program, args, {
      cwd: folder,
      encoding: "utf8",
    });
    if (status !== 0) throw error ?? new Error(`${line}\n${stdout}${stderr}`);
    return args.includes("out") ? read("out") : stdout + stderr;
  }
  return { run, read, write: (name, data) => writeFileSync(join(folder, name), data) };
}
