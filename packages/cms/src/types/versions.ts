// The version that each structure must have, for the builders and for `validate`.
import { idData } from "@rfcwire/oid-registry";
import type { CertificateSet, RevocationInfoChoices } from "./certificates.js";
import type { AuthenticatedData, EnvelopedData } from "./enveloped-data.js";
import type { SignedData } from "./signed-data.js";

const has = (list: CertificateSet | RevocationInfoChoices | undefined, kind: string) =>
  list?.some((item) => item.kind === kind) ?? false;

/** RFC 5652 §5.1 */
export function signedDataVersion({
  certificates,
  crls,
  signerInfos,
  encapContentInfo,
}: Pick<SignedData, "certificates" | "crls" | "encapContentInfo"> & {
  readonly signerInfos: readonly { readonly version: number }[];
}): number {
  if (has(certificates, "other") || has(crls, "other")) return 5;
  if (has(certificates, "v2AttrCert")) return 4;
  const needs3 =
    has(certificates, "v1AttrCert") ||
    has(certificates, "mistaggedV2AttrCert") ||
    signerInfos.some(({ version }) => version === 3) ||
    encapContentInfo.eContentType !== idData;
  return needs3 ? 3 : 1;
}

/** RFC 5652 §6.1 */
export function envelopedDataVersion({
  originatorInfo,
  recipientInfos,
  unprotectedAttrs,
}: Omit<EnvelopedData, "version" | "encryptedContentInfo">): number {
  if (has(originatorInfo?.certs, "other") || has(originatorInfo?.crls, "other")) return 4;
  if (has(originatorInfo?.certs, "v2AttrCert")) return 3;
  if (recipientInfos.some(({ kind }) => kind === "pwri" || kind === "ori")) return 3;
  const plain = recipientInfos.every((info) => info.kind === "ktri" && info.value.version === 0);
  return plain && !originatorInfo && !unprotectedAttrs ? 0 : 2;
}

/** RFC 5652 §9.1 */
export function authenticatedDataVersion({ originatorInfo }: AuthenticatedData): number {
  if (has(originatorInfo?.certs, "other") || has(originatorInfo?.crls, "other")) return 3;
  return has(originatorInfo?.certs, "v2AttrCert") ? 1 : 0;
}
