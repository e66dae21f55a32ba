import { extendedGcd } from '../../src/algorithms/modular/euclid.js';
import { insist } from '../../src/certificates/fault.js';
import { checkBezout } from '../../src/certificates/modular.js';
import { query } from '../../src/chat/command.js';
import { integer } from '../../src/chat/options.js';
import { modularSubject } from '../../src/problems/subjects.js';
import { headline, text } from '../../src/reply/blocks.js';
import { explainEuclid, writeBezout } from '../../src/reply/explain/euclid.js';
import { brief } from '../../src/reply/phrases.js';

export default query({
  name: 'gcd',
  description: 'Find a greatest common divisor by Euclid’s algorithm, with Bézout’s x and y',
  example: 'gcd 240 46',
  alsoWritten: [/^\((?<a>[^,()]+), ?(?<b>[^,()]+)\)$/],
  options: { a: integer('An integer or an expression'), b: integer('Another') },
  run({ a, b }, { about }) {
    about(() => [modularSubject(a, b), modularSubject(b, a)]);
    const bezout = extendedGcd(a, b);
    insist(checkBezout(a, b, bezout));
    const evidence =
      bezout.gcd === 0n
        ? 'Every integer divides 0, so none is the greatest. The value 0 is a convention.'
        : `Certain: it divides both, and every common divisor divides ${writeBezout(a, b, bezout)}.`;
    return {
      blocks: [headline(`gcd(${brief(a)}, ${brief(b)}) = ${bezout.gcd}`), text(evidence), ...explainEuclid(a, b)],
      data: { value: `${bezout.gcd}`, x: `${bezout.x}`, y: `${bezout.y}` },
    };
  },
});
