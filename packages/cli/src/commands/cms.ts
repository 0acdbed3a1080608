import type { Command } from "commander";
import { repeated } from "../arguments.js";
import type { Cli } from "../cli.js";
import type { EncryptOptions, SignOptions } from "./cms-create.js";
import type { DecryptOptions } from "./cms-decrypt.js";
import type { VerifyOptions } from "./cms-verify.js";

const PASSWORD = "for an encrypted key (default: $RFCWIRE_PASSWORD)";
const OUT = "where to write, or - for stdout";
const MESSAGE = "the message: DER, BER, PEM, base64 or an S/MIME mail";

export function define(command: Command, cli: Cli): void {
  command
    .command("sign")
    .description("sign a file of any size, and write a SignedData")
    .argument("<file>", "the content")
    .requiredOption("--cert <file>", "the signer's certificate; others in the file are sent along")
    .requiredOption("--key <file>", "the signer's private key")
    .option("--detached", "leave the content out of the message")
    .option("--hash <name>", "such as SHA-384 (default: the one that goes with the key)")
    .option("--pss", "sign with RSASSA-PSS")
    .option("--password <text>", PASSWORD)
    .option("--legacy", "allow SHA-1, DSA and short keys")
    .requiredOption("--out <file>", OUT)
    .action(async (file: string, options: SignOptions) => {
      await (await import("./cms-create.js")).sign(cli, file, options);
    });

  command
    .command("verify")
    .description("verify every signature of a message, and each signer's path to a trust anchor")
    .argument("<file>", MESSAGE)
    .requiredOption("--trust <certs>", "trust anchors: a file or folder (repeatable)", repeated)
    .option("--content <file>", "the content of a detached signature")
    .option(
      "--intermediate <certs>",
      "untrusted certificates that the message lacks (repeatable)",
      repeated,
    )
    .option(
      "--crl <file>",
      "CRLs; every certificate below the anchor then needs a current status (repeatable)",
      repeated,
    )
    .option("--at <time>", "the time, as in 2030-01-31T12:00:00Z; UTC by default (default: now)")
    .option(
      "--purpose <name>",
      "an extended key usage that signers must allow, such as codeSigning",
    )
    .option("--legacy", "allow SHA-1, MD5, DSA and short keys")
    .option("--out <file>", "where to write the content once it is verified, or - for stdout")
    .action(async (file: string, options: VerifyOptions) => {
      await (await import("./cms-verify.js")).verify(cli, file, options);
    });

  command
    .command("encrypt")
    .description("encrypt a file of any size for the holders of RSA, EC or ML-KEM certificates")
    .argument("<file>", "the content")
    .requiredOption(
      "--recipient <certs...>",
      "their certificates; CAs in a bundle are passed over (repeatable)",
    )
    .option(
      "--cipher <name>",
      "AES-256-GCM (default), or for old software AES-256-CBC; 128 and 192 too",
    )
    .option("--rsa-padding <name>", "oaep (default), or for old software pkcs1")
    .option("--legacy", "allow short keys")
    .requiredOption("--out <file>", OUT)
    .action(async (file: string, options: EncryptOptions) => {
      await (await import("./cms-create.js")).encrypt(cli, file, options);
    });

  command
    .command("decrypt")
    .description("decrypt a message; nothing is written unless all of it decrypts")
    .argument("<file>", MESSAGE)
    .requiredOption("--cert <file>", "the recipient's certificate, or a bundle that has it")
    .requiredOption("--key <file>", "the recipient's private key")
    .option("--password <text>", PASSWORD)
    .option("--require-authenticated", "refuse a message without a tag, such as one under AES-CBC")
    .requiredOption("--out <file>", OUT)
    .action(async (file: string, options: DecryptOptions) => {
      await (await import("./cms-decrypt.js")).decrypt(cli, file, options);
    });
}
