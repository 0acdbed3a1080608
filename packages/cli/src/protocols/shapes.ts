// Tells what a block is from its first tags, without loading any protocol.
import { toHex } from "@rfcwire/schema";
import type { Block } from "../input/blocks.js";
import {
  isLdap,
  isSnmp,
  LDAP_FIRST_MEMBERS,
  LDAP_OPERATIONS,
  Probe,
} from "../traffic/signatures.js";
import type { ProtocolName } from "./protocol.js";

export interface Guess {
  readonly protocol: ProtocolName;
  /** Absent where the protocol tells its types apart itself. */
  readonly type?: string;
}

/**
 * The tags in an element, two levels deep, as far as they can be read: a certificate's start
 * `30[a0 02 30`. A short INTEGER and an OID are followed by `=` and their contents.
 */
function shapeOf(bytes: Uint8Array, at: number, levels = 2): string {
  const probe = new Probe(bytes, at);
  const parts: string[] = [];
  const end = probe.enter() ? probe.end : 0;
  for (
    let start = probe.at;
    start < end && parts.length < 10 && probe.enter();
    start = probe.at = probe.end
  ) {
    const { tag } = probe;
    let part = tag.toString(16).padStart(2, "0");
    if (tag === 0x30 && levels > 1) part += `[${shapeOf(bytes, start, levels - 1)}]`;
    else if (probe.end - probe.at <= (tag === 0x06 ? 32 : tag === 0x02 && levels > 1 ? 4 : -1)) {
      part += `=${toHex(bytes.subarray(probe.at, probe.end))}`;
    }
    parts.push(part);
  }
  return parts.join(" ");
}

type Rule = readonly [shape: RegExp, protocol: ProtocolName, type: string];

const SHAPES: readonly Rule[] = [
  [/^30\[(a0 02|02 30 30 30)/, "pkix", "Certificate"],
  [/^30\[(02 )?30 30 1[78]/, "pkix", "CertificateList"],
  [/^30\[02 30 (a0|30) 30 02/, "pkix", "AttributeCertificate"],
  [/^30\[02 30 30( a0)?\] 30/, "pkix", "CertificationRequest"],
  [/^30\[(a0 )?a[12] 18/, "pkix", "BasicOCSPResponse"],
  [/^30\[(a0 )?(a1 )?30( a2)?\]( a0)?$/, "pkix", "OCSPRequest"],
  [/^0a( a0)?$/, "pkix", "OCSPResponse"],
  [/^30\[06[^\]]*\] 03$/, "pkix", "SubjectPublicKeyInfo"],
  [/^30\[06=(2b0e03021a|6086480165030402)[^\]]*\] 04$/, "pkix", "DigestInfo"],
  [/^30\[06[^\]]*\] 04$/, "pkix", "EncryptedPrivateKeyInfo"],
  [/^02=0[01] 30\[06[^\]]*\] 04/, "pkix", "OneAsymmetricKey"],
  [/^02=01 04( a0)?( a1)?$/, "pkix", "ECPrivateKey"],
  [/^02=0[01]( 02(=\w*)?){8}/, "pkix", "RSAPrivateKey"],
  [/^02=00( 02(=\w*)?){5}$/, "pkix", "DSAPrivateKey"],
  [/^02=01 30\[06[^\]]*\] 30\[04 04/, "pkix", "ECParameters"],
  // Diffie-Hellman parameters differ only in having the generator 2 or 5.
  [/^02 02=(?!0[25]$)\w*$/, "pkix", "RSAPublicKey"],
  [/^02 02 02$/, "pkix", "DssParms"],
  [/^31( 31)*$/, "pkix", "Name"],
  [/^30\[02 a\d a\d[^\]]*\] [ab]/, "pkix", "PKIMessage"],
  [/^06=2a864886f70d010c0a01/, "cms", "SafeBag"],
  [/^06=2a864886f70d010916/, "cms", "CertBag"],
  [/^06=2a864886f70d01(07|091001)|^06\S* a0$/, "cms", "ContentInfo"],
  [/^06\S*( \S+| 30\[.*\])?$/, "pkix", "AlgorithmIdentifier"],
  [/^02=03 30\[06/, "cms", "PFX"],
  [/^02=01 30\[30 04\]/, "cms", "TimeStampReq"],
  [/^30\[02( 30)?( 03)?\]( 30\[06.*)?$/, "cms", "TimeStampResp"],
  [/^02=01 06\S* 30\[30 04\] 02\S* 18/, "cms", "TSTInfo"],
  [/^02=\w+ 31 30\[06[^\]]*\]( a0)?( a1)? 31$/, "cms", "SignedData"],
];

