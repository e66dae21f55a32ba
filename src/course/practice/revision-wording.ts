// What a student sees of their revision.

import { shorten } from '../../notation/text/clean.js';
import { headline, table, text } from '../../reply/blocks.js';
import type { Button, Menu, Reply } from '../../reply/reply.js';
import { MOST_IN_MENU, MY_ASSIGNMENTS, main } from '../record/buttons.js';
import type { Framing } from './round-wording.js';
import type { Topic } from './topics.js';

const TOPIC_WIDTH = 26;

export const REVISE: Button = { label: 'Revise', command: 'revise next', options: {} };

/** `topic` is the one that was asked for, which the next problem keeps to. */
export function framingOf(about: string, source: string, topic: string | undefined): Framing {
  return {
    title: `Revision: ${about} (${source})`,
    answer: { command: 'revise answer', options: {} },
    solution: { command: 'revise solution', options: {} },
    another: (): Button => ({ ...REVISE, label: 'Next problem', options: topic === undefined ? {} : { topic } }),
    back: { label: 'My topics', command: 'revise topics', options: {} },
  };
}

export function describeTopics(topics: readonly Topic[]): Reply {
  const judged = topics.filter(({ tried }) => tried > 0);
  const others = topics.filter(({ tried }) => tried === 0).map(({ name }) => name);
  const rows = judged.map(({ name, tried, right }) => [shorten(name, TOPIC_WIDTH), `${right} of ${tried}`]);
  return {
    blocks: [
      ...(judged.length > 0
        ? [headline('Your topics, weakest first'), table(['topic', 'right first time'], rows)]
        : [headline('You have no results to go by yet, so start with any of these.')]),
      ...(others.length > 0 ? [text(`Not tried: ${others.join(', ')}.`)] : []),
      text('Revision moves no grade, and staff cannot see it.'),
    ],
    buttons: [main(REVISE), MY_ASSIGNMENTS],
    menus: [topicMenu(topics)],
    data: { topics: judged.map(({ name, tried, right }) => ({ topic: name, tried, right })) },
  };
}

/** For a problem that was dealt for want of any homework to go back to. */
export function withChoice(reply: Reply, topics: readonly Topic[]): Reply {
  const note = text('You have no homework to go back to yet, so this is one of the built-in kinds.');
  return { ...reply, blocks: [...reply.blocks, note], menus: [topicMenu(topics)] };
}

function topicMenu(topics: readonly Topic[]): Menu {
  const choices = topics
    .filter(({ items }) => items.length > 0)
    .slice(0, MOST_IN_MENU)
    .map(({ name }) => ({ value: name, label: name }));
  return { prompt: 'Revise one topic', command: 'revise next', options: {}, option: 'topic', choices };
}
