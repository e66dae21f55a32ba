// Equations' numbers. Only one with a \tag or a \label gets a number, which becomes part of its line.
import type { Reading } from '../reading.js';

const MARK = /\\(?<command>tag\*?|label)\s*\{(?<argument>(?:[^{}]|\{[^{}]*\})*)\}/g;
const ROW_END = /(\\begin\{[^{}]*\}|\\end\{[^{}]*\}|\\\\)/;

export function numbered(latex: string, reading: Reading): string {
  if (!/\\(?:tag|label)\b/.test(latex)) return latex;
  // In an environment of one equation, \\ belongs to something inside it.
  const isMany = /^\s*\\begin\{(?:align|alignat|flalign|gather|eqnarray)\*?\}/.test(latex);
  const rowDepth = /^\s*\\begin\{(?:equation|multline|displaymath)\*?\}/.test(latex) || isMany ? 1 : 0;
  let [done, row, depth] = ['', '', 0];
  for (const part of latex.split(ROW_END)) {
    const closes = part.startsWith('\\end{');
    if (depth === rowDepth && (closes || (isMany && part === '\\\\'))) {
      done += withNumber(row, reading) + part;
      row = '';
    } else row += part;
    depth += part.startsWith('\\begin{') ? 1 : closes ? -1 : 0;
  }
  return done + withNumber(row, reading);
}

function withNumber(row: string, reading: Reading): string {
  const marks = [...row.matchAll(MARK)].map(({ groups }) => groups as Record<string, string>);
  if (marks.length === 0) return row;
  const tag = marks.find(({ command }) => command !== 'label');
  const number = tag?.argument ?? reading.count('equation');
  for (const { command, argument } of marks) if (command === 'label') reading.labels.set(argument, number);
  return `${row.replace(MARK, '').trimEnd()} \\qquad\\text{${tag?.command === 'tag*' ? number : `(${number})`}} `;
}
