// Keys are mutated as students get them wrong. The oracle sweeps the whole domain in plain JavaScript, on numbers small enough to be exact.
import { expect, test } from 'vitest';
import { seededRandom } from '../../src/algorithms/random.js';
import { grade } from '../../src/problems/exercise.js';
import { exerciseWith } from './authored.js';

const random = seededRandom('mutants');

const exactLog = (x, base) => {
  const near = Math.round(Math.log(x) / Math.log(base));
  return base ** near === x ? near : Math.log(x) / Math.log(base);
};
/** How each kind of node is written, and its value. A node is a number, a variable, or [kind, ...operands]. */
const KINDS = {
  '+': [(a, b) => `(${a} + ${b})`, (a, b) => a + b],
  '-': [(a, b) => `(${a} - ${b})`, (a, b) => a - b],
  '*': [(a, b) => `(${a} * ${b})`, (a, b) => a * b],
  '/': [(a, b) => `(${a} / ${b})`, (a, b) => a / b],
  mod: [(a, b) => `(${a} mod ${b})`, (a, b) => ((a % b) + b) % b],
  log: [(a, b) => `log(${a}, ${b})`, exactLog],
  '<': [(a, b, x, y) => `(${x} if ${a} < ${b} else ${y})`, (a, b, x, y) => (a < b ? x : y)],
  '<=': [(a, b, x, y) => `(${x} if ${a} <= ${b} else ${y})`, (a, b, x, y) => (a <= b ? x : y)],
  ...Object.fromEntries(
    ['floor', 'ceil', 'sqrt', 'min', 'max', 'abs'].map((name) => [
      name,
      [(...xs) => `${name}(${xs.join(', ')})`, Math[name]],
    ]),
  ),
};
const text = (node) => (Array.isArray(node) ? KINDS[node[0]][0](...node.slice(1).map(text)) : `${node}`);
const valueAt = (node, point) =>
  Array.isArray(node) ? KINDS[node[0]][1](...node.slice(1).map((x) => valueAt(x, point))) : (point[node] ?? node);

/** Each tree that `change` makes by altering one node. */
function variants(node, change) {
  const inner = Array.isArray(node)
    ? node.slice(1).flatMap((child, i) => variants(child, change).map((other) => node.with(i + 1, other)))
    : [];
  return [...change(node), ...inner];
}

const mistakesWith = (names) => (node) => {
  const offByOne = ['+', '-'].map((op) => [op, node, 1]);
  if (typeof node === 'number') return [node + 1, node - 1].filter((other) => other >= 2);
  if (!Array.isArray(node)) return [...offByOne, ...names.filter((name) => name !== node)];
  const [kind, a, b, ...rest] = node;
  const instead = {
    ceil: [
      ['floor', a],
      ['+', ['floor', a], 1],
    ],
    floor: [
      ['ceil', a],
      ['-', ['ceil', a], 1],
    ],
    '<': [['<=', a, b, ...rest]],
    '<=': [['<', a, b, ...rest]],
    min: [['max', a, b]],
    max: [['min', a, b]],
  };
  return instead[kind] ?? ('+-*'.includes(kind) ? [a, b, ...(kind === '*' ? [0] : [])] : []);
};

function rewritings(node) {
  if (!Array.isArray(node)) return [];
  const [kind, a, b, x, y] = node;
  if (kind === 'ceil') return [['-', 0, ['floor', ['-', 0, a]]]];
  if (kind === 'floor') return [['-', 0, ['ceil', ['-', 0, a]]]];
  if (kind === '<' || kind === '<=') return [[kind === '<' ? '<=' : '<', b, a, y, x]];
  if (kind === 'mod') return [['-', a, ['*', b, ['floor', ['/', a, b]]]]];
  if (kind === 'max') return [['-', ['+', a, b], ['min', a, b]]];
  return ['+', '*', 'min'].includes(kind) ? [[kind, b, a]] : [];
}

