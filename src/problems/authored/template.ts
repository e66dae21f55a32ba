// A text with <<formulas>> in it.
import { parseDocument, parseFormulas } from '../../document/parse.js';
import { VALUE } from '../../document/reading.js';
import { plainText } from '../../document/text.js';
import { type Document, rewritten } from '../../document/tree.js';
import { endsInWords, splitAtCode } from '../../document/verbatim.js';
import type { Scope } from '../../formula/evaluate.js';
import { writeValue } from '../../formula/value-text.js';
import type { Value } from '../../formula/values.js';
import { LIMITS } from '../../limits.js';
import { type Formula, freeNames } from '../../notation/expression/tree.js';
import { writeFraction } from '../../notation/numbers/number.js';
import { overLimit } from '../../refusal.js';
import { blaming, Compiler, type Expression } from './compiler.js';

export const PLACEHOLDER = /(?<!\\)<<(?!<)((?:(?!<<).)+?)>>/s;
/** An escaped `<<` is text, but a line break before one escapes nothing. */
const MARKS = /\\\\|\\<<|<<(?!<)((?:(?!<<).)+?)>>/gs;
const VALUES = new RegExp(`${VALUE.opens}(\\d+)${VALUE.closes}`);
const LONGEST_FILLED = 3 * LIMITS.statementLength;

/** It is parsed once, with a token for each value, so no value is ever read as markup. */
export class Template {
  /** Those that a reader sees. */
  readonly expressions: Expression[] = [];
  private readonly formulas: Expression[] = [];
  private readonly document: Document;

  constructor(
    compiler: Compiler,
    private readonly key: string,
    written: string,
    names: readonly string[],
    isProse = true,
  ) {
    const marked = withValuesMarked(written, (formula, isCode) =>
      isCode && !isFormulaOf(formula, names)
        ? undefined
        : this.formulas.push(compiler.formula(key, formula, names)) - 1,
    );
    const prose = splitAtCode(marked).filter((_, i) => i % 2 === 0);
    if (prose.some((stretch) => /<<[\p{L}\d]|[\p{L}\d)\]]>>/u.test(stretch.replace(/\\<<.*?(?:>>|$)/gm, ''))))
      compiler.warn(key, 'A << or >> has no partner, so it will be shown as it is. Write <<name>> for a value.');
    this.document = isProse ? parseDocument(marked, compiler.preamble).document : parseFormulas(marked);
    rewritten(this.document, (text) => {
      this.expressions.push(...this.split(text).filter((piece) => typeof piece !== 'string'));
      return text;
    });
  }

  fill(scope: Scope): Document {
    let length = 0;
    return rewritten(this.document, (written, isMath) => {
      const pieces = this.split(written);
      let text = '';
      for (const [i, piece] of pieces.entries()) {
        if (typeof piece === 'string') text += piece;
        else {
          const value = piece.as((found) => shown(found, piece.tree), scope);
          text = withValue(text, value, pieces[i + 1] as string, isMath);
        }
        if (length + text.length > LONGEST_FILLED) blaming(this.key, scope, tooLong);
      }
      length += text.length;
      return text;
    });
  }

  text(scope: Scope): string {
    return plainText(this.fill(scope));
  }

  private split(text: string): (string | Expression)[] {
    return text.split(VALUES).map((piece, i) => (i % 2 === 1 ? this.formulas[Number(piece)] : piece));
  }
}

/** Each `<<formula>>` becomes a token with the number that it is given, or stays if it is given none. */
export function withValuesMarked(
  written: string,
  numberOf: (formula: string, isCode: boolean) => number | undefined,
): string {
  const stretches = splitAtCode(written.replaceAll(VALUE.opens, '')).map((stretch, i) => {
    const isCode = i % 2 === 1;
    return stretch.replace(MARKS, (typed, formula?: string) => {
      if (formula === undefined) return isCode && typed === '\\<<' ? '<<' : typed;
      const number = numberOf(formula, isCode);
      return number === undefined ? typed : `${VALUE.opens}${number}${VALUE.closes}`;
    });
  });
  return stretches.join('');
}

/** In code, `<<` and `>>` are more often shifts. */
function isFormulaOf(text: string, names: readonly string[]): boolean {
  const trial = new Compiler();
  const used = freeNames(trial.formula('', text, names).tree);
  return trial.findings.every(({ kind }) => kind === 'warning') && ([...used].length > 0 || !/^\s.*\s$/s.test(text));
}

function tooLong(): never {
  throw overLimit('With its values, the text', LONGEST_FILLED, 'characters');
}

/** A negative value or a fraction must keep its meaning in place: (−3)², and x − 3 for x + −3. */
function withValue(before: string, value: string, after: string, isMath: boolean): string {
  const isPlain = !isMath || endsInWords(before);
  const isBase = /^(?: ?\^|[!²³])/.test(after) && /^-|\//.test(value);
  // In mathematics a fraction is one group already.
  const isCrowded = isPlain && /^-?\d+\//.test(value) && (/[/^]$/.test(before.slice(-1)) || /^[\p{L}(]/u.test(after));
  const safe = isBase || isCrowded ? `(${value})` : value;
  if (isPlain) return before + (isMath ? withBracesEscaped(safe) : safe);
  const [ending, sign, gap] = /(?<=[\w)}\]] ?)([+-])( ?)$/.exec(before.slice(-4)) ?? [];
  if (!ending || !safe.startsWith('-')) return before + asLatex(safe);
  return `${before.slice(0, -ending.length)}${sign === '+' ? '-' : '+'}${gap}${asLatex(safe.slice(1))}`;
}

/** What has been rounded to some places is shown as a decimal, not as a fraction. */
function shown(value: Value, tree: Formula): string {
  const isRounded = tree.type === 'call' && tree.name === 'round';
  return isRounded && typeof value === 'object' && 'numerator' in value ? writeFraction(value) : writeValue(value);
}

function withBracesEscaped(text: string): string {
  return text.replace(/[{}]/g, '\\$&');
}

/** One group, so that x^<<k>> raises all of k's digits. */
function asLatex(text: string): string {
  return `{${withBracesEscaped(text)
    .replace(/(\d+)\/(\d+)/g, '\\frac{$1}{$2}')
    .replace(/true|false/g, '\\text{$&}')}}`;
}
