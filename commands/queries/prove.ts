import { provePrime } from '../../src/algorithms/primality/pratt.js';
import { isPrime } from '../../src/algorithms/primality/test.js';
import { insist } from '../../src/certificates/fault.js';
import { checkPratt } from '../../src/certificates/pratt.js';
import { query } from '../../src/chat/command.js';
import { integer } from '../../src/chat/options.js';
import { writeCertificate } from '../../src/notation/numbers/certificate.js';
import { certificateSubjects } from '../../src/problems/subjects.js';
import { badInput } from '../../src/refusal.js';
import { code, headline, text } from '../../src/reply/blocks.js';
import { explainEntry, prattPicture } from '../../src/reply/explain/pratt.js';
import { brief } from '../../src/reply/phrases.js';
import { outOfTime } from './common/search-limits.js';

export default query({
  name: 'prove',
  description: 'Prove a number prime with a Pratt certificate',
  example: 'prove 2^61-1',
  options: { n: integer('A prime') },
  run({ n }, { random, about, progress }) {
    about(() => certificateSubjects(n, []));
    if (!isPrime(n, random))
      throw badInput(`${brief(n)} is not prime, so it has no Pratt certificate.`, {
        suggestion: n < 10n ** 45n ? `prime ${n}` : 'help prime',
      });
    const proof = provePrime(n, random, { keepGoing: (method) => progress(`Factoring p-1 by ${method}`) });
    if ('resisted' in proof)
      throw outOfTime(
        [proof.resisted],
        `It divides p-1 for p = ${brief(proof.stuckAt)}. The number is probably prime, but not proved.`,
      );
    const { entries } = proof;
    about(() => certificateSubjects(n, entries));
    insist(checkPratt(n, entries));
    return {
      blocks: [
        headline(`${brief(n)} is prime.`),
        text(
          'Certain, by this Pratt certificate. Each entry “p: g, factors of p-1” gives a g of order p-1, which only a prime has:',
        ),
        code(writeCertificate(entries, ';\n')),
        explainEntry(entries[0]),
      ],
      pictures: [prattPicture(entries)],
      data: { n: `${n}`, certificate: writeCertificate(entries) },
    };
  },
});
