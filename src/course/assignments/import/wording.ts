// What an import gives, and how that is worded in chat and in the shell.
import { shorten } from '../../../notation/text/clean.js';
import { headline, text } from '../../../reply/blocks.js';
import { plural } from '../../../reply/phrases.js';
import type { Block, ReplyFile } from '../../../reply/reply.js';
import type { LeftOut } from './sheet.js';

export interface Imported {
  id: string;
  title: string;
  /** How the problems were told apart. */
  split: string;
  problems: number;
  /** Bonus points aside. */
  points: number;
  /** One for each problem or part. */
  rows: { label: string; name: string; kind: string; points: number; bonus: boolean; isSolved: boolean }[];
  leftOut: LeftOut[];
  /** YAML, or a zip of it with its figures. */
  file: ReplyFile;
}

/** Asked in place of a guess. */
export interface Question {
  question: string;
  option: 'sheet' | 'split' | 'unmarked';
  answers: { value: string; description: string }[];
}

const MOST_NAMED = 15;

export function describeLeftOut({ file, line, what }: LeftOut): string {
  return `${file}, line ${line}: ${what}`;
}

export function describeImport({ id, title, split, problems, points, rows, leftOut }: Imported): Block[] {
  const unnamed = leftOut.length - MOST_NAMED;
  return [
    headline(`${id} (${title}) has ${plural(problems, 'problem')}, worth ${plural(points, 'point')}.`),
    text(`The split is by ${split}.`),
    text(rows.map(describeRow).join('\n')),
    text(
      leftOut.length === 0
        ? 'Nothing was left out.'
        : [
            'Left out:',
            ...leftOut.slice(0, MOST_NAMED).map((each) => `• ${describeLeftOut(each)}`),
            ...(unnamed > 0 ? [`• and ${unnamed} more, which the top of the YAML file lists`] : []),
          ].join('\n'),
    ),
  ];
}

function describeRow({ label, name, kind, points, bonus, isSolved }: Imported['rows'][number]): string {
  const worth = plural(points, bonus ? 'bonus point' : 'point');
  return `${label}. ${shorten(name, 48)} (${kind}, ${worth}, ${isSolved ? 'with a' : 'no'} solution)`;
}

/** `spell` gives an option as it is typed. */
export function describeQuestion(
  { question, option, answers }: Question,
  spell: (option: string, value: string) => string,
): string {
  return [question, ...answers.map(({ value, description }) => `• ${spell(option, value)} for ${description}`)].join(
    '\n',
  );
}
