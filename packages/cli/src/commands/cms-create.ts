import type { CertificateRecipient, CipherName } from "@rfcwire/cms";
import { mlKem } from "@rfcwire/cms/ml-kem";
import { encryptStream, signStream } from "@rfcwire/cms/node";
import {
  type Algorithms,
  type Certificate,
  equalNames,
  getExtension,
  nameKey,
  type OneAsymmetricKey,
  publicKeyOf,
  subjectOf,
} from "@rfcwire/pkix";
import { equalBytes } from "@rfcwire/schema";
import { type Cli, Exit } from "../cli.js";
import { writeOutput } from "../output.js";
import { certificatesAt, keyAt, loadAlgorithms } from "./cert-inputs.js";
import { explained } from "./cms-errors.js";
import { openInput } from "./cms-streams.js";

export interface SignOptions {
  readonly cert: string;
  readonly key: string;
  readonly detached?: boolean;
  readonly hash?: string;
  readonly pss?: boolean;
  readonly password?: string;
  readonly legacy?: boolean;
  readonly out: string;
}

export interface EncryptOptions {
  readonly recipient: readonly string[];
  readonly cipher?: string;
  readonly rsaPadding?: CertificateRecipient["rsaPadding"];
  readonly legacy?: boolean;
  readonly out: string;
}

/** A bundle, with the key's certificate moved to the front. */
async function signerFirst(
  bundle: Certificate[],
  key: OneAsymmetricKey,
  algorithms: Algorithms,
): Promise<Certificate[]> {
  const { bytes } = (await publicKeyOf(key, { algorithms })).subjectPublicKey;
  const own = bundle.find(({ tbsCertificate }) =>
    equalBytes(tbsCertificate.subjectPublicKeyInfo.subjectPublicKey.bytes, bytes),
  );
  return own ? [own, ...bundle.filter((certificate) => certificate !== own)] : bundle;
}

function write(cli: Cli, path: string, message: AsyncIterable<Uint8Array>): Promise<void> {
  return writeOutput(cli, path, message).catch((error: unknown) => {
    throw explained(error, Exit.unusable);
  });
}

export async function sign(cli: Cli, file: string, options: SignOptions): Promise<void> {
  const { detached, hash, pss } = options;
  const bundle = await certificatesAt(cli, [options.cert]);
  const key = await keyAt(cli, options.key, options.password);
  const certificate =
    bundle.length > 1 ? await signerFirst(bundle, key, loadAlgorithms(true)) : bundle;
  // Attached content goes out as it came in, and stdout may hold on to a chunk.
  const { data } = await openInput(cli, file, detached || options.out !== "-");
  const algorithms = loadAlgorithms(options.legacy);
  await write(
    cli,
    options.out,
    signStream(data, { certificate, key, detached, hash, pss, algorithms }),
  );
}

/** The end entities in a file. A chain's CAs must not be able to read the message. */
async function recipientsAt(cli: Cli, path: string): Promise<Certificate[]> {
  const bundle = await certificatesAt(cli, [path]);
  const leaves = bundle.filter((certificate) => !getExtension(certificate, "basicConstraints")?.cA);
  if (leaves.length > 0) return leaves;
  // `openssl req -x509` marks every certificate as a CA's.
  const issuers = new Set(
    bundle.flatMap(({ tbsCertificate: { issuer, subject } }) =>
      equalNames(issuer, subject) ? [] : [nameKey(issuer)],
    ),
  );
  const lowest =
    bundle.find(({ tbsCertificate }) => !issuers.has(nameKey(tbsCertificate.subject))) ?? bundle[0];
  if (bundle.length > 1)
    cli.note(
      `warning: ${path} holds only CA certificates; ${subjectOf(lowest)} alone is the recipient`,
    );
  return [lowest];
}

export async function encrypt(cli: Cli, file: string, options: EncryptOptions): Promise<void> {
  const recipients: CertificateRecipient[] = [];
  for (const path of options.recipient) {
    for (const certificate of await recipientsAt(cli, path))
      recipients.push({ certificate, rsaPadding: options.rsaPadding });
  }
  const cipher = options.cipher?.toUpperCase() as CipherName | undefined;
  const { data } = await openInput(cli, file, true);
  const algorithms = [loadAlgorithms(options.legacy), mlKem];
  await write(cli, options.out, encryptStream(data, { recipients, cipher, algorithms }));
}
