import { aes128CBCPAD, aes192CBCPAD, aes256CBCPAD, characteristicTwoField, desCBC, desEDE3CBC, dhpublicnumber, ecdsaWithSHA1, ecdsaWithSHA224, idAlgMlKem1024, idAlgMlKem512, idAlgMlKem768, idAlgUnsigned, idDsa, idDsaWithSha1, idDsaWithSha224, idDsaWithSha256, idEcDH, idEcMQV, idHashSlhDsaSha2_128fWithSha256, idHashSlhDsaSha2_128sWithSha256, idHashSlhDsaSha2_192fWithSha512, idHashSlhDsaSha2_192sWithSha512, idHashSlhDsaSha2_256fWithSha512, idHashSlhDsaSha2_256sWithSha512, idHashSlhDsaShake128fWithShake128, idHashSlhDsaShake128sWithShake128, idHashSlhDsaShake192fWithShake256, idHashSlhDsaShake192sWithShake256, idHashSlhDsaShake256fWithShake256, idHashSlhDsaShake256sWithShake256, idHmacWithSHA1, idHmacWithSHA224, idHmacWithSHA256, idHmacWithSHA384, idHmacWithSHA512, idHmacWithSHA512_224, idHmacWithSHA512_256, idKeyExchangeAlgorithm, idMd2, idMd5, idPBES2, idPBKDF2, idPBMAC1, idPSpecified, idRSAESOAEP, idScrypt, idSha224, idSha512_224, idSha512_256, idSlhDsaSha2_128f, idSlhDsaSha2_128s, idSlhDsaSha2_192f, idSlhDsaSha2_192s, idSlhDsaSha2_256f, idSlhDsaSha2_256s, idSlhDsaShake128f, idSlhDsaShake128s, idSlhDsaShake192f, idSlhDsaShake192s, idSlhDsaShake256f, idSlhDsaShake256s, md2WithRSAEncryption, md5WithRSAEncryption, pbeWithMD2AndDESCBC, pbeWithMD2AndRC2CBC, pbeWithMD5AndDESCBC, pbeWithMD5AndRC2CBC, pbeWithSHA1AndDESCBC, pbeWithSHA1AndRC2CBC, primeField, rc2CBC, rc5CBCPAD, sha224WithRSAEncryption, sha512_224WithRSAEncryption, sha512_256WithRSAEncryption, sm2WithSM3, sm3 } from "@rfcwire/oid-registry";
import { octetString, size } from "@rfcwire/schema";
import { absent, coreAlgorithms, nullOrAbsent, RsaesOaepParams } from "../types/algorithm.js";
import { DomainParameters, DssParms, KeaParmsId } from "../types/dsa.js";
import { CharacteristicTwo, coreFieldTypes, ECParameters, PrimeP } from "../types/ec.js";
import { PBEParameter, Pbes2Params, Pbkdf2Params, Pbmac1Params, Rc2CbcParameter, Rc5CbcParameters, ScryptParams } from "../types/password.js";
import { EncodingParameters } from "../types/rsa.js";

const iv = (length: number) => octetString(size(length));

