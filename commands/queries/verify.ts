import { checkPratt } from '../../src/certificates/pratt.js';
import { query } from '../../src/chat/command.js';
import { orFile, typed } from '../../src/chat/options.js';
import { readCertificate, writeCertificate } from '../../src/notation/numbers/certificate.js';
import { certificateSubjects } from '../../src/problems/subjects.js';
import { code, headline, text } from '../../src/reply/blocks.js';
import { explainEntry } from '../../src/reply/explain/pratt.js';
import { brief, someOf } from '../../src/reply/phrases.js';

const TESTED_DIRECTLY_BELOW = 2n ** 64n;

export default query({
  name: 'verify',
  description: 'Check a Pratt certificate',
  example: 'verify 1733: 2, 2^2*433; 433: 5, 2^4*3^3',
  options: {
    certificate: orFile(typed('Entries like p: g, factors of p-1; or nested lists, or Lucas blocks', readCertificate)),
  },
  run({ certificate: { n, entries } }, { about }) {
    about(() => certificateSubjects(n, entries));
    const found = checkPratt(n, entries, TESTED_DIRECTLY_BELOW);
    const reading = [text('It was read as:'), code(writeCertificate(entries, ';\n') || 'no entries')];
    if (found) {
      const blocks = [headline(`This certificate does not prove ${brief(n)} prime.`), text(found.message), ...reading];
      return { blocks, data: { valid: false, n: `${n}`, condition: found.condition } };
    }
    const covered = new Set([2n, ...entries.map(({ prime }) => prime)]);
    const direct = [...new Set(entries.flatMap(({ factors }) => factors.map(({ prime }) => prime)))].filter(
      (q) => !covered.has(q),
    );
    const note =
      direct.length > 0
        ? ` These factors have no entry, and being below 2^64 were tested directly: ${someOf(direct.map(String))}.`
        : '';
    const top = entries.filter(({ prime }) => prime === n).slice(0, 1);
    return {
      blocks: [
        headline(`The certificate is valid: ${brief(n)} is prime.`),
        text(`Certain: every entry holds.${note}`),
        ...reading,
        ...top.map(explainEntry),
      ],
      data: { valid: true, n: `${n}` },
    };
  },
});
