// What `inspect` knows of a message beyond its verdict, apart from how it is printed.
import {
  type Field,
  fieldTree,
  type Finding,
  isAsn1Error,
  type Json,
  toHex,
  toJer,
} from "@rfcwire/schema";
import type { Explanation, Message } from "../protocols/protocol.js";
import type { MessageItem } from "./items.js";

export interface Details extends Required<Explanation> {
  /** Those of the message, of its explanation and of its parts. */
  readonly findings: readonly Finding[];
}

export async function detailsOf({ reader, message }: MessageItem): Promise<Details> {
  const explained = message.value === undefined ? undefined : await reader.explain?.(message);
  const { notes = [], parts = [], findings = [] } = explained ?? {};
  const inParts = parts.flatMap((part) => part.message.findings);
  return { notes, parts, findings: [...message.findings, ...findings, ...inParts] };
}

function unlessMalformed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (isAsn1Error(error)) return undefined;
    throw error;
  }
}

/** The fields of an ASN.1 message, if it can be read at all. */
export function treeOf({ schema, bytes, options }: Message): Field | undefined {
  return schema && unlessMalformed(() => fieldTree(schema, bytes, options));
}

/** The JER form with open types expanded, if the message can be read at all. */
export function jsonOf(message: Message): Json | undefined {
  const { schema, bytes } = message;
  if (!schema) return message.value === undefined ? undefined : message.json?.();
  const options = { ...message.options, mode: "lenient", expand: true } as const;
  return unlessMalformed(() =>
    toJer(schema, message.value ?? schema.decode(bytes, options), options),
  );
}

/** The same with `null` for each key and password, for a part that we decrypted. */
export function redactedJsonOf(message: Message): Json | undefined {
  const secrets = new Set<string>();
  const collect = ({ secret, value, children }: Field) => {
    if (secret && value instanceof Uint8Array) secrets.add(toHex(value));
    else if (secret && children.length === 0) secrets.add(String(value).toLowerCase());
    children.forEach(collect);
  };
  const [tree, json] = [treeOf(message), jsonOf(message)];
  if (!tree) return json;
  if (tree.secret) return null;
  collect(tree);
  if (secrets.size === 0 || json === undefined) return json;
  const redact = (_: string, value: unknown) =>
    typeof value === "string" && secrets.has(value.toLowerCase()) ? null : value;
  return JSON.parse(JSON.stringify(json, redact)) as Json;
}
