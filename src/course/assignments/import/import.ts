// From an instructor's sheet to an assignment file: read it in outline, split it, and write what each piece holds.

import { posix } from 'node:path';
import { parseDocument } from '../../../document/parse.js';
import { plainText } from '../../../document/text.js';
import { LIMITS } from '../../../limits.js';
import { readChoice } from '../../../notation/text/choice.js';
import { isZip, readZip, writeZip } from '../../../notation/zip.js';
import { badInput, overLimit, within } from '../../../refusal.js';
import { plural } from '../../../reply/phrases.js';
import { ASSIGNMENT } from '../file/schema.js';
import { fitted } from './fitting.js';
import { withLabels } from './labels.js';
import { chosenSheet, readSheet, sheetsIn } from './open.js';
import { readPreface } from './preface.js';
import { type Draft, ProblemReader } from './problem.js';
import { type Block, letterOf, type Sheet, Sources } from './sheet.js';
import { isSecret, withGuessedSolutions } from './solutions.js';
import { type Split, splitsOf, wholeSheet } from './split.js';
import type { Imported, Question } from './wording.js';
import { writeYaml } from './write.js';

export interface SheetFile {
  name: string;
  bytes: Uint8Array;
}

export interface ImportOptions {
  id?: string;
  timezone: string;
  due: string;
  /** The answers to earlier questions. */
  sheet?: string;
  split?: string;
  unmarked?: 'show';
}

const UNMARKED: Question = {
  question:
    'By its name this sheet has the answers in it, but nothing marks them, so students would see them. Import the students’ copy, or start each answer with “Solution:”.',
  option: 'unmarked',
  answers: [{ value: 'show', description: 'a sheet that has no answers after all' }],
};

export async function importSheet(sent: SheetFile, options: ImportOptions): Promise<Imported | Question> {
  const files = isZip(sent.bytes) ? readZip(sent.bytes) : new Map([[posix.basename(sent.name), sent.bytes]]);
  const sheets = isZip(sent.bytes) ? sheetsIn(files) : [...files.keys()];
  const main = options.sheet
    ? within('sheet', () => chosenSheet(sheets[Number(options.sheet) - 1] ?? options.sheet, files))
    : sheets[0];
  if (sheets.length > 1 && !options.sheet)
    return {
      question: 'The zip holds several sheets. Which is meant?',
      option: 'sheet',
      answers: sheets
        .slice(0, 20)
        .map((path, i) => ({ value: /^[\w./-]{1,30}$/.test(path) ? path : `${i + 1}`, description: path })),
    };
  const sources = new Sources(files, main);
  const sheet = await readSheet(sources);
  const blocks = withLabels(sheet.blocks);
  if (blocks.length === 0) throw badInput(`${main} has no text in it.`, { wellTyped: true });
  const splits = splitsOf(blocks);
  const offered = splits.length > 0 ? splits : [wholeSheet(blocks)];
  if (!options.split && splits.length !== 1) return askForSplit(offered, splits.length > 0);
  const name = options.split
    ? within('split', () =>
        readChoice(
          options.split as string,
          offered.map((each) => each.name),
        ),
      )
    : offered[0].name;
  return assemble(sheet, offered.find((each) => each.name === name) as Split, sources, options);
}

function askForSplit(splits: readonly Split[], isFound: boolean): Question {
  return {
    question: isFound
      ? 'This sheet can be split in more than one way. What is a problem here?'
      : 'I found no problems in this sheet. Mark each with a heading such as “Problem 2”, a problem environment or a numbered item, or take it as one problem.',
    option: 'split',
    answers: splits.map(({ name, description, pieces }) => ({
      value: name,
      description: `${description} (${plural(pieces.length, 'problem')})`,
    })),
  };
}

