// An instructor's own problem as it is stored: plain JSON that mirrors the assignment file, with formulas as text.

import type { Preamble } from '../../document/parse.js';
import { DRAW_NAMES } from '../../formula/words.js';
import { cleanMath } from '../../notation/text/clean.js';

export const AUTHORED_KINDS = ['custom', 'written'] as const;

const DRAW = new RegExp(String.raw`(?<![\p{L}_])(?:${DRAW_NAMES.join('|')})\s*\(`, 'u');

export interface Authored {
  /** In the order in which they are worked out. */
  let?: Record<string, string>;
  require?: string;
  /** For a part: its stem's text. */
  preface?: string;
  text: string;
  note?: string;
  graph?: string;
  guard?: string;
  /** Formulas, by the names of their files. */
  attach?: Record<string, string>;
  /** Its problem's, once it is to be posed. */
  preamble?: Preamble;
  /** By the field's name, which is `answer` for an only field. A written problem has none. */
  answers?: Record<string, AnswerKey>;
  hint?: string;
  solution?: string;
}

export interface AnswerKey {
  value?: string;
  mod?: string;
  within?: string;
  check?: string;
  follow?: string;
  /** In place of `value`: an order of growth. */
  growth?: string;
  /** Each variable's range, or with `growth` their names alone. */
  over?: Record<string, string> | string[];
  options?: string[];
  shuffle?: boolean;
  accept?: string[];
  mistakes?: Mistake[];
  weight?: number;
  label?: string;
  expression?: boolean;
  partial?: boolean;
}

export interface Mistake {
  value: string;
  says: string;
  credit?: number;
}

export function variablesOf({ over = [] }: AnswerKey): string[] {
  return Array.isArray(over) ? over : Object.keys(over);
}

export function isAuthoredKind(name: string): name is (typeof AUTHORED_KINDS)[number] {
  return (AUTHORED_KINDS as readonly string[]).includes(name);
}

/** Whether a line of `let` calls a function that draws. */
export function draws(formula: string): boolean {
  return DRAW.test(cleanMath(formula));
}

export function drawingLines(definition: Authored): [name: string, formula: string][] {
  return Object.entries(definition.let ?? {}).filter(([, formula]) => draws(formula));
}
