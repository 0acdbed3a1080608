import {
  idAcaAccessIdentity,
  idAcaAuthenticationInfo,
  idAcaChargingIdentity,
  idAcaGroup,
  idAtClearance,
  idAtRole,
  idPdaCountryOfCitizenship,
  idPdaCountryOfResidence,
  idPdaDateOfBirth,
  idPdaGender,
  idPdaPlaceOfBirth,
  msEnrollmentCspProvider,
  msEnrollmentNameValuePair,
  msExtensionRequest,
  msOsVersion,
  msRequestClientInfo,
  pkcs9AtChallengePassword,
  pkcs9AtContentType,
  pkcs9AtExtendedCertificateAttributes,
  pkcs9AtExtensionRequest,
  pkcs9AtFriendlyName,
  pkcs9AtLocalKeyId,
  pkcs9AtMessageDigest,
  pkcs9AtRandomNonce,
  pkcs9AtSequenceNumber,
  pkcs9AtSigningDescription,
  pkcs9AtSigningTime,
  pkcs9AtSmimeCapabilities,
} from "@rfcwire/oid-registry";
import {
  alphabet,
  bmpString,
  constrain,
  ia5String,
  octetString,
  secret,
  setOf,
  size,
} from "@rfcwire/schema";
import { bounded, directoryString } from "../types/directory-string.js";
import { CSPProvider, EnrollmentNameValuePair, RequestClientInfo } from "../types/microsoft.js";
import { Attribute } from "../types/name.js";
import {
  ContentType,
  ExtensionRequest,
  MessageDigest,
  RandomNonce,
  SequenceNumber,
  SigningTime,
  SMIMECapabilities,
} from "../types/pkcs9.js";
import { Clearance, IetfAttrSyntax, RoleSyntax, SvceAuthInfo } from "../types/privileges.js";
import {
  CountryOfCitizenship,
  CountryOfResidence,
  DateOfBirth,
  Gender,
} from "../types/qualified.js";
import { nameAttributes } from "./names.js";

/** The values of an attribute of a name, request, private key or attribute certificate. */
export const attributes = nameAttributes.extend({
  contentType: { id: pkcs9AtContentType, type: ContentType },
  messageDigest: { id: pkcs9AtMessageDigest, type: MessageDigest },
  signingTime: { id: pkcs9AtSigningTime, type: SigningTime },
  randomNonce: { id: pkcs9AtRandomNonce, type: RandomNonce },
  sequenceNumber: { id: pkcs9AtSequenceNumber, type: SequenceNumber },
  challengePassword: { id: pkcs9AtChallengePassword, type: secret(directoryString(255)) },
  extensionRequest: { id: pkcs9AtExtensionRequest, type: ExtensionRequest },
  extendedCertificateAttributes: {
    id: pkcs9AtExtendedCertificateAttributes,
    type: setOf(Attribute),
  },
  friendlyName: { id: pkcs9AtFriendlyName, type: bounded(bmpString(size(1, 255))) },
  localKeyId: { id: pkcs9AtLocalKeyId, type: octetString() },
  signingDescription: { id: pkcs9AtSigningDescription, type: directoryString(255) },
  smimeCapabilities: { id: pkcs9AtSmimeCapabilities, type: SMIMECapabilities },

  dateOfBirth: { id: idPdaDateOfBirth, type: DateOfBirth },
  placeOfBirth: { id: idPdaPlaceOfBirth, type: directoryString(32768) },
  gender: { id: idPdaGender, type: constrain(Gender, alphabet("MFmf")) },
  countryOfCitizenship: { id: idPdaCountryOfCitizenship, type: CountryOfCitizenship },
  countryOfResidence: { id: idPdaCountryOfResidence, type: CountryOfResidence },

  authenticationInfo: { id: idAcaAuthenticationInfo, type: SvceAuthInfo },
  accessIdentity: { id: idAcaAccessIdentity, type: SvceAuthInfo },
  chargingIdentity: { id: idAcaChargingIdentity, type: IetfAttrSyntax },
  group: { id: idAcaGroup, type: IetfAttrSyntax },
  role: { id: idAtRole, type: RoleSyntax },
  clearance: { id: idAtClearance, type: Clearance },

  msExtensionRequest: { id: msExtensionRequest, type: ExtensionRequest },
  msOsVersion: { id: msOsVersion, type: ia5String() },
  msRequestClientInfo: { id: msRequestClientInfo, type: RequestClientInfo },
  msEnrollmentCspProvider: { id: msEnrollmentCspProvider, type: CSPProvider },
  msEnrollmentNameValuePair: { id: msEnrollmentNameValuePair, type: EnrollmentNameValuePair },
});
