// The expanded text of a sheet, with the place that each stretch of it came from.
import { broken, type Place } from '../sheet.js';
import { needsGap, neverClosed, type Token } from './tokens.js';

const OPENS_DISPLAY =
  /^\\(?:[[(]|begin\{(?:equation|(?:fl)?align(?:at)?|gather|multline|eqnarray|(?:display)?math)\*?\})$/;
const CLOSES_DISPLAY =
  /^\\(?:[\])]|end\{(?:equation|(?:fl)?align(?:at)?|gather|multline|eqnarray|(?:display)?math)\*?\})$/;
/** Verbatim text stands in the output as one private character and a number, so that no parser reads it. */
const HELD = /\uE000(\d+)\uE001/g;

export class Output {
  private readonly tokens: Token[] = [];
  private readonly held: string[] = [];
  /** Where each open brace is among the tokens. */
  private readonly braces: number[] = [];
  /** What opened each formula that is still open, and within how many braces. */
  private readonly formulas: { opener: Token; depth: number }[] = [];
  private readonly offsets: number[] = [];

  get isInMath(): boolean {
    return this.formulas.length > 0;
  }

  get last(): string {
    return this.tokens.at(-1)?.text ?? '';
  }

  add(token: Token): this {
    const { text, place } = token;
    if (needsGap(this.last, text)) this.tokens.push({ text: ' ', place });
    const [, , code] = (token.isVerbatim && this.isInMath && /^\\verb(.)([\w\s=+*/.,;:()-]*)\1$/.exec(text)) || [];
    if (code) this.tokens.push({ text: `\\texttt{${code.replaceAll('_', '\\_')}}`, place });
    else if (token.isVerbatim) this.tokens.push({ text: `\uE000${this.held.push(text) - 1}\uE001`, place });
    else if (!/[\uE000\uE001]/.test(text)) {
      this.track(token);
      this.tokens.push(token);
    }
    return this;
  }

  private track(token: Token): void {
    const { text, place } = token;
    const { formulas, braces } = this;
    const open = formulas.at(-1);
    const isBeside = open?.depth === braces.length;
    if (text === '{') braces.push(this.tokens.length);
    else if (text === '}' && braces.pop() === undefined) throw broken(place, 'A } has no { before it.');
    else if (text === '$' && open?.opener === this.tokens.at(-1) && this.last === '$')
      formulas.push({ opener: token, depth: braces.length });
    else if ((text === '$' && isBeside && open.opener.text === '$') || CLOSES_DISPLAY.test(text)) formulas.pop();
    else if (text === '$' || OPENS_DISPLAY.test(text)) formulas.push({ opener: token, depth: braces.length });
    else if (formulas[0]?.opener.text === '$' && /\n\s*\n/.test(text)) throw neverClosed(formulas[0].opener, '$');
    if (text === '{' && this.last === '\\ensuremath') formulas.push({ opener: token, depth: braces.length });
    if (text === '}' && isBeside && open.opener.text === '{') formulas.pop();
  }

  /** TeX lets a bare group run to the end, and so does this. */
  finish(): string {
    const [open] = this.formulas;
    if (open && !open.opener.text.startsWith('\\begin'))
      throw neverClosed(open.opener, open.opener.text.replace('[', ']').replace('(', ')').replace('{', '}'));
    for (const at of this.braces)
      if (!/^\\[a-zA-Z]+$/.test(this.tokens[at - 1]?.text ?? '')) this.tokens[at] = { ...this.tokens[at], text: '' };
    let offset = 0;
    for (const { text } of this.tokens) {
      this.offsets.push(offset);
      offset += text.length;
    }
    return this.tokens.map(({ text }) => text).join('');
  }

  /** By bisection, in the finished text. */
  placeAt(offset: number): Place {
    let [low, high] = [0, this.offsets.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (this.offsets[middle] <= offset) low = middle;
      else high = middle - 1;
    }
    return this.tokens[low].place;
  }

  restored(text: string): string {
    return text.replace(HELD, (_, number) => this.held[Number(number)]);
  }
}
