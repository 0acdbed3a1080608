import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { expect } from "chai";
import { toHex } from "../../../test/support/bytes.js";
import { rfcwire, scratch } from "./support/cli.js";

const moduleOf = (name, body) => `${name} DEFINITIONS AUTOMATIC TAGS ::= BEGIN\n${body}\nEND\n`;
const USER = moduleOf("User", "IMPORTS Id FROM Base; Login-Request ::= SEQUENCE { user-id Id }");
const BASE = moduleOf("Base", "Id ::= INTEGER (0..9)");

describe("rfcwire compile", () => {
  const file = scratch();

  it("writes a file for each module, which runs", async () => {
    mkdirSync(file("app"));
    file("app/package.json", '{ "type": "module" }');
    symlinkSync(
      fileURLToPath(new URL("../../../node_modules", import.meta.url)),
      file("app/node_modules"),
      "junction",
    );
    const out = file("app/src/asn1");
    const { code, stdout, stderr } = await rfcwire([
      "compile",
      file("user.asn1", USER),
      file("base.asn1", BASE),
      "--out",
      out,
    ]);
    expect([code, stdout, stderr]).to.deep.equal([
      0,
      "",
      `2 files written to ${out}: 0 errors, 0 warnings\n`,
    ]);
    const { LoginRequest } = await import(pathToFileURL(`${out}/User.ts`));
    expect(toHex(LoginRequest.encode({ userId: 7 }))).to.equal("3003800107");
  });

  it("makes schemas that default to --rules", async () => {
    await rfcwire(["compile", "-", "--out", file("ber"), "--rules", "ber"], { stdin: BASE });
    expect(readFileSync(file("ber/Base.ts"), "utf8")).to.include(
      'named("Id", integer(range(0, 9)), { rules: "ber" })',
    );
  });

  it("imports the runtime from the umbrella where the package is out of reach, or from --runtime", async () => {
    const imported = async (...flags) => {
      await rfcwire(["compile", "-", "--out", file("plain"), ...flags], { stdin: BASE });
      return /from "(.*)"/.exec(readFileSync(file("plain/Base.ts"), "utf8"))[1];
    };
    expect(await imported()).to.equal("rfcwire/schema");
    expect(await imported("--runtime", "../schema.js")).to.equal("../schema.js");
  });

  it("shows an error in its line, exits 1 and writes nothing", async () => {
    const path = file("user.asn1", USER);
    const { code, stderr } = await rfcwire(["compile", path, "--out", file("none")]);
    expect(code).to.equal(1);
    expect(stderr)
      .to.include(`${path}:2:17: error: the module Base is not among the sources`)
      .and.include("\n  IMPORTS Id FROM Base;");
    expect(existsSync(file("none"))).to.equal(false);
  });

  it("shows a warning and exits 0", async () => {
    const stdin = moduleOf("M", "T ::= INTEGER (CONSTRAINED BY {})");
    const { code, stderr } = await rfcwire(["compile", "-", "--out", file("warned")], { stdin });
    expect(code).to.equal(0);
    expect(stderr).to.include("stdin:2:16: warning: CONSTRAINED BY is not enforced");
  });

  it("looks up no names with --syntax-only", async () => {
    const check = (stdin) => rfcwire(["compile", "-", "--syntax-only"], { stdin });
    expect(await check(Buffer.from(`\ufeff${USER}`, "utf16le"))).to.include({
      code: 0,
      stderr: "1 module parsed: 0 errors, 0 warnings\n",
    });
    expect(await check(USER.replace("}", ""))).to.include({ code: 1 });
    expect((await check("")).stderr).to.include("no ASN.1 module here");
  });

  it("takes from a folder what --module needs", async () => {
    mkdirSync(file("all"));
    const contents = {
      user: USER,
      base: BASE,
      notes: "No module.",
      broken: moduleOf("Broken", "T ::= ,"),
    };
    for (const [name, text] of Object.entries(contents)) file(`all/${name}.txt`, text);
    const { code } = await rfcwire([
      "compile",
      file("all"),
      "--module",
      "User",
      "--out",
      file("some"),
    ]);
    expect(code).to.equal(0);
    expect(readdirSync(file("some"))).to.have.members(["Base.ts", "User.ts"]);
  });

  it("exits 2 on wrong usage, or on a path that cannot be used", async () => {
    const base = file("base.asn1", BASE);
    for (const args of [
      [base],
      [base, "--syntax-only", "--out", file("x")],
      [file("absent"), "--syntax-only"],
      [base, "--out", base],
    ]) {
      const { code, stderr } = await rfcwire(["compile", ...args]);
      expect(code, stderr).to.equal(2);
      expect(stderr).to.match(/^rfcwire: (give either|cannot)/);
    }
  });
});
