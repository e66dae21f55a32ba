import { seededRandom } from '../../src/algorithms/random.js';
import { evaluate } from '../../src/formula/evaluate.js';
import { parseFormula } from '../../src/formula/read.js';
import { writeValue } from '../../src/formula/value-text.js';
import { Refusal } from '../../src/refusal.js';

export function valueText(text, random = seededRandom(text)) {
  return writeValue(evaluate(parseFormula(text), new Map(), { random }), 50);
}

/** Its result, or its refusal as `kind: message`. Any other error is thrown on. */
export function outcome(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return `${error.kind}: ${error.message}`;
    throw error;
  }
}

const PIECES =
  String.raw`constructor __proto__ toString valueOf prototype hasOwnProperty process require this NaN Infinity
  ( ) [ ] { } , ; : . .. ^ ! != = < > - + * / % | ± √ ² ½ ⌊ \ \frac \sqrt \binom \left $ << >> " ' 0 1 2 -1 0.5 1/3 1e400 10^30 9^9^9
  2^-9999 e pi n x mod in not and or if else for true sqrt ln log exp floor round binomial min sum set sort any pick sample
  prime randomgraph crt order phi matching mincut [] {} 1..9 1..10^9 [[1,2]] sqrt(2) none a (b) 𝟙 ٣
  ≈ ≠ {,} 0,5 1,125 0.33 \overline{3} H_ H( \sum_{i=1}^n Σ _ O( Θ( log( Mod( (a) e-3 &= choose ⌉ ⌈ ₙ ᵏ`.split(/\s+/);

/** One of the seeds, with a few pieces put in, cut out, doubled or taken from another. */
export function mutated(seeds, random) {
  let text = random.chance(0.1) ? '' : random.pick(seeds);
  for (let edits = random.between(1, text ? 3 : 9); edits > 0; edits--) {
    const at = random.below(text.length + 1);
    const end = at + random.below(6);
    const other = random.pick(seeds);
    const word = [...text.matchAll(/\w+/g)].at(random.below(8));
    const piece = random.pick(PIECES);
    text = random.pick([
      `${text.slice(0, at)}${piece}${text.slice(at)}`,
      `${text.slice(0, at)} ${piece} ${text.slice(end)}`,
      text.slice(0, at) + text.slice(end),
      text.slice(0, at) + text.slice(at, end).repeat(random.pick([2, 2, 2, 300])) + text.slice(end),
      text.slice(0, at) + String.fromCharCode(random.below(random.pick([128, 0x3000, 0x10000]))) + text.slice(end),
      ...(word ? [piece, piece, piece, `(${other})`, `(${other})`] : []).map(
        (put) => text.slice(0, word.index) + put + text.slice(word.index + word[0].length),
      ),
    ]);
  }
  return text;
}
