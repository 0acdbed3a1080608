import { type OpenTypeTable, openTypes } from "@rfcwire/schema";
import {
  AdInitialVerifiedCas,
  TdCertDigestAlgorithmsData,
  TdCmsDigestAlgorithmsData,
  TdDhParameters,
  TdInvalidCertificates,
  TdTrustedCertifiers,
} from "./details.js";
import { PaPkAsRep, PaPkAsReq, pkinitContentTypes, pkinitOtherNames } from "./exchange.js";

const presence = "optional";

const errorDetails = {
  trustedCertifiers: { id: 104, type: TdTrustedCertifiers, presence },
  invalidCertificates: { id: 105, type: TdInvalidCertificates, presence },
  dhParameters: { id: 109, type: TdDhParameters, presence },
  cmsDigestAlgorithms: { id: 111, type: TdCmsDigestAlgorithmsData, presence },
  certDigestAlgorithms: { id: 112, type: TdCertDigestAlgorithmsData, presence },
} as const;

/** The entries that PKINIT adds to `paData`. Inside FAST, an error's details are PA-DATA too. */
export const pkinitPaData = openTypes("paData", {
  pkAsReq: { id: 16, type: PaPkAsReq, presence },
  pkAsRep: { id: 17, type: PaPkAsRep, presence },
  ...errorDetails,
});

/** The entries that PKINIT adds to `typedData`. */
export const pkinitTypedData = openTypes("typedData", errorDetails);

/** The entry that PKINIT adds to `authorizationData`. */
export const pkinitAuthorizationData = openTypes("authorizationData", {
  initialVerifiedCas: { id: 9, type: AdInitialVerifiedCas },
});

/** All of PKINIT's tables. As the `tables` option, they take `validate` down to the certificates. */
export const pkinitTables: readonly OpenTypeTable[] = [
  pkinitPaData,
  pkinitTypedData,
  pkinitAuthorizationData,
  pkinitContentTypes,
  pkinitOtherNames,
];
