import { command } from '../../src/chat/command.js';
import { ask } from '../../src/course/live/lecturing.js';
import { findAsked } from '../../src/course/live/questions.js';
import { TIMER, WHICH_QUESTION } from './live-options.js';

export default command({
  name: 'live again',
  description: 'Open the same question for another round',
  example: 'live again',
  access: 'staff',
  positional: ['id', 'problem'],
  options: { ...WHICH_QUESTION, for: TIMER },
  handle({ id, problem: label, for: timer }, context) {
    const { deck, problem, round } = findAsked(context, { id, label });
    return ask(context, deck, problem, { channel: round.channel, timer, isAgain: true });
  },
});
