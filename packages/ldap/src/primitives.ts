// Small types that many of the modules repeat.
import { boolean, integer, range, tolerate } from "@rfcwire/schema";
import { defaultWritten, trueNotFF } from "./deviations.js";

const MAX_INT = 2147483647;

/** `INTEGER (0 .. maxInt)` */
export const count = integer(range(0, MAX_INT));

/** BOOLEAN */
export const truth = tolerate(boolean(), "noncanonical-boolean", trueNotFF);

/** A BOOLEAN with a DEFAULT. */
export const flag = tolerate(truth, "encoded-default", defaultWritten);
