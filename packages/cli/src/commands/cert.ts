import type { Command } from "commander";
import { repeated, wholeNumber } from "../arguments.js";
import type { Cli } from "../cli.js";
import type { CreateOptions } from "./cert-create.js";
import type { VerifyOptions } from "./cert-verify.js";

export function define(command: Command, cli: Cli): void {
  command
    .command("create")
    .description("build a certificate, self-signed or signed by an issuer, and write it as PEM")
    .requiredOption(
      "--subject <dn>",
      'the subject, as in "CN=example.com,O=Example" or "/O=Example/CN=example.com"',
    )
    .requiredOption("--key <file>", "the subject's key; with --issuer, its public key will do")
    .option("--issuer <file>", "the certificate of the CA that signs")
    .option("--issuer-key <file>", "the private key of that CA")
    .option("--ca", "make a CA certificate")
    .option("--san <name>", "an alternative name: DNS:, IP:, email: or URI: (repeatable)", repeated)
    .option(
      "--days <n>",
      "days of validity (default: 365, or 3650 with --ca)",
      wholeNumber("--days", 1, 2_900_000),
    )
    .option("--password <text>", "for encrypted keys (default: $RFCWIRE_PASSWORD)")
    .option("--legacy", "allow DSA and short keys")
    .requiredOption("--out <file>", "where to write, or - for stdout")
    .action(async (options: CreateOptions) => {
      await (await import("./cert-create.js")).create(cli, options);
    });

  command
    .command("verify")
    .description("build and validate a certificate's path to a trust anchor (RFC 5280 §6)")
    .argument("<leaf>", "the certificate; any after it in the file are intermediates")
    .requiredOption("--trust <certs>", "trust anchors: a file or folder (repeatable)", repeated)
    .option("--intermediate <certs>", "untrusted certificates that may help (repeatable)", repeated)
    .option(
      "--crl <file>",
      "CRLs; every certificate below the anchor then needs a current status (repeatable)",
      repeated,
    )
    .option("--ocsp <file>", "OCSP responses, which count as --crl does (repeatable)", repeated)
    .option("--at <time>", "the time, as in 2030-01-31T12:00:00Z; UTC by default (default: now)")
    .option("--host <name>", "a DNS name or IP address that the leaf must be for")
    .option("--purpose <name>", "an extended key usage that it must allow, such as serverAuth")
    .option("--legacy", "allow SHA-1, MD5 and short keys")
    .action(async (leaf: string, options: VerifyOptions) => {
      await (await import("./cert-verify.js")).verify(cli, leaf, options);
    });
}
