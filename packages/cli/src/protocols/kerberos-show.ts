import {
  addressTypes,
  formatPrincipal,
  type HostAddress,
  nameTypes,
  type PrincipalName,
} from "@rfcwire/kerberos";
import type { ShownField } from "./protocol.js";

/** A number with its name, such as `rc4-hmac (23)`. */
export function numberText(names: Readonly<Record<string, number>>, number: number): string {
  const name = Object.keys(names).find((key) => names[key] === number);
  return name ? `${name} (${number})` : String(number);
}

function addressText({ addrType, address }: HostAddress): string | undefined {
  if (addrType === addressTypes.IPv4 && address.length === 4) return address.join(".");
  if (addrType === addressTypes.NetBIOS && address.length === 16) {
    return `${String.fromCharCode(...address).replace(/[ \0]+$/, "")} (NetBIOS)`;
  }
  if (addrType !== addressTypes.IPv6 || address.length !== 16) return undefined;
  const groups = Buffer.from(address).toString("hex").match(/..../g)!;
  // URLs write IPv6 addresses in the short form of RFC 5952.
  return new URL(`http://[${groups.join(":")}]`).hostname.slice(1, -1);
}

export function showKerberos({ type, value }: ShownField): string | undefined {
  if (type === "HostAddress") return addressText(value as HostAddress);
  if (type !== "PrincipalName") return undefined;
  const name = value as PrincipalName;
  return `${formatPrincipal({ name }) || "(empty)"}, ${numberText(nameTypes, name.nameType)}`;
}
