// node bench/cms-streams.js [MEBIBYTES] [--rounds N] [--bin FILE]
// Runs `rfcwire cms` and `openssl cms` on one large file, and prints each one's best time and
// highest peak memory. It needs the built packages, OpenSSL 3, GNU time, and four times the size on disk.
import { execFileSync, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const { values, positionals } = parseArgs({
  options: {
    rounds: { type: "string", default: "3" },
    bin: { type: "string", default: here("../packages/cli/dist/bin.js") },
  },
  allowPositionals: true,
});
const mebibytes = Number(positionals[0] ?? 1024);
const rounds = Number(values.rounds);
if (![mebibytes, rounds].every((number) => Number.isInteger(number) && number > 0))
  throw new Error("The size and the rounds are whole numbers");

const oaep = "-recip bob.pem -keyopt rsa_padding_mode:oaep -keyopt rsa_oaep_md:sha256";
const signing =
  "-sign -signer bob.pem -inkey bob.key -md sha256 -outform DER -in content -out message";
// Each reading task takes the message that OpenSSL has just written.
const TASKS = [
  ["sign", "sign content --cert bob.pem --key bob.key --out out", `${signing} -nodetach -stream`],
  [
    "verify",
    "verify message --trust ca.pem --out out",
    "-verify -CAfile ca.pem -inform DER -in message -out out",
    "content",
  ],
  ["sign, detached", "sign content --cert bob.pem --key bob.key --detached --out out", signing],
  [
    "verify, detached",
    "verify message --trust ca.pem --content content",
    "-verify -CAfile ca.pem -inform DER -in message -content content -out /dev/null",
  ],
  ...["gcm", "cbc"].flatMap((mode) => [
    [
      `encrypt, AES-256-${mode.toUpperCase()}`,
      `encrypt content --recipient bob.pem --cipher aes-256-${mode} --out out`,
      `-encrypt -aes-256-${mode} -stream -outform DER -in content -out message ${oaep}`,
    ],
    [
      `decrypt, AES-256-${mode.toUpperCase()}`,
      "decrypt message --cert bob.pem --key bob.key --out out",
      "-decrypt -recip bob.pem -inkey bob.key -inform DER -in message -out out",
      "content",
    ],
  ]),
];

const cwd = mkdtempSync(join(tmpdir(), "rfcwire-bench-"));

function measure(command, expected) {
  rmSync(join(cwd, "out"), { force: true });
  const start = performance.now();
  const { status, stderr, error } = spawnSync("time", ["-f", "%M", "-o", "peak", ...command], {
    cwd,
    encoding: "utf8",
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw error ?? new Error(`${command.join(" ")}\n${stderr}`);
  if (expected) execFileSync("cmp", ["out", expected], { cwd });
  return { seconds, peak: Number(readFileSync(join(cwd, "peak"), "utf8")) / 1024 };
}

const summary = (runs) => ({
  seconds: Math.min(...runs.map(({ seconds }) => seconds)),
  peak: Math.max(...runs.map(({ peak }) => peak)),
});

try {
  cpSync(here("../test/fixtures/docs/cms"), cwd, { recursive: true });
  for (let written = 0; written < mebibytes; written++)
    appendFileSync(join(cwd, "content"), randomBytes(1 << 20));
  const version = execFileSync("openssl", ["version"], { encoding: "utf8" })
    .split(" ", 2)
    .join(" ");
  console.log(
    `${mebibytes} MiB, best of ${rounds}; Node ${process.version}, ${version}, ${cpus().length} cores of ${cpus()[0].model}\n`,
  );
  console.log(
    "| Task | rfcwire | OpenSSL | Time ratio | rfcwire memory | OpenSSL memory |\n| --- | --: | --: | --: | --: | --: |",
  );
  for (const [name, ourArguments, theirArguments, expected] of TASKS) {
    const runs = { ours: [], theirs: [] };
    for (let round = 0; round < rounds; round++) {
      runs.theirs.push(
        measure(["openssl", "cms", "-binary", ...theirArguments.split(" ")], expected),
      );
      runs.ours.push(
        measure(
          [process.execPath, resolve(values.bin), "cms", ...ourArguments.split(" ")],
          expected,
        ),
      );
    }
    const [ours, theirs] = [summary(runs.ours), summary(runs.theirs)];
    const times = [ours, theirs].map(({ seconds }) => `${seconds.toFixed(2)} s`);
    const peaks = [ours, theirs].map(({ peak }) => `${peak.toFixed(0)} MiB`);
    console.log(
      `| ${[name, ...times, (ours.seconds / theirs.seconds).toFixed(2), ...peaks].join(" | ")} |`,
    );
  }
} finally {
  rmSync(cwd, { recursive: true });
}
