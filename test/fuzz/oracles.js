// What must hold for any input.
import { CaptureError } from "@rfcwire/capture";
import * as asn from "@rfcwire/schema";

export function ensure(condition, promise) {
  if (!condition) throw new Error(`Broken: ${promise}`);
}

export const same = (a, b) => Buffer.compare(a, b) === 0;

function refusal(error) {
  const isOurs = error instanceof asn.RfcwireError || error instanceof CaptureError;
  if (!isOurs || error.name === "SchemaError") throw error;
  // A fault of the engine that is caught and renamed is a fault still.
  ensure(!/Cannot read prop|is not a function|is not iterable/.test(error.message), error.message);
  ensure(/^[a-z][a-z\d-]*$/.test(error.code), "an error has a code");
  return undefined;
}

/** The result, or `undefined` after one of our own errors. Any other error escapes. */
export function attempt(action) {
  try {
    const result = action();
    return result instanceof Promise ? result.catch(refusal) : result;
  } catch (error) {
    return refusal(error);
  }
}

/** A copy that has forgotten the bytes it came from, so that it is really encoded. */
function detached(value) {
  if (Array.isArray(value)) return value.map(detached);
  if (typeof value !== "object" || !value || value instanceof Uint8Array || value instanceof Date)
    return value;
  const copy = {};
  for (const key of Object.keys(value)) copy[key] = detached(value[key]);
  return copy;
}

function checkSpans({ offset, length, children }, size) {
  ensure(offset >= 0 && length >= 0 && offset + length <= size, "a field lies in the input");
  for (const child of children) checkSpans(child, size);
}

/** `validate` never throws and agrees with `decode`, and what a mode decodes it encodes. */
export function checkFormat(type, bytes, options) {
  const { valid, value, findings } = type.validate(bytes, options);
  for (const { offset } of findings)
    ensure(offset >= 0 && offset <= bytes.length, "a finding lies in the input");
  let decoded;
  try {
    decoded = type.decode(bytes, options);
  } catch (error) {
    refusal(error);
    ensure(error.offset >= 0 && error.offset <= bytes.length, "an error lies in the input");
    ensure(!valid, "what is valid decodes");
    return { readable: value !== undefined };
  }
  ensure(value !== undefined, "what decodes has a value in validate");
  const encoded = type.encode(detached(decoded), options);
  if (!same(encoded, bytes))
    ensure(
      same(type.encode(detached(type.decode(encoded, options)), options), encoded),
      "an encoding reads back",
    );
  return { readable: true, decoded, encoded };
}

/** That, and what holds only for ASN.1: DER is canonical, and the tree and JSON lose nothing. */
export function checkSchema(type, bytes, options) {
  const { readable, decoded, encoded } = checkFormat(type, bytes, options);
  const tree = readable && attempt(() => asn.fieldTree(type, bytes, options));
  if (tree) checkSpans(tree, bytes.length);
  if (decoded === undefined) return false;
  ensure(tree, "what decodes has a field tree");
  if (options.mode === "strict" && (options.rules ?? tree.resolved.rules ?? "der") === "der")
    ensure(same(encoded, bytes), "strict DER encodes to the same bytes");
  const json = JSON.stringify(asn.toJer(type, decoded, { ...options, expand: true }));
  const again = asn.parseJer(type, json, options);
  ensure(same(type.encode(detached(again), options), encoded), "JSON keeps the value");
  if (!options.rules)
    ensure(
      same(type.encode(again, options), type.encode(decoded, options)),
      "JSON keeps signed bytes",
    );
  return true;
}

/** A parser's target: what it reads once, is written as text that reads to the same again. */
export const textTarget = (name, seeds, parse, format, secondMode) => ({
  name,
  format: "text",
  seeds,
  check(bytes, { mode }) {
    const value = attempt(() => parse(asn.bytesToText(bytes), { mode }));
    if (value === undefined) return false;
    const text = format?.(value);
    if (format)
      ensure(format(parse(text, { mode: secondMode ?? mode })) === text, `${name} reads back`);
    return true;
  },
});
