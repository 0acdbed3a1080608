import { named, type Restrictions, type Schema, specification } from "@rfcwire/schema";

/** Lengths may be padded, as Microsoft's always are; the other freedoms of BER are taken away. */
const restrictions: Restrictions = {
  spec: "RFC 4511 §5.1",
  forbids: ["indefinite-length", "constructed-string", "noncanonical-boolean", "encoded-default"],
};

const restricted = { rules: "ber", restrictions } as const;
/** The value of a control or an extended operation is free BER unless its own standard says more. */
const free = { rules: "ber" } as const;

export const rfc2696 = specification("RFC 2696", free);
export const rfc2891 = specification("RFC 2891", free);
export const rfc3062 = specification("RFC 3062", free);
export const rfc3672 = specification("RFC 3672", restricted);
export const rfc3876 = specification("RFC 3876", restricted);
export const rfc3909 = specification("RFC 3909", restricted);
export const rfc4511 = specification("RFC 4511", restricted);
export const rfc4527 = specification("RFC 4527", restricted);
export const rfc4533 = specification("RFC 4533", restricted);
export const rfc5805 = specification("RFC 5805", restricted);

/** Names a type that is widely used but that no RFC defines. */
export function outsideRfcs<T>(name: string, spec: string, type: Schema<T>): Schema<T> {
  return named(name, type, { ...free, spec });
}
