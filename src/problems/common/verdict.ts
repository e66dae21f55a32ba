import { didYouMean } from '../../notation/text/choice.js';
import { keyOf, quote } from '../../notation/text/clean.js';
import { badInput } from '../../refusal.js';

export const ROUND_VERDICTS = ['composite', 'probably prime'];

/** Whether the text says "composite". Any way of saying that n is, or may be, prime is the other verdict. */
export function readSaysComposite(text: string): boolean {
  const key = keyOf(text).replace(/^(?:it|n|\d+)(?:is|s)/, '');
  if (/^(?:(?:definitely|certainly)?composite|notprime|fail(?:s|ed)?)$/.test(key)) return true;
  if (/^(?:(?:probabl[ye]|possibly|likely|maybe)?prime|pass(?:es|ed)?|inconclusive)$/.test(key)) return false;
  throw badInput(`${quote(text)} is not a verdict. ${didYouMean(text, ['composite', 'prime', 'probably prime'])}`);
}

export function writeRoundVerdict(composite: boolean): string {
  return composite ? 'composite' : 'probably prime';
}