/** For what is too broken for the rules above. */
const ROUGH_SHAPES: readonly (readonly [RegExp, ProtocolName, string?])[] = [
  [/^30\[a0|^30\[[^\]]*\] 30\[06/, "pkix", "Certificate"],
  [/^02\S* [4-7]/, "ldap"],
  [/^02=0[013]( 04| 30\[02|$)/, "snmp"],
];

/** RFC 7468's labels, and older ones. The bytes outrank a label, for tools mislabel. */
const LABELS: readonly Rule[] = [
  [/ATTRIBUTE CERTIFICATE$/, "pkix", "AttributeCertificate"],
  [/CERTIFICATE REQUEST$|^CSR$/, "pkix", "CertificationRequest"],
  [/CERTIFICATE$/, "pkix", "Certificate"],
  [/CRL$/, "pkix", "CertificateList"],
  [/^PKCS ?#?7|^CMS$|^CERTIFICATE CHAIN$/, "cms", "ContentInfo"],
  [/^PKCS ?#?12$/, "cms", "PFX"],
  [/^PRIVATE KEY$/, "pkix", "OneAsymmetricKey"],
  [/^ENCRYPTED PRIVATE KEY$/, "pkix", "EncryptedPrivateKeyInfo"],
  [/^PUBLIC KEY$/, "pkix", "SubjectPublicKeyInfo"],
  [/^RSA PRIVATE KEY$/, "pkix", "RSAPrivateKey"],
  [/^DSA PRIVATE KEY$/, "pkix", "DSAPrivateKey"],
  [/^RSA PUBLIC KEY$/, "pkix", "RSAPublicKey"],
  [/^(EC|SM2) PRIVATE KEY$/, "pkix", "ECPrivateKey"],
  [/^(EC|SM2) PARAMETERS$/, "pkix", "ECParameters"],
  [/^DSA PARAMETERS$/, "pkix", "DssParms"],
  [/^X9\.42 DH PARAMETERS$/, "pkix", "DomainParameters"],
  [/^OCSP REQUEST$/, "pkix", "OCSPRequest"],
  [/^OCSP RESPONSE$/, "pkix", "OCSPResponse"],
];

/** The protocol of a type that the rules above know, which spares `--type` a search. */
export const protocolOf = (type: string): ProtocolName | undefined =>
  [...SHAPES, ...LABELS].find((rule) => rule[2] === type && type !== "Name")?.[1];

/** An LDAP operation without its envelope. Kerberos has the same tags, around a SEQUENCE or OID. */
function isLdapOperation(bytes: Uint8Array): boolean {
  const probe = new Probe(bytes, 0);
  if (!probe.enter(LDAP_OPERATIONS)) return false;
  return probe.tag & 0x20
    ? LDAP_FIRST_MEMBERS.includes(bytes[probe.at])
    : probe.end === bytes.length;
}

export function guess({ bytes, label = "" }: Block): Guess | undefined {
  const shape = bytes[0] === 0x30 ? shapeOf(bytes, 0) : "";
  const labelled = LABELS.find(([pattern]) => pattern.test(label.toUpperCase()));
  // Lists of integers look alike, so there the label is the better witness.
  if (label.endsWith("PARAMETERS")) return labelled && { protocol: labelled[1], type: labelled[2] };
  if (isLdap(bytes, 0) || isLdapOperation(bytes)) return { protocol: "ldap" };
  if (isSnmp(bytes, 0)) return { protocol: "snmp" };
  const fits = ([pattern]: readonly [RegExp, ...unknown[]]) => pattern.test(shape);
  const rule = SHAPES.find(fits) ?? labelled ?? (label ? undefined : ROUGH_SHAPES.find(fits));
  return rule && { protocol: rule[1], type: rule[2] };
}