const some = (low, high) => random.between(low, high);
const rounded = (node) => [random.pick(['floor', 'ceil']), node];
const wide = () => ({ n: [some(3, 300), some(5000, 30_000)] });
const pair = () => ({ n: [some(2, 9), some(100, 200)], k: [some(2, 9), some(100, 200)] });
const bits = (count) => Object.fromEntries([...'abcdfghijklm'].slice(0, count).map((name) => [name, [0, 1]]));

const KEYS = [
  () => [rounded(['/', 'n', some(2, 12)]), { n: [2, 1000] }],
  () => [rounded(['/', ['*', some(2, 90), 'n'], some(97, 400)]), wide()],
  () => [rounded(['/', ['+', 'n', some(2, 90)], some(500, 2000)]), wide()],
  () => [rounded(['log', 'n', random.pick([2, 3, 5, 10])]), wide()],
  () => [rounded(['log', ['+', 'n', some(3, 40)], 2]), wide()],
  () => [rounded(['sqrt', ['*', 2, 'n']]), wide()],
  () => [['<', ['*', 3, 'n'], 3 * some(400, 4000), 'n', ['*', 2, 'n']], wide()],
  () => [['min', 'n', some(400, 4000)], wide()],
  () => [['max', ['mod', 'n', some(200, 900)], some(3, 9)], wide()],
  () => [['<=', ['+', 'n', some(2, 30)], 'k', 'n', ['+', 'k', 2]], pair()],
  () => [rounded(['/', 'n', 'k']), pair()],
  () => [['+', ['*', 'n', 'k'], ['abs', ['-', 'n', ['*', 2, 'k']]]], pair()],
  () => [['*', ['*', 'a', 'b'], ['*', 'c', ['-', 1, 'd']]], bits(4)],
  () => [
    Object.keys(bits(8))
      .map((name) => (random.chance(0.5) ? name : ['-', 1, name]))
      .reduce((x, y) => ['*', x, y]),
    bits(8),
  ],
];

function everyPoint(domain) {
  return Object.entries<number[]>(domain).reduce(
    (points, [name, [low, high]]) =>
      points.flatMap((point) => Array.from({ length: high - low + 1 }, (_, i) => ({ ...point, [name]: low + i }))),
    [{}],
  );
}

test.each(KEYS.map((make, i) => [i, make]))(
  'no mutant of key %i that differs passes, and no rewriting fails',
  (_, make) => {
    for (let round = 0; round < Number(process.env.MUTANT_ROUNDS ?? 1); round++) {
      const [key, domain] = make();
      const over = Object.entries<number[]>(domain).map(([name, ends]) => `${name}: ${ends.join('..')}`);
      const exercise = exerciseWith(
        `answer: { value: '${text(key)}', over: { ${over.join(', ')} } }`,
        `${random.word()}`,
      );
      const points = everyPoint(domain);
      const right = points.map((point) => valueAt(key, point));
      const candidates = [...variants(key, mistakesWith(Object.keys(domain))), ...variants(key, rewritings)];
      const earned = candidates.map((tree) => [text(tree), grade(exercise, text(tree)).credit]);
      const deserved = candidates.map((tree) => [
        text(tree),
        Number(points.every((point, i) => valueAt(tree, point) === right[i])),
      ]);
      expect(earned, `${text(key)} over ${over}`).toEqual(deserved);
      expect(new Set(deserved.map(([, credit]) => credit)).size).toBe(2);
    }
  },
  600_000,
);

test('each student has their own points, and the stored instance gives the same ones again', () => {
  // It is wrong only from 400,000 to 450,000, and has no step that would lead the search there.
  const hidden = 'n + sqrt((n - 400000)^2 (n - 450000)^2) - (n - 400000)(n - 450000)';
  const students = Array.from({ length: 12 }, (_, i) =>
    exerciseWith('answer: { value: n, over: { n: 1..10^6 } }', `${i}`),
  );
  const credits = (exercises) => exercises.map((exercise) => grade(exercise, hidden).credit);
  expect(new Set(credits(students)).size).toBe(2);
  expect(credits(JSON.parse(JSON.stringify(students)))).toEqual(credits(students));
});
