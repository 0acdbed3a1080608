import {
  desCBC,
  desEDE3CBC,
  idEcPublicKey,
  idMd5,
  idSha1,
  idSha224,
  idSha256,
  idSha384,
  idSha3_224,
  idSha3_256,
  idSha3_384,
  idSha3_512,
  idSha512,
  idSha512_224,
  idSha512_256,
  idShake128,
  idShake256,
  sm3 as idSm3,
  pbeWithMD5AndDESCBC,
  pbeWithSHA1AndDESCBC,
  pbeWithSHAAnd2KeyTripleDESCBC,
  pbeWithSHAAnd3KeyTripleDESCBC,
} from "@rfcwire/oid-registry";
import type { Algorithms, KeySize } from "../operations/crypto/algorithms.js";
import { pbes1Scheme, pkcs12Scheme } from "../operations/crypto/old-passwords.js";
import { rsa1024 } from "../operations/crypto/verify.js";
import { desCipher, nodeDigest, scrypt } from "./primitives.js";
import { dsa, nodeSignatures } from "./signatures.js";

export { dsa } from "./signatures.js";

/**
 * The sound algorithms that Node has beyond WebCrypto: SHA-224, SHA-512/t, SHA-3, SHAKE and SM3,
 * hashing piece by piece, ECDSA on any curve, PSS with two hash functions, and scrypt.
 */
export const nodeAlgorithms: Algorithms = [
  nodeSignatures,
  nodeDigest(idSha224, "SHA-224", 28, 64),
  nodeDigest(idSha256, "SHA-256", 32, 64),
  nodeDigest(idSha384, "SHA-384", 48, 128),
  nodeDigest(idSha512, "SHA-512", 64, 128),
  nodeDigest(idSha512_224, "SHA-512/224", 28, 128),
  nodeDigest(idSha512_256, "SHA-512/256", 32, 128),
  nodeDigest(idSha3_224, "SHA3-224", 28, 144),
  nodeDigest(idSha3_256, "SHA3-256", 32, 136),
  nodeDigest(idSha3_384, "SHA3-384", 48, 104),
  nodeDigest(idSha3_512, "SHA3-512", 64, 72),
  nodeDigest(idShake128, "SHAKE128", 32, 168),
  nodeDigest(idShake256, "SHAKE256", 64, 136),
  nodeDigest(idSm3, "SM3", 32, 64),
  scrypt,
];

const md5 = nodeDigest(idMd5, "MD5", 16, 64);
const nodeSha1 = nodeDigest(idSha1, "SHA-1", 20, 64);
const des = desCipher(desCBC, "DES-CBC", 8);
const tripleDes = desCipher(desEDE3CBC, "DES-EDE3-CBC", 24);
const shortCurves: KeySize = { kind: "key-size", id: idEcPublicKey, name: "EC-160", bits: 160 };

/**
 * Weak algorithms, for reading old data: SHA-1, MD5, DSA, short RSA and EC keys, DES and Triple
 * DES, their PBES1 and PKCS #12 schemes, and PEM keys encrypted under a `Proc-Type` header.
 */
export const legacyAlgorithms: Algorithms = [
  nodeSignatures,
  nodeSha1,
  md5,
  dsa,
  rsa1024,
  shortCurves,
  des,
  tripleDes,
  pbes1Scheme(pbeWithMD5AndDESCBC, md5, des),
  pbes1Scheme(pbeWithSHA1AndDESCBC, nodeSha1, des),
  pkcs12Scheme(pbeWithSHAAnd3KeyTripleDESCBC, nodeSha1, tripleDes, 24),
  pkcs12Scheme(
    pbeWithSHAAnd2KeyTripleDESCBC,
    nodeSha1,
    desCipher(desEDE3CBC, "DES-EDE-CBC", 16),
    16,
  ),
];
