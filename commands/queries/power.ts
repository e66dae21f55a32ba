import { abs, gcd, inverse } from '../../src/algorithms/arithmetic/integers.js';
import { powMod } from '../../src/algorithms/arithmetic/power.js';
import { insist } from '../../src/certificates/fault.js';
import { checkPower } from '../../src/certificates/modular.js';
import { query } from '../../src/chat/command.js';
import { integer } from '../../src/chat/options.js';
import { modularSubject } from '../../src/problems/subjects.js';
import { badInput } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { explainInverse } from '../../src/reply/explain/euclid.js';
import { describeSquaringCost, explainPower, writePower } from '../../src/reply/explain/power.js';
import { brief } from '../../src/reply/phrases.js';
import { modulo } from './common/modulo.js';

export default query({
  name: 'power',
  description: 'Work out a^e mod n by repeated squaring',
  example: 'power 3 200 1001',
  alsoWritten: [
    modulo(/(?<a>\d+|\([^()]+\)) ?\^ ?(?<e>-?\d+|[({][^(){}]+[)}])/),
    modulo(/(?<a>\S+?),? (?<e>-?[\d(][^\s,]*)/),
  ],
  options: {
    a: integer('The base'),
    e: integer('The exponent; a negative one uses the inverse of a'),
    n: integer('The modulus'),
  },
  run({ a, e, n }, { about }) {
    if (n < 1n) throw badInput('The modulus must be at least 1.');
    about(() => [modularSubject(a, n)]);
    const base = e < 0n ? inverse(a, n) : a;
    if (base === undefined)
      throw badInput(
        `A negative exponent needs an inverse, but ${brief(a)} and ${brief(n)} share the factor ${brief(gcd(a, n))}.`,
        { wellTyped: true },
      );

    const value = powMod(base, abs(e), n);
    insist(checkPower(a, e, n, value));
    const cost = abs(e) > 1n ? ` It takes ${describeSquaringCost(abs(e))}.` : '';
    return {
      blocks: [
        headline(`${writePower(a, e)} ≡ ${value} mod ${brief(n)}`),
        text(`Certain: it was worked out twice, by different routes.${cost}`),
        ...(e < 0n ? explainInverse(a, n) : []),
        ...(e === -1n ? [] : explainPower(base, abs(e), n)),
      ],
      data: { value: `${value}` },
    };
  },
});
