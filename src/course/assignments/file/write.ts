import { Document, visit } from 'yaml';
import { readMoment, writeTime } from '../../../notation/time/time.js';
import { writeZip } from '../../../notation/zip.js';
import type { Assignment, Problem } from '../../../problems/assignment.js';
import { numberOf } from '../../../problems/assignment.js';
import type { Authored } from '../../../problems/authored/definition.js';
import { UNDATED } from '../../../problems/deck.js';
import { DEFAULT_SETTINGS, type Settings } from '../../../problems/kind.js';
import type { SentFile } from './upload.js';

/** From the plainest to the most exact. An offset tells the two passings of an hour apart when the clocks go back. */
const TIME_FORMATS = ['yyyy-MM-dd HH:mm', 'yyyy-MM-dd HH:mm:ss', 'yyyy-MM-dd HH:mmZZ', 'yyyy-MM-dd HH:mm:ssZZ'];
/** What the reader would take for a word processor's doing, and straighten. Escapes keep it as it is. */
const FRAGILE = /(?:^|[:,{[]) *[“„‘]|^ *[–—•] |[\t\p{Default_Ignorable_Code_Point}\u2800]|[^\P{Zs} ]/mu;
/** A stored text may hold these where its file had LaTeX in double quotes, as in "\frac". */
const ESCAPED_LETTERS: Record<string, string> = {
  '\x07': 'a',
  '\b': 'b',
  '\x1B': 'e',
  '\f': 'f',
  '\r': 'r',
  '\v': 'v',
  '\x85': 'N',
  '\u2028': 'L',
  '\u2029': 'P',
};

/** Its file, in a zip with its other files if it has any. */
export function writeUpload(assignment: Assignment, files: readonly SentFile[]): SentFile {
  const own = { name: `${assignment.id}.yaml`, bytes: Buffer.from(writeAssignment(assignment)) };
  if (files.length === 0) return own;
  return {
    name: `${assignment.id}.zip`,
    bytes: writeZip(new Map([...files, own].map(({ name, bytes }) => [name, bytes]))),
  };
}

/** A file that reads back as the same assignment. */
export function writeAssignment(assignment: Assignment): string {
  const { id, title, description, zone, opens, due, late, timeLimit, slipDays, reminders } = assignment;
  const file = {
    id,
    title: assignment.writtenTitle ?? title,
    description,
    timezone: zone,
    opens: opens === undefined ? undefined : writeMoment(opens, zone, 'start'),
    due: due === UNDATED ? undefined : writeMoment(due, zone, 'end'),
    live: assignment.live,
    participation: assignment.participation === undefined ? undefined : writeShare(assignment.participation),
    late: late && {
      ...late,
      penalty: writeShare(late.penalty),
      until: writeMoment(late.until, zone, 'end'),
    },
    timeLimit: timeLimit && writeSpan(timeLimit),
    appeals: assignment.appeals && writeSpan(assignment.appeals),
    feedback: assignment.feedback,
    exam: assignment.exam,
    topic: assignment.topic,
    slipDays,
    reminders,
    tools: assignment.guarded ? 'guarded' : 'allowed',
    partners: assignment.partners,
    macros: assignment.preamble?.macros,
    problems: groupsOf(assignment.problems, numberOf).map(numberedEntry),
  };
  const document = new Document(file, { aliasDuplicateObjects: false });
  const fragile: string[] = [];
  visit(document, {
    Scalar(_, node) {
      if (typeof node.value !== 'string') return;
      const text = node.value.replace(
        /[^\P{Cc}\n\t]|[\u2028\u2029]/gu,
        (control) => `\\${ESCAPED_LETTERS[control] ?? 0}`,
      );
      // An unquoted integer keeps its digits too, and is easier to edit.
      node.value = /^(?:0|-?[1-9]\d*)$/.test(text) ? BigInt(text) : text;
      if (FRAGILE.test(text)) node.value = `\0${fragile.push(text) - 1}`;
    },
  });
  return document.toString({ lineWidth: 0, singleQuote: true }).replace(/"\\0(\d+)"/g, (_, i) => escaped(fragile[i]));
}

function groupsOf(problems: Problem[], keyOf: (problem: Problem) => unknown): Problem[][] {
  return [...new Set(problems.map(keyOf))].map((key) => problems.filter((problem) => keyOf(problem) === key));
}

function numberedEntry(problems: Problem[]): object {
  const [{ stem }] = problems;
  if (!stem) return labelledEntry(problems);
  return { ...stem, text: stem.text || undefined, parts: groupsOf(problems, ({ label }) => label).map(labelledEntry) };
}

function labelledEntry(members: Problem[]): object {
  const [first] = members;
  if (first.pick === undefined) return problemEntry(first);
  const { points, bonus, dropped, fullCredit } = problemEntry(first);
  const ofPool = { points: undefined, bonus: undefined, dropped: undefined, fullCredit: undefined };
  const from = members.map((member) => ({ ...problemEntry(member), ...ofPool }));
  return { title: first.poolTitle, points, bonus, dropped, fullCredit, from };
}

function problemEntry(problem: Problem): Record<string, unknown> {
  const { kind, title, points, attempts, given, authored, note, hint, practice, rubric } = problem;
  const chosen = Object.entries(problem.settings).filter(
    ([key, value]) => value !== DEFAULT_SETTINGS[key as keyof Settings],
  );
  const isUsual = (authored || given) && problem.difficulty === 'medium';
  return {
    kind,
    title,
    points,
    attempts: attempts ?? 'unlimited',
    difficulty: isUsual ? undefined : problem.difficulty,
    ...Object.fromEntries(chosen),
    given,
    ...(authored ? authoredEntries(authored) : { note, hint }),
    files: problem.files,
    rubric: rubric?.map((item) => ({ points: item.points, for: item.for })),
    practice,
    topic: problem.topic,
    tally: problem.tally,
    bonus: problem.bonus,
    dropped: problem.dropped || undefined,
    fullCredit: problem.fullCredit || undefined,
  };
}

function authoredEntries({ answers, hint, solution, ...statement }: Authored): object {
  const isOnlyField = Object.keys(answers ?? {}).join() === 'answer';
  return { ...statement, ...(isOnlyField ? answers : { answers }), hint, solution };
}

function writeMoment(at: number, zone: string, side: 'start' | 'end'): string {
  const spellings = TIME_FORMATS.map((format) => writeTime(at, zone, format));
  const second = (time: number): number => Math.floor(time / 1000);
  return spellings.find((text) => second(readMoment(text, zone)[side]) === second(at)) ?? spellings[1];
}

function writeShare(share: number): string {
  return `${Number((100 * share).toFixed(7))}%`;
}

function writeSpan(milliseconds: number): string {
  const days = Math.floor(milliseconds / 86_400_000);
  const minutes = Number(((milliseconds % 86_400_000) / 60_000).toFixed(6));
  return [days && `${days} days`, minutes && `${minutes} minutes`].filter(Boolean).join(' ');
}

/** In double quotes. Even a new line is written by its number, since "\n" could be taken for LaTeX. */
function escaped(text: string): string {
  const code = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return `"${text.replace(/[\\"]/g, '\\$&').replace(/[^ -~]/g, code)}"`;
}
