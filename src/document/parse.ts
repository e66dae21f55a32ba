// From what a person typed to a document. LaTeX, Markdown and plain text may be mixed, and nobody has to say which it is.

import { LIMITS } from '../limits.js';
import { checkNesting, tooDeep } from './latex/nesting.js';
import { readLatex } from './latex/prose.js';
import { expand, readMacros, usesMacro } from './macros.js';
import { readMarkdown } from './markdown.js';
import { unicodeMath } from './math/unicode.js';
import { HELD, MarkupFault, Reading, type Remark } from './reading.js';
import { assemble, asTyped, type Document, figuresIn, piecesIn, words } from './tree.js';
import { holdAddresses, holdCode, holdMath, outsideMath } from './verbatim.js';

/** What a text may use from the rest of its assignment. */
export interface Preamble {
  /** Definitions, as in a LaTeX preamble. */
  macros?: string;
  /** What the labels of other texts stand for. */
  labels?: Record<string, string>;
  /** The digest of each figure's image, by its path as written. */
  figures?: Record<string, string>;
}

export interface Parsed {
  document: Document;
  remarks: Remark[];
  /** What its own labels stand for. One that is in nothing numbered stands for nothing. */
  labels: Map<string, string>;
}

const REFERENCE = /\\(eqref|ref|autoref|[cC]ref)\*?\s*\{([^{}]*)\}/g;
const HIDDEN = /<!--[\s\S]*?-->|\\begin\{comment\}[\s\S]*?\\end\{comment\}|\\iffalse\b[\s\S]*?\\(?:else|fi)\b/g;
/** A whole line, or a last mark that joins two lines. In “10% of n” and “n % 2” it is no comment. */
const COMMENT = /^[ \t]*%.*\n?|(?<=[{}\]])%[ \t]*\n[ \t]*/gm;

/** It never refuses: after a fault, only code and formulas are read, and the rest is as it was typed. */
export function parseDocument(written: string, preamble: Preamble = {}): Parsed {
  return parse(written, preamble, false);
}

/**
 * A student's text loses nothing: it has no comments, links or figures, and is as it was typed unless all of it can be
 * read. It cannot use the assignment's macros, since one may hold part of a solution.
 */
export function parseAnswer(typed: string): Document {
  if (typed.length > LIMITS.parsedLength) return asTyped(typed);
  const { document, remarks } = parse(typed, {}, true);
  const losesSomething =
    remarks.some(({ kind, near }) => kind === 'fault' || near.startsWith('\\begin')) ||
    piecesIn(document).some(({ type }) => type === 'figure');
  return losesSomething || document.length === 0 ? asTyped(typed) : document;
}

/** For an answer's spelling, in which any other mark is part of the answer. */
export function parseFormulas(written: string): Document {
  const reading = new Reading(false);
  return assemble(
    holdMath(written, reading)
      .split(/(\uFDD0\d+\uFDD1)/)
      .flatMap((part, i) => (i % 2 === 1 ? reading.pieces(part) : words(part))),
  );
}

function parse(written: string, preamble: Preamble, isStudents: boolean): Parsed {
  const text = written.replace(new RegExp(`[${HELD.opens}${HELD.closes}]`, 'g'), '').replace(/\r\n?/g, '\n');
  try {
    const first = read(text, preamble, isStudents);
    const own = [...first.labels].filter(([, number]) => number);
    if (own.length === 0) return first;
    return read(text, { ...preamble, labels: { ...preamble.labels, ...Object.fromEntries(own) } }, isStudents);
  } catch (error) {
    if (!(error instanceof MarkupFault || error instanceof RangeError)) throw error;
    const { message, near } = error instanceof MarkupFault ? error : tooDeep('', 0);
    const reading = new Reading(isStudents);
    const document = assemble(reading.pieces(holdMath(holdAddresses(holdCode(text, reading), reading), reading)));
    return { document, remarks: [{ kind: 'fault', message, near }], labels: new Map() };
  }
}

function read(written: string, { macros = '', labels = {}, figures = {} }: Preamble, isStudents: boolean): Parsed {
  const reading = new Reading(isStudents);
  let text = holdAddresses(holdCode(written, reading), reading);
  if (!reading.isStudents) text = withoutComments(text);
  if (text.includes('\\')) {
    const defined = readMacros(macros).macros;
    const expanded = expand(text, defined);
    reading.isLatex = usesMacro(outsideMath(text), defined);
    text = withReferences(expanded, labels, reading);
  }
  text = holdMath(text, reading);
  checkNesting(text);
  text = readLatex(text.replace(/(?<!\\)``([^`]*?)(?:''|")/g, '“$1”'), reading);
  if (reading.isLatex && /(?<!\\)\s% *\p{L}{3}/u.test(reading.source(text)))
    reading.warn(' %', 'Students will see what follows this %. To make it a comment, give it a line of its own.');
  const document = assemble(readMarkdown(text, reading));
  for (const figure of figuresIn(document))
    if (Object.hasOwn(figures, figure.path)) figure.image = figures[figure.path];
  for (const piece of piecesIn(document))
    if ('latex' in piece) for (const command of unicodeMath(piece.latex).unknown) reading.cannotShow(command);
  return { document, remarks: reading.remarks, labels: reading.labels };
}

function withoutComments(text: string): string {
  const shown = text.replace(HIDDEN, '');
  return /\\[a-zA-Z]/.test(shown) ? shown.replace(COMMENT, '') : shown;
}

function withReferences(text: string, labels: Record<string, string>, reading: Reading): string {
  return text.replace(REFERENCE, (source, command, name) => {
    reading.isLatex = true;
    if (Object.hasOwn(labels, name)) return command === 'eqref' ? `(${labels[name]})` : labels[name];
    reading.warn(source, `${source} has no \\label in this assignment, so it will be shown as “${name}”.`);
    return `“${name}”`;
  });
}
