import "reflect-metadata"; // @peculiar/x509 needs it first
import { X509Certificate as NodeCertificate } from "node:crypto";
import { AsnConvert } from "@peculiar/asn1-schema";
import * as peculiar from "@peculiar/asn1-x509";
import { X509Certificate } from "@peculiar/x509";
import rfc5280 from "asn1.js-rfc5280";
import * as pkijs from "pkijs";
import {
  Certificate,
  CertificateList,
  nameValues,
  openCrl,
  readExtensions,
  subjectOf,
} from "rfcwire/pkix";
import { toHex } from "../../test/support/bytes.js";
import { crl, roots } from "../data.js";

const toBigInt = (bytes) => BigInt(`0x${toHex(bytes)}`);

export const decodeRoots = {
  title: "Decode Node's root certificates",
  inputs: roots,
  contestants: {
    rfcwire: {
      run: (der) => Certificate.decode(der),
      facts: ({ tbsCertificate: tbs }) => [
        tbs.serialNumber,
        +tbs.validity.notAfter.value,
        tbs.extensions?.map((e) => e.extnID),
      ],
    },
    "@peculiar/asn1-x509": {
      run: (der) => AsnConvert.parse(der, peculiar.Certificate),
      facts: ({ tbsCertificate: tbs }) => [
        toBigInt(tbs.serialNumber),
        +tbs.validity.notAfter.getTime(),
        tbs.extensions && Array.from(tbs.extensions, (e) => e.extnID),
      ],
    },
    "asn1.js-rfc5280": {
      run: (der) => rfc5280.Certificate.decode(der, "der"),
      // It gives extensions its own names in place of their OIDs.
      facts: ({ tbsCertificate: tbs }) => [
        BigInt(tbs.serialNumber.toString()),
        tbs.validity.notAfter.value,
      ],
    },
  },
};

export const readRoots = {
  title: "Decode, and read the subject and every extension",
  inputs: roots,
  contestants: {
    rfcwire: {
      run(der) {
        const certificate = Certificate.decode(der);
        return [certificate, subjectOf(certificate), readExtensions(certificate)];
      },
      facts: ([certificate, , list]) => [
        nameValues(certificate.tbsCertificate.subject, "countryName")[0],
        list.find(({ kind }) => kind === "basicConstraints")?.value.cA,
        list.length,
      ],
    },
    "@peculiar/x509": {
      run(der) {
        const certificate = new X509Certificate(der);
        return [certificate.subject, certificate.extensions];
      },
      facts: ([subject, list]) => [
        /\bC=(\w\w)/.exec(subject)?.[1],
        list.find(({ type }) => type === "2.5.29.19")?.ca,
        list.length,
      ],
    },
    "PKI.js": {
      run(der) {
        const { subject, extensions = [] } = pkijs.Certificate.fromBER(der);
        return [
          subject.typesAndValues.map(({ type, value }) => [type, value.valueBlock.value]),
          extensions.map((e) => [e.extnID, e.parsedValue]),
        ];
      },
      facts: ([subject, list]) => [
        new Map(subject).get("2.5.4.6"),
        new Map(list).get("2.5.29.19")?.cA,
        list.length,
      ],
    },
    // It has no list of extensions, so it reads the four that it has properties for.
    "node:crypto": {
      run(der) {
        const certificate = new NodeCertificate(der);
        return [
          certificate.subject,
          certificate.ca,
          certificate.keyUsage,
          certificate.subjectAltName,
          certificate.infoAccess,
        ];
      },
      facts: ([subject]) => [/^C=(\w\w)/m.exec(subject)?.[1]],
    },
  },
};

export const encodeRoots = {
  title: "Encode those certificates",
  // asn1.js cannot write every certificate that it reads; both sides get those that it can.
  inputs: () =>
    roots().filter((der) => {
      try {
        return der.equals(
          rfc5280.Certificate.encode(rfc5280.Certificate.decode(der, "der"), "der"),
        );
      } catch {
        return false;
      }
    }),
  contestants: {
    rfcwire: {
      // A clone has no memory of the bytes that it came from.
      prepare: (der) => structuredClone(Certificate.decode(new Uint8Array(der))),
      run: (value) => Certificate.encode(value),
      facts: (der) => [toHex(der)],
    },
    "asn1.js-rfc5280": {
      prepare: (der) => rfc5280.Certificate.decode(der, "der"),
      run: (value) => rfc5280.Certificate.encode(value, "der"),
      facts: (der) => [toHex(der)],
    },
  },
};

export const decodeCrl = {
  title: "Decode a CRL of 100,000 entries",
  inputs: () => [crl(100_000)],
  // Long enough for several runs, so that each contestant collects mostly its own garbage.
  millis: 1500,
  contestants: {
    rfcwire: {
      run: (der) => CertificateList.decode(der),
      facts: ({ tbsCertList }) =>
        tbsCertList.revokedCertificates.map(
          (e) => `${e.userCertificate} ${+e.revocationDate.value}`,
        ),
    },
    "asn1.js-rfc5280": {
      run: (der) => rfc5280.CertificateList.decode(der, "der"),
      facts: ({ tbsCertList }) =>
        tbsCertList.revokedCertificates.map(
          (e) => `${e.userCertificate} ${e.revocationDate.value}`,
        ),
    },
  },
};

export const iterateCrl = {
  title: "The same, entry by entry with `openCrl`",
  inputs: decodeCrl.inputs,
  millis: decodeCrl.millis,
  contestants: {
    rfcwire: {
      run(der) {
        let [count, latest] = [0, 0];
        for (const { revocationDate } of openCrl(der).entries()) {
          count++;
          latest = Math.max(latest, revocationDate.value.getTime());
        }
        return [count, latest];
      },
      facts: (result) => result,
    },
    // It can only decode the whole.
    "asn1.js-rfc5280": {
      run: decodeCrl.contestants["asn1.js-rfc5280"].run,
      facts: ({ tbsCertList: { revokedCertificates: list } }) => [
        list.length,
        list.reduce((latest, e) => Math.max(latest, e.revocationDate.value), 0),
      ],
    },
  },
};
