import type { BitString, Bytes } from "@rfcwire/schema";
import type { Principal } from "../principal.js";
import type { AuthorizationData } from "../types/authorization-data.js";
import type { EncryptionKey, HostAddresses } from "../types/basic.js";
import type { EncKDCRepPart, KdcRep } from "../types/kdc.js";
import { Ticket, TicketFlags } from "../types/ticket.js";
import { type Format, format } from "./format.js";
import type { Reader } from "./reader.js";
import { looksLittleEndian, readNames, writeNames } from "./stored-principal.js";
import type { Writer } from "./writer.js";

/** A ticket with all that its client needs to use it, or else a setting: see `cacheSetting`. */
export interface Credential {
  readonly client: Principal;
  readonly server: Principal;
  /** The session key. */
  readonly key: EncryptionKey;
  readonly authtime: Date;
  readonly starttime?: Date;
  readonly endtime: Date;
  readonly renewTill?: Date;
  /** Whether the ticket is under the session key of `secondTicket` (user-to-user). */
  readonly isSkey: boolean;
  readonly flags: TicketFlags;
  readonly addresses: HostAddresses;
  readonly authorizationData: AuthorizationData;
  /** The encoding of a `Ticket`, or a setting's value. */
  readonly ticket: Bytes;
  readonly secondTicket?: Bytes;
}

/** A `FILE:` credential cache, as MIT, Heimdal and Java read and write it. */
export interface CredentialCache {
  /** The file's second byte. Default 4. */
  readonly version?: 1 | 2 | 3 | 4;
  /** Version 4 only. Tag 1 is how far the KDC's clock is ahead: seconds, then microseconds. */
  readonly header?: readonly { readonly tag: number; readonly value: Bytes }[];
  /** Whose cache it is. */
  readonly principal: Principal;
  readonly credentials: readonly Credential[];
}

/** The credential to store for a reply, given what `openReply` found in it. */
export function toCredential(reply: KdcRep, part: EncKDCRepPart): Credential {
  const { key, authtime, starttime, endtime, renewTill, flags, caddr = [] } = part;
  return {
    client: { name: reply.cname, realm: reply.crealm },
    server: { name: part.sname, realm: part.srealm },
    key,
    authtime,
    ...(starttime && { starttime }),
    endtime,
    ...(renewTill && { renewTill }),
    isSkey: false,
    flags,
    addresses: caddr,
    authorizationData: [],
    ticket: Ticket.encode(reply.ticket),
  };
}

/** The setting, such as `fast_avail`, that an entry holds in place of a ticket; otherwise `undefined`. */
export function cacheSetting({
  server,
  ticket,
}: Credential):
  { readonly name: string; readonly principal?: string; readonly value: Bytes } | undefined {
  // MIT marks a removed setting by changing its realm.
  if (server.realm !== "X-CACHECONF:" && server.realm !== "X-RMED-CONF:") return undefined;
  const [, name = "", principal] = server.name.nameString;
  return { name, ...(principal !== undefined && { principal }), value: ticket };
}

function readPrincipal(outer: Reader, member: string, version: number): Principal {
  return outer.within(member, (reader) => {
    const nameType = version === 1 ? 0 : reader.i32("name.nameType");
    const { realm, nameString } = readNames(reader, 4, version);
    return { name: { nameType, nameString }, realm };
  });
}

function readCredential(reader: Reader, version: number): Credential {
  const data = (name: string) => reader.take(reader.u32(name), name);
  const time = (name: string) => new Date(reader.u32(name) * 1000);
  const optionalTime = (name: string) => {
    const value = time(name);
    return value.getTime() !== 0 && { [name]: value };
  };
  const client = readPrincipal(reader, "client", version);
  const server = readPrincipal(reader, "server", version);
  // Version 3 has the key's type twice.
  if (version === 3) reader.i16("key.keytype");
  const credential: Credential = {
    client,
    server,
    key: { keytype: reader.i16("key.keytype"), keyvalue: data("key.keyvalue") },
    authtime: time("authtime"),
    ...optionalTime("starttime"),
    endtime: time("endtime"),
    ...optionalTime("renewTill"),
    isSkey: reader.u8("isSkey") !== 0,
    flags: toFlags(reader.u32("flags")),
    addresses: reader.list(reader.u32("addresses"), (index) => ({
      addrType: reader.i16(`addresses[${index}].addrType`),
      address: data(`addresses[${index}].address`),
    })),
    authorizationData: reader.list(reader.u32("authorizationData"), (index) => ({
      adType: reader.i16(`authorizationData[${index}].adType`),
      adData: data(`authorizationData[${index}].adData`),
    })),
    ticket: data("ticket"),
  };
  const secondTicket = data("secondTicket");
  if (!cacheSetting(credential)) {
    reader.descend(() => reader.over(credential.ticket, "ticket").asn1(Ticket, ""));
  }
  if (secondTicket.length === 0) return credential;
  reader.descend(() => reader.over(secondTicket, "secondTicket").asn1(Ticket, ""));
  return { ...credential, secondTicket };
}

