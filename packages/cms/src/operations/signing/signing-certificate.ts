// The attributes that bind a signature to one certificate. RFC 5035
import { idAaSigningCertificateV2, idSha1, idSha256 } from "@rfcwire/oid-registry";
import { Certificate, type CryptoOptions, equalNames } from "@rfcwire/pkix";
import { digestAlgorithm } from "@rfcwire/pkix/crypto";
import { equalBytes, receivedBytes } from "@rfcwire/schema";
import { Attribute } from "../../types/signer-info.js";
import { IssuerSerial, SigningCertificateV2 } from "../../types/signing-certificate.js";
import { getAttribute } from "../attributes.js";
import { CmsError } from "../errors.js";
import { anyDigest, writing } from "../values.js";

export async function signingCertificateAttribute(
  certificate: Certificate,
  options: CryptoOptions,
): Promise<Attribute> {
  const { issuer, serialNumber } = certificate.tbsCertificate;
  const certHash = await digestAlgorithm(idSha256, options).digest(
    receivedBytes(Certificate, certificate),
  );
  const issuerSerial: IssuerSerial = {
    issuer: [{ kind: "directoryName", value: issuer }],
    serialNumber,
  };
  const value = SigningCertificateV2.encode(
    { certs: [{ certHash, issuerSerial }] },
    writing(options),
  );
  return { attrType: idAaSigningCertificateV2, attrValues: [value] };
}

/** Where either attribute is there, its first entry must be this certificate. */
export async function checkSigningCertificate(
  attributes: readonly Attribute[],
  certificate: Certificate,
  options: CryptoOptions,
): Promise<void> {
  const { issuer, serialNumber } = certificate.tbsCertificate;
  const names = ({ issuer: given, serialNumber: serial }: IssuerSerial) =>
    serial === serialNumber &&
    given.some(({ kind, value }) => kind === "directoryName" && equalNames(value, issuer));
  for (const kind of ["signingCertificate", "signingCertificateV2"] as const) {
    const attribute = getAttribute(attributes, kind, options);
    if (!attribute) continue;
    const [first] = attribute.certs;
    const hash = anyDigest(
      first && "hashAlgorithm" in first ? first.hashAlgorithm.algorithm : idSha1,
      options,
    );
    const certHash = await hash.digest(receivedBytes(Certificate, certificate));
    if (
      !first ||
      !equalBytes(first.certHash, certHash) ||
      (first.issuerSerial && !names(first.issuerSerial))
    ) {
      throw new CmsError("invalid-attributes", `The ${kind} attribute names another certificate`);
    }
  }
}
