// Firmware packages (RFC 4108).
import {
  idAaCommunityIdentifiers,
  idAaDecryptKeyID,
  idAaFirmwarePackageID,
  idAaFirmwarePackageInfo,
  idAaFwPkgMessageDigest,
  idAaImplCompressAlgs,
  idAaImplCryptoAlgs,
  idAaTargetHardwareIDs,
  idAaWrappedFirmwareKey,
  idCtFirmwareLoadError,
  idCtFirmwareLoadReceipt,
  idCtFirmwarePackage,
  idOnHardwareModuleName,
} from "@rfcwire/oid-registry";
import { AlgorithmIdentifier } from "@rfcwire/pkix";
import {
  type Bytes,
  type Choice,
  choice,
  type Defaults,
  enumerated,
  implicit,
  integer,
  MAX,
  nullType,
  objectIdentifier,
  octetString,
  openTypes,
  type OpenTypeTable,
  optional,
  range,
  type Schema,
  sequence,
  sequenceOf,
  withDefault,
} from "@rfcwire/schema";
import { rfc4108 } from "./specifications.js";
import { EnvelopedData } from "./types/enveloped-data.js";

/** The firmware itself. RFC 4108 §2.1.5 */
export type FirmwarePkgData = Bytes;
/** The firmware itself. RFC 4108 §2.1.5 */
export const FirmwarePkgData: Schema<FirmwarePkgData> = rfc4108(
  "FirmwarePkgData",
  "2.1.5",
  octetString(),
);

/** Names a package by OID and version. RFC 4108 §2.2.3 */
export interface PreferredPackageIdentifier {
  readonly fwPkgID: string;
  readonly verNum: bigint;
}
/** Names a package by OID and version. RFC 4108 §2.2.3 */
export const PreferredPackageIdentifier: Schema<PreferredPackageIdentifier> = rfc4108(
  "PreferredPackageIdentifier",
  "2.2.3",
  sequence<PreferredPackageIdentifier>({
    fwPkgID: objectIdentifier(),
    verNum: integer(range(0, MAX)),
  }),
);

/** The name of a package. RFC 4108 §2.2.3 */
export type PreferredOrLegacyPackageIdentifier = Choice<{
  preferred: PreferredPackageIdentifier;
  legacy: Bytes;
}>;
/** The name of a package. RFC 4108 §2.2.3 */
export const PreferredOrLegacyPackageIdentifier: Schema<PreferredOrLegacyPackageIdentifier> =
  rfc4108(
    "PreferredOrLegacyPackageIdentifier",
    "2.2.3",
    choice<PreferredOrLegacyPackageIdentifier>({
      preferred: PreferredPackageIdentifier,
      legacy: octetString(),
    }),
  );

/** A version that must not load again. RFC 4108 §2.2.3 */
export type PreferredOrLegacyStalePackageIdentifier = Choice<{
  preferredStaleVerNum: bigint;
  legacyStaleVersion: Bytes;
}>;
/** A version that must not load again. RFC 4108 §2.2.3 */
export const PreferredOrLegacyStalePackageIdentifier: Schema<PreferredOrLegacyStalePackageIdentifier> =
  rfc4108(
    "PreferredOrLegacyStalePackageIdentifier",
    "2.2.3",
    choice<PreferredOrLegacyStalePackageIdentifier>({
      preferredStaleVerNum: integer(range(0, MAX)),
      legacyStaleVersion: octetString(),
    }),
  );

/** Names a package, and any version that it retires. RFC 4108 §2.2.3 */
export interface FirmwarePackageIdentifier {
  readonly name: PreferredOrLegacyPackageIdentifier;
  readonly stale?: PreferredOrLegacyStalePackageIdentifier;
}
/** Names a package, and any version that it retires. RFC 4108 §2.2.3 */
export const FirmwarePackageIdentifier: Schema<FirmwarePackageIdentifier> = rfc4108(
  "FirmwarePackageIdentifier",
  "2.2.3",
  sequence<FirmwarePackageIdentifier>({
    name: PreferredOrLegacyPackageIdentifier,
    stale: optional(PreferredOrLegacyStalePackageIdentifier),
  }),
);

/** The kinds of hardware that a package is for. RFC 4108 §2.2.4 */
export type TargetHardwareIdentifiers = readonly string[];
/** The kinds of hardware that a package is for. RFC 4108 §2.2.4 */
export const TargetHardwareIdentifiers: Schema<TargetHardwareIdentifiers> = rfc4108(
  "TargetHardwareIdentifiers",
  "2.2.4",
  sequenceOf(objectIdentifier()),
);

