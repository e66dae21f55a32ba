import { command } from '../../src/chat/command.js';
import { optional } from '../../src/chat/options.js';
import { findAssignment, findProblem } from '../../src/course/lookup.js';
import { describeDeadlines } from '../../src/course/views/assignment.js';
import { workedSolution } from '../../src/course/views/problem.js';
import { statementOf } from '../../src/course/views/statement.js';
import { headline, text } from '../../src/reply/blocks.js';
import { plural } from '../../src/reply/phrases.js';
import type { Reply } from '../../src/reply/reply.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

export default command({
  name: 'assignment preview',
  description: 'See sample problems as a student would, with their solutions',
  example: 'assignment preview hw1',
  access: 'staff',
  positional: ['id', 'problem'],
  options: { id: ASSIGNMENT, problem: optional(PROBLEM) },
  async handle({ id, problem: chosen }, context) {
    const { jobs, now } = context;
    const assignment = findAssignment(context, id);
    const reply: Reply = { blocks: [headline(`Preview of ${assignment.title}`), describeDeadlines(assignment, now)] };
    for (const number of chosen === undefined ? assignment.problems.map((_, i) => i + 1) : [chosen]) {
      const problem = findProblem(assignment, number);
      const { exercise } = await jobs.deal(problem);
      const [{ blocks, pictures }, { answer, working }] = await Promise.all([
        statementOf(exercise, context),
        jobs.solve(exercise),
      ]);
      const title = headline(
        `Problem ${number}: ${problem.kind}, ${plural(problem.points, 'point')}${problem.given ? '' : ' (a sample)'}`,
      );
      reply.blocks.push(
        title,
        ...(problem.note ? [text(problem.note)] : []),
        ...blocks,
        ...workedSolution({ answer, working: chosen ? working : [] }),
      );
      if (chosen) reply.pictures = pictures;
    }
    return {
      ...reply,
      buttons: assignment.published
        ? []
        : [{ label: 'Publish', command: 'assignment publish', options: { id: assignment.id } }],
    };
  },
});
