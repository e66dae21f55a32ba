import { command } from '../../src/chat/command.js';
import { eachStudent } from '../../src/course/gradebook/sheet.js';
import { type Standing, standingsOf, totalScore } from '../../src/course/grading/scoring.js';
import { findAssignment } from '../../src/course/lookup.js';
import { totalPoints } from '../../src/problems/assignment.js';
import { code, headline, text } from '../../src/reply/blocks.js';
import { percent, plural, points } from '../../src/reply/phrases.js';
import { histogramPicture } from '../../src/reply/pictures/charts.js';
import { ASSIGNMENT } from '../course-options.js';

interface ProblemStats {
  tried: number;
  successRate: number;
  meanAttempts: number;
  commonestMistake: string | null;
}

export default command({
  name: 'assignment stats',
  description: 'See a histogram of scores, and each problem’s success rate and commonest mistake',
  example: 'assignment stats hw1',
  access: 'staff',
  options: { id: ASSIGNMENT },
  async handle({ id }, context) {
    const { store, course } = context;
    const assignment = findAssignment(context, id);
    const workers: Standing[][] = [];
    await eachStudent(store, course.id, (student) => {
      const standings = standingsOf(store, assignment, student.id);
      if (standings.some(({ attempts, override }) => attempts.length > 0 || override)) workers.push(standings);
    });
    if (workers.length === 0)
      return { blocks: [headline(`Nobody has worked on ${assignment.id} yet.`)], data: { students: 0 } };

    const [scores, possible] = [workers.map(totalScore).sort((a, b) => a - b), totalPoints(assignment)];
    const mean = scores.reduce((sum, score) => sum + score) / scores.length;
    const median = (scores[(scores.length - 1) >> 1] + scores[scores.length >> 1]) / 2;
    const bars = Array.from({ length: 10 }, (_, i) => ({ label: `${10 * i}`, count: 0 }));
    for (const score of scores) bars[Math.min(9, Math.floor((10 * score) / possible || 0))].count++;
    const tallest = Math.max(...bars.map(({ count }) => count));
    const problems = assignment.problems.map((_, i) => summarize(workers.map((standings) => standings[i])));
    return {
      blocks: [
        headline(
          `${assignment.id}: ${plural(scores.length, 'student')}, mean ${points(mean)} and median ${points(median)} of ${points(possible)}.`,
        ),
        code(
          ...bars.map(
            ({ label, count }) =>
              `${`${label}%+`.padStart(4)} ${'█'.repeat(Math.ceil((20 * count) / tallest))} ${count}`,
          ),
        ),
        ...problems.map(({ tried, successRate, meanAttempts, commonestMistake }, i) => {
          const figures =
            tried > 0
              ? `${percent(successRate)} of ${tried} solved it, with ${plural(Number(points(meanAttempts)), 'attempt')} on average.`
              : 'nobody has tried it.';
          return text(
            `${i + 1}. ${assignment.problems[i].kind}: ${figures}${commonestMistake ? ` Commonest mistake: ${commonestMistake}.` : ''}`,
          );
        }),
      ],
      pictures: [histogramPicture(bars, { x: 'score, from this percent up', y: 'students' })],
      data: { students: scores.length, mean, median, problems },
    };
  },
});

function summarize(standings: Standing[]): ProblemStats {
  const tried = standings.filter(({ attempts }) => attempts.length > 0);
  const attempts = tried.flatMap((standing) => standing.attempts);
  const mistakes = new Map<string, number>();
  for (const { condition } of attempts) if (condition) mistakes.set(condition, (mistakes.get(condition) ?? 0) + 1);
  return {
    tried: tried.length,
    successRate:
      tried.filter((standing) => standing.attempts.some(({ credit }) => credit === 1)).length / (tried.length || 1),
    meanAttempts: attempts.length / (tried.length || 1),
    commonestMistake: [...mistakes].sort((a, b) => b[1] - a[1])[0]?.[0] ?? null,
  };
}
