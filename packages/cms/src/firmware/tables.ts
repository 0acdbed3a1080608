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
import { openTypes, type OpenTypeTable } from "@rfcwire/schema";
import {
  CommunityIdentifiers,
  DecryptKeyIdentifier,
  FirmwarePackageIdentifier,
  FirmwarePackageInfo,
  FirmwarePackageMessageDigest,
  ImplementedCompressAlgorithms,
  ImplementedCryptoAlgorithms,
  TargetHardwareIdentifiers,
  WrappedFirmwareKey,
} from "./package.js";
import {
  FirmwarePackageLoadError,
  FirmwarePackageLoadReceipt,
  HardwareModuleName,
} from "./reports.js";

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