/** Names the key that decrypts a package. RFC 4108 §2.2.5 */
export type DecryptKeyIdentifier = Bytes;
/** Names the key that decrypts a package. RFC 4108 §2.2.5 */
export const DecryptKeyIdentifier: Schema<DecryptKeyIdentifier> = rfc4108(
  "DecryptKeyIdentifier",
  "2.2.5",
  octetString(),
);

/** The cryptography in a package. RFC 4108 §2.2.6 */
export type ImplementedCryptoAlgorithms = readonly string[];
/** The cryptography in a package. RFC 4108 §2.2.6 */
export const ImplementedCryptoAlgorithms: Schema<ImplementedCryptoAlgorithms> = rfc4108(
  "ImplementedCryptoAlgorithms",
  "2.2.6",
  sequenceOf(objectIdentifier()),
);

/** The compression methods in a package. RFC 4108 §2.2.7 */
export type ImplementedCompressAlgorithms = readonly string[];
/** The compression methods in a package. RFC 4108 §2.2.7 */
export const ImplementedCompressAlgorithms: Schema<ImplementedCompressAlgorithms> = rfc4108(
  "ImplementedCompressAlgorithms",
  "2.2.7",
  sequenceOf(objectIdentifier()),
);

/** All serial numbers, one, or a range. RFC 4108 §2.2.8 */
export type HardwareSerialEntry = Choice<{
  all: null;
  single: Bytes;
  block: { readonly low: Bytes; readonly high: Bytes };
}>;
/** All serial numbers, one, or a range. RFC 4108 §2.2.8 */
export const HardwareSerialEntry: Schema<HardwareSerialEntry> = rfc4108(
  "HardwareSerialEntry",
  "2.2.8",
  choice<HardwareSerialEntry>({
    all: nullType(),
    single: octetString(),
    block: sequence({ low: octetString(), high: octetString() }),
  }),
);

/** Modules of one type, by serial number. RFC 4108 §2.2.8 */
export interface HardwareModules {
  readonly hwType: string;
  readonly hwSerialEntries: readonly HardwareSerialEntry[];
}
/** Modules of one type, by serial number. RFC 4108 §2.2.8 */
export const HardwareModules: Schema<HardwareModules> = rfc4108(
  "HardwareModules",
  "2.2.8",
  sequence<HardwareModules>({
    hwType: objectIdentifier(),
    hwSerialEntries: sequenceOf(HardwareSerialEntry),
  }),
);

/** A group of modules. RFC 4108 §2.2.8 */
export type CommunityIdentifier = Choice<{
  communityOID: string;
  hwModuleList: HardwareModules;
}>;
/** A group of modules. RFC 4108 §2.2.8 */
export const CommunityIdentifier: Schema<CommunityIdentifier> = rfc4108(
  "CommunityIdentifier",
  "2.2.8",
  choice<CommunityIdentifier>({
    communityOID: objectIdentifier(),
    hwModuleList: HardwareModules,
  }),
);

/** The groups that may load a package. RFC 4108 §2.2.8 */
export type CommunityIdentifiers = readonly CommunityIdentifier[];
/** The groups that may load a package. RFC 4108 §2.2.8 */
export const CommunityIdentifiers: Schema<CommunityIdentifiers> = rfc4108(
  "CommunityIdentifiers",
  "2.2.8",
  sequenceOf(CommunityIdentifier),
);

/** A package's type, and the packages that it needs. RFC 4108 §2.2.9 */
export interface FirmwarePackageInfo {
  readonly fwPkgType?: bigint;
  readonly dependencies?: readonly PreferredOrLegacyPackageIdentifier[];
}
/** A package's type, and the packages that it needs. RFC 4108 §2.2.9 */
export const FirmwarePackageInfo: Schema<FirmwarePackageInfo> = rfc4108(
  "FirmwarePackageInfo",
  "2.2.9",
  sequence<FirmwarePackageInfo>({
    fwPkgType: optional(integer()),
    dependencies: optional(sequenceOf(PreferredOrLegacyPackageIdentifier)),
  }),
);

/** The hash of the plain, uncompressed firmware. RFC 4108 §2.2.10 */
export interface FirmwarePackageMessageDigest {
  readonly algorithm: AlgorithmIdentifier;
  readonly msgDigest: Bytes;
}
/** The hash of the plain, uncompressed firmware. RFC 4108 §2.2.10 */
export const FirmwarePackageMessageDigest: Schema<FirmwarePackageMessageDigest> = rfc4108(
  "FirmwarePackageMessageDigest",
  "2.2.10",
  sequence<FirmwarePackageMessageDigest>({
    algorithm: AlgorithmIdentifier,
    msgDigest: octetString(),
  }),
);