/** The parameters of an `AlgorithmIdentifier`. */
export const algorithms = coreAlgorithms.extend({
  md2: nullOrAbsent(idMd2),
  md5: nullOrAbsent(idMd5),
  sha224: nullOrAbsent(idSha224),
  sha512_224: nullOrAbsent(idSha512_224),
  sha512_256: nullOrAbsent(idSha512_256),
  sm3: nullOrAbsent(sm3),

  md2WithRSAEncryption: nullOrAbsent(md2WithRSAEncryption),
  md5WithRSAEncryption: nullOrAbsent(md5WithRSAEncryption),
  sha224WithRSAEncryption: nullOrAbsent(sha224WithRSAEncryption),
  sha512_224WithRSAEncryption: nullOrAbsent(sha512_224WithRSAEncryption),
  sha512_256WithRSAEncryption: nullOrAbsent(sha512_256WithRSAEncryption),
  rsaesOaep: { id: idRSAESOAEP, type: RsaesOaepParams, presence: "optional" },
  pSpecified: { id: idPSpecified, type: EncodingParameters },

  dsa: { id: idDsa, type: DssParms, presence: "optional" },
  dsaWithSHA1: absent(idDsaWithSha1),
  dsaWithSHA224: absent(idDsaWithSha224),
  dsaWithSHA256: absent(idDsaWithSha256),
  dhPublicNumber: { id: dhpublicnumber, type: DomainParameters },
  kea: { id: idKeyExchangeAlgorithm, type: KeaParmsId },

  ecDH: { id: idEcDH, type: ECParameters },
  ecMQV: { id: idEcMQV, type: ECParameters },
  ecdsaWithSHA1: nullOrAbsent(ecdsaWithSHA1),
  ecdsaWithSHA224: nullOrAbsent(ecdsaWithSHA224),
  sm2WithSM3: nullOrAbsent(sm2WithSM3),
  unsigned: absent(idAlgUnsigned),

  mlKem512: absent(idAlgMlKem512),
  mlKem768: absent(idAlgMlKem768),
  mlKem1024: absent(idAlgMlKem1024),
  slhDsaSha2_128s: absent(idSlhDsaSha2_128s),
  slhDsaSha2_128f: absent(idSlhDsaSha2_128f),
  slhDsaSha2_192s: absent(idSlhDsaSha2_192s),
  slhDsaSha2_192f: absent(idSlhDsaSha2_192f),
  slhDsaSha2_256s: absent(idSlhDsaSha2_256s),
  slhDsaSha2_256f: absent(idSlhDsaSha2_256f),
  slhDsaShake128s: absent(idSlhDsaShake128s),
  slhDsaShake128f: absent(idSlhDsaShake128f),
  slhDsaShake192s: absent(idSlhDsaShake192s),
  slhDsaShake192f: absent(idSlhDsaShake192f),
  slhDsaShake256s: absent(idSlhDsaShake256s),
  slhDsaShake256f: absent(idSlhDsaShake256f),
  hashSlhDsaSha2_128sWithSha256: absent(idHashSlhDsaSha2_128sWithSha256),
  hashSlhDsaSha2_128fWithSha256: absent(idHashSlhDsaSha2_128fWithSha256),
  hashSlhDsaSha2_192sWithSha512: absent(idHashSlhDsaSha2_192sWithSha512),
  hashSlhDsaSha2_192fWithSha512: absent(idHashSlhDsaSha2_192fWithSha512),
  hashSlhDsaSha2_256sWithSha512: absent(idHashSlhDsaSha2_256sWithSha512),
  hashSlhDsaSha2_256fWithSha512: absent(idHashSlhDsaSha2_256fWithSha512),
  hashSlhDsaShake128sWithShake128: absent(idHashSlhDsaShake128sWithShake128),
  hashSlhDsaShake128fWithShake128: absent(idHashSlhDsaShake128fWithShake128),
  hashSlhDsaShake192sWithShake256: absent(idHashSlhDsaShake192sWithShake256),
  hashSlhDsaShake192fWithShake256: absent(idHashSlhDsaShake192fWithShake256),
  hashSlhDsaShake256sWithShake256: absent(idHashSlhDsaShake256sWithShake256),
  hashSlhDsaShake256fWithShake256: absent(idHashSlhDsaShake256fWithShake256),

  pbkdf2: { id: idPBKDF2, type: Pbkdf2Params },
  scrypt: { id: idScrypt, type: ScryptParams },
  pbes2: { id: idPBES2, type: Pbes2Params },
  pbmac1: { id: idPBMAC1, type: Pbmac1Params },
  pbeWithMD2AndDesCbc: { id: pbeWithMD2AndDESCBC, type: PBEParameter },
  pbeWithMD2AndRc2Cbc: { id: pbeWithMD2AndRC2CBC, type: PBEParameter },
  pbeWithMD5AndDesCbc: { id: pbeWithMD5AndDESCBC, type: PBEParameter },
  pbeWithMD5AndRc2Cbc: { id: pbeWithMD5AndRC2CBC, type: PBEParameter },
  pbeWithSHA1AndDesCbc: { id: pbeWithSHA1AndDESCBC, type: PBEParameter },
  pbeWithSHA1AndRc2Cbc: { id: pbeWithSHA1AndRC2CBC, type: PBEParameter },
  hmacWithSHA1: nullOrAbsent(idHmacWithSHA1),
  hmacWithSHA224: nullOrAbsent(idHmacWithSHA224),
  hmacWithSHA256: nullOrAbsent(idHmacWithSHA256),
  hmacWithSHA384: nullOrAbsent(idHmacWithSHA384),
  hmacWithSHA512: nullOrAbsent(idHmacWithSHA512),
  hmacWithSHA512_224: nullOrAbsent(idHmacWithSHA512_224),
  hmacWithSHA512_256: nullOrAbsent(idHmacWithSHA512_256),
  desCbc: { id: desCBC, type: iv(8) },
  desEde3Cbc: { id: desEDE3CBC, type: iv(8) },
  rc2Cbc: { id: rc2CBC, type: Rc2CbcParameter },
  rc5CbcPad: { id: rc5CBCPAD, type: Rc5CbcParameters },
  aes128Cbc: { id: aes128CBCPAD, type: iv(16) },
  aes192Cbc: { id: aes192CBCPAD, type: iv(16) },
  aes256Cbc: { id: aes256CBCPAD, type: iv(16) },
});

/** The parameters of a curve's field. RFC 3279 §2.3.5 */
export const fieldTypes = coreFieldTypes.extend({
  primeField: { id: primeField, type: PrimeP },
  characteristicTwoField: { id: characteristicTwoField, type: CharacteristicTwo },
});
