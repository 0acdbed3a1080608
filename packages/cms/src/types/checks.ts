// The rules beyond the syntax, which `validate` runs.
import {
  desEde3Cbc,
  idAaCmsAlgorithmProtect,
  idAes128CBC,
  idAes128CCM,
  idAes128GCM,
  idAes192CBC,
  idAes192CCM,
  idAes192GCM,
  idAes256CBC,
  idAes256CCM,
  idAes256GCM,
  idContentType,
  idCountersignature,
  idData,
  idMessageDigest,
  idSigningTime,
  rc2Cbc,
} from "@rfcwire/oid-registry";
import type { Check, Report } from "@rfcwire/schema";
import { contentWithoutSigners, countersignatureContentType, wrongVersion } from "../deviations.js";
import {
  attributesRequired,
  cipherMismatch,
  contentTypeMismatch,
  digestWithAttributes,
  macLength,
  misplacedAttribute,
  missingAttribute,
  repeatedAttribute,
  unlistedDigest,
} from "../rules.js";
import { CCMParameters, GCMParameters } from "./algorithms.js";
import { ContentType } from "./common.js";
import type {
  AuthenticatedData,
  AuthEnvelopedData,
  EncryptedContentInfo,
  EncryptedData,
  EnvelopedData,
} from "./enveloped-data.js";
import type { KeyTransRecipientInfo } from "./recipient-info.js";
import type { DigestedData, SignedData } from "./signed-data.js";
import type { Attribute, SignerInfo } from "./signer-info.js";
import { authenticatedDataVersion, envelopedDataVersion, signedDataVersion } from "./versions.js";

type Path = readonly (string | number)[];
type Attributes = readonly Attribute[];
type Versioned = { readonly version: number };

const SINGLE: readonly string[] = [
  idContentType,
  idMessageDigest,
  idSigningTime,
  idAaCmsAlgorithmProtect,
];
const GCM: readonly string[] = [idAes128GCM, idAes192GCM, idAes256GCM];
const CCM: readonly string[] = [idAes128CCM, idAes192CCM, idAes256CCM];
const CBC: readonly string[] = [idAes128CBC, idAes192CBC, idAes256CBC, desEde3Cbc, rc2Cbc];

const has = (attributes: Attributes, type: string) =>
  attributes.some(({ attrType }) => attrType === type);

function expectVersion({ version }: Versioned, expected: number, report: Report): void {
  if (version !== expected) report(wrongVersion, ["version"], `${version} in place of ${expected}`);
}

export function checkVersion<T extends Versioned>(expected: number): Check<T> {
  return (value, report) => expectVersion(value, expected, report);
}

export const checkCoveredAttributes: Check<Attributes> = (attributes, report) => {
  const seen = new Set<string>();
  attributes.forEach(({ attrType, attrValues }, index) => {
    if (attrType === idCountersignature) report(misplacedAttribute, [index], attrType);
    if (!SINGLE.includes(attrType)) return;
    if (seen.has(attrType) || attrValues.length !== 1) report(repeatedAttribute, [index], attrType);
    seen.add(attrType);
  });
};

export const checkUncoveredAttributes: Check<Attributes> = (attributes, report) => {
  attributes.forEach(({ attrType }, index) => {
    if (SINGLE.includes(attrType)) report(misplacedAttribute, [index], attrType);
  });
};

/** `holder` leads to the structure whose `member` is the attributes. */
function checkContentType(
  attributes: Attributes | undefined,
  contentType: string,
  holder: Path,
  member: string,
  report: Report,
): void {
  if (!attributes) {
    if (contentType !== idData) report(attributesRequired, holder);
    return;
  }
  const index = attributes.findIndex(({ attrType }) => attrType === idContentType);
  if (index < 0) return report(missingAttribute, [...holder, member], "content-type");
  const [bytes] = attributes[index].attrValues;
  const named = bytes && ContentType.validate(bytes).value;
  if (named && named !== contentType) report(contentTypeMismatch, [...holder, member, index]);
}

