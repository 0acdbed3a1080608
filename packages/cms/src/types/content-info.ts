import {
  idAaTimeStampToken,
  idCtAuthData,
  idCtAuthEnvelopedData,
  idCtCompressedData,
  idCtContentInfo,
  idData,
  idDigestedData,
  idEncryptedData,
  idEnvelopedData,
  idSignedData,
  spcNestedSignature,
  spcRfc3161Timestamp,
} from "@rfcwire/oid-registry";
import {
  any,
  type Bytes,
  definedBy,
  explicit,
  lazy,
  octetString,
  openTypes,
  type Schema,
  sequence,
  withTables,
} from "@rfcwire/schema";
import { rfc5652 } from "../specifications.js";
import { ContentType } from "./common.js";
import {
  AuthenticatedData,
  AuthEnvelopedData,
  EncryptedData,
  EnvelopedData,
} from "./enveloped-data.js";
import { CompressedData, DigestedData, innermostTypes, SignedData } from "./signed-data.js";
import { signerAttributes } from "./signer-info.js";

const message = lazy((): Schema<ContentInfo> => ContentInfo);

const layers = {
  signedData: { id: idSignedData, type: SignedData },
  envelopedData: { id: idEnvelopedData, type: EnvelopedData },
  digestedData: { id: idDigestedData, type: DigestedData },
  encryptedData: { id: idEncryptedData, type: EncryptedData },
  authenticatedData: { id: idCtAuthData, type: AuthenticatedData },
  authEnvelopedData: { id: idCtAuthEnvelopedData, type: AuthEnvelopedData },
  compressedData: { id: idCtCompressedData, type: CompressedData },
  contentInfo: { id: idCtContentInfo, type: message },
} as const;

/** What the `content` of a `ContentInfo` holds. */
export const contentTypes = openTypes("contentTypes", {
  data: { id: idData, type: rfc5652("Data", "4", octetString()) },
  ...layers,
});

/** What the `eContent` of an `EncapsulatedContentInfo` holds. */
export const encapsulatedTypes = innermostTypes.extend(layers);

/** The attributes of signers and messages. */
export const cmsAttributes = signerAttributes.extend({
  timeStampToken: { id: idAaTimeStampToken, type: message },
  authenticodeTimeStampToken: { id: spcRfc3161Timestamp, type: message },
  authenticodeNestedSignature: { id: spcNestedSignature, type: message },
});

/** A whole CMS message. Read its content through `contentTypes`. RFC 5652 §3 */
export interface ContentInfo {
  readonly contentType: ContentType;
  readonly content: Bytes;
}
/** A whole CMS message. RFC 5652 §3 */
export const ContentInfo: Schema<ContentInfo> = rfc5652(
  "ContentInfo",
  "3",
  withTables(
    sequence<ContentInfo>({
      contentType: ContentType,
      content: explicit(0, definedBy(any(), "contentType", contentTypes)),
    }),
    cmsAttributes,
    encapsulatedTypes,
  ),
);
