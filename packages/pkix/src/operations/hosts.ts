import { type Bytes, isAsn1Error } from "@rfcwire/schema";
import { parseIpAddress } from "../reading/ip-address.js";

const LABEL = /^[a-z\d_]([a-z\d_-]{0,61}[a-z\d_])?$/i;

/** Whether a text is a host name in ASCII. One that ends in a number would be read as an address. */
export function isHostName(text: string): boolean {
  if (text.length > 253) return false;
  const labels = text.split(".");
  return labels.every((label) => LABEL.test(label)) && !/^(\d+|0x[\da-f]*)$/i.test(labels.at(-1)!);
}

export const withoutWildcard = (name: string): string => name.replace(/^\*\./, "");

export const isAscii = (text: string): boolean => /^[ -~]*$/.test(text);

/** A host name in lower case and A-labels, if it is one. RFC 9549 §2.3 */
export function toHostName(text: string): string | undefined {
  if (!isAscii(text) && !/[\s/\\:@?#%]/.test(text)) {
    try {
      text = new URL(`https://${text}`).hostname;
    } catch {
      return undefined;
    }
  }
  return isHostName(text) ? text.toLowerCase() : undefined;
}

/** The 4 or 16 bytes of an IP address, if the text is one. */
export function toIpAddress(text: string): Bytes | undefined {
  if (!/^[\da-f:.]+$/i.test(text)) return undefined;
  try {
    return parseIpAddress(text);
  } catch (error) {
    if (isAsn1Error(error)) return undefined;
    throw error;
  }
}

/** The parts of a mail address, whose local part is an atom or is quoted. RFC 5321 §4.1.2 */
export function splitMailbox(text: string): { local: string; domain: string } | undefined {
  const at = text.lastIndexOf("@");
  const local = text.slice(0, Math.max(at, 0));
  if (local.length > 256) return undefined;
  const isLocal = /^([^\p{Cc} "(),:;<>@[\\\]]+|"([^\p{Cc}"\\]|\\[ -~])*")$/u.test(local);
  return isLocal ? { local, domain: text.slice(at + 1) } : undefined;
}

/** The host of a URI, in lower case, if it has one that is a name. RFC 3986 §3.2 */
export function uriHost(uri: string): string | undefined {
  const authority = /^[a-z][a-z\d+.-]*:\/\/([^/?#]*)/i.exec(uri)?.[1] ?? "";
  const host = /^(?:[\w.~%!$&'()*+,;=:-]*@)?([^:@]+)(?::\d*)?$/.exec(authority)?.[1];
  return host !== undefined && isHostName(host) ? host.toLowerCase() : undefined;
}
