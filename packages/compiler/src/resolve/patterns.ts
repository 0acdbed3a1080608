// The regular expressions of X.680 Annex A, as JavaScript's.

const CLASSES = new Map([
  ["d", "0-9"],
  ["w", "a-zA-Z0-9"],
  ["s", "\\t-\\r "],
  ["t", "\\t"],
  ["n", "\\n-\\r"],
  ["r", "\\r"],
]);

const ITEM = /\{ *(\d+) *, *(\d+) *, *(\d+) *, *(\d+) *\}|#(?:(\d+)|\((\d*)(,?)(\d*)\))|\\?[^]/gu;

const literal = (point: number): string =>
  /[\w ]/.test(String.fromCodePoint(point))
    ? String.fromCodePoint(point)
    : `\\u{${point.toString(16)}}`;

/** The source of a Unicode expression; nothing if the pattern is malformed or uses `\N{name}`. */
export function translatePattern(pattern: string): string | undefined {
  let source = "";
  let setAt = -1;
  for (const match of pattern.matchAll(ITEM)) {
    const [text, group, plane, row, cell, count, min, comma, max] = match;
    const inSet = setAt >= 0;
    if (text === "\\N" || text === "\\") return undefined;
    if (cell !== undefined) {
      const point = [group, plane, row, cell].reduce((sum, part) => sum * 256 + Number(part), 0);
      if (point > 0x10ffff) return undefined;
      source += literal(point);
    } else if (text[0] === "#" && text.length > 1) {
      if (inSet)
        source += [...text].map((character) => literal(character.codePointAt(0)!)).join("");
      else source += `{${count ?? `${min || 0}${comma}${max}`}}`;
    } else if (text[0] === "\\") {
      const members = CLASSES.get(text[1]);
      if (members) source += inSet ? members : `[${members}]`;
      else source += text === "\\b" && !inSet ? text : literal(text.codePointAt(1)!);
    } else if (inSet) {
      const first = match.index === setAt + 1;
      const closes =
        text === "]" && !first && !(match.index === setAt + 2 && pattern[setAt + 1] === "^");
      if (closes) setAt = -1;
      source +=
        closes || text === "-" || (text === "^" && first) ? text : literal(text.codePointAt(0)!);
    } else if (text === ".") source += "[^\\n-\\r]";
    else if (text === "(") source += "(?:";
    else {
      if (text === "[") setAt = match.index;
      source += "[)|*+?".includes(text) ? text : literal(text.codePointAt(0)!);
    }
  }
  try {
    new RegExp(source, "u");
    return source;
  } catch {
    return undefined;
  }
}
