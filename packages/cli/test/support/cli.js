import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Readable, Writable } from "node:stream";
import { run } from "@rfcwire/cli";

function sink(isTTY) {
  const chunks = [];
  const stream = new Writable({
    write(chunk, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
  return Object.assign(stream, { isTTY, bytes: () => Buffer.concat(chunks) });
}

/** Runs the command in this process. `bytes` is stdout undecoded; `json()` parses its lines. */
export async function rfcwire(argv, { stdin = "", env = {}, tty = false, main = run } = {}) {
  const io = {
    stdin: Readable.from([Buffer.from(stdin)]),
    stdout: sink(tty),
    stderr: sink(tty),
    env,
  };
  const code = await main(argv, io);
  const stdout = io.stdout.bytes().toString();
  return {
    code,
    stdout,
    stderr: io.stderr.bytes().toString(),
    bytes: new Uint8Array(io.stdout.bytes()),
    json: () =>
      stdout
        .split("\n")
        .filter(Boolean)
        .map((line) => JSON.parse(line)),
  };
}

/**
 * Call inside `describe`. Gives `file(name, contents?)`: a path in a folder that is removed after
 * the suite, written first if there are contents.
 */
export function scratch() {
  let folder;
  after(() => folder && rmSync(folder, { recursive: true, force: true }));
  return (name, contents) => {
    const path = join((folder ??= mkdtempSync(join(tmpdir(), "rfcwire-"))), name);
    if (contents !== undefined) writeFileSync(path, contents);
    return path;
  };
}
