// Peak memory for the large CRL, and that time and memory grow in step with the input.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { concatBytes } from "rfcwire/schema";
import { crl, ldapEntries, roots, signedMessages, snmpResponses } from "./data.js";
import { duration, execute, figure, heading, median, row, withScratch } from "./measure.js";

const probe = fileURLToPath(new URL("memory-probe.js", import.meta.url));

/** Runs one decoding in a process of its own, since peak memory cannot be reset. */
function measure(decoder, file, rounds) {
  const runs = Array.from({ length: rounds }, () =>
    JSON.parse(execute(process.execPath, ["--expose-gc", probe, decoder, file]).stdout),
  );
  return { micros: median(runs.map((run) => run.micros)), mib: median(runs.map((run) => run.mib)) };
}

const repeated = (messages, count) => concatBytes(Array(count).fill(messages).flat());

export async function memory({ rounds }) {
  const runs = Math.min(rounds, 3);
  const signed = await signedMessages(40);
  await withScratch((folder) => {
    const file = join(folder, "input");
    writeFileSync(file, crl(100_000));
    const theirs = measure("asn1.js", file, runs).mib;
    heading("Peak memory, CRL of 100,000 entries", "rfcwire", "asn1.js-rfc5280", "Share");
    for (const [title, decoder] of [
      ["Decoded whole", "crl"],
      ["Entry by entry", "entries"],
    ]) {
      const ours = measure(decoder, file, runs).mib;
      row(title, `${figure(ours)} MiB`, `${figure(theirs)} MiB`, figure(ours / theirs));
    }

    heading(
      "Decoded and kept",
      "Time",
      "At ten times the size",
      "Peak memory",
      "At ten times the size",
    );
    for (const [title, decoder, make] of [
      ["CRL of 100,000 entries", "crl", (scale) => crl(100_000 * scale)],
      [
        "Root certificates, 100 times over",
        "certificates",
        (scale) => repeated(roots(), 100 * scale),
      ],
      ["4,000 SignedData", "signed", (scale) => repeated(signed, 100 * scale)],
      ["10,000 LDAP entries", "ldap", (scale) => concatBytes(ldapEntries(10_000 * scale))],
      ["10,000 SNMP responses", "snmp", (scale) => concatBytes(snmpResponses(10_000 * scale))],
    ]) {
      const [small, large] = [1, 10].map((scale) => {
        writeFileSync(file, make(scale));
        return measure(decoder, file, runs);
      });
      const growth = (key) => `${figure(large[key] / small[key])}×`;
      row(
        title,
        duration(small.micros),
        growth("micros"),
        `${figure(small.mib)} MiB`,
        growth("mib"),
      );
    }
  });
}
