import {
  idData,
  idDsa,
  idEcPublicKey,
  idRSASSAPSS,
  idX25519,
  idX448,
  rsaEncryption,
  sm3,
} from "@rfcwire/oid-registry";
import {
  AlgorithmIdentifier,
  type Algorithms,
  type CryptoOptions,
  RsassaPssParams,
  SubjectPublicKeyInfo,
  verifySignature,
} from "@rfcwire/pkix";
import type { DigestAlgorithm } from "@rfcwire/pkix/crypto";
import { nodeAlgorithms } from "@rfcwire/pkix/node";
import {
  constants,
  createHash,
  createVerify,
  diffieHellman,
  generateKeyPairSync,
  getHashes,
} from "node:crypto";
import { digestOf } from "../operations/digests.js";
import type { KeyAgreement } from "../operations/enveloping/keys.js";
import { CmsError } from "../operations/errors.js";
import type { Streaming } from "../operations/streaming.js";
import { asBytes, EMPTY, parametersOf, withAlgorithms } from "../operations/values.js";
import { createDecrypting, createEncrypting, tripleDesWrap } from "./ciphers.js";
import { nodePrivateKey, nodePublicKey } from "./keys.js";
import { rsaOaep, rsaPkcs1 } from "./rsa.js";

/** ECDH on every curve that OpenSSL names, and with compressed points; X448 without a warning. */
function agreement(id: string): KeyAgreement {
  return {
    kind: "key-agreement",
    id,
    name: "ECDH",
    originate(recipient) {
      const publicKey = nodePublicKey(recipient);
      const ours = generateKeyPairSync(publicKey.asymmetricKeyType as "ec", {
        namedCurve: publicKey.asymmetricKeyDetails!.namedCurve!,
      });
      const { subjectPublicKey } = SubjectPublicKeyInfo.decode(
        ours.publicKey.export({ format: "der", type: "spki" }),
      );
      return {
        secret: asBytes(diffieHellman({ privateKey: ours.privateKey, publicKey })),
        publicKey: subjectPublicKey.bytes,
      };
    },
    agree(key, originator) {
      // The point at infinity is one zero byte, and Node aborts on some uses of it.
      if (originator.subjectPublicKey.bytes.length < 2)
        throw new CmsError("invalid-key", "The sender's key is no point");
      return asBytes(
        diffieHellman({ privateKey: nodePrivateKey(key), publicKey: nodePublicKey(originator) }),
      );
    },
  };
}

const hashName = ({ name }: DigestAlgorithm) => {
  const folded = name.toLowerCase().replace("sha-", "sha").replace("/", "-");
  return getHashes().includes(folded) ? folded : undefined;
};

const verifyChunked: Streaming["verify"] = async (signed, chunks, options) => {
  const { algorithm, digestAlgorithm, signature } = signed;
  const publicKey = signed.publicKey as SubjectPublicKeyInfo;
  const hashed: string[] = [rsaEncryption, idRSASSAPSS, idEcPublicKey, idDsa];
  if (!hashed.includes(publicKey.algorithm.algorithm) || digestAlgorithm!.algorithm === sm3)
    return undefined;
  // This throws for a weak or unknown algorithm or key, just as it would over the real content.
  await verifySignature({ ...signed, data: EMPTY }, options);
  const hash = hashName(digestOf(digestAlgorithm!, options));
  const pss =
    algorithm.algorithm === idRSASSAPSS
      ? parametersOf(algorithm, RsassaPssParams, options)
      : undefined;
  if (
    !hash ||
    (pss &&
      parametersOf(pss.maskGenAlgorithm, AlgorithmIdentifier, options).algorithm !==
        pss.hashAlgorithm.algorithm)
  )
    return undefined;
  const verifier = createVerify(hash);
  for await (const chunk of chunks) verifier.update(chunk);
  try {
    const padding = pss && { padding: constants.RSA_PKCS1_PSS_PADDING, saltLength: pss.saltLength };
    return verifier.verify({ key: nodePublicKey(publicKey), ...padding }, asBytes(signature));
  } catch {
    return false; // OpenSSL reports a malformed signature as an error.
  }
};

const streaming: Streaming = {
  kind: "streaming",
  id: idData,
  name: "node:crypto",
  hash(digest) {
    const name = hashName(digest);
    const hash = name && createHash(name, { outputLength: digest.length });
    return hash
      ? { update: (chunk) => void hash.update(chunk), digest: () => asBytes(hash.digest()) }
      : undefined;
  },
  encrypt: createEncrypting,
  decrypt: createDecrypting,
  verify: verifyChunked,
};

const ALL: Algorithms = [
  nodeAlgorithms,
  streaming,
  rsaPkcs1,
  rsaOaep,
  tripleDesWrap,
  [idEcPublicKey, idX25519, idX448].map(agreement),
];

/** The options, with all that Node has beyond WebCrypto. Weak algorithms stay the caller's choice. */
export const withNode = <T extends CryptoOptions>(options: T): T => withAlgorithms(options, ALL);
