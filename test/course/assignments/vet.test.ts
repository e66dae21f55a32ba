import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import * as z from 'zod';
import { readUpload } from '../../../src/course/assignments/file/read-upload.js';
import { assignmentJsonSchema } from '../../../src/course/assignments/file/schema.js';
import { writeAssignment } from '../../../src/course/assignments/file/write.js';
import { totalPoints } from '../../../src/problems/assignment.js';
import { deal, grade, solve } from '../../../src/problems/exercise.js';
import { fileWith, HEAD, problemWith, vet } from '../../problems/authored.js';

const refusalOf = (file) =>
  vet(file).then(
    () => ({ message: 'no refusal' }),
    (refusal) => refusal,
  );

test.each([
  ['let:\n  n: random(0, 3)\nanswer: 12/n', /^Line 8, problem 1, answer value: .*zero.* n = 0\./],
  ['let:\n  n: random(1, 9)\nrequire: n > 9\nanswer: n', /^Line 8, problem 1, require: It never held/],
  [
    'let:\n  n: random(1, 4000)\nrequire: n = 9\nanswer: n',
    /^Line 8, problem 1, require: It (held in only|never held)/,
  ],
  ['let:\n  a: b\n  b: 1\nanswer: a', /^Line 7, .*“b” is not known/],
  ['let: { a: 1, b: 2 }\nanswer: ab', /Did you mean a\*b\?/],
  ['let: { in: 1 }\nanswer: 1', /word of the language/],
  ['let: { __proto__: 1 }\nanswer: 1', /cannot be a name/],
  ['answer: random(1, 6)', /only in “let”/],
  ['answer: sqrt(2)', /within/],
  ['answer: 1..10^9', /past the limit/],
  ['answer: { value: 9, check: isprime(answer) }', /fails this check/],
  ['answer: { value: 9, check: answer = answer }', /rejected none/],
  ['answer: { value: [1, 2], check: count(answer) >= 0 }', /rejected none/],
  ['answer: { value: 1, mistakes: [{ says: No. }] }', /value is missing/],
  ['answer: { check: answer > 1 }', /needs a “value”/],
  ['answer: { value: 1/(n - 1), over: { n: 1..1000 } }', /zero.* n = 1\./],
  ['answer: { value: phi(n), over: { n: 2..99 } }', /A student could not type it: “phi”.*expression: true/],
  ['answer: { value: n, over: [n] }', /Give each name a range/],
  ['answer: { growth: n + m }', /growth: “m” cannot be used/],
  ['answer: { growth: n - m, over: [n, m] }', /growth: I cannot decide/],
  ['answer: { growth: n, value: n }', /does not go with “growth”/],
  ['answer: { value: [1, 2], partial: true }', /partial: It needs a value that is a set/],
  ['answer: { options: [x, y], value: 1, partial: true }', /partial: It needs a set/],
  ['answer: { options: [x, y], value: 3 }', /from 1 to 2/],
  ['answer: { options: [x, x], value: 1 }', /Two options are the same/],
  ['answer: { accept: yes, mod: 7 }', /does not go with “accept”/],
  ['answers:\n  a: { value: 1, follow: b }\n  b: 2', /“b” is not known/],
  ['answer: 1\nanswers: { a: 1 }', /not both/],
  ['hint: None.', /needs “answer/],
  ['title: About <<n>>\nanswer: 1', /same for every student/],
  ['guard: [1/2]\nanswer: 1', /guard: Only a whole number/],
  ['graph: gg\nanswer: 1', /graph: I see no edges/],
  ['answer: [1, 2][1]', /^Line 6: .*quote it/],
  ['text: "$\\frac{1}{2}$"\nanswer: 1', /^Line 6: .*“\\frac” starts a YAML escape/],
  ['text: "$\\sqrt{2}$"\nanswer: 1', /“\\sqrt” starts a YAML escape/],
  ['text: "$a \\to b$"\nanswer: 1', /“\\to” starts a YAML escape/],
  ['text: "a\\u0007"\nanswer: 1', /control character \(U\+0007\)/],
  ['text: a\x1Bb\nanswer: 1', /^Line 6: .*control character/],
])('%j is refused', async (lines, message) => {
  expect((await refusalOf(fileWith(lines))).message).toMatch(message);
});

test.each([
  `text: ${'a'.repeat(20_001)}\nanswer: 1`,
  `answer: { value: 1, options: [${[...'abcdefghijk']}] }`,
  'answer: 9^9^9',
])('problem %# is past a limit', async (lines) => expect((await refusalOf(fileWith(lines))).kind).toBe('limit'));

