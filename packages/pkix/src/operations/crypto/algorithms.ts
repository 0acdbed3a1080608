import type { Bytes, Options } from "@rfcwire/schema";
import type { AlgorithmIdentifier, SubjectPublicKeyInfo } from "../../types/algorithm.js";
import type { OneAsymmetricKey } from "../../types/private-key.js";

export type Awaitable<T> = T | Promise<T>;

/** An algorithm that the caller passes in. Packages built on this one add kinds of their own. */
export interface Algorithm {
  readonly kind: string;
  readonly name: string;
  /** The OID, where one names it. */
  readonly id?: string;
}

/** A list of algorithms, nested as it comes: `[nodeAlgorithms, mlDsa]`. */
export type Algorithms = readonly (Algorithm | Algorithms)[];

export interface CryptoOptions extends Options {
  /** Algorithms beyond the sound ones that WebCrypto has. A weak one is allowed by being here. */
  readonly algorithms?: Algorithms;
}

/** A hash function. */
export interface DigestAlgorithm extends Algorithm {
  readonly kind: "digest";
  readonly id: string;
  /** Of the output, in bytes. */
  readonly length: number;
  /** Of an input block, in bytes. */
  readonly blockLength: number;
  readonly weak?: boolean;
  digest(data: Uint8Array): Awaitable<Bytes>;
  /** Hashes piece by piece, which WebCrypto cannot. */
  create?(): { update(chunk: Uint8Array): void; digest(): Bytes };
  hmac?(key: Uint8Array, data: Uint8Array): Awaitable<Bytes>;
  pbkdf2?(password: Bytes, salt: Bytes, iterations: number, length: number): Awaitable<Bytes>;
}

/** A block cipher in CBC mode, with the padding of RFC 5652 §6.3. Lengths are checked for it. */
export interface CipherAlgorithm extends Algorithm {
  readonly kind: "cipher";
  readonly id: string;
  /** In bytes; left out where it varies. */
  readonly keyLength?: number;
  readonly blockLength: number;
  /** Left out by a cipher that is only for reading old data. */
  encrypt?(key: Bytes, iv: Bytes, data: Bytes): Awaitable<Bytes>;
  /** `effectiveBits` is RC2's. */
  decrypt(key: Bytes, iv: Bytes, data: Bytes, effectiveBits?: number): Awaitable<Bytes>;
}

/** A family of signature algorithms. Each method gives `undefined` for what is not its own. */
export interface SignatureAlgorithm extends Algorithm {
  readonly kind: "signature";
  verify(
    algorithm: AlgorithmIdentifier,
    publicKey: SubjectPublicKeyInfo,
    data: Bytes,
    signature: Bytes,
  ): Awaitable<boolean | undefined>;
  /** A function that signs a whole message, and gives the signature as it goes on the wire. */
  signer?(
    algorithm: AlgorithmIdentifier,
    key: OneAsymmetricKey,
  ): Awaitable<((data: Bytes) => Awaitable<Uint8Array>) | undefined>;
  publicKey?(key: OneAsymmetricKey): Awaitable<SubjectPublicKeyInfo | undefined>;
  generate?(type: string): Awaitable<OneAsymmetricKey | undefined>;
}

/** Allows keys of the algorithm `id` from `bits` up. */
export interface KeySize extends Algorithm {
  readonly kind: "key-size";
  readonly id: string;
  readonly bits: number;
}

/** A key derivation from a password, such as scrypt. */
export interface PasswordKdf extends Algorithm {
  readonly kind: "password-kdf";
  readonly id: string;
  derive(
    parameters: Bytes,
    password: Bytes,
    keyLength: number | undefined,
    options?: CryptoOptions,
  ): Awaitable<Bytes>;
}

/** A password-based encryption scheme other than PBES2. */
export interface PasswordScheme extends Algorithm {
  readonly kind: "password-scheme";
  readonly id: string;
  decrypt(
    parameters: Bytes,
    password: Password,
    data: Bytes,
    options?: CryptoOptions,
  ): Promise<Bytes>;
}

/** Text, or the exact bytes to derive a key from. */
export type Password = string | Uint8Array;

/** The caller's algorithms of one kind, in their order. */
export function algorithmsOf<A extends Algorithm>(kind: A["kind"], options?: CryptoOptions): A[] {
  const given = [options?.algorithms ?? []] as unknown[];
  return (given.flat(Infinity) as Algorithm[]).filter((each): each is A => each?.kind === kind);
}

/** The first of the caller's algorithms that has this kind and OID. */
export function findAlgorithm<A extends Algorithm>(
  kind: A["kind"],
  id: string,
  options?: CryptoOptions,
): A | undefined {
  return algorithmsOf<A>(kind, options).find((each) => each.id === id);
}
