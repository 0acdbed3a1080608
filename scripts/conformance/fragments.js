// Finds the ASN.1 assignments that stand in an RFC's prose, outside any module.

const PAGE_BREAK = /\s*\n[^\n]*\[Page \d+\]\s*\n(?:\s*RFC \d+ [^\n]*\n)?/g;
const TYPE = String.raw`(?:OBJECT\s+IDENTIFIER|OCTET\s+STRING|[A-Z][\w-]*)`;
const START = new RegExp(
  String.raw`^[ \t]*(?<name>[A-Za-z][\w-]*)(?:[ \t]*\{[^{}\n]*\}|[ \t]+(?<type>${TYPE}))?\s*::=`,
  "gm",
);
const NOT_A_MEMBER = /(?<![\w-]|[{,]\s*)[a-z][\w-]*/g;
const COMMENT = /--.*?(?:--|$)/gm;

/** The text with its pages joined. */
export function withoutPageBreaks(text) {
  return text.replaceAll("\r", "").replace(PAGE_BREAK, "\n\n");
}

/** The length of the assignment at the start of `text`: up to a blank line outside all brackets. */
function lengthOf(text) {
  let depth = 0;
  const body = /::=\s*/.exec(text);
  const from = body.index + body[0].length;
  for (const { 0: mark, index } of text.slice(from).matchAll(/[{(]|[})]|\n[ \t]*\n/g)) {
    if ("{(".includes(mark)) depth++;
    else if (")}".includes(mark)) depth--;
    else if (depth <= 0) return from + index;
  }
  return text.length;
}

/**
 * The assignments in `prose`, without comments, as `{ name, type, text }`; `type` is that of a
 * value. Of several with one name, the first counts. Some RFCs start a type's name with a small
 * letter, which is put right.
 */
export function findFragments(prose) {
  // A comment becomes a placeholder first, so that a line with nothing else does not look blank.
  const text = withoutPageBreaks(prose).replace(COMMENT, "\v");
  const starts = [...text.matchAll(START)];
  const misnamed = starts
    .filter(({ groups }) => !groups.type && /^[a-z]/.test(groups.name))
    .map(({ groups }) => groups.name);
  const fragments = new Map();
  for (const [index, start] of starts.entries()) {
    const rest = text.slice(start.index, starts[index + 1]?.index);
    const { name: written, type } = start.groups;
    if (type === "MACRO") continue;
    const name = type ? written : capitalized(written);
    const body = rest
      .slice(0, lengthOf(rest))
      .replaceAll("\v", " ")
      .replace(NOT_A_MEMBER, (word) => (misnamed.includes(word) ? capitalized(word) : word));
    if (!fragments.has(name)) fragments.set(name, { name, type, text: body.trim() });
  }
  return [...fragments.values()];
}

export function capitalized(name) {
  return name[0].toUpperCase() + name.slice(1);
}
