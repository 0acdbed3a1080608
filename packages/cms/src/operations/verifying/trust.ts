import { idRiOcspResponse } from "@rfcwire/oid-registry";
import {
  Certificate,
  equalNames,
  getExtension,
  KeyUsage,
  type PathOptions,
  verifyCertificate,
} from "@rfcwire/pkix";
import { hasBit, type Options } from "@rfcwire/schema";
import { SignedData } from "../../types/signed-data.js";
import { CmsError } from "../errors.js";
import { certificatesFrom, crlsFrom } from "../identifiers.js";
import { bundleOf } from "../signing/bundle.js";
import { listOf, reading, without } from "../values.js";
import { inheritsParameters, type Trust } from "./signers.js";

type Carried = Pick<SignedData, "certificates" | "crls">;

export const CHECK_OPTIONS = "content certificates require maxSignatures";

export function requireTrustAnchors(options: PathOptions): void {
  if (listOf(options?.trustAnchors).length === 0) {
    throw new CmsError(
      "no-trust-anchors",
      "trustAnchors are needed: a signature proves nothing until its certificate is trusted",
    );
  }
}

/** RFC 8550 §4.4.2 */
function requireSigningUsage(certificate: Certificate, options: Options): void {
  const usage = getExtension(certificate, "keyUsage", reading(options));
  if (
    !usage ||
    hasBit(KeyUsage, usage, "digitalSignature") ||
    hasBit(KeyUsage, usage, "nonRepudiation")
  )
    return;
  throw new CmsError("key-usage", "The certificate's key usage does not allow signing");
}

/** The revocation data of the message joins the caller's, once the caller has asked for revocation. */
function revocationData(message: Carried, options: PathOptions): Partial<PathOptions> {
  if (!options.crls && !options.ocspResponses && !options.revocation) return {};
  const responses = (message.crls ?? []).flatMap(({ kind, value }) =>
    kind === "other" && value.otherRevInfoFormat === idRiOcspResponse ? [value.otherRevInfo] : [],
  );
  return {
    crls: [...crlsFrom(options.crls, options), ...bundleOf(message).crls],
    ocspResponses: [...listOf(options.ocspResponses), ...responses],
  };
}

export function trustByPath(
  message: Carried,
  certificates: readonly Certificate[],
  options: PathOptions,
): Trust {
  const intermediates = [...certificatesFrom(options.intermediates, options), ...certificates];
  // What is left is for path validation, which refuses any name that it does not know.
  const settings = {
    ...without(options, CHECK_OPTIONS),
    ...revocationData(message, options),
    intermediates,
  };
  return async (certificate) => {
    const result = await verifyCertificate(certificate, settings);
    requireSigningUsage(certificate, options);
    return result;
  };
}

/** Takes every certificate at its word. */
export function trustAnyone(certificates: readonly Certificate[]): Trust {
  return async ({ tbsCertificate: { subjectPublicKeyInfo: publicKey, issuer } }) => {
    if (!inheritsParameters(publicKey)) return { publicKey };
    const above = certificates.find(({ tbsCertificate }) =>
      equalNames(tbsCertificate.subject, issuer),
    );
    if (!above)
      throw new CmsError(
        "signer-not-found",
        "The DSA key takes its parameters from an issuer that is missing",
      );
    const { parameters } = above.tbsCertificate.subjectPublicKeyInfo.algorithm;
    return { publicKey: { ...publicKey, algorithm: { ...publicKey.algorithm, parameters } } };
  };
}
