import { isAsn1Error, RfcwireError } from "@rfcwire/schema";
import type { Awaitable } from "./crypto/algorithms.js";
import type { PathFailure, PathFailureCode } from "./path/types.js";

/** What went wrong in building, signing, verifying or reading a key. Bad ASN.1 is an `Asn1Error`. */
export class PkixError extends RfcwireError {
  override readonly name: string = "PkixError";
  /** Set by `verifyCertificate`: which certificate failed, and why. */
  declare readonly failure?: PathFailure;

  constructor(
    code: PkixErrorCode,
    message: string,
    options?: ErrorOptions & { readonly failure?: PathFailure },
  ) {
    super(code, message, options);
    if (options?.failure) this.failure = options.failure;
  }
}

/** The `code` of a `PkixError`. */
export type PkixErrorCode =
  | PathFailureCode
  | "decryption-failed"
  | "invalid-argument"
  | "invalid-key"
  | "invalid-parameters"
  | "key-mismatch"
  | "password-required"
  | "signing-failed";

/** Whether a thrown value is a `PkixError`, from whichever copy of this package. */
export function isPkixError(error: unknown): error is PkixError {
  return (error as Error | null | undefined)?.name === "PkixError";
}

export function invalidArgument(message: string): PkixError {
  return new PkixError("invalid-argument", message);
}

export function unsupported(what: string): PkixError {
  return new PkixError(
    "unsupported-algorithm",
    `${what} is not built in, nor among the algorithms that were passed in`,
  );
}

export function weak(what: string): PkixError {
  return new PkixError("weak-algorithm", `${what} is weak, and is accepted only on request`);
}

/** Runs a platform or library call, and turns whatever foreign error it throws into ours. */
export async function guarded<T>(
  code: PkixErrorCode,
  message: string,
  call: () => Awaitable<T>,
): Promise<T> {
  try {
    return await call();
  } catch (cause) {
    if (isPkixError(cause) || isAsn1Error(cause)) throw cause;
    const { name, message: detail } = Object(cause) as Partial<Error>;
    const missing = name === "NotSupportedError" && code !== "signing-failed";
    throw new PkixError(
      missing ? "unsupported-algorithm" : code,
      detail ? `${message}: ${detail}` : message,
      { cause },
    );
  }
}
