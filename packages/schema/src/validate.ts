// `validate` decodes with every finding collected, and then walks the value: it runs each type's
// rules, and treats what each open type holds as a document of its own.
import { DER } from "./ber/context.js";
import { engineLimit, isEngineLimit, readValue } from "./ber/decode.js";
import { type Draft, pathStep, Reader, type Segment } from "./ber/reader.js";
import { offsetOfPart } from "./ber/trace.js";
import { checkElement } from "./ber/types/any.js";
import { type Fields, getField } from "./ber/types/members.js";
import { asBytes } from "./bytes.js";
import { findHeld, heldBytes, partOf, type Scope, within } from "./contents.js";
import type { Report } from "./definition.js";
import { isAsn1Error } from "./errors.js";
import { presenceFault, TABLE_SPEC } from "./open-types.js";
import type { Options } from "./options.js";
import { type Plan, planOf } from "./plan.js";
import { typeName } from "./resolve.js";
import type { Validation } from "./schema.js";
import type { Bytes, BytesLike } from "./values.js";

const NO_OPTIONS: Options = {};

class Document {
  declare readonly findings: Draft[];
  declare readonly options: Options;
  declare readonly plan: Plan;
  declare readonly reader: Reader;
  /** The document that this one lies in. Its `path` leads here for as long as this one is in use. */
  declare readonly outer: Document | undefined;
  /** The steps from this document's root to the value being visited. */
  declare readonly path: Segment[];
  declare readonly depth: number;
  /** Whether this document is an ANY of the outer one, rather than the contents of a string. */
  declare inAny: boolean;
  /** The value again, decoded with its offsets once a rule needs one. */
  declare traced: unknown;

  constructor(plan: Plan, reader: Reader, options: Options, outer?: Document) {
    this.findings = outer?.findings ?? [];
    this.options = options;
    this.plan = plan;
    this.reader = reader;
    this.outer = outer;
    this.path = [];
    this.depth = reader.depth = outer ? outer.depth + outer.path.length + 1 : 0;
    this.inAny = false;
    this.traced = undefined;
    reader.collect = true;
  }

  prefix(): string {
    const root = this.outer?.prefix() ?? typeName(this.plan.type);
    return root + this.path.map(pathStep).join("");
  }

  /** An offset in this document as one in the input. Joined segments have only their holder's. */
  absolute(offset: number): number {
    const { outer, reader } = this;
    if (!outer) return offset;
    const around = outer.reader.bytes;
    const inPlace = reader.bytes.buffer === around.buffer;
    return outer.absolute(
      inPlace ? reader.bytes.byteOffset - around.byteOffset + offset : outer.locate([]),
    );
  }

  /** The offset of a field below the one being visited, or of the nearest one that is present. */
  locate(below: readonly Segment[]): number {
    if (this.traced === undefined) {
      const r = new Reader(this.plan, this.reader.bytes, { ...this.options, mode: "lenient" });
      r.trace = true;
      this.traced = readValue(r, this.plan, false);
    }
    let value = this.traced;
    let offset = 0;
    for (const step of [...this.path, ...below]) {
      offset = offsetOfPart(value, step) ?? offset;
      value = partOf(value, step);
    }
    return offset;
  }

  report(...[rule, below = [], detail]: Parameters<Report>): void {
    this.findings.push({
      severity: this.reader.accepts(rule) ? "warning" : "error",
      code: rule.code,
      path: this.prefix() + below.map(pathStep).join(""),
      offset: this.absolute(this.locate(below)),
      message: detail ? `${rule.message}: ${detail}` : rule.message,
      spec: rule.spec,
    });
  }

