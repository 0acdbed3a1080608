// The long run, on the built packages. docs/testing.md explains it.
//   npm run fuzz -- [GROUP[=SECONDS]]... [--seconds N] [--seed N] [--target REGEX] [--blind] [--stretch]
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { instrument } from "./coverage.js";
import { createFuzzer, describeCase, GROUPS, loadGroup, runCase } from "./engine.js";

const SLOW_SECONDS = 2;
const TURN_MILLISECONDS = 10;

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    seconds: { type: "string", default: "10" },
    seed: { type: "string", default: String(Date.now() % 1e9) },
    target: { type: "string", default: "" },
    blind: { type: "boolean" },
    stretch: { type: "boolean" },
  },
});
const plan = (positionals.length > 0 ? positionals : GROUPS).map((word) => word.split("="));
for (const [group] of plan) {
  if (!GROUPS.includes(group))
    throw new Error(`No group ${group}. There are: ${GROUPS.join(", ")}`);
}
const coverage = flags.blind || flags.stretch ? undefined : instrument();
const reported = new Set();

/** Runs an input that failed or was slow again, with stack traces, and prints each fault once. */
async function examine(group, target, input, first) {
  const before = process.cpuUsage();
  Error.stackTraceLimit = 12;
  let error = first;
  try {
    await runCase(target, input.bytes, input.options);
    const { user, system } = process.cpuUsage(before);
    if (user + system > SLOW_SECONDS * 1e6) error ??= new Error(`${target.name} is slow`);
  } catch (thrown) {
    error = thrown;
  }
  Error.stackTraceLimit = 0;
  const cause = String(error?.reason ?? error?.message).replace(/\d+/g, "");
  const kind = `${group} ${input.options.mode} ${input.options.rules} ${cause.slice(0, 80)}`;
  if (!error || reported.has(kind)) return;
  reported.add(kind);
  console.log(`${JSON.stringify(describeCase(group, target, input))}\n${error.stack}\n`);
  process.exitCode = 1;
}

function watch(targets) {
  const position = new Int32Array(new SharedArrayBuffer(12)).fill(-1);
  const current = new Uint8Array(new SharedArrayBuffer(0x40000));
  const workerData = { position, current, names: targets.map(({ name }) => name) };
  const worker = new Worker(new URL("watchdog.js", import.meta.url), { workerData });
  return {
    begin(index, bytes) {
      current.set(bytes.length > current.length ? bytes.subarray(0, current.length) : bytes);
      position.set([position[0] + 1, index, bytes.length]);
    },
    stop: () => worker.terminate(),
  };
}

/** Gives the targets equal turns until the time is up. */
async function fuzz(group, seconds) {
  const targets = (await loadGroup(group)).filter(({ name }) => name.match(flags.target));
  const fuzzers = createFuzzer(targets, Number(flags.seed), { coverage, stretched: flags.stretch });
  const watchdog = watch(targets);
  const totals = { group, targets: targets.length, inputs: 0, accepted: 0 };
  let now = performance.now();
  const end = now + seconds * 1000;
  // Most inputs end in an error, whose trace would cost more than the parsing.
  Error.stackTraceLimit = 0;
  for (let turn = 0; now < end && targets.length > 0; turn++) {
    const index = turn % fuzzers.length;
    const { target, next, learn } = fuzzers[index];
    for (const turnEnd = now + TURN_MILLISECONDS; now < turnEnd; totals.inputs++) {
      const input = next();
      watchdog.begin(index, input.bytes);
      let error;
      try {
        const result = runCase(target, input.bytes, input.options);
        if (result instanceof Promise ? await result : result) totals.accepted++;
      } catch (thrown) {
        error = thrown;
      }
      const start = now;
      now = performance.now();
      if (error || now - start > SLOW_SECONDS * 1000) await examine(group, target, input, error);
      learn(input.bytes);
    }
  }
  Error.stackTraceLimit = 12;
  await watchdog.stop();
  return totals;
}

console.error(`Seed ${flags.seed}`);
for (const [group, seconds = flags.seconds] of plan)
  console.error(JSON.stringify(await fuzz(group, Number(seconds))));
console.error(`${reported.size} faults${coverage ? `; ${coverage.summary()}` : ""}`);
