import {
  type BitString,
  type Bytes,
  type BytesLike,
  concatBytes,
  type Element,
  encodeHeader,
  isAsn1Error,
  type Options,
  readElement,
  receivedBytes,
  universal,
} from "@rfcwire/schema";
import type { AlgorithmIdentifier } from "../types/algorithm.js";
import { CertificateList, RevokedCertificate, TBSCertList } from "../types/crl.js";
import { relocate } from "./files.js";

/** A CRL whose entries are read one at a time. */
export interface OpenCrl {
  /** All of the signed part but its entries. */
  readonly tbsCertList: Omit<TBSCertList, "revokedCertificates">;
  readonly signatureAlgorithm: AlgorithmIdentifier;
  readonly signature: BitString;
  /** The signed part as received. */
  readonly signedBytes: Bytes;
  /**
   * Reads the entries, anew on each call, and keeps none.
   * @throws Asn1Error on reaching one that is malformed
   */
  entries(): IterableIterator<RevokedCertificate>;
}

const SEQUENCE = universal(16);

/** One more than any part of a CRL has members, so that a malformed one is never listed in full. */
const TOO_MANY = 8;

function membersOf(element: Element): Element[] {
  const members: Element[] = [];
  for (const member of element.expect(SEQUENCE).children())
    if (members.push(member) === TOO_MANY) break;
  return members;
}

function wrap(parts: readonly Uint8Array[]): Bytes {
  const contents = concatBytes(parts);
  return concatBytes([encodeHeader(SEQUENCE, true, contents.length), contents]);
}

function* readEntries(list: Element | undefined, options: Options): Generator<RevokedCertificate> {
  let index = 0;
  for (const { bytes, offset } of list?.children() ?? []) {
    let entry;
    try {
      entry = RevokedCertificate.decode(bytes, options);
    } catch (error) {
      throw relocate(error, offset, (path) =>
        path.replace(/^[^.]*/, `CertificateList.tbsCertList.revokedCertificates[${index}]`),
      );
    }
    yield entry;
    index++;
  }
}

function opened(crl: CertificateList, signedBytes: Bytes, entries: OpenCrl["entries"]): OpenCrl {
  const { signatureAlgorithm, signature } = crl;
  const tbsCertList = { ...crl.tbsCertList };
  delete tbsCertList.revokedCertificates;
  return { tbsCertList, signatureAlgorithm, signature, signedBytes, entries };
}

/** Opens a CRL of the usual shape. */
function open(input: BytesLike, options: Options): OpenCrl | undefined {
  const outer = readElement(input, options);
  const [tbs, ...signature] = membersOf(outer);
  const members = tbs ? membersOf(tbs) : [];
  // The entries are the third SEQUENCE, after the algorithm and the issuer, and follow a time.
  const third: Element | undefined = members.filter((member) => member.is(SEQUENCE))[2];
  const list = third?.contents.length ? third : undefined;
  // Its place is checked by decoding a CRL that has the first entry alone.
  const [first] = list?.children() ?? [];
  const shortened = members.map((member) => (member === list ? wrap([first.bytes]) : member.bytes));
  const crl = CertificateList.decode(
    concatBytes([wrap([wrap(shortened), ...signature.map(({ bytes }) => bytes)]), outer.rest]),
    options,
  );
  // Lenient mode keeps elements that fit no member, and the list may be one of them.
  if ("..." in crl || "..." in crl.tbsCertList) return undefined;
  return opened(crl, tbs.bytes, () => readEntries(list, options));
}

/**
 * Reads a DER CRL but for its entries, which can then be iterated in constant memory.
 * @throws Asn1Error
 */
export function openCrl(input: BytesLike, options?: Options): OpenCrl {
  const der: Options = { ...options, rules: options?.rules ?? "der" };
  try {
    const crl = open(input, der);
    if (crl) return crl;
  } catch (error) {
    if (!isAsn1Error(error)) throw error;
  }
  // Decoding the whole input gives a fault its true path and offset.
  const whole = CertificateList.decode(input, der);
  const { revokedCertificates = [] } = whole.tbsCertList;
  return opened(whole, receivedBytes(TBSCertList, whole.tbsCertList), () =>
    revokedCertificates.values(),
  );
}
