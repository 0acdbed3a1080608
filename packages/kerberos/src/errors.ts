import { RfcwireError } from "@rfcwire/schema";

/** Why an operation failed. */
export type KerberosErrorCode =
  /** No algorithm is at hand for an encryption or checksum type. */
  | "unsupported-algorithm"
  /** A key has the wrong length, or is not of the type that the data needs. */
  | "invalid-key"
  /** A key usage, the string-to-key parameters or another input is not well-formed. */
  | "invalid-argument"
  /** A ciphertext is too short to hold its confounder and checksum. */
  | "short-ciphertext"
  /** The key is the wrong one, or the data was changed. */
  | "integrity-failed"
  /** None of the given keys is of the type that is needed. */
  | "key-not-found"
  /** A PAC is absent, lacks a buffer that it needs, or is not that of its ticket. */
  | "invalid-pac"
  /** The cryptographic provider failed; `cause` has its error. */
  | "provider-failed"
  /** A key derivation asks for more than `limits.iterations`. */
  | "limit-exceeded";

/** A failed operation. Malformed data throws `Asn1Error` instead. */
export class KerberosError extends RfcwireError {
  override readonly name: string = "KerberosError";
  declare readonly code: KerberosErrorCode;

  constructor(code: KerberosErrorCode, message: string, options?: ErrorOptions) {
    super(code, message, options);
  }
}
