import { describe, expect, it } from 'vitest';
import { range } from '../../src/algorithms/arithmetic/integers.js';
import { fruitfulSearches, usedBlossom } from '../../src/algorithms/matching/alternating-search.js';
import { edgesOf, neighboursOf, weightLeaving } from '../../src/algorithms/matching/graph.js';
import { seededRandom } from '../../src/algorithms/random.js';
import { quicksort } from '../../src/algorithms/selection/quicksort.js';
import { checkAugmentingPath } from '../../src/certificates/augmenting-path.js';
import { deal, grade, open, solve } from '../../src/problems/exercise.js';
import { DEFAULT_SETTINGS } from '../../src/problems/kind.js';
import { allPairs, bruteMatchingSize, graphOf } from '../algorithms/graphs.js';

const random = seededRandom('cuts and hashing');
const problem = (kind, given, settings = {}) => ({ kind, given, settings: { ...DEFAULT_SETTINGS, ...settings } });
const dealt = (kind, difficulty, count, settings = {}) =>
  range(1, count).map(() => deal({ ...problem(kind, undefined, settings), difficulty }, random).exercise);

function itMarks(exercise, { right, wrong, unreadable }) {
  it.each(right)('gives full credit to %s', (answer) => expect(grade(exercise, answer).credit).toBe(1));
  it.each(wrong)('names the fault in %s', (answer, condition, credit = 0) =>
    expect(grade(exercise, answer)).toMatchObject({ credit, fault: { condition } }),
  );
  it.each(unreadable)('spends no attempt on %s', (answer) =>
    expect(() => grade(exercise, answer)).toThrow(expect.objectContaining({ kind: 'input' })),
  );
}

describe('min-cut', () => {
  const exercise = problem('min-cut', { graph: 'a-b, b-c, c-a, c-d, d-e, e-f, f-g, g-d' });
  itMarks(exercise, {
    right: [
      'a, b, c',
      'G F e d',
      '{a, b, c}',
      'S = {c, b, a}',
      'side: a b c',
      'a\nb\nc',
      'a b c | d e f g',
      '({a,b,c}, {d,e,f,g})',
      'S = {a,b,c} and T = {d,e,f,g}',
      'a, b, c; d, e, f, g',
    ],
    wrong: [
      ['a', 'a single vertex'],
      ['a, f', 'side in pieces'],
      ['a, b', 'not minimum'],
      ['a b c d e f g', 'not a cut'],
      ['a b z', 'not a vertex'],
    ],
    unreadable: ['c-d', 'a b | d e', 'none', '2'],
  });

  it('takes the two sides for one answer', () => {
    expect(grade(exercise, 'g f e d').meaning).toBe(grade(exercise, 'c, a, b').meaning);
  });

  it.each(['easy', 'medium', 'hard'])('deals no %s graph whose minimum cut is a vertex', (difficulty) => {
    for (const each of dealt('min-cut', difficulty, 20)) {
      const graph = open(each).instance;
      const side = solve(each)
        .answer.split(', ')
        .map((label) => graph.labels.indexOf(label));
      const leastDegree = Math.min(...graph.labels.map((_, v) => neighboursOf(graph, v).length));
      expect(weightLeaving(graph, side)).toBeLessThan(leastDegree);
    }
  });
});

describe('augmenting-path', () => {
  const graph = '1-2, 2-3, 3-4, 4-5, 5-3, 4-6';
  itMarks(problem('augmenting-path', { graph, matching: '2-3, 4-5' }), {
    right: [
      '1-2-3-5-4-6',
      '6 4 5 3 2 1',
      '1-2=3-5=4-6',
      '1 → 2 → 3 → 5 → 4 → 6',
      '1->2->3->5->4->6',
      'P = (1, 2, 3, 5, 4, 6)',
      '2-3, 1-2, 3-5, 4-5, 4-6',
      '(1,2),(2,3),(3,5),(5,4),(4,6)',
      'path: 123546',
    ],
    wrong: [
      ['1-2-3-4-6', 'does not alternate'],
      ['1-2-3-4', 'end is matched'],
      ['1-2-3-4-5-3-2-1', 'vertex used twice'],
      ['1-2-3-2-3-5-4-6', 'vertex used twice'],
      ['1-6', 'not an edge'],
      ['1-2-3-9', 'not a vertex'],
    ],
    unreadable: ['1', 'x-y'],
  });

  it.each([
    ['1-2, 3-5, 4-6', /maximum/],
    ['1-2, 2-3', /matched twice/],
    ['1-9', /not a vertex/],
  ])('refuses the matching %s', (matching, message) =>
    expect(() => solve(problem('augmenting-path', { graph, matching }))).toThrow(message),
  );

  it('finds a path exactly when brute force finds a larger matching', () => {
    for (let trial = 0; trial < 1500; trial++) {
      const edges = random.shuffled(allPairs(12)).slice(0, random.between(11, 18));
      const used = new Set();
      const matching = edges.filter(([u, v]) => !used.has(u) && !used.has(v) && used.add(u).add(v));
      const drawn = graphOf(12, random.shuffled(edges));
      const searches = [...fruitfulSearches(drawn, matching)];
      expect(searches.length > 0).toBe(matching.length < bruteMatchingSize(edgesOf(drawn)));
      expect(searches.filter(({ augmenting }) => checkAugmentingPath(drawn, matching, augmenting))).toEqual([]);
    }
  });

  it('needs a blossom at hard', () => {
    for (const each of dealt('augmenting-path', 'hard', 20)) {
      const { instance } = open(each);
      expect([...fruitfulSearches(instance.graph, instance.matching)].every(usedBlossom)).toBe(true);
    }
  });
});

