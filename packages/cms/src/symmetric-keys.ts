// Symmetric key management and distribution for group lists (RFC 5275).
import {
  idAes128Wrap,
  idCmcGlaSkdAlgRequest,
  idCmcGlaSkdAlgResponse,
  idSkdGlAddMember,
  idSkdGlAddOwner,
  idSkdGlaQueryRequest,
  idSkdGlaQueryResponse,
  idSkdGlDelete,
  idSkdGlDeleteMember,
  idSkdGlKey,
  idSkdGlKeyCompromise,
  idSkdGlkRefresh,
  idSkdGlManageCert,
  idSkdGlProvideCert,
  idSkdGlRekey,
  idSkdGlRemoveOwner,
  idSkdGlUseKEK,
} from "@rfcwire/oid-registry";
import { AlgorithmIdentifier, AttributeCertificate, Certificate, GeneralName } from "@rfcwire/pkix";
import {
  any,
  boolean,
  type Bytes,
  type Defaults,
  definedBy,
  generalizedTime,
  implicit,
  integer,
  MAX,
  nullType,
  objectIdentifier,
  openTypes,
  optional,
  type PreciseDate,
  type Schema,
  sequence,
  sequenceOf,
  size,
  withDefault,
} from "@rfcwire/schema";
import { rfc5275 } from "./specifications.js";
import { CertificateSet } from "./types/certificates.js";
import { KEKIdentifier, RecipientInfos } from "./types/recipient-info.js";
import { SMIMECapabilities } from "./types/smime.js";

/** A group list's name and address. RFC 5275 §3.1.1 */
export interface GLInfo {
  readonly glName: GeneralName;
  readonly glAddress: GeneralName;
}
/** A group list's name and address. RFC 5275 §3.1.1 */
export const GLInfo: Schema<GLInfo> = rfc5275(
  "GLInfo",
  "3.1.1",
  sequence<GLInfo>({
    glName: GeneralName,
    glAddress: GeneralName,
  }),
);

/** The certificates of a member or owner. RFC 5275 §3.1.3 */
export interface Certificates {
  readonly pKC?: Certificate;
  readonly aC?: readonly AttributeCertificate[];
  readonly certPath?: CertificateSet;
}
/** The certificates of a member or owner. RFC 5275 §3.1.3 */
export const Certificates: Schema<Certificates> = rfc5275(
  "Certificates",
  "3.1.3",
  sequence<Certificates>({
    pKC: optional(implicit(0, Certificate)),
    aC: optional(implicit(1, sequenceOf(AttributeCertificate, size(1, MAX)))),
    certPath: optional(implicit(2, CertificateSet)),
  }),
);

/** An owner of a list. RFC 5275 §3.1.1 */
export interface GLOwnerInfo {
  readonly glOwnerName: GeneralName;
  readonly glOwnerAddress: GeneralName;
  readonly certificates?: Certificates;
}
/** An owner of a list. RFC 5275 §3.1.1 */
export const GLOwnerInfo: Schema<GLOwnerInfo> = rfc5275(
  "GLOwnerInfo",
  "3.1.1",
  sequence<GLOwnerInfo>({
    glOwnerName: GeneralName,
    glOwnerAddress: GeneralName,
    certificates: optional(Certificates),
  }),
);

/** Who may change a list's membership. RFC 5275 §3.1.1 */
export type GLAdministration = number;
/** Who may change a list's membership. RFC 5275 §3.1.1 */
export const GLAdministration: Schema<GLAdministration> = rfc5275(
  "GLAdministration",
  "3.1.1",
  integer({ unmanaged: 0, managed: 1, closed: 2 }),
);

/** How a list's keys are made and renewed. RFC 5275 §3.1.1 */
export interface GLKeyAttributes extends Defaults<
  | "rekeyControlledByGLO"
  | "recipientsNotMutuallyAware"
  | "duration"
  | "generationCounter"
  | "requestedAlgorithm"
