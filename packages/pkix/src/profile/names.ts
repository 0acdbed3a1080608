// The rules for alternative names and name constraints.
import type { Report } from "@rfcwire/schema";
import { altNameSyntax } from "../deviations.js";
import { ipAddressLength, subtreeDistance } from "../rules.js";
import type { GeneralName, GeneralNames } from "../types/general-name.js";
import type { GeneralSubtree } from "../types/key-extensions.js";
import { citing } from "./helpers.js";

const LABEL = /^(?!-)[a-z\d-]{1,63}(?<!-)$/i;

/** The preferred name syntax (RFC 1123 §2.1), with the wildcard that applications define. */
function isHostName(name: string): boolean {
  const labels = name.replace(/^\*\./, "").split(".");
  return name.length < 254 && labels.every((label) => LABEL.test(label));
}

function isWellFormed({ kind, value }: GeneralName): boolean {
  if (kind === "dNSName") return isHostName(value);
  if (kind === "rfc822Name")
    return value.lastIndexOf("@") > 0 && isHostName(value.split("@").pop()!);
  if (kind === "uniformResourceIdentifier") return /^[a-z][a-z\d+.-]*:[!-~]+$/i.test(value);
  return kind !== "directoryName" || value.value.length > 0;
}

/** `parts` is 2 where a mask follows the address. */
export function hasBadAddress({ kind, value }: GeneralName, parts: number): boolean {
  return kind === "iPAddress" && value.length !== 4 * parts && value.length !== 16 * parts;
}

export function checkAltNames(names: GeneralNames, report: Report): void {
  names.forEach((name, index) => {
    if (hasBadAddress(name, 1)) report(ipAddressLength, [index]);
    if (!isWellFormed(name)) report(altNameSyntax, [index]);
  });
}

export function checkSubtree({ base, minimum, maximum }: GeneralSubtree, report: Report): void {
  if (hasBadAddress(base, 2)) report(citing(ipAddressLength, subtreeDistance.spec), ["base"]);
  if (minimum || maximum !== undefined) report(subtreeDistance);
}
