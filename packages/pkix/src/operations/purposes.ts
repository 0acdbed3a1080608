import {
  anyExtendedKeyUsage,
  idKpClientAuth,
  idKpCodeSigning,
  idKpEmailProtection,
  idKpOCSPSigning,
  idKpServerAuth,
  idKpTimeStamping,
} from "@rfcwire/oid-registry";
import type { BitString } from "@rfcwire/schema";
import type { KeyUsage } from "../types/key-extensions.js";
import { invalidArgument } from "./errors.js";

const PURPOSES = {
  serverAuth: idKpServerAuth,
  clientAuth: idKpClientAuth,
  codeSigning: idKpCodeSigning,
  emailProtection: idKpEmailProtection,
  timeStamping: idKpTimeStamping,
  OCSPSigning: idKpOCSPSigning,
  anyExtendedKeyUsage,
} as const;

/** An extended key usage, by its name in RFC 5280 §4.2.1.12 or as a dotted OID. */
export type Purpose = keyof typeof PURPOSES | `${number}.${string}`;

/** A bit of the key usage extension. */
export type KeyUsageName = KeyUsage extends BitString<infer Name> ? Name : never;

export function purposeId(purpose: Purpose): string {
  if (Object.hasOwn(PURPOSES, purpose)) return PURPOSES[purpose as keyof typeof PURPOSES];
  if (/^[0-2](\.(0|[1-9]\d*))+$/.test(purpose)) return purpose;
  const names = Object.keys(PURPOSES).join(", ");
  throw invalidArgument(`${purpose} is not a purpose: give a dotted OID or one of ${names}`);
}
