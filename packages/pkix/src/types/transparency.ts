// Certificate Transparency. Inside the OCTET STRING, the encoding is that of TLS.
import {
  Asn1Error,
  type Bytes,
  checked,
  type Choice,
  isAsn1Error,
  octetString,
} from "@rfcwire/schema";
import { sctList } from "../rules.js";
import { rfc6962 } from "../specifications.js";

/** A log's promise to publish a certificate, or the bytes of one of a later version. RFC 6962 §3.2 */
export type SignedCertificateTimestamp = Choice<{
  v1: {
    /** The SHA-256 hash of the log's public key. */
    readonly logId: Bytes;
    readonly timestamp: Date;
    readonly extensions: Bytes;
    /** As TLS 1.2 numbers it: 4 is SHA-256. */
    readonly hashAlgorithm: number;
    /** As TLS 1.2 numbers it: 1 is RSA and 3 is ECDSA. */
    readonly signatureAlgorithm: number;
    readonly signature: Bytes;
  };
  "...": Bytes;
}>;

/** Signed certificate timestamps. Read them with `parseSctList`. RFC 6962 §3.3 */
export type SignedCertificateTimestampList = Bytes;
/** Signed certificate timestamps. RFC 6962 §3.3 */
export const SignedCertificateTimestampList = rfc6962<SignedCertificateTimestampList>(
  "SignedCertificateTimestampList",
  "3.3",
  checked(octetString(), (list, report) => {
    try {
      parseSctList(list);
    } catch (error) {
      if (!isAsn1Error(error)) throw error;
      report(sctList, [], error.reason);
    }
  }),
);

/**
 * The timestamps in the value of a `signedCertificateTimestampList` extension. RFC 6962 §3.3
 * @throws Asn1Error
 */
export function parseSctList(list: Uint8Array): SignedCertificateTimestamp[] {
  const timestamps: SignedCertificateTimestamp[] = [];
  let offset = 0;
  let end = list.length;
  const fail = (message: string): never => {
    throw new Asn1Error({
      ...sctList,
      path: `SignedCertificateTimestampList[${timestamps.length}]`,
      offset,
      message,
    });
  };
  const take = (length: number) => {
    if (length > end - offset) fail(`${length} bytes are needed and ${end - offset} are left`);
    return list.subarray(offset, (offset += length)) as Bytes;
  };
  const number = (length: number) => take(length).reduce((sum, byte) => sum * 256 + byte, 0);

  const total = number(2);
  if (total !== end - offset) fail(`the list says ${total} bytes and has ${end - offset}`);
  do {
    const bytes = take(number(2));
    if (bytes.length === 0) fail("a timestamp is empty");
    if (bytes[0] !== 0) {
      timestamps.push({ kind: "...", value: bytes });
      continue;
    }
    [offset, end] = [offset - bytes.length + 1, offset];
    const value = {
      logId: take(32),
      timestamp: new Date(number(8)),
      extensions: take(number(2)),
      hashAlgorithm: number(1),
      signatureAlgorithm: number(1),
      signature: take(number(2)),
    };
    if (Number.isNaN(value.timestamp.getTime())) fail("the time is beyond what a Date holds");
    if (offset < end) fail("bytes follow the signature");
    timestamps.push({ kind: "v1", value });
    end = list.length;
  } while (offset < end);
  return timestamps;
}
