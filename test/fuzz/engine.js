// A target is `{ name, format, seeds, check }`. `format` picks the mutator. `check(bytes, options)`
// says whether the input was accepted, at once or by a promise, and throws if a promise was broken.
import { mutate, stretch } from "./mutate/index.js";
import { createRandom } from "./random.js";

export const GROUPS = [
  ...["messages", "types", "json", "text", "formats", "captures", "compiler", "cli"],
  ...["pkix", "cms", "kerberos", "usm"],
];

export const loadGroup = async (name) => (await import(`./targets/${name}.js`)).targets;

const MODES = ["strict", "interop", "lenient"];
const RULES = [undefined, undefined, undefined, "der", "ber", "cer"];
const LONGEST = 0x4000;

/** Gives a target its own copy of an input, so that a read past the end cannot go unseen. */
export const runCase = (target, bytes, options) => target.check(new Uint8Array(bytes), options);

/** The state of a run over one group. With `coverage`, inputs that reach new code are bred from. */
export function createFuzzer(targets, seed, { coverage, stretched } = {}) {
  const random = createRandom(seed);
  const states = targets.map((target) => ({
    target,
    queue: target.seeds.map((bytes) => Buffer.from(bytes)),
    seen: coverage?.createMap(),
  }));
  const anyOf = (format) => states.filter(({ target }) => target.format === format);
  const kin = Object.fromEntries(["ber", "bytes", "json", "text"].map((f) => [f, anyOf(f)]));
  return states.map(({ target, queue, seen }) => {
    const donor = () =>
      random.pick(random.oneIn(2) ? queue : random.pick(kin[target.format]).queue);
    const parent = () => queue[random.below(random.oneIn(3) ? target.seeds.length : queue.length)];
    return {
      target,
      next: () => ({
        bytes: (stretched ? stretch : mutate)(target.format, parent(), random, donor),
        options: { mode: random.pick(MODES), rules: random.pick(RULES) },
      }),
      learn(bytes) {
        if (coverage?.isNew(seen) && bytes.length < LONGEST) queue.push(bytes);
      },
    };
  });
}

/** A failing input, as an entry of finds.json. */
export const describeCase = (group, target, { bytes, options }) => ({
  group,
  target: target.name,
  options,
  hex: Buffer.from(bytes).toString("hex"),
});
