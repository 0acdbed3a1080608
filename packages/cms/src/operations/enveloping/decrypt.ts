import { idContentType, idData } from "@rfcwire/oid-registry";
import type { CryptoOptions } from "@rfcwire/pkix";
import { type Bytes, receivedBytes, type Schema } from "@rfcwire/schema";
import {
  AuthEnvelopedData,
  EncryptedContentInfo,
  EncryptedData,
  EnvelopedData,
} from "../../types/enveloped-data.js";
import { RecipientInfos } from "../../types/recipient-info.js";
import { Attribute, AuthAttributes } from "../../types/signer-info.js";
import { attributeValues, requireContentType } from "../attributes.js";
import { CmsError, invalidParameters, operation } from "../errors.js";
import { openMessage } from "../message.js";
import { CONTEXT_0, Reader, SEQUENCE } from "../reader.js";
import {
  memorySource,
  type Message,
  messageBytes,
  type Provisional,
  settle,
  type Source,
} from "../sources.js";
import { checkOptions, EMPTY } from "../values.js";
import { readCipher, startDecrypting } from "./ciphers.js";
import { type Credentials, findContentKey } from "./content-key.js";

export type DecryptOptions = Credentials &
  CryptoOptions & {
    /** Refuse EnvelopedData and EncryptedData. Set it wherever all senders use GCM. */
    readonly requireAuthenticated?: boolean;
  };

/** What is known of a message that was decrypted. */
export interface Decryption {
  /** An OID; id-data for plain bytes. */
  readonly contentType: string;
  /**
   * Whether a tag has shown the content to be unchanged. If not (CBC), anyone may have altered it,
   * and only a signature can tell. Neither says who sent it.
   */
  readonly authenticated: boolean;
  /** Such as `"AES-256-GCM"`. */
  readonly cipher: string;
  /** Those that the tag covers. */
  readonly authenticatedAttributes: readonly Attribute[];
}

/** A message that was decrypted. */
export interface Decrypted extends Decryption {
  readonly content: Bytes;
}

async function* readEnvelope(reader: Reader, options: DecryptOptions): Provisional<Decryption> {
  const kind = await openMessage(reader, "authEnvelopedData", "envelopedData", "encryptedData");
  const authenticated = kind === "authEnvelopedData";
  if (options.requireAuthenticated && !authenticated)
    throw new CmsError("not-authenticated", `The message is ${kind}, which has no authentication`);
  const type: Schema<Pick<EnvelopedData, "version" | "originatorInfo" | "recipientInfos">> =
    authenticated ? AuthEnvelopedData : EnvelopedData;
  const head =
    kind === "encryptedData"
      ? await reader.members(EncryptedData, "version")
      : await reader.members(type, "version", "originatorInfo", "recipientInfos");

  await reader.enter(SEQUENCE, "EncryptedContentInfo");
  const { contentType, contentEncryptionAlgorithm } = await reader.members(
    EncryptedContentInfo,
    "contentType",
    "contentEncryptionAlgorithm",
  );
  const cipher = readCipher(contentEncryptionAlgorithm, options);
  if (cipher.tagLength > 0 !== authenticated) {
    throw invalidParameters(
      `${cipher.name} cannot be used in ${kind}, which has ${authenticated ? "a" : "no"} tag (RFC 5084 §3)`,
    );
  }
  if (!(await reader.peek()))
    throw new CmsError("content-missing", "The ciphertext is not in the message");
  const key = await findContentKey(
    "recipientInfos" in head ? (head.recipientInfos as RecipientInfos) : undefined,
    cipher,
    options,
  );

  const decrypting = startDecrypting(cipher, key, options);
  for await (const chunk of reader.octets(CONTEXT_0, "EncryptedContentInfo.encryptedContent"))
    yield decrypting.update(chunk);
  await reader.leave();
  if (!authenticated) await reader.members(EnvelopedData, "unprotectedAttrs");
  const { authAttrs, mac } = authenticated
    ? await reader.members(AuthEnvelopedData, "authAttrs", "mac", "unauthAttrs")
    : { mac: EMPTY };
  await reader.finish();

  const last = await decrypting.final(
    mac,
    authAttrs ? receivedBytes(AuthAttributes, authAttrs) : EMPTY,
  );
  // Attributes need not name the type of plain data. RFC 5083 §2.1
  if (
    authenticated &&
    (contentType !== idData || attributeValues(authAttrs, idContentType).length > 0)
  )
    requireContentType(authAttrs, contentType, options);
  yield last;
  return {
    contentType,
    cipher: cipher.name,
    authenticated,
    authenticatedAttributes: authAttrs ?? [],
  };
}

/** Yields plaintext as it comes, and returns only if the padding or tag is right. */
export async function* decryptChunks(
  message: Source,
  options: DecryptOptions,
): Provisional<Decryption> {
  checkOptions(options, "certificate key password kek keyId contentKey requireAuthenticated");
  const reader = new Reader(message, options);
  try {
    return yield* readEnvelope(reader, options);
  } finally {
    await reader.close();
  }
}

/**
 * Decrypts an AuthEnvelopedData, EnvelopedData or EncryptedData. RSA PKCS #1 v1.5, which OpenSSL
 * writes by default, needs the `decrypt` of `@rfcwire/cms/node`.
 * @throws CmsError
 */
export function decrypt(message: Message, options: DecryptOptions): Promise<Decrypted> {
  return operation(() => settle(decryptChunks(memorySource(messageBytes(message)), options)));
}
