import { AlgorithmIdentifier } from "@rfcwire/pkix";
import {
  type Bytes,
  type Choice,
  choice,
  integer,
  MAX,
  nullType,
  objectIdentifier,
  octetString,
  optional,
  range,
  type Schema,
  sequence,
  sequenceOf,
} from "@rfcwire/schema";
import { rfc4108 } from "../specifications.js";
import { EnvelopedData } from "../types/enveloped-data.js";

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
