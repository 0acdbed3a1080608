// Turns the examples on a page of the manual into something that can be run.
import ts from "typescript";

/** The fenced blocks of a page whose language matches. */
export function blocksOf(markdown, language) {
  return [...markdown.matchAll(/^```(\w*)\n([\s\S]*?)^```$/gm)]
    .filter(([, name]) => language.test(name))
    .map(([, , code]) => code);
}

/** Drops the names that an earlier block has imported. */
function importOnce(statement, imported) {
  const clause = statement.importClause;
  const isNew = (name) => !imported.has(name.text) && imported.add(name.text);
  if (!clause?.namedBindings || !ts.isNamedImports(clause.namedBindings)) {
    const name = clause?.name ?? clause?.namedBindings.name;
    return !name || isNew(name) ? statement.getText() : "";
  }
  const names = clause.namedBindings.elements.filter(({ name }) => isNew(name));
  const list = names.map((element) => element.getText()).join(", ");
  return `import ${clause.isTypeOnly ? "type " : ""}{ ${list} } from ${statement.moduleSpecifier.getText()};`;
}

/** One module from a page's code blocks, in which `expression; // => value` is an assertion. */
export function moduleOf(blocks) {
  const text = blocks.join("\n");
  const file = ts.createSourceFile("page.ts", text, ts.ScriptTarget.Latest, true);
  const imported = new Set();
  const edits = [];
  const visit = (node) => {
    const expected = /^\s*\/\/ => (.*)/.exec(text.slice(node.end, node.end + 2000));
    if (ts.isImportDeclaration(node)) edits.push([node, importOnce(node, imported)]);
    else if (ts.isExpressionStatement(node) && expected) {
      edits.push([node, `assertSame((${node.expression.getText()}) as unknown, ${expected[1]});`]);
    } else ts.forEachChild(node, visit);
  };
  visit(file);
  const asserted = edits.filter(([node]) => ts.isExpressionStatement(node)).length;
  if (asserted !== text.split("// => ").length - 1) {
    throw new Error("A `// =>` does not follow an expression statement, so it would check nothing");
  }
  const code = edits.reduceRight(
    (all, [node, replacement]) => all.slice(0, node.getStart()) + replacement + all.slice(node.end),
    text,
  );
  return `import { deepStrictEqual as assertSame } from "node:assert";\n${code}`;
}

/** The `rfcwire` commands in shell blocks: their arguments, and the status that `# exit N` names. */
export function commandsOf(blocks) {
  const lines = blocks.join("").replaceAll("\\\n", " ").split("\n");
  return lines.flatMap((line) => {
    const [, rest] = /^(?:npx )?rfcwire (.*)/.exec(line) ?? [];
    if (!rest) return [];
    const [words, comment = ""] = rest.split(/\s+# /);
    const [command, redirect] = words.split(/\s+> /);
    const args = [...command.matchAll(/"([^"]*)"|'([^']*)'|\S+/g)].map((m) => m[1] ?? m[2] ?? m[0]);
    return [{ line, args, redirect, exit: Number(/exit (\d)/.exec(comment)?.[1] ?? 0) }];
  });
}
