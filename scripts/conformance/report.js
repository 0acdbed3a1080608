// The generated part of docs/conformance.md.
import { format, resolveConfig } from "prettier";

const MARK = "<!-- Generated from here on by scripts/conformance/check.js. -->";

const row = (cells) => `| ${cells.join(" | ")} |`;
const table = (heads, rows) =>
  [
    row(heads),
    row(heads.map((_, at) => (typeof rows[0]?.[at] === "number" ? "--:" : "--"))),
    ...rows.map(row),
  ].join("\n");
const count = (records, status) => records.filter((record) => record.status === status).length;
const differing = (records) =>
  records.filter(({ status, lines }) => status === "checked" && lines.length > 0).length;

function byStandard(types) {
  const standards = [...new Set(types.map(({ standard }) => standard))];
  return standards
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .map((standard) => [standard, types.filter((type) => type.standard === standard)]);
}

const figures = (types) => [
  types.length,
  count(types, "checked"),
  differing(types),
  count(types, "unchecked"),
  count(types, "missing"),
];
const FIGURES = ["Types", "Checked", "Of which differ", "Unchecked", "Not bound"];

function section({ name, types, intended }) {
  const unchecked = byStandard(types.filter(({ status }) => status === "unchecked")).map(
    ([standard, own]) =>
      `${own
        .map((type) => `\`${type.name}\``)
        .sort()
        .join(", ")} (${standard})`,
  );
  const reasons = intended.map(({ reason, lines }) => {
    const subjects = new Set(lines.map((line) => /^RFC \d+ (?:table )?([^:]+)/.exec(line)[1]));
    return `- ${[...subjects].map((subject) => `\`${subject}\``).join(", ")}: ${reason}`;
  });
  return [
    `### ${name}`,
    table(
      ["Standard", ...FIGURES],
      byStandard(types).map(([standard, own]) => [standard, ...figures(own)]),
    ),
    ...(unchecked.length > 0 ? [`Unchecked: ${unchecked.join("; ")}.`] : []),
    ...(reasons.length > 0 ? ["Intended differences:", reasons.join("\n")] : []),
  ].join("\n\n");
}

/** The page at `file`, whose text is `page`, with `results` (`{ name, types, entries, intended }`). */
export async function renderPage(file, page, results) {
  const all = {
    name: "All",
    types: results.flatMap(({ types }) => types),
    entries: results.flatMap(({ entries }) => entries),
  };
  const summary = [...results, all].map(({ name, types, entries }) => [
    name,
    ...figures(types),
    `${count(entries, "checked")} of ${entries.length}`,
  ]);
  const text = [
    page.split(MARK)[0] + MARK,
    table(["Package", ...FIGURES, "Table entries checked"], summary),
    ...results.map(section),
  ].join("\n\n");
  return format(text, { ...(await resolveConfig(file)), filepath: file });
}
