// `validate` decodes with every finding collected, and then walks the value: it runs each type's
// rules, and treats what each open type holds as a document of its own.
import { DER } from "./ber/context.js";
import { engineLimit, isEngineLimit, readValue } from "./ber/decode.js";
import { type Draft, pathStep, Reader, type Segment } from "./ber/reader.js";
import { offsetOfPart } from "./ber/trace.js";
import { checkElement } from "./ber/types/any.js";
import { type Fields, getField } from "./ber/types/members.js";
import { asBytes } from "./bytes.js";
import {
  findHeld,
  type Held,
  heldBytes,
  partOf,
  rootScope,
  type Scope,
  within,
} from "./contents.js";
import type { Report } from "./definition.js";
import { isAsn1Error } from "./errors.js";
import { presenceFault, TABLE_SPEC } from "./open-types.js";
import type { Options } from "./options.js";
import type { Plan } from "./plan.js";
import { planOf } from "./prepare.js";
import { typeName } from "./resolve.js";
import type { Validation } from "./schema.js";
import { printable } from "./text.js";
import type { Bytes, BytesLike } from "./values.js";

const NO_OPTIONS: Options = {};

/** Where in its document a value lies. */
interface Place {
  /** The place around it, and the step from there. The root of a document has neither. */
  readonly outer: Place | undefined;
  readonly step: Segment | undefined;
  /** The number of elements around it, in this document and in those that hold it. */
  readonly depth: number;
  /** What the rules forbid there. */
  readonly forbid: number;
  /** Its path, once a finding has needed it. */
  path: string | undefined;
}

function placeOf(plan: Plan, depth: number, forbid: number, outer?: Place, step?: Segment): Place {
  if (plan.type.alwaysDer) forbid = DER;
  return { outer, step, depth: depth + plan.wrappers, forbid, path: undefined };
}

/** The open type whose bytes a document is. */
interface Holder {
  readonly document: Document;
  readonly place: Place;
  readonly isAny: boolean;
}

const isAboutHeader = ({ code, offset }: Draft) =>
  offset === 0 && /^(padded-tag|(padded|definite|indefinite)-length)$/.test(code);

class Document {
  declare readonly findings: Draft[];
  declare readonly options: Options;
  declare readonly plan: Plan;
  declare readonly reader: Reader;
  declare readonly holder: Holder | undefined;
  /** The value again, decoded with its offsets once a rule needs one. */
  declare traced: unknown;
  /** False once a fault has been read past, after which the value may break its type. */
  declare sound: boolean;

  constructor(plan: Plan, reader: Reader, options: Options, holder?: Holder) {
    this.findings = holder?.document.findings ?? [];
    this.options = options;
    this.plan = plan;
    this.reader = reader;
    this.holder = holder;
    this.traced = undefined;
    this.sound = true;
    reader.collect = true;
  }

  pathOf(place: Place): string {
    const { holder } = this;
    if (place.outer) return (place.path ??= this.pathOf(place.outer) + pathStep(place.step!));
    return (place.path ??= holder?.document.pathOf(holder.place) ?? typeName(this.plan.type));
  }

  /** An offset in this document as one in the input. Joined segments have only their holder's. */
  absolute(offset: number): number {
    if (!this.holder) return offset;
    const { document, place } = this.holder;
    const [own, around] = [this.reader.bytes, document.reader.bytes];
    if (own.buffer !== around.buffer) return document.absolute(document.locate(place, []));
    return document.absolute(own.byteOffset - around.byteOffset + offset);
  }

  /** The offset of a field below a place, or of the nearest one that is present. */
  locate(place: Place, below: readonly Segment[]): number {
    if (this.traced === undefined) {
      const r = new Reader(this.plan, this.reader.bytes, { ...this.options, mode: "lenient" });
      r.trace = true;
      this.traced = readValue(r, this.plan, false);
    }
    const steps = [...below].reverse();
    for (; place.outer; place = place.outer) steps.push(place.step!);
    let value = this.traced;
    let offset = 0;
    for (const step of steps.reverse()) {
      offset = offsetOfPart(value, step) ?? offset;
      value = partOf(value, step);
    }
    return offset;
  }

  report(place: Place, ...[rule, below = [], detail]: Parameters<Report>): void {
    this.findings.push({
      severity: this.reader.accepts(rule) ? "warning" : "error",
      code: rule.code,
      path: this.pathOf(place) + below.map(pathStep).join(""),
      offset: this.absolute(this.locate(place, below)),
      message: detail ? `${rule.message}: ${printable(detail)}` : rule.message,
      spec: rule.spec,
    });
  }

  /** Decodes and walks the document. With `untyped`, it checks only what the tags tell. */
  run(scope: Scope, untyped: boolean): unknown {
    const { reader, plan } = this;
    const root = placeOf(plan, reader.depth, reader.forbid);
    let value: unknown;
    if (reader.depth > reader.limits.depth) reader.exceed("depth", 0);
    else if (untyped) checkElement(reader, reader.bytes.length, plan);
    else value = readValue(reader, plan, true);
    if (reader.count > 0) this.takeFindings(root);
    if (value !== undefined && plan.base.deep) this.visit(plan.base, value, scope, root);
    return value;
  }

