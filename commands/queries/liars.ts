import { countLiars } from '../../src/algorithms/primality/liars.js';
import { query } from '../../src/chat/command.js';
import { integer } from '../../src/chat/options.js';
import { writeFactors } from '../../src/notation/numbers/factors.js';
import { badInput } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { explainLiars } from '../../src/reply/explain/liars.js';
import { brief } from '../../src/reply/phrases.js';
import { factorInTime } from './common/search-limits.js';

export default query({
  name: 'liars',
  description: 'Count the bases that fool the Fermat, Solovay–Strassen and Miller–Rabin tests',
  example: 'liars 561',
  options: { n: integer('An odd number') },
  run({ n }, tools) {
    if (n < 3n || n % 2n === 0n) throw badInput('Liars are counted for an odd n of at least 3.');

    const { factors } = factorInTime(n, tools);
    const counts = countLiars(n, factors);
    const answer =
      counts.units === n - 1n
        ? `${brief(n)} is prime, so every base passes every test. The counts below are of bases that pass, truthfully.`
        : `${brief(n)} has ${brief(counts.fermat)} Fermat, ${brief(counts.euler)} Euler and ${brief(counts.strong)} strong liars.`;
    const { blocks, ...rest } = explainLiars(n, counts);
    const as = (convert: (count: bigint) => unknown): object =>
      Object.fromEntries(Object.entries(counts).map(([name, count]) => [name, convert(count)]));
    return {
      ...rest,
      blocks: [
        headline(answer),
        text(`Exact, for bases from 1 to n-1, by Monier’s formulas from n = ${writeFactors(factors)}.`),
        ...blocks,
      ],
      data: { ...as(Number), exact: as(String) },
    };
  },
});
