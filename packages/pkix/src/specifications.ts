import { specification } from "@rfcwire/schema";

export const rfc2985 = specification("RFC 2985", { rules: "der" });
export const rfc2986 = specification("RFC 2986", { rules: "der" });
export const rfc3279 = specification("RFC 3279", { rules: "der" });
export const rfc3739 = specification("RFC 3739", { rules: "der" });
export const rfc3779 = specification("RFC 3779", { rules: "der" });
export const rfc4211 = specification("RFC 4211", { rules: "der" });
export const rfc5280 = specification("RFC 5280", { rules: "der" });
export const rfc5480 = specification("RFC 5480", { rules: "der" });
export const rfc5755 = specification("RFC 5755", { rules: "der" });
export const rfc5915 = specification("RFC 5915", { rules: "der" });
export const rfc6960 = specification("RFC 6960", { rules: "der" });
export const rfc6962 = specification("RFC 6962", { rules: "der" });
export const rfc7030 = specification("RFC 7030", { rules: "der" });
export const rfc7633 = specification("RFC 7633", { rules: "der" });
export const rfc7914 = specification("RFC 7914", { rules: "der" });
export const rfc8017 = specification("RFC 8017", { rules: "der" });
export const rfc8018 = specification("RFC 8018", { rules: "der" });
export const rfc8410 = specification("RFC 8410", { rules: "der" });
export const rfc9598 = specification("RFC 9598", { rules: "der" });
export const rfc9810 = specification("RFC 9810", { rules: "der" });
export const rfc9881 = specification("RFC 9881", { rules: "der" });
export const rfc9909 = specification("RFC 9909", { rules: "der" });
export const rfc9935 = specification("RFC 9935", { rules: "der" });
/** Receivers of private keys must take BER (RFC 5958 §2). */
export const rfc5958 = specification("RFC 5958", { rules: "ber" });
/** The SM2 usage specification, which is also GM/T 0009. */
export const gbt35276 = specification("GB/T 35276", { rules: "der" });
/** Microsoft's Windows Client Certificate Enrollment Protocol. */
export const msWcce = specification("MS-WCCE", { rules: "der" });
