import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readAssignment } from '../../../src/course/assignments/file/read.js';
import { writeAssignment } from '../../../src/course/assignments/file/write.js';

const read = (text) => JSON.parse(JSON.stringify(readAssignment(Buffer.from(text)).assignment));
const HEAD = 'id: a\ntimezone: America/New_York\n';
const JACOBI = 'problems: [{ kind: jacobi, points: 1 }]';

test.each([
  ...readdirSync('examples')
    .filter((name) => name.endsWith('.yaml'))
    .map((name) => readFileSync(`examples/${name}`, 'utf8')),
  `${HEAD}opens: 2027-11-07 01:30-05:00\ndue: 2027-11-08 01:30:15\n${JACOBI}`,
  `${HEAD}due: 2027-11-07 01:30-04:00\nlate: { penalty: 7.1%, per: hour, until: 2027-11-09 }\n${JACOBI}`,
  `${HEAD}due: 2027-03-20\ntimeLimit: 2 weeks 1.5 hours\nslipDays: 0\nreminders: no\ntools: allowed\n${JACOBI}`,
  String.raw`${HEAD}title: "null"
description: "Say: \u201Cyes\u201D\n\u2022 one\n\u0060\u0060\u0060\n# two $a\u000ab$\u0009imes"
due: 2027-03-20
problems:
  - { kind: pratt, points: 0.125, trustBelow: 20, given: { n: 2305843009213693951 }, title: "007", hint: Factor. }
  - { kind: freivalds, points: 1, dropped: true, given: { a: [[1, 2], [3, 4]], b: [1 0, 0 1], c: [[1, 2], [3, 5]] } }
  - { kind: matching, points: 1, certify: true, attempts: unlimited, difficulty: hard, fullCredit: true }
  - kind: written
    points: 5
    text: |
      Show that $\frac{1}{2} < 1$.

      Be brief.
    rubric: [{ points: 5, for: Right }, { points: -1, for: Long }]`,
])('an assignment is written as a file that reads back the same: %#', (file) => {
  const assignment = read(file);
  expect(read(writeAssignment(assignment))).toEqual(assignment);
});

test('times are written in the assignment’s zone, and lengths are milliseconds', () => {
  const assignment = read(`${HEAD}due: 2027-03-21T03:59Z\ntimeLimit: 45 minutes\n${JACOBI}`);
  expect(assignment.timeLimit).toBe(2_700_000);
  expect(writeAssignment(assignment)).toContain('due: 2027-03-20 23:59\ntimeLimit: 45 minutes\n');
});

test('LaTeX that was stored as control characters is written as it was typed', () => {
  const assignment = read(`${HEAD}due: 2027-03-20\n${JACOBI}`);
  assignment.problems[0].note = '$\frac12$';
  expect(read(writeAssignment(assignment)).problems[0].note).toBe('$\\frac12$');
});
