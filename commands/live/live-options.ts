// Options that the lecturer's commands share.
import { optional, typed } from '../../src/chat/options.js';
import { LIMITS } from '../../src/limits.js';
import { quote } from '../../src/notation/text/clean.js';
import { readBriefLength } from '../../src/notation/time/time.js';
import { LONGEST_ROUND_MS } from '../../src/problems/deck.js';
import { badInput, overLimit } from '../../src/refusal.js';
import { ASSIGNMENT, PROBLEM } from '../course-options.js';

export const DECK = { ...ASSIGNMENT, description: 'The deck’s id, such as lecture' };

/** By default, the question that was asked last. */
export const WHICH_QUESTION = {
  id: optional(DECK),
  problem: optional({ ...PROBLEM, description: 'The question, if it is not the latest' }),
};

/** In milliseconds. */
export const TIMER = optional(
  typed('Closes it after this long, such as 90 seconds', (text) => {
    const length = readBriefLength(text);
    if (!length) throw badInput(`${quote(text)} is not a length. Give its unit, as in 90 seconds or 2 minutes.`);
    if (length > LONGEST_ROUND_MS) throw overLimit('That', LIMITS.roundHours, 'hours');
    return Math.round(length);
  }),
);
