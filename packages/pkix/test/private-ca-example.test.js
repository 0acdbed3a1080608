import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { connect, createServer } from "node:tls";
import { fileURLToPath } from "node:url";
import { expect } from "chai";

describe("examples/private-ca.js", () => {
  let folder, server;
  after(() => {
    server?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  it("makes files with which a TLS client trusts a server", async () => {
    folder = mkdtempSync(join(tmpdir(), "rfcwire-"));
    const script = fileURLToPath(new URL("../../../examples/private-ca.js", import.meta.url));
    const flags = ["--conditions=@rfcwire/source", "--import=tsx"];
    execFileSync(process.execPath, [...flags, script, folder, "www.example.test"]);
    const read = (name) => readFileSync(join(folder, name));
    server = createServer({ key: read("server.key"), cert: read("server.pem") }, (s) =>
      s.end("hi"),
    );
    await once(server.listen(0, "127.0.0.1"), "listening");
    const trust = { servername: "www.example.test", ca: read("ca.pem"), crl: read("ca.crl") };
    const socket = connect(server.address().port, "127.0.0.1", trust);
    expect(`${await once(socket, "data")}`).to.equal("hi");
    expect(socket.authorized).to.equal(true);
    socket.end();
  });
});
