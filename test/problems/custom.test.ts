import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../src/algorithms/random.js';
import { readAssignment } from '../../src/course/assignments/file/read.js';
import { readGraph } from '../../src/notation/graphs/read.js';
import { deal, grade, meaningOf, solve, state } from '../../src/problems/exercise.js';
import { screen } from '../../src/problems/guard/screen.js';
import { changesInstance, exerciseOf, isSameForAll } from '../../src/problems/recipes.js';
import { graphSubject, modularSubject, numberSubject } from '../../src/problems/subjects.js';
import { plainDialect, renderAll } from '../../src/reply/render.js';
import { outcome } from '../formula/support.js';
import { exerciseWith, GRADED, problemWith } from './authored.js';

const shown = (blocks) => renderAll(blocks, plainDialect());
const stored = ({ kind, settings, given }) => JSON.parse(JSON.stringify({ kind, settings, given }));

test.each(GRADED)('%s', (lines, expected) => {
  const exercise = exerciseWith(lines);
  const earned = (typed) => {
    const result = outcome(() => grade(exercise, typed).credit);
    return typeof result === 'string' ? result.split(':')[0] : result;
  };
  expect(Object.fromEntries(Object.keys(expected).map((typed) => [typed, earned(typed)]))).toEqual(expected);
  expect(grade(exercise, solve(exercise).answer).credit).toBe(1);
});

describe('how an answer was read', () => {
  test('is the same for equal answers', () => {
    const exercise = exerciseWith('let: { p: 53 }\ntext: Modulo <<p>>.\nanswer: { value: {8, 45}, mod: p }');
    expect(['8, 45', '{-8, 61}'].map((typed) => meaningOf(exercise, typed))).toEqual(['{8, 45}', '{8, 45}']);
  });

  test('reveals neither a secret modulus nor the value of unworked arithmetic', () => {
    const secret = exerciseWith('let: { n: 91 }\ntext: Modulo φ(<<n>>).\nanswer: { value: 29, mod: phi(n) }');
    expect(grade(secret, '-43')).toEqual({ credit: 1, meaning: '-43' });
    expect(meaningOf(exerciseWith('answer: { value: 32, mod: 341, expression: true }'), '2^85')).toBe('2^85');
  });
});

describe('a statement', () => {
  const exercise = exerciseWith(`let: { a: -3, k: 12, s: {2, 1}, q: 1/8, secret: 77 }
text: 'Find $<<a>>^<<k>> + <<q>>x + <<a>>y - <<a>>$ in $<<s>>$, where <<secret + 1>> and <<round(q, 2)>> cost $5.'
note: See https://example.edu/<<k>>.
hint: Try <<secret>>.
graph: [[1, 2], [2, k]]
answer: count(graph)`);

  test('has its values filled in, and its mathematics as Unicode', () => {
    const { blocks, hint, pictures } = state(exercise);
    expect(shown(blocks)).toContain(
      'Find (−3)¹² + (1/8)x − 3y + 3 in {1, 2}, where 78 and 0.13 cost $5.\n1-2, 2-12\nSee https://example.edu/12.',
    );
    expect(shown(hint)).toBe('Try 77.');
    expect(pictures.map(({ name }) => name)).toEqual(['graph']);
  });

  test.each([
    ['1/<<q>>, 2^<<q>>, <<q>>n, <<a>>² and <<q>>.', '1/(1/8), 2^(1/8), (1/8)n, (-3)² and 1/8.'],
    ['$<<a>> ^2 \\text{ for <<q>> of <<s>>, or $<<a>>$} + <<a>>$', '(−3)² for 1/8 of {1, 2}, or −3 − 3'],
  ])('keeps the meaning of the values in %s', (text, expected) => {
    const { blocks } = state(exerciseWith(`let: { a: -3, s: {2, 1}, q: 1/8 }\ntext: '${text}'\nanswer: 1`));
    expect(shown(blocks).split('\n')[0]).toBe(expected);
  });

  test('gives students only the values that it prints bare', () => {
    const { given, values } = state(exercise);
    expect(given).toEqual({ a: '-3', k: '12', s: '{1, 2}', q: '1/8' });
    expect(values).toEqual({ ...given, secret: '77' });
  });

  test.each([
    ['petersen', '15'],
    ['K<<n>>', '6'],
    ['a-b, b-n', '2'],
    ['[[1, x] for x in 2..n]', '3'],
  ])('may have the graph %s', (graph, edges) => {
    expect(solve(exerciseWith(`let: { n: 4 }\ngraph: '${graph}'\nanswer: count(graph)`)).answer).toBe(edges);
  });

  test('of a written problem has values too, and one field', () => {
    const problem = problemWith(
      'let: { n: random(5, 5) }\ntext: Show that <<n>> is prime.\nsolution: <<n>> is.',
      'written',
    );
    const { exercise } = deal(problem);
    expect(problem.attempts).toBeNull();
    expect(state(exercise).fields).toMatchObject([{ name: 'answer', type: 'text' }]);
    expect([shown(state(exercise).blocks), shown(solve(exercise).working), solve(exercise).answer]).toEqual([
      'Show that 5 is prime.',
      '5 is.',
      '',
    ]);
  });
});

