// Each field of a certificate or CRL in one neutral form, from our value and from Peculiar's.
import { inspect, isDeepStrictEqual } from "node:util";
import { AsnConvert, OctetString } from "@peculiar/asn1-schema";
import * as x509 from "@peculiar/asn1-x509";
import * as pkix from "@rfcwire/pkix";
import {
  fromPeculiarCertificate,
  fromPeculiarCrl,
  toPeculiarCertificate,
  toPeculiarCrl,
} from "@rfcwire/pkix/peculiar";
import * as schema from "@rfcwire/schema";
import { expect } from "chai";

/** Of a Uint8Array, an ArrayBuffer or Peculiar's OctetString. */
const hex = (data) =>
  data && Buffer.from(data instanceof OctetString ? data.buffer : data).toString("hex");
const signed = (buffer) => BigInt.asIntN(buffer.byteLength * 8, BigInt(`0x${hex(buffer)}`));
const big = (value) => (value === undefined ? undefined : BigInt(value));
const each = (list, convert) => list && Array.from(list, (item) => convert(item));
const arm = (object) => Object.entries(object).find(([, value]) => value !== undefined);
const anyHex = (value) => (value === null ? "0500" : hex(value));

const TEXT = schema.choice({
  teletexString: schema.teletexString(),
  printableString: schema.printableString(),
  universalString: schema.universalString(),
  utf8String: schema.utf8String(),
  bmpString: schema.bmpString(),
  ia5String: schema.ia5String(),
});

const LENIENT = { mode: "lenient" };

/** How to read the types that the two libraries hold differently. */
const OURS = {
  integer: big,
  bits: (bits) => hex(bits?.bytes),
  flags: (bits) => bits && [hex(bits.bytes), bits.bitLength],
  choice: ({ kind, value }) => [kind, value],
  rdns: (name) => name.value,
  attribute(bytes) {
    const { value } = TEXT.validate(bytes, LENIENT);
    return value ? [value.kind, value.value] : ["anyValue", hex(bytes)];
  },
  extension: (name, _, bytes) => pkix.extensions.entries[name].type.decode(bytes, LENIENT),
  plain: (value) => value,
  reason: (name) => x509.CRLReasons[name],
  signature: ({ signature }) => hex(signature.bytes),
};

const THEIRS = {
  integer: (value) => (value instanceof ArrayBuffer ? signed(value) : big(value)),
  bits: hex,
  flags: (bits) => bits && [hex(bits.value), bits.value.byteLength * 8 - bits.unusedBits],
  choice: arm,
  rdns: (name) => name,
  attribute: (value) =>
    value.anyValue === undefined ? arm(value) : ["anyValue", anyHex(value.anyValue)],
  extension: (_, Class, bytes) => AsnConvert.parse(bytes.buffer, Class),
  plain: (wrapper) => arm(wrapper)[1],
  reason: ({ reason }) => reason,
  signature: (signedObject) => hex(signedObject.signatureValue ?? signedObject.signature),
};

