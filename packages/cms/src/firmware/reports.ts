import {
  type Bytes,
  type Defaults,
  enumerated,
  implicit,
  integer,
  objectIdentifier,
  octetString,
  optional,
  type Schema,
  sequence,
  sequenceOf,
  withDefault,
} from "@rfcwire/schema";
import { rfc4108 } from "../specifications.js";
import { PreferredOrLegacyPackageIdentifier } from "./package.js";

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
