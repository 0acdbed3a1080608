import * as krb from "@rfcwire/kerberos";
import { findPac, type PacBuffer, readPac, verifyPac } from "@rfcwire/kerberos/pac";
import { type Finding, isAsn1Error, toFinding } from "@rfcwire/schema";
import { numbered, plainMessage } from "./kerberos-formats.js";
import { isKerberosError, type KeyRing } from "./kerberos-keys.js";
import type { Explanation, Part } from "./protocol.js";

function bufferView(buffer: PacBuffer): object {
  const { kind, type, value } = buffer;
  if (kind === "..." || kind === "invalid")
    return { type, [kind === "..." ? "unknown" : kind]: value };
  const isSignature = typeof value === "object" && "cksumtype" in value;
  return {
    [kind]: isSignature
      ? { ...value, cksumtype: numbered(krb.checksumTypes, value.cksumtype) }
      : value,
  };
}

/** A PAC that cannot be read is a warning, for its ticket is still good. One that is forged is an error. */
function findingOf(error: unknown, path: string): Finding {
  if (isAsn1Error(error)) return { ...toFinding(error), severity: "warning" };
  if (!isKerberosError(error)) throw error;
  const { code, message } = error;
  return {
    severity: code === "integrity-failed" ? "error" : "warning",
    code: code === "limit-exceeded" ? code : `kerberos-${code}`,
    path,
    offset: -1,
    message,
    spec: "MS-PAC §2.8",
  };
}

/** The PAC of a ticket that `server` has opened. */
export async function explainPac(
  name: string,
  realm: string,
  ticket: krb.EncTicketPart,
  server: krb.EncryptionKey,
  keys: KeyRing,
): Promise<Explanation> {
  const parts: Part[] = [];
  const notes: string[] = [];
  try {
    const options = await keys.optionsFor(server.keytype);
    const bytes = findPac(ticket, options);
    if (!bytes) return {};
    const pac = readPac(bytes);
    const findings = pac.buffers.flatMap((buffer) =>
      buffer.kind === "invalid" ? [findingOf(buffer.error, name)] : [],
    );
    parts.push({
      name,
      message: plainMessage("Pac", bytes, { value: pac, findings }, ({ buffers }) => ({
        buffers: buffers.map(bufferView),
      })),
    });

    let { verified } = await verifyPac(ticket, { server }, options);
    const krbtgt = { name: { nameType: 2, nameString: ["krbtgt", realm] }, realm };
    const entries = keys.entries.filter(({ principal }) => krb.equalPrincipals(principal, krbtgt));
    if (entries.length > 0) {
      try {
        // Windows signs with krbtgt's RC4 key even where the ticket is under AES.
        const withRc4 = await keys.optionsFor(krb.encryptionTypes["rc4-hmac"]);
        ({ verified } = await verifyPac(ticket, { server, kdc: { entries } }, withRc4));
      } catch (error) {
        // Nothing says which version of krbtgt's key signed, so the keytab may just be too old or new.
        notes.push(`${name}: not verified with krbtgt's key: ${findingOf(error, name).message}`);
      }
    }
    return { parts, notes: [`${name}: verified ${verified.join(", ")}`, ...notes] };
  } catch (error) {
    return { parts, findings: [findingOf(error, name)] };
  }
}
