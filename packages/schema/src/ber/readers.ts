// Picks the function that reads a plan. It imports nothing that writes, so that a bundle which only
// decodes carries no encoder.
import type { Plan, Read } from "../plan.js";
import { Received } from "../received.js";
import { DER } from "./context.js";
import { sequenceReader } from "./generate.js";
import { readAny } from "./types/any.js";
import { readBits } from "./types/bit-string.js";
import { readChoice, readExplicit, readSelected } from "./types/choice.js";
import { readForeign } from "./types/foreign.js";
import { readBigint, readEnumerated, readNumber } from "./types/integer.js";
import { readList } from "./types/list.js";
import { readOid, readRelativeOid } from "./types/oid.js";
import { readReal } from "./types/real.js";
import { readSet } from "./types/set.js";
import { readBoolean, readNull, readOctets } from "./types/simple.js";
import { stringReader } from "./types/string.js";
import { readTime } from "./types/time.js";

function plainReader(plan: Plan): Read {
  const { shape, foreign } = plan.type;
  if (foreign) return readForeign;
  switch (shape.kind) {
    case "boolean":
      return readBoolean;
    case "null":
      return readNull;
    case "integer":
      return shape.as === "number" ? readNumber : readBigint;
    case "enumerated":
      return readEnumerated;
    case "real":
      return readReal;
    case "bitString":
      return readBits;
    case "octetString":
      return shape.as === "text" ? stringReader("UTF8String") : readOctets;
    case "string":
      return stringReader(shape.type);
    case "objectIdentifier":
      return readOid;
    case "relativeOid":
      return readRelativeOid;
    case "utcTime":
    case "generalizedTime":
      return readTime;
    case "any":
      return readAny;
    case "choice":
      return shape.select ? readSelected : readChoice;
    case "sequence":
      return sequenceReader(plan);
    case "set":
      return readSet;
    case "sequenceOf":
    case "setOf":
      return readList;
  }
}

function retaining(read: Read): Read {
  return (r, limit, plan) => {
    const { bytes, pos: start, accepted, count, limits } = r;
    const value = read(r, limit, plan);
    const canonical = r.forbid === DER && r.accepted === accepted && r.count === count;
    if (!r.failed) new Received(value as object, { bytes, start, end: r.pos, canonical, limits });
    return value;
  };
}

function underDer(read: Read): Read {
  return (r, limit, plan) => {
    const { forbid } = r;
    r.forbid = DER;
    const value = read(r, limit, plan);
    r.forbid = forbid;
    return value;
  };
}

export function readerOf(plan: Plan): Read {
  if (plan.inner) return readExplicit;
  const read = plan.type.retained ? retaining(plainReader(plan)) : plainReader(plan);
  return plan.type.alwaysDer ? underDer(read) : read;
}
