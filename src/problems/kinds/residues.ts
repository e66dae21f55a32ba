import { quadraticResidues } from '../../algorithms/residues/quadratic-residues.js';
import { readCount } from '../../notation/numbers/number.js';
import { within } from '../../refusal.js';
import { code, text } from '../../reply/blocks.js';
import { gradeSet, readResidues, writeResidues } from '../common/residue-sets.js';
import { drawUntil, kind } from '../kind.js';
import { allSquaresSubject } from '../subjects.js';

const LEVELS = {
  easy: { moduli: [11, 70], residues: [5, 10] },
  medium: { moduli: [40, 250], residues: [14, 26] },
  hard: { moduli: [500, 3000], residues: [100, 250] },
} as const;
const LARGEST_MODULUS = 20_000;

export default kind({
  name: 'residues',
  examples: [{ m: '9' }, { m: '10' }],
  parts: () => ({ answer: 'The residues, in any order, with commas between them' }),
  hint: 'Square each x up to m/2 that is coprime to m, and reduce mod m. The other half repeats them, since (m-x)² ≡ x².',
  generate(random, difficulty) {
    const { moduli, residues } = LEVELS[difficulty];
    return drawUntil(() => {
      const m = random.between(moduli[0], moduli[1]);
      const count = quadraticResidues(m).length;
      return count >= residues[0] && count <= residues[1] && { m };
    });
  },
  load: (given) => within('m', () => readCount(given.m, LARGEST_MODULUS, 2)),
  state: (m) => ({
    blocks: [
      text(
        `List the quadratic residues modulo ${m}: the values of x² mod ${m} for x coprime to ${m}. Any order will do.`,
      ),
    ],
  }),
  read: (typed, m) => readResidues(typed, BigInt(m)),
  write: writeResidues,
  grade(listed, m) {
    const residues = new Set(quadraticResidues(m).map(({ residue }) => BigInt(residue)));
    return gradeSet(listed, (value) => residues.has(value), residues.size, 'quadratic residue');
  },
  solve(m) {
    const squares = quadraticResidues(m);
    return {
      answer: squares.map(({ residue }) => BigInt(residue)),
      working: [code(squares.map(({ residue, root }) => `${root}² ≡ ${residue}`).join(', '))],
    };
  },
  spoil: (residues) => residues.slice(1),
  subjects: (m) => [allSquaresSubject(BigInt(m))],
});