test('one refusal has every fault, in the order of their lines', async () => {
  const refusal = await refusalOf(`id: a b
due: soon
problems:
  - { kind: jacobbi, points: 1, nte: x }
  - { kind: witness, points: 1, given: { n: 97 } }
  - kind: custom
    points: many
    text: <<q>>
    answer: gcdd(1, 2)
    let:
      a: [1, 2][1]
    solution: Proof: none.
  - { kind: custom, points: 1, text: <<1/0>>, answer: sqrt(2) }`);
  expect(refusal.message.match(/^Line \d+/gm).map((line) => Number(line.slice(5)))).toEqual([
    1, 2, 4, 4, 5, 7, 8, 9, 11, 12, 13, 13,
  ]);
  expect(refusal).toMatchObject({ kind: 'input', details: { wellTyped: true } });
});

test.each([
  ['let: { n: prime(3, 999) }\nanswer: n mod 2', /same answer, “1”, is right for most/],
  ['let: { n: random(3, 999) }\nanswer: { value: n, check: n mod answer = 0 and answer > 0 }', /right for most/],
  ['let: { n: random(1, 9) }\nanswer: { options: [<<n>>, 1], value: 1 }', /options are the same.*not be dealt/],
  ['answers:\n  a: 1\n  b: { value: 2, follow: a + 2 }', /does not give “value”/],
  ['answers:\n  a: 210\n  b: { value: 420, follow: 2 * a }', /b follow: A student who invents “a: 0”/],
  ['answer: { options: [x, y, None of the above], value: 1 }', /not shuffled/],
  ['answer: { options: [x, y, Both A and B], value: 1 }', /not shuffled/],
  ['answer: { value: p(1 - p), over: { p: 0..1 } }', /over p: A range holds only whole numbers/],
  ['let: { n: 5 }\nanswer: 1 + 2^2n', /“2\^2n” is read as \(2\^2\) \* n/],
  ['text: $\\foo$ and <<n\nanswer: 1', /\\foo.*no partner/s],
])('%j is warned of', async (lines, warning) => {
  expect((await vet(fileWith(lines))).warnings.join('\n')).toMatch(warning);
});

test('require protects the lines below the names that it uses', async () => {
  const lines = 'let: { a: random(1, 99), b: inverse(a, 100) }\nrequire: gcd(a, 100) = 1 and b > 1\nanswer: b';
  expect((await vet(fileWith(lines))).warnings).toEqual([]);
});

test('formulas and texts are read as they were typed', () => {
  const lines =
    'let: { a: gcd(12, 3, 4), b: [1,000], c: {1, 2}, d: 9007199254740993 }\ntext: "One\\ntwo $x$\\nthree"\nanswer: { options: [(1, 2), [3, 4]], value: 1 }';
  expect(problemWith(lines).authored).toEqual({
    let: { a: 'gcd(12, 3, 4)', b: '[1,000]', c: '{1, 2}', d: '9007199254740993' },
    text: 'One\ntwo $x$\nthree',
    answers: { answer: { options: ['(1, 2)', '[3, 4]'], value: '1' } },
  });
});

const EDITOR_SCHEMA = z.fromJSONSchema(assignmentJsonSchema());
const GUIDE = [...readFileSync('docs/authoring.md', 'utf8').matchAll(/```yaml\n(.*?)```/gs)].map(([, yaml]) => yaml);

test.each([
  ...GUIDE.map((yaml, i) => [`the guide’s example ${i + 1}`, yaml.startsWith('- ') ? HEAD + yaml : yaml]),
  ...['number-theory', 'probability'].map((name) => [name, readFileSync(`examples/${name}.yaml`, 'utf8')]),
])(
  '%s passes with no warning, earns full credit, and downloads unchanged',
  async (name, file) => {
    const { assignment, warnings } = await vet(file);
    expect(warnings).toEqual([]);
    expect(EDITOR_SCHEMA.safeParse(parse(file)).error).toBeUndefined();
    if (!name.includes('guide')) expect(totalPoints(assignment)).toBe(100);
    for (const problem of assignment.problems.filter(({ kind }) => kind === 'custom')) {
      const { exercise } = deal(problem);
      expect(grade(exercise, solve(exercise).answer).credit).toBe(1);
    }
    const downloaded = { name: 'hw.yaml', bytes: Buffer.from(writeAssignment(assignment)) };
    expect((await readUpload([downloaded])).assignment).toEqual(assignment);
  },
  60_000,
);
