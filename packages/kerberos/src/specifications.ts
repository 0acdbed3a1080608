import { specification } from "@rfcwire/schema";

const der = { rules: "der" } as const;

export const rfc3244 = specification("RFC 3244", der);
export const rfc4120 = specification("RFC 4120", der);
export const rfc4178 = specification("RFC 4178", der);
export const rfc4556 = specification("RFC 4556", der);
export const rfc5280 = specification("RFC 5280", der);
export const rfc6113 = specification("RFC 6113", der);
export const rfc6560 = specification("RFC 6560", der);
export const rfc6806 = specification("RFC 6806", der);
export const rfc7751 = specification("RFC 7751", der);
export const rfc8062 = specification("RFC 8062", der);
export const rfc8636 = specification("RFC 8636", der);
export const msKile = specification("MS-KILE", der);
export const msSfu = specification("MS-SFU", der);
export const msSpng = specification("MS-SPNG", der);
