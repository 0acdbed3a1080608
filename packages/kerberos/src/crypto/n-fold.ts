import type { Bytes } from "@rfcwire/schema";

/** Stretches or folds `input` to `length` bytes, each input bit weighing the same. RFC 3961 §5.1 */
export function nFold(input: Uint8Array, length: number): Bytes {
  const bits = input.length * 8;
  const sums = new Uint32Array(length);
  // Copies of the input, each turned 13 bits further right, until they fill whole chunks.
  let at = 0;
  for (let copy = 0; copy === 0 || at % length !== 0; copy++) {
    for (let index = 0; index < input.length; index++) {
      const from = (index * 8 + bits - ((13 * copy) % bits)) % bits;
      const pair = (input[from >> 3] << 8) | input[((from >> 3) + 1) % input.length];
      sums[at++ % length] += (pair >> (8 - (from & 7))) & 0xff;
    }
  }
  // Ones' complement addition: the carry out of the top goes back in at the bottom.
  let carry = 0;
  do {
    for (let index = length - 1; index >= 0; index--) {
      carry += sums[index];
      sums[index] = carry & 0xff;
      carry >>>= 8;
    }
  } while (carry > 0);
  return Uint8Array.from(sums);
}
