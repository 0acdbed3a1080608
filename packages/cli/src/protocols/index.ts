import type { Schema } from "@rfcwire/schema";
import { CliError } from "../cli.js";
import type { ProtocolModule, ProtocolName } from "./protocol.js";
import { protocolOf } from "./shapes.js";

/** Each protocol is loaded only when an input needs it. */
export const PROTOCOLS: Readonly<Record<ProtocolName, () => Promise<ProtocolModule>>> = {
  pkix: () => import("./pkix.js"),
  cms: () => import("./cms.js"),
  kerberos: () => import("./kerberos.js"),
  snmp: () => import("./snmp.js"),
  ldap: () => import("./ldap.js"),
};

export interface NamedType {
  readonly protocol: ProtocolName;
  readonly type: string;
  /** Absent for a format that is not ASN.1, such as a keytab. */
  readonly schema?: Schema;
}

async function typesOf(protocol: ProtocolName): Promise<NamedType[]> {
  const modules = await (await PROTOCOLS[protocol]()).types();
  const types = new Map<string, NamedType>();
  for (const [type, value] of modules.flatMap((module) => Object.entries(module))) {
    const schema = value as Partial<Schema> | undefined;
    // Of two types with one name, the package root's counts.
    if (typeof schema?.validate !== "function" || types.has(type)) continue;
    types.set(type, { protocol, type, schema: schema.definition && (schema as Schema) });
  }
  return [...types.values()];
}

const fold = (name: string) => name.replace(/[-_.# ]/g, "").toLowerCase();

/** What people call the kinds of file, and the one meant by a name that `inspect` itself prints. */
const USUAL_NAMES: ReadonlyMap<string, string> = new Map([
  ["x509", "pkix.Certificate"],
  ["crl", "pkix.CertificateList"],
  ["csr", "pkix.CertificationRequest"],
  ["pkcs10", "pkix.CertificationRequest"],
  ["pkcs8", "pkix.OneAsymmetricKey"],
  ["pkcs7", "cms.ContentInfo"],
  ["pkcs12", "cms.PFX"],
  ["ccache", "kerberos.CredentialCache"],
  ["authenticator", "kerberos.Authenticator"],
]);

/** The type for `--type`: an exported name or the ASN.1's own, after `protocol.` if need be. */
export async function findType(given: string, source = "--type"): Promise<NamedType> {
  const [, prefix, name] = /^(?:(\w+)[.:/])?([^]*)$/.exec(USUAL_NAMES.get(fold(given)) ?? given)!;
  const all = Object.keys(PROTOCOLS) as ProtocolName[];
  if (prefix && !all.includes(prefix as ProtocolName)) {
    throw new CliError(`${source} ${given}: the protocols are ${all.join(", ")}`);
  }
  const known = (prefix as ProtocolName | undefined) ?? protocolOf(name);
  const types = (await Promise.all((known ? [known] : all).map(typesOf))).flat();
  const exact = types.filter(({ type }) => type === name);
  const matches = exact.length > 0 ? exact : types.filter(({ type }) => fold(type) === fold(name));
  const qualified = (list: NamedType[]) => list.map(({ protocol, type }) => `${protocol}.${type}`);
  if (new Set(matches.map(({ schema }) => schema)).size === 1) return matches[0];
  if (matches.length > 0) {
    throw new CliError(`${source} ${given} is ambiguous: use ${qualified(matches).join(" or ")}`);
  }
  const near = types
    .filter(({ type }) => fold(type).includes(fold(name).slice(0, 6)))
    .sort((a, b) => Math.abs(a.type.length - name.length) - Math.abs(b.type.length - name.length));
  const hint =
    near.length > 0
      ? `; near it: ${near
          .slice(0, 5)
          .map(({ type }) => type)
          .join(", ")}`
      : "";
  throw new CliError(`${source} ${given}: no such type${hint}`);
}
