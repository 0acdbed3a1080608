// OBJECT IDENTIFIER and RELATIVE-OID (X.690 §8.19, §8.20).
import { view } from "../../bytes.js";
import type { Plan, Read, Write } from "../../plan.js";
import { quote } from "../../text.js";
import type { Reader } from "../reader.js";
import { refuse, wrongValue } from "../writer.js";

const specOf = (absolute: boolean) => (absolute ? "X.690 §8.19.2" : "X.690 §8.20.2");

// Making the text costs more than all else in most messages, and two things save it. Certificates
// use the same few OIDs again and again: those come from a table of fixed size, found by a hash of
// their octets. SNMP sends ever new OIDs that differ only at the end: there, the text of the leading
// arcs comes from the OID before. Both hold well-formed OIDs only, and compare every octet.
const SLOT_BITS = 10;
const SLOTS = 1 << SLOT_BITS;
/** A slot holds the number of octets, and then the octets. */
const SLOT_SIZE = 16;
const slotOctets = new Uint8Array(SLOTS * SLOT_SIZE);
const slotTexts: string[] = new Array<string>(SLOTS).fill("");
/** The hash of each slot's last miss. An OID gets the slot on its second, so a walk evicts nothing. */
const slotMisses = new Int32Array(SLOTS);

const PREFIX_SIZE = 64;
const lastOctets = new Uint8Array(PREFIX_SIZE);
/** The text of the last OID up to each octet that ends an arc. */
const lastTexts: string[] = new Array<string>(PREFIX_SIZE).fill("");
let lastLength = 0;

/** The text of each small arc, with its dot, once it has been met. */
const SMALL_ARCS = 4096;
const smallArcs: string[] = new Array<string>(SMALL_ARCS).fill("");

/** An arc of any size, in linear time. */
function bigArc(bytes: Uint8Array, start: number, end: number): bigint {
  const groups = Array.from(view(bytes, start, end), (octet) => (octet | 128).toString(2).slice(1));
  return BigInt(`0b${groups.join("")}`);
}

function firstArcs(joint: number | bigint): string {
  if (joint >= 80) return `2.${BigInt(joint) - 80n}`;
  return `${Math.floor(Number(joint) / 40)}.${Number(joint) % 40}`;
}

function toText(r: Reader, plan: Plan, at: number, start: number, absolute: boolean): string {
  const { bytes, pos: end } = r;
  let remember = absolute && end - start <= PREFIX_SIZE;
  let p = start;
  let text = "";
  if (remember) {
    const shared = Math.min(lastLength, end - start);
    for (let i = 0; i < shared && lastOctets[i] === bytes[start + i]; i++) {
      if (lastOctets[i] < 128) p = start + i + 1;
    }
    if (p > start) text = lastTexts[p - start - 1];
    lastLength = p - start;
  }
  for (let padded = false; p < end;) {
    const from = p;
    if (bytes[p] === 128 && !padded) {
      r.flag(plan, "padded-oid", at, "an arc is padded", specOf(absolute));
      padded = true;
      remember = false;
    }
    let small = 0;
    do small = small * 128 + (bytes[p] & 127);
    while (bytes[p++] > 127);
    // Seven octets hold 49 bits, so `small` is exact up to there.
    const arc = p - from > 7 ? bigArc(bytes, from, p) : small;
    if (from === start) text = absolute ? firstArcs(arc) : `${arc}`;
    else text += small < SMALL_ARCS ? (smallArcs[small] ||= `.${small}`) : `.${arc}`;
    if (remember) {
      while (lastLength < p - start) lastOctets[lastLength] = bytes[start + lastLength++];
      lastTexts[lastLength - 1] = text;
    }
  }
  return text;
}

