// CBC with ciphertext stealing (RFC 3962 §5), made of WebCrypto's AES-CBC, which always pads.
import { type Bytes, concatBytes } from "@rfcwire/schema";

export const BLOCK = 16;

const cbc = (iv = new Uint8Array(BLOCK)) => ({ name: "AES-CBC", iv });
const importKey = (key: Bytes) =>
  crypto.subtle.importKey("raw", key, "AES-CBC", false, ["encrypt", "decrypt"]);

/** Unpadded CBC from a zero IV, over whole blocks. */
export async function encryptBlocks(key: Bytes, blocks: Bytes): Promise<Bytes> {
  return new Uint8Array(
    await crypto.subtle.encrypt(cbc(), await importKey(key), blocks),
    0,
    blocks.length,
  );
}

async function decryptBlocks(key: CryptoKey, blocks: Bytes): Promise<Bytes> {
  // The block that WebCrypto would have ended these with: its padding, chained from the last one.
  const padding = await crypto.subtle.encrypt(cbc(blocks.slice(-BLOCK)), key, new Uint8Array());
  return new Uint8Array(
    await crypto.subtle.decrypt(cbc(), key, concatBytes([blocks, new Uint8Array(padding)])),
  );
}

/** Where the last block, whole or not, starts. */
const lastBlockAt = ({ length }: Bytes) => Math.ceil(length / BLOCK - 1) * BLOCK;

/** `plaintext` is at least one block long. */
export async function encryptCts(key: Bytes, plaintext: Bytes): Promise<Bytes> {
  const last = lastBlockAt(plaintext);
  const padded = new Uint8Array(last + BLOCK);
  padded.set(plaintext);
  const blocks = await encryptBlocks(key, padded);
  if (last === 0) return blocks;
  return concatBytes([
    blocks.subarray(0, last - BLOCK),
    blocks.subarray(last),
    blocks.subarray(last - BLOCK, plaintext.length - BLOCK),
  ]);
}

/** `ciphertext` is at least one block long. */
export async function decryptCts(rawKey: Bytes, ciphertext: Bytes): Promise<Bytes> {
  const key = await importKey(rawKey);
  const last = lastBlockAt(ciphertext);
  if (last === 0) return decryptBlocks(key, ciphertext);
  // The last plaintext block was padded with zeros, so decrypting it alone bares the stolen bytes.
  const final = ciphertext.subarray(last - BLOCK, last);
  const stolen = (await decryptBlocks(key, final)).subarray(ciphertext.length - last);
  const blocks = concatBytes([
    ciphertext.subarray(0, last - BLOCK),
    ciphertext.subarray(last),
    stolen,
    final,
  ]);
  return (await decryptBlocks(key, blocks)).subarray(0, ciphertext.length);
}
