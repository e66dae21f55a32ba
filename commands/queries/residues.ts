import { allSquares, quadraticResidues } from '../../src/algorithms/residues/quadratic-residues.js';
import { combineRoots, countRoots, localSquareRoots } from '../../src/algorithms/residues/square-roots.js';
import { insist } from '../../src/certificates/fault.js';
import { checkSquareRoots } from '../../src/certificates/square-roots.js';
import { query, type Tools } from '../../src/chat/command.js';
import { flag, integer, optional } from '../../src/chat/options.js';
import { LIMITS } from '../../src/limits.js';
import { shorten } from '../../src/notation/text/clean.js';
import { allSquaresSubject, someSquareSubject, squareSubject } from '../../src/problems/subjects.js';
import { badInput, overLimit } from '../../src/refusal.js';
import { code, headline, listing, table, text, textFile } from '../../src/reply/blocks.js';
import { explainLocalRoots } from '../../src/reply/explain/square-roots.js';
import { brief, plural } from '../../src/reply/phrases.js';
import type { Reply } from '../../src/reply/reply.js';
import { factorInTime } from './common/search-limits.js';

const LONGEST_SHOWN = 1200;

export default query({
  name: 'residues',
  description: 'List the quadratic residues mod m, or the square roots of a',
  example: 'residues 20 a:9',
  positional: ['m', 'a'],
  options: {
    m: integer('The modulus'),
    a: optional(integer('A number whose square roots to find')),
    all: flag('List every square with all its roots, units or not'),
  },
  run({ m, a, all }, tools) {
    if (m < 2n) throw badInput('The modulus must be at least 2.');
    tools.about(() => [allSquaresSubject(m), a === undefined ? someSquareSubject(m) : squareSubject(a, m)]);
    if (all && a !== undefined) throw badInput('all lists the roots of every square, so leave out either a or all.');
    if (all) return listSquares(m);
    return a === undefined ? listResidues(m) : listRoots(a, m, tools);
  },
});

function listResidues(m: bigint): Reply {
  if (m > LIMITS.tableModulus) throw overLimit('Without a:, the modulus', LIMITS.tableModulus);
  const squares = quadraticResidues(Number(m));
  const residues = squares.map(({ residue }) => `${residue}`);
  const { block, files } = listing('residues.txt', residues);
  const roots =
    squares.length <= 30
      ? [
          table(
            ['residue', 'least root'],
            squares.map(({ residue, root }) => [residue, root]),
          ),
        ]
      : [];
  const method = text('Certain: these are the squares of all the units, the numbers coprime to the modulus.');
  return {
    blocks: [
      headline(
        `Modulo ${m} there ${residues.length === 1 ? 'is' : 'are'} ${plural(residues.length, 'quadratic residue')}.`,
      ),
      block,
      method,
      ...roots,
    ],
    files,
    data: { residues },
  };
}

function listSquares(m: bigint): Reply {
  if (m > LIMITS.rootTableModulus) throw overLimit('With all:, the modulus', LIMITS.rootTableModulus);
  const squares = allSquares(Number(m));
  const lines = squares.map(({ square, roots }) => `${square}: ${roots.join(', ')}`);
  const isShort = lines.join('\n').length <= LONGEST_SHOWN;
  const start = lines.slice(0, 10).map((line) => shorten(line, 80));
  return {
    blocks: [
      headline(`Modulo ${m} there are ${squares.length} squares, units or not.`),
      text('Certain: every number was squared. Each line has a square, and then all its roots:'),
      code(...(isShort ? lines : [...start, '… (all in squares.txt)'])),
    ],
    files: isShort ? [] : [textFile('squares.txt', `${lines.join('\n')}\n`)],
    data: { squares: squares.map(({ square, roots }) => ({ square: `${square}`, roots: roots.map(String) })) },
  };
}

function listRoots(a: bigint, m: bigint, tools: Tools): Reply {
  const locals = localSquareRoots(a, factorInTime(m, tools).factors, tools.random);
  const most = Math.min(LIMITS.listItems, Math.floor(LIMITS.fileBytes / (`${m}`.length + 1)));
  if (countRoots(locals) > most) throw overLimit(`The list of ${brief(countRoots(locals))} roots`, most, 'items');
  const roots = combineRoots(locals);
  insist(checkSquareRoots(a, m, roots));
  const { block, files } = listing('roots.txt', roots.map(String));
  const found = roots.length > 0 ? [block, text('Certain: each was squared to check it.')] : [];
  return {
    blocks: [
      headline(
        `${brief(a)} has ${roots.length > 0 ? plural(roots.length, 'square root') : 'no square root'} mod ${brief(m)}.`,
      ),
      ...found,
      ...explainLocalRoots(locals),
    ],
    files,
    data: { roots: roots.map(String) },
  };
}
