import { makeKey, MAX_TAG_NUMBER } from "../tags.js";

/** Bits of a header's octets. The build inlines an enum, which saves a tenth of decoding time. */
export const enum Bits {
  Constructed = 0x20,
  /** In the first octet, the tag number. All are set if the number follows in more octets. */
  LongTag = 0x1f,
  /** Set where the first length octet is not the length. Alone, it is the indefinite form. */
  LongLength = 0x80,
}

/** What `head.length` is for the indefinite form. */
export const INDEFINITE = -1;

/** The header that `parseHeader` read last. It is reused, so that parsing allocates nothing. */
export const head = { key: 0, start: 0, length: 0, paddedTag: false, paddedLength: false };

export type HeaderFault = "truncated" | "invalid-tag" | "invalid-length";

export const HEADER_FAULTS: Readonly<
  Record<HeaderFault, readonly [message: string, spec: string]>
> = {
  truncated: ["the data ends inside an element", "X.690 §8.1.1"],
  "invalid-tag": ["not a usable tag", "X.690 §8.1.2"],
  "invalid-length": ["the length is reserved, or indefinite on a primitive", "X.690 §8.1.3"],
};

/** Reads the identifier octets at `at` into `head`, with `head.start` just after them. */
export function parseTag(bytes: Uint8Array, at: number, limit: number): HeaderFault | undefined {
  if (at >= limit) return "truncated";
  let p = at + 1;
  head.key = bytes[at] & ~Bits.Constructed;
  head.paddedTag = false;
  if ((head.key & Bits.LongTag) === Bits.LongTag) {
    // Seven bits to an octet (X.690 §8.1.2.4). Padding is bounded too, as the framer rereads it.
    let number = 0;
    do {
      if (p >= limit) return "truncated";
      number = number * 128 + (bytes[p] & 127);
      if (number > MAX_TAG_NUMBER || p - at > 16) return "invalid-tag";
    } while (bytes[p++] & 128);
    head.paddedTag = number < Bits.LongTag || bytes[at + 1] === 128;
    head.key = makeKey(head.key & 0xc0, number);
  }
  head.start = p;
}

/** Reads identifier and length into `head`. It does not look at whether the contents are there. */
export function parseHeader(bytes: Uint8Array, at: number, limit: number): HeaderFault | undefined {
  const fault = parseTag(bytes, at, limit);
  if (fault) return fault;
  let p = head.start;
  if (p >= limit) return "truncated";
  let length = bytes[p++];
  head.paddedLength = false;
  if (length === Bits.LongLength) {
    if (!(bytes[at] & Bits.Constructed)) return "invalid-length";
    length = INDEFINITE;
  } else if (length > Bits.LongLength) {
    if (length === 0xff) return "invalid-length";
    const first = p;
    const end = p + length - Bits.LongLength;
    if (end > limit) return "truncated";
    // Beyond 2^53 this is inexact, but it stays larger than any input.
    for (length = 0; p < end; p++) length = length * 256 + bytes[p];
    head.paddedLength = length < Bits.LongLength || bytes[first] === 0;
  }
  // Tag 0 is for end-of-contents, which is exactly two zero octets (X.690 §8.1.5).
  if (head.key === 0 && (bytes[at] | bytes[at + 1]) !== 0) return "invalid-tag";
  head.start = p;
  head.length = length;
}