> {
  readonly rekeyControlledByGLO: boolean;
  readonly recipientsNotMutuallyAware: boolean;
  readonly duration: bigint;
  readonly generationCounter: bigint;
  readonly requestedAlgorithm: AlgorithmIdentifier;
}
/** How a list's keys are made and renewed. RFC 5275 §3.1.1 */
export const GLKeyAttributes: Schema<GLKeyAttributes> = rfc5275(
  "GLKeyAttributes",
  "3.1.1",
  sequence<GLKeyAttributes>({
    rekeyControlledByGLO: withDefault(implicit(0, boolean()), false),
    recipientsNotMutuallyAware: withDefault(implicit(1, boolean()), true),
    duration: withDefault(implicit(2, integer()), 0n),
    generationCounter: withDefault(implicit(3, integer()), 2n),
    requestedAlgorithm: withDefault(implicit(4, AlgorithmIdentifier), { algorithm: idAes128Wrap }),
  }),
);

/** Asks for a list to be given a shared key. RFC 5275 §3.1.1 */
export interface GLUseKEK extends Defaults<"glAdministration"> {
  readonly glInfo: GLInfo;
  readonly glOwnerInfo: readonly GLOwnerInfo[];
  readonly glAdministration: GLAdministration;
  readonly glKeyAttributes?: GLKeyAttributes;
}
/** Asks for a list to be given a shared key. RFC 5275 §3.1.1 */
export const GLUseKEK: Schema<GLUseKEK> = rfc5275(
  "GLUseKEK",
  "3.1.1",
  sequence<GLUseKEK>({
    glInfo: GLInfo,
    glOwnerInfo: sequenceOf(GLOwnerInfo, size(1, MAX)),
    glAdministration: withDefault(GLAdministration, 1),
    glKeyAttributes: optional(GLKeyAttributes),
  }),
);

/** Asks for a list to be deleted. RFC 5275 §3.1.2 */
export type DeleteGL = GeneralName;
/** Asks for a list to be deleted. RFC 5275 §3.1.2 */
export const DeleteGL: Schema<DeleteGL> = rfc5275("DeleteGL", "3.1.2", GeneralName);

/** A member of a list. RFC 5275 §3.1.3 */
export interface GLMember {
  readonly glMemberName: GeneralName;
  readonly glMemberAddress?: GeneralName;
  readonly certificates?: Certificates;
}
/** A member of a list. RFC 5275 §3.1.3 */
export const GLMember: Schema<GLMember> = rfc5275(
  "GLMember",
  "3.1.3",
  sequence<GLMember>({
    glMemberName: GeneralName,
    glMemberAddress: optional(GeneralName),
    certificates: optional(Certificates),
  }),
);

/** Asks for a member to be added. RFC 5275 §3.1.3 */
export interface GLAddMember {
  readonly glName: GeneralName;
  readonly glMember: GLMember;
}
/** Asks for a member to be added. RFC 5275 §3.1.3 */
export const GLAddMember: Schema<GLAddMember> = rfc5275(
  "GLAddMember",
  "3.1.3",
  sequence<GLAddMember>({
    glName: GeneralName,
    glMember: GLMember,
  }),
);

/** Asks for a member to be removed. RFC 5275 §3.1.4 */
export interface GLDeleteMember {
  readonly glName: GeneralName;
  readonly glMemberToDelete: GeneralName;
}
/** Asks for a member to be removed. RFC 5275 §3.1.4 */
export const GLDeleteMember: Schema<GLDeleteMember> = rfc5275(
  "GLDeleteMember",
  "3.1.4",
  sequence<GLDeleteMember>({
    glName: GeneralName,
    glMemberToDelete: GeneralName,
  }),
);

/** The key attributes that a rekey changes. RFC 5275 §3.1.5 */
export interface GLNewKeyAttributes {
  readonly rekeyControlledByGLO?: boolean;
  readonly recipientsNotMutuallyAware?: boolean;
  readonly duration?: bigint;
  readonly generationCounter?: bigint;
  readonly requestedAlgorithm?: AlgorithmIdentifier;
}
/** The key attributes that a rekey changes. RFC 5275 §3.1.5 */
export const GLNewKeyAttributes: Schema<GLNewKeyAttributes> = rfc5275(
  "GLNewKeyAttributes",
  "3.1.5",
  sequence<GLNewKeyAttributes>({
    rekeyControlledByGLO: optional(implicit(0, boolean())),
    recipientsNotMutuallyAware: optional(implicit(1, boolean())),
    duration: optional(implicit(2, integer())),
    generationCounter: optional(implicit(3, integer())),
    requestedAlgorithm: optional(implicit(4, AlgorithmIdentifier)),
  }),
);

