import { type Diagnostic, Fault, Reporter } from "../diagnostics.js";
import { MAX_REPAIRS } from "../limits.js";
import { type Header, nextHeader, tokenizeModule } from "./find.js";
import { Lexer, type Token } from "./lexer.js";
import { parseModule } from "./module.js";
import { proposeRepair, type Repair } from "./repairs.js";
import type { ModuleSyntax } from "./syntax.js";
import { readSource, type Source } from "./text.js";

interface Reading {
  readonly module?: ModuleSyntax;
  readonly diagnostics: readonly Diagnostic[];
  /** The indices of the tokens with errors. */
  readonly errors: readonly number[];
}

function read(tokens: readonly Token[], repairs: readonly Repair[]): Reading {
  const reporter = new Reporter();
  for (const { allowance, start, detail } of repairs)
    reporter.allow(allowance, { ...tokens[0], start }, detail);
  let module;
  try {
    module = parseModule(tokens, reporter);
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault;
    reporter.error(fault);
  }
  const { diagnostics, errorPlaces } = reporter;
  return {
    module,
    diagnostics,
    errors: tokens.flatMap((token, index) => (errorPlaces.has(token) ? index : [])),
  };
}

const badness = ({ module, errors }: Reading) =>
  errors.length > 0 && !module ? Infinity : errors.length;

/** The reading of a module with the fewest errors, as it stands or with repairs. */
function bestReading(lexer: Lexer, header: Header, budget: { repairs: number }): Reading {
  const repairs: Repair[] = [];
  let best: Reading | undefined;
  for (;;) {
    const tokens = tokenizeModule(lexer, header);
    const reading = read(tokens, repairs);
    if (!best || badness(reading) < badness(best)) best = reading;
    const [repair] = reading.errors
      .slice(0, budget.repairs)
      .flatMap((index) => proposeRepair(lexer.text, tokens, index) ?? []);
    if (!repair) return best;
    budget.repairs--;
    repairs.push(repair);
    lexer.text =
      lexer.text.slice(0, repair.start) +
      repair.text +
      lexer.text.slice(repair.start + repair.text.length);
  }
}

const namesIn = new WeakMap<ModuleSyntax, Set<string>>();

/** Whether a later module of the same name has all that this one has, and more. */
function isExcerpt({ assignments }: ModuleSyntax, whole: ModuleSyntax): boolean {
  if (assignments.length >= whole.assignments.length) return false;
  if (!namesIn.has(whole)) namesIn.set(whole, new Set(whole.assignments.map(({ name }) => name)));
  return assignments.every(({ name }) => namesIn.get(whole)!.has(name));
}

/**
 * The first stage: finds and parses the modules of a source. It does not throw on bad text: an
 * assignment with an error is reported and left out.
 */
export function parse(source: Source): { modules: ModuleSyntax[]; diagnostics: Diagnostic[] } {
  const lexer = new Lexer(readSource(source));
  const budget = { repairs: MAX_REPAIRS };
  const readings: Reading[] = [];
  for (let header; (header = nextHeader(lexer));) readings.push(bestReading(lexer, header, budget));
  if (readings.length === 0) {
    const reporter = new Reporter();
    const message = 'no ASN.1 module here: one starts with "Name DEFINITIONS ::= BEGIN"';
    reporter.error(new Fault("no-module", { file: lexer.file, start: 0 }, message));
    return { modules: [], diagnostics: reporter.diagnostics };
  }
  const last = new Map(readings.map(({ module }) => [module?.name, module]));
  const kept = readings.map((reading) => {
    const { module } = reading;
    const whole = last.get(module?.name);
    if (!module || !whole || !isExcerpt(module, whole)) return reading;
    const reporter = new Reporter();
    reporter.allow("excerpt", module.at, `${module.name} is there in full on line ${whole.line}`);
    return { module: undefined, diagnostics: reporter.diagnostics };
  });
  return {
    modules: kept.flatMap(({ module }) => module ?? []),
    diagnostics: kept.flatMap(({ diagnostics }) => diagnostics),
  };
}
