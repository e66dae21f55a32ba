import { abs } from '../../algorithms/arithmetic/integers.js';
import { cleanMath } from '../../notation/text/clean.js';
import { badInput } from '../../refusal.js';

/** For residues that the student must compute. Left as a power, such as 2^35, the grader would do the work for them. */
export function workedOut<Value extends bigint | bigint[]>(
  read: (text: string) => Value,
  n: bigint,
): (text: string) => Value {
  return (text) => {
    const value = read(text);
    if (
      /[*^!(]/.test(cleanMath(text).replace(/^[([{]/, '')) &&
      [value].flat().some((term) => abs(term as bigint) > 2n * n)
    ) {
      throw badInput('Work this out, and give it as a number mod n.');
    }
    return value;
  };
}