/** Asks for a new shared key. RFC 5275 §3.1.5 */
export interface GLRekey {
  readonly glName: GeneralName;
  readonly glAdministration?: GLAdministration;
  readonly glNewKeyAttributes?: GLNewKeyAttributes;
  readonly glRekeyAllGLKeys?: boolean;
}
/** Asks for a new shared key. RFC 5275 §3.1.5 */
export const GLRekey: Schema<GLRekey> = rfc5275(
  "GLRekey",
  "3.1.5",
  sequence<GLRekey>({
    glName: GeneralName,
    glAdministration: optional(GLAdministration),
    glNewKeyAttributes: optional(GLNewKeyAttributes),
    glRekeyAllGLKeys: optional(boolean()),
  }),
);

/** Asks for an owner to be added or removed. RFC 5275 §3.1.6 */
export interface GLOwnerAdministration {
  readonly glName: GeneralName;
  readonly glOwnerInfo: GLOwnerInfo;
}
/** Asks for an owner to be added or removed. RFC 5275 §3.1.6 */
export const GLOwnerAdministration: Schema<GLOwnerAdministration> = rfc5275(
  "GLOwnerAdministration",
  "3.1.6",
  sequence<GLOwnerAdministration>({
    glName: GeneralName,
    glOwnerInfo: GLOwnerInfo,
  }),
);

/** Says that a list's key is compromised. RFC 5275 §3.1.8 */
export type GLKCompromise = GeneralName;
/** Says that a list's key is compromised. RFC 5275 §3.1.8 */
export const GLKCompromise: Schema<GLKCompromise> = rfc5275("GLKCompromise", "3.1.8", GeneralName);

/** A period for which keys are wanted. RFC 5275 §3.1.9 */
export interface Date {
  readonly start: PreciseDate;
  readonly end?: PreciseDate;
}
/** A period for which keys are wanted. RFC 5275 §3.1.9 */
export const Date: Schema<Date> = rfc5275(
  "Date",
  "3.1.9",
  sequence<Date>({
    start: generalizedTime(),
    end: optional(generalizedTime()),
  }),
);

/** Asks for keys to be sent again. RFC 5275 §3.1.9 */
export interface GLKRefresh {
  readonly glName: GeneralName;
  readonly dates: readonly Date[];
}
/** Asks for keys to be sent again. RFC 5275 §3.1.9 */
export const GLKRefresh: Schema<GLKRefresh> = rfc5275(
  "GLKRefresh",
  "3.1.9",
  sequence<GLKRefresh>({
    glName: GeneralName,
    dates: sequenceOf(Date, size(1, MAX)),
  }),
);

/** Asks which algorithms a list agent has. RFC 5275 §3.1.10.3 */
export type SKDAlgRequest = null;
/** Asks which algorithms a list agent has. RFC 5275 §3.1.10.3 */
export const SKDAlgRequest: Schema<SKDAlgRequest> = rfc5275(
  "SKDAlgRequest",
  "3.1.10.3",
  nullType(),
);

/** The queries and answers of `GLAQueryRequest` and `GLAQueryResponse`. */
export const glaQueries = openTypes("glaQueries", {
  skdAlgRequest: { id: idCmcGlaSkdAlgRequest, type: SKDAlgRequest },
  skdAlgResponse: { id: idCmcGlaSkdAlgResponse, type: SMIMECapabilities },
});

/** A question to a list agent. RFC 5275 §3.1.10.1 */
export interface GLAQueryRequest {
  readonly glaRequestType: string;
  readonly glaRequestValue: Bytes;
}
/** A question to a list agent. RFC 5275 §3.1.10.1 */
export const GLAQueryRequest: Schema<GLAQueryRequest> = rfc5275(
  "GLAQueryRequest",
  "3.1.10.1",
  sequence<GLAQueryRequest>({
    glaRequestType: objectIdentifier(),
    glaRequestValue: definedBy(any(), "glaRequestType", glaQueries),
  }),
);

