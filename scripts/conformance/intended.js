// The lists of intended differences. In intended/<package>.txt, each paragraph is a reason (lines
// that start with `#`) and then the lines of the check's report that it explains, word for word.

/** The paragraphs of a list, as `{ reason, lines }`. */
export function parseIntended(text, file) {
  return text
    .split(/\n\s*\n/)
    .filter((paragraph) => paragraph.trim() !== "")
    .map((paragraph) => {
      const all = paragraph.trim().split(/\s*\n\s*/);
      const lines = all.filter((line) => !line.startsWith("#"));
      const reason = all
        .filter((line) => line.startsWith("#"))
        .map((line) => line.slice(1).trim())
        .join(" ");
      if (!reason) throw new Error(`${file}: no reason is given for "${lines[0]}"`);
      return { reason, lines };
    });
}

/** The lines that were found but are not listed, and those that are listed but were not found. */
export function reconcile(found, intended) {
  const listed = intended.flatMap(({ lines }) => lines);
  return {
    unexplained: found.filter((line) => !listed.includes(line)),
    stale: [
      ...listed.filter((line) => !found.includes(line)),
      ...intended.filter(({ lines }) => lines.length === 0).map(({ reason }) => `# ${reason}`),
    ],
  };
}
