import {
  certBag,
  crlBag,
  idData,
  idEncryptedData,
  idSha1,
  pkcs8ShroudedKeyBag,
  x509Certificate,
  x509CRL,
} from "@rfcwire/oid-registry";
import {
  Certificate,
  CertificateList,
  type CertificateSource,
  type Many,
  OneAsymmetricKey,
  type PrivateKeySource,
  readPrivateKey,
} from "@rfcwire/pkix";
import { encryptWithPassword } from "@rfcwire/pkix/crypto";
import { type Bytes, receivedBytes } from "@rfcwire/schema";
import { certificatesOf } from "../operations/enveloping/content-key.js";
import { invalidArgument, operation } from "../operations/errors.js";
import { certificatesFrom, crlsFrom, distinct } from "../operations/identifiers.js";
import type { BundleOptions } from "../operations/signing/sign.js";
import { anyDigest, checkOptions, reading, STRICT_DER, writing } from "../operations/values.js";
import { ContentInfo } from "../types/content-info.js";
import { EncryptedData } from "../types/enveloped-data.js";
import { createMac } from "./mac.js";
import { Octets } from "./read.js";
import {
  AuthenticatedSafe,
  bagAttributes,
  CertBag,
  CRLBag,
  PFX,
  PKCS12Attribute,
  PKCS8ShroudedKeyBag,
  SafeBag,
  SafeContents,
} from "./types.js";

export interface CreatePkcs12Options extends BundleOptions {
  readonly password: string;
  /** An encrypted key goes through `readPrivateKey` first. Left out, the file holds certificates only. */
  readonly key?: PrivateKeySource;
  /** The key's certificate. If it is a bundle, the others in it go into the file too. */
  readonly certificate?: Many<CertificateSource>;
  /** The name that key stores show. */
  readonly friendlyName?: string;
  /** Of PBKDF2. Default 600,000. */
  readonly iterations?: number;
  /** Default `"hmac"`, which all software reads. `"pbmac1"` is RFC 9879. */
  readonly mac?: "hmac" | "pbmac1";
}

const ITERATIONS = 600_000;

const dataInfo = (bytes: Bytes): ContentInfo => ({
  contentType: idData,
  content: Octets.encode(bytes),
});

function certificateBag(certificate: Certificate): SafeBag {
  const value = {
    certId: x509Certificate,
    certValue: Octets.encode(receivedBytes(Certificate, certificate)),
  };
  return { bagId: certBag, bagValue: CertBag.encode(value, STRICT_DER) };
}

function revocationBag(crl: CertificateList): SafeBag {
  const value = { crlId: x509CRL, crltValue: Octets.encode(receivedBytes(CertificateList, crl)) };
  return { bagId: crlBag, bagValue: CRLBag.encode(value, STRICT_DER) };
}

/** What ties a key to its certificate. Key stores expect the certificate's SHA-1 hash. */
async function labels(
  certificate: Certificate | undefined,
  options: CreatePkcs12Options,
): Promise<PKCS12Attribute[] | undefined> {
  const values = [];
  if (certificate)
    values.push(
      bagAttributes.encode(
        "localKeyId",
        await anyDigest(idSha1, options).digest(receivedBytes(Certificate, certificate)),
      ),
    );
  if (options.friendlyName) values.push(bagAttributes.encode("friendlyName", options.friendlyName));
  return values.length > 0
    ? values.map(({ id, bytes }) => ({ attrId: id, attrValues: [bytes] }))
    : undefined;
}

/**
 * A PKCS #12 file in DER, under PBES2 with AES-256 and a MAC with SHA-256.
 * @throws CmsError
 */
export function createPkcs12(options: CreatePkcs12Options): Promise<Bytes> {
  return operation(async () => {
    checkOptions(options, "password key certificate certificates crls friendlyName iterations mac");
    const { password, iterations = ITERATIONS, mac = "hmac" } = options;
    if (mac !== "hmac" && mac !== "pbmac1") throw invalidArgument(`There is no mac named ${mac}`);
    if (typeof password !== "string") throw invalidArgument("A password is needed");
    const own = certificatesFrom(options.certificate, options);
    const certificates = distinct(Certificate, [
      ...own,
      ...certificatesFrom(options.certificates, options),
    ]);
    const key =
      options.key &&
      (await readPrivateKey(options.key, { ...reading(options), algorithms: options.algorithms }));
    if (key && own[0]) await certificatesOf(key, [own[0]], options);
    const attributes = await labels(key ? own[0] : undefined, options);
    const bags = [
      ...certificates.map(certificateBag),
      ...crlsFrom(options.crls, options).map(revocationBag),
    ];
    if (own[0]) bags[0] = { ...bags[0], bagAttributes: attributes };
    if (!key && bags.length === 0) throw invalidArgument("A key, a certificate or a CRL is needed");

    const seal = (data: Bytes) => encryptWithPassword(data, password, { ...options, iterations });
    const safes: ContentInfo[] = [];
    if (bags.length > 0) {
      const { algorithm, ciphertext } = await seal(SafeContents.encode(bags, STRICT_DER));
      const encryptedContentInfo = {
        contentType: idData,
        contentEncryptionAlgorithm: algorithm,
        encryptedContent: ciphertext,
      };
      safes.push({
        contentType: idEncryptedData,
        content: EncryptedData.encode({ version: 0, encryptedContentInfo }, STRICT_DER),
      });
    }
    if (key) {
      // Version 1 of PKCS #8, without the public key, is the one that every reader takes.
      const { algorithm, ciphertext } = await seal(
        OneAsymmetricKey.encode({ ...key, version: 0, publicKey: undefined }, writing(options)),
      );
      const bagValue = PKCS8ShroudedKeyBag.encode(
        { encryptionAlgorithm: algorithm, encryptedData: ciphertext },
        STRICT_DER,
      );
      safes.push(
        dataInfo(
          SafeContents.encode(
            [{ bagId: pkcs8ShroudedKeyBag, bagValue, bagAttributes: attributes }],
            STRICT_DER,
          ),
        ),
      );
    }
    const data = AuthenticatedSafe.encode(safes, STRICT_DER);
    return PFX.encode(
      {
        version: 3,
        authSafe: dataInfo(data),
        macData: await createMac(data, password, mac, iterations, options),
      },
      STRICT_DER,
    );
  });
}
