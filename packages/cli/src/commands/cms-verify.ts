import type { Verification, VerifiedSigner } from "@rfcwire/cms";
import { verifyStream } from "@rfcwire/cms/node";
import { type Purpose, subjectOf } from "@rfcwire/pkix";
import { type Cli, CliError, Exit } from "../cli.js";
import { nameOf } from "../input/files.js";
import { safe } from "../terminal.js";
import { anchorsAt, certificatesAt, crlsAt, loadAlgorithms, parseTime } from "./cert-inputs.js";
import { codeOf, explained } from "./cms-errors.js";
import { type OpenedMessage, withMessage } from "./cms-message.js";
import { openInput, stageTo } from "./cms-streams.js";

export interface VerifyOptions {
  readonly trust: readonly string[];
  readonly content?: string;
  readonly intermediate?: readonly string[];
  readonly crl?: readonly string[];
  readonly at?: string;
  readonly purpose?: Purpose;
  readonly legacy?: boolean;
  readonly out?: string;
}

function describe(signer: VerifiedSigner, role: string, indent: string): string[] {
  const { certificate, path, signingTime, countersigners, rejectedCountersigners } = signer;
  const time = signingTime ? `, claimed time ${signingTime.toISOString()}` : "";
  return [
    `${indent}${role} ${subjectOf(certificate)} (anchor ${subjectOf(path[path.length - 1])}${time})`,
    ...countersigners.flatMap((each) => describe(each, "countersigner", `${indent}  `)),
    ...rejectedCountersigners.map(({ error }) => `${indent}  not verified: ${error.message}`),
  ];
}

async function run(
  cli: Cli,
  { message, contents }: OpenedMessage,
  options: VerifyOptions,
): Promise<Verification> {
  const settings = {
    at: options.at === undefined ? undefined : parseTime("--at", options.at),
    trustAnchors: await anchorsAt(cli, options.trust),
    intermediates: await certificatesAt(cli, options.intermediate ?? []),
    crls: options.crl && (await crlsAt(cli, options.crl)),
    purpose: options.purpose,
    algorithms: loadAlgorithms(options.legacy),
  };
  const stage = options.out === undefined ? undefined : stageTo(cli, options.out);
  if (!contents) {
    const content =
      options.content === undefined
        ? undefined
        : (await openInput(cli, options.content, !stage)).data;
    return verifyStream(message, { ...settings, content }, stage);
  }
  if (options.content !== undefined)
    throw new CliError("the mail has its own content, so --content has no place");
  return verifyStream(message, { ...settings, content: contents[0] }, stage).catch(
    (error: unknown) => {
      if (codeOf(error) !== "digest-mismatch" && codeOf(error) !== "signature-mismatch")
        throw error;
      return verifyStream(message, { ...settings, content: contents[1] }, stage);
    },
  );
}

export async function verify(cli: Cli, file: string, options: VerifyOptions): Promise<void> {
  // Where the content takes stdout, the verdict stays out of it.
  const report = async (lines: string[]) =>
    options.out === "-"
      ? cli.note(...lines)
      : cli.print(lines.map((line) => `${safe(line)}\n`).join(""));
  const { signers } = await withMessage(cli, file, (opened) =>
    run(cli, opened, options).catch(async (thrown: unknown) => {
      const error = explained(thrown, Exit.invalid);
      if (error instanceof CliError && error.exit === Exit.invalid)
        await report([`${nameOf(file)}: invalid (${codeOf(thrown)})`]);
      throw error;
    }),
  );
  await report([
    `${nameOf(file)}: verified`,
    ...signers.flatMap((signer) => describe(signer, "signer", "  ")),
  ]);
}
