// Where the first of several unnamed values ends, given that a value may have spaces in it.
import { badInput } from '../../refusal.js';
import { depthStep } from './brackets.js';
import { quote } from './clean.js';

const QUOTED = /^(?:["“][^"“”]*["”]|\$[^$]*\$|`[^`]*`|<@[^>]*>)[,;]?(?=\s|$)/;
const OPERATOR = /^(?:[-+*/^=×·−–|]|\*\*|\\times|\\cdot)$/;
const ENDS_IN_OPERATOR = /[+*/^=×·]$|\d[-−–]$/;
const STARTS_WITH_OPERATOR = /^[*/^×·]\d/;
const GROUPED = /^[-−]?[1-9]\d{0,2}(?: \d{3}){1,1100}(?=[,;] |$)/;
const THOUSANDS = /^[1-9]\d{0,2}(?: 000){1,9}(?!\S)/;
const ONE_NUMBER = /^[-−]?(?:0|[1-9]\d*|[1-9]\d{0,2}(?: \d{3})+)$/;

/** One word, or more where quotes, brackets, an operator or digit groups hold them together, as in `2^61 - 1`. */
export function firstValue(text: string): string {
  const [grouped] = GROUPED.exec(text) ?? [];
  return grouped && grouped !== text ? text.slice(0, grouped.length + 1) : wordsUntilGap(text, true);
}

/** The value before a list or free text. That may itself start with a sign or with `=`, so no operator joins them. */
export function firstItem(text: string): string {
  return THOUSANDS.exec(text)?.[0] ?? wordsUntilGap(text, false);
}

/** Of digits and spaces that hold one or two numbers, such as `2 1 000 003`, the first number. */
export function splitTwoNumbers(text: string, first: string, second: string): string | undefined {
  if (text.length > 9000 || !/^[-−\d ]+$/.test(text)) return undefined;
  const words = text.split(' ');
  const readings = words
    .map((_, i) => [words.slice(0, i + 1).join(' '), words.slice(i + 1).join(' ')])
    .filter(([one, other]) => ONE_NUMBER.test(one) && (!other || ONE_NUMBER.test(other)));
  // Two plain words, as in 117 271, are two numbers.
  if (readings.length > 1 && words.length > 2)
    throw badInput(
      `${quote(text)} is ambiguous: a space may group digits or separate two numbers. Write ${first}:… ${second}:…, or leave out the spaces inside a number.`,
    );
  return readings[0]?.[0];
}

function wordsUntilGap(text: string, operators: boolean): string {
  const [quoted] = QUOTED.exec(text) ?? [];
  if (quoted) return quoted;
  let [depth, end, joined] = [0, 0, true];
  for (const { 0: word, index } of text.matchAll(/\S+/g)) {
    const isOperator = operators && OPERATOR.test(word);
    if (!joined && depth <= 0 && !isOperator && !(operators && STARTS_WITH_OPERATOR.test(word))) break;
    for (let at = 0; at < word.length; at++) depth += depthStep(word, at);
    joined = isOperator || (operators && ENDS_IN_OPERATOR.test(word));
    end = index + word.length;
  }
  return text.slice(0, end);
}