function toFlags(word: number): BitString {
  return { bytes: Uint8Array.of(word >>> 24, word >>> 16, word >>> 8, word), bitLength: 32 };
}

function readHeaderFields(outer: Reader): CredentialCache["header"] {
  const reader = outer.over(outer.take(outer.u16("header"), "header"), "header");
  const fields = [];
  while (reader.remaining > 0) {
    fields.push({ tag: reader.u16("tag"), value: reader.take(reader.u16("value"), "value") });
  }
  return fields;
}

function readCache(reader: Reader): CredentialCache {
  const magic = reader.u8("version");
  const version = reader.u8("version");
  if (magic !== 5 || !isVersion(version)) {
    throw reader.fault(
      "kerberos-unknown-format",
      "version",
      "a credential cache starts with 05, then 01 to 04",
      0,
    );
  }
  if (version < 3) {
    // The count of components is never zero in version 1; version 2 has the name type before it.
    const count = reader.over(reader.bytes.subarray(version === 1 ? 2 : 6), "");
    reader.littleEndian = looksLittleEndian(count);
  }
  const header = version === 4 && { header: readHeaderFields(reader) };
  const principal = readPrincipal(reader, "principal", version);
  const credentials: Credential[] = [];
  while (reader.remaining > 0) {
    credentials.push(
      reader.within(`credentials[${credentials.length}]`, (inner) =>
        readCredential(inner, version),
      ),
    );
  }
  return { version, ...header, principal, credentials };
}

function isVersion(version: number): version is 1 | 2 | 3 | 4 {
  return [1, 2, 3, 4].includes(version);
}

function writePrincipal(
  outer: Writer,
  member: string,
  version: number,
  principal: Principal,
): void {
  outer.within(member, (writer) => {
    if (version > 1) writer.i32(principal.name.nameType, "name.nameType");
    writeNames(writer, 4, version, principal);
  });
}

function writeCredential(writer: Writer, version: number, credential: Credential): void {
  const { key, addresses, authorizationData, secondTicket = new Uint8Array() } = credential;
  writePrincipal(writer, "client", version, credential.client);
  writePrincipal(writer, "server", version, credential.server);
  if (version === 3) writer.i16(key.keytype, "key.keytype");
  writer.i16(key.keytype, "key.keytype");
  writer.counted(4, key.keyvalue, "key.keyvalue");
  for (const name of ["authtime", "starttime", "endtime", "renewTill"] as const) {
    writer.time(credential[name], name);
  }
  writer.u8(credential.isSkey ? 1 : 0, "isSkey");
  // The round trip checks the flags, and turns a list of names into bits.
  const { bytes } = TicketFlags.decode(TicketFlags.encode(credential.flags));
  if (bytes.subarray(4).some(Boolean))
    throw writer.fault("size", "flags", "a cache holds 32 flags");
  writer.i32((bytes[0] << 24) | (bytes[1] << 16) | (bytes[2] << 8) | bytes[3], "flags");
  writer.u32(addresses.length, "addresses");
  addresses.forEach(({ addrType, address }, index) => {
    writer.i16(addrType, `addresses[${index}].addrType`);
    writer.counted(4, address, `addresses[${index}].address`);
  });
  writer.u32(authorizationData.length, "authorizationData");
  authorizationData.forEach(({ adType, adData }, index) => {
    writer.i16(adType, `authorizationData[${index}].adType`);
    writer.counted(4, adData, `authorizationData[${index}].adData`);
  });
  writer.counted(4, credential.ticket, "ticket");
  writer.counted(4, secondTicket, "secondTicket");
}

function writeCache(
  writer: Writer,
  { version = 4, header = [], principal, credentials }: CredentialCache,
): void {
  if (!isVersion(version))
    throw writer.fault("value-range", "version", `${version} is not from 1 to 4`);
  writer.bytes(Uint8Array.of(5, version), "version");
  writer.littleEndian = version < 3;
  if (version === 4) {
    const fields = writer.build("header", (inner) => {
      for (const { tag, value } of header) {
        inner.u16(tag, "tag");
        inner.counted(2, value, "value");
      }
    });
    writer.counted(2, fields, "header");
  } else if (header.length > 0) {
    throw writer.fault("invalid-value", "header", "only version 4 has a header");
  }
  writePrincipal(writer, "principal", version, principal);
  credentials.forEach((credential, index) => {
    writer.within(`credentials[${index}]`, (inner) => writeCredential(inner, version, credential));
  });
}

/** A `FILE:` credential cache, as MIT, Heimdal and Java read and write it. */
export const CredentialCache: Format<CredentialCache> = format(
  "CredentialCache",
  "MIT credential cache format",
  readCache,
  writeCache,
);
