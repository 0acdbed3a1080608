// The codecs beside their peers, in one process.
import { deepStrictEqual, ok } from "node:assert";
import { duration, figure, heading, interleave, row, timePerInput } from "./measure.js";
import { tasks } from "./tasks/index.js";

async function prepare(task) {
  const inputs = await task.inputs();
  const contestants = Object.entries(task.contestants).map(([name, each]) => ({
    ...each,
    name,
    inputs: each.prepare ? inputs.map(each.prepare) : inputs,
  }));
  const [ours, ...peers] = contestants;
  ok(inputs.length > 0, `${task.title}: no inputs`);
  inputs.forEach((_, i) => {
    const expected = ours.facts(ours.run(ours.inputs[i]));
    for (const peer of peers) {
      const facts = peer.facts(peer.run(peer.inputs[i]));
      ok(facts.length > 0);
      deepStrictEqual(facts, expected.slice(0, facts.length));
    }
  });
  return { ...task, contestants };
}

export async function codecs({ rounds, only }) {
  const prepared = {};
  for (const [name, task] of Object.entries(tasks)) prepared[name] = await prepare(task);
  // All five protocols go through the shared runtime first, so that none has it tuned to itself.
  for (const { contestants } of Object.values(prepared))
    timePerInput(contestants[0].run, contestants[0].inputs, 200);
  heading("Task", "Peer", "rfcwire", "Peer's time", "Ratio");
  for (const [name, { title, contestants, millis = 200 }] of Object.entries(prepared)) {
    if (only && !only.includes(name)) continue;
    const measure = ({ run, inputs }) => timePerInput(run, inputs, millis);
    contestants.forEach(measure);
    const [ours, ...peers] = interleave(contestants, rounds, measure);
    peers.forEach(({ time, ratio }, i) => {
      row(
        i ? "" : title,
        contestants[i + 1].name,
        duration(ours.time),
        duration(time),
        `${figure(ratio)}×`,
      );
    });
  }
}
