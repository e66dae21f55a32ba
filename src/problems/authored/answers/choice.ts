// An answer chosen from options. In the file an option has a position; a student sees it under a letter.
import { range } from '../../../algorithms/arithmetic/integers.js';
import { Budget } from '../../../formula/budget.js';
import { isCollection, itemsOf, setOf, type Value } from '../../../formula/values.js';
import { quote } from '../../../notation/text/clean.js';
import { badInput } from '../../../refusal.js';
import { prose } from '../../../reply/prose.js';
import { AuthorError, blaming, Clash } from '../compiler.js';
import { shareOf } from './comparison.js';
import { Judge } from './judge.js';
import { constantResponse, type FieldSource, type Form, type Question, type Response } from './question.js';
import { type Option, readOptions } from './read-options.js';
import { spellingOf } from './spelling.js';

/** An option that is longer, or has these marks, is written by its letter alone. */
const QUOTABLE = /^[^;:\n]{1,80}$/;

/** “All of the above”, “both A and B” or “(a) and (c)”. */
const LETTERS = String.raw`\(?[A-Ja-j]\)?(?:, ?\(?[A-Ja-j]\)?)*,? (?:and|n?or|&) \(?[A-Ja-j]\)?(?![\w'’])`;
const BY_ORDER = [
  /\b(?:of the|the (?:\w+ )?(?:options?|answers?|choices?|statements?)|all|none|both|neither) (?:above|below|preceding|previous|foregoing)\b/i,
  /\b(?:first|last) (?:two|three|four|options?|answers?|choices?)\b/i,
  /\b(?:option|answer|choice)s? \(?[a-j]\b/i,
  new RegExp(`^(?:(?:both|either|neither|only|just) )?${LETTERS}(?: only| are \\w+)?\\.?$`, 'i'),
];

/** The key of `given` that holds a student's order of the options. It is no name, so no line of `let` has it. */
function orderKey(field: string): string {
  return `order of ${field}`;
}

export function choiceForm(source: FieldSource): Form {
  const { name, key, path, prompt } = source;
  // Which name stands in which option could tell the right one, so their values do not count as printed.
  const texts = (key.options ?? []).map((text, i) => prompt.hiddenText(`${path}.options.${i + 1}`, text));
  if (texts.length < 2 || key.options?.includes(''))
    prompt.compiler.fault(`${path}.options`, 'Give at least two options, none of them empty.');
  const positions = range(1, texts.length);
  const judge = new Judge(source);
  const refers =
    key.shuffle === undefined && key.options?.find((text) => BY_ORDER.some((pattern) => pattern.test(text)));
  if (refers)
    prompt.compiler.warn(
      `${path}.options`,
      `${quote(refers)} refers to the order, so the options are not shuffled. Add “shuffle: false” to say so, or “shuffle: true” to shuffle them.`,
    );
  return {
    draw: (random) =>
      key.shuffle === false || refers ? {} : { [orderKey(name)]: random.shuffled(positions).join(', ') },
    pose({ scope, given }): Question {
      // Options that were added after this student's shuffle come last.
      const order = [...new Set([...(given[orderKey(name)]?.split(', ').map(Number) ?? []), ...positions])];
      const options = lettered(order.map((position) => ({ position, text: texts[position - 1].text(scope) })));
      if (new Set(options.map(({ text }) => spellingOf(text))).size < options.length)
        throw new Clash(`${path}.options`, scope, 'Two options are the same.');
      const items = options.map(({ letter, position }) => ({
        label: `(${letter})`,
        content: texts[position - 1].fill(scope),
      }));
      const point = judge.pointAt(scope);
      const isMultiple = isCollection(point.right);
      const right = blaming(judge.value.key, scope, () => optionsAt(point.right, options));
      const respond = (chosen: readonly Option[]): Response => responseOf(chosen, isMultiple);
      const solution = respond(right);
      const points = [{ ...point, right: valueOfChosen(right, isMultiple) }];
      if (key.partial && !isMultiple)
        throw new AuthorError(`${path}.partial`, scope, 'It needs a set of right options, such as {1, 3}.');
      return {
        help: isMultiple ? 'the letters of all that apply, or none' : 'one letter',
        input: {
          type: isMultiple ? 'ticks' : 'choice',
          choices: options.map(({ token, letter, text }) => ({ value: token, label: `(${letter}) ${text}` })),
        },
        options: options.toSorted((a, b) => a.position - b.position).map(({ text }) => text),
        blocks: prose([{ type: 'list', items }]),
        read(typed) {
          const chosen = readOptions(typed, options);
          if (!isMultiple && chosen.length !== 1) throw badInput('Choose exactly one option, by its letter.');
          return respond(chosen);
        },
        solution,
        essence: right
          .map(({ text }) => text)
          .sort()
          .join(', '),
        judge: (responses, held) => judge.verdict(points, responses, held),
        share: (response) => shareOf(response.valueAt?.(scope, new Budget()) as Value, points[0].right),
        vouch: (solutions) => judge.vouch(points[0], solutions),
        rivals: () => [...options.map((option) => [option]), ...(isMultiple ? [[], options] : [])].map(respond),
      };
    },
  };
}

/** A letter that is also an option's text is sent by forms in brackets, which says that it is the letter. */
function lettered(options: readonly Pick<Option, 'position' | 'text'>[]): Option[] {
  return options.map((option, i) => {
    const letter = String.fromCharCode('a'.charCodeAt(0) + i);
    const isAlsoText = options.some(({ text }) => spellingOf(text).toLowerCase() === letter);
    return { ...option, letter, token: isAlsoText ? `(${letter})` : letter };
  });
}

function optionsAt(value: Value, options: readonly Option[]): Option[] {
  const positions = (isCollection(value) ? itemsOf(value) : [value]).map((item) =>
    typeof item === 'bigint' ? Number(item) : 0,
  );
  if (positions.some((position) => position < 1 || position > options.length))
    throw badInput(
      `It must be the right option’s position, from 1 to ${options.length}, or a set of them such as {1, 2}.`,
    );
  return options.filter(({ position }) => positions.includes(position));
}

function valueOfChosen(chosen: readonly Option[], isMultiple: boolean): Value {
  const positions = chosen.map(({ position }) => BigInt(position));
  return isMultiple ? setOf(positions, new Budget()) : positions[0];
}

function responseOf(chosen: readonly Option[], isMultiple: boolean): Response {
  const isQuotable = chosen.every(({ text }) => QUOTABLE.test(text));
  const written = chosen.map(({ letter, text }) => (isQuotable ? `(${letter}) ${text}` : `(${letter})`));
  const response = constantResponse(written.join(', ') || 'none', valueOfChosen(chosen, isMultiple));
  return { ...response, chosen: chosen.map(({ position }) => position) };
}
