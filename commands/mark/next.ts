import { command } from '../../src/chat/command.js';
import { flag } from '../../src/chat/options.js';
import { nextToMark } from '../../src/course/marking/answer-reply.js';
import { findWritten } from '../../src/course/marking/queue.js';
import { badInput } from '../../src/refusal.js';
import { ASSIGNMENT } from '../course-options.js';
import { WRITTEN_PROBLEM } from './mark-options.js';

export default command({
  name: 'mark next',
  description: 'Take an unmarked written answer, with no name on it',
  example: 'mark next hw1 3',
  access: 'staff',
  options: {
    id: ASSIGNMENT,
    problem: WRITTEN_PROBLEM,
    skip: flag('Put back the answer in hand, and take another'),
    ahead: flag('For scripts: keep the answer in hand, and hold the one after it too'),
  },
  handle({ id, problem, skip, ahead }, context) {
    if (skip && ahead) throw badInput('Give either skip or ahead, not both.');
    // In chat, `mark give` must always mean the answer that was shown last.
    if (ahead && !context.can.data)
      throw badInput('Only a script can look ahead. To pass over an answer, use skip:true.');
    return nextToMark(context, findWritten(context, id, problem), skip ? 'skip' : ahead ? 'ahead' : 'next');
  },
});
