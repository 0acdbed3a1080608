// Writes docs/findings.md from the code.  npm run findings
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { root, workspaces } from "./workspaces.js";

export const PAGE = join(root, "docs/findings.md");

const cell = (text) =>
  text
    .replace(/\s*\n\s*\*?\s*/g, " ")
    .replace(/[|]/g, "\\|")
    .trim();
const plain = (text) => cell(text).replace(/[*_<]/g, "\\$&");
const sentence = (text) => `${plain(text)}.`;

const table = (heads, rows) =>
  [heads, heads.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** The exports of a package's files of one name, each with the comment above it. */
async function entriesOf(folder, fileName) {
  const files = readdirSync(join(folder, "src"), { recursive: true }).filter(
    (path) => path.split(/[\\/]/).at(-1) === fileName,
  );
  const entries = [];
  for (const file of files.sort().map((path) => join(folder, "src", path))) {
    const exported = await import(pathToFileURL(file));
    const pattern = /(?:\/\*\*((?:(?!\*\/).)*)\*\/\s*)?export const (\w+)/gs;
    for (const [, comment = "", name] of readFileSync(file, "utf8").matchAll(pattern)) {
      if (exported[name].code) entries.push({ ...exported[name], comment: cell(comment) });
    }
  }
  return entries;
}

function codecSection() {
  const source = readFileSync(join(root, "packages/schema/src/codes.ts"), "utf8");
  const codes = [...source.matchAll(/\/\*\* ([^\n]*) \*\/\s*\| "([\w-]+)"/g)];
  const rows = codes.map(([, meaning, code]) => [`\`${code}\``, cell(meaning)]);
  return `## Encoding\n\n${table(["Code", "Meaning"], rows)}`;
}

async function packageSection({ name, folder }) {
  const deviations = await entriesOf(folder, "deviations.ts");
  const rules = await entriesOf(folder, "rules.ts");
  const row = ({ code, spec, message, comment }, ...more) => [
    `\`${code}\``,
    ...more,
    spec,
    `${sentence(message)} ${comment}`.trim(),
  ];
  return [
    deviations.length > 0 &&
      `## ${name}: deviations\n\n${table(
        ["Code", "Clause", "Meaning"],
        deviations.map((each) => row(each)),
      )}`,
    rules.length > 0 &&
      `## ${name}: rules\n\n${table(
        ["Code", "Severity", "Clause", "Meaning"],
        rules.map((each) => row(each, each.severity)),
      )}`,
  ].filter(Boolean);
}

export async function findingsPage() {
  const sections = await Promise.all(workspaces().map(packageSection));
  const introduction = `# Finding codes

Every code that \`validate\` reports or an \`Asn1Error\` carries. Codes are stable.
[Modes and limits](modes.md) says when each kind is an error. \`npm run findings\` writes this page
from the code.`;
  return `${[introduction, codecSection(), ...sections.flat()].join("\n\n")}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(PAGE, await findingsPage());
