import { gcd, range } from '../../algorithms/arithmetic/integers.js';
import { quadraticResidues } from '../../algorithms/residues/quadratic-residues.js';
import { fault } from '../../certificates/fault.js';
import { readCount } from '../../notation/numbers/number.js';
import { within } from '../../refusal.js';
import { code, text } from '../../reply/blocks.js';
import { gradeSet, readResidues, writeResidues } from '../common/residue-sets.js';
import { drawUntil, kind } from '../kind.js';
import { allSquaresSubject } from '../subjects.js';

/** How many numbers must be squared. */
const LEVELS = {
  easy: { moduli: [19, 100], squarings: [9, 24] },
  medium: { moduli: [60, 250], squarings: [28, 60] },
  hard: { moduli: [500, 3000], squarings: [250, 750] },
} as const;
/** Enough to take work, and few enough to fit in a form. */
const TO_FIND = [5, 400];
const MOST_SHOWN = 60;
const LARGEST_MODULUS = 20_000;

export default kind({
  name: 'residues',
  topic: 'Quadratic residues',
  examples: [{ m: '9' }, { m: '10' }],
  fields: () => ({ answer: 'The residues, in any order, with commas between them' }),
  hint: 'Square each x up to m/2 that is coprime to m, and reduce mod m. The other half repeats them, since (m-x)² ≡ x².',
  generate(random, difficulty) {
    const { moduli, squarings } = LEVELS[difficulty];
    return drawUntil(() => {
      const m = random.between(moduli[0], moduli[1]);
      const work = unitsUpToHalf(m).length;
      const toFind = quadraticResidues(m).filter(({ root }) => !isPlainSquare(root, m)).length;
      return work >= squarings[0] && work <= squarings[1] && toFind >= TO_FIND[0] && toFind <= TO_FIND[1] && { m };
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
    const squares = quadraticResidues(m);
    const residues = new Set(squares.map(({ residue }) => BigInt(residue)));
    return gradeSet(listed, {
      noun: 'quadratic residue',
      size: residues.size,
      has: (value) => residues.has(value),
      free: new Set(squares.filter(({ root }) => isPlainSquare(root, m)).map(({ residue }) => BigInt(residue))),
      mistake: (value) =>
        gcd(value, BigInt(m)) === 1n
          ? undefined
          : fault('not a unit', `${value} is not coprime to ${m}. Square only the x that are.`),
    });
  },
  solve(m) {
    const squares = unitsUpToHalf(m).map((x) => `${x}² ${x * x < m ? '=' : `= ${x * x} ≡`} ${(x * x) % m}`);
    const shown = squares.length > MOST_SHOWN ? [...squares.slice(0, MOST_SHOWN), '…'] : squares;
    return {
      answer: quadraticResidues(m).map(({ residue }) => BigInt(residue)),
      working: [
        text(
          `Square each x up to ${m >> 1} that is coprime to ${m}, and reduce. The rest repeat these, since (m-x)² ≡ x².`,
        ),
        code(...shown),
      ],
    };
  },
  spoil: (residues) => residues.slice(1),
  subjects: (m) => [allSquaresSubject(BigInt(m))],
});

function unitsUpToHalf(m: number): number[] {
  return range(1, m >> 1).filter((x) => gcd(BigInt(x), BigInt(m)) === 1n);
}

/** Such a square is accepted as it stands, so listing it takes no work. */
function isPlainSquare(root: number, m: number): boolean {
  return root * root < 2 * m;
}
