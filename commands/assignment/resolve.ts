import { command } from '../../src/chat/command.js';
import { prose } from '../../src/chat/options.js';
import { stamp } from '../../src/course/context.js';
import { badInput } from '../../src/refusal.js';
import { headline, text } from '../../src/reply/blocks.js';
import { serial } from '../course-options.js';

export default command({
  name: 'assignment resolve',
  description: 'Answer an appeal; the student sees the answer with their score',
  example: 'assignment resolve 1 You are right, and I have changed the score',
  access: 'staff',
  options: { appeal: serial('The appeal’s number'), message: prose('Your answer to the student') },
  handle({ appeal: id, message }, context) {
    const { store, course } = context;
    return store.write(() => {
      const appeal = store.appeals.unanswered(course.id).find((open) => open.id === id);
      if (!appeal) throw badInput(`There is no open appeal ${id}.`, { suggestion: 'assignment appeals' });
      store.appeals.answer(id, message);
      store.events.add(appeal, { ...stamp(context), type: 'note', text: `answered appeal ${id}: ${message}` });
      return {
        blocks: [
          headline(`Appeal ${id} is answered.`),
          text('That changes no score. To change one, see ', { command: 'help assignment override' }),
        ],
      };
    });
  },
});
