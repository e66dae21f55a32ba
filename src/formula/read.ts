// The two dialects of a formula: an instructor's, as in a program, and a student's, as on paper.
import { LIMITS } from '../limits.js';
import { type Dialect, type Meaning, parse } from '../notation/expression/parse.js';
import { checkHeight, type Formula, freeNames, nodesOf } from '../notation/expression/tree.js';
import { nearest } from '../notation/text/choice.js';
import { cleanMath, quote } from '../notation/text/clean.js';
import { INNER_COMMA } from '../notation/text/latex.js';
import { badInput, overLimit } from '../refusal.js';
import { ELEMENTARY } from './functions/elementary.js';
import { FUNCTIONS } from './functions/index.js';
import { CONSTANTS, KEYWORDS } from './words.js';

const SYMBOLS: Record<string, string> = { '≤': '<=', '≥': '>=', '≠': '!=', '∈': ' in ', '∉': ' not in ', '…': '..' };
/** Habits from other languages, with what to write here. */
const FOREIGN = Object.entries({
  '%': 'Write mod for a remainder.',
  '&': 'Write and.',
  '||': 'Write or.',
  '|': 'Write abs(x) for |x|, and b mod a = 0 for a | b.',
  '/': 'Write floor(a / b) for a whole quotient.',
  '!': 'Write not.',
  '?': 'Write a if c else b.',
  '<': 'Inside a formula a name stands alone, without << and >>.',
  '"': 'A formula holds no text. For an answer in words, use accept or options.',
  '\\': 'LaTeX belongs in texts. Write it like sqrt(n) or binomial(n, 2).',
});
const ALSO_CALLED: Record<string, string[]> = {
  log2: ['lg'],
  binomial: ['binom', 'choose', 'comb', 'nCr', 'C'],
  ceil: ['ceiling'],
  sqrt: ['√'],
  harmonic: ['H'],
  sum: ['Σ', '∑'],
  product: ['prod', 'Π', '∏'],
};
/** Maple's `, i=1..n` and Mathematica's `, {i, 1, n}`. */
const LIMITS_OF_SUM = /, ?(\p{L}) ?= ?([^,]+?)\.\.|, ?[({](\p{L}),([^,]+,[^,(){}]+)[)}]/gu;
const CHOOSE = /[({]([^(){}]+?) choose ([^(){}]+)[)}]|^([\p{L}\d]+) +choose +([\p{L}\d]+)$/gu;

/** `H(n)` is the harmonic number, unless H is one of the instructor's `names`. */
export function parseFormula(text: string, names: readonly string[] = []): Formula {
  return checked(plainSymbols(text).replaceAll('π', 'pi').replaceAll(INNER_COMMA, '_'), {
    example: 'a^2 mod p, or sum(1/k for k in 1..n)',
    numerals: 'plain',
    habits: 'program',
    word: /\p{L}[\p{L}\d_]*/uy,
    meaningOf(word, isBeforeBracket) {
      if (KEYWORDS.includes(word)) return word === 'true' || word === 'false' ? undefined : 'keyword';
      if (isBeforeBracket && word === 'H' && !names.includes(word)) return { call: 'harmonic' };
      // As on paper, a letter before a bracket makes a product.
      return isBeforeBracket && !/^\p{L}(?:_?\d+)?$/u.test(word) ? { call: word } : undefined;
    },
    advice(source, at) {
      const [symbol, fix = ''] = FOREIGN.find(([foreign]) => source.startsWith(foreign, at)) ?? [];
      return symbol ? [`I cannot read ${quote(symbol)}`, fix] : undefined;
    },
  });
}

export function checkFormulaLength(typed: string): void {
  if (typed.length > LIMITS.formulaLength) throw overLimit('The formula', LIMITS.formulaLength, 'characters');
}

