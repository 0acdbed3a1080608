// Source code as a tree, and its layout in lines.

/** Text, or a list between brackets that goes on one line if it fits and otherwise one item a line. */
export type Code = string | List;

export interface List {
  readonly open: string;
  readonly items: readonly Code[];
  readonly close: string;
  readonly separator: string;
  /** Its length on one line; infinite if it is never put on one. */
  readonly width: number;
}

const LINE_WIDTH = 100;

const widthOf = (code: Code): number => (typeof code === "string" ? code.length : code.width);
const padding = ({ open }: Pick<List, "open">) => (open.endsWith("{") ? " " : "");

export function list(open: string, items: readonly Code[], close: string, separator = ","): Code {
  if (items.length === 0) return open + close;
  const inner = items.reduce<number>((sum, item) => sum + widthOf(item) + 2, -2);
  return {
    open,
    items,
    close,
    separator,
    width: open.length + inner + close.length + 2 * padding({ open }).length,
  };
}

/** Braces with each item on a line of its own. */
export function block(items: readonly Code[], separator = ","): Code {
  return items.length === 0 ? "{}" : { open: "{", items, close: "}", separator, width: Infinity };
}

export function wrap(before: string, code: Code, after = ""): Code {
  if (typeof code === "string") return before + code + after;
  const { open, close, width } = code;
  return {
    ...code,
    open: before + open,
    close: close + after,
    width: width + before.length + after.length,
  };
}

/** A call. If one argument is a block, or only one is a list, the others stay on its first and last line. */
export function call(callee: string, ...args: readonly Code[]): Code {
  const lists = args.filter((arg) => typeof arg !== "string");
  const index = args.indexOf(lists.find(({ width }) => width === Infinity) ?? lists[0]);
  const others = args.filter((_, at) => at !== index);
  const opening = index < 0 ? Infinity : (args[index] as List).open.length;
  const beside = others.reduce<number>((sum, arg) => sum + widthOf(arg), opening);
  const hugs =
    index >= 0 && (widthOf(args[index]) === Infinity || (args[index] as List).open === "{");
  if (!hugs || beside > LINE_WIDTH * 0.8) return list(`${callee}(`, args, ")");
  const before = args.slice(0, index).map((arg) => `${flat(arg)}, `);
  const after = args.slice(index + 1).map((arg) => `, ${flat(arg)}`);
  return wrap(`${callee}(${before.join("")}`, args[index], `${after.join("")})`);
}

export function flat(code: Code): string {
  if (typeof code === "string") return code;
  const space = padding(code);
  return code.open + space + code.items.map(flat).join(`${code.separator} `) + space + code.close;
}

export function render(code: Code, indent = ""): string {
  if (typeof code === "string" || indent.length + code.width < LINE_WIDTH)
    return indent + flat(code);
  const lines = code.items.map((item) => `${render(item, `${indent}  `)}${code.separator}\n`);
  return `${indent}${code.open}\n${lines.join("")}${indent}${code.close}`;
}

/** A string literal in printable ASCII. All text from a module reaches the output through this. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]|[<>]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function property(name: string, value: Code): Code {
  return wrap(`${/^[A-Za-z]\w*$/.test(name) ? name : `[${quote(name)}]`}: `, value);
}
