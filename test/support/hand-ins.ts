import { existsSync, readdirSync } from 'node:fs';
import { assignmentFile } from './course.js';

export const PROOF = 'kind: written, points: 5, text: Prove it., solution: It is a kernel.';
export const SUBMIT = '/hw submit hw1 1';

/** Seconds from the due time of `assignmentFile`. */
export function fromDue(seconds) {
  return new Date(Date.parse('2027-01-18T05:00:00Z') + 1000 * seconds).toISOString();
}

/** A new course with a written problem, and ways for ada to hand it in and to see what stands. */
export async function sheetIn(course, problems = [PROOF], extra = '') {
  const classroom = course();
  await classroom.publish(assignmentFile(problems, extra));
  const handIn = (files, options = {}, rest = '') =>
    classroom.chat(`${SUBMIT} ${rest}`, { as: 'ada', files, ...options });
  const shown = async (as = 'ada') => (await classroom.chat('/hw show hw1 1', { as })).files.map(({ name }) => name);
  return { ...classroom, handIn, shown };
}

/** A file whose download stops halfway, until `finish` is called. */
export function slowFile(bytes) {
  const file = { length: bytes.length };
  const finished = new Promise((resolve) => (file.finish = resolve));
  file.started = new Promise((start) => {
    file.read = async function* () {
      yield bytes.subarray(0, 100);
      start();
      await finished;
      yield bytes.subarray(100);
    };
  });
  return file;
}

/** A file whose download breaks off, the first few times. */
export function failingFile(bytes, failures = Number.POSITIVE_INFINITY) {
  let tries = 0;
  async function* read() {
    yield bytes.subarray(0, 100);
    if (tries++ < failures) throw new Error('The connection was reset.');
    yield bytes.subarray(100);
  }
  return { length: bytes.length, read };
}

/** What is in the folder with no row, and what has a row but is not in the folder. */
export function strays(store) {
  const folder = `${store.path}-files`;
  const [entries, keys] = [existsSync(folder) ? readdirSync(folder) : [], store.column('SELECT key FROM files')];
  return [...entries.filter((entry) => !keys.includes(entry)), ...keys.filter((key) => !entries.includes(key))];
}
