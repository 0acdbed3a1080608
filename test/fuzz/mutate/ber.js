// Edits of one element, with the lengths around it repaired: a blind edit mostly dies at the first
// header. It has its own reading of BER, so that it shares no fault with the code under test.
import { mutateBytes, spliced, STRETCH, stretchBytes } from "./bytes.js";

const TAGS = [1, 2, 3, 4, 5, 6, 9, 10, 12, 13, 18, 19, 20, 22, 23, 24, 26, 27, 28, 30, 0x30, 0x31];
const CONTENTS = [
  ...["", "00", "01", "02", "7f", "80", "ff", "0000", "0080", "00ff", "ffff", "0780", "8001"],
  ...["7fffffff", "80000000", "00ffffffff", "0100000000", "20000000000000", "00" + "ff".repeat(8)],
  ...["c080", "eda080", "d800", "dc00d800", "00110000", "efbbbf", "c29b", "e280ae", "1b5b324a"],
].map((digits) => Buffer.from(digits, "hex"));
const TEXTS = [
  ...[
    "__proto__",
    "constructor",
    "toString",
    "*",
    ".",
    "a@",
    "a=b,",
    "\r\n\x07",
    "xn--",
    "</script><hostile>",
  ],
  ...["500101000000Z", "4912312359Z", "240229120000+0130", "00000101000000Z", "99991231235959Z"],
  ...["20240229235960Z", "20240101240000Z", "2024010112,5", "20240101000000.0001230Z"],
  ...["99991231235959-2359", "00000101000000+2359"],
].map((text) => Buffer.from(text));

function lengthOf(size, padding = 0) {
  if (size < 0x80 && padding === 0) return Buffer.of(size);
  const digits = [];
  for (let rest = size; rest > 0; rest >>>= 8) digits.unshift(rest & 0xff);
  return Buffer.of(0x80 | (digits.length + padding), ...Array(padding).fill(0), ...digits);
}

/** An element with a one-byte tag. */
export function element(tag, ...parts) {
  const contents = Buffer.concat(parts);
  return Buffer.concat([Buffer.of(tag), lengthOf(contents.length), contents]);
}

/** Adds the elements from `at` to `limit`, and gives where they end, or -1 if they are not BER. */
function scan(bytes, at, limit, parent, found) {
  const depth = parent ? parent.depth + 1 : 0;
  while (at < limit) {
    if (parent?.indefinite && bytes[at] === 0) return at;
    if (depth > 40 || bytes[at] === 0 || (bytes[at] & 0x1f) === 0x1f || at + 2 > limit) return -1;
    const first = bytes[at + 1];
    const body = at + 2 + (first > 0x80 ? first - 0x80 : 0);
    if (first > 0x84 || body > limit) return -1;
    const size = first > 0x80 ? bytes.readUIntBE(at + 2, first - 0x80) : first & 0x7f;
    const node = {
      start: at,
      body,
      bodyEnd: body + size,
      indefinite: first === 0x80,
      parent,
      depth,
    };
    const count = found.push(node);
    if (node.indefinite) node.bodyEnd = scan(bytes, body, limit, node, found);
    node.end = node.bodyEnd + (node.indefinite ? 2 : 0);
    if (node.bodyEnd < 0 || node.end > limit) {
      found.length = count - 1;
      return -1;
    }
    // Strings often hold an encoding, so those are looked into as well.
    const inner = bytes[at] === 3 ? body + 1 : body;
    if (!node.indefinite && scan(bytes, inner, node.end, node, found) < 0) found.length = count;
    at = node.end;
  }
  return at;
}

const scanned = new WeakMap();

function elementsOf(bytes) {
  let found = scanned.get(bytes);
  if (!found) {
    scan(bytes, 0, bytes.length, undefined, (found = []));
    scanned.set(bytes, found);
  }
  return found;
}

