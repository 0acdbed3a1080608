import { dhpublicnumber, idAlgMlKem1024, idAlgMlKem512, idAlgMlKem768, idDsa, idEcDH, idEcMQV, idEcPublicKey, idEd25519, idEd448, idHashSlhDsaSha2_128fWithSha256, idHashSlhDsaSha2_128sWithSha256, idHashSlhDsaSha2_192fWithSha512, idHashSlhDsaSha2_192sWithSha512, idHashSlhDsaSha2_256fWithSha512, idHashSlhDsaSha2_256sWithSha512, idHashSlhDsaShake128fWithShake128, idHashSlhDsaShake128sWithShake128, idHashSlhDsaShake192fWithShake256, idHashSlhDsaShake192sWithShake256, idHashSlhDsaShake256fWithShake256, idHashSlhDsaShake256sWithShake256, idMlDsa44, idMlDsa65, idMlDsa87, idRSAESOAEP, idRSASSAPSS, idSlhDsaSha2_128f, idSlhDsaSha2_128s, idSlhDsaSha2_192f, idSlhDsaSha2_192s, idSlhDsaSha2_256f, idSlhDsaSha2_256s, idSlhDsaShake128f, idSlhDsaShake128s, idSlhDsaShake192f, idSlhDsaShake192s, idSlhDsaShake256f, idSlhDsaShake256s, idX25519, idX448, rsaEncryption } from "@rfcwire/oid-registry";
import { constrain, integer, openTypes, secret, size } from "@rfcwire/schema";
import { corePublicKeys } from "../types/algorithm.js";
import { DHPublicKey, DSAPublicKey } from "../types/dsa.js";
import { CurvePrivateKey, ECPrivateKey } from "../types/ec.js";
import { MlDsa44PrivateKey, MlDsa65PrivateKey, MlDsa87PrivateKey, MlKem1024PrivateKey, MlKem512PrivateKey, MlKem768PrivateKey } from "../types/post-quantum.js";
import { RSAPrivateKey, RSAPublicKey } from "../types/rsa.js";

/** The bits of a `SubjectPublicKeyInfo`. A key that is not ASN.1 stays bytes, of the entry's `length`. */
export const publicKeys = corePublicKeys.extend({
  rsaesOaep: { id: idRSAESOAEP, type: RSAPublicKey },
  dsa: { id: idDsa, type: DSAPublicKey },
  dhPublicNumber: { id: dhpublicnumber, type: DHPublicKey },
  ecPublicKey: { id: idEcPublicKey },
  mlDsa44: { id: idMlDsa44, length: 1312 },
  mlDsa65: { id: idMlDsa65, length: 1952 },
  mlDsa87: { id: idMlDsa87, length: 2592 },
  mlKem512: { id: idAlgMlKem512, length: 800 },
  mlKem768: { id: idAlgMlKem768, length: 1184 },
  mlKem1024: { id: idAlgMlKem1024, length: 1568 },
  slhDsaSha2_128s: { id: idSlhDsaSha2_128s, length: 32 },
  slhDsaSha2_128f: { id: idSlhDsaSha2_128f, length: 32 },
  slhDsaSha2_192s: { id: idSlhDsaSha2_192s, length: 48 },
  slhDsaSha2_192f: { id: idSlhDsaSha2_192f, length: 48 },
  slhDsaSha2_256s: { id: idSlhDsaSha2_256s, length: 64 },
  slhDsaSha2_256f: { id: idSlhDsaSha2_256f, length: 64 },
  slhDsaShake128s: { id: idSlhDsaShake128s, length: 32 },
  slhDsaShake128f: { id: idSlhDsaShake128f, length: 32 },
  slhDsaShake192s: { id: idSlhDsaShake192s, length: 48 },
  slhDsaShake192f: { id: idSlhDsaShake192f, length: 48 },
  slhDsaShake256s: { id: idSlhDsaShake256s, length: 64 },
  slhDsaShake256f: { id: idSlhDsaShake256f, length: 64 },
  hashSlhDsaSha2_128sWithSha256: { id: idHashSlhDsaSha2_128sWithSha256, length: 32 },
  hashSlhDsaSha2_128fWithSha256: { id: idHashSlhDsaSha2_128fWithSha256, length: 32 },
  hashSlhDsaSha2_192sWithSha512: { id: idHashSlhDsaSha2_192sWithSha512, length: 48 },
  hashSlhDsaSha2_192fWithSha512: { id: idHashSlhDsaSha2_192fWithSha512, length: 48 },
  hashSlhDsaSha2_256sWithSha512: { id: idHashSlhDsaSha2_256sWithSha512, length: 64 },
  hashSlhDsaSha2_256fWithSha512: { id: idHashSlhDsaSha2_256fWithSha512, length: 64 },
  hashSlhDsaShake128sWithShake128: { id: idHashSlhDsaShake128sWithShake128, length: 32 },
  hashSlhDsaShake128fWithShake128: { id: idHashSlhDsaShake128fWithShake128, length: 32 },
  hashSlhDsaShake192sWithShake256: { id: idHashSlhDsaShake192sWithShake256, length: 48 },
  hashSlhDsaShake192fWithShake256: { id: idHashSlhDsaShake192fWithShake256, length: 48 },
  hashSlhDsaShake256sWithShake256: { id: idHashSlhDsaShake256sWithShake256, length: 64 },
  hashSlhDsaShake256fWithShake256: { id: idHashSlhDsaShake256fWithShake256, length: 64 },
});

/** The `privateKey` of a PKCS #8 key. */
export const privateKeys = openTypes("privateKeys", {
  rsaEncryption: { id: rsaEncryption, type: RSAPrivateKey },
  rsassaPss: { id: idRSASSAPSS, type: RSAPrivateKey },
  rsaesOaep: { id: idRSAESOAEP, type: RSAPrivateKey },
  dsa: { id: idDsa, type: secret(integer()) },
  dhPublicNumber: { id: dhpublicnumber, type: secret(integer()) },
  ecPublicKey: { id: idEcPublicKey, type: ECPrivateKey },
  ecDH: { id: idEcDH, type: ECPrivateKey },
  ecMQV: { id: idEcMQV, type: ECPrivateKey },
  x25519: { id: idX25519, type: constrain(CurvePrivateKey, size(32)) },
  x448: { id: idX448, type: constrain(CurvePrivateKey, size(56)) },
  ed25519: { id: idEd25519, type: constrain(CurvePrivateKey, size(32)) },
  ed448: { id: idEd448, type: constrain(CurvePrivateKey, size(57)) },
  mlDsa44: { id: idMlDsa44, type: MlDsa44PrivateKey },
  mlDsa65: { id: idMlDsa65, type: MlDsa65PrivateKey },
  mlDsa87: { id: idMlDsa87, type: MlDsa87PrivateKey },
  mlKem512: { id: idAlgMlKem512, type: MlKem512PrivateKey },
  mlKem768: { id: idAlgMlKem768, type: MlKem768PrivateKey },
  mlKem1024: { id: idAlgMlKem1024, type: MlKem1024PrivateKey },
});
