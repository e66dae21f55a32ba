import { solveCongruences } from '../../src/algorithms/modular/congruences.js';
import { insist } from '../../src/certificates/fault.js';
import { checkCongruences } from '../../src/certificates/modular.js';
import { query } from '../../src/chat/command.js';
import { typed } from '../../src/chat/options.js';
import { readCongruences } from '../../src/notation/numbers/congruences.js';
import { modularSubject, squareSubject, typedSubject } from '../../src/problems/subjects.js';
import { headline, text } from '../../src/reply/blocks.js';
import { explainConflict, explainCrt, writeCongruence } from '../../src/reply/explain/crt.js';

export default query({
  name: 'crt',
  description: 'Solve simultaneous congruences by the Chinese remainder theorem',
  example: 'crt 2 mod 3, 3 mod 5, 2 mod 7',
  options: { congruences: typed('Such as 2 mod 3, 3 mod 5; the moduli need not be coprime', readCongruences) },
  run({ congruences }, { about }) {
    about(() =>
      congruences.flatMap(({ residue, modulus }) => [modularSubject(residue, modulus), typedSubject(residue)]),
    );
    const result = solveCongruences(congruences);
    insist(checkCongruences(congruences, result));
    if ('conflict' in result) {
      const [first, second] = result.conflict.map(writeCongruence);
      return {
        blocks: [
          headline(`There is no solution: ${first} conflicts with ${second}.`),
          explainConflict(result.conflict),
        ],
        data: { value: null, modulus: null },
      };
    }

    const { residue, modulus } = result.solution;
    about(() => [modularSubject(residue, modulus), squareSubject(residue ** 2n, modulus)]);
    return {
      blocks: [
        headline(`x ≡ ${residue} mod ${modulus}`),
        text('Certain: it meets each congruence, and any two solutions differ by a multiple of the moduli’s lcm.'),
        ...explainCrt(congruences),
      ],
      data: { value: `${residue}`, modulus: `${modulus}` },
    };
  },
});
