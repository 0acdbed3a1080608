// What Active Directory Certificate Services adds to certificates and requests.
import {
  bitString,
  type BitString,
  bmpString,
  choice,
  type Choice,
  integer,
  objectIdentifier,
  optional,
  printableString,
  range,
  sequence,
  smallInteger,
  utf8String,
} from "@rfcwire/schema";
import { msWcce } from "../specifications.js";

/**
 * The name of a version 1 template. Windows writes a BMPString, and other clients do not. MS-WCCE
 * §2.2.2.7.7.1
 */
export type CertificateTemplateName = Choice<{
  bmpString: string;
  utf8String: string;
  printableString: string;
}>;
/** The name of a version 1 template. MS-WCCE §2.2.2.7.7.1 */
export const CertificateTemplateName = msWcce(
  "CertificateTemplateName",
  "2.2.2.7.7.1",
  choice<CertificateTemplateName>({
    bmpString: bmpString(),
    utf8String: utf8String(),
    printableString: printableString(),
  }),
);

/** The template that a certificate was issued from. MS-WCCE §2.2.2.7.7.2 */
export interface CertificateTemplateOID {
  readonly templateID: string;
  /** Optional in MS-WCCE, but two optional INTEGERs in a row are not legal ASN.1. */
  readonly templateMajorVersion: number;
  readonly templateMinorVersion?: number;
}
/** The template that a certificate was issued from. MS-WCCE §2.2.2.7.7.2 */
export const CertificateTemplateOID = msWcce(
  "CertificateTemplateOID",
  "2.2.2.7.7.2",
  sequence<CertificateTemplateOID>({
    templateID: objectIdentifier(),
    templateMajorVersion: integer(range(0, 0xffffffff)),
    templateMinorVersion: optional(integer(range(0, 0xffffffff))),
  }),
);

/** The cryptographic provider that holds a request's key. MS-WCCE §2.2.2.7 */
export interface CSPProvider {
  readonly keySpec: number;
  readonly cspName: string;
  readonly signature: BitString;
}
/** The cryptographic provider that holds a request's key. MS-WCCE §2.2.2.7 */
export const CSPProvider = msWcce(
  "CSPProvider",
  "2.2.2.7",
  sequence<CSPProvider>({ keySpec: smallInteger(), cspName: bmpString(), signature: bitString() }),
);

/** The machine, user and program that made a request. MS-WCCE §2.2.2.7 */
export interface RequestClientInfo {
  readonly clientId: number;
  readonly machineName: string;
  readonly userName: string;
  readonly processName: string;
}
/** The machine, user and program that made a request. MS-WCCE §2.2.2.7 */
export const RequestClientInfo = msWcce(
  "RequestClientInfo",
  "2.2.2.7",
  sequence<RequestClientInfo>({
    clientId: smallInteger(),
    machineName: utf8String(),
    userName: utf8String(),
    processName: utf8String(),
  }),
);

/** A setting of a request, such as its template. MS-WCCE §2.2.2.7 */
export interface EnrollmentNameValuePair {
  readonly name: string;
  readonly value: string;
}
/** A setting of a request, such as its template. MS-WCCE §2.2.2.7 */
export const EnrollmentNameValuePair = msWcce(
  "EnrollmentNameValuePair",
  "2.2.2.7",
  sequence<EnrollmentNameValuePair>({ name: bmpString(), value: bmpString() }),
);
