// Ends a run that is stuck in one input, and says which. It runs as a worker beside the fuzzer.
import { writeSync } from "node:fs";
import { workerData } from "node:worker_threads";

const { position, current } = workerData;
let last = -1;

setInterval(() => {
  const [serial, target, length] = position;
  if (serial === last && length >= 0) {
    const digits = Buffer.from(current.subarray(0, length)).toString("hex");
    writeSync(2, `Stuck in ${workerData.names[target]} on ${digits}\n`);
    process.kill(process.pid, "SIGKILL");
  }
  last = serial;
}, 30_000);
