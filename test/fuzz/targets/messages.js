// The codecs over each protocol's messages, and the functions that read what was decoded.
import { isDeepStrictEqual } from "node:util";
import * as cms from "@rfcwire/cms";
import * as krb from "@rfcwire/kerberos";
import * as ldap from "@rfcwire/ldap";
import * as pkix from "@rfcwire/pkix";
import { decodeCertificate } from "@rfcwire/pkix/decode";
import * as snmp from "@rfcwire/snmp";
import * as mib from "@rfcwire/snmp/mib";
import { attempt, checkSchema, ensure } from "../oracles.js";
import { fixture, golden, tables } from "../seeds.js";

const CheckedSnmp = mib.withMibChecks(snmp.SnmpMessage);
const plain = (value) => JSON.stringify(value, (key, part) => (key === "..." ? undefined : part));

function readBinding(binding) {
  const object = mib.findObject(binding.name);
  attempt(() => snmp.bindingValue(binding));
  attempt(() => mib.describeBinding(binding));
  if (object) attempt(() => [mib.indexOf(object, binding.name), mib.objectValue(object, binding)]);
}

const READERS = {
  Certificate(certificate, bytes, options) {
    ensure(isDeepStrictEqual(decodeCertificate(bytes, options), certificate), "the decoders agree");
    const { subject, issuer } = certificate.tbsCertificate;
    ensure(pkix.equalNames(subject, subject), "a name equals itself");
    pkix.isNameWithin(subject, issuer);
    for (const read of [pkix.subjectOf, pkix.validityOf, pkix.subjectAltNames, pkix.toPem])
      attempt(() => read(certificate));
    for (const { kind, value } of pkix.readExtensions(certificate))
      if (kind === "subjectAltName") attempt(() => value.map(pkix.formatGeneralName));
  },
  CertificationRequest: (request) => attempt(() => pkix.subjectAltNames(request)),
  ContentInfo: (_, bytes, options) => attempt(() => cms.readBundle(bytes, options)),
  KerberosMessage: ({ kind, value }) =>
    kind === "krbError" && attempt(() => krb.readErrorData(value)),
  LDAPMessage(message) {
    const { kind, value } = message.protocolOp;
    attempt(() => [ldap.resultOf(message), ldap.noticeOf(message)]);
    attempt(() => ldap.findControl(message, "pagedResults"));
    if (kind === "searchResEntry")
      attempt(() => [ldap.attributeValues(value, "cn"), ldap.rangedValues(value, "member")]);
    const text = kind === "searchRequest" && attempt(() => ldap.formatFilter(value.filter));
    if (text) ensure(plain(ldap.parseFilter(text)) === plain(value.filter), "a filter reads back");
  },
  SnmpMessage(message, bytes, options) {
    CheckedSnmp.validate(bytes, options);
    const pdu = snmp.pduOf(message);
    pdu?.value.variableBindings?.forEach(readBinding);
    if (pdu?.kind === "trap") attempt(() => snmp.trapToV2(pdu.value, { proxyCommunity: "a" }));
    if (pdu?.kind === "snmpV2Trap") attempt(() => snmp.trapToV1(pdu.value));
  },
};

const MORE_SEEDS = {
  LDAPMessage: JSON.parse(fixture("ldap", "filters.json")).map(([filter]) =>
    ldap.LDAPMessage.encode(ldap.ldapMessage(1, ldap.searchRequest({ base: "cn=a", filter }))),
  ),
  SnmpMessage: [
    mib.objectBinding(mib.atPhysAddress, [1, "192.0.2.1"], Uint8Array.of(0, 0, 0x5e, 0, 0x53, 1)),
    mib.objectBinding(mib.ipAdEntAddr, ["192.0.2.1"], "192.0.2.1"),
    snmp.varBind("1.3.6.1.4.1.32473", "float", 1.5),
  ].map((binding) => snmp.SnmpMessage.encode(snmp.v2cMessage("a", snmp.response(1, [binding])))),
};

export const targets = [
  ...Object.entries(golden).map(([name, { type, seeds }]) => ({
    name,
    format: "ber",
    seeds: [...seeds, ...(MORE_SEEDS[name] ?? [])],
    check(bytes, options) {
      if (!checkSchema(type, bytes, { ...options, tables })) return false;
      READERS[name]?.(type.decode(bytes, options), bytes, options);
      return true;
    },
  })),
  {
    name: "openCrl",
    format: "ber",
    seeds: golden.CertificateList.seeds,
    check(bytes, options) {
      const entries = attempt(() => [...pkix.openCrl(bytes, options).entries()]);
      const whole = attempt(() => pkix.CertificateList.decode(bytes, options));
      const expected = whole && (whole.tbsCertList.revokedCertificates ?? []);
      ensure(!entries || expected, "openCrl accepts no more than decode");
      ensure(isDeepStrictEqual(entries, expected), "openCrl gives the entries that decode gives");
      return entries !== undefined;
    },
  },
];