/** Carries the key that decrypts a package. RFC 4108 §2.3.1 */
export type WrappedFirmwareKey = EnvelopedData;
/** Carries the key that decrypts a package. RFC 4108 §2.3.1 */
export const WrappedFirmwareKey: Schema<WrappedFirmwareKey> = rfc4108(
  "WrappedFirmwareKey",
  "2.3.1",
  EnvelopedData,
);

/** The version of a load receipt. RFC 4108 §3.1.3 */
export type FWReceiptVersion = number;
/** The version of a load receipt. RFC 4108 §3.1.3 */
export const FWReceiptVersion: Schema<FWReceiptVersion> = rfc4108(
  "FWReceiptVersion",
  "3.1.3",
  integer({ v1: 1 }),
);

/** A module's report that it loaded a package. RFC 4108 §3.1.3 */
export interface FirmwarePackageLoadReceipt extends Defaults<"version"> {
  readonly version: FWReceiptVersion;
  readonly hwType: string;
  readonly hwSerialNum: Bytes;
  readonly fwPkgName: PreferredOrLegacyPackageIdentifier;
  readonly trustAnchorKeyID?: Bytes;
  readonly decryptKeyID?: Bytes;
}
/** A module's report that it loaded a package. RFC 4108 §3.1.3 */
export const FirmwarePackageLoadReceipt: Schema<FirmwarePackageLoadReceipt> = rfc4108(
  "FirmwarePackageLoadReceipt",
  "3.1.3",
  sequence<FirmwarePackageLoadReceipt>({
    version: withDefault(FWReceiptVersion, 1),
    hwType: objectIdentifier(),
    hwSerialNum: octetString(),
    fwPkgName: PreferredOrLegacyPackageIdentifier,
    trustAnchorKeyID: optional(octetString()),
    decryptKeyID: optional(implicit(1, octetString())),
  }),
);

/** The version of a load error. RFC 4108 §4.1.3 */
export type FWErrorVersion = number;
/** The version of a load error. RFC 4108 §4.1.3 */
export const FWErrorVersion: Schema<FWErrorVersion> = rfc4108(
  "FWErrorVersion",
  "4.1.3",
  integer({ v1: 1 }),
);

/** Why a package did not load. RFC 4108 §4.1.3 */
export type FirmwarePackageLoadErrorCode =
  | "decodeFailure"
  | "badContentInfo"
  | "badSignedData"
  | "badEncapContent"
  | "badCertificate"
  | "badSignerInfo"
  | "badSignedAttrs"
  | "badUnsignedAttrs"
  | "missingContent"
  | "noTrustAnchor"
  | "notAuthorized"
  | "badDigestAlgorithm"
  | "badSignatureAlgorithm"
  | "unsupportedKeySize"
  | "signatureFailure"
  | "contentTypeMismatch"
  | "badEncryptedData"
  | "unprotectedAttrsPresent"
  | "badEncryptContent"
  | "badEncryptAlgorithm"
  | "missingCiphertext"
  | "noDecryptKey"
  | "decryptFailure"
  | "badCompressAlgorithm"
  | "missingCompressedContent"
  | "decompressFailure"
  | "wrongHardware"
  | "stalePackage"
  | "notInCommunity"
  | "unsupportedPackageType"
  | "missingDependency"
  | "wrongDependencyVersion"
  | "insufficientMemory"
  | "badFirmware"
  | "unsupportedParameters"
  | "breaksDependency"
  | "otherError";
/** Why a package did not load. RFC 4108 §4.1.3 */
export const FirmwarePackageLoadErrorCode: Schema<FirmwarePackageLoadErrorCode> = rfc4108(
  "FirmwarePackageLoadErrorCode",
  "4.1.3",
  enumerated({
    decodeFailure: 1,
    badContentInfo: 2,
    badSignedData: 3,
    badEncapContent: 4,
    badCertificate: 5,
    badSignerInfo: 6,
    badSignedAttrs: 7,
    badUnsignedAttrs: 8,
    missingContent: 9,
    noTrustAnchor: 10,
    notAuthorized: 11,
    badDigestAlgorithm: 12,
    badSignatureAlgorithm: 13,
    unsupportedKeySize: 14,
    signatureFailure: 15,
    contentTypeMismatch: 16,
    badEncryptedData: 17,
    unprotectedAttrsPresent: 18,
    badEncryptContent: 19,
    badEncryptAlgorithm: 20,
    missingCiphertext: 21,
    noDecryptKey: 22,
    decryptFailure: 23,
    badCompressAlgorithm: 24,
    missingCompressedContent: 25,
    decompressFailure: 26,
    wrongHardware: 27,
    stalePackage: 28,
    notInCommunity: 29,
    unsupportedPackageType: 30,
    missingDependency: 31,
    wrongDependencyVersion: 32,
    insufficientMemory: 33,
    badFirmware: 34,
    unsupportedParameters: 35,
    breaksDependency: 36,
    otherError: 99,
  }),
);