  /** Decodes and walks the document. With `untyped`, it checks only what the tags tell. */
  run(scope: Scope, untyped = false): unknown {
    const { reader, plan } = this;
    const { forbid } = reader;
    let value: unknown;
    if (this.depth > reader.limits.depth) reader.exceed("depth", 0);
    else if (untyped) checkElement(reader, reader.bytes.length, plan);
    else value = readValue(reader, plan, true);
    if (reader.findings) {
      const prefix = this.prefix();
      for (const finding of reader.findings) {
        // The holder of an ANY has reported on its header already.
        const again = finding.offset === 0 && this.inAny && /-(length|tag)$/.test(finding.code);
        if (again && finding.code !== "unexpected-tag" && this.options.mode !== "strict") continue;
        finding.path = prefix + finding.path;
        finding.offset = this.absolute(finding.offset);
        this.findings.push(finding);
      }
    }
    if (value !== undefined && plan.base.deep) this.visit(plan.base, value, scope, forbid);
    return value;
  }

  visit(plan: Plan, value: unknown, around: Scope, rules: number): void {
    const { checks, shape, alwaysDer } = plan.type;
    const forbid = alwaysDer ? DER : rules;
    for (const check of checks) {
      try {
        check(value as never, (...args) => this.report(...args), this.options);
      } catch (error) {
        // A rule may decode an open type. If that is broken, its own visit says so.
        if (!isAsn1Error(error)) throw error;
      }
    }
    if (plan.type.foreign) return;
    const isRecord = shape.kind === "sequence" || shape.kind === "set";
    const scope = within(around, plan, isRecord ? (value as Fields) : undefined);
    if (plan.element) {
      const list = value as unknown[];
      for (let i = 0; i < list.length && plan.element.base.deep; i++) {
        this.step(i, plan.element.base, list[i], scope, forbid);
      }
    } else if (isRecord || shape.kind === "choice") {
      for (const member of plan.members) {
        const { base } = member.plan;
        if (!base.deep) continue;
        if (isRecord)
          this.step(member.name, base, getField(value as Fields, member), scope, forbid);
        else if ((value as Fields).kind === member.name) {
          this.step(member.name, base, (value as Fields).value, scope, forbid);
        }
      }
    } else this.open(plan, heldBytes(value), scope, forbid);
  }

  step(segment: Segment, plan: Plan, value: unknown, scope: Scope, forbid: number): void {
    this.path.push(segment);
    if (value !== undefined) this.visit(plan, value, scope, forbid);
    else if (plan.type.contents) this.open(plan, undefined, scope, forbid);
    this.path.pop();
  }

  /** Looks into an open type, or at its absence. */
  open(holder: Plan, bytes: Bytes | undefined, scope: Scope, forbid: number): void {
    const held = findHeld(holder, scope, bytes);
    const inAny = holder.type.shape.kind === "any";
    if (held && held.kind !== "containing") {
      const { kind, entry } = held;
      const message = kind
        ? presenceFault(kind, entry, !!bytes)
        : "its identifier is not in the table";
      const code = kind ? "open-type-presence" : "unknown-open-type";
      const spec = this.plan.type.spec ?? TABLE_SPEC;
      // Detached content and the like are absent whatever their type: only an ANY must be there.
      if (message && (bytes || inAny)) this.report({ code, message, spec, severity: "error" });
    }
    const type = held?.entry.type;
    if (!bytes || !(type || inAny)) return;
    const plan = type ? planOf(type) : holder;
    const { mode, limits, restriction } = this.reader;
    // An ANY is part of the encoding around it. What a string holds has its own rules.
    const reader = new Reader(plan, bytes, undefined);
    reader.mode = mode;
    reader.limits = limits;
    if (inAny) reader.inherit({ mode, limits, forbid, restriction });
    const inner = new Document(plan, reader, this.options, this);
    inner.inAny = inAny;
    inner.run({ tables: scope.tables }, !type);
  }
}

export function validate(plan: Plan, input: BytesLike, options = NO_OPTIONS): Validation<unknown> {
  const document = new Document(plan, new Reader(plan, asBytes(input), options), options);
  let value: unknown;
  try {
    value = document.run({ tables: options.tables ?? [] });
  } catch (error) {
    if (!isEngineLimit(error)) throw error;
    const place = { path: typeName(plan.type), offset: 0 };
    document.findings.push({ severity: "error", ...engineLimit(error), ...place });
  }
  const findings = document.findings.sort((a, b) => a.offset - b.offset);
  return { valid: !findings.some(({ severity }) => severity === "error"), value, findings };
}
