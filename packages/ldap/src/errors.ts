import { Asn1Error, RfcwireError } from "@rfcwire/schema";

/** Why an operation of this package failed. Malformed bytes and text throw `Asn1Error` instead. */
export type LdapErrorCode =
  /** An argument is not of the form that the function needs. */
  | "invalid-argument"
  /** A bind has a name and no password, which servers take as anonymous and accept. */
  | "empty-password"
  /** The server sent only a range of an attribute's values. */
  | "incomplete-values"
  /** A filter or a URL holds something that its text form cannot say. */
  | "no-text-form"
  /** A response is of another operation than was asked for. */
  | "wrong-operation";

/** What this package throws for all but malformed bytes and text. */
export class LdapError extends RfcwireError {
  override readonly name: string = "LdapError";
  declare readonly code: LdapErrorCode;

  constructor(code: LdapErrorCode, message: string) {
    super(code, message);
  }
}

export function invalidArgument(message: string): LdapError {
  return new LdapError("invalid-argument", message);
}

/** Makes the errors of one text format. Their offset is an index into the text. */
export function faultsOf(code: string, path: string, spec: string) {
  return (message: string, offset: number) => new Asn1Error({ code, path, offset, message, spec });
}
