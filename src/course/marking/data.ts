// The `data` of the marking commands. The desk's client reads these types, so this file imports nothing.

/** A comment on a spot. `x` and `y` are percentages of the page, from its top left corner. */
export interface Pin {
  page: number;
  x: number;
  y: number;
  text: string;
}

export interface Progress {
  marked: number;
  waiting: number;
}

export interface ItemData {
  points: number;
  text: string;
  /** How many answers have it. */
  count: number;
  html?: string;
}

export interface MarkData {
  answer: number;
  points: number;
  marker: string;
  /** The ticked items' numbers. */
  rubric: number[];
  /** The points given beside the rubric's. */
  extra: number;
  comment: string;
  pins: Pin[];
}

export interface CommentData {
  /** What `mark give reuse:` takes. */
  id: string;
  text: string;
  count: number;
  html?: string;
}

/** What all the answers to one problem share. */
export interface ProblemData extends Progress {
  assignment: string;
  problem: string;
  outOf: number;
  items: ItemData[];
  comments: CommentData[];
}

/** From `mark next` and `mark show`. */
export interface AnswerData extends ProblemData {
  answer: number;
  pages: number;
  mark: MarkData | null;
  /** What the marker should know first, such as an override or a file that could not be read. */
  warnings: string[];
  html?: { statement: string; solution: string; typed: string };
}

export type NextData = { left: number } & (AnswerData | ({ answer: null } & ProblemData));

export interface MarkerData {
  account: string;
  marker: string;
  count: number;
  mean: number;
}

export interface ListData {
  answers: MarkData[];
  markers: MarkerData[];
}

export interface AssignmentProgress extends Progress {
  id: string;
  title: string;
  released: boolean;
  problems: (Progress & { problem: string; title?: string })[];
}

/** From `mark status`. */
export interface StatusData extends Progress {
  assignments: AssignmentProgress[];
}
