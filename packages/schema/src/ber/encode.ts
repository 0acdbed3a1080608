import { Asn1Error } from "../errors.js";
import type { Options } from "../options.js";
import type { Plan } from "../plan.js";
import { Received } from "../received.js";
import { typeName } from "../resolve.js";
import type { Bytes } from "../values.js";
import { engineLimit, isEngineLimit, readValue } from "./decode.js";
import { Reader } from "./reader.js";
import { refuse, Refusal, Writer } from "./writer.js";

/** The work buffer between encodings. It is wiped after each, since values may be keys. */
let spare: Bytes | undefined;
const SPARE_LIMIT = 0x40000;

/** Whether the caller asks for a form, by `rules` or strict mode, that a value did not come in. */
function asksForOtherForm(plan: Plan, value: unknown, options: Options | undefined): boolean {
  const source = (options?.rules || options?.mode === "strict") && Received.sourceOf(value);
  if (!source || plan.inner) return false;
  const r = new Reader(plan, source.bytes.subarray(source.start, source.end), options);
  if (r.bytes.length > 0 && plan.key >= 0) plan.read(r, r.bytes.length, plan);
  else readValue(r, plan, true);
  return r.failed;
}

function run(
  plan: Plan,
  value: unknown,
  options: Options | undefined,
  verbatim: boolean,
  target?: Uint8Array,
): Bytes | number {
  const w = new Writer(plan, spare ?? new Uint8Array(4096), options);
  spare = undefined;
  w.verbatim = verbatim;
  w.afresh = asksForOtherForm(plan, value, options);
  try {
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

export function encode(plan: Plan, value: unknown, options?: Options, verbatim = false): Bytes {
  return run(plan, value, options, verbatim) as Bytes;
}

export function encodeInto(plan: Plan, value: unknown, target: Uint8Array, options?: Options) {
  return run(plan, value, options, false, target) as number;
}