/** A list agent's answer. RFC 5275 §3.1.10.2 */
export interface GLAQueryResponse {
  readonly glaResponseType: string;
  readonly glaResponseValue: Bytes;
}
/** A list agent's answer. RFC 5275 §3.1.10.2 */
export const GLAQueryResponse: Schema<GLAQueryResponse> = rfc5275(
  "GLAQueryResponse",
  "3.1.10.2",
  sequence<GLAQueryResponse>({
    glaResponseType: objectIdentifier(),
    glaResponseValue: definedBy(any(), "glaResponseType", glaQueries),
  }),
);

/** Asks for, or supplies, a member's new certificate. RFC 5275 §3.1.11 */
export interface GLManageCert {
  readonly glName: GeneralName;
  readonly glMember: GLMember;
}
/** Asks for, or supplies, a member's new certificate. RFC 5275 §3.1.11 */
export const GLManageCert: Schema<GLManageCert> = rfc5275(
  "GLManageCert",
  "3.1.11",
  sequence<GLManageCert>({
    glName: GeneralName,
    glMember: GLMember,
  }),
);

/** A shared key, wrapped for the members. RFC 5275 §3.1.13 */
export interface GLKey {
  readonly glName: GeneralName;
  readonly glIdentifier: KEKIdentifier;
  readonly glkWrapped: RecipientInfos;
  readonly glkAlgorithm: AlgorithmIdentifier;
  readonly glkNotBefore: PreciseDate;
  readonly glkNotAfter: PreciseDate;
}
/** A shared key, wrapped for the members. RFC 5275 §3.1.13 */
export const GLKey: Schema<GLKey> = rfc5275(
  "GLKey",
  "3.1.13",
  sequence<GLKey>({
    glName: GeneralName,
    glIdentifier: KEKIdentifier,
    glkWrapped: RecipientInfos,
    glkAlgorithm: AlgorithmIdentifier,
    glkNotBefore: generalizedTime(),
    glkNotAfter: generalizedTime(),
  }),
);

/** Why a list agent refused a request. RFC 5275 §3.2.3 */
export type SKDFailInfo = number;
/** Why a list agent refused a request. RFC 5275 §3.2.3 */
export const SKDFailInfo: Schema<SKDFailInfo> = rfc5275(
  "SKDFailInfo",
  "3.2.3",
  integer({
    unspecified: 0,
    closedGL: 1,
    unsupportedDuration: 2,
    noGLACertificate: 3,
    invalidCert: 4,
    unsupportedAlgorithm: 5,
    noGLONameMatch: 6,
    invalidGLName: 7,
    nameAlreadyInUse: 8,
    noSpam: 9,
    alreadyAMember: 11,
    notAMember: 12,
    alreadyAnOwner: 13,
    notAnOwner: 14,
  }),
);

/** The control attributes that carry these requests. RFC 5275 §3.1 */
export const groupListAttributes = openTypes("attributes", {
  glUseKEK: { id: idSkdGlUseKEK, type: GLUseKEK },
  glDelete: { id: idSkdGlDelete, type: DeleteGL },
  glAddMember: { id: idSkdGlAddMember, type: GLAddMember },
  glDeleteMember: { id: idSkdGlDeleteMember, type: GLDeleteMember },
  glRekey: { id: idSkdGlRekey, type: GLRekey },
  glAddOwner: { id: idSkdGlAddOwner, type: GLOwnerAdministration },
  glRemoveOwner: { id: idSkdGlRemoveOwner, type: GLOwnerAdministration },
  glkCompromise: { id: idSkdGlKeyCompromise, type: GLKCompromise },
  glkRefresh: { id: idSkdGlkRefresh, type: GLKRefresh },
  glaQueryRequest: { id: idSkdGlaQueryRequest, type: GLAQueryRequest },
  glaQueryResponse: { id: idSkdGlaQueryResponse, type: GLAQueryResponse },
  glProvideCert: { id: idSkdGlProvideCert, type: GLManageCert },
  glUpdateCert: { id: idSkdGlManageCert, type: GLManageCert },
  glKey: { id: idSkdGlKey, type: GLKey },
});
