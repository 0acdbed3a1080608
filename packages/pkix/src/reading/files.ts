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
  type Schema,
  textToBytes,
  toFinding,
} from "@rfcwire/schema";
import { Certificate } from "../types/certificate.js";
import { CertificateList } from "../types/crl.js";
import { CertificationRequest } from "../types/request.js";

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

function readAll<T>(
  type: Schema<T>,
  labels: RegExp,
  input: string | BytesLike,
  options?: Options,
): T[] {
  const bytes =
    typeof input === "string"
      ? undefined
      : ArrayBuffer.isView(input)
        ? input
        : new Uint8Array(input);
  // No text starts like a long SEQUENCE, so PEM inside a certificate is never taken for the file's.
  const isDer = bytes?.[0] === 0x30;
  const blocks = isDer && bytes[1] >= 0x80 ? [] : decodePem(bytes ?? (input as string));
  const bare =
    blocks.length > 0
      ? undefined
      : isDer
        ? bytes
        : decodeBare(bytes ?? textToBytes(input as string));
  if (bare) return readConcatenated(type, bare, options);

  const values = blocks
    .filter(({ label }) => labels.test(label))
    .map(({ label, bytes }) =>
      // OpenSSL's trust settings follow the certificate.
      label === "TRUSTED CERTIFICATE"
        ? type.decodePrefix(bytes, options).value
        : type.decode(bytes, options),
    );
  if (values.length > 0) return values;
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
  return readAll(Certificate, /^(X\.?509 |TRUSTED )?CERTIFICATE$/, input, options);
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
