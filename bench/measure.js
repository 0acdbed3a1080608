import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Keeps results alive, so that the engine cannot skip the work. */
export let sink;

/** Microseconds for each input, over as many passes as fill `millis`. */
export function timePerInput(run, inputs, millis) {
  const start = performance.now();
  let count = 0;
  do {
    for (const input of inputs) sink = run(input);
    count += inputs.length;
  } while (performance.now() - start < millis);
  return ((performance.now() - start) * 1000) / count;
}

/**
 * Runs the contestants in turn, round after round, so that a change in the machine's load hits all
 * alike. `measure` gives one time. A ratio is the median of the rounds' ratios to the first.
 */
export function interleave(contestants, rounds, measure) {
  const times = contestants.map(() => []);
  for (let round = 0; round < rounds; round++) {
    contestants.forEach((contestant, i) => times[i].push(measure(contestant)));
  }
  return times.map((own) => ({
    time: median(own),
    ratio: median(own.map((time, round) => time / times[0][round])),
  }));
}

/** Runs a program to its end. Gives its wall time in milliseconds and its output. */
export function execute(command, args, options) {
  // Extra root certificates would slow every start of Node alike, and so flatter a ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };
  const start = performance.now();
  const result = spawnSync(command, args, {
    env,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
  if (result.status !== 0)
    throw result.error ?? new Error(`${command} ${args.join(" ")}: ${result.stderr}`);
  return { millis: performance.now() - start, stdout: result.stdout, stderr: result.stderr };
}

/** As `execute`, with the peak resident memory in MiB, which GNU time reports. */
export function executeWithPeak(command, args, options) {
  const result = execute("/usr/bin/time", ["-f", "%M", command, ...args], options);
  return { ...result, peak: Number(result.stderr.trim().split("\n").at(-1)) / 1024 };
}

export const figure = (number) =>
  number < 100 ? number.toPrecision(number < 10 ? 2 : 3) : Math.round(number).toLocaleString("en");

export const duration = (micros) =>
  micros < 1e3
    ? `${figure(micros)} µs`
    : micros < 1e6
      ? `${figure(micros / 1e3)} ms`
      : `${figure(micros / 1e6)} s`;

export const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

export function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => "---"));
}

/** Runs `work` with a folder that is removed afterwards. */
export async function withScratch(work) {
  const folder = mkdtempSync(join(tmpdir(), "rfcwire-bench-"));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The built command. */
export const BIN = fileURLToPath(new URL("../packages/cli/dist/bin.js", import.meta.url));
