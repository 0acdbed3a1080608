// Feedback for the mutator: which branches of the built packages an input took, and how often.
import { register } from "node:module";

const counts = new Uint32Array(0x20000);
const taken = new Uint32Array(counts.length);
const everTaken = new Set();
let takenCount = 0;

/** Call it before the packages are imported. */
export function instrument() {
  globalThis.__branch = (id) => {
    if (counts[id]++ === 0) taken[takenCount++] = id;
  };
  const total = new Uint32Array(new SharedArrayBuffer(4));
  register("./instrument.js", import.meta.url, { data: total });
  return {
    /** Whether the last input did what `seen` does not hold yet. Adds it there, and starts afresh. */
    isNew(seen) {
      let fresh = false;
      while (takenCount > 0) {
        const id = taken[--takenCount];
        const bucket = 1 << Math.min(5, 31 - Math.clz32(counts[id]));
        counts[id] = 0;
        if (seen[id] & bucket) continue;
        seen[id] |= bucket;
        everTaken.add(id);
        fresh = true;
      }
      return fresh;
    },
    createMap: () => new Uint8Array(counts.length),
    summary: () => `${everTaken.size} of ${total[0]} branches`,
  };
}
