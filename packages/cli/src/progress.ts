import type { Cli } from "./cli.js";

const INTERVAL_MS = 250;
const megabytes = (bytes: number) => `${(bytes / 1e6).toFixed(1)} MB`;

/** Hands the chunks on. If that takes a while and stderr is a terminal, it shows how far it is. */
export async function* withProgress<Chunk extends Uint8Array>(
  cli: Cli,
  label: string,
  chunks: AsyncIterable<Chunk>,
  total?: number,
): AsyncGenerator<Chunk> {
  if (!cli.io.stderr.isTTY || cli.io.env.TERM === "dumb") return yield* chunks;
  let done = 0;
  let shown = Date.now();
  try {
    for await (const chunk of chunks) {
      done += chunk.length;
      if (Date.now() - shown >= INTERVAL_MS) {
        shown = Date.now();
        const share = total ? ` of ${megabytes(total)} (${Math.floor((100 * done) / total)}%)` : "";
        cli.status(`${megabytes(done)}${share} ${label}`);
      }
      yield chunk;
    }
  } finally {
    cli.status("");
  }
}
