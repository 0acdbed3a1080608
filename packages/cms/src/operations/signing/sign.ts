import { idData, idSignedData } from "@rfcwire/oid-registry";
import {
  AlgorithmIdentifier,
  CertificateList,
  type CertificateSource,
  type CryptoOptions,
  type Many,
} from "@rfcwire/pkix";
import type { DigestAlgorithm } from "@rfcwire/pkix/crypto";
import type { Bytes, BytesLike, Options } from "@rfcwire/schema";
import { CertificateChoices, RevocationInfoChoice } from "../../types/certificates.js";
import { ContentType } from "../../types/common.js";
import { ContentInfo } from "../../types/content-info.js";
import { SignedData, SignerInfos } from "../../types/signed-data.js";
import { SignerInfo } from "../../types/signer-info.js";
import { signedDataVersion } from "../../types/versions.js";
import { prehashedDigest } from "../digests.js";
import { invalidArgument, operation } from "../errors.js";
import { certificatesFrom, crlsFrom, distinct } from "../identifiers.js";
import { encodeMembers } from "../members.js";
import { type Layer, writeMessage } from "../message.js";
import { CONTEXT_0, OCTET_STRING, SEQUENCE } from "../reader.js";
import {
  type Chunks,
  type Content,
  gather,
  isPrehashed,
  memorySource,
  type Prehashed,
  type Source,
} from "../sources.js";
import { startHash } from "../streaming.js";
import { type Awaitable, checkOptions, hasMember, listOf, writing } from "../values.js";
import { prepareSigner, type ReadySigner, SIGNER_OPTIONS, type SignerOptions } from "./signer.js";

/** Certificates and CRLs for a message to carry. */
export interface BundleOptions extends CryptoOptions {
  /** Such as the intermediates of the signers. */
  readonly certificates?: Many<CertificateSource>;
  readonly crls?: Many<CertificateList | string | BytesLike>;
}

/** One signer's options, or `signers`, with those of the message. */
export type SignOptions = (SignerOptions | { readonly signers: readonly SignerOptions[] }) &
  BundleOptions & {
    /** Leave the content out of the message. */
    readonly detached?: boolean;
    /** An OID. Default: id-data. */
    readonly contentType?: string;
  };

type Carried = Pick<SignedData, "certificates" | "crls">;

/** The `certificates` and `crls` fields: what is there, and what signers and options add. */
export function carried(
  signers: readonly ReadySigner[],
  options: BundleOptions,
  existing: Carried = {},
): Carried {
  const given = [
    ...signers.flatMap((signer) => signer.certificates),
    ...certificatesFrom(options.certificates, options),
  ];
  const certificates = distinct(CertificateChoices, [
    ...(existing.certificates ?? []),
    ...given.map((value) => ({ kind: "certificate", value }) as const),
  ]);
  const crls = distinct(RevocationInfoChoice, [
    ...(existing.crls ?? []),
    ...crlsFrom(options.crls, options).map((value) => ({ kind: "crl", value }) as const),
  ]);
  return {
    certificates: certificates.length > 0 ? certificates : undefined,
    crls: crls.length > 0 ? crls : undefined,
  };
}

export function encodeSignedData(
  value: Omit<SignedData, "version">,
  options: Options,
  version = signedDataVersion(value),
): Bytes {
  const content = SignedData.encode({ ...value, version }, options);
  return ContentInfo.encode({ contentType: idSignedData, content }, options);
}

/** A SignedData, piece by piece. It is DER unless attached content can be read only once. */
export async function* signChunks(
  content: Source | Prehashed,
  options: SignOptions,
): AsyncGenerator<Bytes> {
  checkOptions(
    options,
    `${hasMember(options, "signers") ? "signers" : SIGNER_OPTIONS} certificates crls detached contentType`,
  );
  if (hasMember(options, "signers"))
    for (const signer of listOf(options.signers)) checkOptions(signer, SIGNER_OPTIONS);
  const given = hasMember(options, "signers")
    ? listOf(options.signers as SignerOptions[])
    : [options as SignerOptions];
  if (given.length === 0)
    throw invalidArgument("A signer is needed; createBundle makes a message without one");
  const hash = isPrehashed(content) ? content.hash : undefined;
  const signers: ReadySigner[] = [];
  for (const signer of given)
    signers.push(await prepareSigner({ ...signer, hash: signer?.hash ?? hash }, options));

  const { contentType: eContentType = idData, detached } = options;
  const digestAlgorithms = distinct(
    AlgorithmIdentifier,
    signers.map((signer) => signer.digestAlgorithm),
  );
  const fields = {
    digestAlgorithms,
    encapContentInfo: { eContentType },
    ...carried(signers, options),
  };
  const signAll = async (digestBy: (digest: DigestAlgorithm) => Awaitable<Bytes>) => {
    const signerInfos: SignerInfo[] = [];
    for (const signer of signers)
      signerInfos.push(await signer.sign(eContentType, await digestBy(signer.digest)));
    return signerInfos;
  };
  if (isPrehashed(content)) {
    if (detached === false) throw invalidArgument("A signature over a digest is always detached");
    const signerInfos = await signAll((digest) => prehashedDigest(content, digest, options));
    return yield encodeSignedData({ ...fields, signerInfos }, writing(options));
  }

  const hashes = new Map(signers.map(({ digest }) => [digest.id, startHash(digest, options)]));
  const hashChunk = (chunk: Bytes) => hashes.forEach((each) => each.update(chunk));
  const digests = new Map<string, Awaitable<Bytes>>();
  const finish = () => {
    hashes.forEach((each, id) => digests.set(id, each.digest()));
    return signAll(({ id }) => digests.get(id)!);
  };
  const trailer = (signerInfos: SignerInfos) =>
    encodeMembers(
      SignedData,
      { certificates: fields.certificates, crls: fields.crls, signerInfos },
      options,
    );

  // DER states the length of the signatures before the content, so that takes a pass of its own.
  let tail: Bytes | undefined;
  if (detached || (content.rereadable && content.size !== undefined)) {
    for await (const chunk of content.read()) hashChunk(chunk);
    const signerInfos = await finish();
    if (detached) return yield encodeSignedData({ ...fields, signerInfos }, writing(options));
    tail = trailer(signerInfos);
  }
  async function* hashed(chunks: Chunks) {
    for await (const chunk of chunks) {
      hashChunk(chunk);
      yield chunk;
    }
  }
  const version = signedDataVersion({ ...fields, signerInfos: signers });
  const layers: Layer[] = [
    {
      tag: SEQUENCE,
      before: encodeMembers(SignedData, { version, digestAlgorithms }, options),
      after: async () => tail ?? trailer(await finish()),
      afterLength: tail?.length,
    },
    { tag: SEQUENCE, before: ContentType.encode(eContentType) },
    { tag: CONTEXT_0 },
  ];
  const chunks = tail ? content.read() : hashed(content.read());
  yield* writeMessage(idSignedData, layers, {
    tag: OCTET_STRING,
    length: tail && content.size,
    chunks,
  });
}

/**
 * Signs content, and gives the message in DER. For a `Prehashed` it is a detached signature.
 * @throws CmsError
 */
export function sign(content: Content | Prehashed, options: SignOptions): Promise<Bytes> {
  return operation(() =>
    gather(signChunks(isPrehashed(content) ? content : memorySource(content), options)),
  );
}