function cachedText(r: Reader, plan: Plan, at: number, start: number): string {
  const { bytes, pos: end } = r;
  const length = end - start;
  // OIDs differ mostly at the end, so that is what is hashed, and where comparing starts.
  let hash = length;
  for (let p = Math.max(start, end - 5); p < end; p++) hash = (Math.imul(hash, 67) + bytes[p]) | 0;
  const slot = Math.imul(hash, 0x9e3779b1) >>> (32 - SLOT_BITS);
  const base = slot * SLOT_SIZE;
  if (slotOctets[base] === length) {
    let i = length;
    while (i > 0 && slotOctets[base + i] === bytes[start + i - 1]) i--;
    if (i === 0) return slotTexts[slot];
  }
  const text = toText(r, plan, at, start, true);
  if (slotMisses[slot] !== hash) slotMisses[slot] = hash;
  // `lastLength` stops short of an arc that is padded.
  else if (lastLength === length) {
    slotOctets[base] = length;
    for (let i = 0; i < length; i++) slotOctets[base + 1 + i] = bytes[start + i];
    slotTexts[slot] = text;
  }
  return text;
}

function readArcs(r: Reader, limit: number, plan: Plan, absolute: boolean): unknown {
  const at = r.pos;
  const start = r.primitive(limit, plan);
  if (start < 0) return r.wrongForm(at, "primitive");
  const length = r.pos - start;
  let value = "";
  if (length > r.limits.oidBytes) return r.exceed("oidBytes", at);
  if (length === 0) r.flag(plan, "empty-oid", at, "no arcs", specOf(absolute), "");
  else if (r.bytes[r.pos - 1] > 127)
    return r.fail("invalid-oid", at, "ends inside an arc", specOf(absolute));
  else if (absolute && length < SLOT_SIZE) value = cachedText(r, plan, at, start);
  else value = toText(r, plan, at, start, absolute);
  if (plan.vetted) r.vet(plan, value, at);
  return value;
}

export const readOid: Read = (r, limit, plan) => readArcs(r, limit, plan, true);
export const readRelativeOid: Read = (r, limit, plan) => readArcs(r, limit, plan, false);

/** Adds an arc in groups of seven bits, with the top bit set in all octets but the last. */
function putArc(octets: number[], digits: string): void {
  if (+digits < 128) return void octets.push(+digits);
  const bits = (digits.length < 10 ? +digits : BigInt(digits)).toString(2);
  for (let end = bits.length % 7 || 7; end <= bits.length; end += 7) {
    const group = parseInt(bits.slice(Math.max(end - 7, 0), end), 2);
    octets.push(end < bits.length ? group | 128 : group);
  }
}

function toOctets(text: string, absolute: boolean): Uint8Array {
  const arcs = text.split(".");
  const [first, second] = [+arcs[0], +arcs[1]];
  const rooted = first < 2 ? second < 40 : first === 2 && arcs.length > 1;
  if (!arcs.every((arc) => /^(0|[1-9]\d*)$/.test(arc)) || (absolute && !rooted)) {
    refuse(
      "invalid-oid",
      `${quote(text)} is not a legal OID`,
      absolute ? "X.690 §8.19.4" : specOf(false),
    );
  }
  const octets: number[] = [];
  if (absolute) putArc(octets, first < 2 ? `${first * 40 + second}` : `${BigInt(arcs[1]) + 80n}`);
  for (let i = absolute ? 2 : 0; i < arcs.length; i++) putArc(octets, arcs[i]);
  return new Uint8Array(octets);
}

const written = new Map<string, Uint8Array>();

export const writeOid: Write = (w, value, plan) => {
  if (typeof value !== "string") wrongValue(plan, "a dotted OID", value);
  const absolute = plan.kind === "objectIdentifier";
  let octets = absolute ? written.get(value) : undefined;
  if (value === "") {
    w.flag(plan, "empty-oid", -1, "no arcs", specOf(absolute), "");
    octets = new Uint8Array();
  } else if (octets === undefined) {
    // No octet stands for more than four characters.
    if (value.length > w.limits.oidBytes * 4 + 2) w.exceed("oidBytes");
    octets = toOctets(value, absolute);
    if (written.size >= SLOTS) written.clear();
    if (absolute && octets.length <= PREFIX_SIZE) written.set(value, octets);
  }
  if (octets.length > w.limits.oidBytes) w.exceed("oidBytes");
  if (plan.vetted) w.vet(plan, value, -1);
  w.raw(octets);
  w.header(plan.key, 0, octets.length);
};
