/** One thing that is wrong with, or unusual about, a message. */
export interface Finding {
  readonly severity: "error" | "warning";
  /** Stable, in kebab case. */
  readonly code: string;
  /** The field, such as `Certificate.tbsCertificate.extensions[2].critical`. */
  readonly path: string;
  /** Where the field's element starts, in bytes from the start of the input. */
  readonly offset: number;
  readonly message: string;
  /** The clause, such as `X.690 §10.1`. */
  readonly spec: string;
}

/** The base of every error that the rfcwire packages throw. `code` is stable. */
export class RfcwireError extends Error {
  override readonly name: string = "RfcwireError";
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Bytes that are no encoding of the type, or a value that is none of the type. */
export class Asn1Error extends RfcwireError {
  override readonly name: string = "Asn1Error";
  /** The field, such as `Certificate.tbsCertificate.validity`. */
  readonly path: string;
  /** The position in the input; -1 where the fault is in a value rather than in bytes. */
  readonly offset: number;
  /** The clause that is broken. */
  readonly spec: string;
  /** The cause alone, without the path, offset and clause that `message` adds. */
  readonly reason: string;

  constructor({ code, path, offset, message, spec }: Omit<Finding, "severity">) {
    super(code, `${path}: ${message} (${offset < 0 ? "" : `offset ${offset}, `}${spec})`);
    this.path = path;
    this.offset = offset;
    this.spec = spec;
    this.reason = message;
  }
}

/** A schema that is ambiguous or otherwise not legal ASN.1. */
export class SchemaError extends RfcwireError {
  override readonly name: string = "SchemaError";

  constructor(message: string) {
    super("invalid-schema", message);
  }
}

/** Whether a thrown value is an `Asn1Error`, from whichever copy of this package. */
export function isAsn1Error(error: unknown): error is Asn1Error {
  return (error as Error | null | undefined)?.name === "Asn1Error";
}

/** The finding that an error amounts to. */
export function toFinding({ code, path, offset, reason, spec }: Asn1Error): Finding {
  return { severity: "error", code, path, offset, message: reason, spec };
}
