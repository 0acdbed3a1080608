import { errorOf, guarded, readValue } from "./ber/decode.js";
import { head, parseHeader } from "./ber/header.js";
import { pathStep, Reader, type Segment } from "./ber/reader.js";
import { offsetOfPart } from "./ber/trace.js";
import { type Fields, getField } from "./ber/types/members.js";
import { asBytes } from "./bytes.js";
import { findHeld, heldBytes, rootScope, type Scope, within } from "./contents.js";
import type { Options } from "./options.js";
import type { Plan } from "./plan.js";
import { planOf, untyped } from "./prepare.js";
import { type ResolvedType, typeName } from "./resolve.js";
import type { Schema } from "./schema.js";
import type { Bytes, BytesLike } from "./values.js";

/** One field of a message, for printers. */
export interface Field {
  /** The member's or alternative's name, `[2]` for an element, or an open type's table entry. */
  readonly name: string;
  /** As in findings. What an open type holds has the path of its holder. */
  readonly path: string;
  /** The type's name, or else its kind, such as `OCTET STRING`. */
  readonly type: string;
  /** Its bytes in the input, explicit tags included. A DEFAULT that is left out has length 0. */
  readonly offset: number;
  readonly length: number;
  /** The bytes before its contents. */
  readonly headerLength: number;
  readonly resolved: ResolvedType;
  readonly value: unknown;
  /** Whether it is, or lies in, a key or password. */
  readonly secret: boolean;
  /** Members, elements, the chosen alternative, or what an open type holds if that can be read. */
  readonly children: readonly Field[];
}

type Span = Pick<Field, "offset" | "length" | "headerLength">;

interface Place {
  readonly reader: Reader;
  /** Turns a span of the reader's bytes into one of the input. */
  readonly shift: (span: Span) => Span;
  readonly options: Options;
  readonly scope: Scope;
  readonly path: string;
  readonly secret: boolean;
  readonly depth: number;
}

function traced(plan: Plan, bytes: Bytes, options: Options, depth: number) {
  const reader = new Reader(plan, bytes, { ...options, mode: "lenient" });
  reader.trace = true;
  reader.depth = depth;
  return { reader, value: readValue(reader, plan, false) };
}

function spanAt({ reader, shift }: Place, plan: Plan, at: number): Span {
  const { bytes } = reader;
  reader.pos = at;
  reader.depth = 0;
  reader.header(bytes.length, plan);
  let contents = reader.pos;
  for (let inner = plan.inner; inner && inner.key >= 0; inner = inner.inner) {
    parseHeader(bytes, contents, bytes.length);
    contents = head.start;
  }
  return shift({ offset: at, length: reader.next - at, headerLength: contents - at });
}

/** The span of bytes that are a view of the reader's; undefined if they are a copy. */
function spanOfView({ reader, shift }: Place, bytes: Bytes): Span | undefined {
  if (bytes.buffer !== reader.bytes.buffer) return;
  const offset = bytes.byteOffset - reader.bytes.byteOffset;
  return shift({ offset, length: bytes.length, headerLength: 0 });
}

function heldField(holder: Plan, value: unknown, span: Span, place: Place): Field[] {
  const bytes = heldBytes(value);
  const held = findHeld(holder, place.scope, bytes);
  if (!held?.entry.type || !bytes || place.depth >= place.reader.limits.depth) return [];
  const plan = planOf(held.entry.type);
  const { reader, value: inner } = traced(plan, bytes, place.options, place.depth);
  if (reader.failed || reader.pos < bytes.length) return [];
  const start = spanOfView(place, bytes);
  // What was joined from segments has no bytes of its own in the input.
  const inPlace = start?.length === bytes.length;
  const shift = (s: Span) => (inPlace ? { ...s, offset: start.offset + s.offset } : span);
  const inside = { ...place, reader, shift, scope: rootScope(place.scope.tables) };
  return [describe(held.kind!, plan, inner, spanAt(inside, plan, 0), inside)];
}

function describe(name: string, outer: Plan, value: unknown, span: Span, around: Place): Field {
  const plan = outer.base;
  const { kind } = plan;
  const fields = kind === "sequence" || kind === "set" ? (value as Fields) : undefined;
  const secret = around.secret || plan.type.secret === true;
  const scope = within(around.scope, plan, fields);
  const place = { ...around, scope, secret, depth: around.depth + 1 };
  const child = (step: Segment, part: Plan, partValue: unknown, given?: Span) => {
    const at = offsetOfPart(value, step);
    const absent = { offset: span.offset, length: 0, headerLength: 0 };
    const partSpan = given ?? (at === undefined ? absent : spanAt(place, part, at));
    const partName = typeof step === "number" ? pathStep(step) : step;
    return describe(partName, part, partValue, partSpan, {
      ...place,
      path: place.path + pathStep(step),
    });
  };
  const unknown = (bytes: Bytes) => child("...", untyped(), bytes, spanOfView(place, bytes));
  let children: Field[];
  if (plan.type.foreign) children = [];
  else if (plan.element)
    children = (value as unknown[]).map((each, i) => child(i, plan.element!, each));
  else if (fields) {
    const present = plan.members.filter((member) => getField(fields, member) !== undefined);
    children = present
      .map((member) => child(member.name, member.plan, fields[member.name]))
      .concat(fields["..."]?.map(unknown) ?? []);
  } else if (kind === "choice") {
    const arm = value as { kind: string; value: unknown };
    const member = plan.members.find((each) => each.name === arm.kind);
    children = [member ? child(arm.kind, member.plan, arm.value) : unknown(arm.value as Bytes)];
  } else children = heldField(plan, value, span, place);
  const { type } = plan;
  return {
    name,
    path: place.path,
    type: typeName(type),
    ...span,
    resolved: type,
    value,
    secret,
    children,
  };
}

/**
 * A message as a tree of fields with their places in the bytes, through its open types. It reads
 * whatever lenient mode can, and leaves the findings to `validate`.
 * @throws Asn1Error
 */
export function fieldTree(type: Schema, input: BytesLike, options: Options = {}): Field {
  const plan = planOf(type);
  const path = typeName(plan.type);
  const { reader, value } = traced(plan, asBytes(input), options, 0);
  if (reader.failed) throw errorOf(reader, path);
  const scope = rootScope(options.tables);
  const place = {
    reader,
    shift: (span: Span) => span,
    options,
    scope,
    path,
    secret: false,
    depth: 0,
  };
  return guarded(path, () => describe(path, plan, value, spanAt(place, plan, 0), place));
}
