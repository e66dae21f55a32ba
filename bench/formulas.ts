// What it costs to grade a formula, and to self-test the ready examples. Both run on this thread, as they do on a worker.
import { readFileSync } from 'node:fs';
import { readAssignment } from '../src/course/assignments/file/read.js';
import { deal, grade, selfTest } from '../src/problems/exercise.js';

const GRADING_GOAL_MS = 50;
const SELF_TEST_GOAL_MS = 2000;
const STUDENTS = 21;

/** A right answer costs the most, since no point ends its comparison early. `c` is each student's own number. */
const FORMULAS: [key: string, right: (c: string) => string][] = [
  ['value: ceil(n/c), over: { n: 2..1000 }', (c) => `floor((n + ${c} - 1)/${c})`],
  ["value: 'binomial(n, 2)/(c*n)', over: { n: 2..1000 }", (c) => `\\frac{n-1}{2 \\cdot ${c}}`],
  ['value: c*n*ln(n), over: { n: 2..10^6 }', (c) => `T(n) = ${c}n ln n`],
  ['value: ceil(log2(c*n)), over: { n: 2..10^6 }', (c) => `⌊lg(${c}n - 1)⌋ + 1`],
  ['value: c*n*H(n), over: { n: 1..200 }', (c) => `${c}n \\sum_{i=1}^n 1/i`],
  ['value: 1 - (1 - 1/n)^k, over: { n: c..100, k: 1..50 }', () => '(n^k - (n-1)^k)/n^k'],
  ['growth: n^c * log2(n)', (c) => `O(n^${c} log n + n)`],
];

export async function formulas(): Promise<void> {
  const all: number[] = [];
  for (const [key, right] of FORMULAS) {
    const [problem] = problemsIn(
      `id: a\ndue: 2099-01-01T12:00Z\nproblems:\n- { kind: custom, points: 1, let: { c: 'random(2, 40)' }, text: Q, answer: { ${key} } }`,
    );
    const exercises = Array.from({ length: STUDENTS }, () => deal(problem).exercise);
    const times = exercises.map((exercise) =>
      msFor(() => {
        if (exercise.kind !== 'custom' || grade(exercise, right(exercise.given.c)).credit !== 1)
          throw new Error(`A right answer to ${key} was marked wrong.`);
      }),
    );
    all.push(...times);
    console.log(`${key}: median ${median(times).toFixed(1)} ms, slowest ${Math.max(...times).toFixed(0)} ms`);
  }
  console.log(`grading a right formula: median ${median(all).toFixed(1)} ms (goal: under ${GRADING_GOAL_MS} ms)`);

  for (const name of ['number-theory', 'probability', 'primality', 'residues', 'matching', 'cuts']) {
    const times = problemsIn(readFileSync(`examples/${name}.yaml`, 'utf8')).map((problem) =>
      msFor(() => selfTest(problem)),
    );
    const whole = Math.round(times.reduce((sum, ms) => sum + ms));
    console.log(
      `self-test of ${name}: ${whole} ms, its slowest problem ${Math.max(...times).toFixed(0)} ms (goal: under ${SELF_TEST_GOAL_MS} ms)`,
    );
  }
}

function problemsIn(file: string): ReturnType<typeof readAssignment>['assignment']['problems'] {
  return readAssignment(Buffer.from(file)).assignment.problems;
}

/** Processor time, so that a busy machine changes little. */
function msFor(work: () => unknown): number {
  const start = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
