import type { SentFiles } from '../course/homework/sent-files.js';
import { readCount, readInteger } from '../notation/numbers/number.js';
import { readChoice, readFlag } from '../notation/text/choice.js';
import { clean, linksSpeltOut, plainSpaces } from '../notation/text/clean.js';
import { badInput, overLimit } from '../refusal.js';

export interface Upload {
  name: string;
  bytes: Uint8Array;
}

export interface Option<Value = unknown> {
  description: string;
  type: 'text' | 'flag' | 'file';
  /** From the text as typed, or an `Upload`, to the handler's value. */
  read(given: unknown): Value;
  required: boolean;
  choices?: readonly string[];
  /** What autocomplete offers. */
  suggests?: 'assignments' | 'examples' | 'problems' | 'written problems' | 'students' | 'appeals' | readonly string[];
  /** For a file option: how many it takes, if more than one. */
  most?: number;
  /** For a file option: the only extensions that a platform need offer, such as `.csv`. */
  extensions?: readonly string[];
  /** It can only be a mention, so a platform may offer a picker. */
  picks?: 'person' | 'person or role';
  /** The command's `file` may stand in for it. */
  orFile?: boolean;
  /** Free text, in which a word and a colon are just that. */
  prose?: boolean;
  /** Prose that may well say “answer: 1”. After it, only `name:value` with no spaces starts another option. */
  essay?: boolean;
}

export type Options = Record<string, Option>;
export type Values<O extends Options> = { [Name in keyof O]: O[Name] extends Option<infer Value> ? Value : never };

const LONGEST_PROSE = 2000;

/** A required text option, read by a function from `notation/`. */
export function typed<Value>(description: string, read: (text: string) => Value): Option<Value> {
  return { description, type: 'text', required: true, read: (given) => read(given as string) };
}

export function optional<Value>(option: Option<Value>): Option<Value | undefined> {
  return { ...option, required: false, read: (given) => (given === undefined ? undefined : option.read(given)) };
}

export function orFile<Value>(option: Option<Value>): Option<Value> {
  return { ...option, orFile: true };
}

export function integer(description: string): Option<bigint> {
  return typed(description, readInteger);
}

export function count(description: string, limit: number, least = 1): Option<number> {
  return typed(description, (text) => readCount(text, limit, least));
}

export function choice<Choice extends string>(description: string, choices: readonly Choice[]): Option<Choice> {
  return { ...typed(description, (text) => readChoice(text, choices)), choices };
}

/** A name or a code, without the quotes or the formatting around it. */
export function word(description: string): Option<string> {
  return typed(description, (text) => clean(atMost(LONGEST_PROSE, text)));
}

export function prose(description: string): Option<string> {
  const read = (text: string): string => {
    const words = linksSpeltOut(plainSpaces(atMost(LONGEST_PROSE, text))).trim();
    if (!words) throw badInput('It cannot be empty.');
    return words;
  };
  return { ...typed(description, read), prose: true };
}

export function essay<Value>(option: Option<Value>): Option<Value> {
  return { ...option, prose: true, essay: true };
}

export function flag(description: string): Option<boolean | undefined> {
  return optional({ ...typed(description, readFlag), type: 'flag' });
}

export function file(description: string): Option<Upload> {
  return { description, type: 'file', required: true, read: (given) => given as Upload };
}

/** These stay on disk, and are downloaded only when the handler asks. */
export function files(description: string, most: number): Option<SentFiles> {
  return { description, type: 'file', required: true, most, read: (given) => given as SentFiles };
}

function atMost(length: number, text: string): string {
  if (text.length > length) throw overLimit('The text', length, 'characters');
  return text;
}
