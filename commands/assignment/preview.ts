import { command } from '../../src/chat/command.js';
import { optional } from '../../src/chat/options.js';
import { problemName } from '../../src/course/assignments/problem-names.js';
import { problemFiles } from '../../src/course/assignments/stored-files.js';
import { statementOf, workedSolution } from '../../src/course/homework/statement.js';
import { rubricLines } from '../../src/course/homework/written-wording.js';
import { ALL_ASSIGNMENTS, main, problemButton, staffButton } from '../../src/course/record/buttons.js';
import type { Context } from '../../src/course/record/context.js';
import { describeDeadlines } from '../../src/course/record/due-wording.js';
import { findAssignment, findMembers } from '../../src/course/record/find-assignment.js';
import type { Problem } from '../../src/problems/assignment.js';
import { staffLabel } from '../../src/problems/assignment.js';
import { isSameForAll } from '../../src/problems/recipes.js';
import { code, headline } from '../../src/reply/blocks.js';
import { plural } from '../../src/reply/phrases.js';
import type { Reply } from '../../src/reply/reply.js';
import type { StoredAssignment } from '../../src/store/assignments.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

export default command({
  name: 'assignment preview',
  description: 'See sample problems as a student would, with their solutions',
  example: 'assignment preview hw1',
  access: 'staff',
  positional: ['id', 'problem'],
  options: { id: ASSIGNMENT, problem: optional(PROBLEM) },
  async handle({ id, problem: chosen }, context) {
    const assignment = findAssignment(context, id);
    const samples: Reply[] = [];
    const problems = chosen === undefined ? assignment.problems : findMembers(assignment, chosen);
    for (const problem of problems) samples.push(await sample(context, assignment, problem, chosen !== undefined));
    const choices = assignment.problems.map((problem) => ({
      value: staffLabel(problem),
      label: `${staffLabel(problem)}. ${problemName(problem)}`,
    }));
    return {
      ...(chosen === undefined ? {} : samples[0]),
      blocks: [
        headline(`Preview of ${assignment.title}`),
        describeDeadlines(assignment, context.now),
        ...samples.flatMap(({ blocks }) => blocks),
      ],
      buttons: [
        ...(assignment.published ? [] : [main(staffButton('Publish', 'assignment publish', assignment))]),
        problemButton('Try it', 'hw show', assignment, chosen === undefined ? undefined : problems[0]),
        ALL_ASSIGNMENTS,
      ],
      menus: [
        {
          prompt: 'One problem in full',
          command: 'assignment preview',
          options: { id: assignment.id },
          option: 'problem',
          choices,
        },
      ],
    };
  },
});

async function sample(
  context: Context,
  assignment: StoredAssignment,
  problem: Problem,
  inFull: boolean,
): Promise<Reply> {
  const { exercise } = await context.jobs.deal(problem);
  const { blocks, pictures = [], files = [], values } = await statementOf(context, exercise, problem);
  const solution = await context.jobs.solve(exercise);
  const lets = problem.authored && inFull ? Object.entries(values).map(([name, value]) => `${name} = ${value}`) : [];
  return {
    blocks: [
      headline(
        `Problem ${staffLabel(problem)}: ${problemName(problem)}, ${plural(problem.points, problem.bonus ? 'bonus point' : 'point')}${isSameForAll(problem) ? '' : ' (a sample)'}`,
      ),
      ...blocks,
      ...(inFull || solution.answer ? workedSolution(inFull ? solution : { ...solution, working: [] }) : []),
      ...rubricLines(problem),
      ...(lets.length > 0 ? [code(...lets)] : []),
    ],
    pictures: [...pictures, ...(solution.pictures ?? [])],
    files: inFull ? [...(await problemFiles(context.store, assignment, problem)), ...files] : [],
    data: { kind: problem.kind, values, answer: solution.answer },
  };
}
