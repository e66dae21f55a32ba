// From an instructor's sheet to an assignment file: read it in outline, split it, and write what each piece holds.
import { posix } from 'node:path';
import { parseDocument } from '../../../document/parse.js';
import { plainText } from '../../../document/text.js';
import { LIMITS } from '../../../limits.js';
import { readChoice } from '../../../notation/text/choice.js';
import { type Folder, isZip, readZip, writeZip } from '../../../notation/zip.js';
import { badInput, overLimit, within } from '../../../refusal.js';
import { plural } from '../../../reply/phrases.js';
import { ASSIGNMENT } from '../file/schema.js';
import { isWhole, withLabels } from './labels.js';
import { type Draft, ProblemReader } from './problem.js';
import { type Block, type LeftOut, letterOf, type Paragraph, type Place, type Sheet, Sources, sourceOf } from './sheet.js';
import { isSecret, separate, withGuessedSolutions } from './solutions.js';
import { type Split, splitsOf, wholeSheet } from './split.js';
import { fitsTitle, unstyled } from './words.js';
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
  file: SheetFile;
}

/** Asked in place of a guess. */
export interface Question {
  question: string;
  option: 'sheet' | 'split' | 'unmarked';
  answers: { value: string; description: string }[];
}

const [LATEX, MARKDOWN] = [/\.(?:tex|ltx|latex)$/i, /\.(?:[qr]?md|markdown)$/i];
const SHEET_WORDS = /\b(?:homework|hw|assignment|problem set|pset|sheet|worksheet|quiz|exam|midterm|test|tutorial|week|lab)(?![a-z])/i;
const UNMARKED: Question = {
  question:
    'By its name this sheet has the answers in it, but nothing marks them, so students would see them. Import the students’ copy, or start each answer with “Solution:”.',
  option: 'unmarked',
  answers: [{ value: 'show', description: 'a sheet that has no answers after all' }],
};

export async function importSheet(sent: SheetFile, options: ImportOptions): Promise<Imported | Question> {
  const files = isZip(sent.bytes) ? readZip(sent.bytes) : new Map([[posix.basename(sent.name), sent.bytes]]);
  const sheets = isZip(sent.bytes) ? sheetsIn(files) : [...files.keys()];
  const main = options.sheet ? within('sheet', () => chosenSheet(sheets[Number(options.sheet) - 1] ?? options.sheet, files)) : sheets[0];
  if (sheets.length > 1 && !options.sheet)
    return { question: 'The zip holds several sheets. Which is meant?', option: 'sheet', answers: sheets.slice(0, 20).map((path, i) => ({ value: /^[\w./-]{1,30}$/.test(path) ? path : `${i + 1}`, description: path })) };
  const sources = new Sources(files, main);
  const sheet = await readSheet(sources);
  const blocks = withLabels(sheet.blocks);
  if (blocks.length === 0) throw badInput(`${main} has no text in it.`, { wellTyped: true });
  const splits = splitsOf(blocks);
  const offered = splits.length > 0 ? splits : [wholeSheet(blocks)];
  if (!options.split && splits.length !== 1) return askForSplit(offered, splits.length > 0);
  const name = options.split ? within('split', () => readChoice(options.split as string, offered.map((each) => each.name))) : offered[0].name;
  return assemble(sheet, offered.find((each) => each.name === name) as Split, sources, options);
}

