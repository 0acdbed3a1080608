import type { PkixErrorCode } from "@rfcwire/pkix";
import { isAsn1Error, RfcwireError } from "@rfcwire/schema";
import type { Awaitable } from "./values.js";

/** The `code` of a `CmsError`. Those of `PkixError`, for keys and paths, are handed on as they are. */
export type CmsErrorCode =
  | PkixErrorCode
  /** The message is not of the kind that this operation reads. */
  | "wrong-content-type"
  /** The content is detached, and was not given. */
  | "content-missing"
  /** The content changed while it was being read. */
  | "content-changed"
  /** A SignedData has no signature at all. */
  | "no-signers"
  /** No trust anchor was given. */
  | "no-trust-anchors"
  /** A signer's certificate is neither in the message nor among those given. */
  | "signer-not-found"
  /** A signature does not verify. */
  | "signature-mismatch"
  /** The content does not have the digest that was signed or stated. */
  | "digest-mismatch"
  /** A signed or authenticated attribute is missing, repeated or at odds with the message. */
  | "invalid-attributes"
  /** The message was not encrypted for the certificate, password or key given. */
  | "recipient-not-found"
  /** The message has no authentication, and `requireAuthenticated` was set. */
  | "not-authenticated"
  /** Compressed content is damaged. */
  | "decompression-failed"
  /** The authority did not grant a timestamp. */
  | "timestamp-refused"
  /** A timestamp does not answer the request, or is not from a timestamping certificate. */
  | "timestamp-mismatch"
  /** The MAC of a PKCS #12 file is wrong: so is the password, or else the file is damaged. */
  | "mac-mismatch"
  /** A PKCS #12 file has no MAC. */
  | "mac-missing";

/** Why a message was not made, verified or decrypted. Bad ASN.1 is an `Asn1Error`. */
export class CmsError extends RfcwireError {
  override readonly name: string = "CmsError";
  declare readonly code: CmsErrorCode;

  constructor(code: CmsErrorCode, message: string, options?: ErrorOptions) {
    super(code, message, options);
  }
}

const nameOf = (error: unknown) => (error as Error | null | undefined)?.name;

/** Tells a `CmsError` from other errors, even one from another copy of this package. */
export const isCmsError = (error: unknown): error is CmsError => nameOf(error) === "CmsError";

/** A `PkixError` as ours; anything else, such as the error of the caller's stream, as it is. */
export function translated(error: unknown): unknown {
  if (nameOf(error) !== "PkixError") return error;
  const { code, message } = error as CmsError;
  return new CmsError(code, message, { cause: error });
}

/** Wraps each exported operation, so that callers meet one error class. */
export async function operation<T>(run: () => Promise<T>): Promise<T> {
  try {
    return await run();
  } catch (error) {
    throw translated(error);
  }
}

/** Runs a platform or library call, and turns whatever foreign error it throws into ours. */
export async function guarded<T>(
  code: CmsErrorCode,
  message: string,
  call: () => Awaitable<T>,
): Promise<T> {
  try {
    return await call();
  } catch (cause) {
    const error = translated(cause);
    if (isCmsError(error) || isAsn1Error(error)) throw error;
    const missing = nameOf(cause) === "NotSupportedError";
    throw new CmsError(missing ? "unsupported-algorithm" : code, message, { cause });
  }
}

export const invalidArgument = (message: string) => new CmsError("invalid-argument", message);

export const invalidParameters = (message: string) => new CmsError("invalid-parameters", message);

export const unsupported = (what: string) =>
  new CmsError(
    "unsupported-algorithm",
    `${what} is not built in, nor among the algorithms that were passed in`,
  );

/** One error, without a cause, for a wrong key, padding or tag alike. RFC 3218 §2.3.1 */
export const decryptionFailed = () =>
  new CmsError(
    "decryption-failed",
    "Decryption failed: the key or password is wrong, or the message was changed",
  );
