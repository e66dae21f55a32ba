// An answer in words, with a list of accepted spellings.
import { clean } from '../../../notation/text/clean.js';
import { badInput } from '../../../refusal.js';
import type { Form, PartSource, Question } from './question.js';
import { spellingOf } from './spelling.js';

export function wordsForm({ name, key, path, prompt }: PartSource): Form {
  // A `value` beside the list is one more spelling.
  const spellings = [...(key.accept ?? []), ...(key.value === undefined ? [] : [key.value])];
  if (spellings.some((spelling) => !spelling) || spellings.length === 0)
    prompt.compiler.fault(`${path}.accept`, 'List the spellings, such as [Las Vegas, Vegas].');
  const accepted = spellings.map((text, i) => prompt.hiddenText(`${path}.accept.${i + 1}`, text));
  const mistakes = (key.mistakes ?? []).map(({ value }, i) =>
    prompt.hiddenText(`${path}.mistakes.${i + 1}.value`, value),
  );
  return {
    pose({ scope }): Question {
      const [right, wrong] = [accepted, mistakes].map((templates) => templates.map((template) => template.text(scope)));
      return {
        help: 'a word or a few',
        input: { type: 'line' },
        read(typed) {
          if (!spellingOf(typed)) throw badInput('The answer is empty. Give a word or a few.');
          return { written: clean(typed).toLowerCase().replace(/\s+/g, ' ') };
        },
        solution: { written: right[0] },
        essence: right[0],
        judge(responses) {
          const given = folded(responses.get(name)?.written ?? '');
          const mistake = wrong.map(folded).indexOf(given);
          if (right.map(folded).includes(given)) return 'right';
          return mistake < 0 ? 'wrong' : mistake;
        },
      };
    },
  };
}

/** Erdos is Erdős, and Fermats is Fermat’s. A mark on a lone letter, as in x̄, is mathematics and stays. */
function folded(text: string): string {
  const withoutMarks = (word: string): string => word.normalize('NFD').replace(/[\p{M}']/gu, '');
  return spellingOf(clean(text.toLowerCase()).replace(/(?:\p{sc=Latin}\p{M}*){3,}(?:'\p{L}+)?/gu, withoutMarks));
}
