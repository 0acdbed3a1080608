import { mlKem } from "@rfcwire/cms/ml-kem";
import { decryptStream } from "@rfcwire/cms/node";
import { rc2 } from "@rfcwire/pkix/rc2";
import { type Cli, Exit } from "../cli.js";
import { nameOf } from "../input/files.js";
import { certificatesAt, keyAt, loadAlgorithms } from "./cert-inputs.js";
import { codeOf, explained } from "./cms-errors.js";
import { type OpenedMessage, withMessage } from "./cms-message.js";
import { stageTo } from "./cms-streams.js";

export interface DecryptOptions {
  readonly cert: string;
  readonly key: string;
  readonly password?: string;
  readonly requireAuthenticated?: boolean;
  readonly out: string;
}

export async function decrypt(cli: Cli, file: string, options: DecryptOptions): Promise<void> {
  const settings = {
    certificate: await certificatesAt(cli, [options.cert]),
    key: await keyAt(cli, options.key, options.password),
    requireAuthenticated: options.requireAuthenticated,
    // The sender chose the cipher, and OpenSSL 3.0 still chooses Triple DES.
    algorithms: [loadAlgorithms(true), rc2, mlKem],
  };
  const stage = stageTo(cli, options.out, { secret: true });
  const open = ({ message }: OpenedMessage) =>
    decryptStream(message, settings, stage).catch((error: unknown) => {
      throw explained(
        error,
        Exit.invalid,
        codeOf(error) === "key-mismatch" ? "" : `${nameOf(file)}: `,
      );
    });
  const { authenticated, cipher } = await withMessage(cli, file, open, true);
  if (!authenticated)
    cli.note(`warning: ${cipher} is not authenticated, so a change to the message would not show`);
}
