// What the page and its worker tell each other. Every text in an answer is already masked and escaped, but for `Sheet.text`.

/** The page's switches. */
export interface Switches {
  readonly strict: boolean;
  readonly security: boolean;
  readonly showSecrets: boolean;
}

/** A stretch of the editor's text. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** A line, cut in two at the place of a fault. */
export interface Pointed {
  readonly before: string;
  readonly after: string;
}

/** What a finding says, and what it is about. */
export interface Remark {
  readonly severity: "error" | "warning" | "info";
  readonly header: string | undefined;
  readonly message: string;
  readonly fix: string | undefined;
  /** The code and the reference. */
  readonly source: string;
  /** Tells the finding from the others of its entry. */
  readonly key: string;
}

/** A finding in the editor's text. One about a missing header may have an empty range. */
export interface Mark extends Remark, Range {}

/** A row of the list of findings. It has a `range` in a text, and an `entry` in an archive. */
export interface FindingRow extends Remark {
  readonly group: string;
  readonly where: string;
  readonly range?: Range;
  readonly entry?: number;
  readonly title?: string;
  readonly excerpt?: Pointed;
}

/** A piece of a typed value, which is coloured by its kind. */
export interface Token {
  readonly kind: "key" | "string" | "literal" | "plain";
  readonly text: string;
}

/** A header line, with its typed value or its fault. */
export interface ValueRow extends Range {
  readonly group: string;
  readonly name: string;
  readonly tokens: readonly Token[];
  readonly note?: string;
  readonly fault?: { readonly severity: "error" | "warning"; readonly message: string };
}

/** A row of an archive's list of entries. */
export interface EntryRow {
  readonly entry: number;
  readonly title: string;
}

/** Where the editor's text holds secrets, and where it was not understood and so may hold some. */
export interface Secrets {
  readonly certain: readonly Range[];
  readonly possible: readonly Range[];
}

/** The text in the editor, and all that is known of it. */
export interface Sheet {
  readonly text: string;
  /** The entry that the text lists. Such a text cannot be edited. */
  readonly entry?: number;
  readonly secrets: Secrets;
  readonly marks: readonly Mark[];
  readonly values: readonly ValueRow[];
}

/** A node of a parse tree, which is listed in reading order. The root has the level 1. */
export interface TreeNode {
  readonly name: string;
  readonly level: number;
  readonly text: string;
  /** The value may have been wrapped or quoted, so a node can have several. */
  readonly ranges: readonly Range[];
}

/** What `fieldline explain` says of one header line. */
export interface Explanation {
  readonly name: string;
  readonly facts?: string;
  readonly abnf?: string;
  readonly nodes: readonly TreeNode[];
  /** Why there are no nodes, or not all of them. */
  readonly note?: string;
  readonly excerpt?: Pointed;
}

/** What was made of an input. An archive, or a text too long to edit, has no sheet until an entry is opened. */
export interface Report {
  readonly sheet?: Sheet;
  /** The totals, or why the input cannot be used. */
  readonly summary: string;
  readonly isUsable: boolean;
}

/** A part of a list, which has `total` rows in all and this part from `start` on. */
export interface Page<Row> {
  readonly rows: readonly Row[];
  readonly start: number;
  readonly total: number;
}

/** How many messages have been checked. `total` is absent while they are still being read. */
export interface Progress {
  readonly done: number;
  readonly total?: number;
}

/** What the page can ask. Each answer is about the input that was last read. */
export interface Questions {
  read(input: string | Blob, switches: Switches): Promise<Report>;
  findings(filter: string, start: number): Page<FindingRow>;
  entries(filter: string, start: number): Page<EntryRow>;
  open(entry: number): Sheet | undefined;
  explain(valueIndex: number): Explanation | undefined;
}

/** A message to the worker. */
export type Question = {
  [Name in keyof Questions]: { id: number; name: Name; args: Parameters<Questions[Name]> };
}[keyof Questions];

/** A message from the worker. */
export type Answer =
  { readonly progress: Progress } | { readonly id: number; readonly value?: unknown; readonly failure?: string };
