import { RfcwireError } from "@rfcwire/schema";
import { type Allowance, ALLOWANCES } from "./allowances.js";

/** An error or warning about a place in a source. */
export interface Diagnostic {
  readonly severity: "error" | "warning";
  /** Stable, in kebab case. */
  readonly code: string;
  readonly message: string;
  readonly file: string;
  /** Counted from 1, as is `column`. */
  readonly line: number;
  readonly column: number;
  /** The line's text. Of a very long line, the stretch of 240 columns that holds `column`. */
  readonly sourceLine: string;
  /** The ASN.1 module that the place is in. */
  readonly module?: string;
}

export type ErrorCode =
  | "no-module"
  | "syntax"
  | "unsupported"
  | "unknown-module"
  | "undefined-name"
  | "duplicate-name"
  | "wrong-kind"
  | "circular-definition"
  | "invalid-type"
  | "invalid-value"
  | "invalid-constraint"
  | "invalid-object"
  | "broken-dependency"
  | "ambiguous-tags"
  | "limit"
  /** Never reported: it leaves a definition out after a warning. */
  | "placeholder";

export type WarningCode =
  "unenforced-constraint" | "name-collision" | "guessed-encoding" | "skipped-module";

export interface SourceFile {
  readonly name: string;
  /** Decoded, with `\n` for every line end and page furniture blanked. */
  readonly text: string;
  readonly lineStarts: readonly number[];
  /** Whether the bytes were not Unicode and were read as Windows-1252. */
  readonly guessed: boolean;
}

export interface Place {
  readonly file: SourceFile;
  readonly start: number;
  readonly module?: string;
}

const EXCERPT = 240;

export function lineOf({ file: { lineStarts }, start }: Place): number {
  let low = 0;
  for (let high = lineStarts.length; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (lineStarts[middle] <= start) low = middle;
    else high = middle;
  }
  return low + 1;
}

/** Abandons one assignment. It never leaves the compiler, and so does without a stack trace. */
export class Fault {
  constructor(
    readonly code: ErrorCode,
    readonly at: Place,
    readonly message: string,
    /** Set where the cause has its own diagnostic. */
    readonly reported = false,
  ) {}
}

export function fail(code: ErrorCode, at: Place, message: string): never {
  throw new Fault(code, at, message);
}

/** Collects diagnostics, each once. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  readonly errorPlaces = new Set<Place>();
  readonly #seen = new Map<SourceFile, Set<string>>();

  error({ code, at, message, reported }: Fault): void {
    if (reported) return;
    this.errorPlaces.add(at);
    this.#add("error", code, at, message);
  }

  warn(code: WarningCode, at: Place, message: string): void {
    this.#add("warning", code, at, message);
  }

  /** Notes a fault of a kind that published modules have, and what is made of it. */
  allow(code: Allowance, at: Place, detail: string): void {
    this.#add("warning", code, at, `${detail}; ${ALLOWANCES[code].reading}`);
  }

  #add(severity: Diagnostic["severity"], code: string, at: Place, message: string): void {
    const { file, start, module } = at;
    const seen = this.#seen.get(file) ?? new Set();
    const key = `${start} ${code}`;
    if (seen.has(key)) return;
    this.#seen.set(file, seen.add(key));
    const line = lineOf(at);
    const offset = start - file.lineStarts[line - 1];
    const from = start - (offset % EXCERPT);
    this.diagnostics.push({
      severity,
      code,
      message,
      file: file.name,
      line,
      column: offset + 1,
      sourceLine: file.text.slice(from, from + EXCERPT).split("\n", 1)[0],
      ...(module !== undefined && { module }),
    });
  }
}

/** Text with each control or invisible character replaced by one visible one. */
export function printable(text: string): string {
  return text.replace(/\t/g, " ").replace(/[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/gu, "\ufffd");
}

/** A diagnostic as three lines that are safe for a terminal: place and cause, source, caret. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, severity, message, code, sourceLine } = diagnostic;
  return [
    printable(`${file}:${line}:${column}: ${severity}: ${message} [${code}]`),
    `  ${printable(sourceLine)}`,
    `  ${" ".repeat((column - 1) % EXCERPT)}^`,
  ].join("\n");
}

const SHOWN = 10;

/** Modules that do not compile. `code` is that of the first error. */
export class CompileError extends RfcwireError {
  override readonly name: string = "CompileError";
  /** Every error and warning. */
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    const lines = errors.slice(0, SHOWN).map(formatDiagnostic);
    if (errors.length > SHOWN) lines.push(`and ${errors.length - SHOWN} more errors`);
    super(errors[0].code, lines.join("\n"));
    this.diagnostics = diagnostics;
  }
}
