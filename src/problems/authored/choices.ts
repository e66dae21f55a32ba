// Which options a class chose. Each student has the options in their own order, so a letter alone says nothing.

import { seededRandom } from '../../algorithms/random.js';
import { withoutWrappers } from '../../notation/text/pasted.js';
import { unlessRefused } from '../../refusal.js';
import type { Given } from '../kind.js';
import { DEFAULT_SETTINGS } from '../kind.js';
import type { Authored } from './definition.js';
import { customKind } from './kind.js';

export interface ChosenOption {
  text: string;
  count: number;
}

/**
 * Every option of a problem whose one field is a choice, in the file's order. An option whose text differs between
 * students is named as the file has it. An answer that no longer reads is not counted.
 */
export function countChoices(
  definition: Authored,
  answers: readonly { given: Given; answer: string }[],
): ChosenOption[] {
  const kind = customKind(definition);
  const [[name, { options: written = [] }]] = Object.entries(definition.answers ?? {});
  const counted = written.map(() => ({ texts: new Set<string>(), count: 0 }));
  const sample = { given: kind.generateWith(seededRandom('choices'), {}), answer: undefined };
  for (const { given, answer } of answers.length > 0 ? answers : [sample]) {
    const posed = kind.load(given, DEFAULT_SETTINGS);
    for (const [i, text] of (posed.question(posed.fields[0]).options ?? []).entries()) counted[i].texts.add(text);
    const chosen =
      answer === undefined ? [] : unlessRefused(() => posed.read(withoutWrappers(answer)).get(name)?.chosen);
    for (const position of chosen ?? []) counted[position - 1].count++;
  }
  return counted.map(({ texts, count }, i) => ({ text: texts.size === 1 ? [...texts][0] : written[i], count }));
}
