// node --expose-gc memory-probe.js DECODER FILE
// Decodes every message in the file and keeps them. Prints the time, and the rise in peak memory.
import { readFileSync } from "node:fs";
import { createFramer } from "rfcwire/schema";

const decoders = {
  crl: async () => (await import("rfcwire/pkix")).CertificateList,
  certificates: async () => (await import("rfcwire/pkix")).Certificate,
  ldap: async () => (await import("rfcwire/ldap")).LDAPMessage,
  snmp: async () => (await import("rfcwire/snmp")).SnmpMessage,
  async entries() {
    const { openCrl } = await import("rfcwire/pkix");
    return {
      decode(der) {
        let last;
        for (last of openCrl(der).entries());
        return last;
      },
    };
  },
  async signed() {
    const { ContentInfo, SignedData } = await import("rfcwire/cms");
    return { decode: (der) => SignedData.decode(ContentInfo.decode(der).content) };
  },
  async "asn1.js"() {
    const { CertificateList } = (await import("asn1.js-rfc5280")).default;
    return {
      decode: (der) =>
        CertificateList.decode(Buffer.from(der.buffer, der.byteOffset, der.length), "der"),
    };
  },
};

const type = await decoders[process.argv[2]]();
const messages = createFramer().push(readFileSync(process.argv[3]));
globalThis.gc();
const before = process.memoryUsage.rss();
const start = performance.now();
const values = messages.map((message) => type.decode(message));
const micros = (performance.now() - start) * 1000;
const mib = (process.resourceUsage().maxRSS * 1024 - before) / 2 ** 20;
console.log(JSON.stringify({ micros, mib, count: values.length }));
