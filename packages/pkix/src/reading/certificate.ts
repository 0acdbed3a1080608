import { type Bytes, type Options, receivedBytes, toHex } from "@rfcwire/schema";
import { PkixError } from "../operations/errors.js";
import { hasBadAddress } from "../profile/names.js";
import { Certificate } from "../types/certificate.js";
import type { CertificateList } from "../types/crl.js";
import { GeneralName } from "../types/general-name.js";
import type { CertificationRequest } from "../types/request.js";
import { toTime } from "../types/time.js";
import { attributeText } from "./attribute-text.js";
import { getExtension } from "./extensions.js";
import { formatIpAddress } from "./ip-address.js";
import { formatName } from "./name-text.js";

/** The subject of a certificate or request, as an RFC 4514 string. */
export function subjectOf(holder: Certificate | CertificationRequest): string {
  return formatName(
    ("tbsCertificate" in holder ? holder.tbsCertificate : holder.certificationRequestInfo).subject,
  );
}

/** The issuer of a certificate or CRL, as an RFC 4514 string. */
export function issuerOf(holder: Certificate | Pick<CertificateList, "tbsCertList">): string {
  return formatName(
    ("tbsCertificate" in holder ? holder.tbsCertificate : holder.tbsCertList).issuer,
  );
}

/** The first and last second at which a certificate is valid. */
export function validityOf({ tbsCertificate: { validity } }: Certificate): {
  readonly notBefore: Date;
  readonly notAfter: Date;
} {
  return { notBefore: validity.notBefore.value, notAfter: validity.notAfter.value };
}

/** Whether `time` is in a certificate's validity period, to the end of its last second. It checks nothing else. */
export function isValidAt(certificate: Certificate, time: Date): boolean {
  const { notBefore, notAfter } = validityOf(certificate);
  return time >= notBefore && toTime(time).value <= notAfter;
}

/**
 * The value of a name as text. An `otherName` is `OID:value`, and what has no text form is `#hex`.
 * An `iPAddress` with a mask, as in a name constraint, is `192.0.2.0/24`.
 */
export function formatGeneralName(name: GeneralName): string {
  switch (name.kind) {
    case "directoryName":
      return formatName(name.value);
    case "iPAddress":
      return hasBadAddress(name, 1) && hasBadAddress(name, 2)
        ? `#${toHex(name.value)}`
        : formatIpAddress(name.value);
    case "otherName": {
      const { typeId, value } = name.value;
      return `${typeId}:${attributeText(value) ?? `#${toHex(value)}`}`;
    }
    case "x400Address":
    case "ediPartyName":
      return `#${toHex(GeneralName.encode(name, { mode: "lenient" }))}`;
    default:
      return name.value;
  }
}

/**
 * The subject's alternative names as text: `{ kind: "iPAddress", value: "192.0.2.1" }`. An address
 * of the wrong length is given as `#hex`.
 * @throws Asn1Error if the extension is malformed or there twice
 */
export function subjectAltNames(
  holder: Certificate | CertificationRequest,
  options?: Options,
): { readonly kind: GeneralName["kind"]; readonly value: string }[] {
  return (getExtension(holder, "subjectAltName", options) ?? []).map((name) => ({
    kind: name.kind,
    value: hasBadAddress(name, 1) ? `#${toHex(name.value as Bytes)}` : formatGeneralName(name),
  }));
}

/** The hash of a certificate's bytes as received, as OpenSSL and browsers show it: `AB:CD:…`. */
export async function fingerprint(
  certificate: Certificate,
  hash: "SHA-1" | "SHA-256" | "SHA-384" | "SHA-512" = "SHA-256",
): Promise<string> {
  if (!/^SHA-(1|256|384|512)$/.test(hash)) {
    throw new PkixError(
      "unsupported-algorithm",
      `${hash} is not SHA-1, SHA-256, SHA-384 or SHA-512`,
    );
  }
  const digest = await crypto.subtle.digest(hash, receivedBytes(Certificate, certificate));
  return toHex(new Uint8Array(digest))
    .toUpperCase()
    .replace(/..(?!$)/g, "$&:");
}
