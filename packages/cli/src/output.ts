import { rmSync } from "node:fs";
import { type FileHandle, open, realpath, rename, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { type Cli, CliError } from "./cli.js";
import { fileError } from "./input/files.js";

type Data = string | Uint8Array | AsyncIterable<Uint8Array>;

interface OutputOptions {
  /** Only the owner may read the file. */
  readonly secret?: boolean;
}

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const partsOf = (data: Data) =>
  typeof data === "string" || data instanceof Uint8Array ? [data] : data;

/** Removes a file if the process ends before the returned function is called. */
function removeOnExit(path: string): () => void {
  const remove = () => rmSync(path, { force: true });
  const onSignal = (signal: NodeJS.Signals) => {
    remove();
    release();
    process.kill(process.pid, signal);
  };
  const release = () => {
    process.off("exit", remove);
    for (const signal of SIGNALS) process.off(signal, onSignal);
  };
  process.on("exit", remove);
  for (const signal of SIGNALS) process.on(signal, onSignal);
  return release;
}

async function writeFile(path: string, data: Data, { secret }: OutputOptions): Promise<void> {
  const failed = (error: unknown): never => {
    throw fileError("write", path, error);
  };
  const fill = async (file: FileHandle) => {
    try {
      for await (const part of partsOf(data)) await file.writeFile(part).catch(failed);
    } finally {
      await file.close().catch(failed);
    }
  };
  const existing = await stat(path).catch(() => undefined);
  // A device or a pipe cannot be replaced.
  if (existing && !existing.isFile()) return fill(await open(path, "w").catch(failed));

  const target = existing ? await realpath(path).catch(failed) : path;
  const unique = Math.random().toString(36).slice(2);
  const draft = join(dirname(target), `.${basename(target).slice(0, 50)}.${unique}.tmp`);
  const mode = secret ? 0o600 : (existing?.mode ?? 0o666) & 0o777;
  const release = removeOnExit(draft);
  try {
    const file = await open(draft, "wx", mode).catch(failed);
    try {
      await fill(file);
      await rename(draft, target).catch(failed);
    } finally {
      rmSync(draft, { force: true });
    }
  } finally {
    release();
  }
}

/**
 * Writes to `path`, or to stdout for `-` or no path. A file appears whole or not at all: if `data`
 * throws, even after its last chunk, what stood at `path` stays.
 */
export async function writeOutput(
  cli: Cli,
  path: string | undefined,
  data: Data,
  options: OutputOptions = {},
): Promise<void> {
  if (path !== undefined && path !== "-") return writeFile(path, data, options);
  if (typeof data !== "string" && cli.io.stdout.isTTY) {
    throw new CliError("the output is binary: name a file with --out, or redirect stdout");
  }
  for await (const part of partsOf(data)) await cli.print(part);
}
