// The attribute values of PKCS #9.
import {
  any,
  type Bytes,
  choice,
  type Choice,
  ia5String,
  integer,
  MAX,
  objectIdentifier,
  octetString,
  optional,
  range,
  sequence,
  sequenceOf,
  size,
  tolerate,
} from "@rfcwire/schema";
import { emptyExtensionRequest } from "../deviations.js";
import { rfc2985 } from "../specifications.js";
import { bounded, directoryAlternatives, type DirectoryString } from "./directory-string.js";
import { Extensions } from "./extension.js";
import { Time } from "./time.js";

/** Text in an IA5String, or in any of the types of a `DirectoryString`. RFC 2985 §5.2.2 */
export type PKCS9String = Choice<{ ia5String: string; directoryString: DirectoryString }>;
/** Text of up to 255 characters in any string type. RFC 2985 §5.2.2 */
export const PKCS9String = rfc2985(
  "PKCS9String",
  "5.2.2",
  choice<PKCS9String>({
    ia5String: bounded(ia5String(size(1, 255))),
    directoryString: choice(directoryAlternatives(255)),
  }),
);

/** The type of the content that was signed. RFC 2985 §5.3.1 */
export type ContentType = string;
/** The type of the content that was signed. RFC 2985 §5.3.1 */
export const ContentType = rfc2985<ContentType>("ContentType", "5.3.1", objectIdentifier());

/** The digest of the content that was signed. RFC 2985 §5.3.2 */
export type MessageDigest = Bytes;
/** The digest of the content that was signed. RFC 2985 §5.3.2 */
export const MessageDigest = rfc2985<MessageDigest>("MessageDigest", "5.3.2", octetString());

/** When the signer says that it signed. RFC 2985 §5.3.3 */
export type SigningTime = Time;
/** When the signer says that it signed. RFC 2985 §5.3.3 */
export const SigningTime = rfc2985<SigningTime>("SigningTime", "5.3.3", Time);

/** Random bytes against replay. RFC 2985 §5.3.4 */
export type RandomNonce = Bytes;
/** Random bytes against replay. RFC 2985 §5.3.4 */
export const RandomNonce = rfc2985<RandomNonce>("RandomNonce", "5.3.4", octetString(size(4, MAX)));

/** The place of a message among its signer's. RFC 2985 §5.3.5 */
export type SequenceNumber = bigint;
/** The place of a message among its signer's. RFC 2985 §5.3.5 */
export const SequenceNumber = rfc2985<SequenceNumber>(
  "SequenceNumber",
  "5.3.5",
  integer(range(1, MAX)),
);

/** The extensions that a request asks for. RFC 2985 §5.4.2 */
export type ExtensionRequest = Extensions;
/** The extensions that a request asks for. RFC 2985 §5.4.2 */
export const ExtensionRequest = rfc2985<ExtensionRequest>(
  "ExtensionRequest",
  "5.4.2",
  tolerate(Extensions, "size", emptyExtensionRequest),
);

/**
 * An algorithm that a correspondent supports. Its parameters are optional, as in RFC 8551. RFC 2985
 * §5.6.2
 */
export interface SMIMECapability {
  readonly algorithm: string;
  readonly parameters?: Bytes;
}
/** An algorithm that a correspondent supports. RFC 2985 §5.6.2 */
export const SMIMECapability = rfc2985(
  "SMIMECapability",
  "5.6.2",
  sequence<SMIMECapability>({ algorithm: objectIdentifier(), parameters: optional(any()) }),
);

/** The algorithms that a correspondent supports, the preferred ones first. RFC 2985 §5.6.2 */
export type SMIMECapabilities = readonly SMIMECapability[];
/** The algorithms that a correspondent supports, the preferred ones first. RFC 2985 §5.6.2 */
export const SMIMECapabilities = rfc2985<SMIMECapabilities>(
  "SMIMECapabilities",
  "5.6.2",
  sequenceOf(SMIMECapability),
);
