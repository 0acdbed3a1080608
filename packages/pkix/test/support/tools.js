import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "chai";

/** Call inside `describe`: a folder that is removed after the suite, and programs run in it. */
export function workbench() {
  let folder;
  before(() => (folder = mkdtempSync(join(tmpdir(), "rfcwire-"))));
  after(() => rmSync(folder, { recursive: true, force: true }));
  const attempt = (line) => {
    const [program, ...args] = line.trim().split(/\s+/);
    const { error, status, stdout, stderr } = spawnSync(program, args, { cwd: folder, input: "" });
    if (error) throw error;
    return { status, output: `${stdout}${stderr}` };
  };
  return {
    attempt,
    run(line) {
      const { status, output } = attempt(line);
      expect(status, `${line}\n${output}`).to.equal(0);
      return output;
    },
    read: (name) => readFileSync(join(folder, name)),
    write: (name, contents) => writeFileSync(join(folder, name), contents),
  };
}
