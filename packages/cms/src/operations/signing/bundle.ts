import { idData } from "@rfcwire/oid-registry";
import { Certificate, CertificateList } from "@rfcwire/pkix";
import type { Bytes, Options } from "@rfcwire/schema";
import { SignedData } from "../../types/signed-data.js";
import { decodeMessage } from "../message.js";
import type { Message } from "../sources.js";
import { checkOptions, writing } from "../values.js";
import { type BundleOptions, carried, encodeSignedData } from "./sign.js";

/** A certificates-only message (.p7b, .p7c), in DER. RFC 8551 §3.8 */
export function createBundle(options: BundleOptions): Bytes {
  checkOptions(options, "certificates crls");
  const empty = {
    digestAlgorithms: [],
    encapContentInfo: { eContentType: idData },
    signerInfos: [],
  };
  return encodeSignedData({ ...empty, ...carried([], options) }, writing(options));
}

/** The X.509 certificates and CRLs among what a SignedData carries. */
export function bundleOf({
  certificates = [],
  crls = [],
}: Pick<SignedData, "certificates" | "crls">) {
  return {
    certificates: certificates.flatMap(({ kind, value }) =>
      kind === "certificate" ? [value] : [],
    ),
    crls: crls.flatMap(({ kind, value }) => (kind === "crl" ? [value] : [])),
  };
}

/** The certificates and CRLs in any SignedData. Nothing is verified. */
export function readBundle(
  message: Message,
  options: Options = {},
): { certificates: Certificate[]; crls: CertificateList[] } {
  return bundleOf(decodeMessage(message, "signedData", options));
}
