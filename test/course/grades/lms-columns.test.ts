import { expect, it } from 'vitest';
import { chooseColumns } from '../../../src/course/grades/lms-columns.js';
import { gradeHeaders, maximaOf } from '../../../src/course/people/roster/lms.js';

function choose(lms, downloaded, title, more = {}) {
  const assignment = { id: 'one', title, problems: [], items: [] };
  const course = {
    gradebooks: { [lms]: gradeHeaders(lms, downloaded) },
    maxima: { [lms]: maximaOf(lms, downloaded, []) },
  };
  const { headers, notes } = chooseColumns([assignment], { lms, course, everyAssignment: [assignment], ...more });
  return { header: headers[0], text: notes.join('\n') };
}

it.each([
  [['Homework 1 (Real)'], 'Homework 1', 'Homework 1'],
  [['Homework 1 (Real)', 'Homework 1 (Percentage)', 'Homework 1 (Feedback)'], 'Homework 1', 'Homework 1'],
  [['Aufgabe: Reste (Punkte)'], 'Reste', 'Aufgabe: Reste'],
  [['Week 1: Primes (Real)', 'Week 2: Primes (Real)'], 'Week 1: Primes', 'Week 1: Primes'],
  [['Quiz: Week 1: Primes (hard) (Real)'], 'Week 1: Primes (hard)', 'Quiz: Week 1: Primes (hard)'],
  [['HW 01 (Real)'], 'Homework 1', 'HW 01'],
])('finds Moodle’s item among %j', (downloaded, title, item) => {
  expect(choose('moodle', downloaded, title)).toEqual({
    header: title,
    text: expect.stringContaining(`existing item “${item}”`),
  });
});

it('calls a Moodle column new only if a download of the grades lacked it, and takes any header', () => {
  expect(choose('moodle', ['Homework 1 (Real)'], 'Homework 2').text).toMatch(/new column[\s\S]*refuses the whole file/);
  expect(choose('moodle', ['Email address'], 'Homework 2').text).not.toMatch(/new column/);
  expect(choose('moodle', ['Homework 1 (Real)'], 'Homework 2', { column: 'Week two' }).header).toBe('Week two');
  expect(choose('moodle', [], 'Homework 2', { outOf: 150 }).text).not.toMatch(/site/);
});

it.each([
  'Homework [A] [Total Pts: 10 Score] |90001',
  'Homework [A] [Total de puntos: 10 Puntuación] |90001',
  'Homework [A] [Total des points : 10 Note] |90001',
  'Homework [A] [合計点：10 スコア] |90001',
  'Homework [A] |90001',
])('finds Blackboard’s column %s', (header) => {
  expect(choose('blackboard', [header], 'Homework [A]').header).toBe(header);
});
