// A text with <<formulas>> in it.
import type { Scope } from '../../formula/evaluate.js';
import type { Formula } from '../../formula/syntax/tree.js';
import { writeValue } from '../../formula/value-text.js';
import type { Value } from '../../formula/values.js';
import { LIMITS } from '../../limits.js';
import { writeFraction } from '../../notation/numbers/number.js';
import { overLimit } from '../../refusal.js';
import { type Segment, segmentsOf } from '../../reply/math/segments.js';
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
    let length = 0;
    return this.segments.map(({ type, pieces }) => {
      const texts = pieces.map((piece, i) => {
        if (typeof piece === 'string') return piece;
        const text = piece.as((value) => shown(value, piece.tree), scope);
        length += text.length;
        if (length > LONGEST_FILLED) blaming(this.key, scope, tooLong);
        const isRaised = /^[\^!]/.test(pieces[i + 1] as string);
        const safe = isRaised && /^-|\//.test(text) ? `(${text})` : text;
        return type === 'math' || type === 'display' ? asLatex(safe) : safe;
      });
      return { type, text: texts.join('') };
    });
  }

  text(scope: Scope): string {
    return unicodeText(this.fill(scope));
  }
}

function tooLong(): never {
  throw overLimit('With its values, the text', LONGEST_FILLED, 'characters');
}

/** What has been rounded to some places is shown as a decimal, not as a fraction. */
function shown(value: Value, tree: Formula): string {
  const isRounded = tree.type === 'call' && tree.name === 'round';
  return isRounded && typeof value === 'object' && 'numerator' in value ? writeFraction(value) : writeValue(value);
}

/** One group, so that x^<<k>> raises all of k's digits. */
function asLatex(text: string): string {
  return `{${text
    .replace(/[{}]/g, '\\$&')
    .replace(/(\d+)\/(\d+)/g, '\\frac{$1}{$2}')
    .replace(/true|false/g, '\\text{$&}')}}`;
}
