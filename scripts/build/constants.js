// esbuild writes each top-level `const` as `var`, and V8 then reloads and rechecks it at every use.
// Turning them back makes decoding 5 to 20% faster.
import ts from "typescript";

const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;

/** Every name that stands in the target of an assignment, in any scope. */
function assignedNames(file) {
  const names = new Set();
  const addTarget = (node) => {
    if (ts.isIdentifier(node)) names.add(node.text);
    else if (!ts.isAccessExpression(node)) ts.forEachChild(node, addTarget);
  };
  const visit = (node) => {
    const kind = node.operatorToken?.kind;
    if (kind >= FirstAssignment && kind <= LastAssignment) addTarget(node.left);
    if (node.operator === PlusPlusToken || node.operator === MinusMinusToken)
      addTarget(node.operand);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return names;
}

export function restoreConstants(text) {
  const file = ts.createSourceFile("bundle.js", text, ts.ScriptTarget.Latest, true);
  const assigned = assignedNames(file);
  const isConstant = ({ name, initializer }) =>
    initializer && ts.isIdentifier(name) && !assigned.has(name.text);
  return file.statements
    .filter((statement) => statement.declarationList?.declarations.every(isConstant))
    .map((statement) => statement.getStart())
    .reduceRight((all, at) => all.slice(0, at) + all.slice(at).replace(/^var /, "const "), text);
}