describe('options', () => {
  const lines = (options, value) => `answer: { options: [${options}], value: ${value} }`;
  const problem = problemWith(lines('red, gren, blue', 1));
  const dealt = Array.from({ length: 30 }, (_, seed) => deal(problem, seededRandom(`${seed}`)));
  const letterOf = (exercise, text) =>
    state(exercise).fields[0].choices.find(({ label }) => label.endsWith(text)).value;

  test('are shuffled for each student, though the problem is the same for all', () => {
    expect(new Set(dealt.map(({ exercise }) => letterOf(exercise, 'red'))).size).toBe(3);
    for (const { exercise } of dealt) expect(grade(exercise, letterOf(exercise, 'red')).credit).toBe(1);
    expect(new Set(dealt.map(({ subjects }) => subjects[0])).size).toBe(1);
    expect([isSameForAll(problem), problem.attempts]).toEqual([true, 1]);
  });

  test('do not tell which name stands in which, in the given values or through a modulus', () => {
    const exercise = exerciseWith(`let: { right: 53, wrong: 59 }
answers:
  modulus: { options: [<<right>>, <<wrong>>], shuffle: false, value: 1 }
  root: { value: 8, mod: right }`);
    expect(state(exercise).given).toEqual({});
    expect(meaningOf(exercise, 'modulus: b; root: -1')).toBe('modulus: (b) 59; root: -1');
  });

  test('keep their letters when the file is corrected', () => {
    const corrected = problemWith(lines('red, green, blue, grey', 2));
    expect(changesInstance(problem, corrected)).toBe(false);
    for (const { exercise } of dealt) {
      const now = exerciseOf(corrected, stored(exercise));
      expect(grade(now, letterOf(exercise, 'gren')).credit).toBe(1);
      expect(letterOf(now, 'grey')).toBe('d');
    }
  });

  test.each(['gren, red, blue', 'red, gren', 'grey, red, gren, blue'])('cannot become %s', (options) => {
    expect(changesInstance(problem, problemWith(lines(options, 1)))).toBe(true);
  });
});

describe('stored values', () => {
  const LET =
    'let:\n  a: random(1, 10^9)\n  xs: "[sqrt(prime(2, 99)), {pick([1/3, -2/3])}, true, 1..5000]"\n  b: a + e';
  const problem = problemWith(`${LET}\nanswer: a`);

  test('outlast a correction, and a new line that draws nothing', () => {
    const { exercise } = deal(problem);
    const corrected = problemWith(`${LET}\n  c: 2*a\nrequire: a > 5\ntext: Double it.\nanswer: c`);
    const now = exerciseOf(corrected, stored(exercise));
    expect(changesInstance(problem, corrected)).toBe(false);
    expect(state(now).values).toMatchObject(state(exercise).values);
    expect(grade(now, `${2 * exercise.given.a}`).credit).toBe(1);
  });

  test.each([
    ['10^9', '10^8'],
    ['\n  b: a + e', ''],
    ['a + e', 'a + e\n  c: random(1, 2)'],
    ['  b:', '  e: 3\n  b:'],
  ])('forbid changing %j to %j', (old, changed) => {
    expect(changesInstance(problem, problemWith(`${LET.replace(old, changed)}\nanswer: a`))).toBe(true);
  });

  test('that break a corrected key are not shown to the student', () => {
    const { exercise } = deal(problemWith('let: { n: random(0, 0) }\nanswer: n'));
    const refusal = outcome(() =>
      grade(exerciseOf(problemWith('let: { n: random(0, 0) }\nanswer: 1/n'), stored(exercise)), '1'),
    );
    expect(refusal).toMatch(/^internal: .*staff/);
    expect(refusal).not.toMatch(/zero|n =/);
  });

  test('that break one of several fields are not shown either', () => {
    const lines = (key) => `let: { n: random(0, 0) }\nanswers: { a: 1, b: ${key} }`;
    const corrected = exerciseOf(problemWith(lines('1/n')), stored(deal(problemWith(lines('n'))).exercise));
    expect(outcome(() => grade(corrected, '1; 1'))).toMatch(/^internal: .*staff/);
  });

  test('are never those of a broken variant', () => {
    const rarelyBroken = problemWith('let: { n: random(0, 3) }\nanswer: 12/n');
    for (let seed = 0; seed < 30; seed++)
      expect(deal(rarelyBroken, seededRandom(`${seed}`)).exercise.given.n).not.toBe('0');
  });
});

test('the guard watches the values under guard, and no others', () => {
  const exercise = exerciseWith(
    'let: { n: 341, m: 97, g: [[1, 2], [2, 3], [3, 1], [3, 4]] }\nguard: [n, g]\nanswer: m',
  );
  const asked = [
    numberSubject(341n),
    modularSubject(2n, 341n),
    graphSubject(readGraph('a-b, b-c, c-a, a-d').graph),
    numberSubject(97n),
  ];
  expect(asked.map((subject) => screen([subject], [exercise]).solvesOwn)).toEqual([true, true, true, false]);
});

test('in the ready Bézout problem, x and y are judged apart, and the solution’s steps lead to a right pair', () => {
  const problem = readAssignment(readFileSync('examples/number-theory.yaml')).assignment.problems[1];
  const { exercise } = deal(problem, seededRandom('Bézout'));
  const { a, n, u, v } = Object.fromEntries(
    Object.entries(state(exercise).values).map(([name, value]) => [name, +value]),
  );
  const faultFor = (x, y) => grade(exercise, `x: ${x}; y: ${y}; inverse: ${u}`).fault?.message;
  expect([faultFor(u, v + 1), faultFor(u + 1, v), faultFor(u + n, v), faultFor(u + n, v - a)]).toEqual([
    '“y” is not right.',
    '“x” is not right.',
    '“y” is not right.',
    undefined,
  ]);
  const [, x, y] = /so x = (\S+), and then y = .* = (\S+)\./.exec(shown(solve(exercise).working).replaceAll('−', '-'));
  expect(a * +x + n * +y).toBe(1);
});

test('wrong words are not told to check their working', () => {
  expect(grade(exerciseWith('answer: { accept: [Gauß] }'), 'Euler').fault.message).not.toContain('working');
});