export const checkSignerInfo: Check<SignerInfo> = (signer, report) => {
  expectVersion(signer, signer.sid.kind === "issuerAndSerialNumber" ? 1 : 3, report);
  if (signer.signedAttrs && !has(signer.signedAttrs, idMessageDigest)) {
    report(missingAttribute, ["signedAttrs"], "message-digest");
  }
};

export const checkCountersignature: Check<SignerInfo> = ({ signedAttrs = [] }, report) => {
  if (has(signedAttrs, idContentType)) report(countersignatureContentType, ["signedAttrs"]);
};

export const checkSignedData: Check<SignedData> = (signed, report) => {
  expectVersion(signed, signedDataVersion(signed), report);
  const { eContentType, eContent } = signed.encapContentInfo;
  if (signed.signerInfos.length === 0 && (eContent || eContentType !== idData)) {
    report(contentWithoutSigners, ["encapContentInfo"]);
  }
  const listed = new Set(signed.digestAlgorithms.map(({ algorithm }) => algorithm));
  signed.signerInfos.forEach(({ digestAlgorithm, signedAttrs }, index) => {
    const path = ["signerInfos", index];
    if (!listed.has(digestAlgorithm.algorithm))
      report(unlistedDigest, [...path, "digestAlgorithm"]);
    checkContentType(signedAttrs, eContentType, path, "signedAttrs", report);
  });
};

export const checkDigestedData: Check<DigestedData> = (digested, report) =>
  expectVersion(digested, digested.encapContentInfo.eContentType === idData ? 0 : 2, report);

export const checkKeyTransRecipientInfo: Check<KeyTransRecipientInfo> = (info, report) =>
  expectVersion(info, info.rid.kind === "issuerAndSerialNumber" ? 0 : 2, report);

function refuseTaglessAead(
  { contentEncryptionAlgorithm: { algorithm } }: EncryptedContentInfo,
  report: Report,
): void {
  if (GCM.includes(algorithm) || CCM.includes(algorithm)) {
    report(cipherMismatch, ["encryptedContentInfo", "contentEncryptionAlgorithm"]);
  }
}

export const checkEnvelopedData: Check<EnvelopedData> = (enveloped, report) => {
  expectVersion(enveloped, envelopedDataVersion(enveloped), report);
  refuseTaglessAead(enveloped.encryptedContentInfo, report);
};

export const checkEncryptedData: Check<EncryptedData> = (encrypted, report) => {
  expectVersion(encrypted, encrypted.unprotectedAttrs ? 2 : 0, report);
  refuseTaglessAead(encrypted.encryptedContentInfo, report);
};

export const checkAuthenticatedData: Check<AuthenticatedData> = (data, report) => {
  const { authAttrs, digestAlgorithm, encapContentInfo } = data;
  expectVersion(data, authenticatedDataVersion(data), report);
  if (!authAttrs !== !digestAlgorithm) report(digestWithAttributes);
  checkContentType(authAttrs, encapContentInfo.eContentType, [], "authAttrs", report);
  if (authAttrs && !has(authAttrs, idMessageDigest))
    report(missingAttribute, ["authAttrs"], "message-digest");
};

export const checkAuthEnvelopedData: Check<AuthEnvelopedData> = (data, report) => {
  const { contentType, contentEncryptionAlgorithm } = data.authEncryptedContentInfo;
  const { algorithm, parameters } = contentEncryptionAlgorithm;
  expectVersion(data, 0, report);
  if (!data.authAttrs || has(data.authAttrs, idContentType)) {
    checkContentType(data.authAttrs, contentType, [], "authAttrs", report);
  }
  if (CBC.includes(algorithm))
    report(cipherMismatch, ["authEncryptedContentInfo", "contentEncryptionAlgorithm"]);
  const type = GCM.includes(algorithm) ? GCMParameters : CCM.includes(algorithm) && CCMParameters;
  const stated = type && parameters && type.validate(parameters).value?.aesICVlen;
  if (stated && stated !== data.mac.length) report(macLength, ["mac"]);
};
