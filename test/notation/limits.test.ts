import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readAssignment } from '../../src/course/assignments/file/read.js';
import { LIMITS } from '../../src/limits.js';
import { readEquation } from '../../src/notation/algebra/equation.js';
import { readMatrix } from '../../src/notation/algebra/matrix.js';
import { readGraph } from '../../src/notation/graphs/read.js';
import { readList } from '../../src/notation/lists/list.js';
import { readCertificate } from '../../src/notation/numbers/certificate.js';
import { readCount, readInteger } from '../../src/notation/numbers/number.js';
import { refusalOf } from './support.js';

const nested = (open, inner, close) => (depth) => open.repeat(depth) + inner + close.repeat(depth);
const assignment = (text) => readAssignment(Buffer.from(`id: a\ndue: 2027-01-17T12:00Z\n${text}`));

test.each([
  ['bits', LIMITS.integerBits, (bits) => readInteger(`2^${bits}-1`)],
  ['', LIMITS.rounds, (rounds) => readCount(`${rounds}`, LIMITS.rounds)],
  ['items', LIMITS.listItems, (items) => readList('1 '.repeat(items))],
  ['vertices', LIMITS.vertices, (vertices) => readGraph(`P${vertices}`)],
  ['rows', LIMITS.matrixSide, (rows) => readMatrix('1;'.repeat(rows))],
  ['columns', LIMITS.matrixSide, (columns) => readMatrix('1 '.repeat(columns))],
  ['levels', LIMITS.nesting, (depth) => readInteger(nested('(', '1', ')')(depth))],
  ['levels', LIMITS.nesting, (depth) => readList(nested('[', '1', ']')(depth))],
  ['levels', LIMITS.nesting, (depth) => readGraph(`graph ${nested('{', 'a -- b', '}')(depth)}`)],
  ['levels', LIMITS.nesting, (depth) => readGraph(nested('[', '(1,2),(2,3)', ']')(depth - 1))],
  ['characters', LIMITS.expressionLength, (length) => readEquation('x'.padEnd(length))],
  ['characters', LIMITS.answerLength, (length) => readCertificate('3: 2, 2'.padEnd(length))],
  ['problems', LIMITS.problems, (count) => assignment(`problems:\n${'- {kind: jacobi, points: 1}\n'.repeat(count)}`)],
])('the limit of %s %i is exact', (unit, limit, read) => {
  expect(refusalOf(() => read(limit))).toBe('not refused');
  expect(refusalOf(() => read(limit + 1))).toMatch(new RegExp(`^limit: .*${limit.toLocaleString('en-US')} ?${unit}`));
});

test.each([
  ['a tower of powers', () => readInteger('9^9^9')],
  ['a factorial', () => readInteger('100000!')],
  ['an exponent', () => readInteger('1e999999999')],
  ['many large steps', () => readInteger(`${'3000!-3000!+'.repeat(99)}1`)],
  ['many large items', () => readList('2^9999 '.repeat(9000))],
  ['a denominator shared by many items', () => readList(`1e-3000 ${'1 '.repeat(9000)}`)],
  ['a named graph', () => readGraph('K1001')],
  ['a declared graph', () => readGraph('p edge 9 99999999')],
  ['an edge list', () => readGraph('1 2\n'.repeat(2 * LIMITS.edges + 1))],
  ['a long assignment', () => assignment('#'.repeat(LIMITS.assignmentBytes))],
  ['a deep assignment', () => assignment(`problems:\n${'- '.repeat(9999)}1`)],
  ['an alias of itself', () => assignment('title: &a [*a]\nproblems: [{kind: jacobi, points: 1}]')],
])('%s is past a limit', (_, read) => expect(refusalOf(read)).toMatch(/^limit: .*past the limit of/));

test('the manual lists every limit', () => {
  const manual = readFileSync(new URL('../../docs/input.md', import.meta.url), 'utf8');
  const listed = [...manual.matchAll(/\| ([\d,]+)[^|]*\| `(\w+)` +\|$/gm)].map(([, value, name]) => [
    name,
    Number(value.replaceAll(',', '')) * (name.endsWith('Bytes') ? 2 ** 20 : 1),
  ]);
  expect(Object.fromEntries(listed)).toEqual(LIMITS);
});
