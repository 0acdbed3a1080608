import { Asn1Error, type CodecCode, RfcwireError } from "@rfcwire/schema";

/** Why an operation of this package failed. Malformed bytes throw `Asn1Error` instead. */
export type SnmpErrorCode =
  /** An argument or a value is not of the form that the function needs. */
  | "invalid-argument"
  /** A PDU or a value has no SNMPv1 form. */
  | "not-in-v1"
  /** A binding is of another object, or its value of another type, than was asked for. */
  | "wrong-type"
  /** The message is not of the user-based security model. */
  | "unknown-security-model"
  /** The message is of another user. */
  | "unknown-user"
  /** The message is of another engine. */
  | "unknown-engine"
  /** The message needs a key that the user lacks, or has privacy without authentication. */
  | "unsupported-security-level"
  /** The message is less protected than was asked for. */
  | "insufficient-security-level"
  /** The message was changed, or the authentication key is another. */
  | "authentication-failed"
  /** The message is too old, so it may be a replay. */
  | "not-in-time-window"
  /** The salt or the ciphertext is malformed, or the privacy key is another. */
  | "decryption-failed";

/** What this package throws for all but malformed bytes. */
export class SnmpError extends RfcwireError {
  override readonly name: string = "SnmpError";
  declare readonly code: SnmpErrorCode;

  constructor(code: SnmpErrorCode, message: string, options?: ErrorOptions) {
    super(code, message, options);
  }
}

export function invalidArgument(message: string): SnmpError {
  return new SnmpError("invalid-argument", message);
}

/** For a value from a message that does not have the form of its type. */
export function malformed(code: CodecCode, path: string, message: string, spec: string): Asn1Error {
  return new Asn1Error({ code, path, offset: -1, message, spec });
}
