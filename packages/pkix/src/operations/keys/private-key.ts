import {
  desCBC,
  desEDE3CBC,
  idAes128CBC,
  idAes192CBC,
  idAes256CBC,
  idDsa,
  idEcPublicKey,
  idMd5,
  rsaEncryption,
} from "@rfcwire/oid-registry";
import {
  type Bytes,
  type BytesLike,
  concatBytes,
  fromHex,
  integer,
  type Options,
  type PemBlock,
  readElement,
  toHex,
} from "@rfcwire/schema";
import { unwrap } from "../../reading/files.js";
import { DSAPrivateKey, DssParms } from "../../types/dsa.js";
import { ECParameters, ECPrivateKey } from "../../types/ec.js";
import { EncryptedPrivateKeyInfo, OneAsymmetricKey } from "../../types/private-key.js";
import { RSAPrivateKey } from "../../types/rsa.js";
import { asBytes, derNull } from "../bytes.js";
import {
  type CryptoOptions,
  type DigestAlgorithm,
  findAlgorithm,
  type Password,
} from "../crypto/algorithms.js";
import { cipherAlgorithm, runDecryption } from "../crypto/ciphers.js";
import { decryptWithPassword, encryptWithPassword, passwordBytes } from "../crypto/passwords.js";
import { firstAnswer } from "../crypto/web-signatures.js";
import { guarded, PkixError, unsupported, weak } from "../errors.js";
import { decoding, hasMember, isEncoded } from "../sources.js";

/** A private key: PEM or DER in any form that OpenSSL writes, a decoded one, or WebCrypto's. */
export type PrivateKeySource =
  string | BytesLike | OneAsymmetricKey | EncryptedPrivateKeyInfo | CryptoKey | CryptoKeyPair;

export interface KeyOptions extends CryptoOptions {
  /** For a private key that is encrypted. */
  readonly password?: Password;
}

const Integer = integer();

/** The ciphers of a `DEK-Info` header. */
const PEM_CIPHERS: ReadonlyMap<string, string> = new Map([
  ["AES-128-CBC", idAes128CBC],
  ["AES-192-CBC", idAes192CBC],
  ["AES-256-CBC", idAes256CBC],
  ["DES-EDE3-CBC", desEDE3CBC],
  ["DES-CBC", desCBC],
]);

const invalidKey = (message: string) => new PkixError("invalid-key", message);

export function isCryptoKey(value: unknown): value is CryptoKey {
  return hasMember(value, "extractable") && hasMember(value, "usages");
}

export function isCryptoKeyPair(value: unknown): value is CryptoKeyPair {
  return hasMember(value, "privateKey") && isCryptoKey(value.privateKey);
}

export function privateCryptoKey(source: CryptoKey | CryptoKeyPair): CryptoKey {
  const key = isCryptoKey(source) ? source : source.privateKey;
  if (key.type !== "private") throw invalidKey(`A private key is needed, not a ${key.type} one`);
  return key;
}

/** What DER holds, told by the tags of its first members. */
export function keyForm(der: Bytes, options?: Options) {
  if (der[0] !== 0x30) return undefined;
  let tags = "";
  for (const child of readElement(der, { limits: options?.limits }).children()) {
    tags += toHex(child.bytes.subarray(0, 1));
    if (tags.length > 16) break;
  }
  if (tags.startsWith("023004")) return "pkcs8";
  if (tags.startsWith("0204")) return "sec1";
  const forms = {
    "3004": "encrypted",
    "3003": "spki",
    "303003": "signed",
    "0202": "rsa-public",
    ["02".repeat(6)]: "dsa",
    ["02".repeat(9)]: "pkcs1",
  } as const;
  return forms[tags as keyof typeof forms];
}

function pkcs8(algorithm: string, parameters: Bytes, privateKey: Bytes): OneAsymmetricKey {
  return { version: 0, privateKeyAlgorithm: { algorithm, parameters }, privateKey };
}

function fromPlainDer(der: Bytes, options?: Options, curve?: Bytes): OneAsymmetricKey {
  const read = decoding(options);
  switch (keyForm(der, options)) {
    case "pkcs8":
      return OneAsymmetricKey.decode(der, read);
    case "pkcs1":
      RSAPrivateKey.decode(der, read);
      return pkcs8(rsaEncryption, derNull(), der);
    case "sec1": {
      const { parameters } = ECPrivateKey.decode(der, read);
      if (parameters) curve = ECParameters.encode(parameters, read);
      if (!curve) throw invalidKey("The EC private key does not name its curve");
      return pkcs8(idEcPublicKey, curve, der);
    }
    case "dsa": {
      const { p, q, g, x } = DSAPrivateKey.decode(der, read);
      return pkcs8(idDsa, DssParms.encode({ p, q, g }), Integer.encode(x));
    }
    case "spki":
    case "rsa-public":
    case "signed":
      throw invalidKey("A private key is needed, not a public key or a certificate");
    default:
      throw invalidKey("This is no private key in PEM, or in the DER of PKCS #8, PKCS #1 or SEC 1");
  }
}

function passwordOf(options?: KeyOptions): Password {
  if (options?.password !== undefined) return options.password;
  throw new PkixError("password-required", "The private key is encrypted: a password is needed");
}

/** One wrong password in 256 gives valid padding, and then what is under it is no key. */
function fromDecrypted(der: Bytes, options?: Options, curve?: Bytes): OneAsymmetricKey {
  try {
    return fromPlainDer(der, options, curve);
  } catch (cause) {
    const message = "The password is wrong, or the key is damaged";
    throw new PkixError("decryption-failed", message, { cause });
  }
}

