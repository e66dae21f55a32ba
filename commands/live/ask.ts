import { command } from '../../src/chat/command.js';
import { optional } from '../../src/chat/options.js';
import { ask } from '../../src/course/live/lecturing.js';
import { findDeck, nextQuestion } from '../../src/course/live/questions.js';
import { findProblem } from '../../src/course/record/find-assignment.js';
import { badInput } from '../../src/refusal.js';
import { PROBLEM } from '../course-options.js';
import { DECK, TIMER } from './live-options.js';

export default command({
  name: 'live ask',
  description: 'Post a deck’s next question in this channel, and take answers to it',
  example: 'live ask lecture for:90 seconds',
  access: 'staff',
  positional: ['id', 'problem'],
  options: {
    id: DECK,
    problem: optional({ ...PROBLEM, description: 'The question, if it is not the next' }),
    for: TIMER,
  },
  async handle({ id, problem: label, for: timer }, context) {
    const { channel, can } = context;
    const deck = findDeck(context, id);
    const problem = label === undefined ? nextQuestion(deck) : findProblem(deck, label);
    if (!problem)
      throw badInput(`Every question of ${deck.id} has been asked. To go back to one, give its number.`, {
        wellTyped: true,
      });
    const fault = channel && (await can.messenger?.whyCannotPost());
    if (fault) throw badInput(`I cannot post in this channel, so nothing was asked. ${fault}.`, { wellTyped: true });
    return ask(context, deck, problem, { channel, timer, isAgain: false });
  },
});
