// Picks the function that writes a plan.
import type { Plan, Write } from "../plan.js";
import { isUnedited, Received } from "../received.js";
import { CER, DER } from "./context.js";
import { sequenceWriter } from "./generate.js";
import { Bits, head, parseTag } from "./header.js";
import { writeAny } from "./types/any.js";
import { writeBits } from "./types/bit-string.js";
import { writeChoice, writeExplicit } from "./types/choice.js";
import { writeForeign } from "./types/foreign.js";
import { writeBigint, writeEnumerated, writeNumber } from "./types/integer.js";
import { writeList } from "./types/list.js";
import { writeOid } from "./types/oid.js";
import { writeReal } from "./types/real.js";
import { writeSet } from "./types/set.js";
import { writeBoolean, writeNull, writeOctets } from "./types/simple.js";
import { stringWriter } from "./types/string.js";
import { writeTime } from "./types/time.js";

function plainWriter(plan: Plan): Write {
  const { shape, foreign } = plan.type;
  if (foreign) return writeForeign;
  switch (shape.kind) {
    case "boolean":
      return writeBoolean;
    case "null":
      return writeNull;
    case "integer":
      return shape.as === "number" ? writeNumber : writeBigint;
    case "enumerated":
      return writeEnumerated;
    case "real":
      return writeReal;
    case "bitString":
      return writeBits;
    case "octetString":
      return shape.as === "text" ? stringWriter("UTF8String") : writeOctets;
    case "string":
      return stringWriter(shape.type);
    case "objectIdentifier":
    case "relativeOid":
      return writeOid;
    case "utcTime":
    case "generalizedTime":
      return writeTime;
    case "any":
      return writeAny;
    case "choice":
      return writeChoice;
    case "sequence":
      return sequenceWriter(plan);
    case "set":
      return writeSet;
    case "sequenceOf":
    case "setOf":
      return writeList;
  }
}

function retaining(write: Write): Write {
  return (w, value, plan) => {
    const source = w.retention === "never" ? undefined : Received.sourceOf(value);
    // Encoding a canonical value gives its bytes too, without the cost of looking for an edit.
    const same =
      source?.canonical && w.retention === "usual" && w.mode !== "strict" && !(w.forbid & CER);
    if (!source || same || !isUnedited(plan, value, source)) return write(w, value, plan);
    const { bytes, start, end } = source;
    parseTag(bytes, start, end);
    const retag = plan.key >= 0 && plan.key !== head.key;
    w.raw(bytes.subarray(retag ? head.start : start, end));
    if (retag) w.tag(plan.key, bytes[start] & Bits.Constructed);
  };
}

function underDer(write: Write): Write {
  return (w, value, plan) => {
    const { forbid } = w;
    w.forbid = DER;
    write(w, value, plan);
    w.forbid = forbid;
  };
}

export function writerOf(plan: Plan): Write {
  if (plan.inner) return writeExplicit;
  const write = plan.type.retained ? retaining(plainWriter(plan)) : plainWriter(plan);
  return plan.type.alwaysDer ? underDer(write) : write;
}
