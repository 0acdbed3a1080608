// Runs every example in the manual, in a scratch copy of the sample files.
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { rfcwire } from "../packages/cli/test/support/cli.js";
import { root } from "../scripts/workspaces.js";
import { blocksOf, commandsOf, moduleOf } from "./support/examples.js";
import { pages } from "./support/pages.js";

describe("the manual", () => {
  const { log } = console;
  const start = process.cwd();
  let scratch, modules;

  beforeEach(() => {
    scratch = mkdtempSync(join(tmpdir(), "rfcwire-docs-"));
    cpSync(join(root, "test/fixtures/docs"), scratch, { recursive: true });
    cpSync(join(root, "test/fixtures"), join(scratch, "test/fixtures"), { recursive: true });
    // The module lies inside the repository, where `rfcwire/...` resolves.
    mkdirSync(join(root, ".tmp"), { recursive: true });
    modules = mkdtempSync(join(root, ".tmp", "docs-"));
    process.chdir(scratch);
  });

  afterEach(() => {
    process.chdir(start);
    for (const folder of [scratch, modules]) rmSync(folder, { recursive: true });
  });

  for (const { path, text } of pages()) {
    const code = blocksOf(text, /^[jt]s$/);
    if (code.length > 0) {
      it(`has code that runs in ${path}`, async () => {
        const file = join(modules, "page.ts");
        writeFileSync(file, moduleOf(code));
        console.log = () => {};
        await import(pathToFileURL(file)).finally(() => (console.log = log));
      });
    }

    const commands = commandsOf(blocksOf(text, /^sh$/));
    if (commands.length > 0) {
      it(`has commands that run in ${path}`, async () => {
        for (const { line, args, redirect, exit } of commands) {
          const { code, stderr, bytes } = await rfcwire(args);
          expect(code, `${line}\n${stderr}`).to.equal(exit);
          if (redirect) writeFileSync(redirect, bytes);
        }
      });
    }
  }

  it("links only to files that exist", () => {
    const broken = pages().flatMap(({ path, text }) =>
      [...text.replace(/^```[\s\S]*?^```$|`[^`\n]*`/gm, "").matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
        .filter(([, target]) => !existsSync(join(root, dirname(path), target)))
        .map(([, target]) => `${path}: ${target}`),
    );
    expect(broken).to.deep.equal([]);
  });
});
