import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { Readable, Writable } from "node:stream";
import { rootCertificates } from "node:tls";
import { fileURLToPath } from "node:url";
import { run } from "@rfcwire/cli";
import { expect } from "chai";
import { hex } from "../../../test/support/bytes.js";
import { datagram, pcap } from "../../capture/test/support/packets.js";
import { writeOutput } from "../src/output.js";
import { validateCertificates } from "../src/shortcut.js";
import { rfcwire, scratch } from "./support/cli.js";
import { fixture, pem, snmpGet } from "./support/samples.js";

const large = pcap(Array(20_000).fill(datagram(50000, 161, snmpGet)));

describe("the program", () => {
  it("gives help and its version on stdout, and usage errors on stderr", async () => {
    const help = await rfcwire(["--help"]);
    expect(help.code).to.equal(0);
    expect(help.stdout).to.match(/validate[^]*inspect[^]*encode[^]*oid[^]*compile[^]*cert[^]*cms/);
    expect((await rfcwire(["help", "inspect"])).stdout).to.include("--keytab");
    expect((await rfcwire(["--version"])).stdout).to.match(/^\d+\.\d+\.\d+\n$/);
    for (const argv of [[], ["valdate"], ["validate"], ["validate", "x", "--jsno"]]) {
      const { code, stdout, stderr } = await rfcwire(argv);
      expect([code, stdout, stderr === ""]).to.deep.equal([2, "", false]);
    }
  });

  it("reads no faster than its output is taken", async () => {
    let most = 0;
    let total = 0;
    const stdout = new Writable({
      write(chunk, _encoding, done) {
        most = Math.max(most, this.writableLength);
        total += chunk.length;
        setImmediate(done);
      },
    });
    const stderr = new Writable({ write: (_chunk, _encoding, done) => done() });
    const io = { stdin: Readable.from([large]), stdout, stderr, env: {} };
    expect(await run(["validate", "--json", "-"], io)).to.equal(0);
    expect(total).to.be.above(1_000_000);
    expect(most).to.be.below(100_000);
  });

  it("ends quietly when its reader has had enough", async () => {
    const bin = fileURLToPath(new URL("../src/bin.ts", import.meta.url));
    const flags = ["--conditions=@rfcwire/source", "--import", "tsx"];
    const child = spawn(process.execPath, [...flags, bin, "inspect", "-"]);
    let stderr = "";
    child.stderr.on("data", (text) => (stderr += text));
    child.stdin.on("error", () => {}).end(large);
    child.stdout.once("data", () => child.stdout.destroy());
    expect([(await once(child, "close"))[0], stderr]).to.deep.equal([141, ""]);
  });
});

describe("the shortcut for certificates", () => {
  const file = scratch();
  const der = readFileSync(fixture("Certificate.der"));
  const shortcut = (words, options) => rfcwire(words, { ...options, main: validateCertificates });
  const outcome = ({ code, stdout, stderr }) => ({ code, stdout, stderr });

  it("prints what the full program prints", async () => {
    const contents = [der, der.subarray(0, -9), Buffer.concat([der, hex("0a")])];
    for (let i = 0; i < rootCertificates.length; i += 20) {
      contents.push(rootCertificates.slice(i, i + 20).join("\n"));
    }
    for (const content of contents) {
      for (const flags of [[], ["--json"], ["--mode", "strict"]]) {
        const words = [file("input", content), ...flags];
        const options = { tty: flags.length === 0 };
        const full = await rfcwire(["validate", ...words], options);
        expect(outcome(await shortcut(words, options))).to.deep.equal(outcome(full));
      }
    }
  });

  it("leaves all else to the full program", async () => {
    const path = file("one.der", der);
    const mixed = file("mixed.pem", pem("CERTIFICATE", der) + pem("X509 CRL", der));
    const others = [[], [path, path], [path, "--help"], [path, "--mode"], ["-"], [mixed]];
    for (const words of [...others, [file("absent")], [dirname(path)], [fixture("signed.eml")]]) {
      expect(outcome(await shortcut(words))).to.eql({ code: undefined, stdout: "", stderr: "" });
    }
  });
});

describe("encode", () => {
  const file = scratch();
  const encode = (stdin, ...flags) =>
    rfcwire(["encode", "-", "--type", "BasicConstraints", ...flags], { stdin });

  it("keeps every digit, from JSON in UTF-8 or UTF-16", async () => {
    const json = '{ "cA": true,\r\n  "pathLenConstraint": 9007199254740993 }\r\n';
    for (const stdin of [json, `\ufeff${json}`, Buffer.from(`\ufeff${json}`, "utf16le")]) {
      expect((await encode(stdin)).bytes).to.deep.equal(hex("300c 0101ff 0207 20000000000001"));
    }
  });

  it("exits with 1 for a value that is not of the type, and 2 for what is not JSON", async () => {
    const out = file("kept.der", "before");
    const cases = [
      ['{"pathLenConstraint": -1}', 1, "BasicConstraints.pathLenConstraint"],
      ['{"__proto__": {}}', 1, "__proto__"],
      ['{"cA": tru', 2, "stdin"],
      [Buffer.from('{\n"é": 1}', "latin1"), 2, "line 2 is not UTF-8"],
    ];
    for (const [stdin, exit, cause] of cases) {
      const { code, stderr } = await encode(stdin, "--out", out);
      expect([code, readFileSync(out, "utf8")]).to.deep.equal([exit, "before"]);
      expect(stderr).to.include(cause);
    }
  });

  it("writes through a link, and keeps binary off a terminal", async () => {
    const [target, link] = [file("target.der", "before"), file("link.der")];
    symlinkSync(target, link);
    expect((await encode("{}", "--out", link)).code).to.equal(0);
    expect(readFileSync(target, "hex")).to.equal("3000");
    const shown = await rfcwire(["encode", "-", "--type", "BasicConstraints"], {
      stdin: "{}",
      tty: true,
    });
    expect([shown.code, shown.stdout]).to.deep.equal([2, ""]);
    expect((await encode("{}", "--out", file("no/folder.der"))).stderr).to.include("cannot write");
  });
});

describe("--out", () => {
  const file = scratch();

  it("leaves nothing if a stream fails after its last chunk", async () => {
    async function* failing() {
      yield hex("0102");
      throw new Error("bad tag");
    }
    const error = await writeOutput({}, file("plain"), failing()).catch((error) => error);
    expect([error.message, readdirSync(dirname(file("plain")))]).to.deep.equal(["bad tag", []]);
  });

  it("lets only the owner read a secret", async () => {
    await writeOutput({}, file("key", "before"), "key", { secret: true });
    expect(statSync(file("key")).mode & 0o077).to.equal(0);
  });
});
