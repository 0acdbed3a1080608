// Edits that know nothing of the format.
const NOTABLE = [
  0, 1, 2, 4, 5, 6, 0x1b, 0x1f, 0x24, 0x30, 0x31, 0x7f, 0x80, 0x81, 0x84, 0xa0, 0xff,
];
const EDGES = [0, 1, 0x7f, 0x80, 0xff, 0x100, 0x7fff, 0xffff, 0x7fffffff, 2 ** 31, -1, -4, -8];

/** `bytes` with the range from `start` to `end` replaced. */
export const spliced = (bytes, start, end, ...parts) =>
  Buffer.concat([bytes.subarray(0, start), ...parts, bytes.subarray(end)]);

function changeNumber(bytes, at, { below, pick, oneIn }) {
  const width = Math.min(pick([2, 4]), bytes.length - at);
  const order = pick(["BE", "LE"]);
  const number = oneIn(2) ? pick(EDGES) : bytes[`readUInt${order}`](at, width) + below(33) - 16;
  bytes[`writeUInt${order}`]((number >>> 0) % 256 ** width, at, width);
}

/** One edit. `donor()` gives another input to borrow from. */
export function mutateBytes(input, random, donor) {
  const { below, pick, oneIn } = random;
  if (input.length === 0) return Buffer.of(below(256));
  // Headers and lengths crowd at the start.
  const at = below(oneIn(4) ? Math.min(input.length, 64) : input.length);
  const span = 1 + below(pick([2, 8, 128]));
  const kind = below(16);
  if (kind === 0) return input.subarray(0, at);
  if (kind === 1) return spliced(input, at, at + span);
  if (kind === 2) return spliced(input, at, at, Buffer.alloc(span, pick(NOTABLE)));
  if (kind < 5) {
    const other = oneIn(2) ? input : donor();
    const from = below(other.length);
    const piece = other.subarray(from, from + span);
    return spliced(input, at, kind === 3 ? at : at + piece.length, piece);
  }
  const bytes = Buffer.from(input);
  if (kind < 8) bytes[at] ^= 1 << below(8);
  else if (kind < 10) bytes[at] = pick(NOTABLE);
  else if (kind < 11) bytes[at] += pick([1, -1]);
  else if (kind < 13) bytes[at] = below(256);
  else changeNumber(bytes, at, random);
  return bytes;
}

export const STRETCH = 0x20000;
const RUNS = [..." .-=0aA\\\n(:/@*,%", "a.", "\u0301", "é", "\0", "--", "a-"];

/** Repeats a short piece many thousand times, which brings out what is quadratic. */
export function stretchBytes(bytes, { below, pick, oneIn }) {
  const at = oneIn(4) ? 0 : below(bytes.length + 1);
  const own = bytes.subarray(at, at + 1 + below(pick([1, 4, 40])));
  const piece = own.length === 0 || oneIn(2) ? Buffer.from(pick(RUNS)) : own;
  const run = Buffer.alloc(STRETCH - (STRETCH % piece.length), piece);
  return spliced(bytes, at, at, run, Buffer.from(oneIn(2) ? "" : pick(RUNS)));
}
