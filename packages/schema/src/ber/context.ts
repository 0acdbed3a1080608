import type { CodecCode } from "../codes.js";
import type { Deviation, Freedom, Restrictions, Rule } from "../definition.js";
import { type Limits, type Mode, type Options, resolveLimits, type Rules } from "../options.js";
import type { Plan } from "../plan.js";

// What the rules in force forbid, as bits.
export const PADDED_LENGTH = 1;
export const INDEFINITE_LENGTH = 2;
export const CONSTRUCTED_STRING = 4;
export const LOOSE_BOOLEAN = 8;
export const ENCODED_DEFAULT = 16;
/** The rest of what DER and CER share (X.690 §11). */
export const NONCANONICAL = 32;
/** CER's own rules: indefinite lengths, and strings in segments (X.690 §9). */
export const CER = 64;

export const DER =
  PADDED_LENGTH |
  INDEFINITE_LENGTH |
  CONSTRUCTED_STRING |
  LOOSE_BOOLEAN |
  ENCODED_DEFAULT |
  NONCANONICAL;

/** CER's size of a string segment (X.690 §9.2). */
export const SEGMENT = 1000;

const FREEDOM_BITS: Readonly<Record<Freedom, number>> = {
  "padded-length": PADDED_LENGTH,
  "indefinite-length": INDEFINITE_LENGTH,
  "constructed-string": CONSTRUCTED_STRING,
  "noncanonical-boolean": LOOSE_BOOLEAN,
  "encoded-default": ENCODED_DEFAULT,
};

/** What some rules forbid. A protocol's restrictions narrow BER only. */
function forbiddenBy(rules: Rules, restrictions: Restrictions | undefined): number {
  if (rules === "der") return DER;
  if (rules === "cer") return (DER & ~(INDEFINITE_LENGTH | CONSTRUCTED_STRING)) | CER;
  if (rules !== "ber") throw new TypeError(`Unknown rules ${rules}`);
  let forbid = 0;
  if (restrictions) for (const freedom of restrictions.forbids) forbid |= FREEDOM_BITS[freedom];
  return forbid;
}

/** What reading and writing share: the options, and the judging of faults by mode. */
export abstract class Context {
  // Declared, and assigned in the constructor: V8 then sees one type in each field.
  declare mode: Mode;
  declare limits: Limits;
  /** What the rules in force forbid, as the bits above. */
  declare forbid: number;
  /** The clause of a protocol that narrows BER, if one does. */
  declare restriction: string | undefined;
  declare depth: number;

  constructor({ type }: Plan, options: Options | undefined) {
    const mode = options?.mode ?? "interop";
    const rules = options?.rules ?? type.rules ?? (type.restrictions ? "ber" : "der");
    if (mode !== "interop" && mode !== "strict" && mode !== "lenient") {
      throw new TypeError(`Unknown mode ${mode}`);
    }
    this.mode = mode;
    this.limits = resolveLimits(options?.limits);
    this.forbid = forbiddenBy(rules, type.restrictions);
    this.restriction = rules === "ber" ? type.restrictions?.spec : undefined;
    this.depth = 0;
  }

  /** Goes on from where another context is: with its mode, limits, rules and depth. */
  inherit(other: Context): this {
    this.mode = other.mode;
    this.limits = other.limits;
    this.forbid = other.forbid;
    this.restriction = other.restriction;
    this.depth = other.depth;
    return this;
  }

  /** Takes note of a fault that the value survives. `accepted` says whether the mode allows it. */
  abstract note(fault: Deviation, at: number, accepted: boolean): void;

  /** Whether the mode lets a deviation or a broken rule pass as a warning. */
  accepts(fault: Deviation | Rule): boolean {
    if (this.mode === "lenient") return true;
    return "severity" in fault ? fault.severity === "warning" : this.mode === "interop";
  }

  /** The clause for a freedom of BER that is forbidden: the protocol's, or else X.690's. */
  clause(x690: string): string {
    return (this.forbid & NONCANONICAL ? undefined : this.restriction) ?? `X.690 §${x690}`;
  }

  /** Reports a fault that the value survives: as the field's deviation for it, if it has one. */
  flag(plan: Plan, code: CodecCode, at: number, message: string, spec: string, value?: unknown) {
    const tolerance = plan.type.tolerances.find(
      ({ allows, when }) =>
        allows === code && (!when || (value !== undefined && when(value as never))),
    );
    if (tolerance) this.note(tolerance.deviation, at, this.accepts(tolerance.deviation));
    else this.note({ code, message, spec }, at, this.mode === "lenient");
  }

  /** Checks a value against its type's constraints, and for deviations that lie in the value. */
  vet(plan: Plan, value: unknown, at: number): void {
    for (const { code, test, explain } of plan.conditions) {
      if (test(value as never)) continue;
      this.flag(plan, code, at, explain(value as never), plan.type.spec ?? CONSTRAINT_SPEC, value);
    }
    for (const { allows, when, deviation } of plan.type.tolerances) {
      if (allows || (when && !when(value as never))) continue;
      this.note(deviation, at, this.accepts(deviation));
    }
  }
}

/** For a broken constraint of a type without a clause. That of a type around it takes its place. */
export const CONSTRAINT_SPEC = "X.680 §51";

export const LIMITS_SPEC = "rfcwire limits";

export const overLimit = (name: keyof Limits, limits: Limits): string =>
  `over the limit of ${limits[name]}; raise limits.${name} to allow more`;
