import {
  idData,
  idEncryptedData,
  pkcs9AtFriendlyName,
  pkcs9AtLocalKeyId,
  x509Certificate,
  x509CRL,
} from "@rfcwire/oid-registry";
import {
  AlgorithmIdentifier,
  Certificate,
  CertificateList,
  type CryptoOptions,
  OneAsymmetricKey,
  publicKeyOf,
  SubjectPublicKeyInfo,
} from "@rfcwire/pkix";
import { decryptWithPassword } from "@rfcwire/pkix/crypto";
import { type Bytes, type BytesLike, type Options, resolveLimits, toHex } from "@rfcwire/schema";
import { createBudget } from "../operations/budget.js";
import { CmsError, operation, unsupported } from "../operations/errors.js";
import { asBytes, checkOptions, EMPTY, equalSecrets, reading } from "../operations/values.js";
import { ContentInfo, contentTypes } from "../types/content-info.js";
import { EncryptedData } from "../types/enveloped-data.js";
import { computeMac } from "./mac.js";
import {
  AuthenticatedSafe,
  bagAttributes,
  bagTypes,
  MacData,
  PFX,
  SafeBag,
  SafeContents,
} from "./types.js";

export interface ReadPkcs12Options extends CryptoOptions {
  /** Default: the empty password. */
  readonly password?: string;
  /** Open a file that has no MAC, and that anyone may therefore have changed. */
  readonly allowMissingMac?: boolean;
}

/** A private key, with its certificate if the file has it. */
export interface Pkcs12Identity {
  readonly key: OneAsymmetricKey;
  readonly certificate?: Certificate;
  readonly friendlyName?: string;
}

/** What a PKCS #12 file holds. `key`, `certificate` and `friendlyName` are the first identity's. */
export interface Pkcs12 extends Partial<Pkcs12Identity> {
  readonly identities: readonly Pkcs12Identity[];
  /** All of them, those of the identities too. */
  readonly certificates: readonly Certificate[];
  readonly crls: readonly CertificateList[];
  /** Secrets, and bags of unknown kinds. */
  readonly otherBags: readonly SafeBag[];
}

/** A file may derive keys for this many times `limits.iterations`, beside its MAC. */
const DERIVATIONS = 4;

export const Octets = contentTypes.entries.data.type;

/** Checks the MAC, and gives the password in the form that the file was made with. */
async function checkMac(
  data: Bytes,
  macData: MacData | undefined,
  options: ReadPkcs12Options,
): Promise<string | Bytes> {
  const { password = "" } = options;
  if (!macData) {
    if (options.allowMissingMac) return password;
    throw new CmsError(
      "mac-missing",
      "The file has no MAC, so anyone may have changed it; allowMissingMac opens it",
    );
  }
  // The empty password is two zero bytes to some makers, and no bytes to others.
  for (const form of password === "" ? [password, EMPTY] : [password]) {
    if (equalSecrets(await computeMac(data, macData, form, options), macData.mac.digest))
      return form;
  }
  if (options.password === undefined)
    throw new CmsError("password-required", "The file needs a password");
  throw new CmsError("mac-mismatch", "The password is wrong, or the file was changed");
}

function labelsOf({ bagAttributes: attributes = [] }: SafeBag, options: Options) {
  const first = (id: string) => attributes.find(({ attrId }) => attrId === id)?.attrValues[0];
  const [name, id] = [first(pkcs9AtFriendlyName), first(pkcs9AtLocalKeyId)];
  const ber = { ...reading(options), rules: "ber" } as const;
  return {
    friendlyName: name && bagAttributes.entries.friendlyName.type.decode(name, ber),
    localKeyId: id && toHex(Octets.decode(id, ber)),
  };
}

type Labelled<T> = { readonly value: T } & ReturnType<typeof labelsOf>;

