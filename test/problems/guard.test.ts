import { describe, expect, it } from 'vitest';
import QUERIES from '../../commands/queries/index.js';
import { range } from '../../src/algorithms/arithmetic/integers.js';
import { seededRandom } from '../../src/algorithms/random.js';
import { deal, subjectsOf } from '../../src/problems/exercise.js';
import { isDistinctive, revealsOwn, screen } from '../../src/problems/guard/screen.js';
import { DEFAULT_SETTINGS } from '../../src/problems/kind.js';
import { subjectsOfQuery } from './class/queries.js';

function exercise(kind, given) {
  return { kind, given, settings: DEFAULT_SETTINGS };
}

const LIST = '54, 53, 64, 34, 73, 16, 28, 67, 72, 57, 68, 59';
const GRAPH =
  '1-3, 1-7, 1-8, 1-9, 2-5, 2-14, 3-12, 4-8, 4-9, 4-10, 5-14, 6-7, 6-9, 6-12, 7-9, 8-10, 8-12, 11-12, 12-13, 12-14';
const OPEN = {
  symbol: exercise('jacobi', { a: '117', n: '271' }),
  largeSymbol: exercise('jacobi', { a: '7411', n: '92831' }),
  liar: exercise('liar', { n: '1273' }),
  carmichael: exercise('carmichael', { n: '252601' }),
  pratt: exercise('pratt', { n: '1093' }),
  residues: exercise('residues', { m: '17' }),
  roots: exercise('square-roots', { a: '9', m: '20' }),
  list: exercise('select', { list: LIST, k: '4' }),
  graph: exercise('matching', { graph: GRAPH }),
  cycle: exercise('matching', { graph: 'C6' }),
  product: exercise('freivalds', { a: '1 2; 3 4', b: '5 6; 7 8', c: '20 21; 43 50' }),
  identity: exercise('identity', { equation: '(x+y)^2 = x^2+y^2' }),
};

function isRefused(name, query) {
  return screen(subjectsOfQuery(query), [OPEN[name]]).solvesOwn;
}

describe('the owner of a problem', () => {
  const random = seededRandom('guard');
  const noise = range(1, 20_000).map(() => random.below(10 ** 6));
  const path = range(100, 5000).map((v) => `${v}-${v + 1}`);

  it.each([
    ['symbol', 'jacobi 13 271'],
    ['symbol', 'prime 271 test:solovay-strassen bases:117'],
    ['largeSymbol', `jacobi ${(7411 * 1234 ** 2) % 92831} 92831`],
    ['largeSymbol', 'liars 92831'],
    ['liar', 'pseudoprimes strong 2000 base:805'],
    ['liar', 'pseudoprimes strong 2000 base:806'],
    ['liar', 'jacobi 1273 3^9'],
    ['carmichael', 'prove 40*252601+1'],
    ['list', `select 4 ${LIST.replace(/\d+/g, '$&^2')}`],
    ['list', `select 4 ${LIST.replace(/\d+/g, '10^30+$&')}`],
    ['list', `select 4 ${LIST.replace(/\d+/g, '$&.5')}`],
    ['list', `select 4 ${LIST.replace('73, ', '')}`],
    ['list', `select 4 ${noise.join(', ')}, ${LIST.replace(/\d+/g, '$&7')}`],
    ['graph', `matching ${GRAPH.replace(/\d+/g, 'v$&').replace('v6-v7, ', '')}`],
    ['graph', `matching ${path.join(', ')}, ${GRAPH.replace(/\d+/g, 'v$&')}, v4-100`],
    ['cycle', 'matching a-b, b-c, c-d, d-e, e-f, f-a, a-g'],
    ['product', 'freivalds a:1 2 0; 3 4 0; 0 0 1 b:10 12 0; 14 16 0; 0 0 1 c:0 0 0; 0 0 0; 0 0 0'],
    ['identity', 'identity 5(a+b)^2 = 5a^2 + 5b^2'],
  ])('is refused a disguise of %s: %#', (name, query) => expect(isRefused(name, query)).toBe(true));

  it.each([
    ['symbol', 'jacobi 118 271'],
    ['symbol', 'prime 271'],
    ['liar', 'pseudoprimes strong 10000 base:2'],
    ['liar', 'pseudoprimes strong 1000 base:805'],
    ['liar', 'prime 19'],
    ['pratt', 'prove 13'],
    ['residues', 'jacobi 2 51'],
    ['list', `quicksort ${range(1, 100).join(', ')}`],
    ['list', `select 4 ${noise.join(', ')}`],
    ['list', `select 4 ${noise.map((item) => item % 90).join(', ')}`],
    ['graph', 'matching K14'],
    ['graph', `matching ${path.join(', ')}`],
    ['cycle', 'matching petersen'],
    ['product', 'freivalds a:1 2; 3 4 b:1 0; 0 1 c:1 2; 3 4'],
    ['identity', 'identity (x+y)^2 = x^2 + 2xy + y^2'],
  ])('may ask what only resembles %s: %#', (name, query) => expect(isRefused(name, query)).toBe(false));
});

