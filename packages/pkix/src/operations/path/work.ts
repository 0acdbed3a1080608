import { isAsn1Error, toHex } from "@rfcwire/schema";
import type { SubjectPublicKeyInfo } from "../../types/algorithm.js";
import type { CryptoOptions } from "../crypto/algorithms.js";
import { isSignedBy, type Signed } from "../crypto/verify.js";
import { isPkixError } from "../errors.js";
import { type Fault, fault } from "./entry.js";

const SIGNATURE_COST = 4000;

/** Ends the whole validation. It is no `PkixError`, so nothing that judges one input catches it. */
export class OutOfWork extends Error {}

/** The budget of one validation, and the signatures that it has checked. */
export class Work {
  readonly options: CryptoOptions;
  #left: number;
  readonly #signatures = new Map<Signed, Map<string, Fault | undefined>>();

  constructor(options: CryptoOptions & { readonly maxWork?: number }) {
    this.options = options;
    this.#left = options.maxWork ?? 1_000_000;
  }

  spend(amount: number): void {
    if (!((this.#left -= amount) >= 0)) throw new OutOfWork();
  }

  /** Why a signature cannot be accepted; `undefined` if it is right. */
  async signatureFault(signed: Signed, key: SubjectPublicKeyInfo): Promise<Fault | undefined> {
    const { algorithm, parameters = new Uint8Array() } = key.algorithm;
    this.spend(1 + ((parameters.length + key.subjectPublicKey.bytes.length) >> 6));
    const { bytes, bitLength } = key.subjectPublicKey;
    const id = `${algorithm} ${toHex(parameters)} ${bitLength} ${toHex(bytes)}`;
    const known = this.#signatures.get(signed) ?? new Map<string, Fault | undefined>();
    this.#signatures.set(signed, known);
    if (!known.has(id)) {
      this.spend(SIGNATURE_COST);
      known.set(id, await this.#check(signed, key));
    }
    return known.get(id);
  }

  async #check(signed: Signed, key: SubjectPublicKeyInfo): Promise<Fault | undefined> {
    try {
      if (await isSignedBy(signed, key, this.options)) return undefined;
      return fault("bad-signature", "is not signed by its issuer's key", "6.1.3");
    } catch (error) {
      if (!isPkixError(error) && !isAsn1Error(error)) throw error;
      const { code, message } = error;
      const isAlgorithm = code === "weak-algorithm" || code === "unsupported-algorithm";
      const reason = `has a signature that cannot be checked: ${message}`;
      return fault(isAlgorithm ? code : "bad-signature", reason, "6.1.3");
    }
  }
}
