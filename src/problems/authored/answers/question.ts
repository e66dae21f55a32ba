// One field of a custom problem's answer. Each form of answer (a value, a formula, a choice, words) makes questions its own way.
import type { Random } from '../../../algorithms/random.js';
import type { Budget } from '../../../formula/budget.js';
import type { Scope } from '../../../formula/evaluate.js';
import type { Value } from '../../../formula/values.js';
import type { Formula } from '../../../notation/expression/tree.js';
import type { Refusal } from '../../../refusal.js';
import type { Block, Choice } from '../../../reply/reply.js';
import type { Given } from '../../kind.js';
import type { AnswerKey } from '../definition.js';
import type { Prompt, Variant } from '../prompt.js';

/** What a student gave for one field. */
export interface Response {
  /** How it was read. It shows nothing that the student did not already have. */
  written: string;
  /** For a choice: the options' positions in the file, from 1. */
  chosen?: number[];
  /** As it was read, for a number or a formula. */
  tree?: Formula;
  /** Why it is sent back after all, if it is right. */
  doubt?: Refusal;
  /** A formula's value depends on the point, and is reduced by any modulus as it is worked out. Words have none. With `variant`, it is that tree's value. */
  valueAt?(point: Scope, budget: Budget, modulus?: bigint, variant?: Formula): Value;
}

/** By field. */
export type Responses = ReadonlyMap<string, Response>;

/** A wrong response may be one of the named mistakes, counted from 0. */
export type Verdict = 'right' | 'wrong' | number;

/** A field, in one variant. */
export interface Question {
  /** What to write, as in “a whole number”. */
  help: string;
  input: { type: 'line' | 'text' } | { type: 'choice' | 'ticks'; choices: Choice[] };
  /** What a wrong response is told, if not to check its working. */
  advice?: string;
  /** For a choice: the options' texts, in the file's order. */
  options?: string[];
  /** Shown below the statement. */
  blocks?: Block[];
  /** Refuses text of the wrong shape. It never looks at whether the response is right. */
  read(typed: string, held?: boolean): Response;
  solution: Response;
  /** The solution in a form that is the same for any two students to whom it is the same answer. */
  essence: string;
  /** Unless `held`, it may send back one that is nearly right. */
  judge(responses: Responses, held?: boolean): Verdict;
  /** For a set: the share that a wrong response has earned. */
  share?(response: Response): number;
  /** Throws an error if a student could not type the solution. Only an upload asks. */
  tryTyping?(): void;
  /** Throws an error if the key contradicts itself. */
  vouch?(solutions: Responses): void;
  /** Responses of the right shape, some of which a `check` ought to reject. */
  rivals?(random: Random): Response[];
}

export interface Form {
  /** Anything that it must fix for a student, beside the values of `let`. */
  draw?(random: Random): Given;
  pose(variant: Variant): Question;
}

/** What a form is made from. */
export interface FieldSource {
  name: string;
  key: AnswerKey;
  /** As in `answers.roots`. */
  path: string;
  prompt: Prompt;
  /** All the fields, in order. */
  keys: Record<string, AnswerKey>;
}

export function constantResponse(written: string, value: Value): Response {
  return { written, valueAt: () => value };
}