/** It may use the `names`, the elementary functions and `more`. A `log` may lack its base. */
export function parseStudentFormula(typed: string, names: readonly string[], more: readonly string[] = []): Formula {
  checkFormulaLength(typed);
  const text = plainSymbols(typed)
    .replace(CHOOSE, (_, n, k, loneN, loneK) => ` binomial(${n ?? loneN}, ${k ?? loneK})`)
    .replace(/\((mod \w+)\)$/, ' $1')
    .replace(LIMITS_OF_SUM, (_, i, low, j, range) => (i ? `, ${i}, ${low}, ` : `, ${j}, ${range}`))
    .replace(/log10(?=\()/gi, 'log_10');
  const functions = [...Object.keys(ELEMENTARY), ...more];
  // With variables i and n, “in” is a product unless a sum or a condition calls for the word.
  const keywords = /\b(?:for|else)\b/.test(text) ? KEYWORDS.filter((word) => !/true|false/.test(word)) : ['mod'];
  const isProduct = (word: string): boolean => [...word].every((letter) => names.includes(letter));
  const calls = functions.flatMap((name) =>
    [name, ...(ALSO_CALLED[name] ?? [])]
      .flatMap((word) => [word, ...[word.toUpperCase(), capitalized(word)].filter((other) => !isProduct(other))])
      .map((word) => [word, { call: name }] as const),
  );
  const bound = [...text.matchAll(/(?<=\bfor )\p{L}[\p{L}\d_]*|\p{L}(?= ?=)|(?<=, ?)\p{L}(?=,)/gu)].map(String);
  const meanings = new Map<string, Meaning>([
    ...calls,
    ...keywords.map((word) => [word, 'keyword'] as const),
    ...[...bound, ...names].flatMap((name) => spellingsOf(name).map((word) => [word, { name }] as const)),
    ...names.map((name) => [name, { name }] as const),
  ]);
  // The longest word wins, and any other run of letters is a product.
  const words = [...meanings.keys()].sort((a, b) => b.length - a.length);
  const unusable = (word: string): [string, string] => {
    // Phones capitalize.
    const meant = names.find((name) => name.toLowerCase() === word.toLowerCase());
    const fix = meant ? `Did you mean ${meant}?` : `You may use numbers and: ${[...names, ...functions].join(', ')}.`;
    return [`${quote(word)} cannot be used here`, fix];
  };
  const formula = checked(text, {
    example: `(3*${names.find((name) => !CONSTANTS.includes(name)) ?? 10} + 7)/5^2`,
    numerals: 'algebra',
    habits: 'paper',
    word: new RegExp(words.map((word) => word.replace(/[{}]/g, '\\$&')).join('|'), 'uy'),
    meaningOf: (word) => meanings.get(word),
    advice(source, at) {
      const [rest] = /^\\?\p{L}+/u.exec(source.slice(at)) ?? [];
      return rest ? unusable(/\p{L}{0,20}$/u.exec(source.slice(0, at)) + rest) : undefined;
    },
  });
  const stray = [...freeNames(formula)].find((name) => !names.includes(name));
  if (stray) throw badInput(unusable(stray).join('. '));
  return formula;
}

function plainSymbols(text: string): string {
  return cleanMath(text).replace(/[≤≥≠∈∉…]/g, (symbol) => SYMBOLS[symbol]);
}

function capitalized(word: string): string {
  return word[0].toUpperCase() + word.slice(1);
}

/** x1, x_1 and x_{1} are one name, and so are epsilon and ε, or l and ℓ. */
function spellingsOf(name: string): string[] {
  const [, stem, index] = /^(\p{L}+)(?:_|(?=\d))(\w+)$/u.exec(name) ?? [];
  if (stem) return [name, stem + index, `${stem}_${index}`, `${stem}_{${index}}`];
  const letter = cleanMath(`\\${name.replace(/^eps$/, 'epsilon').replace(/^l$/, 'ell')}`);
  return /^\p{L}$/u.test(letter) ? [name, letter] : [name];
}

/** Parses, and refuses a call that could not be made. */
function checked(text: string, dialect: Dialect): Formula {
  const formula = parse(text, dialect);
  checkHeight(formula);
  for (const node of nodesOf(formula))
    if (node.type === 'call' && !(dialect.habits === 'paper' && isBaseless(node)))
      checkCall(node.name, node.items.length);
  return formula;
}

export function isBaseless(node: Formula): boolean {
  return node.type === 'call' && node.name === 'log' && node.items.length === 1;
}

function checkCall(name: string, count: number): void {
  const { takes } = FUNCTIONS.get(name) ?? {};
  if (!takes) {
    const guess = nearest(name, [...FUNCTIONS.keys()]);
    const product = `For a product, write ${name} * (…). The functions are: ${[...FUNCTIONS.keys()].join(', ')}.`;
    throw badInput(`${quote(name)} is not a function. ${guess ? `Did you mean ${guess}?` : product}`);
  }
  const least = takes.filter((parameter) => !/[?…]$/.test(parameter)).length;
  if (count >= least && (count <= takes.length || takes.includes('…'))) return;
  const given = count === 1 ? '1 value' : `${count} values, with commas between them`;
  throw badInput(`${name} was given ${given}. Write ${name}(${takes.join(', ').replaceAll('?', '')}).`);
}
