import {
  type BitString,
  boolean,
  type Bytes,
  explicit,
  extensible,
  type Extensible,
  labelled,
  octetString,
  optional,
  retained,
  type Schema,
  sequence,
  sequenceOf,
} from "@rfcwire/schema";
import { msKile, msSfu } from "../specifications.js";
import {
  Checksum,
  EncryptionKey,
  etype,
  Int32,
  KerberosFlags,
  KerberosString,
  nonce,
  PrincipalName,
  Realm,
  UInt32,
} from "./basic.js";

/** Whether the ticket is to carry a PAC. MS-KILE §2.2.3 */
export interface KerbPaPacRequest {
  readonly includePac: boolean;
}
/** Whether the ticket is to carry a PAC. MS-KILE §2.2.3 */
export const KerbPaPacRequest = msKile(
  "KERB-PA-PAC-REQUEST",
  "2.2.3",
  sequence<KerbPaPacRequest>({
    includePac: explicit(0, boolean()),
  }),
);

const pacOptionFlags = {
  claims: 0,
  branchAware: 1,
  forwardToFullDC: 2,
  resourceBasedConstrainedDelegation: 3,
};

/** What a client asks of the PAC and of delegation. MS-KILE §2.2.10 */
export type PacOptionFlags = BitString<keyof typeof pacOptionFlags>;
/** What a client asks of the PAC and of delegation. MS-KILE §2.2.10 */
export const PacOptionFlags: Schema<PacOptionFlags> = msKile(
  "PAC-OPTIONS-FLAGS",
  "2.2.10",
  labelled(KerberosFlags, pacOptionFlags),
);

/** Options for the PAC, as PA-DATA. MS-KILE §2.2.10 */
export interface PaPacOptions {
  readonly flags: PacOptionFlags;
}
/** Options for the PAC, as PA-DATA. MS-KILE §2.2.10 */
export const PaPacOptions = msKile(
  "PA-PAC-OPTIONS",
  "2.2.10",
  sequence<PaPacOptions>({
    flags: explicit(0, PacOptionFlags),
  }),
);

/** The types of long-term key that a client asks for. MS-KILE §2.2.11 */
export type KerbKeyListReq = readonly Int32[];
/** The types of long-term key that a client asks for. MS-KILE §2.2.11 */
export const KerbKeyListReq = msKile("KERB-KEY-LIST-REQ", "2.2.11", sequenceOf(etype));

/** The long-term keys that a client asked for. MS-KILE §2.2.12 */
export type KerbKeyListRep = readonly EncryptionKey[];
/** The long-term keys that a client asked for. MS-KILE §2.2.12 */
export const KerbKeyListRep = msKile("KERB-KEY-LIST-REP", "2.2.12", sequenceOf(EncryptionKey));

/**
 * The e-data of most errors from Windows. With type 3, the value starts with an NTSTATUS, little-
 * endian. MS-KILE §2.2.2
 */
export interface KerbErrorData {
  readonly dataType: Int32;
  readonly dataValue?: Bytes;
}
/** The e-data of most errors from Windows. MS-KILE §2.2.2 */
export const KerbErrorData = msKile(
  "KERB-ERROR-DATA",
  "2.2.2",
  sequence<KerbErrorData>({
    dataType: explicit(1, Int32),
    dataValue: optional(explicit(2, octetString())),
  }),
);

/** The integrity level and machine of a Windows client's process. MS-KILE §2.2.6 */
export interface KerbAdRestrictionEntry {
  readonly restrictionType: Int32;
  readonly restriction: Bytes;
}
/** The integrity level and machine of a Windows client's process. MS-KILE §2.2.6 */
export const KerbAdRestrictionEntry = msKile(
  "KERB-AD-RESTRICTION-ENTRY",
  "2.2.6",
  sequence<KerbAdRestrictionEntry>({
    restrictionType: explicit(0, Int32),
    restriction: explicit(1, octetString()),
  }),
);

/** S4U2self: the user for whom a service asks for a ticket to itself. MS-SFU §2.2.1 */
export interface PaForUser {
  readonly userName: PrincipalName;
  readonly userRealm: Realm;
  readonly cksum: Checksum;
  readonly authPackage: KerberosString;
}
/** S4U2self: the user for whom a service asks for a ticket to itself. MS-SFU §2.2.1 */
export const PaForUser = msSfu(
  "PA-FOR-USER",
  "2.2.1",
  sequence<PaForUser>({
    userName: explicit(0, PrincipalName),
    userRealm: explicit(1, Realm),
    cksum: explicit(2, Checksum),
    authPackage: explicit(3, KerberosString),
  }),
);

const s4uOptions = { checkLogonHours: 1, useReplyKeyUsage: 2 };

/** The user of an S4U2self request, by name or by certificate. MS-SFU §2.2.2 */
export interface S4UUserID extends Extensible {
  readonly nonce: UInt32;
  readonly cname?: PrincipalName;
  readonly crealm: Realm;
  readonly subjectCertificate?: Bytes;
  readonly options?: BitString<keyof typeof s4uOptions>;
}
/** The user of an S4U2self request, by name or by certificate. MS-SFU §2.2.2 */
export const S4UUserID = msSfu(
  "S4UUserID",
  "2.2.2",
  retained(
    sequence<S4UUserID>({
      nonce: explicit(0, nonce),
      cname: optional(explicit(1, PrincipalName)),
      crealm: explicit(2, Realm),
      subjectCertificate: optional(explicit(3, octetString())),
      options: optional(explicit(4, labelled(KerberosFlags, s4uOptions))),
      ...extensible(),
    }),
  ),
);

/** S4U2self: a user, bound to the request's nonce by a checksum. MS-SFU §2.2.2 */
export interface PaS4uX509User {
  readonly userId: S4UUserID;
  readonly checksum: Checksum;
}
/** S4U2self: a user, bound to the request's nonce by a checksum. MS-SFU §2.2.2 */
export const PaS4uX509User = msSfu(
  "PA-S4U-X509-USER",
  "2.2.2",
  sequence<PaS4uX509User>({
    userId: explicit(0, S4UUserID),
    checksum: explicit(1, Checksum),
  }),
);