function fieldsBy(side) {
  const { integer, bits, flags, plain } = side;
  const time = (value) => value && side.choice(value);
  const algorithm = (value) => [value.algorithm, anyHex(value.parameters)];
  const rdn = (set) => each(set, ({ type, value }) => [type, ...side.attribute(value)]);
  const name = (value) => each(side.rdns(value), rdn);

  function generalName(value) {
    const [kind, inner] = side.choice(value);
    if (kind === "directoryName") return [kind, name(inner)];
    if (kind === "otherName") return [kind, inner.typeId, anyHex(inner.value)];
    if (kind === "iPAddress") return [kind, side === OURS ? pkix.formatIpAddress(inner) : inner];
    return [kind, typeof inner === "string" ? inner : "structured"];
  }
  const names = (list) => each(list, generalName);
  const access = (list) => each(list, (v) => [v.accessMethod, generalName(v.accessLocation)]);
  const subtrees = (list) =>
    each(list, (v) => [generalName(v.base), big(v.minimum), big(v.maximum)]);
  const pointName = (value) => {
    const [kind, inner] = value ? side.choice(value) : [];
    return inner && [kind, kind === "fullName" ? names(inner) : rdn(inner)];
  };
  const points = (list) =>
    each(list, (v) => [pointName(v.distributionPoint), flags(v.reasons), names(v.cRLIssuer)]);
  const qualifiers = (list) => each(list, (v) => [v.policyQualifierId, anyHex(v.qualifier)]);

  const values = {
    authorityKeyIdentifier: [
      x509.AuthorityKeyIdentifier,
      (v) => [
        hex(v.keyIdentifier),
        names(v.authorityCertIssuer),
        integer(v.authorityCertSerialNumber),
      ],
    ],
    subjectKeyIdentifier: [x509.SubjectKeyIdentifier, hex],
    keyUsage: [x509.KeyUsage, flags],
    privateKeyUsagePeriod: [x509.PrivateKeyUsagePeriod, (v) => [v.notBefore, v.notAfter]],
    certificatePolicies: [
      x509.CertificatePolicies,
      (list) => each(list, (v) => [v.policyIdentifier, qualifiers(v.policyQualifiers)]),
    ],
    policyMappings: [
      x509.PolicyMappings,
      (list) => each(list, (v) => [v.issuerDomainPolicy, v.subjectDomainPolicy]),
    ],
    subjectAltName: [x509.SubjectAlternativeName, names],
    issuerAltName: [x509.IssueAlternativeName, names],
    basicConstraints: [x509.BasicConstraints, (v) => [v.cA, big(v.pathLenConstraint)]],
    nameConstraints: [
      x509.NameConstraints,
      (v) => [subtrees(v.permittedSubtrees), subtrees(v.excludedSubtrees)],
    ],
    policyConstraints: [
      x509.PolicyConstraints,
      (v) => [integer(v.requireExplicitPolicy), integer(v.inhibitPolicyMapping)],
    ],
    extKeyUsage: [x509.ExtendedKeyUsage, (list) => [...list]],
    cRLDistributionPoints: [x509.CRLDistributionPoints, points],
    freshestCRL: [x509.FreshestCRL, points],
    inhibitAnyPolicy: [x509.InhibitAnyPolicy, (v) => integer(plain(v))],
    authorityInfoAccess: [x509.AuthorityInfoAccessSyntax, access],
    subjectInfoAccess: [x509.SubjectInfoAccessSyntax, access],
    cRLNumber: [x509.CRLNumber, (v) => integer(plain(v))],
    deltaCRLIndicator: [x509.BaseCRLNumber, (v) => integer(plain(v))],
    issuingDistributionPoint: [
      x509.IssuingDistributionPoint,
      (v) => [
        pointName(v.distributionPoint),
        [v.onlyContainsUserCerts, v.onlyContainsCACerts, v.onlyContainsAttributeCerts],
        flags(v.onlySomeReasons),
        v.indirectCRL,
      ],
    ],
    cRLReasons: [x509.CRLReason, side.reason],
    invalidityDate: [x509.InvalidityDate, plain],
    certificateIssuer: [x509.CertificateIssuer, names],
  };

  const extensions = (list) =>
    each(list, ({ extnID, critical, extnValue }) => {
      const kind = pkix.extensions.kindOf(extnID);
      const [Class, read] = values[kind] ?? [];
      const value = read?.(side.extension(kind, Class, extnValue));
      return { extnID, critical, bytes: hex(extnValue), value };
    });

  const outer = (value) => ({
    signatureAlgorithm: algorithm(value.signatureAlgorithm),
    signatureValue: side.signature(value),
  });

  return {
    certificate: ({ tbsCertificate: tbs, ...rest }) => ({
      version: tbs.version,
      serialNumber: integer(tbs.serialNumber),
      signature: algorithm(tbs.signature),
      issuer: name(tbs.issuer),
      validity: [time(tbs.validity.notBefore), time(tbs.validity.notAfter)],
      subject: name(tbs.subject),
      keyAlgorithm: algorithm(tbs.subjectPublicKeyInfo.algorithm),
      key: bits(tbs.subjectPublicKeyInfo.subjectPublicKey),
      uniqueIds: [bits(tbs.issuerUniqueID), bits(tbs.subjectUniqueID)],
      extensions: extensions(tbs.extensions),
      ...outer(rest),
    }),
    crl: ({ tbsCertList: tbs, ...rest }) => ({
      version: tbs.version,
      signature: algorithm(tbs.signature),
      issuer: name(tbs.issuer),
      updates: [time(tbs.thisUpdate), time(tbs.nextUpdate)],
      entries: each(tbs.revokedCertificates ?? [], (entry) => [
        integer(entry.userCertificate),
        time(entry.revocationDate),
        extensions(entry.crlEntryExtensions),
      ]),
      extensions: extensions(tbs.crlExtensions),
      ...outer(rest),
    }),
  };
}

export const ours = fieldsBy(OURS);
export const theirs = fieldsBy(THEIRS);

/** The fields in which two results differ, as `path: ours, Peculiar's`. */
function differences(a, b, path) {
  if (isDeepStrictEqual(a, b)) return [];
  if (!a || !b || typeof a !== "object" || a instanceof Date || a instanceof ArrayBuffer) {
    return [`${path}: ${inspect(a)}, ${inspect(b)}`];
  }
  return Object.keys({ ...a, ...b }).flatMap((key) =>
    differences(a[key], b[key], `${path}.${key}`),
  );
}

export const CERTIFICATES = {
  type: pkix.Certificate,
  Class: x509.Certificate,
  fields: "certificate",
  to: toPeculiarCertificate,
  from: fromPeculiarCertificate,
};

export const CRLS = {
  type: pkix.CertificateList,
  Class: x509.CertificateList,
  fields: "crl",
  to: toPeculiarCrl,
  from: fromPeculiarCrl,
};

/** Where the two libraries disagree on a message. Asserts that converting it loses nothing. */
export function compare({ type, Class, fields, to, from }, bytes, label) {
  const value = type.decode(bytes);
  const parsed = AsnConvert.parse(bytes, Class, { berOptions: { maxNodes: 1e7 } });
  const converted = to(value);
  expect(differences(converted, parsed, label)).to.deep.equal([]);
  expect(hex(type.encode(from(converted))), label).to.equal(hex(bytes));
  return differences(ours[fields](value), theirs[fields](parsed), label);
}
