// The build gives this entry point bare definitions: see scripts/build/decode-only.js.
import { type BytesLike, decodeAs, type Options } from "@rfcwire/schema";
import { Certificate } from "./types/certificate.js";

export type { Certificate };

/**
 * `Certificate.decode` for small bundles: the same checks and the same value, without the encoder,
 * the open-type tables and the rules that `Certificate` carries for `encode` and `validate`.
 * @throws Asn1Error
 */
export function decodeCertificate(input: BytesLike, options?: Options): Certificate {
  return decodeAs(Certificate, input, options);
}
