import { hasBit, type Input, type Options, type Schema } from "@rfcwire/schema";
import { getExtension } from "../../reading/extensions.js";
import { extensions } from "../../tables/extensions.js";
import type { Certificate } from "../../types/certificate.js";
import { KeyUsage } from "../../types/key-extensions.js";
import { asBytes, STRICT, wholeBits } from "../bytes.js";
import type { Password } from "../crypto/algorithms.js";
import {
  createSigner,
  type Signer,
  type SigningKey,
  type SigningOptions,
} from "../crypto/signer.js";
import { invalidArgument } from "../errors.js";
import type { KeyUsageName } from "../purposes.js";
import { type CertificateSource, checkDate, toCertificate } from "../sources.js";

/** A certificate with the key that signs under it. */
export interface Issuer {
  readonly certificate: CertificateSource;
  readonly key: SigningKey;
  /** For this key, if it is encrypted. */
  readonly password?: Password;
}

export const SIGNING_OPTIONS = "hash pss password";

/** The issuer's certificate, and a signer that refuses to sign with any other key than its. */
export async function openIssuer(issuer: Issuer, options: SigningOptions) {
  if (!issuer?.certificate || !issuer.key) {
    throw invalidArgument("An issuer or signer is given as { certificate, key }");
  }
  const certificate = toCertificate(issuer.certificate, options);
  const password = issuer.password ?? options.password;
  const signer = await createSigner(issuer.key, { ...options, password, publicKey: certificate });
  return { certificate, signer };
}

/** Whether a certificate has no key usage extension, or one with this bit. */
export function allowsUsage(certificate: Certificate, usage: KeyUsageName): boolean {
  const usages = getExtension(certificate, "keyUsage");
  return !usages || hasBit(KeyUsage, usages, usage);
}

/** The members that follow what is signed. */
export async function signatureOver<T>(signer: Signer, schema: Schema<T>, value: T | Input<T>) {
  const signature = wholeBits(asBytes(await signer.sign(schema.encode(value, STRICT))));
  return { signatureAlgorithm: signer.algorithm, signature };
}

/** The paths of names and certificates, which a builder copies as they were received. */
const COPIED = /\.(issuer|subject|certs|requestorName|rdnSequence)\b/;

/**
 * A built value as a reader will see it, so that it keeps its bytes. It must pass the profile's
 * rules too; only what was copied may have deviations.
 */
export function finished<T>(schema: Schema<T>, value: T | Input<T>, options: Options): T {
  const tables = [...(options.tables ?? []), extensions];
  const bytes = schema.encode(value, STRICT);
  const strict = schema.validate(bytes, { mode: "strict", tables });
  if (strict.valid) return strict.value;
  const tolerant = schema.validate(bytes, { tables });
  const own = strict.findings.filter(({ path }) => !COPIED.test(path));
  const error = [...own, ...tolerant.findings].find(({ severity }) => severity === "error");
  if (!error) return tolerant.value!;
  throw invalidArgument(`${error.path}: ${error.message} (${error.spec})`);
}

export function wholeSeconds(name: string, date: Date): Date {
  return new Date(Math.floor(checkDate(name, date).getTime() / 1000) * 1000);
}

/** A span of time in whole seconds, from two optional ends and an optional length. */
export function period(
  [startName, start]: [string, Date | undefined],
  [endName, end]: [string, Date | undefined],
  days: number | undefined,
  usualDays: number,
): [Date, Date] {
  if (days !== undefined && end !== undefined) throw invalidArgument(`Give days or ${endName}`);
  if (days !== undefined && !(days > 0)) throw invalidArgument("days must be more than zero");
  const from = wholeSeconds(startName, start ?? new Date());
  const to = wholeSeconds(endName, end ?? new Date(+from + (days ?? usualDays) * 86_400_000));
  if (to < from) throw invalidArgument(`${endName} is before ${startName}`);
  if (to.getUTCFullYear() > 9999) throw invalidArgument(`${endName} is after the year 9999`);
  return [from, to];
}

/** An integer from `least` up that fits the 20 bytes of a serial or CRL number. */
export function toCounter(name: string, value: bigint | number, least: bigint): bigint {
  const isWhole = typeof value === "bigint" || Number.isSafeInteger(value);
  if (isWhole && value >= least && value < 1n << 159n) return BigInt(value);
  throw invalidArgument(`${name} must be a whole number from ${least} to 2^159 - 1`);
}
