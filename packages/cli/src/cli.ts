import { safe } from "./terminal.js";

/** The part of a writable stream that we use. */
export interface Sink {
  write(data: string | Uint8Array, done?: () => void): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** What a run reads and writes. `process` is one. */
export interface Io {
  readonly stdin: AsyncIterable<Uint8Array>;
  readonly stdout: Sink;
  readonly stderr: Sink;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Whether the run has the process to itself, and so may tune V8's garbage collector. */
  readonly ownsProcess?: boolean;
}

export const Exit = {
  ok: 0,
  /** Something is invalid or not verified. */
  invalid: 1,
  /** The command line is wrong, or an input cannot be read. */
  unusable: 2,
} as const;
export type Exit = (typeof Exit)[keyof typeof Exit];

/** Ends the run with `rfcwire: message` on stderr. */
export class CliError extends Error {
  override readonly name = "CliError";

  constructor(
    message: string,
    readonly exit: Exit = Exit.unusable,
  ) {
    super(message);
  }
}

/** Whether an error is one that we or our libraries throw on purpose, rather than a bug. */
export function isExpected(error: unknown): error is Error {
  if (error instanceof CliError) return true;
  // By the class's name: the runtime is not loaded for every command.
  for (let at = error; at instanceof Error; at = Object.getPrototypeOf(at)) {
    if (at.constructor.name.endsWith("RfcwireError")) return true;
  }
  return false;
}

/** One run of the program. */
export class Cli {
  exit: Exit = Exit.ok;
  /** Whether a progress line stands on stderr. */
  #transient = false;

  constructor(readonly io: Io) {}

  /** Raises the exit code, and goes on. */
  fail(exit: Exit = Exit.invalid): void {
    if (exit > this.exit) this.exit = exit;
  }

  /** Writes data to stdout as it is, and waits until it has been taken. */
  print(data: string | Uint8Array): Promise<void> {
    if (this.#transient && this.io.stdout.isTTY) this.status("");
    return new Promise((resolve) => this.io.stdout.write(data, () => resolve()));
  }

  /** Writes lines for a person to stderr, with control characters escaped. */
  note(...lines: readonly string[]): void {
    this.status("");
    this.io.stderr.write(lines.map((line) => `${safe(line)}\n`).join(""));
  }

  /** Shows a line that the next output replaces. For terminals only. */
  status(line: string): void {
    if (!line && !this.#transient) return;
    const { stderr } = this.io;
    stderr.write(`\r\x1b[K${safe(line).slice(0, (stderr.columns || 80) - 1)}`);
    this.#transient = line !== "";
  }
}
