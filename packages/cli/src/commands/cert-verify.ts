import { idDsa } from "@rfcwire/oid-registry";
import { type Purpose, subjectOf, validatePath } from "@rfcwire/pkix";
import { dsa } from "@rfcwire/pkix/node";
import type { Cli } from "../cli.js";
import { nameOf } from "../input/files.js";
import { safe } from "../terminal.js";
import {
  anchorsAt,
  certificatesAt,
  crlsAt,
  hintFor,
  loadAlgorithms,
  ocspResponsesAt,
  parseTime,
} from "./cert-inputs.js";

export interface VerifyOptions {
  readonly trust: readonly string[];
  readonly intermediate?: readonly string[];
  readonly crl?: readonly string[];
  readonly ocsp?: readonly string[];
  readonly at?: string;
  readonly host?: string;
  readonly purpose?: Purpose;
  readonly legacy?: boolean;
}

export async function verify(cli: Cli, leaf: string, options: VerifyOptions): Promise<void> {
  const at = options.at === undefined ? undefined : parseTime("--at", options.at);
  const result = await validatePath(await certificatesAt(cli, [leaf]), {
    trustAnchors: await anchorsAt(cli, options.trust),
    intermediates: await certificatesAt(cli, options.intermediate ?? []),
    crls: options.crl && (await crlsAt(cli, options.crl)),
    ocspResponses: options.ocsp && (await ocspResponsesAt(cli, options.ocsp)),
    at,
    host: options.host,
    purpose: options.purpose,
    // DSA only counts under a CA that a trusted one has certified with such a key.
    algorithms: [loadAlgorithms(options.legacy), dsa],
  });
  if (!result.valid) {
    const { code, message, spec, depth } = result.failure;
    await cli.print(`${safe(nameOf(leaf))}: invalid (${code})\n`);
    cli.note(`depth ${depth}: ${message}${hintFor(code, message)} (${spec})`);
    return cli.fail();
  }
  const { path, revocation } = result;
  const lines = path.map((certificate, depth) => {
    const status =
      depth === path.length - 1
        ? " (anchor)"
        : revocation[depth] === "good"
          ? " (not revoked)"
          : "";
    return `  ${depth} ${subjectOf(certificate)}${status}`;
  });
  await cli.print([`${nameOf(leaf)}: valid`, ...lines].map((line) => `${safe(line)}\n`).join(""));
  const keys = path.map(({ tbsCertificate }) => tbsCertificate.subjectPublicKeyInfo.algorithm);
  if (!options.legacy && keys.slice(1).some(({ algorithm }) => algorithm === idDsa)) {
    cli.note("warning: the path relies on DSA, which is obsolete");
  }
}
