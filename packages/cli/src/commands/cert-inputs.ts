import {
  type Algorithms,
  Certificate,
  CertificateList,
  type CertificateSource,
  isPkixError,
  OCSPResponse,
  type OneAsymmetricKey,
  publicKeyOf,
  readPrivateKey,
  readPublicKey,
  type SubjectPublicKeyInfo,
} from "@rfcwire/pkix";
import { mlDsa } from "@rfcwire/pkix/ml-dsa";
import { legacyAlgorithms, nodeAlgorithms } from "@rfcwire/pkix/node";
import { slhDsa } from "@rfcwire/pkix/slh-dsa";
import { sm2 } from "@rfcwire/pkix/sm2";
import { encodePem } from "@rfcwire/schema";
import { type Cli, CliError, isExpected } from "../cli.js";
import { type Block, pemOf, readBlocks } from "../input/blocks.js";
import { nameOf } from "../input/files.js";

/** Every sound algorithm that we have, and with `legacy` the weak ones. */
export function loadAlgorithms(legacy: boolean | undefined): Algorithms {
  return [nodeAlgorithms, mlDsa, slhDsa, sm2, legacy ? legacyAlgorithms : []];
}

/** The flag that settles an error, if one does. */
export function hintFor(code: string, message: string): string {
  if (code === "password-required") return "; give --password, or set RFCWIRE_PASSWORD";
  return code === "weak-algorithm" || message.endsWith("on request") ? "; --legacy allows it" : "";
}

/** Runs a step, and puts the file's name before the message if it fails. */
async function inFile<T>(path: string, step: () => T | Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    if (!isExpected(error)) throw error;
    const hint = isPkixError(error) ? hintFor(error.code, error.message) : "";
    throw new CliError(`${nameOf(path)}: ${error.message}${hint}`);
  }
}

async function valuesAt<T>(
  cli: Cli,
  paths: readonly string[],
  read: (block: Block) => T,
  labels: RegExp,
  noun: string,
): Promise<T[]> {
  const values: T[] = [];
  for (const path of paths) {
    const blocks = (await readBlocks(cli, path)).filter(
      ({ label }) => !label || labels.test(label),
    );
    if (blocks.length === 0) throw new CliError(`${nameOf(path)} holds no ${noun}`);
    await inFile(path, () => {
      for (const block of blocks) values.push(read(block));
    });
  }
  return values;
}

const CERTIFICATE_LABELS = /^(X\.?509 |TRUSTED )?CERTIFICATE$/;
const TRUSTED = "TRUSTED CERTIFICATE";

function certificateIn({ label, bytes }: Block): Certificate {
  return label === TRUSTED ? Certificate.decodePrefix(bytes).value : Certificate.decode(bytes);
}

/** The certificates in files, bundles and folders. */
export function certificatesAt(cli: Cli, paths: readonly string[]): Promise<Certificate[]> {
  return valuesAt(cli, paths, certificateIn, CERTIFICATE_LABELS, "certificate");
}

/** Trust anchors. One with OpenSSL's trust settings stays PEM, so that path validation heeds them. */
export function anchorsAt(cli: Cli, paths: readonly string[]): Promise<CertificateSource[]> {
  const read = (block: Block) => {
    const certificate = certificateIn(block);
    return block.label === TRUSTED ? encodePem(TRUSTED, block.bytes) : certificate;
  };
  return valuesAt(cli, paths, read, CERTIFICATE_LABELS, "certificate");
}

export function crlsAt(cli: Cli, paths: readonly string[]): Promise<CertificateList[]> {
  return valuesAt(
    cli,
    paths,
    ({ bytes }) => CertificateList.decode(bytes),
    /^(X\.?509 )?CRL$/,
    "CRL",
  );
}

export function ocspResponsesAt(cli: Cli, paths: readonly string[]): Promise<OCSPResponse[]> {
  return valuesAt(
    cli,
    paths,
    ({ bytes }) => OCSPResponse.decode(bytes),
    /^OCSP RESPONSE$/,
    "OCSP response",
  );
}

/** The blocks as the key reader takes them: it needs labels and headers, where there are any. */
function keySource(blocks: readonly Block[]): string | Uint8Array {
  if (blocks.length === 1 && !blocks[0].label) return blocks[0].bytes;
  return blocks.map(pemOf).join("");
}

/** How a key file is encrypted says nothing of what we sign, so the old ways need no flag. */
function keyOptions(cli: Cli, password: string | undefined) {
  return { password: password ?? cli.io.env.RFCWIRE_PASSWORD, algorithms: loadAlgorithms(true) };
}

/** The private key in a file. */
export async function keyAt(cli: Cli, path: string, password?: string): Promise<OneAsymmetricKey> {
  const source = keySource(await readBlocks(cli, path));
  return inFile(path, () => readPrivateKey(source, keyOptions(cli, password)));
}

/** The public key in a file, which may hold a private key, a request or a certificate. */
export async function publicKeyAt(
  cli: Cli,
  path: string,
  password?: string,
): Promise<SubjectPublicKeyInfo> {
  const blocks = await readBlocks(cli, path);
  const read = blocks.some(({ label }) => label?.endsWith("PRIVATE KEY"))
    ? publicKeyOf
    : readPublicKey;
  return inFile(path, () => read(keySource(blocks), keyOptions(cli, password)));
}

/** A time in ISO 8601, in UTC unless it has an offset; or seconds since 1970, as OpenSSL takes. */
export function parseTime(flag: string, text: string): Date {
  if (/^(@\d{1,11}|\d{9,11})$/.test(text)) return new Date(Number(text.replace("@", "")) * 1000);
  const iso = text.replace(/^(\d{4})(\d\d)(\d\d)T?(\d\d)(\d\d)(\d\d)Z$/, "$1-$2-$3T$4:$5:$6Z");
  const [, day, time = "00:00", zone = "Z"] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/i.exec(iso) ??
    [];
  const date = new Date(`${day}T${time}${zone.toUpperCase()}`);
  // Date would take 30 February for a day in March.
  if (!Number.isNaN(+date) && new Date(day).toISOString().startsWith(day)) return date;
  throw new CliError(
    `${flag} takes a time such as 2030-01-31 or 2030-01-31T12:00:00Z, not "${text}"`,
  );
}
