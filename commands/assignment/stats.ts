import { command } from '../../src/chat/command.js';
import { optional } from '../../src/chat/options.js';
import { problemName } from '../../src/course/assignments/problem-names.js';
import { attemptsAt, type ProblemStatistics, statisticsOf } from '../../src/course/grades/statistics.js';
import { tallyOf } from '../../src/course/grades/tally.js';
import { ALL_ASSIGNMENTS, MOST_IN_MENU, staffButton } from '../../src/course/record/buttons.js';
import type { Context } from '../../src/course/record/context.js';
import { findAssignment, findProblem } from '../../src/course/record/find-assignment.js';
import { shorten } from '../../src/notation/text/clean.js';
import type { Problem } from '../../src/problems/assignment.js';
import { staffLabel, totalPoints } from '../../src/problems/assignment.js';
import { isSameForAll, isWritten } from '../../src/problems/recipes.js';
import { badInput } from '../../src/refusal.js';
import { code, headline, text } from '../../src/reply/blocks.js';
import { percent, plural, points } from '../../src/reply/phrases.js';
import { histogramPicture } from '../../src/reply/pictures/charts.js';
import type { Reply } from '../../src/reply/reply.js';
import type { StoredAssignment } from '../../src/store/assignments.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

const BAR_WIDTH = 20;
const MOST_ROWS = 20;
const ANSWER_WIDTH = 60;

export default command({
  name: 'assignment stats',
  description: 'See a histogram of scores, and each problem’s success rate; or the answers given to one',
  example: 'assignment stats hw1',
  access: 'staff',
  positional: ['id', 'problem'],
  options: { id: ASSIGNMENT, problem: optional(PROBLEM) },
  async handle({ id, problem }, context) {
    const assignment = findAssignment(context, id);
    if (problem !== undefined) return answersGiven(context, assignment, findProblem(assignment, problem));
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
      menus: [
        {
          prompt: 'The answers to one problem',
          command: 'assignment stats',
          options: { id: assignment.id },
          option: 'problem',
          choices: assignment.problems
            .filter((one) => !isWritten(one))
            .slice(0, MOST_IN_MENU)
            .map((one) => ({ value: staffLabel(one), label: `Problem ${staffLabel(one)}` })),
        },
      ].filter(({ choices }) => choices.length > 0),
      data: { students: scores.length, mean, median, problems },
    };
  },
});

async function answersGiven(context: Context, assignment: StoredAssignment, problem: Problem): Promise<Reply> {
  const label = staffLabel(problem);
  if (isWritten(problem))
    throw badInput(`Problem ${label} is written, so no two answers are alike.`, {
      suggestion: `mark status ${assignment.id}`,
    });
  const attempts = await attemptsAt(context.store, assignment, problem, (own) =>
    assignment.live ? own.slice(-1) : own,
  );
  const tally = await tallyOf(context, problem, attempts);
  const rest = tally.length - MOST_ROWS;
  return {
    blocks: [
      headline(
        `${assignment.id} problem ${label}: ${plural(attempts.length, 'answer')}, ${assignment.live ? 'each student’s last' : 'every attempt counted'}.`,
      ),
      ...(isSameForAll(problem) ? [] : [text('Students have their own numbers, so their right answers differ.')]),
      ...tally.slice(0, MOST_ROWS).map(({ answer, count }) => text(`${count} × ${shorten(answer, ANSWER_WIDTH)}`)),
      ...(rest > 0 ? [text(`There ${rest === 1 ? 'is' : 'are'} ${plural(rest, 'rarer one')}.`)] : []),
    ],
    buttons: [staffButton('All problems', 'assignment stats', assignment)],
    data: { tally: tally.map(({ answer, count }) => ({ answer, count })) },
  };
}

function describe({ tried, successRate, meanAttempts, commonestMistake }: ProblemStatistics): string {
  if (tried === 0) return 'no results yet.';
  const mistake = commonestMistake ? ` Commonest mistake: ${commonestMistake}.` : '';
  return `${percent(successRate)} of ${tried} solved it, with ${plural(Number(points(meanAttempts)), 'attempt')} on average.${mistake}`;
}
