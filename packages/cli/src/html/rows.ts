// The lines that the terminal prints, each with the place of its field in the bytes.
import type { Field } from "@rfcwire/schema";
import type { Line } from "../protocols/protocol.js";
import { safe } from "../terminal.js";
import { hiddenText } from "../view/hidden.js";
import type { Row } from "./data.js";

/** The fields that `lines` show. One line may stand for several layers, which are passed through. */
function fieldsOf(lines: readonly Line[], outer: Field | undefined): readonly Field[] {
  for (let field = outer; field; field = field.children.at(-1)) {
    const { children, resolved } = field;
    const fits =
      /^(sequence|set)/.test(resolved.shape.kind) &&
      children.length === lines.length &&
      lines[0].name.startsWith(children[0].name);
    if (fits) return children;
  }
  return [];
}

/** `secret` has a 1 for each byte that is left out of the page. */
export function rowsOf(
  root: Line,
  tree: Field | undefined,
  secret: Uint8Array | undefined,
  showSecrets: boolean,
): Row[] {
  const rows: Row[] = [];
  let previous = 0;
  const add = (line: Line, field: Field | undefined, depth: number) => {
    const { name, text = "", children = [] } = line;
    const { type = "", offset = previous, length = 0, headerLength = 0 } = field ?? {};
    // Plain bytes here may have turned out to hold a key when they were read as a part.
    const holdsSecret =
      children.length === 0 && secret?.subarray(offset, offset + length).includes(1);
    const hidden = (line.secret && !showSecrets) || holdsSecret;
    const shown = safe(hidden ? hiddenText(line) : text);
    rows.push([depth, safe(name), shown, type, offset - previous, length, headerLength]);
    previous = offset;
    if (hidden || children.length === 0) return;
    const fields = fieldsOf(children, field);
    children.forEach((child, index) => add(child, fields[index], depth + 1));
  };
  add(root, tree, 0);
  return rows;
}
