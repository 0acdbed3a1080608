// What the command hands to the page. It travels as blocks of JSON, deflated and in base64, which
// keeps the file small and leaves no character that could end an element. All text is `safe`.

export type Verdict = "valid" | "warning" | "invalid" | "notice";

/** A line of the list: a message, or a notice such as a gap in a capture. */
export interface Entry {
  /** Its frame, or else its place among the messages of its file. */
  readonly number: number | undefined;
  readonly name: string;
  /** The value that best tells it from its neighbours. */
  readonly gist: string;
  readonly place: string;
  readonly verdict: Verdict;
  readonly findings: number;
}

/** The last block. The others are arrays of `Detail`, one for each entry. */
export interface Index {
  readonly title: string;
  readonly summary: readonly string[];
  readonly entries: readonly Entry[];
  /** How many details each block has. */
  readonly blocks: readonly number[];
}

export type Range = readonly [offset: number, length: number];

/**
 * A line of the tree, in reading order. `step` is its offset less that of the row before, as
 * that repeats and so compresses. A row whose place in the bytes is unknown has length 0.
 */
export type Row = readonly [
  depth: number,
  name: string,
  text: string,
  type: string,
  step: number,
  length: number,
  headerLength: number,
];

/** The message itself or something found inside it, such as a decrypted ticket. */
export interface Part {
  readonly rows: readonly Row[];
  /** In base64, with zeros in the `hidden` ranges. */
  readonly bytes: string;
  readonly hidden: readonly Range[];
}

export interface Mark {
  readonly severity: "error" | "warning";
  readonly code: string;
  readonly message: string;
  /** Path, offset and clause. */
  readonly where: string;
  readonly part: number;
  /** Absent if it is about no bytes that the page has. */
  readonly range: Range | undefined;
}

export interface Detail {
  readonly parts: readonly Part[];
  readonly marks: readonly Mark[];
  readonly notes: readonly string[];
}
