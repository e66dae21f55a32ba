// A course late in its term: 60 assignments of 10 problems, extensions for 5% of students on each, two archived terms.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from '../src/algorithms/arithmetic/integers.js';
import { deal } from '../src/problems/exercise.js';
import type { Course } from '../src/store/courses.js';
import type { Bench } from './warm-bot.js';

export const ASSIGNMENTS = 60;
/** The archived terms are shorter, to keep the benchmark's own time down. */
const ARCHIVED_ASSIGNMENTS = 6;
export const NOW = Date.parse('2027-05-01T12:00:00Z');
const DAY = 86_400_000;
const PROBLEMS = ['witness, difficulty: easy', 'witness', 'select', 'jacobi, attempts: 3', 'comparison-chance'];

/** The last is open, and the others closed a day apart. */
export function assignmentFile({ folder }: Bench, number: number, points = 10): string {
  const due = new Date(NOW + (number === ASSIGNMENTS ? 5 : number - ASSIGNMENTS - 10) * DAY).toISOString().slice(0, 10);
  const problems = [...PROBLEMS, ...PROBLEMS].map((kind) => `  - { points: ${points}, kind: ${kind} }\n`);
  const file = join(folder, 'assignment.yaml');
  writeFileSync(
    file,
    `id: hw${number}\ntimezone: America/New_York\ndue: ${due}\nattempts: unlimited\nproblems:\n${problems.join('')}`,
  );
  return file;
}

/** It lists some more, who have yet to enrol. */
export function rosterFile({ folder }: Bench, students: number): string {
  const file = join(folder, 'roster.csv');
  const rows = range(1, students + 100).map((i) => `Student Number${i},${100_000 + i},student${i}@example.edu\n`);
  writeFileSync(file, `Name,Student ID,Email\n${rows.join('')}`);
  return file;
}

export async function buildCourse(bench: Bench, students: number): Promise<void> {
  for (const assignments of [ARCHIVED_ASSIGNMENTS, ARCHIVED_ASSIGNMENTS]) {
    await buildTerm(bench, students, assignments);
    await bench.ask({ text: '/course archive confirm:true', at: NOW });
  }
  await buildTerm(bench, students, ASSIGNMENTS);
}

async function buildTerm(bench: Bench, students: number, assignments: number): Promise<void> {
  const { store } = bench.bot;
  const ask = (text: string, file?: string): Promise<unknown> => bench.ask({ text, file, at: NOW });
  await ask('/course roster', rosterFile(bench, students));
  const numbers = range(ASSIGNMENTS - assignments + 1, ASSIGNMENTS);
  for (const number of numbers) {
    await ask('/assignment upload', assignmentFile(bench, number));
    await ask(`/assignment publish hw${number}`);
  }
  const course = store.courses.current('terminal') as Course;
  await store.write(() => dealLast(bench, course.id, students));
  await store.write(() => copyWork(bench, course.id));
  for (const number of numbers) {
    const lucky = range(1, students / 20).map((i) => 100_001 + ((20 * i + number) % students));
    await ask(`/assignment extend hw${number} student:${lucky.join(',')} until:2 days`);
  }
}

/** Enrols the class, and deals each their own instances of the open assignment. */
function dealLast({ bot: { store } }: Bench, course: number, students: number): void {
  const { key, problems } = store.assignments.all(course).at(-1) ?? { key: 0, problems: [] };
  for (const [i, { id }] of store.students.all(course).slice(0, students).entries()) {
    store.links.attach(id, `student${i + 1}`);
    for (const [j, problem] of problems.entries())
      store.instances.add({ assignment: key, student: id, problem: j + 1 }, `student${i + 1}`, deal(problem));
  }
}

/** Gives every closed assignment the same instances, and everyone an answer to every problem. */
function copyWork({ bot: { store } }: Bench, course: number): void {
  const open = store.assignments.all(course).at(-1)?.key;
  const values = {
    course,
    open,
    first: store.column<number>('SELECT min(id) FROM instances WHERE assignment = ?', open)[0],
  };
  store.run(
    `INSERT INTO instances (assignment, student, problem, account, exercise)
     SELECT a.id, student, problem, account, exercise FROM instances i CROSS JOIN assignments a
     WHERE i.assignment = @open AND a.course = @course AND a.id != @open`,
    values,
  );
  store.run(
    `INSERT INTO guards SELECT g.subject, copy.assignment, copy.problem, copy.id
     FROM instances copy CROSS JOIN instances i INDEXED BY instances_by_student CROSS JOIN guards g INDEXED BY guards_by_instance
     WHERE copy.id >= @first AND copy.assignment != @open AND g.instance = i.id
       AND i.student = copy.student AND i.assignment = @open AND i.problem = copy.problem ORDER BY 2, 1`,
    values,
  );
  store.run(
    `INSERT INTO submissions (assignment, student, problem, account, received_at, answer, state, instance, meaning, credit)
     SELECT assignment, student, problem, account, 0, 'base: 2; value: 1', 'graded', id, 'base: 2; value: 1', 0.25 FROM instances WHERE id >= @first`,
    values,
  );
  store.run(
    'INSERT INTO standings (assignment, student, problem, score, attempts) SELECT assignment, student, problem, 2.5, 1 FROM instances WHERE id >= @first',
    values,
  );
}