  takeFindings(root: Place): void {
    const { holder, reader } = this;
    // The holder of an ANY has reported on its header already, by its own rules.
    const headerDone = holder?.isAny && holder.place.forbid === root.forbid;
    for (const finding of reader.findingsBelow(this.pathOf(root))) {
      if (finding.severity === "error" || reader.mode === "lenient") this.sound = false;
      if (headerDone && isAboutHeader(finding)) continue;
      finding.offset = this.absolute(finding.offset);
      this.findings.push(finding);
    }
  }

  runRules(plan: Plan, value: unknown, place: Place): void {
    const report: Report = (rule, below, detail) => this.report(place, rule, below, detail);
    for (const check of plan.type.checks) {
      try {
        check(value as never, report, this.options);
      } catch (error) {
        // A rule may decode an open type, or rely on a constraint. Either fault has its own finding.
        if (!isAsn1Error(error) && this.sound) throw error;
      }
    }
  }

  visit(plan: Plan, value: unknown, around: Scope, place: Place): void {
    const { checks, foreign } = plan.type;
    if (checks.length > 0) this.runRules(plan, value, place);
    if (foreign) return;
    const { kind } = plan;
    const fields = kind === "sequence" || kind === "set" ? (value as Fields) : undefined;
    const scope = within(around, plan, fields);
    // A CHOICE is no element of its own.
    const depth = kind === "choice" ? place.depth : place.depth + 1;
    if (fields) {
      for (const member of plan.deepMembers) {
        this.step(member.name, member.plan, getField(fields, member), scope, place, depth);
      }
    } else if (kind === "choice") {
      const arm = value as { kind: string; value: unknown };
      const member = plan.deepMembers.find(({ name }) => name === arm.kind);
      if (member) this.step(member.name, member.plan, arm.value, scope, place, depth);
    } else if (plan.element) {
      if (!plan.element.base.deep) return;
      const list = value as unknown[];
      for (let i = 0; i < list.length; i++)
        this.step(i, plan.element, list[i], scope, place, depth);
    } else if (plan.wild || plan.type.contents) this.open(plan, heldBytes(value), scope, place);
  }

  step(step: Segment, plan: Plan, value: unknown, scope: Scope, outer: Place, depth: number): void {
    const place = placeOf(plan, depth, outer.forbid, outer, step);
    if (value !== undefined) this.visit(plan.base, value, scope, place);
    else if (plan.type.contents) this.open(plan.base, undefined, scope, place);
  }

  /** Reports an identifier that a closed table lacks, and a value that its entry does not allow. */
  checkEntry({ kind, entry }: Held, present: boolean, place: Place): void {
    const message = kind
      ? presenceFault(kind, entry, present)
      : "its identifier is not in the table";
    if (!message) return;
    const code = kind ? "open-type-presence" : "unknown-open-type";
    const spec = this.plan.type.spec ?? TABLE_SPEC;
    this.report(place, { code, message, spec, severity: "error" });
  }

  /** Looks into an open type, or at its absence. */
  open(holder: Plan, bytes: Bytes | undefined, scope: Scope, place: Place): void {
    const held = findHeld(holder, scope, bytes);
    const isAny = holder.wild;
    // Detached content and the like are absent whatever their type: only an ANY must be there.
    if (held && held.kind !== "containing" && (bytes || isAny))
      this.checkEntry(held, !!bytes, place);
    const type = held?.entry.type;
    if (!bytes || !(type || isAny)) return;
    const plan = type ? planOf(type) : holder;
    const reader = new Reader(plan, bytes, undefined);
    reader.mode = this.reader.mode;
    reader.limits = this.reader.limits;
    reader.depth = isAny ? place.depth : place.depth + 1;
    // An ANY is part of the encoding around it. What a string holds has its own rules.
    if (isAny) {
      reader.forbid = place.forbid;
      reader.restriction = this.reader.restriction;
    }
    const inner = new Document(plan, reader, this.options, { document: this, place, isAny });
    inner.run(rootScope(scope.tables), !type);
  }
}

export function validate(plan: Plan, input: BytesLike, options = NO_OPTIONS): Validation<unknown> {
  const document = new Document(plan, new Reader(plan, asBytes(input), options), options);
  const { findings } = document;
  let value: unknown;
  try {
    value = document.run(rootScope(options.tables), false);
  } catch (error) {
    if (!isEngineLimit(error)) throw error;
    findings.push({
      severity: "error",
      ...engineLimit(error),
      path: typeName(plan.type),
      offset: 0,
    });
  }
  if (findings.length > 1) findings.sort((a, b) => a.offset - b.offset);
  return { valid: !findings.some(({ severity }) => severity === "error"), value, findings };
}