function assemble(sheet: Sheet, split: Split, sources: Sources, options: ImportOptions): Imported | Question {
  const { name } = posix.parse(sources.main);
  const { error } = ASSIGNMENT.shape.id.optional().safeParse(options.id);
  if (error) throw badInput(`id: ${error.issues[0].message}`);
  const id =
    options.id ??
    (name
      .replace(/[^\w.-]+/g, '-')
      .replace(/^[\W_]+/, '')
      .slice(0, 32) ||
      'sheet');
  const { title = name, description } = readPreface(sheet, split.preface, sources);
  const reader = new ProblemReader(sheet.format, sources);
  const contents = withGuessedSolutions(
    split.pieces.map(({ blocks }) => blocks),
    sources,
  );
  const drafts = split.pieces.map((piece, i) => reader.read({ ...piece, blocks: contents[i] }));
  const isKeySheet = /solution|answer|key\b|(?<![a-z])sol(?:n|ns|s)?\b/i.test(`${title} ${name.replaceAll('_', ' ')}`);
  const hasAnswers = drafts
    .flatMap((draft) => draft.parts ?? [draft])
    .some(({ solution, choice }) => solution || choice);
  if (isKeySheet && !hasAnswers && !(split.name === 'environments' && split.strays.length > 0) && !options.unmarked)
    return UNMARKED;
  const problems = drafts.flatMap((draft) => fitted(draft, sources));
  if (problems.length === 0)
    throw badInput(`The problems in ${sources.main} have no statements that I can carry over.`, { wellTyped: true });
  if (problems.flatMap((problem) => problem.parts ?? [problem]).length > LIMITS.problems)
    throw overLimit('The sheet', LIMITS.problems, 'problems and parts');
  for (const stray of split.strays) nameStray(stray, sources);

  const texts = JSON.stringify([title, description, problems]);
  const details = {
    ...options,
    id,
    title: inPlainText(title, sheet.macrosFor(title).join('\n')).slice(0, 200) || id,
    description,
    macros: sheet.macrosFor(texts),
  };
  const leftOut = [...new Map(sources.leftOut.map((each) => [JSON.stringify(each), each])).values()].sort(
    (a, b) => a.file.localeCompare(b.file) || a.line - b.line,
  );
  const yaml = Buffer.from(writeYaml(details, problems, leftOut, sheet.format));
  const figures = [...sources.figures].filter(([path]) => texts.includes(`{${path}}`) || texts.includes(`(${path})`));
  const file =
    figures.length > 0
      ? { name: `${id}.zip`, bytes: writeZip(new Map([[`${id}.yaml`, yaml], ...figures])) }
      : { name: `${id}.yaml`, bytes: yaml };
  const rows = rowsOf(problems, details.macros.join('\n'));
  const points = Number(rows.reduce((sum, row) => sum + (row.bonus ? 0 : row.points), 0).toFixed(6));
  return { id, title: details.title, split: split.description, problems: problems.length, points, rows, leftOut, file };
}

function rowsOf(problems: readonly Draft[], macros: string): Imported['rows'] {
  return problems.flatMap((problem, i) =>
    (problem.parts ?? [problem]).map(({ title, text, choice, points, bonus, solution }, part) => ({
      label: `${i + 1}${problem.parts ? letterOf(part + 1) : ''}`,
      name: inPlainText(title ?? (part === 0 ? problem.title : undefined) ?? text.split('\n\n')[0], macros),
      kind: choice ? 'choice' : 'written',
      points,
      bonus: Boolean(bonus || problem.bonus),
      isSolved: Boolean(solution),
    })),
  );
}

function inPlainText(written: string, macros: string): string {
  return plainText(parseDocument(written, { macros }).document).replace(/\s+/g, ' ');
}

function nameStray(blocks: readonly Block[], sources: Sources): void {
  const secret = blocks.findIndex(isSecret);
  for (const [at, block] of blocks.entries()) {
    if (at === secret) {
      sources.leaveOut(block.place, 'solutions that I could not match to problems');
      return;
    }
    const isBare = (blocks[at + 1]?.type ?? 'heading') === 'heading';
    if (block.type === 'heading')
      sources.leaveOut(block.place, `the ${isBare ? 'heading' : 'section'} “${block.title.slice(0, 60)}”`);
    else if (at === 0) sources.leaveOut(block.place, 'text that belongs to no problem');
  }
}
