import { command } from '../../src/chat/command.js';
import { problemName } from '../../src/course/assignments/problem-names.js';
import { type ProblemStatistics, statisticsOf } from '../../src/course/grades/statistics.js';
import { ALL_ASSIGNMENTS, staffButton } from '../../src/course/record/buttons.js';
import { findAssignment } from '../../src/course/record/find-assignment.js';
import { staffLabel, totalPoints } from '../../src/problems/assignment.js';
import { code, headline, text } from '../../src/reply/blocks.js';
import { percent, plural, points } from '../../src/reply/phrases.js';
import { histogramPicture } from '../../src/reply/pictures/charts.js';
import { ASSIGNMENT } from '../course-options.js';

const BAR_WIDTH = 20;

export default command({
  name: 'assignment stats',
  description: 'See a histogram of scores, and each problem’s success rate and commonest mistake',
  example: 'assignment stats hw1',
  access: 'staff',
  options: { id: ASSIGNMENT },
  async handle({ id }, context) {
    const assignment = findAssignment(context, id);
    const { scores, mean, median, problems } = await statisticsOf(context.store, assignment);
    const buttons = [staffButton('Progress', 'assignment progress', assignment), ALL_ASSIGNMENTS];
    if (scores.length === 0)
      return { blocks: [headline(`Nobody has worked on ${assignment.id} yet.`)], buttons, data: { students: 0 } };

    const possible = totalPoints(assignment);
    const bars = Array.from({ length: 10 }, (_, i) => ({ label: `${10 * i}`, count: 0 }));
    for (const score of scores) bars[Math.min(9, Math.floor((10 * score) / possible || 0))].count++;
    const tallest = Math.max(...bars.map(({ count }) => count));
    const unmarked = context.store.marking.waiting(assignment.key);
    return {
      blocks: [
        headline(
          `${assignment.id}: ${plural(scores.length, 'student')}, mean ${points(mean)} and median ${points(median)} of ${points(possible)}.`,
        ),
        ...(unmarked > 0 ? [text(`This leaves out ${plural(unmarked, 'unmarked answer')}.`)] : []),
        code(
          ...bars.map(
            ({ label, count }) =>
              `${`${label}%+`.padStart(4)} ${'█'.repeat(Math.ceil((BAR_WIDTH * count) / tallest))} ${count}`,
          ),
        ),
        ...problems.map((figures, i) =>
          text(`${staffLabel(assignment.problems[i])}. ${problemName(assignment.problems[i])}: ${describe(figures)}`),
        ),
      ],
      pictures: [histogramPicture(bars, { x: 'score, from this percent up', y: 'students' })],
      buttons,
      data: { students: scores.length, mean, median, problems },
    };
  },
});

function describe({ tried, successRate, meanAttempts, commonestMistake }: ProblemStatistics): string {
  if (tried === 0) return 'no results yet.';
  const mistake = commonestMistake ? ` Commonest mistake: ${commonestMistake}.` : '';
  return `${percent(successRate)} of ${tried} solved it, with ${plural(Number(points(meanAttempts)), 'attempt')} on average.${mistake}`;
}
