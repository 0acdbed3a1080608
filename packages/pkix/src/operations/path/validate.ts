import { KeyUsage } from "../../types/key-extensions.js";
import { invalidArgument, PkixError } from "../errors.js";
import { purposeId } from "../purposes.js";
import {
  type CertificateSource,
  checkDate,
  checkOptions,
  listOf,
  type Many,
  toCertificates,
} from "../sources.js";
import { checkTrustedLeaf } from "./check.js";
import { type Entry, fault, toEntry, toFailure } from "./entry.js";
import type { PathFailure, PathOptions, PathResult, ValidPath } from "./types.js";
import { useFault } from "./use.js";
import { Validator } from "./validator.js";
import { OutOfWork } from "./work.js";

const OPTIONS = `trustAnchors intermediates at crls ocspResponses revocation host email purpose
  keyUsage policies requireExplicitPolicy inhibitPolicyMapping inhibitAnyPolicy nameConstraints
  handledExtensions maxDepth maxWork`;

function checkPathOptions(options: PathOptions): void {
  checkOptions(options, OPTIONS);
  const { trustAnchors, revocation, purpose, keyUsage, handledExtensions } = options;
  if (trustAnchors === undefined) throw invalidArgument("trustAnchors is needed");
  if (![undefined, "require", "leaf", "if-available"].includes(revocation)) {
    throw invalidArgument('revocation is "require", "leaf" or "if-available"');
  }
  for (const name of ["host", "email"] as const) {
    if (options[name] !== undefined && typeof options[name] !== "string") {
      throw invalidArgument(`${name} must be a string`);
    }
  }
  for (const name of ["maxDepth", "maxWork"] as const) {
    if (!((options[name] ?? 1) >= 1)) throw invalidArgument(`${name} must be 1 or more`);
  }
  if (handledExtensions !== undefined && !Array.isArray(handledExtensions)) {
    throw invalidArgument("handledExtensions is a list of OIDs");
  }
  if (purpose !== undefined) purposeId(purpose);
  if (keyUsage !== undefined) KeyUsage.encode(listOf(keyUsage), { mode: "lenient" });
}

async function judge(
  leaf: Entry,
  validator: Validator,
  at: Date,
  options: PathOptions,
): Promise<ValidPath | PathFailure> {
  const anchors = validator.anchors.named(leaf.subject);
  if (!anchors.some(({ entry }) => entry?.identity === leaf.identity))
    return validator.search(leaf);
  const policies = checkTrustedLeaf(leaf, at, options, validator.work);
  if (!Array.isArray(policies)) return toFailure(leaf, 0, policies);
  const { certificate: anchor, tbs } = leaf;
  const publicKey = tbs.subjectPublicKeyInfo;
  return { valid: true, path: [anchor], anchor, publicKey, policies, revocation: [] };
}

/**
 * Builds a path from a certificate to a trust anchor and validates it by RFC 5280 §6. Nothing is
 * fetched. If `leaf` is a bundle, the certificates after the first are intermediates.
 * A path that is not valid is a result: check `valid`, or use `verifyCertificate`, which throws.
 * @throws Asn1Error for an input that cannot be decoded, PkixError for a wrong option
 */
export async function validatePath(
  leaf: Many<CertificateSource>,
  options: PathOptions,
): Promise<PathResult> {
  checkPathOptions(options);
  const at = checkDate("at", options.at ?? new Date());
  const [certificate, ...further] = toCertificates(leaf, options);
  if (!certificate) throw invalidArgument("A certificate is needed");
  const entry = toEntry(certificate, options);
  let result: ValidPath | PathFailure;
  try {
    result = await judge(entry, new Validator(options, at, further), at, options);
  } catch (error) {
    if (!(error instanceof OutOfWork)) throw error;
    result = toFailure(
      entry,
      0,
      fault("limit-exceeded", "takes more than maxWork to check", "6.1"),
    );
  }
  if (!("valid" in result)) return { valid: false, failure: result };
  const unfit = useFault(entry, options);
  return unfit ? { valid: false, failure: toFailure(entry, 0, unfit) } : result;
}

/**
 * As `validatePath`, but it returns only if the path is valid.
 * @throws PkixError whose `code` and `failure` say why not
 */
export async function verifyCertificate(
  leaf: Many<CertificateSource>,
  options: PathOptions,
): Promise<ValidPath> {
  const result = await validatePath(leaf, options);
  if (result.valid) return result;
  const { failure } = result;
  throw new PkixError(failure.code, `${failure.message} (${failure.spec})`, { failure });
}
