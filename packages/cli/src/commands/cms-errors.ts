import { isCmsError } from "@rfcwire/cms";
import { isAsn1Error } from "@rfcwire/schema";
import { CliError, Exit } from "../cli.js";
import { hintFor } from "./cert-inputs.js";

const HINTS: Readonly<Record<string, string>> = {
  "signer-not-found": "; --intermediate supplies it",
  "no-signers": "; `rfcwire inspect` shows the certificates in it",
};

/** The codes that are the command line's fault rather than the message's. */
const USAGE = ["invalid-argument", "content-missing", "content-changed", "password-required"];

export function codeOf(error: unknown): string | undefined {
  return isAsn1Error(error) || isCmsError(error) ? error.code : undefined;
}

/** An error of the library as one of the command. `exit` is for a fault that is not of usage. */
export function explained(error: unknown, exit: Exit, prefix = ""): unknown {
  const code = codeOf(error);
  if (code === undefined) return error;
  const { message } = error as Error;
  const hint = message.startsWith("The signature is detached")
    ? "; give it with --content"
    : (HINTS[code] ?? hintFor(code, message));
  return new CliError(`${prefix}${message}${hint}`, USAGE.includes(code) ? Exit.unusable : exit);
}
