import {
  idAtBusinessCategory,
  idAtDescription,
  idAtOrganizationIdentifier,
  idAtPostalCode,
  idAtPostOfficeBox,
  idAtStreetAddress,
  idOnSmtpUTF8Mailbox,
  idUserid,
  jurisdictionCountryName,
  jurisdictionLocalityName,
  jurisdictionStateOrProvinceName,
  msNtdsObjectSid,
  msNtdsReplication,
  msUserPrincipalName,
  pkcs9AtUnstructuredAddress,
  pkcs9AtUnstructuredName,
} from "@rfcwire/oid-registry";
import { octetString, utf8OctetString, utf8String } from "@rfcwire/schema";
import {
  directoryString,
  DirectoryString,
  nameString,
  X520countryName,
  X520LocalityName,
  X520StateOrProvinceName,
} from "../types/directory-string.js";
import { coreOtherNames, SmtpUTF8Mailbox } from "../types/general-name.js";
import { coreAttributes } from "../types/name.js";
import { PKCS9String } from "../types/pkcs9.js";

/** The value of an `otherName`. */
export const otherNames = coreOtherNames.extend({
  smtpUTF8Mailbox: { id: idOnSmtpUTF8Mailbox, type: SmtpUTF8Mailbox },
  userPrincipalName: { id: msUserPrincipalName, type: utf8String() },
  ntdsObjectSid: { id: msNtdsObjectSid, type: utf8OctetString() },
  ntdsReplication: { id: msNtdsReplication, type: octetString() },
});

/** The attributes that distinguished names hold. */
export const nameAttributes = coreAttributes.extend({
  streetAddress: { id: idAtStreetAddress, type: directoryString(128) },
  postalCode: { id: idAtPostalCode, type: directoryString(40) },
  postOfficeBox: { id: idAtPostOfficeBox, type: directoryString(40) },
  businessCategory: { id: idAtBusinessCategory, type: directoryString(128) },
  description: { id: idAtDescription, type: directoryString(1024) },
  organizationIdentifier: { id: idAtOrganizationIdentifier, type: DirectoryString },
  userId: { id: idUserid, type: directoryString(256) },
  jurisdictionLocalityName: { id: jurisdictionLocalityName, type: X520LocalityName },
  jurisdictionStateOrProvinceName: {
    id: jurisdictionStateOrProvinceName,
    type: X520StateOrProvinceName,
  },
  jurisdictionCountryName: {
    id: jurisdictionCountryName,
    type: nameString("printableString", X520countryName),
  },
  unstructuredName: { id: pkcs9AtUnstructuredName, type: PKCS9String },
  unstructuredAddress: { id: pkcs9AtUnstructuredAddress, type: directoryString(255) },
});
