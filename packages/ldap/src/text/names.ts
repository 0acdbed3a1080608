// The productions of RFC 4512 §1.4 and §2.5. No pattern here repeats a group, as a long text would
// exhaust the stack of the pattern matcher.

const DESCRIPTOR = /^[A-Za-z][A-Za-z0-9-]*$/;
const PLAIN_DESCRIPTION = /^[A-Za-z][A-Za-z0-9-]*(?:;binary)?$/;
const OPTION = /^[A-Za-z0-9-]+$/;

export const RANGE_OPTION = /^range=(\d+)-(\d+|\*)$/i;

export function isNumericOid(text: string): boolean {
  return /^\d+\.[\d.]*\d$/.test(text) && !/\.\.|(?:^|\.)0\d/.test(text);
}

/** `oid`: a short name or a dotted number. */
export function isOid(text: string): boolean {
  return DESCRIPTOR.test(text) || isNumericOid(text);
}

/** Whether a text is an `attributedescription`, one of the two usual departures, or neither. */
export function descriptionForm(text: string): "standard" | "ranged" | "underscore" | "invalid" {
  if (PLAIN_DESCRIPTION.test(text)) return "standard";
  const [type, ...options] = text.replaceAll("_", "-").split(";");
  const plain = options.filter((option) => !RANGE_OPTION.test(option));
  if (!isOid(type) || !plain.every((option) => OPTION.test(option))) return "invalid";
  if (plain.length < options.length) return "ranged";
  return text.includes("_") ? "underscore" : "standard";
}
