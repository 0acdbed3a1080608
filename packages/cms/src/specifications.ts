import { specification } from "@rfcwire/schema";

const ber = { rules: "ber" } as const;
const der = { rules: "der" } as const;

export const rfc2634 = specification("RFC 2634", ber);
export const rfc3161 = specification("RFC 3161", der);
export const rfc3274 = specification("RFC 3274", ber);
export const rfc3370 = specification("RFC 3370", ber);
export const rfc4108 = specification("RFC 4108", der);
export const rfc5035 = specification("RFC 5035", ber);
export const rfc5083 = specification("RFC 5083", ber);
export const rfc5084 = specification("RFC 5084", ber);
export const rfc5275 = specification("RFC 5275", ber);
export const rfc5652 = specification("RFC 5652", ber);
export const rfc5753 = specification("RFC 5753", der);
export const rfc6211 = specification("RFC 6211", ber);
export const rfc7292 = specification("RFC 7292", ber);
export const rfc8551 = specification("RFC 8551", ber);
export const rfc9629 = specification("RFC 9629", ber);
