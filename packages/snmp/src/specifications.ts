import { type Restrictions, specification } from "@rfcwire/schema";

/** Lengths may be padded, but they are definite, and strings are whole. */
const restrictions: Restrictions = {
  spec: "RFC 3417 §8",
  forbids: ["indefinite-length", "constructed-string"],
};

export const encoding = { rules: "ber", restrictions } as const;

const v1Encoding = {
  rules: "ber",
  restrictions: { ...restrictions, spec: "RFC 1157 §3.2.2" },
} as const;

export const rfc1155 = specification("RFC 1155", v1Encoding);
export const rfc1157 = specification("RFC 1157", v1Encoding);
export const rfc1901 = specification("RFC 1901", encoding);
export const rfc2578 = specification("RFC 2578", encoding);
export const rfc2579 = specification("RFC 2579", encoding);
export const rfc3412 = specification("RFC 3412", encoding);
export const rfc3414 = specification("RFC 3414", encoding);
export const rfc3416 = specification("RFC 3416", encoding);
export const rfc4001 = specification("RFC 4001", encoding);
