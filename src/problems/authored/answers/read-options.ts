// Which options a student means, by their letters or their texts.
import { clean, quote } from '../../../notation/text/clean.js';
import { badInput } from '../../../refusal.js';
import { spellingOf } from './spelling.js';

export interface Option {
  /** In the file, from 1. */
  position: number;
  letter: string;
  /** What a form sends for it. */
  token: string;
  text: string;
}

const SEPARATOR = /(\s*(?:[,;\n&]\s*(?:and )?| and )\s*)/;
/** An option's own text may hold this many separators. */
const LONGEST_RUN = 30;

/** In the order of their letters. */
export function readOptions(typed: string, options: readonly Option[]): Option[] {
  const text = clean(typed).replace(/\s+/g, (gap) => (gap.includes('\n') ? '\n' : ' '));
  const whole = optionFor(text, options);
  if (whole) return [whole];
  if (/^(?:none|∅|\{ ?\}|\[ ?\])\.?$/i.test(text)) return [];
  const bare = text.replace(/^[[{](.*)[\]}]$/s, '$1').replace(/\.$/, '');
  const chosen = inSequence(bare, options) ?? byLetters(bare, options);
  if (chosen) return options.filter((option) => chosen.includes(option));
  throw badInput(
    `I cannot tell which option ${quote(text)} is. Answer with letters, from a to ${options.at(-1)?.letter}.`,
  );
}

/** Options between separators. The longest text that is an option is taken first, since it may hold commas of its own. */
function inSequence(text: string, options: readonly Option[]): Option[] | undefined {
  const pieces = text.split(SEPARATOR, 2 * LONGEST_RUN * options.length);
  if (pieces.join('') !== text) return undefined;
  const chosen: Option[] = [];
  for (let start = 0; start < pieces.length; ) {
    let [end, found] = [Math.min(pieces.length, start + 2 * LONGEST_RUN - 1) + 2, undefined as Option | undefined];
    while (!found && end > start + 1) {
      end -= 2;
      found = optionFor(pieces.slice(start, end).join(''), options);
    }
    if (!found) return undefined;
    chosen.push(found);
    start = end + 1;
  }
  return chosen;
}

/** As in `a c d` or `acd`. A run must be in order, so that a word such as “bad” is not taken for one. */
function byLetters(text: string, options: readonly Option[]): Option[] | undefined {
  const isRun = /^[a-z]+$/i.test(text) && [...new Set(text)].sort().join('') === text;
  const found = (isRun ? [...text] : text.split(/[ ,]+/, options.length + 1)).map((piece) =>
    piece.length <= 3 ? optionFor(piece, options) : undefined,
  );
  return found.length <= options.length && found.every((option) => option !== undefined) ? found : undefined;
}

function optionFor(piece: string, options: readonly Option[]): Option | undefined {
  if (piece.length > 2 * Math.max(20, ...options.map(({ text }) => text.length))) return undefined;
  const spelling = spellingOf(piece);
  const folded = spelling.toLowerCase();
  const byLetter = options.find(({ letter, text }) =>
    [
      letter,
      `option${letter}`,
      `(${letter})`,
      `${letter})`,
      spellingOf(`(${letter}) ${text}`).toLowerCase(),
      spellingOf(`${letter}) ${text}`).toLowerCase(),
    ].includes(folded),
  );
  if (byLetter && folded.includes(')')) return byLetter;
  const exactly = options.filter(({ text }) => spellingOf(text) === spelling);
  const byText = exactly.length > 0 ? exactly : options.filter(({ text }) => spellingOf(text).toLowerCase() === folded);
  const meant = [...new Set([...(byLetter ? [byLetter] : []), ...byText])];
  if (meant.length < 2) return meant[0];
  const readings = meant.map(({ letter, text }) => `(${letter}) for ${quote(text)}`);
  throw badInput(`${quote(piece)} is ambiguous. Write ${readings.join(', or ')}.`);
}
