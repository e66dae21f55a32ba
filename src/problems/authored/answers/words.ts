// An answer in words, with a list of accepted spellings.
import { parseStudentFormula } from '../../../formula/read.js';
import { clean } from '../../../notation/text/clean.js';
import { badInput, unlessRefused } from '../../../refusal.js';
import { haveOneOrder, orderIn } from './growth.js';
import type { FieldSource, Form, Question } from './question.js';
import { spellingOf } from './spelling.js';

const FUNCTION = /log|lg|ln|sqrt|exp|min|max|floor|ceil|binomial/g;
/** The letters that Unicode does not split into a plain one and a mark. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  ø: 'o',
  æ: 'ae',
  œ: 'oe',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ħ: 'h',
};

export function wordsForm({ name, key, path, prompt }: FieldSource): Form {
  // A `value` beside the list is one more spelling.
  const spellings = [...(key.accept ?? []), ...(key.value === undefined ? [] : [key.value])];
  if (spellings.some((spelling) => !spelling) || spellings.length === 0)
    prompt.compiler.fault(`${path}.accept`, 'List the spellings, such as [Las Vegas, Vegas].');
  const accepted = spellings.map((text, i) => prompt.spelling(`${path}.accept.${i + 1}`, text));
  const mistakes = (key.mistakes ?? []).map(({ value }, i) =>
    prompt.spelling(`${path}.mistakes.${i + 1}.value`, value),
  );
  return {
    pose({ scope }): Question {
      const [right, wrong] = [accepted, mistakes].map((templates) => templates.map((template) => template.text(scope)));
      return {
        help: 'a word or a few',
        input: { type: 'line' },
        read(typed) {
          if (!spellingOf(typed)) throw badInput('The answer is empty. Give a word or a few.');
          const text = clean(typed).replace(/\s+/g, ' ');
          return { written: orderIn(text).symbol ? text : text.toLowerCase() };
        },
        advice: 'That is not among the answers that I know for this question.',
        solution: { written: right[0] },
        essence: right[0],
        judge(responses) {
          const given = responses.get(name)?.written ?? '';
          if (right.some((spelling) => areAlike(given, spelling))) return 'right';
          const mistake = wrong.findIndex((spelling) => areAlike(given, spelling));
          return mistake < 0 ? 'wrong' : mistake;
        },
      };
    },
  };
}

function areAlike(given: string, spelling: string): boolean {
  const [a, b] = [given, spelling].map((text) => orderIn(text.replace(/\.$/, '')));
  if (!a.symbol || !b.symbol) return folded(given) === folded(spelling);
  const inners = [a, b].map(({ inner }) => inner.toLowerCase());
  const names = [...new Set(inners.join(' ').replace(FUNCTION, ' ').match(/\p{L}/gu))];
  const [x, y] = inners.map((inner) => unlessRefused(() => parseStudentFormula(inner, names)));
  return (
    a.symbol === b.symbol &&
    (folded(a.inner) === folded(b.inner) || !!(x && y && unlessRefused(() => haveOneOrder(x, y, names))))
  );
}

/**
 * Erdos is Erdős, Gauss is Gauß, and Fermats is Fermat’s. Articles, and marks between words, count for nothing. What
 * stands by a lone letter or a digit, as in x̄, a - b or 1.5, is mathematics and stays.
 */
function folded(text: string): string {
  const plain = (word: string): string =>
    word
      .normalize('NFD')
      .replace(/[\p{M}']/gu, '')
      .replace(/[^a-z]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);
  const words = clean(text.toLowerCase())
    .replace(/(?:\p{sc=Latin}\p{M}*){3,}(?:'\p{L}+)?/gu, plain)
    .replaceAll('&', ' and ')
    .replace(/(?<=\p{L}{2}) ?-+ ?(?=\p{L}{2})|(?<=\p{L})[.,]|[.,](?= ?\p{L}{2})/gu, ' ')
    .replace(/(?<![\p{L}\p{M}\d])(?:the|an?) +(?!(?:and|or|mod)\b)(?=\p{L}{2})/gu, '');
  return spellingOf(words);
}
