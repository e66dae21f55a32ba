// One rush: a new bot, a new class, and what became of each student's answer.
import type { Exchange } from '../test/platforms/fakes/exchange.js';
import { answer, HOUR, homework, publish, SELECT } from '../test/platforms/fakes/index.js';
import { allGraded, atRate, OWN_LIST } from '../test/platforms/load.js';
import { filesAwaitingPages, openSheet } from './hand-ins.js';
import { type Figures, measure, peakMebibytes, untilQuiet } from './rush-figures.js';
import { type Name, type Platform, type Served, withServedBot } from './served-bot.js';

export interface Wave {
  rate: number;
  seconds: number;
  problem?: keyof typeof PROBLEMS;
  /** Every student is reminded of another assignment meanwhile. */
  reminders?: boolean;
  /** Students press Answer and fill in the form. */
  forms?: boolean;
  /** So many students have just handed in two photographs each, which become pages meanwhile. */
  handIns?: number;
  /** Other work for the same bot. Its `prepare` gives what is to start with the rush. */
  beside?: { settings: object; prepare(served: Served): Promise<() => Promise<void>> };
}

interface Student {
  name: string;
  answer: string;
  button: object;
}

const SLOW_QUERIES = 12;
/** RSA-100, which outlasts the time limit. */
const HARD = '1522605027922533360535618378132637429718068114961380688657908494580122963258952897654000350692006139';
const CUSTOM = homework({
  kind: 'custom',
  let: { p: 'prime(1000, 9000)', a: 'random(2, p - 2)' },
  text: 'Find the cube of <<a>> modulo <<p>>.',
  answer: { value: 'a^3 mod p', mod: 'p' },
});

/** Each right answer is tried at all 999 points. */
const FORMULA = homework({
  kind: 'custom',
  let: { k: 'random(3, 9000)' },
  text: 'How many boxes of <<k>> hold n things?',
  answer: { value: 'ceil(n/k)', over: { n: '2..1000' } },
});
const PROBLEMS = {
  select: { file: OWN_LIST, solve: selection },
  custom: { file: CUSTOM, solve: cube },
  formula: { file: FORMULA, solve: boxes },
};

export function wave(name: Name, shape: Wave): Promise<Figures> {
  const settings = { NOTICES_PER_SECOND: `${1.5 * shape.rate}`, ...shape.beside?.settings };
  return withServedBot(
    name,
    async ({ platform, folder, pid }) => {
      await publish(platform, PROBLEMS[shape.problem ?? 'select'].file);
      const startBeside = await shape.beside?.prepare({ platform, folder, pid });
      const students = await openProblems(platform, shape);
      if (shape.reminders) await publish(platform, homework(SELECT, 'Homework 2', { id: 'hw2', dueIn: HOUR }));
      if (shape.handIns) {
        const senders = await openSheet(platform, shape.handIns, 2);
        for (const sheet of await atRate(20, shape.handIns / 20, (i: number) => senders[i]()))
          await sheet.sees(/received/);
      }
      platform.acknowledgeWithinMs = 3000;
      for (let i = 0; i < SLOW_QUERIES; i++) platform.command(`visitor${i}`, 'factor', { n: HARD });
      const presses: Exchange[] = [];
      const send = (student: Student): Exchange | Promise<Exchange> =>
        shape.forms ? answerByForm(platform, student, presses) : answer(platform, student.name, student.answer);
      const rush = atRate(shape.rate, shape.seconds, (i: number) => send(students[i]));
      const [exchanges] = await Promise.all([rush.then((sent) => Promise.all(sent)), startBeside?.()]);
      await untilQuiet(exchanges);
      const reminded = shape.reminders ? { reminded: countReminded(platform) } : {};
      const pages = shape.handIns ? { 'pages to go': filesAwaitingPages(folder) } : {};
      // Whatever is still pending after this counts as silent.
      await allGraded(folder).catch(() => {});
      return { ...measure(exchanges, presses, folder, peakMebibytes(pid)), ...reminded, ...pages };
    },
    settings,
  );
}

/** Students read their problem and work it out before they answer. This part is not timed. */
async function openProblems(
  platform: Platform,
  { rate, seconds, problem = 'select', reminders }: Wave,
): Promise<Student[]> {
  const students: Student[] = [];
  let next = 0;
  const reader = async (): Promise<void> => {
    while (next < rate * seconds) {
      const name = `student${next++}`;
      if (reminders) await platform.command(name, 'notify', { state: 'on' }).reply();
      const shown = platform.command(name, 'hw show', { assignment: 'hw1', problem: '1' });
      const { text } = await shown.reply();
      students.push({ name, answer: PROBLEMS[problem].solve(text), button: await shown.button('Answer') });
    }
  };
  await Promise.all(Array.from({ length: 50 }, reader));
  return students;
}

function cube(statement: string): string {
  const [, a, p] = /cube of (\d+) modulo (\d+)/.exec(statement) ?? [];
  return `${BigInt(a) ** 3n % BigInt(p)}`;
}

function boxes(statement: string): string {
  const [, k] = /boxes of (\d+)/.exec(statement) ?? [];
  return `floor((n - 1)/${k}) + 1`;
}

function selection(statement: string): string {
  const [, k] = /(\d+)\w\w smallest/.exec(statement) ?? [];
  const [list = ''] = /\d+(?:,\s\d+){4,}/.exec(statement) ?? [];
  const sorted = list
    .split(',')
    .map(Number)
    .sort((a, b) => a - b);
  return `${sorted[Number(k) - 1]}`;
}

/** A student whose form never opens is counted by their press, which has no result. */
async function answerByForm(platform: Platform, student: Student, presses: Exchange[]): Promise<Exchange> {
  const press = platform.press(student.name, student.button);
  presses.push(press);
  const form = await press.form().catch(() => undefined);
  return form ? platform.submit(student.name, form, { answer: student.answer }) : press;
}

function countReminded({ direct }: Platform): number {
  const reminded = new Set(direct.map(({ to }) => to));
  if (reminded.size < direct.length) throw new Error('A reminder was sent twice.');
  return reminded.size;
}
