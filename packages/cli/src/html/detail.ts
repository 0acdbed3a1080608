// One message as the page shows it.
import type { Field, Finding } from "@rfcwire/schema";
import { showPkix } from "../protocols/pkix-show.js";
import type { Line, Message } from "../protocols/protocol.js";
import { type Details, treeOf } from "../reading/details.js";
import { isValid, type MessageItem } from "../reading/items.js";
import { count, safe } from "../terminal.js";
import { HIDDEN } from "../view/hidden.js";
import { placeOf, routeOf } from "../view/report.js";
import { lineOf, type TreeOptions } from "../view/tree.js";
import { timeText } from "../view/values.js";
import { type Detail, type Entry, type Mark, type Part, type Range } from "./data.js";
import { rowsOf } from "./rows.js";
import { headerAt, rangesIn, secretsOf } from "./secrets.js";

export type ViewOptions = Omit<TreeOptions, "show">;

interface Read {
  readonly message: Message;
  readonly tree: Field | undefined;
  readonly line: Line;
}

/** A part's bytes are one string in the page, and strings have a greatest length. */
const MAX_BYTES = 64 << 20;

/** The fields that say most about a message, best first. */
const GIST_NAMES = `errorCode sname subject issuer filter objectName entry object resultCode
  requestName name variableBindings msgUserName`.split(/\s+/);
const GIST_ROWS = 1000;
const GIST_CHARACTERS = 120;

function read(message: Message, options: TreeOptions, inside?: string): Read {
  const tree = treeOf(message);
  const lines = !tree && message.value !== undefined ? message.lines?.() : undefined;
  let line: Line = { name: message.type, children: lines };
  if (tree) line = lineOf(tree, options);
  else if (!lines) line = { ...line, text: "(cannot be decoded)" };
  if (inside === undefined) return { message, tree, line };
  const text = line.text ? `${message.type} ${line.text}` : message.type;
  return { message, tree, line: { ...line, name: `inside ${inside}`, text } };
}

function partOf({ message, tree, line }: Read, hidden: Range[], showSecrets: boolean): Part {
  const bytes = Buffer.from(message.bytes.subarray(0, MAX_BYTES));
  const secret = hidden.length > 0 ? new Uint8Array(message.bytes.length) : undefined;
  for (const [offset, length] of hidden) {
    bytes.subarray(offset, offset + length).fill(0);
    secret!.fill(1, offset, offset + length);
  }
  return { rows: rowsOf(line, tree, secret, showSecrets), bytes: bytes.toString("base64"), hidden };
}

/** The element that starts at a finding's offset, or as much of it as there is. */
function rangeAt({ bytes, schema }: Message, { code, offset }: Finding): Range | undefined {
  if (offset < 0 || bytes.length === 0) return undefined;
  if (offset >= bytes.length) return [bytes.length - 1, 1];
  const rest = bytes.length - offset;
  if (code === "trailing-bytes") return [offset, rest];
  const header = schema && headerAt(bytes, offset);
  const length = header ? header.headerLength + (header.length ?? 0) : 1;
  return [offset, length > rest ? header!.headerLength : length];
}

/** What decrypting finds has a path below the message's own, and maybe no offset into it. */
function rangeOfExplained({ message, tree }: Read, finding: Finding): Range | undefined {
  if (!tree) return undefined;
  if (finding.path.startsWith(tree.path)) return rangeAt(message, finding);
  const path = `${tree.path}.${finding.path}.`;
  const leadsThere = (field: Field) =>
    path.startsWith(field.path) && ".[".includes(path[field.path.length]);
  let field: Field | undefined = tree;
  while (field && `${field.path}.` !== path) field = field.children.find(leadsThere);
  return field && [field.offset, field.length];
}

function marksOf(reads: readonly Read[], findings: readonly Finding[]): Mark[] {
  const owners = new Map<Finding, number>();
  reads.forEach(({ message }, part) => message.findings.forEach((each) => owners.set(each, part)));
  return findings.map((finding) => {
    const { severity, code, path, offset, message, spec } = finding;
    const part = owners.get(finding);
    return {
      severity,
      code,
      message: safe(message),
      where: safe(`${path}${offset < 0 ? "" : `, offset ${offset}`} (${spec})`),
      part: part ?? 0,
      range:
        part === undefined
          ? rangeOfExplained(reads[0], finding)
          : rangeAt(reads[part].message, finding),
    };
  });
}

function remarksOn({ origin }: MessageItem, reads: readonly Read[], showSecrets: boolean) {
  const remarks: string[] = [];
  if (origin?.time) {
    const signed = origin.signed ? ", in a signed SASL buffer" : "";
    remarks.push(`captured ${timeText(new Date(origin.time))}${signed}`);
  }
  if (reads.some(({ message }) => message.bytes.length > MAX_BYTES))
    remarks.push(`the page has only the first ${count(MAX_BYTES, "byte")}`);
  if (!showSecrets && reads.some(({ message, tree }) => !tree && message.value === undefined))
    remarks.push("in bytes that cannot be decoded, a secret may go unrecognised");
  return remarks;
}

export function detailOf(item: MessageItem, details: Details, view: ViewOptions): Detail {
  const { reader } = item;
  const { showSecrets } = view;
  const options: TreeOptions = {
    ...view,
    show: (field) => reader.show?.(field) ?? showPkix(field),
  };
  const reads = [
    read(item.message, options),
    ...details.parts.map(({ name, message }) => read(message, options, name)),
  ];
  const secrets = showSecrets
    ? []
    : reads.flatMap(({ message, tree, line }) => secretsOf(message, tree, line, reader));
  return {
    parts: reads.map((each) => partOf(each, rangesIn(each.message.bytes, secrets), showSecrets)),
    marks: marksOf(reads, details.findings),
    notes: [...remarksOn(item, reads, showSecrets), ...details.notes].map(safe),
  };
}

function gistOf({ rows }: Part): string | undefined {
  const first = rows.slice(0, GIST_ROWS);
  for (const wanted of GIST_NAMES) {
    // The outermost, since a request for one ticket holds another.
    let at = -1;
    first.forEach(([depth, name], index) => {
      if (name === wanted && (at < 0 || depth < first[at][0])) at = index;
    });
    if (at < 0) continue;
    const text = first[at][2] || first[at + 1]?.[2];
    if (text && text !== '""' && text !== HIDDEN)
      return text.slice(0, GIST_CHARACTERS).replace(/^\[ | \]$|, \S+ \(\d+\)$/g, "");
  }
  return undefined;
}

export function entryOf(item: MessageItem, { findings }: Details, { parts }: Detail): Entry {
  const { origin, index, message } = item;
  const place = safe(placeOf(item));
  const whole = findings.length > 0 ? "warning" : "valid";
  return {
    number: origin?.frame ?? index,
    name: safe(message.operation ?? message.type),
    gist: gistOf(parts[0]) ?? (origin ? routeOf(origin) : place),
    place,
    verdict: isValid(findings) ? whole : "invalid",
    findings: findings.length,
  };
}