/** Pairs by localKeyId, or else by the public key. */
async function pair(
  keys: readonly Labelled<OneAsymmetricKey>[],
  certificates: readonly Labelled<Certificate>[],
  options: CryptoOptions,
): Promise<Pkcs12Identity[]> {
  const keyText = ({ subjectPublicKey }: SubjectPublicKeyInfo) => toHex(subjectPublicKey.bytes);
  const firstWins = [...certificates].reverse();
  const byId = new Map(firstWins.map((each) => [each.localKeyId, each]));
  const byKey = new Map(
    firstWins.map((each) => [keyText(each.value.tbsCertificate.subjectPublicKeyInfo), each]),
  );
  const identities = [];
  for (const { value: key, localKeyId, friendlyName: keyName } of keys) {
    const found =
      (localKeyId && byId.get(localKeyId)) ||
      byKey.get(await publicKeyOf(key, options).then(keyText, () => "unknown"));
    const friendlyName = keyName ?? found?.friendlyName;
    identities.push({
      key,
      ...(found && { certificate: found.value }),
      ...(friendlyName !== undefined && { friendlyName }),
    });
  }
  return identities;
}

function dataOf({ contentType, content }: ContentInfo, options: Options): Bytes {
  if (contentType === idData) return Octets.decode(content, reading(options));
  throw unsupported(
    `PKCS #12 under ${contentTypes.kindOf(contentType) ?? contentType} rather than a password`,
  );
}

/**
 * Opens a PKCS #12 file, after checking its MAC. Files under Triple DES or RC2 need
 * `legacyAlgorithms` and `rc2` in `algorithms`.
 * @throws CmsError
 */
export function readPkcs12(file: BytesLike, options: ReadPkcs12Options = {}): Promise<Pkcs12> {
  return operation(async () => {
    checkOptions(options, "password allowMissingMac");
    const decoding = reading(options);
    const { authSafe, macData } = PFX.decode(asBytes(file), decoding);
    const data = dataOf(authSafe, options);
    const password = await checkMac(data, macData, options);
    const spend = createBudget(DERIVATIONS, options);
    const open = (algorithm: AlgorithmIdentifier, ciphertext: Bytes) => {
      spend(algorithm);
      return decryptWithPassword(algorithm, ciphertext, password, options);
    };

    const keys: Labelled<OneAsymmetricKey>[] = [];
    const certificates: Labelled<Certificate>[] = [];
    const crls: CertificateList[] = [];
    const otherBags: SafeBag[] = [];
    const ber = { ...decoding, rules: "ber" } as const;
    const { depth: maxDepth } = resolveLimits(options.limits);
    const take = async (bags: SafeContents, depth: number): Promise<void> => {
      if (depth > maxDepth)
        throw new CmsError(
          "limit-exceeded",
          `Bags are nested deeper than ${maxDepth} levels (limits.depth)`,
        );
      for (const bag of bags) {
        const { kind, value } = bagTypes.decode(bag.bagId, bag.bagValue, ber);
        if (kind === "safeContentsBag") {
          await take(value, depth + 1);
        } else if (kind === "keyBag" || kind === "pkcs8ShroudedKeyBag") {
          const key =
            kind === "keyBag"
              ? value
              : OneAsymmetricKey.decode(
                  await open(value.encryptionAlgorithm, value.encryptedData),
                  ber,
                );
          keys.push({ value: key, ...labelsOf(bag, options) });
        } else if (kind === "certBag" && value.certId === x509Certificate) {
          certificates.push({
            value: Certificate.decode(Octets.decode(value.certValue, ber), decoding),
            ...labelsOf(bag, options),
          });
        } else if (kind === "crlBag" && value.crlId === x509CRL) {
          crls.push(CertificateList.decode(Octets.decode(value.crltValue, ber), decoding));
        } else {
          otherBags.push(bag);
        }
      }
    };

    for (const safe of AuthenticatedSafe.decode(data, decoding)) {
      const encrypted =
        safe.contentType === idEncryptedData &&
        EncryptedData.decode(safe.content, decoding).encryptedContentInfo;
      const plain = encrypted
        ? await open(encrypted.contentEncryptionAlgorithm, encrypted.encryptedContent ?? EMPTY)
        : dataOf(safe, options);
      await take(SafeContents.decode(plain, decoding), 1);
    }
    const identities = await pair(keys, certificates, options);
    return {
      ...identities[0],
      identities,
      certificates: certificates.map(({ value }) => value),
      crls,
      otherBags,
    };
  });
}
