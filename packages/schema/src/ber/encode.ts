import { Asn1Error } from "../errors.js";
import type { Options } from "../options.js";
import type { Plan } from "../plan.js";
import { Received } from "../received.js";
import { typeName } from "../resolve.js";
import type { Bytes } from "../values.js";
import { decodeAgain, engineLimit, isEngineLimit } from "./decode.js";
import { refuse, Refusal, type Retention, Writer } from "./writer.js";

/** The work buffer between encodings. It is wiped after each, since values may be keys. */
let spare: Bytes | undefined;
const SPARE_LIMIT = 0x40000;

/** Whether the caller asks for a form, by `rules` or strict mode, that a value did not come in. */
function asksForOtherForm(plan: Plan, value: unknown, options: Options | undefined): boolean {
  const source = (options?.rules || options?.mode === "strict") && Received.sourceOf(value);
  return !!source && !!plan.type.retained && decodeAgain(plan.base, source, options) === undefined;
}

function run(
  plan: Plan,
  value: unknown,
  options: Options | undefined,
  retention: Retention,
  target?: Uint8Array,
): Bytes | number {
  const w = new Writer(plan, spare ?? new Uint8Array(4096), options);
  // A predicate of the schema may start another encoding meanwhile.
  spare = undefined;
  try {
    w.retention = asksForOtherForm(plan, value, options) ? "never" : retention;
    plan.write(w, value, plan);
    if (!target) return w.bytes.slice(w.pos);
    if (w.size > target.length) {
      refuse("buffer-too-small", `${w.size} bytes do not fit in ${target.length}`, "X.690 §8.1.1");
    }
    target.set(w.bytes.subarray(w.pos));
    return w.size;
  } catch (thrown) {
    const error = isEngineLimit(thrown) ? new Refusal(engineLimit(thrown)) : thrown;
    if (!(error instanceof Refusal)) throw error;
    throw new Asn1Error({ ...error.fault, path: typeName(plan.type) + error.path, offset: -1 });
  } finally {
    w.bytes.fill(0, w.pos);
    if (w.bytes.length <= SPARE_LIMIT) spare = w.bytes;
  }
}

export function encode(
  plan: Plan,
  value: unknown,
  options?: Options,
  retention: Retention = "usual",
): Bytes {
  return run(plan, value, options, retention) as Bytes;
}

export function encodeInto(plan: Plan, value: unknown, target: Uint8Array, options?: Options) {
  return run(plan, value, options, "usual", target) as number;
}
