// Graphs as people type them: chains, bracketed pairs, adjacency lists and rows.
import { LIMITS } from '../../limits.js';
import { badInput, overLimit } from '../../refusal.js';
import { quote } from '../clean.js';
import { checkGraphSize, type GraphBuilder } from './builder.js';
import { readRows } from './rows.js';

const LINK = /<?-+>?/;
const STRONG_LINK = /<?--+>?|<?->|<-/;
const HAS_LINK = /[^\s,;:([{-](?: *<?-+>? +| *<?(?:--|->|-(?!\d))|<?-)>? *[^\s,;-]/;
const QUOTED = /"((?:[^"\n]|"")*)"|(?<![\p{L}\d])'([^'\n]*)'(?![\p{L}\d])/gu;
const ATTRIBUTES = /(?<=[^\s:,{[(],? ?)(?<!^\w+ ?=? ?)\{(?:[^{}:\n]*:[^{}\n]*)?\}/g;
const EXAMPLE = 'Write edges like 1-2, 2-3.';

export function readTyped(text: string, builder: GraphBuilder): void {
  // Quoted labels may hold any punctuation, so they are set aside while the text is split.
  const quoted: string[] = [];
  const masked = text
    .replace(QUOTED, (_, double, single) => `\uE000${quoted.push(double?.replaceAll('""', '"') ?? single) - 1}\uE001`)
    .replace(/^[ \t]*(?:[#%]|\/\/).*|[ \t](?:#|\/\/) .*/gm, '')
    .replace(/ {2,}/g, ' ')
    .trim();
  const label = (cell: string): string => {
    const bare = cell.trim();
    if (/[()[\]{}]|^\d+ \d+$|^$/.test(bare))
      throw badInput(`I cannot read ${bare ? `${quote(bare)} as a vertex` : 'an edge with a missing end'}. ${EXAMPLE}`);
    return quoted.length === 0 ? bare : bare.replace(/\uE000(\d+)\uE001/g, (_, index) => quoted[index] ?? '').trim();
  };
  const lines = masked.split('\n', 2 * LIMITS.edges + LIMITS.vertices);
  checkGraphSize(0, (lines.length - LIMITS.vertices + 1) / 2);

  if (/^\{\s*[^\s:{},]+ *:/.test(masked)) readAdjacency(flattenDictionary(masked), builder, label);
  else readUnmasked(masked.replace(ATTRIBUTES, ''), builder, label);
}

type Label = (cell: string) => string;

function readUnmasked(text: string, builder: GraphBuilder, label: Label): void {
  const bare = text.replace(
    /\b(?:[\w.]*(?:Graph|Edge|EdgeView|EdgeDataView|array|Rule)|set|list|(?:V|E|G|M|A|edges|vertices|nodes) ?=) ?(?=[([{])/g,
    '',
  );
  const rows = splitRows(text);
  const bracketed = /^\s*[([{]/.test(bare);
  const tabular =
    rows.length > 1 &&
    text.includes('\n') &&
    rows.every((row) => row.length > 1) &&
    rows.some((row) => !row.slice(0, 2).some((cell) => /\S-|^<?-+>?$|^-+\D/.test(cell)));
  if (bracketed && !HAS_LINK.test(bare))
    readBrackets(bare, /^(?:G ?= ?\(|(?:V|vertices|nodes) ?=|Graph\[\{[^{}]*\}, ?\{)/.test(text), builder, label);
  else if (!tabular && /^[^\n:;,]+:(?!\/)/.test(text) && !LINK.test(text.split(':', 1)[0]))
    readAdjacency(text, builder, label);
  else if (/^[^\s:]+: /.test(text) && tabular) readAdjacency(text, builder, label);
  else if (!tabular && (HAS_LINK.test(bare) || /-$/.test(bare)))
    readChains(bracketed ? bare.replace(/[()[\]{}]/g, ',') : bare, builder, label);
  else
    readRows(
      rows.map((row) => row.map((cell) => cell && label(cell))),
      builder,
    );
}

/** Rows end at line breaks; on a single line, at the weakest mark that still leaves cells. */
function splitRows(text: string): string[][] {
  const lines = text.split('\n').filter((line) => /[^\s,;]/.test(line));
  const paired = lines.length > 0 && lines.every((line) => /^\d+ \d+(?:[,;] ?\d+ \d+)*[,;]?$/.test(line.trim()));
  const rowMark = paired
    ? /[,;\n]/
    : lines.length > 1
      ? /\n/
      : text.includes(';')
        ? /;/
        : /\S \S/.test(text.replace(/, /g, ','))
          ? /,\S/.test(text)
            ? / /
            : /,/
          : /\n/;
  const rows = text
    .split(rowMark)
    .map((row) => row.replace(/[,;\t ]+$/, ''))
    .filter((row) => row.trim());
  const mark = ['\t', ';', ','].find(
    (candidate) => 2 * rows.filter((row) => row.includes(candidate)).length >= rows.length,
  );
  return rows.map((row) => (mark ? row.split(mark).map((cell) => cell.trim()) : row.trim().split(/\s+/)));
}

function readChains(text: string, builder: GraphBuilder, label: Label): void {
  if (/(?<!<-*)->|<-(?!-*>)/.test(text)) builder.ignoreDirections();
  const lines = text.split(/[\n;]/).filter((line) => line.trim());
  const fans =
    lines.length > 1 && lines.every((line) => /^[^,-]+->[^-]*$/.test(line)) && lines.some((line) => /, *\S/.test(line));
  if (fans) {
    readAdjacency(lines.map((line) => line.replace('->', ':')).join('\n'), builder, label);
    return;
  }
  for (const piece of text.replace(/\.$/, '').split(/[,;\n\t]| and /)) {
    if (!piece.trim()) continue;
    const link = STRONG_LINK.test(piece) && !/\d-\d/.test(piece) ? STRONG_LINK : LINK;
    const words = piece
      .trim()
      .replace(/(?<=\b\w|\d) (<?-+>?) (?=\w\b|\d)/g, '$1')
      .split(' ');
    for (const chain of words.every((word) => word.split(link).filter(Boolean).length > 1) ? words : [piece]) {
      if (chain.includes(':')) throw badInput(`I cannot read ${quote(chain)}. ${EXAMPLE}`);
      const path = chain.split(link).map((cell) => builder.vertex(label(cell)));
      if (path.length === 1) builder.notes.add('A label on its own is read as a vertex.');
      for (let i = 1; i < path.length; i++) builder.join(path[i - 1], path[i]);
    }
  }
}

function readBrackets(text: string, verticesFirst: boolean, builder: GraphBuilder, label: Label): void {
  checkBrackets(text);
  const innermost = /[([{]([^()[\]{}]*)[)\]}]/g;
  const stray = /[^\s,;.()[\]{}]+/.exec(text.replace(innermost, ''));
  if (stray) throw badInput(`I cannot read ${quote(stray[0])} outside the pairs. ${EXAMPLE}`);
  const groups = Array.from(text.matchAll(innermost), ([, inside]) => inside);
  const cellsOf = (group: string): string[] =>
    group
      .split(group.includes(',') ? ',' : /\s/)
      .filter((cell) => cell.trim())
      .map(label);
  if (verticesFirst) for (const vertex of cellsOf(groups.shift() ?? '')) builder.vertex(vertex);
  const rows = groups
    .flatMap((group) => group.split(/[;\n]/.test(group) && groups.length === 1 ? /[;\n]/ : /$^/))
    .map(cellsOf)
    .filter((row) => row.length > 0);
  if (rows.every((row) => row.length === 2)) for (const [u, v] of rows) builder.edge(u, v);
  else if (rows.every((row) => row.length === rows[0].length)) readRows(rows, builder);
  else
    throw badInput(
      'The bracketed groups differ in length, so they are neither pairs nor a matrix. For adjacency lists, write 1: 2 3; 2: 1.',
    );
}

function checkBrackets(text: string): void {
  let depth = 0;
  for (const [bracket] of text.matchAll(/[()[\]{}]/g)) {
    depth += '([{'.includes(bracket) ? 1 : -1;
    if (depth > LIMITS.nesting) throw overLimit('The nesting', LIMITS.nesting, 'levels');
  }
  if (depth !== 0) throw badInput('The brackets do not balance. Write pairs like (1,2), (2,3).');
}

/** Python's `{1: [2, 3]}` and `{1: {2: {}}}`, as `1: 2, 3;`. */
function flattenDictionary(text: string): string {
  checkBrackets(text);
  const withoutData =
    /^\{[^{}[\]]*\{[^{}[\]]*: *\{/.test(text) || /: *\{[^{}]*: *\{/.test(text)
      ? text.replace(/(?<=\{[^{}]*|\},[^{}]*): *\{[^{}]*\}(?=(?:,[^{}]*\{[^{}]*\})*\}(?:,|\s*\}))/g, '')
      : text;
  return withoutData
    .replace(/set\(\)/g, '[]')
    .replace(/\s+/g, ' ')
    .replace(/[\])}] ?,?/g, ';')
    .replace(/[[({]/g, '');
}

function readAdjacency(text: string, builder: GraphBuilder, label: Label): void {
  for (const line of text.split(/[;\n]|(?<=:[^;\n]{0,999})[, ] *(?=[^\s,:]+ *:)/)) {
    if (!/[^\s,]/.test(line)) continue;
    const [head, tail = '', extra] = line.split(':');
    if (extra !== undefined || !line.includes(':'))
      throw badInput(`I cannot read ${quote(line)}. Write adjacency lists like 1: 2 3; 2: 1.`);
    const from = builder.vertex(label(head));
    const list = tail.replace(/[()[\]{}]/g, '');
    for (const cell of list.split(/, *\S/.test(list) ? ',' : /[\s,]/))
      if (cell.trim()) builder.join(from, builder.vertex(label(cell)));
  }
}
