// Edits of text, word by word, and of JSON, value by value.
import { mutateBytes } from "./bytes.js";

const STRAYS = [
  ..."()*\\&|!=~<>:;,+#\"'%?/[]{}@ .-_0aF\0\r\n\t\x1b\x9b\ufeffé😀",
  ...["\\2a", "\\00", "\\ff", "%ff", "%00", "::", "..", "...", "--", "/*", "\\n", "-----", "=="],
  ...["-1", "255", "256", "65536", "4294967296", "9007199254740993", "9".repeat(30), "1e999"],
  ...["__proto__", "constructor", "toString", "length", "default", "MACRO", "MAX", "[Page 1]"],
];
const VALUES = [
  ...[null, true, 0, -1, 0.5, 2 ** 53, 1e300, "", "0", "00", "-0", "FF", "1.2", "\ud800", "INF"],
  ...[[], [[]], [null], {}, "__proto__", "constructor", { value: "80", length: 1 }],
];
const KEYS = ["__proto__", "constructor", "toString", "...", "$encoding", "$value", "length"];

const split = new WeakMap();

function wordsOf(bytes) {
  if (!split.has(bytes))
    split.set(bytes, bytes.toString().match(/[\w&-]+|::=|\.+| +|[^]/gu) ?? [""]);
  return split.get(bytes);
}

const kindOf = (word) =>
  word.slice(0, 1).replace(/[a-z]/, "a").replace(/[A-Z]/, "A").replace(/\d/, "0");

export function mutateText(bytes, random, donor) {
  const { below, pick, oneIn } = random;
  if (oneIn(6)) return mutateBytes(bytes, random, donor);
  const words = [...wordsOf(bytes)];
  const others = wordsOf(oneIn(2) ? bytes : donor());
  const [at, from, edit] = [below(words.length), below(others.length), below(8)];
  if (edit === 0) words.splice(at, 1 + below(3));
  else if (edit < 3) words.splice(at, below(2), pick(STRAYS));
  else if (edit < 5) words.splice(at, below(3), ...others.slice(from, from + 1 + below(12)));
  else {
    // A word of the same kind gets past the grammar, to what lies behind it.
    const kind = kindOf(words[at]);
    words[at] = others.find((word, index) => index >= from && kindOf(word) === kind) ?? "";
  }
  return Buffer.from(words.join(""));
}

/** Every `[holder, key]` in some JSON, the whole of it first, or nothing if it is not JSON. */
function placesOf(bytes) {
  const places = [];
  const visit = (holder) => {
    for (const [key, value] of Object.entries(holder)) {
      places.push([holder, key]);
      if (typeof value === "object" && value !== null) visit(value);
    }
  };
  try {
    visit([JSON.parse(bytes.toString())]);
  } catch {
    return [];
  }
  return places;
}

export function mutateJson(bytes, random, donor) {
  const { below, pick, oneIn } = random;
  const places = oneIn(6) ? [] : placesOf(bytes);
  if (places.length === 0) return mutateText(bytes, random, donor);
  const [holder, key] = pick(places);
  const [other, otherKey] = pick(placesOf(donor())) ?? places[0];
  const value = oneIn(2) ? pick(VALUES) : structuredClone(other[otherKey]);
  const put = (name, member) =>
    Object.defineProperty(holder, name, { value: member, enumerable: true, configurable: true });
  const edit = below(6);
  if (edit === 0) delete holder[key];
  else if (edit === 1 && !Array.isArray(holder)) put(oneIn(2) ? pick(KEYS) : otherKey, value);
  else if (edit < 4 && typeof holder[key] === "string")
    put(key, mutateText(Buffer.from(holder[key]), random, donor).toString());
  else put(key, value);
  return Buffer.from(JSON.stringify(places[0][0][0] ?? null));
}
