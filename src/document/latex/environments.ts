// LaTeX's lists, tables, theorems and floats.
import { assemble, type Piece, styled, tableOf, words } from '../tree.js';
import { Cursor, isCharacter, isCommand, type Latex, type Prose, splitAt } from './cursor.js';

import { readCodebox, readPseudocode } from './pseudocode.js';
import { DRAWINGS, LISTS, TABLES, THEOREMS, WRAPPERS } from './vocabulary.js';

const LEVELS = ['\\arabic*.', '(\\alph*)', '\\roman*.', '\\Alph*.'];
const SHORT_COUNTERS: Record<string, string> = { 1: 'arabic', a: 'alph', A: 'Alph', i: 'roman', I: 'Roman' };
const ROMAN_UNITS = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];
const MOST_COLUMNS_SPANNED = 30;

export function readEnvironment(name: string, content: Latex[], prose: Prose): Piece[] {
  const { number, float } = prose;
  const pieces = contentOf(name, new Cursor(content), /\\label\b/.test(prose.typed(content)), prose);
  Object.assign(prose, { number, float });
  return assemble(pieces);
}

function contentOf(name: string, cursor: Cursor, isLabelled: boolean, prose: Prose): Piece[] {
  const [bare, { reading }] = [name.replace(/\*$/, ''), prose];
  if (LISTS.has(name)) return list(LISTS.get(name) === 'numbered', cursor, prose);
  if (name === 'algorithmic') return readPseudocode(cursor, prose);
  if (name === 'codebox') return readCodebox(cursor, prose);
  if (name === '@theorem') return theorem(prose.plain(cursor.argument()), isLabelled, cursor, prose);
  if (THEOREMS.has(bare)) return theorem(capitalized(bare), isLabelled, cursor, prose);
  if (name === 'math') return [{ type: 'math', latex: prose.typed(cursor.rest()) }];
  if (DRAWINGS.has(name)) {
    reading.warn(`\\begin{${name}}`, `A ${name} cannot be drawn here. Save it as a PDF, and use \\includegraphics.`);
    return [words('[A drawing is left out here.]')];
  }
  const hidden = TABLES.get(name) ?? WRAPPERS.get(bare);
  if (hidden === undefined) {
    reading.warn(
      `\\begin{${name}}`,
      `The environment ${name} is not known, so students will see what it holds as ordinary text.`,
    );
    return prose.pieces(cursor.rest());
  }
  if (!/^(?:center|quot|flush)/.test(name)) while (cursor.optional());
  for (let i = 0; i < hidden; i++) cursor.argument();
  if (TABLES.has(name)) return table(cursor.rest(), prose);
  const [, float] = /^(?:wrap)?(figure|table|algorithm)/.exec(name) ?? [];
  if (float) prose.float = { name: capitalized(float), isLabelled };
  const content = cursor.rest();
  const isPseudocode =
    float === 'algorithm' && !/\\begin\{(?:algorithmic|codebox|enumerate)/.test(prose.typed(content));
  return isPseudocode ? readPseudocode(new Cursor(content), prose) : prose.pieces(content);
}

const capitalized = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** It has a number only if something may refer to it. */
function theorem(name: string, isLabelled: boolean, cursor: Cursor, prose: Prose): Piece[] {
  const [remark, isNumbered] = [cursor.optional(), isLabelled && name !== 'Proof'];
  if (isNumbered) prose.number = prose.reading.count(name);
  const title = [
    words(isNumbered ? `${name} ${prose.number}` : name),
    ...(remark ? [words(' ('), ...prose.pieces(remark), words(')')] : []),
  ];
  cursor.skipSpace();
  return [...styled([...title, words('.')], { bold: true }), words(' '), ...prose.pieces(cursor.rest())];
}

function list(isNumbered: boolean, cursor: Cursor, prose: Prose): Piece[] {
  const options = prose.typed(cursor.optional());
  const [before, ...runs] = splitAt(cursor.rest(), (node) => isCommand(node, 'item'));
  const pattern = labelPattern(options) ?? (isNumbered ? LEVELS[prose.depth % LEVELS.length] : '•');
  const [, start] = /\bstart *= *(\d{1,3})/.exec(options) ?? [];
  const [, last = 0] = /\\setcounter\{enum\w+\}\{(\d{1,3})\}/.exec(prose.typed(before)) ?? [];
  let count = start ? Number(start) - 1 : Number(last);
  const lead = prose.pieces(before);
  prose.depth += Number(isNumbered);
  const items = runs.map((run) => {
    const item = new Cursor(run);
    const own = item.optional();
    const label = own ? prose.plain(own) : isNumbered ? labelOf(pattern, ++count) : '•';
    if (isNumbered) prose.number = label.replace(/[.:]$/, '');
    return { label, content: assemble(prose.pieces(item.rest())) };
  });
  prose.depth -= Number(isNumbered);
  return [...lead, ...(items.length > 0 ? [{ type: 'list' as const, items }] : [])];
}

/** From `label=(\alph*)`, or from the short `(a)`. */
function labelPattern(options: string): string | undefined {
  const unstyled = options.replace(/\\(?!(?:arabic|[aA]lph|[rR]oman)\b)[a-zA-Z]+ ?|[{}]/g, '');
  const [, label] = /\blabel *= *([^,]*)/.exec(unstyled) ?? [];
  if (label) return label.trim();
  const short = unstyled.split(',')[0].trim();
  const pattern = short.replace(/\b[1aAiI]\b/, (counter) => `\\${SHORT_COUNTERS[counter]}*`);
  return pattern !== short && !short.includes('=') ? pattern : undefined;
}

function labelOf(pattern: string, count: number): string {
  return pattern.replace(/\\(arabic|alph|roman)(?:\*|enum\w+)?/gi, (_, style: string) => {
    const letter = count <= 26 ? String.fromCharCode(96 + count) : `${count}`;
    const roman = 'x'.repeat(count / 10) + ROMAN_UNITS[count % 10];
    const numeral = style === 'arabic' ? `${count}` : /^alph/i.test(style) ? letter : roman;
    return /^[A-Z]/.test(style) ? numeral.toUpperCase() : numeral;
  });
}

function table(content: Latex[], prose: Prose): Piece[] {
  const rows = splitAt(content, (node) => isCommand(node, '\\', 'tabularnewline')).map((run) => {
    const row = new Cursor(run);
    if (isCharacter(row.peek(), '[')) row.optional();
    return splitAt(row.rest(), (node) => isCharacter(node, '&')).flatMap((cell) => {
      const [, spanned = 1] = /\\multicolumn\{(\d+)\}/.exec(prose.typed(cell)) ?? [];
      const gaps = Array.from({ length: Math.min(MOST_COLUMNS_SPANNED, Number(spanned)) - 1 }, () => []);
      return [assemble(prose.pieces(cell)), ...gaps];
    });
  });
  const filled = rows.filter((row) => row.length > 1 || row[0].length > 0);
  return filled.length > 0 ? [tableOf(filled)] : [];
}