it('counts against classmates only what was typed, and is never typed by chance', () => {
  const held = subjectsOf(exercise('pratt', { n: '1000003' }));
  const isHeld = (query) => screen(subjectsOfQuery(query), []).distinctive.some((hash) => held.includes(hash));
  expect(['prime 1000003', 'power 2 5 1000003', 'prove 36*1000003+1'].map(isHeld)).toEqual([true, true, false]);
  expect(screen(subjectsOfQuery('prime 999983'), []).distinctive).toEqual([]);
  expect([OPEN.list, OPEN.identity, OPEN.pratt, OPEN.largeSymbol].map(isDistinctive)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

it('knows which worked solutions give an open problem away', () => {
  expect(revealsOwn(exercise('primality', { n: '1092+1' }), [OPEN.pratt])).toBe(true);
  expect(revealsOwn(exercise('residues', { m: '20' }), [OPEN.roots])).toBe(true);
  expect(revealsOwn(exercise('jacobi', { a: '5', n: '51' }), [OPEN.residues])).toBe(false);
  const dealt = ['select', 'matching', 'freivalds', 'identity'].flatMap((kind) => {
    const random = seededRandom(kind);
    return range(1, 8).map(() => deal({ kind, difficulty: 'easy', settings: DEFAULT_SETTINGS }, random).exercise);
  });
  expect(
    dealt.filter((one) =>
      revealsOwn(
        one,
        dealt.filter((other) => other !== one),
      ),
    ),
  ).toEqual([]);
  expect(dealt.every((one) => revealsOwn(one, dealt))).toBe(true);
});

it('never deals a problem that a query’s example gives away', () => {
  const examples = QUERIES.flatMap(({ example }) => subjectsOfQuery(example));
  const random = seededRandom('examples');
  for (const kind of ['witness', 'pratt', 'carmichael', 'residues', 'square-roots']) {
    const dealt = range(1, 150).map(
      () => deal({ kind, difficulty: 'easy', settings: DEFAULT_SETTINGS }, random).exercise,
    );
    expect(screen(examples, dealt).solvesOwn, kind).toBe(false);
  }
});

it('gives the hashes that are already stored in databases', () => {
  const names = ['symbol', 'pratt', 'residues', 'roots', 'list', 'graph', 'product', 'identity'];
  expect(names.map((name) => subjectsOf(OPEN[name]).slice(1).join(' '))).toEqual([
    'square:gNGsmllhUz30k-jCk4qPe- square:wtELGimYgS31nHv3FH8s0e square:V2b3_hj8MSR4pIbLLN6lvb some-square:NjWpHj2oV_eEf2gYWhFqUm',
    'number:H_e5HJeeo0QpiCbCEq33RX number:XzAtFD2s5iemqHFX_RNisB number:b8j5W8ZGWEkknZdNU-7MVs number:MDyL1Vh13aJAiX2xWKz3Cv',
    'all-squares:RSNUDxUEzRcQDEg16Ft-79',
    'square:6cQ6x-xRx3tRb9jE4coAVA some-square:9co490ih1ur3JrikL7V1w8',
    'list:PQDbMw20Rt16-FgNPJmWrJ',
    'graph:WoMcqypjo1Irhc1dWLt-3d',
    'product:a-pZM7aMLqrzmsXiT-VOv3',
    'identity:NDFX-TUUtDWVT9WO4gyfHC',
  ]);
});
