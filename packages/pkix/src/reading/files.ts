// Certificates, CRLs and requests from files as people have them.
import {
  Asn1Error,
  type Bytes,
  type BytesLike,
  bytesToText,
  decodePem,
  fromHex,
  isAsn1Error,
  type Options,
  type PemBlock,
  type Schema,
  textToBytes,
  toFinding,
} from "@rfcwire/schema";
import { Certificate } from "../types/certificate.js";
import { CertificateList } from "../types/crl.js";
import { CertificationRequest } from "../types/request.js";

const CERTIFICATE_LABELS = /^(X\.?509 |TRUSTED )?CERTIFICATE$/;

/** Places an error about the bytes at `offset` within the whole input. */
export function relocate(error: unknown, offset: number, path?: (path: string) => string): unknown {
  if (!isAsn1Error(error)) return error;
  return new Asn1Error({
    ...toFinding(error),
    path: path?.(error.path) ?? error.path,
    offset: error.offset + offset,
  });
}

/** Values that follow each other. Zeros or a line break may pad the end. */
function readConcatenated<T>(type: Schema<T>, bytes: Uint8Array, options?: Options): T[] {
  const values: T[] = [];
  let rest = bytes;
  do {
    try {
      const read = type.decodePrefix(rest, options);
      values.push(read.value);
      rest = read.rest;
    } catch (error) {
      throw relocate(error, bytes.length - rest.length);
    }
  } while (!rest.every((byte) => byte === 0 || byte === 0x0a || byte === 0x0d));
  return values;
}

/** A SEQUENCE that is written as hex or base64 with no PEM boundaries, if that is what `bytes` hold. */
function decodeBare(bytes: Uint8Array): Bytes | undefined {
  // Such text is ASCII, so without zeros and byte-order marks its UTF-16 is its UTF-8.
  const text = bytesToText(bytes.filter((byte) => byte > 0 && byte < 0xfe)).replace(
    /\s|\\[rn]/g,
    "",
  );
  const digits = text.replaceAll(":", "");
  if (/^30[\da-f]+$/i.test(digits) && digits.length % 2 === 0) return fromHex(digits);
  if (!/^M[A-P][A-Za-z\d+/]+={0,2}$/.test(text)) return undefined;
  return decodePem(`-----BEGIN BASE64-----\n${text}\n-----END BASE64-----`)[0].bytes;
}

/** The PEM blocks of a file, or else its DER, which may be in hex or base64; `undefined` if neither. */
export function unwrap(input: string | BytesLike): PemBlock[] | Uint8Array | undefined {
  const bytes =
    typeof input === "string"
      ? undefined
      : ArrayBuffer.isView(input)
        ? input
        : new Uint8Array(input);
  // No text starts like a long SEQUENCE, so PEM inside a certificate is never taken for the file's.
  const isDer = bytes?.[0] === 0x30;
  const blocks = isDer && bytes[1] >= 0x80 ? [] : decodePem(bytes ?? (input as string));
  if (blocks.length > 0) return blocks;
  return isDer ? bytes : decodeBare(bytes ?? textToBytes(input as string));
}

/** Judges OpenSSL's trust settings, which follow the certificate in a TRUSTED CERTIFICATE block. */
type TrustFilter = (settings: Uint8Array) => boolean;

function readAll<T>(
  type: Schema<T>,
  labels: RegExp,
  input: string | BytesLike,
  options?: Options,
  keeps?: TrustFilter,
): T[] {
  const blocks = unwrap(input) ?? [];
  if (!Array.isArray(blocks)) return readConcatenated(type, blocks, options);
  const own = blocks.filter(({ label }) => labels.test(label));
  if (own.length > 0) {
    return own.flatMap(({ label, bytes }) => {
      if (label !== "TRUSTED CERTIFICATE") return [type.decode(bytes, options)];
      const { value, rest } = type.decodePrefix(bytes, options);
      return rest.length === 0 || !keeps || keeps(rest) ? [value] : [];
    });
  }
  const found = [...new Set(blocks.map(({ label }) => JSON.stringify(label)))]
    .slice(0, 5)
    .join(", ");
  throw new Asn1Error({
    code: "invalid-pem",
    path: type.definition.name!,
    offset: 0,
    message: found
      ? `the input has none, only ${found}`
      : "the input is neither PEM nor DER, base64 or hex",
    spec: "RFC 7468 §2",
  });
}

/**
 * The certificates in PEM or DER, or in bare base64 or hex. Other PEM blocks, such as keys, are passed over.
 * @throws Asn1Error if one is malformed, or there is none
 */
export function readCertificates(input: string | BytesLike, options?: Options): Certificate[] {
  return readAll(Certificate, CERTIFICATE_LABELS, input, options);
}

/** As `readCertificates`, but without those whose trust settings `keeps` refuses. */
export function readTrusted(
  input: string | BytesLike,
  keeps: TrustFilter,
  options?: Options,
): Certificate[] {
  return readAll(Certificate, CERTIFICATE_LABELS, input, options, keeps);
}

/**
 * The CRLs in PEM or DER, or in bare base64 or hex. Other PEM blocks are passed over.
 * @throws Asn1Error if one is malformed, or there is none
 */
export function readCrls(input: string | BytesLike, options?: Options): CertificateList[] {
  return readAll(CertificateList, /^(X\.?509 )?CRL$/, input, options);
}

/**
 * The certification requests in PEM or DER, or in bare base64 or hex. Other PEM blocks are passed over.
 * @throws Asn1Error if one is malformed, or there is none
 */
export function readCertificationRequests(
  input: string | BytesLike,
  options?: Options,
): CertificationRequest[] {
  return readAll(CertificationRequest, /^(NEW )?CERTIFICATE REQUEST$/, input, options);
}
