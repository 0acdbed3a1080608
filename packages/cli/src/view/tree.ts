// A message's fields as lines for people. Layers that say nothing share a line with what they hold.
import type { Field } from "@rfcwire/schema";
import type { Line, ShownField } from "../protocols/protocol.js";
import { type Hidden, isHidden } from "./hidden.js";
import { valueText } from "./values.js";

export interface TreeOptions {
  readonly full: boolean;
  readonly showSecrets: boolean;
  show(field: ShownField): string | Hidden | undefined;
}

const STRUCTURES = ["sequence", "set", "sequenceOf", "setOf"];
/** A list of one short value is shown on the list's own line. */
const SHORT = 100;

const join = (...parts: (string | undefined)[]) => parts.filter(Boolean).join(" ");

function hasSecret({ secret, children }: Field): boolean {
  return secret || children.some(hasSecret);
}

/** An alternative that only says how its value is written, such as `utf8String` or `utcTime`. */
const isSpelling = ({ name, resolved: { shape } }: Field) =>
  (shape.kind === "string" && /string$/i.test(name)) || shape.kind.endsWith("Time");

export function lineOf(field: Field, options: TreeOptions): Line {
  const { name, type, value, children, resolved } = field;
  const { kind } = resolved.shape;
  if (field.secret && !options.showSecrets) return { name, secret: true };
  const shown = options.show({ name, type, value });
  if (isHidden(shown)) return { name, ...shown };
  if (shown !== undefined && (options.showSecrets || !hasSecret(field)))
    return { name, text: shown };

  if (STRUCTURES.includes(kind)) {
    if (children.length === 0) return { name, text: "(empty)" };
    const lines = children.map((child) => lineOf(child, options));
    const [first, second] = lines;
    const flat = lines.every((line) => !line.children && !line.secret);
    if (
      flat &&
      first.name === "algorithm" &&
      (!second || second.text === "NULL") &&
      lines.length < 3
    ) {
      return { name, text: second ? `${first.text}, parameters NULL` : first.text };
    }
    if (flat && lines.length === 1 && kind.endsWith("Of") && first.text!.length < SHORT) {
      return { name, text: `[ ${first.text} ]` };
    }
    // An attribute, of LDAP or X.500, under its own type.
    const isAttribute =
      lines.length === 2 && first.name === "type" && /^val(ue)?s$/.test(second.name);
    if (isAttribute && name.startsWith("[") && first.text && !second.secret) {
      return { name, text: join(`${first.text}:`, second.text), children: second.children };
    }
    return { name, children: lines };
  }
  if (children.length === 0) {
    return { name, text: join(valueText(field, options.full), field.length ? "" : "(default)") };
  }
  // A CHOICE with its alternative, or an open type with what it holds.
  const [child] = children;
  const inner = lineOf(child, options);
  if (kind !== "choice") {
    const named = inner.children && !inner.text && child.resolved.name;
    return { ...inner, name, text: named ? child.type : inner.text };
  }
  if (child.resolved.shape.kind === "null") return { name, text: child.name };
  if (isSpelling(child) && !inner.secret) return { name, text: `${inner.text} (${child.name})` };
  return {
    ...inner,
    name,
    text: inner.secret ? undefined : join(child.name, inner.text),
    ...(inner.secret && { name: `${name} (${child.name})` }),
  };
}

/** The lines below a message's heading. */
export function linesOf(tree: Field, options: TreeOptions): readonly Line[] {
  const line = lineOf(tree, options);
  return line.children && !line.text ? line.children : [line];
}
