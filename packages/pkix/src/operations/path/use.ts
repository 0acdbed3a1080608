import {
  anyExtendedKeyUsage,
  idKpClientAuth,
  idKpCodeSigning,
  idKpEmailProtection,
  idKpOCSPSigning,
  idKpServerAuth,
  idKpTimeStamping,
} from "@rfcwire/oid-registry";
import { equalBytes } from "@rfcwire/schema";
import { isAscii, splitMailbox, toHostName, toIpAddress } from "../hosts.js";
import { type KeyUsageName, type Purpose, purposeId } from "../purposes.js";
import { listOf } from "../sources.js";
import { allows, type Entry, type Fault, fault } from "./entry.js";
import { mailboxesOf } from "./name-constraints.js";
import type { PathOptions } from "./types.js";

/** The key usages of which each purpose needs one. RFC 5280 §4.2.1.12 */
const CONSISTENT: Readonly<Record<string, readonly KeyUsageName[]>> = {
  [idKpServerAuth]: ["digitalSignature", "keyEncipherment", "keyAgreement"],
  [idKpClientAuth]: ["digitalSignature", "keyAgreement"],
  [idKpCodeSigning]: ["digitalSignature"],
  [idKpEmailProtection]: ["digitalSignature", "nonRepudiation", "keyEncipherment", "keyAgreement"],
  [idKpTimeStamping]: ["digitalSignature", "nonRepudiation"],
  [idKpOCSPSigning]: ["digitalSignature", "nonRepudiation"],
};

/** Whether a certificate's extended key usage, and a leaf's key usage, allow a purpose. */
export function purposeFault(entry: Entry, purpose: Purpose, isLeaf: boolean): Fault | undefined {
  const id = purposeId(purpose);
  const listed = entry.extensions.extKeyUsage;
  // A CA that listed OCSPSigning would itself be a responder, so it is never expected to.
  if (!isLeaf && id === idKpOCSPSigning) return undefined;
  // RFC 3161 §2.3 and RFC 6960 §4.2.2.2 want these two by name.
  const byName = isLeaf && (id === idKpTimeStamping || id === idKpOCSPSigning);
  if (!listed?.includes(id) && (byName || (listed && !listed.includes(anyExtendedKeyUsage)))) {
    return fault("purpose", `is not for the purpose ${purpose}`, "4.2.1.12");
  }
  if (isLeaf && id in CONSISTENT && !allows(entry, ...CONSISTENT[id])) {
    return fault("key-usage", `has no key usage that goes with ${purpose}`, "4.2.1.12");
  }
  return undefined;
}

/** A wildcard is the whole first label, stands for one label, and has two or more after it. */
function coversHost({ extensions }: Entry, host: string): boolean {
  const names = extensions.subjectAltName ?? [];
  const address = toIpAddress(host.replace(/^\[(.*)\]$/, "$1"));
  if (address) {
    return names.some(({ kind, value }) => kind === "iPAddress" && equalBytes(value, address));
  }
  const wanted = toHostName(host.replace(/\.$/, ""));
  if (wanted === undefined) return false;
  const wildcard = wanted.split(".").length > 2 ? wanted.replace(/^[^.]*/, "*") : wanted;
  return names.some(
    ({ kind, value }) =>
      kind === "dNSName" && isAscii(value) && [wanted, wildcard].includes(value.toLowerCase()),
  );
}

/** The local part is compared exactly, the domain without case. RFC 5280 §7.5, RFC 9598 §5 */
function hasMailbox(entry: Entry, address: string): boolean {
  const wanted = splitMailbox(address);
  const domain = wanted && toHostName(wanted.domain);
  const { subject, others } = mailboxesOf(entry);
  return (others.length > 0 ? others : subject).map(splitMailbox).some((each) => {
    if (!each || !isAscii(each.domain)) return false;
    return each.local === wanted?.local && each.domain.toLowerCase() === domain;
  });
}

/** Whether the leaf is for what the caller wants of it. */
export function useFault(leaf: Entry, options: Partial<PathOptions>): Fault | undefined {
  const { host, email, purpose, keyUsage } = options;
  if (host !== undefined && !coversHost(leaf, host)) {
    return fault("host-mismatch", `has no alternative name for the host ${host}`, "4.2.1.6");
  }
  if (email !== undefined && !hasMailbox(leaf, email)) {
    return fault("email-mismatch", `does not have the mail address ${email}`, "4.2.1.6");
  }
  const lacking = listOf(keyUsage).find((usage) => !allows(leaf, usage));
  if (lacking) return fault("key-usage", `lacks the key usage ${lacking}`, "4.2.1.3");
  return purpose === undefined ? undefined : purposeFault(leaf, purpose, true);
}
