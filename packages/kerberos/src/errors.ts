import { RfcwireError } from "@rfcwire/schema";

/** Why an operation failed. Each code's comment is its entry in the manual. */
export type KerberosErrorCode =
  /** No algorithm is at hand for an encryption or checksum type. */
  | "kerberos-unsupported-algorithm"
  /** A key has the wrong length, or is not of the type that the data needs. */
  | "kerberos-invalid-key"
  /** A key usage or the string-to-key parameters are not well-formed. */
  | "kerberos-invalid-parameter"
  /** A ciphertext is too short to hold its confounder and checksum. */
  | "kerberos-short-ciphertext"
  /** The key is the wrong one, or the data was changed. */
  | "kerberos-integrity"
  /** None of the given keys is of the type that is needed. */
  | "kerberos-no-key"
  /** A PAC is absent, lacks a buffer that it needs, or is not that of its ticket. */
  | "kerberos-invalid-pac"
  /** The cryptographic provider failed; `cause` has its error. */
  | "kerberos-provider-failure"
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
