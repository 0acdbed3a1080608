// The rules that certificates, CRLs and attribute certificates share.
import { equalBytes, type Options, type Report, type Schema } from "@rfcwire/schema";
import { criticality, missingExtension } from "../deviations.js";
import { criticalityAdvice } from "../rules.js";
import type { AlgorithmIdentifier } from "../types/algorithm.js";
import { coreExtensions, type Extensions } from "../types/extension.js";
import { citing, entryFor } from "./helpers.js";

/** Whether two identifiers are the same, down to NULL against absent parameters. */
export function sameAlgorithm(a: AlgorithmIdentifier, b: AlgorithmIdentifier): boolean {
  const none = new Uint8Array();
  return a.algorithm === b.algorithm && equalBytes(a.parameters ?? none, b.parameters ?? none);
}

/** Reports the extensions, found at `path`, whose criticality is not that of their table entry. */
export function checkCriticality(
  list: Extensions | undefined,
  path: readonly (string | number)[],
  report: Report,
  options: Options,
): void {
  list?.forEach((extension, index) => {
    const { type, critical, advised } = entryFor<{ critical: boolean; advised: boolean }>(
      coreExtensions,
      extension.extnID,
      options,
    );
    if ((critical ?? advised) === !extension.critical) {
      const rule = critical === undefined ? criticalityAdvice : criticality;
      report(citing(rule, type?.definition.spec), [...path, index], type?.definition.name);
    }
  });
}

/** Reports that an extension of this type is missing. */
export function reportMissing(
  { definition }: Schema,
  report: Report,
  spec = definition.spec,
): void {
  report(citing(missingExtension, spec), [], definition.name);
}