describe('quicksort', () => {
  const list = '5, 9, 2, 7, 1, 8, 3';
  itMarks(problem('quicksort', { list }), {
    right: ['11', '11 comparisons', '6 + 2 + 2 + 1 = 11'],
    wrong: [
      ['6', 'first partition only'],
      ['21', 'worst case'],
      ['15', 'pivot compared with itself'],
      ['18', 'pivot compared with itself'],
      ['12', 'wrong count'],
    ],
    unreadable: ['1, 2, 3', '10.5'],
  });

  it('notices the wrong pivot rule', () => {
    const exercise = problem('quicksort', { list: '1, 2, 3, 4, 5, 7, 8, 6, 9' }, { pivot: 'median-of-three' });
    expect(grade(exercise, '34').fault.condition).toBe('wrong pivot rule');
  });

  it.each(['first', 'median-of-three'])('counts as the query does, with pivot %s', (pivot) => {
    for (const each of [
      problem('quicksort', { list: '3, 1, 3, 2, 3, 1' }, { pivot }),
      ...dealt('quicksort', 'easy', 10, { pivot }),
    ])
      expect(solve(each).answer).toBe(
        `${quicksort(each.given.list.split(', ').map(Number), pivot, random).comparisons}`,
      );
  });
});

describe('perfect-hash', () => {
  const given = { keys: '10, 22, 37', p: '41', m: '9' };
  itMarks(problem('perfect-hash', given), {
    right: [
      'a: 2; b: 1; slots: 3 4 7',
      'a = 39, b = 7, slots = 1, 4, 6',
      '2; 1; [3, 4, 7]',
      'a: -2; b: 7; slots: 1 4 6',
      'a: 2; b: 1; slots: 37 → 7, h(10) = 3, 22 -> 4',
    ],
    wrong: [
      ['a: 7; b: 1; slots: 3 5 5', 'collision'],
      ['a: 0; b: 1; slots: 1 1 1', 'collision'],
      ['a: 2; b: 1; slots: 3 4 8', 'wrong slot', 0.5],
      ['a: 2; b: 1; slots: 0 1 2', 'wrong slot'],
      ['a: 2; b: 1; slots: 3 0 3', 'mod p left out'],
      ['a: 2; b: 1; slots: 21 4 34', 'mod m left out'],
      ['a: 2; b: 1; slots: 2 3 6', 'b left out'],
      ['a: 2; b: 1; slots: 4 5 8', 'slots counted from 1'],
    ],
    unreadable: [
      'a: 2; b: 1',
      'a: 2; b: 1; slots: 3 4',
      'a: 2; b: 1; slots: 21 mod 9, 4, 7',
      'a: 2; b: 1; slots: 10 → 3, 22 → 4, 38 → 7',
    ],
  });

  it.each([
    [{ p: '40' }, /prime/],
    [{ keys: '10, 51' }, /alike mod p/],
    [{ keys: '10, 10' }, /once/],
    [{ m: '2' }, /at least 3/],
  ])('refuses %o', (change, message) =>
    expect(() => solve(problem('perfect-hash', { ...given, ...change }))).toThrow(message),
  );

  it('solves keys that no small a separates', () => {
    const exercise = problem('perfect-hash', { keys: '4, 8, 12', p: '1000003', m: '4' });
    expect(grade(exercise, solve(exercise).answer).credit).toBe(1);
  });
});
