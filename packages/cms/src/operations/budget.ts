import { idPBES2, idPBKDF2, idScrypt } from "@rfcwire/oid-registry";
import {
  AlgorithmIdentifier,
  PBEParameter,
  Pbes2Params,
  Pbkdf2Params,
  ScryptParams,
} from "@rfcwire/pkix";
import { type Options, resolveLimits } from "@rfcwire/schema";
import { CmsError } from "./errors.js";
import { parametersOf } from "./values.js";

/** Counts the work of one key derivation, and throws once a message has asked for too much in all. */
export type Budget = (derivation: AlgorithmIdentifier) => void;

function costOf(derivation: AlgorithmIdentifier, options: Options): number {
  switch (derivation.algorithm) {
    case idPBES2:
      return costOf(parametersOf(derivation, Pbes2Params, options).keyDerivationFunc, options);
    case idPBKDF2:
      return parametersOf(derivation, Pbkdf2Params, options).iterationCount;
    case idScrypt: {
      const { costParameter, blockSize, parallelizationParameter } = parametersOf(
        derivation,
        ScryptParams,
        options,
      );
      return Number(costParameter) * Number(blockSize) * Number(parallelizationParameter);
    }
    default:
      // PBES1 and the schemes of PKCS #12 share their shape. Others are refused when they are used.
      return (
        (derivation.parameters &&
          PBEParameter.validate(derivation.parameters, { rules: "ber", mode: "lenient" }).value
            ?.iterationCount) ??
        0
      );
  }
}

/** `limits.iterations` bounds one derivation; without this, many of them would get round it. */
export function createBudget(derivations: number, options: Options): Budget {
  const limit = derivations * resolveLimits(options.limits).iterations;
  let spent = 0;
  return (derivation) => {
    spent += Math.max(0, costOf(derivation, options));
    if (spent > limit)
      throw new CmsError(
        "limit-exceeded",
        `The key derivations ask for over ${limit} iterations in all (limits.iterations)`,
      );
  };
}
