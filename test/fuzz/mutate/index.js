import { mutateBer, stretchBer } from "./ber.js";
import { mutateBytes, stretchBytes } from "./bytes.js";
import { mutateJson, mutateText } from "./text.js";

const MUTATORS = { ber: mutateBer, bytes: mutateBytes, json: mutateJson, text: mutateText };

/** A buffer with one edit or a few. `donor()` gives another input of the format to borrow from. */
export function mutate(format, bytes, random, donor = () => bytes) {
  let mutant = bytes;
  for (let edits = random.pick([1, 1, 1, 2, 2, 4]); edits > 0; edits--)
    mutant = MUTATORS[format](mutant, random, donor);
  return mutant;
}

export const stretch = (format, bytes, random) =>
  (format === "ber" ? stretchBer : stretchBytes)(bytes, random);