async function fromEncrypted(
  { encryptionAlgorithm, encryptedData }: EncryptedPrivateKeyInfo,
  options?: KeyOptions,
): Promise<OneAsymmetricKey> {
  const password = passwordOf(options);
  const der = await decryptWithPassword(encryptionAlgorithm, encryptedData, password, options);
  return fromDecrypted(der, options);
}

/** OpenSSL's `Proc-Type: 4,ENCRYPTED`, whose key is one round of MD5 over password and IV. */
async function decryptPem(info: string, data: Bytes, options?: KeyOptions): Promise<Bytes> {
  const [, name, iv] = /^\s*([\w-]{1,32})\s*,\s*((?:[\da-f]{2}){8,16})\s*$/i.exec(info) ?? [];
  if (!name) throw new PkixError("invalid-parameters", "DEK-Info must give a cipher and an IV");
  const password = passwordBytes(passwordOf(options));
  const md5 = findAlgorithm<DigestAlgorithm>("digest", idMd5, options);
  if (!md5) throw weak("The MD5-based encryption of a PEM key with Proc-Type");
  const cipher = cipherAlgorithm(PEM_CIPHERS.get(name.toUpperCase()) ?? name, options);
  const seed = concatBytes([password, fromHex(iv.slice(0, 16))]);
  const first = await md5.digest(seed);
  const key = concatBytes([first, await md5.digest(concatBytes([first, seed]))]);
  return runDecryption(cipher, key.subarray(0, cipher.keyLength), fromHex(iv), data);
}

/** The PEM blocks of a file, or else its DER, which is empty if it has neither. */
export function blocksOf(source: string | BytesLike): PemBlock[] | Bytes {
  const found = unwrap(source) ?? new Uint8Array();
  return Array.isArray(found) ? found : asBytes(found);
}

export const isPrivateBlock = ({ label }: PemBlock): boolean => label.endsWith("PRIVATE KEY");

async function fromDer(der: Bytes, options?: KeyOptions, curve?: Bytes) {
  if (keyForm(der, options) !== "encrypted") return fromPlainDer(der, options, curve);
  return fromEncrypted(EncryptedPrivateKeyInfo.decode(der, decoding(options)), options);
}

async function fromBlocks(blocks: PemBlock[], options?: KeyOptions): Promise<OneAsymmetricKey> {
  const keys = blocks.filter(isPrivateBlock);
  if (keys.length !== 1) {
    throw invalidKey(`One private key is needed, but the PEM text has ${keys.length || "none"}`);
  }
  const [{ label, headers, bytes }] = keys;
  if (label === "OPENSSH PRIVATE KEY") {
    throw invalidKey("This is an OpenSSH key; `ssh-keygen -p -m PKCS8` converts it");
  }
  const curve = blocks.find((block) => block.label.endsWith(" PARAMETERS"))?.bytes;
  const info = Object.entries(headers).find(([name]) => name.toLowerCase() === "dek-info")?.[1];
  if (info === undefined) return fromDer(bytes, options, curve);
  return fromDecrypted(await decryptPem(info, bytes, options), options, curve);
}

/**
 * Reads a private key into PKCS #8. It takes PEM or DER of PKCS #8, encrypted or not, of PKCS #1,
 * SEC 1 and OpenSSL's DSA form. PEM blocks that are not private keys are skipped.
 * @throws PkixError `password-required`, `decryption-failed` or `invalid-key`, among others
 */
export async function readPrivateKey(
  source: PrivateKeySource,
  options?: KeyOptions,
): Promise<OneAsymmetricKey> {
  if (isEncoded(source)) {
    const blocks = blocksOf(source);
    return Array.isArray(blocks) ? fromBlocks(blocks, options) : fromDer(blocks, options);
  }
  if (isCryptoKey(source) || isCryptoKeyPair(source)) {
    const key = privateCryptoKey(source);
    const der = await guarded("invalid-key", "The CryptoKey cannot be exported", () =>
      crypto.subtle.exportKey("pkcs8", key),
    );
    return OneAsymmetricKey.decode(der);
  }
  if (hasMember(source, "privateKeyAlgorithm")) return source;
  if (hasMember(source, "encryptedData")) return fromEncrypted(source, options);
  throw invalidKey("A private key is needed: PEM, DER, a decoded key or a CryptoKey");
}

/** Encrypts a private key: PBES2 with AES-256-CBC and, by default, 600,000 PBKDF2 iterations. */
export async function encryptPrivateKey(
  key: PrivateKeySource,
  password: Password,
  options?: CryptoOptions & { readonly iterations?: number },
): Promise<EncryptedPrivateKeyInfo> {
  const der = OneAsymmetricKey.encode(await readPrivateKey(key, options));
  const { algorithm, ciphertext } = await encryptWithPassword(der, password, options);
  return { encryptionAlgorithm: algorithm, encryptedData: ciphertext };
}

/** The keys that `generatePrivateKey` makes by itself; algorithms that are passed in add others. */
export type KeyType =
  | `P-${256 | 384 | 521}`
  | `RSA-${2048 | 3072 | 4096 | 8192}`
  | `${"Ed" | "X"}${25519 | 448}`
  | (string & {});

/** A new private key. Write it out with `toPem`. */
export async function generatePrivateKey(
  type: KeyType = "P-256",
  options?: CryptoOptions,
): Promise<OneAsymmetricKey> {
  const key = await firstAnswer(options, (each) => each.generate?.(type));
  if (!key) throw unsupported(`The key type ${type}`);
  return key;
}
