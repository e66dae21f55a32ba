import { command } from '../../src/chat/command.js';
import { start } from '../../src/course/deadlines/clocks.js';
import { overviewOf } from '../../src/course/homework/overview.js';
import { findOpened, ownStudent, requireListed } from '../../src/course/homework/own-work.js';
import { change } from '../../src/course/record/change.js';
import { standingsOf } from '../../src/course/record/standings.js';
import { text } from '../../src/reply/blocks.js';
import { ASSIGNMENT } from '../course-options.js';

export default command({
  name: 'hw start',
  description: 'Start the clock on timed work, and open its problems',
  example: 'hw start quiz1',
  access: 'anyone',
  options: { assignment: ASSIGNMENT },
  async handle({ assignment: id }, context) {
    const assignment = await findOpened(context, id);
    const student = await ownStudent(context);
    requireListed(context);
    const { result: isNew } = await change(context, start, { id: assignment.id, student });
    const [{ started, due, closes }] = standingsOf(context.store, assignment, student.id, context.now);
    const news = isNew
      ? 'The clock is running.'
      : started === undefined
        ? 'There is no clock to start.'
        : 'You had started already, so nothing has changed.';
    const overview = overviewOf(context, assignment);
    return {
      ...overview,
      blocks: [text(news), ...overview.blocks],
      data: { due: new Date(due).toISOString(), closes: new Date(closes).toISOString() },
    };
  },
});
