import { bitLength, mod } from '../../src/algorithms/arithmetic/integers.js';
import { jacobi } from '../../src/algorithms/arithmetic/jacobi.js';
import { powMod } from '../../src/algorithms/arithmetic/power.js';
import { testPrimality } from '../../src/algorithms/primality/test.js';
import { fault, insist } from '../../src/certificates/fault.js';
import { query } from '../../src/chat/command.js';
import { integer, optional, typed } from '../../src/chat/options.js';
import { readSymbol, requireOddModulus } from '../../src/notation/numbers/jacobi-symbol.js';
import { readInteger } from '../../src/notation/numbers/number.js';
import {
  allSquaresSubject,
  derived,
  modularSubject,
  numberSubject,
  squareSubject,
  typedSubject,
} from '../../src/problems/subjects.js';
import { within } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { explainJacobiSteps } from '../../src/reply/explain/jacobi.js';
import { brief, residue } from '../../src/reply/phrases.js';

const STEPS_UP_TO_BITS = 512;

export default query({
  name: 'jacobi',
  description: 'Work out a Jacobi or Legendre symbol, rule by rule',
  example: 'jacobi 117 271',
  positional: ['a', 'n'],
  options: {
    a: typed('The top, or the whole symbol, such as (117/271)', String),
    n: optional(integer('The bottom: odd and positive')),
  },
  run(options, { about, random }) {
    const { a, n } =
      options.n === undefined ? readSymbol(options.a) : { a: within('a', () => readInteger(options.a)), n: options.n };
    const value = jacobi(a, requireOddModulus(n));
    const { verdict } = testPrimality(n, random, { rounds: 8 });
    const isLegendre = n > 2n && verdict.endsWith('prime');
    // The reply also tells whether n is prime, and its steps reduce n modulo the odd part of the top.
    const odd = a / (a & -a || 1n);
    about(() => [
      numberSubject(n),
      typedSubject(a),
      squareSubject(a, n),
      derived(squareSubject(odd, n)),
      derived(modularSubject(n, odd)),
      ...(isLegendre ? [allSquaresSubject(n)] : []),
    ]);

    const blocks = [headline(`(${brief(a)}/${brief(n)}) = ${value}`)];
    if (isLegendre) {
      const power = powMod(a, (n - 1n) / 2n, n);
      insist(power === mod(BigInt(value), n) ? undefined : fault('Euler’s criterion', ''));
      const meaning = ['not a square', 'a multiple of n, so 0', 'a square'][value + 1];
      blocks.push(
        text(
          `The value is certain. n is ${verdict === 'prime' ? 'prime' : 'probably prime (wrong with probability at most 4^-8)'}, so this is the Legendre symbol, and a is ${meaning} mod n. Euler’s criterion agrees: a^((n-1)/2) ≡ ${residue(power, n)}.`,
        ),
      );
    } else {
      const meanings = [
        'So a is not a square mod n.',
        'a and n share a factor.',
        'Warning: n is composite, so +1 does not make a a square mod n.',
      ];
      blocks.push(text(`Certain. ${n === 1n ? 'Every symbol over 1 is 1.' : meanings[value + 1]}`));
    }
    blocks.push(
      bitLength(n) <= STEPS_UP_TO_BITS
        ? explainJacobiSteps(a, n)
        : text(`The steps are shown for n of up to ${STEPS_UP_TO_BITS} bits.`),
    );
    return { blocks, data: { a: `${a}`, n: `${n}`, value } };
  },
});
