import type { StringType } from "../definition.js";
import type { Plan, Read, Write } from "../plan.js";
import { isUnedited, Received } from "../received.js";
import { CER, DER } from "./context.js";
import { generatedSequence } from "./generate.js";
import { CONSTRUCTED, head, parseTag } from "./header.js";
import { readAny, writeAny } from "./types/any.js";
import { readBits, writeBits } from "./types/bit-string.js";
import {
  readChoice,
  readExplicit,
  readSelected,
  writeChoice,
  writeExplicit,
} from "./types/choice.js";
import {
  readBigint,
  readEnumerated,
  readNumber,
  writeBigint,
  writeEnumerated,
  writeNumber,
} from "./types/integer.js";
import { readList, writeList } from "./types/list.js";
import { readOid, readRelativeOid, writeOid } from "./types/oid.js";
import { readReal, writeReal } from "./types/real.js";
import { readSequence, writeSequence } from "./types/sequence.js";
import { readSet, writeSet } from "./types/set.js";
import {
  readBoolean,
  readNull,
  readOctets,
  writeBoolean,
  writeNull,
  writeOctets,
} from "./types/simple.js";
import { stringCodec } from "./types/string.js";
import { readTime, writeTime } from "./types/time.js";

export type Codec = readonly [Read, Write];

const strings: Partial<Record<StringType, Codec>> = {};

function plainCodec(plan: Plan): Codec {
  const { shape } = plan.type;
  switch (shape.kind) {
    case "boolean":
      return [readBoolean, writeBoolean];
    case "null":
      return [readNull, writeNull];
    case "integer":
      return shape.as === "number" ? [readNumber, writeNumber] : [readBigint, writeBigint];
    case "enumerated":
      return [readEnumerated, writeEnumerated];
    case "real":
      return [readReal, writeReal];
    case "bitString":
      return [readBits, writeBits];
    case "octetString":
      return shape.as === "text"
        ? (strings.UTF8String ??= stringCodec("UTF8String"))
        : [readOctets, writeOctets];
    case "string":
      return (strings[shape.type] ??= stringCodec(shape.type));
    case "objectIdentifier":
      return [readOid, writeOid];
    case "relativeOid":
      return [readRelativeOid, writeOid];
    case "utcTime":
    case "generalizedTime":
      return [readTime, writeTime];
    case "any":
      return [readAny, writeAny];
    case "choice":
      return [shape.select ? readSelected : readChoice, writeChoice];
    case "sequence":
      return generatedSequence(plan) ?? [readSequence, writeSequence];
    case "set":
      return [readSet, writeSet];
    case "sequenceOf":
    case "setOf":
      return [readList, writeList];
  }
}

function retaining([read, write]: Codec): Codec {
  return [
    (r, limit, plan) => {
      const { bytes, pos: start, accepted, count, limits } = r;
      const value = read(r, limit, plan);
      const canonical = r.forbid === DER && r.accepted === accepted && r.count === count;
      if (!r.failed) new Received(value as object, { bytes, start, end: r.pos, canonical, limits });
      return value;
    },
    (w, value, plan) => {
      const source = w.afresh ? undefined : Received.sourceOf(value);
      // Encoding a canonical value gives its bytes too, without the cost of looking for an edit.
      const same = source?.canonical && !w.verbatim && w.mode !== "strict" && !(w.forbid & CER);
      if (!source || same || !isUnedited(plan, value, source)) return write(w, value, plan);
      const { bytes, start, end } = source;
      parseTag(bytes, start, end);
      const retag = plan.key >= 0 && plan.key !== head.key;
      w.raw(bytes.subarray(retag ? head.start : start, end));
      if (retag) w.tag(plan.key, bytes[start] & CONSTRUCTED);
    },
  ];
}

function underDer<Args extends [{ forbid: number }, never, Plan], Result>(
  run: (...args: Args) => Result,
): (...args: Args) => Result {
  return (...args) => {
    const { forbid } = args[0];
    args[0].forbid = DER;
    const result = run(...args);
    args[0].forbid = forbid;
    return result;
  };
}

/** Picks the functions that read and write a plan. It runs once, when either is first called. */
function install(plan: Plan): Plan {
  let codec: Codec = [readExplicit, writeExplicit];
  if (!plan.inner) {
    codec = plainCodec(plan);
    if (plan.type.retained) codec = retaining(codec);
    if (plan.type.alwaysDer) codec = codec.map((run) => underDer(run as never)) as never;
  }
  [plan.read, plan.write] = codec;
  return plan;
}

export const prepareRead: Read = (r, limit, plan) => install(plan).read(r, limit, plan);
export const prepareWrite: Write = (w, value, plan) => install(plan).write(w, value, plan);
