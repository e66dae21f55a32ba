import { authored } from '../../reply/blocks.js';
import { type Kind, kind } from '../kind.js';
import type { Authored } from './definition.js';

/** A proof or an essay. Staff mark it, so the bot only states it. */
export function writtenKind(definition: Authored): Kind {
  const blocks = (...texts: (string | undefined)[]) => texts.flatMap((text) => (text ? [authored(text)] : []));
  return kind({
    name: 'written',
    examples: [],
    parts: () => ({ answer: 'Your answer, in words' }),
    hint: '',
    generate: () => ({}),
    load: () => definition,
    state: ({ text, note, hint }) => ({ blocks: blocks(text, note), hint: blocks(hint) }),
    read: (typed) => typed,
    write: (answer) => answer,
    grade() {
      throw new Error('A written answer is marked by staff.');
    },
    solve: ({ solution }) => ({ answer: '', working: blocks(solution) }),
    spoil: (answer) => answer,
    subjects: () => [],
    selfTest: () => [],
  });
}
