import { createCertificate, isPkixError, toPem } from "@rfcwire/pkix";
import { type Cli, CliError } from "../cli.js";
import { writeOutput } from "../output.js";
import { certificatesAt, hintFor, keyAt, loadAlgorithms, publicKeyAt } from "./cert-inputs.js";

export interface CreateOptions {
  readonly subject: string;
  readonly key: string;
  readonly issuer?: string;
  readonly issuerKey?: string;
  readonly ca?: boolean;
  readonly san?: readonly string[];
  readonly days?: number;
  readonly password?: string;
  readonly legacy?: boolean;
  readonly out: string;
}

async function issuerOf(cli: Cli, { issuer, issuerKey, password }: CreateOptions) {
  if (issuer === undefined && issuerKey === undefined) return undefined;
  if (issuer === undefined || issuerKey === undefined) {
    throw new CliError("--issuer and --issuer-key go together");
  }
  const [certificate] = await certificatesAt(cli, [issuer]);
  return { certificate, key: await keyAt(cli, issuerKey, password) };
}

/** OpenSSL's `-subj` form, `/O=b/CN=a`, as RFC 4514 text. In it, only `/` and `+` are special. */
function fromSlashForm(subject: string): string {
  const escaped = (character: string) => `\\${character.charCodeAt(0).toString(16)}`;
  const rdns = subject.match(/(?:\\.|[^/])+/gsu) ?? [];
  const requote = (rdn: string) =>
    rdn.replace(/\\(.)|[ "#,;<>]/gsu, (match, quoted: string = match) =>
      /[ -/:-@\\]/.test(quoted) ? escaped(quoted) : quoted,
    );
  return rdns.map(requote).reverse().join(",");
}

export async function create(cli: Cli, options: CreateOptions): Promise<void> {
  const { subject, ca, days, san = [] } = options;
  const issuer = await issuerOf(cli, options);
  const certificate = await createCertificate({
    subject: subject.startsWith("/") ? fromSlashForm(subject) : subject,
    key: await (issuer ? publicKeyAt : keyAt)(cli, options.key, options.password),
    issuer,
    ca,
    days,
    // OpenSSL's habit: DNS:a,DNS:b in one argument.
    subjectAltNames: san.flatMap((list) => list.split(/, ?(?=(?:DNS|IP|email|URI):)/i)),
    algorithms: loadAlgorithms(options.legacy),
  }).catch((error: unknown) => {
    throw isPkixError(error)
      ? new CliError(error.message + hintFor(error.code, error.message))
      : error;
  });
  await writeOutput(cli, options.out, toPem(certificate));
}
