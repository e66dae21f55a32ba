// A text with <<formulas>> in it.
import type { Scope } from '../../formula/evaluate.js';
import type { Formula } from '../../formula/syntax/tree.js';
import { writeValue } from '../../formula/value-text.js';
import type { Value } from '../../formula/values.js';
import { LIMITS } from '../../limits.js';
import { writeFraction } from '../../notation/numbers/number.js';
import { overLimit } from '../../refusal.js';
import { endsInWords, type Segment, segmentsOf } from '../../reply/math/segments.js';
import { unicodeText, unknownCommands } from '../../reply/math/staff-text.js';
import { blaming, type Compiler, type Expression } from './compiler.js';

export const PLACEHOLDER = /<<(?!<)((?:(?!<<).)+?)>>/s;
const LONGEST_FILLED = 20 * LIMITS.statementLength;

export class Template {
  readonly expressions: Expression[];
  private readonly segments: { type: Segment['type']; pieces: (string | Expression)[] }[];

  constructor(
    compiler: Compiler,
    private readonly key: string,
    written: string,
    names: readonly string[],
  ) {
    this.segments = segmentsOf(written).map(({ type, text }) => ({
      type,
      pieces: text.split(PLACEHOLDER).map((piece, i) => (i % 2 === 1 ? compiler.formula(key, piece, names) : piece)),
    }));
    const pieces = this.segments.flatMap((segment) => segment.pieces);
    this.expressions = pieces.filter((piece) => typeof piece !== 'string');
    if (pieces.some((piece) => typeof piece === 'string' && /<<[\p{L}\d]|[\p{L}\d)\]]>>/u.test(piece)))
      compiler.warn(key, 'A << or >> has no partner, so it will be shown as it is. Write <<name>> for a value.');
    const unknown = unknownCommands(written);
    if (unknown.length > 0) compiler.warn(key, `${unknown.join(', ')} will be shown as typed. Use plainer LaTeX.`);
  }

  fill(scope: Scope): Segment[] {
    const segments = this.segments.map(({ type, pieces }) => {
      const isMath = type === 'math' || type === 'display';
      let text = '';
      for (const [i, piece] of pieces.entries()) {
        if (typeof piece === 'string') text += piece;
        else
          text = withValue(
            text,
            piece.as((value) => shown(value, piece.tree), scope),
            pieces[i + 1] as string,
            isMath,
          );
      }
      return { type, text };
    });
    if (segments.reduce((length, { text }) => length + text.length, 0) > LONGEST_FILLED)
      blaming(this.key, scope, tooLong);
    return segments;
  }

  text(scope: Scope): string {
    return unicodeText(this.fill(scope));
  }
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
