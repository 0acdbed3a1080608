// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- node-forge has no types
/// <reference path="./libraries/forge.d.ts" />
import forgeRc2 from "node-forge/lib/rc2.js";
import forgeUtil from "node-forge/lib/util.js";
import {
  pbeWithSHA1AndRC2CBC,
  pbeWithSHAAnd128BitRC2CBC,
  pbewithSHAAnd40BitRC2CBC,
  rc2CBC,
} from "@rfcwire/oid-registry";
import type { Algorithms, CipherAlgorithm } from "./operations/crypto/algorithms.js";
import { sha1 } from "./operations/crypto/digests.js";
import { pbes1Scheme, pkcs12Scheme } from "./operations/crypto/old-passwords.js";

const binary = (bytes: Uint8Array) => Array.from(bytes, (b) => String.fromCharCode(b)).join("");

const cipher: CipherAlgorithm = {
  kind: "cipher",
  id: rc2CBC,
  name: "RC2-CBC",
  blockLength: 8,
  decrypt(key, iv, data, effectiveBits = key.length * 8) {
    const decryption = forgeRc2.createDecryptionCipher(binary(key), effectiveBits);
    decryption.start(binary(iv));
    decryption.update(forgeUtil.createBuffer(binary(data)));
    // Not every release of the library checks the padding, so that is done here.
    decryption.finish(() => true);
    const padded = Uint8Array.from(decryption.output.getBytes(), (c) => c.charCodeAt(0));
    const count = padded[padded.length - 1];
    if (!(count >= 1 && count <= 8) || padded.subarray(-count).some((byte) => byte !== count)) {
      throw new Error("Bad padding");
    }
    return padded.subarray(0, -count);
  },
};

/**
 * RC2 in CBC mode and its password schemes with SHA-1, for reading old data, such as the
 * certificates in PKCS #12 files from before OpenSSL 3. Needs the package `node-forge`.
 */
export const rc2: Algorithms = [
  cipher,
  pbes1Scheme(pbeWithSHA1AndRC2CBC, sha1, cipher),
  pkcs12Scheme(pbeWithSHAAnd128BitRC2CBC, sha1, cipher, 16),
  pkcs12Scheme(pbewithSHAAnd40BitRC2CBC, sha1, cipher, 5),
];
