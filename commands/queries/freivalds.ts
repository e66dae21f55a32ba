import { freivalds } from '../../src/algorithms/identities/freivalds.js';
import { insist } from '../../src/certificates/fault.js';
import { checkFreivaldsVector } from '../../src/certificates/inequality.js';
import { query, SEED } from '../../src/chat/command.js';
import { count, integer, optional, orFile, typed } from '../../src/chat/options.js';
import { LIMITS } from '../../src/limits.js';
import { readProductClaim, shapeOf, splitMatrices, writeMatrix } from '../../src/notation/algebra/matrix.js';
import { modularSubject, productSubject } from '../../src/problems/subjects.js';
import { badInput } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { explainFreivaldsRound } from '../../src/reply/explain/identities.js';
import { brief, plural } from '../../src/reply/phrases.js';

export default query({
  name: 'freivalds',
  description: 'Test whether AB = C without multiplying the matrices',
  example: 'freivalds a:1 2; 3 4 b:5 6; 7 8 c:19 22; 43 50',
  positional: ['a', 'b', 'c'],
  options: {
    a: orFile(typed('Matrix A, such as 1 2; 3 4. A file holds all three, with blank lines between', String)),
    b: optional(typed('Matrix B', String)),
    c: optional(typed('Matrix C', String)),
    modulus: optional(integer('Work modulo this')),
    rounds: optional(count('How many random vectors to try; 40 by default', LIMITS.rounds)),
    seed: SEED,
  },
  run({ a, b, c, modulus, rounds = 40 }, { random, about, progress }) {
    if (!b !== !c) throw badInput('Give all three matrices, as a:, b: and c:, or one file that holds them.');
    const claim = readProductClaim(b && c ? [a, b, c] : splitMatrices(a), modulus);
    about(() => [productSubject(claim), ...(modulus ? [modularSubject(claim.a[0][0], modulus)] : [])]);
    const result = freivalds(claim, rounds, random, (done) => progress(`${done} rounds agree`));
    // Both sides are 0 at r = 0, which illustrates nothing.
    const shown = result.rounds.findLast(({ r }) => r.includes(1n));
    if (!result.equal) insist(checkFreivaldsVector(claim, shown?.r ?? []));
    const where = modulus ? ` mod ${brief(modulus)}` : '';
    const reading = [claim.a, claim.b, claim.c].map(
      (matrix, i) =>
        `${'ABC'[i]} (${shapeOf(matrix)})${matrix.length * matrix[0].length <= 16 ? ` = [${writeMatrix(matrix)}]` : ''}`,
    );
    const certainty = result.equal
      ? `A(Br) = Cr for ${plural(rounds, 'random 0/1 vector')} r. A false claim does that with probability at most 2^-${rounds}. ${shown ? 'One of the rounds:' : 'Only r = 0 was drawn, so try more rounds.'}`
      : `Certain: round ${result.rounds.length} found a vector r with A(Br) ≠ Cr.`;
    return {
      blocks: [
        headline(result.equal ? `AB = C${where}, probably.` : `AB ≠ C${where}.`),
        text(certainty),
        ...(shown ? [explainFreivaldsRound(shown)] : []),
        text(`Read ${reading.join(', ')}.`),
      ],
      data: { equal: result.equal, vector: result.equal ? undefined : shown?.r.map(String) },
    };
  },
});
