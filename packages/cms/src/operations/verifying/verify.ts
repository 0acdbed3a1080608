import {
  Certificate,
  type CertificateSource,
  type CryptoOptions,
  type Many,
  type PathOptions,
} from "@rfcwire/pkix";
import type { Bytes, Options } from "@rfcwire/schema";
import { SignedData } from "../../types/signed-data.js";
import { operation } from "../errors.js";
import { certificatesFrom } from "../identifiers.js";
import { openMessage, readEncapsulated } from "../message.js";
import { Reader } from "../reader.js";
import { bundleOf } from "../signing/bundle.js";
import {
  type Content,
  isPrehashed,
  memorySource,
  type Message,
  messageBytes,
  type Prehashed,
  type Provisional,
  settle,
  type Source,
} from "../sources.js";
import { checkOptions, hasMember, isBytesLike, listOf } from "../values.js";
import { contentMissing, expectContent, prehashedContent, watchContent } from "./content.js";
import {
  type CheckedSigner,
  judgeSigners,
  noSigners,
  type RejectedSigner,
  type VerifiedSigner,
} from "./signers.js";
import { CHECK_OPTIONS, requireTrustAnchors, trustAnyone, trustByPath } from "./trust.js";

/** How signatures are checked, with or without trust. */
export interface CheckOptions extends CryptoOptions {
  /** Signers' certificates that the message lacks. They are not trusted for being here. */
  readonly certificates?: Many<CertificateSource>;
  /** With `"any"`, one good signer is enough. Default `"all"`. */
  readonly require?: "all" | "any";
  /** Bounds the signatures that are checked, countersignatures too. Default 100. */
  readonly maxSignatures?: number;
}

/** Where the content of a detached signature comes from. */
export interface DetachedContent<T> {
  /** Needed for a detached signature. A message that has its own content must have this one. */
  readonly content?: T | Prehashed;
}

export type VerifyOptions = CheckOptions & PathOptions & DetachedContent<Content>;

/** What is known of a message that was verified. */
export interface Verification<Signer = VerifiedSigner> {
  /** An OID; id-data for plain bytes. */
  readonly contentType: string;
  /** At least one. */
  readonly signers: readonly Signer[];
  /** Empty, unless `require` is `"any"`. */
  readonly rejectedSigners: readonly RejectedSigner[];
}

/** A message that was verified. */
export interface Verified extends Verification {
  /** Exactly the bytes that were signed. Empty for a detached signature checked by a `Prehashed`. */
  readonly content: Bytes;
}

/** A message whose signatures are right, by certificates that anyone could have made. */
export interface Untrusted extends Verification<CheckedSigner> {
  readonly untrustedContent: Bytes;
}

async function openSigned(reader: Reader) {
  await openMessage(reader, "signedData");
  return (await reader.members(SignedData, "version", "digestAlgorithms")).digestAlgorithms;
}

async function* rereadContent(message: Source, options: Options): AsyncGenerator<Bytes> {
  const reader = new Reader(message, options);
  try {
    await openSigned(reader);
    yield* readEncapsulated(reader, options);
  } finally {
    await reader.close();
  }
}

/** Yields the content as it goes by, and returns only if the signers pass. `trusted` is left out to check signatures alone. */
export async function* verifyChunks(
  message: Source,
  detached: Source | Prehashed | undefined,
  options: CheckOptions,
  trusted?: PathOptions,
): Provisional<Verification<CheckedSigner>> {
  const given = certificatesFrom(options.certificates, options);
  const expected = detached && expectContent(detached, options);
  const reader = new Reader(message, options);
  let watch, encapsulated, rest;
  try {
    const listed = await openSigned(reader);
    const reread = message.rereadable ? () => rereadContent(message, options) : undefined;
    const { see } = (watch = watchContent(listed, message.inMemory, reread, options));
    encapsulated = yield* readEncapsulated(reader, options, (chunk) => {
      see(chunk);
      expected?.see(chunk);
    });
    rest = await reader.members(SignedData, "certificates", "crls", "signerInfos");
    await reader.finish();
  } finally {
    await reader.close();
  }
  const { contentType, attached } = encapsulated;
  if (rest.signerInfos.length === 0) throw noSigners();

  if (attached) await expected?.end();
  else if (!detached) throw contentMissing();
  const outside = attached ? undefined : detached;
  if (outside && !isPrehashed(outside)) {
    const used = rest.signerInfos.map(({ digestAlgorithm }) => digestAlgorithm);
    watch = watchContent(
      used,
      outside.inMemory,
      outside.rereadable ? outside.read : undefined,
      options,
    );
    for await (const chunk of outside.read()) {
      watch.see(chunk);
      yield chunk;
    }
  }
  const content = isPrehashed(outside) ? prehashedContent(outside, options) : await watch.end();

  const known = [...given, ...bundleOf(rest).certificates];
  const trust = trusted ? trustByPath(rest, known, trusted) : trustAnyone(known);
  const candidates = trusted ? [...known, ...anchorCertificates(trusted)] : known;
  return {
    contentType,
    ...(await judgeSigners(rest.signerInfos, { content, contentType }, candidates, trust, options)),
  };
}

/** A signer that is trusted directly need not be in the message. */
function anchorCertificates(options: PathOptions): Certificate[] {
  const isCertificate = (anchor: unknown): anchor is CertificateSource =>
    typeof anchor === "string" || isBytesLike(anchor) || hasMember(anchor, "tbsCertificate");
  return certificatesFrom(
    [...listOf(options.trustAnchors), ...listOf(options.intermediates)].filter(isCertificate),
    options,
  );
}

function inMemory(
  message: Message,
  options: CheckOptions & DetachedContent<Content>,
  trusted?: PathOptions,
) {
  const { content } = options;
  const detached = content === undefined || isPrehashed(content) ? content : memorySource(content);
  return settle(verifyChunks(memorySource(messageBytes(message)), detached, options, trusted));
}

/**
 * Verifies a SignedData: each signature, its attributes, and its certificate's path to one of
 * `trustAnchors`. It resolves only if all of that holds, so there is no flag to forget.
 * @throws CmsError for whatever is not verified
 */
export function verify(message: Message, options: VerifyOptions): Promise<Verified> {
  return operation(async () => {
    requireTrustAnchors(options);
    return (await inMemory(message, options, options)) as Verified;
  });
}

/**
 * Checks the signatures of a SignedData against the certificates in it, and trusts none of them.
 * It shows that the message is whole, not who made it: for that, use `verify`.
 * @throws CmsError
 */
export function checkSignatures(
  message: Message,
  options: CheckOptions & DetachedContent<Content> = {},
): Promise<Untrusted> {
  return operation(async () => {
    checkOptions(options, CHECK_OPTIONS);
    const { content, ...result } = await inMemory(message, options);
    return { ...result, untrustedContent: content };
  });
}
