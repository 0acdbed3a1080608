// Certificates and CRLs. Peculiar's writer does not always give back the bytes that were signed, so
// those are taken from the `...Raw` member that its reader fills, for as long as nothing is edited.
import * as peculiar from "@peculiar/asn1-x509";
import { Certificate, CertificateList, TBSCertList } from "@rfcwire/pkix";
import {
  type Bytes,
  concatBytes,
  encodeHeader,
  equalBytes,
  type Options,
  readElement,
  receivedBytes,
} from "@rfcwire/schema";
import { fromPeculiar } from "@rfcwire/schema/peculiar";

const PeculiarCertificate = fromPeculiar(peculiar.Certificate);
const PeculiarTbsCertificate = fromPeculiar(peculiar.TBSCertificate);
const PeculiarCrl = fromPeculiar(peculiar.CertificateList);
const PeculiarTbsCertList = fromPeculiar(peculiar.TBSCertList);

/** The CRLs whose signed part came from `readWithoutNextUpdate`. */
const mended = new WeakSet<peculiar.TBSCertList>();

const lenient = (options?: Options): Options => ({ mode: "lenient", limits: options?.limits });

/**
 * A signed structure with `raw` as its first member, if that member is still what Peculiar writes
 * for `raw`, which `rewrite` tells.
 */
function withSignedBytes(
  written: Bytes,
  raw: ArrayBuffer | undefined,
  rewrite: (signed: Bytes) => Bytes,
  options: Options,
): Bytes {
  if (!raw) return written;
  const signed = new Uint8Array(raw);
  const outer = readElement(written, options);
  const [{ bytes, rest }] = outer.children();
  if (equalBytes(bytes, signed) || !equalBytes(bytes, rewrite(signed))) return written;
  return concatBytes([encodeHeader(outer.tag, true, signed.length + rest.length), signed, rest]);
}

/** Peculiar takes whatever follows `thisUpdate` for `nextUpdate`, and drops it if it is no time. */
function readWithoutNextUpdate(tbs: TBSCertList, options: Options): peculiar.TBSCertList {
  const bytes = TBSCertList.encode({ ...tbs, nextUpdate: tbs.thisUpdate }, options);
  const list = PeculiarTbsCertList.decode(bytes, options);
  return new peculiar.TBSCertList({ ...list, nextUpdate: undefined });
}

/**
 * A certificate as an object of @peculiar/asn1-x509, with the signed bytes in `tbsCertificateRaw`.
 * @throws Asn1Error
 */
export function toPeculiarCertificate(
  certificate: Certificate,
  options?: Pick<Options, "limits">,
): peculiar.Certificate {
  return PeculiarCertificate.decode(receivedBytes(Certificate, certificate), lenient(options));
}

/**
 * Our value for a certificate of @peculiar/asn1-x509, decoded with `options`. One that was parsed
 * and not edited keeps its signed bytes, and so still verifies.
 * @throws Asn1Error
 */
export function fromPeculiarCertificate(
  certificate: peculiar.Certificate,
  options?: Options,
): Certificate {
  const loose = lenient(options);
  const rewrite = (signed: Bytes) => {
    // A copy has no bytes to remember.
    const copy = new peculiar.TBSCertificate(PeculiarTbsCertificate.decode(signed, loose));
    return PeculiarTbsCertificate.encode(copy, loose);
  };
  const written = PeculiarCertificate.encode(certificate, loose);
  const bytes = withSignedBytes(written, certificate.tbsCertificateRaw, rewrite, loose);
  return Certificate.decode(bytes, options);
}

/**
 * A CRL of any size as an object of @peculiar/asn1-x509, with the signed bytes in `tbsCertListRaw`.
 * @throws Asn1Error
 */
export function toPeculiarCrl(
  crl: CertificateList,
  options?: Pick<Options, "limits">,
): peculiar.CertificateList {
  const loose = lenient(options);
  const parsed = PeculiarCrl.decode(receivedBytes(CertificateList, crl), loose);
  if (crl.tbsCertList.nextUpdate) return parsed;
  const tbsCertList = readWithoutNextUpdate(crl.tbsCertList, loose);
  mended.add(tbsCertList);
  return new peculiar.CertificateList({ ...parsed, tbsCertList });
}

/**
 * Our value for a CRL of @peculiar/asn1-x509, decoded with `options`. One that was parsed and not
 * edited keeps its signed bytes, and so still verifies.
 * @throws Asn1Error
 */
export function fromPeculiarCrl(crl: peculiar.CertificateList, options?: Options): CertificateList {
  const loose = lenient(options);
  const rewrite = (signed: Bytes) => {
    const copy = mended.has(crl.tbsCertList)
      ? readWithoutNextUpdate(TBSCertList.decode(signed, loose), loose)
      : new peculiar.TBSCertList(PeculiarTbsCertList.decode(signed, loose));
    return PeculiarTbsCertList.encode(copy, loose);
  };
  const written = PeculiarCrl.encode(crl, loose);
  return CertificateList.decode(
    withSignedBytes(written, crl.tbsCertListRaw, rewrite, loose),
    options,
  );
}