/** The files that are a whole sheet, and are not just another's figure or chapter. */
function sheetsIn(files: Folder): string[] {
  const texts = new Map([...files].filter(([path]) => LATEX.test(path)).map(([path, bytes]) => [path, Buffer.from(bytes).toString('latin1').replace(/%.*/g, '')]));
  const included = new Set([...texts.values()].flatMap((text) => [...text.matchAll(/\\(?:input|include|subfile)\s*\{([^{}]*)\}/g)].map(([, name]) => posix.parse(name).name)));
  const whole = [...texts].filter(([path, text]) => /\\documentclass(?![^{]*\{standalone)|\\begin\{document\}/.test(text) && !/\{standalone\}/.test(text.slice(0, 200)) && !included.has(posix.parse(path).name)).map(([path]) => path);
  const markdown = [...files.keys()].filter((path) => MARKDOWN.test(path));
  const tops = [...texts.keys()].filter((path) => !included.has(posix.parse(path).name));
  const found = [whole, markdown.filter((path) => !/readme|licen[cs]e/i.test(path)), tops, markdown].find(({ length }) => length > 0);
  if (!found) throw badInput('The zip holds no .tex or .md file. Send the sheet’s source, as Overleaf downloads it.', { wellTyped: true });
  return found.sort();
}

function chosenSheet(name: string, files: Folder): string {
  const paths = [...files.keys()].filter((path) => LATEX.test(path) || MARKDOWN.test(path));
  const found = paths.find((path) => path === name) ?? paths.find((path) => [posix.basename(path), posix.parse(path).name].includes(name));
  if (!found) throw badInput(`The upload has no such sheet. It has ${paths.slice(0, 10).join(', ')}.`);
  return found;
}

/** Only the parser for the sheet's own format is loaded. */
async function readSheet(sources: Sources): Promise<Sheet> {
  const { main } = sources;
  if (/\.(?:ya?ml|json)$/i.test(main))
    throw badInput('That is an assignment file already, so it needs no import.', { wellTyped: true, suggestion: 'assignment upload' });
  if (/\.(?:pdf|docx?|odt|ipynb|html?)$/i.test(main))
    throw badInput(`I cannot import ${main}. Send its source as .tex or .md, or a zip with its figures.`, { wellTyped: true });
  const isLatex = LATEX.test(main) || (!MARKDOWN.test(main) && /\\(?:documentclass|begin\{document\})/.test(sources.text(main)));
  return isLatex ? (await import('./latex/read.js')).readLatexSheet(sources) : (await import('./markdown/read.js')).readMarkdownSheet(sources);
}

function askForSplit(splits: readonly Split[], isFound: boolean): Question {
  return {
    question: isFound
      ? 'This sheet can be split in more than one way. What is a problem here?'
      : 'I found no problems in this sheet. Mark each with a heading such as “Problem 2”, a problem environment or a numbered item, or take it as one problem.',
    option: 'split',
    answers: splits.map(({ name, description, pieces }) => ({ value: name, description: `${description} (${plural(pieces.length, 'problem')})` })),
  };
}

function assemble(sheet: Sheet, split: Split, sources: Sources, options: ImportOptions): Imported | Question {
  const { name } = posix.parse(sources.main);
  const { error } = ASSIGNMENT.shape.id.optional().safeParse(options.id);
  if (error) throw badInput(`id: ${error.issues[0].message}`);
  const id = options.id ?? (name.replace(/[^\w.-]+/g, '-').replace(/^[\W_]+/, '').slice(0, 32) || 'sheet');
  const { title = name, description } = readPreface(sheet, split.preface, sources);
  const reader = new ProblemReader(sheet.format, sources);
  const contents = withGuessedSolutions(split.pieces.map(({ blocks }) => blocks), sources);
  const drafts = split.pieces.map((piece, i) => reader.read({ ...piece, blocks: contents[i] }));
  const isKeySheet = /solution|answer|key\b|(?<![a-z])sol(?:n|ns|s)?\b/i.test(`${title} ${name.replaceAll('_', ' ')}`);
  const hasAnswers = drafts.flatMap((draft) => draft.parts ?? [draft]).some(({ solution, choice }) => solution || choice);
  if (isKeySheet && !hasAnswers && split.name !== 'environments' && !options.unmarked) return UNMARKED;
  const problems = drafts.flatMap((draft) => fitted(draft, sources));
  if (problems.length === 0) throw badInput(`The problems in ${sources.main} have no statements that I can carry over.`, { wellTyped: true });
  if (problems.flatMap((problem) => problem.parts ?? [problem]).length > LIMITS.problems) throw overLimit('The sheet', LIMITS.problems, 'problems and parts');
  for (const stray of split.strays) nameStray(stray, sources);

  const texts = JSON.stringify([title, description, problems]);
  const details = { ...options, id, title: inPlainText(title, sheet.macrosFor(title).join('\n')).slice(0, 200) || id, description, macros: sheet.macrosFor(texts) };
  const leftOut = [...new Map(sources.leftOut.map((each) => [JSON.stringify(each), each])).values()].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  const yaml = Buffer.from(writeYaml(details, problems, leftOut, sheet.format));
  const figures = [...sources.figures].filter(([path]) => texts.includes(`{${path}}`) || texts.includes(`(${path})`));
  const file = figures.length > 0 ? { name: `${id}.zip`, bytes: writeZip(new Map([[`${id}.yaml`, yaml], ...figures])) } : { name: `${id}.yaml`, bytes: yaml };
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

/** The title is the sheet's own, or else its first line. The rest introduces the assignment. */
function readPreface({ format, title: own }: Sheet, preface: readonly Block[], sources: Sources): { title?: string; description: string } {
  const lines = preface.flatMap((block) => (block.type === 'paragraph' && preface.indexOf(block) < 3 ? headLines(block) : [block]));
  const textOf = (block: Block): string => (block.type === 'heading' ? block.title : block.type === 'paragraph' && !block.isLiteral ? unstyled(block.source) : '');
  const candidates = lines.slice(0, 6).filter((block) => fitsTitle(textOf(block)) && !/^$|\.$/.test(textOf(block)));
  const found = own
    ? candidates.find((block) => textOf(block) === own)
    : (candidates.filter((block) => SHEET_WORDS.test(textOf(block))).sort((a, b) => textOf(a).length - textOf(b).length)[0] ?? candidates.find((block) => block === lines[0] && block.type === 'heading'));
  const { shown, solution } = separate(lines.filter((block) => block !== found), sources);
  if (solution.length > 0) sources.leaveOut(solution[0].place, 'a solution that belongs to no problem');
  const kept = shown.slice(0, shown.findLastIndex((block) => block.type !== 'heading') + 1);
  const title = (own ?? (found ? textOf(found) : '')) || undefined;
  return { title, description: kept.length > 0 ? cut(sourceOf(kept, format), kept[0].place, 'introduction', sources) : '' };
}

function headLines(block: Paragraph): Paragraph[] {
  const lines = block.source.split('\\\\').map((source) => ({ ...block, source: source.trim() }));
  return block.isLiteral || !lines.every(({ source }) => isWhole(source)) ? [block] : lines;
}

/** A problem within the limits of an assignment file, or none if it has no statement. */
function fitted(draft: Draft, sources: Sources): Draft[] {
  const { place } = draft;
  const parts = draft.parts?.map((part) => fitted({ ...part, text: part.text || 'See the sheet.' }, sources)[0]);
  if (!draft.text && !parts && !draft.choice) {
    sources.leaveOut(place, 'a problem with no statement');
    return [];
  }
  const [text, hint, solution] = (['text', 'hint', 'solution'] as const).map((key) => cut(draft[key] ?? '', place, key, sources));
  return [{ ...draft, text: text || (parts ? '' : 'Choose.'), hint, solution, parts }];
}

/** As many whole paragraphs as fit. */
function cut(text: string, place: Place, what: string, sources: Sources): string {
  const room = 0.95 * LIMITS.statementLength;
  if (text.length <= room) return text;
  sources.leaveOut(place, `the end of this ${what}, which is past the limit of ${LIMITS.statementLength} characters`);
  const start = text.slice(0, room);
  const ends = [...start.matchAll(/\n\n(?=\S)/g)].map(({ index }) => index);
  const isClosed = (end: number): boolean => start.slice(0, end).split('\\begin{').length === start.slice(0, end).split('\\end{').length;
  return start.slice(0, ends.findLast(isClosed) ?? start.search(/\\begin\{|$/)) || 'See the sheet.';
}

function nameStray(blocks: readonly Block[], sources: Sources): void {
  const secret = blocks.findIndex(isSecret);
  for (const [at, block] of blocks.entries()) {
    if (at === secret) return sources.leaveOut(block.place, 'solutions that I could not match to problems');
    const isBare = (blocks[at + 1]?.type ?? 'heading') === 'heading';
    if (block.type === 'heading') sources.leaveOut(block.place, `the ${isBare ? 'heading' : 'section'} “${block.title.slice(0, 60)}”`);
    else if (at === 0) sources.leaveOut(block.place, 'text that belongs to no problem');
  }
}
