// A module hook that puts a call of `__branch` on every branch of the built packages.
import ts from "typescript";

const { AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;
const SHORT_CIRCUITS = [AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken];

let total;

export function initialize(counter) {
  total = counter;
}

/** The text to put before and after a node. */
function marks(node) {
  const { parent } = node;
  const call = () => `__branch(${total[0]++})`;
  const isBranch = ts.isIfStatement(parent)
    ? node !== parent.expression
    : ts.isIterationStatement(parent, false) && node === parent.statement;
  if (isBranch && !ts.isBlock(node)) return [`{${call()};`, "}"];
  // The statement after an `if` stands for the way round it.
  const index = parent.statements?.indexOf(node) ?? -1;
  if (
    index === 0
      ? !ts.isSourceFile(parent)
      : index > 0 && ts.isIfStatement(parent.statements[index - 1])
  )
    return [`${call()};`, ""];
  const isChoice =
    (ts.isConditionalExpression(parent) && [parent.whenTrue, parent.whenFalse].includes(node)) ||
    (ts.isArrowFunction(parent) && node === parent.body && !ts.isBlock(node)) ||
    (node === parent.right && SHORT_CIRCUITS.includes(parent.operatorToken?.kind));
  return isChoice ? [`(${call()},`, ")"] : undefined;
}

function instrumented(text) {
  const parts = [];
  let copied = 0;
  const insert = (at, mark) => parts.push(text.slice(copied, (copied = at)), mark);
  const visit = (node) => {
    const [before, after] = marks(node) ?? [];
    if (before) insert(node.getStart(), before);
    node.forEachChild(visit);
    if (after) insert(node.end, after);
  };
  ts.createSourceFile("module.js", text, ts.ScriptTarget.Latest, true).forEachChild(visit);
  return parts.join("") + text.slice(copied);
}

export async function load(url, context, next) {
  const loaded = await next(url, context);
  if (!/\/packages\/[^/]+\/dist\//.test(url)) return loaded;
  return { ...loaded, source: instrumented(Buffer.from(loaded.source).toString()) };
}