/** A vendor's own reason, beside `otherError`. RFC 4108 §4.1.3 */
export type VendorLoadErrorCode = bigint;
/** A vendor's own reason, beside `otherError`. RFC 4108 §4.1.3 */
export const VendorLoadErrorCode: Schema<VendorLoadErrorCode> = rfc4108(
  "VendorLoadErrorCode",
  "4.1.3",
  integer(),
);

/** A package that a module has now. RFC 4108 §4.1.3 */
export interface CurrentFWConfig {
  readonly fwPkgType?: bigint;
  readonly fwPkgName: PreferredOrLegacyPackageIdentifier;
}
/** A package that a module has now. RFC 4108 §4.1.3 */
export const CurrentFWConfig: Schema<CurrentFWConfig> = rfc4108(
  "CurrentFWConfig",
  "4.1.3",
  sequence<CurrentFWConfig>({
    fwPkgType: optional(integer()),
    fwPkgName: PreferredOrLegacyPackageIdentifier,
  }),
);

/** A module's report that a package did not load. RFC 4108 §4.1.3 */
export interface FirmwarePackageLoadError extends Defaults<"version"> {
  readonly version: FWErrorVersion;
  readonly hwType: string;
  readonly hwSerialNum: Bytes;
  readonly errorCode: FirmwarePackageLoadErrorCode;
  readonly vendorErrorCode?: VendorLoadErrorCode;
  readonly fwPkgName?: PreferredOrLegacyPackageIdentifier;
  readonly config?: readonly CurrentFWConfig[];
}
/** A module's report that a package did not load. RFC 4108 §4.1.3 */
export const FirmwarePackageLoadError: Schema<FirmwarePackageLoadError> = rfc4108(
  "FirmwarePackageLoadError",
  "4.1.3",
  sequence<FirmwarePackageLoadError>({
    version: withDefault(FWErrorVersion, 1),
    hwType: objectIdentifier(),
    hwSerialNum: octetString(),
    errorCode: FirmwarePackageLoadErrorCode,
    vendorErrorCode: optional(VendorLoadErrorCode),
    fwPkgName: optional(PreferredOrLegacyPackageIdentifier),
    config: optional(implicit(1, sequenceOf(CurrentFWConfig))),
  }),
);

/** Names a module in a certificate's `otherName`. RFC 4108 §5 */
export interface HardwareModuleName {
  readonly hwType: string;
  readonly hwSerialNum: Bytes;
}
/** Names a module in a certificate's `otherName`. RFC 4108 §5 */
export const HardwareModuleName: Schema<HardwareModuleName> = rfc4108(
  "HardwareModuleName",
  "5",
  sequence<HardwareModuleName>({
    hwType: objectIdentifier(),
    hwSerialNum: octetString(),
  }),
);

/** The attributes of a firmware package. */
export const firmwareAttributes = openTypes("attributes", {
  firmwarePackageID: { id: idAaFirmwarePackageID, type: FirmwarePackageIdentifier },
  targetHardwareIDs: { id: idAaTargetHardwareIDs, type: TargetHardwareIdentifiers },
  decryptKeyID: { id: idAaDecryptKeyID, type: DecryptKeyIdentifier },
  implCryptoAlgs: { id: idAaImplCryptoAlgs, type: ImplementedCryptoAlgorithms },
  implCompressAlgs: { id: idAaImplCompressAlgs, type: ImplementedCompressAlgorithms },
  communityIdentifiers: { id: idAaCommunityIdentifiers, type: CommunityIdentifiers },
  firmwarePackageInfo: { id: idAaFirmwarePackageInfo, type: FirmwarePackageInfo },
  fwPkgMessageDigest: { id: idAaFwPkgMessageDigest, type: FirmwarePackageMessageDigest },
  wrappedFirmwareKey: { id: idAaWrappedFirmwareKey, type: WrappedFirmwareKey },
});

const reports = {
  firmwareLoadReceipt: { id: idCtFirmwareLoadReceipt, type: FirmwarePackageLoadReceipt },
  firmwareLoadError: { id: idCtFirmwareLoadError, type: FirmwarePackageLoadError },
};

/** Pass as the `tables` option, so that `validate` and the printers look inside firmware messages. */
export const firmwareTables: readonly OpenTypeTable[] = [
  firmwareAttributes,
  openTypes("contentTypes", reports),
  openTypes("encapsulatedTypes", { firmwarePackage: { id: idCtFirmwarePackage }, ...reports }),
  openTypes("otherNames", {
    hardwareModuleName: { id: idOnHardwareModuleName, type: HardwareModuleName },
  }),
];