function replace(bytes, node, replacement) {
  for (; node.parent; node = node.parent) {
    const { start, body, end, indefinite } = node.parent;
    const size = end - body + replacement.length - (node.end - node.start);
    replacement = Buffer.concat([
      bytes.subarray(start, start + 1),
      indefinite ? Buffer.of(0x80) : lengthOf(size),
      bytes.subarray(body, node.start),
      replacement,
      bytes.subarray(node.end, end),
    ]);
  }
  return spliced(bytes, node.start, node.end, replacement);
}

/** Another input's element, with this tag if a few tries find one. */
function borrow(donor, random, tag) {
  const bytes = donor();
  for (let tries = 12; ; tries--) {
    const node = random.pick(elementsOf(bytes));
    if (!node) return bytes;
    if (tag === undefined || bytes[node.start] === tag || tries === 0)
      return bytes.subarray(node.start, node.end);
  }
}

/** Each gives what stands in the place of an element. */
const EDITS = [
  () => Buffer.alloc(0),
  ({ whole }) => Buffer.concat([whole, whole]),
  ({ contents }) => contents,
  ({ whole }, { pick }) => element(pick([0x30, 0x31, 4, 0xa0, 0xa1]), whole),
  ({ contents }, { pick }) => element(pick(TAGS), contents),
  ({ tag, contents }, { below }) => element((tag & 0xe0) | below(12), contents),
  ({ tag, contents }, { below }) => element(tag ^ (1 << below(8)), contents),
  ({ tag }) => element(tag),
  ({ tag }, { pick }) => element(tag, pick(CONTENTS)),
  ({ tag }, { pick }) => element(tag, pick(TEXTS)),
  ({ tag, contents }, { pick }) => element(tag, pick(CONTENTS), contents),
  ({ tag, contents }, { pick }) => element(tag, contents, pick(CONTENTS)),
  ({ tag, contents }, random, donor) => element(tag, mutateBytes(contents, random, donor)),
  ({ tag, contents }, random, donor) => element(tag, mutateBytes(contents, random, donor)),
  ({ tag }, random, donor) => borrow(donor, random, tag),
  ({ tag }, random, donor) => borrow(donor, random, tag),
  ({ whole }, random, donor) => Buffer.concat([whole, borrow(donor, random)]),
  ({ whole }, { below, pick }) =>
    Buffer.concat([whole, element(pick([0x80, 0xa0]) | below(8), pick(CONTENTS))]),
  // The same value in another of BER's forms.
  ({ tag, contents }, { below, pick }) => {
    const cut = below(contents.length + 1);
    const segments = [contents.subarray(0, cut), contents.subarray(cut)];
    const form = below(4);
    if (form === 0) return Buffer.concat([Buffer.of(tag, 0x80), contents, Buffer.alloc(2)]);
    if (form === 1) return element(tag | 0x20, ...segments.map((s) => element(pick([4, tag]), s)));
    const header = form === 2 ? Buffer.of(tag) : Buffer.of(tag | 0x1f, tag & 0x1f);
    return Buffer.concat([
      header,
      lengthOf(contents.length, form === 2 ? 1 + below(4) : 0),
      contents,
    ]);
  },
];

export function mutateBer(bytes, random, donor) {
  const node = random.pick(elementsOf(bytes));
  if (!node || random.oneIn(8)) return mutateBytes(bytes, random, donor);
  const parts = {
    tag: bytes[node.start],
    whole: bytes.subarray(node.start, node.end),
    contents: bytes.subarray(node.body, node.bodyEnd),
  };
  return replace(bytes, node, random.pick(EDITS)(parts, random, donor));
}

/** Repeats an element, or a piece of its contents. */
export function stretchBer(bytes, random) {
  const node = random.pick(elementsOf(bytes));
  if (!node) return stretchBytes(bytes, random);
  const whole = bytes.subarray(node.start, node.end);
  const stretched =
    whole[0] & 0x20 || random.oneIn(4)
      ? Buffer.alloc(whole.length * Math.ceil(STRETCH / whole.length), whole)
      : element(whole[0], stretchBytes(bytes.subarray(node.body, node.bodyEnd), random));
  return replace(bytes, node, stretched);
}
