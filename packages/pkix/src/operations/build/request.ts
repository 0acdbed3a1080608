import { pkcs9AtExtensionRequest } from "@rfcwire/oid-registry";
import { findExtension } from "../../reading/extensions.js";
import { attributes } from "../../tables/attributes.js";
import { Extensions } from "../../types/extension.js";
import type { Attribute, Name } from "../../types/name.js";
import { CertificationRequest, CertificationRequestInfo } from "../../types/request.js";
import { STRICT } from "../bytes.js";
import { createSigner, type SigningKey, type SigningOptions } from "../crypto/signer.js";
import { invalidArgument } from "../errors.js";
import { checkOptions, listOf } from "../sources.js";
import { publicKeyOfSigner } from "./certificate.js";
import { mergeExtensions, subjectExtensions, type SubjectOptions } from "./extensions.js";
import { toName } from "./names.js";
import { finished, signatureOver, SIGNING_OPTIONS } from "./signing.js";

export interface CertificationRequestOptions extends SubjectOptions, SigningOptions {
  /** Such as `"CN=example.com,O=Example"` (RFC 4514). It may be left out beside `subjectAltNames`. */
  readonly subject?: string | Name;
  /** The subject's key, which signs the request. */
  readonly key: SigningKey;
  /** RFC 2985 §5.4.1, as SCEP and EST use it. */
  readonly challengePassword?: string;
  /** Further attributes. */
  readonly attributes?: readonly Attribute[];
}

const OPTIONS = `subject key subjectAltNames keyUsage extendedKeyUsage extensions challengePassword
  attributes ${SIGNING_OPTIONS}`;

function challenge(value: string): Attribute {
  const kind = /^[A-Za-z\d '()+,./:=?-]*$/.test(value) ? "printableString" : "utf8String";
  const { id, bytes } = attributes.encode("challengePassword", { kind, value }, STRICT);
  return { type: id, values: [bytes] };
}

/** Builds and signs a certification request (a CSR). RFC 2986 */
export async function createCertificationRequest(
  options: CertificationRequestOptions,
): Promise<CertificationRequest> {
  checkOptions(options, OPTIONS);
  const subject = toName(options.subject ?? "");
  const requested = mergeExtensions(subjectExtensions(subject, options), options.extensions);
  if (subject.value.length === 0 && !findExtension(requested, "subjectAltName")) {
    throw invalidArgument("A request needs a subject or subjectAltNames");
  }
  const all = [...listOf(options.attributes)];
  if (options.challengePassword !== undefined) all.push(challenge(options.challengePassword));
  if (requested) {
    all.push({ type: pkcs9AtExtensionRequest, values: [Extensions.encode(requested, STRICT)] });
  }
  const signer = await createSigner(options.key, options);
  const info = { version: 0, subject, subjectPKInfo: publicKeyOfSigner(signer), attributes: all };
  const signature = await signatureOver(signer, CertificationRequestInfo, info);
  return finished(CertificationRequest, { certificationRequestInfo: info, ...signature }, options);
}
