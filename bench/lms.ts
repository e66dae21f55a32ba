// The deadline rush, while the same class's scores for another assignment go to a local LMS.
import { Platform as Lms } from '../test/course/lms/platform.js';
import { rows } from '../test/platforms/bot-process.js';
import { until } from '../test/platforms/fakes/exchange.js';
import { homework, publish, SELECT } from '../test/platforms/fakes/index.js';
import { GOALS } from './rush-figures.js';
import { wave } from './rush-wave.js';
import { against, type Served } from './served-bot.js';

const [RATE, SECONDS] = [200, 10];
const STUDENTS = RATE * SECONDS;
const TOGETHER = 50;

export async function lms(): Promise<void> {
  const site = await Lms.start();
  site.pageSize = 100;
  site.users = Array.from({ length: STUDENTS }, (_, i) => ({ id: `${i}`, name: `student${i}`, number: `${1000 + i}` }));
  let milliseconds = Number.NaN;
  const prepare = async (served: Served): Promise<() => Promise<void>> => {
    await setUpClass(served, site);
    return async () => {
      const start = performance.now();
      const { platform } = served;
      const plan = platform.command('instructor', 'lms grades', { assignment: 'hw2' });
      await platform.press('instructor', await plan.button('Confirm')).sees(/on the way/);
      await until(() => site.columns[0]?.grades.size === STUDENTS).catch(() => {});
      milliseconds = performance.now() - start;
    };
  };
  try {
    const beside = { settings: { LMS_HOSTS: site.host }, prepare };
    const figures = await wave('Discord', { rate: RATE, seconds: SECONDS, beside });
    console.log(
      `${STUDENTS} students each submit once within ${SECONDS} s. As they begin, an instructor sends /lms grades and presses Confirm.`,
      `\nGoals: acknowledgement p99 ${GOALS.acknowledgeMs} ms, last result ${GOALS.lastResultMs} ms after the last submission, ${GOALS.mebibytes} MiB.`,
    );
    console.table({ Discord: figures });
    const right = Object.entries(site.grades()).filter(([id, grade]) => grade === scoreOf(Number(id))).length;
    console.log(`Right in the LMS: ${right} of ${STUDENTS}, by ${site.posts('scores').length} posts.`);
    console.log(`From the command to the last score: ${against(milliseconds, 1000 * SECONDS, 'ms')}.`);
    if (right < STUDENTS || figures.silent > 0) process.exitCode = 1;
  } finally {
    await site.stop();
  }
}

function scoreOf(student: number): number {
  return student % 3 === 0 ? 0 : 10;
}

/** Connects, reads the roster, and has everyone enrol and answer hw2. This part is not timed. */
async function setUpClass({ platform, folder }: Served, site: Lms): Promise<void> {
  const { text } = await platform.command('instructor', 'lms connect', {}).reply();
  site.toolKey = /-----BEGIN[\s\S]*END PUBLIC KEY-----/.exec(text)?.[0] ?? '';
  const registration = { issuer: site.address, client: site.client, tool: site.deployment, course: site.course };
  await platform.command('instructor', 'lms connect', registration).sees(/Connected/);
  await platform.command('instructor', 'lms sync', {}).sees(/added/);
  await platform.command('instructor', 'course codes', {}).reply();
  await publish(platform, homework(SELECT, 'Homework 2', { id: 'hw2' }));
  const waiting: { name: string; code: string }[] = rows(folder, 'SELECT name, code FROM students WHERE listed');
  const work = async (): Promise<void> => {
    for (let row = waiting.pop(); row; row = waiting.pop()) {
      const { name, code } = row;
      const answer = scoreOf(Number(name.replace('student', ''))) > 0 ? '12' : '8';
      await platform.command(name, 'enroll', { code }).sees(/enrolled/);
      await platform.command(name, 'hw submit', { assignment: 'hw2', problem: '1', answer }).reply();
    }
  };
  await Promise.all(Array.from({ length: TOGETHER }, work));
}
