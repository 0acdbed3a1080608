// What a short program pays: importing, and one run of the command.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { rootCertificates } from "node:tls";
import { Certificate } from "rfcwire/pkix";
import { decodePem } from "rfcwire/schema";
import {
  BIN,
  duration,
  execute,
  figure,
  heading,
  interleave,
  row,
  withScratch,
} from "./measure.js";

function importTime(name) {
  const script = `const start = performance.now(); await import("${name}"); console.log(performance.now() - start);`;
  const cwd = new URL(".", import.meta.url);
  return Number(execute(process.execPath, ["--input-type=module", "-e", script], { cwd }).stdout);
}

function report(title, peer, [theirs, ours]) {
  row(title, duration(ours.time * 1000), peer, duration(theirs.time * 1000), figure(ours.ratio));
}

export async function startup({ rounds }) {
  heading("Start-up", "Time", "Beside", "Its time", "Share");
  const imports = interleave(["@peculiar/asn1-x509", "@rfcwire/pkix"], rounds * 3, importTime);
  report("Import `@rfcwire/pkix`", "importing `@peculiar/asn1-x509`", imports);
  await withScratch((folder) => {
    const file = join(folder, "root.pem");
    writeFileSync(
      file,
      rootCertificates.find((pem) => Certificate.validate(decodePem(pem)[0].bytes).valid),
    );
    const commands = [
      ["-e", "0"],
      [BIN, "validate", file],
      [BIN, "validate", file, "--type", "Certificate"],
    ];
    const runs = interleave(commands, rounds * 3, (args) => execute(process.execPath, args).millis);
    report("`rfcwire validate` on one certificate", "`node -e 0`", runs);
    report("The same with `--type`, which loads the whole command", "`node -e 0`", [
      runs[0],
      runs[2],
    ]);
  });
}
