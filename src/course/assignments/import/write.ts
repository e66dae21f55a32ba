// The imported problems as an assignment file, laid out for a person to edit.
import { Document, isScalar, Scalar, visit, type YAMLMap, type YAMLSeq } from 'yaml';
import { splitAtCode } from '../../../document/verbatim.js';
import type { Draft } from './problem.js';
import { BLANK, type Format, type LeftOut } from './sheet.js';
import { describeLeftOut } from './wording.js';

export interface Details {
  id: string;
  title: string;
  timezone: string;
  due: string;
  description: string;
  macros: string[];
}

/** Options that speak of one another, or a solution that names a letter, need the sheet's order. */
const NEEDS_ORDER = /\b(?:above|below|both|neither|none|all of)\b|\([a-j]\)|\b[A-J]\b/i;
/** A line that must start one, or end one. Any other break is only where the author's editor wrapped. */
const STARTS_LINE =
  /^\s*(?:\\(?:item|begin|end|[[\]]|includegraphics|caption|hline|[A-Z])|\$\$|[|>]|[-*+] |\(?\w{1,3}[.)] |!\[|$)/;
const ENDS_LINE = /(?:\\\\|\\[[\]]|\$\$|\\hline|\\(?:begin|end)\{[^{}]*\}\S*|\|| {2}|^\s*)$/;

export function writeYaml(
  details: Details,
  drafts: readonly Draft[],
  leftOut: readonly LeftOut[],
  format: Format,
): string {
  const { description, macros, title, ...heading } = details;
  const prose = (text = ''): string | undefined => (text ? finished(text, format) : undefined);
  const entry = ({ title, points, bonus, text, choice, hint, solution, parts }: Draft): object => ({
    title: prose(title),
    ...(parts ? {} : { kind: choice ? 'custom' : 'written', points }),
    bonus: bonus || undefined,
    text: prose(text),
    answer: choice && {
      options: choice.options.map(prose),
      value: choice.right.length > 1 ? `{${choice.right.join(', ')}}` : choice.right[0],
      shuffle: [...choice.options, solution ?? ''].some((option) => NEEDS_ORDER.test(option)) ? false : undefined,
    },
    hint: prose(hint),
    solution: prose(solution),
    parts: parts?.map(entry),
  });
  const document = new Document({
    id: heading.id,
    title,
    timezone: heading.timezone,
    due: heading.due,
    description: prose(description),
    macros: macros.length > 0 ? `${macros.join('\n')}\n` : undefined,
    problems: drafts.map(entry),
  });
  visit(document, {
    Pair(_, { key, value }) {
      if (!isScalar(key)) return;
      key.spaceBefore = /^(?:description|macros|problems)$/.test(`${key.value}`);
      if (
        isScalar(value) &&
        typeof value.value === 'string' &&
        /^(?:description|text|hint|solution)$/.test(`${key.value}`)
      )
        asBlock(value as Scalar<string>);
    },
  });
  for (const [i, node] of (document.get('problems') as YAMLSeq<YAMLMap>).items.entries()) {
    node.spaceBefore = i > 0;
    node.commentBefore = ` Problem ${i + 1}, from ${oneLine(drafts[i].place.file)}, line ${drafts[i].place.line}`;
  }
  if (leftOut.length > 0)
    document.commentBefore = [
      ' Left out of the sheet:',
      ...leftOut.map((each) => ` - ${oneLine(describeLeftOut(each))}`),
    ].join('\n');
  return document.toString({ lineWidth: 0, singleQuote: true });
}

function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ');
}

/** In a block, nothing needs quoting or escaping. */
function asBlock(scalar: Scalar<string>): void {
  if (/^[\p{L}][^\n:#]{0,90}$/u.test(scalar.value)) return;
  scalar.type = Scalar.BLOCK_LITERAL;
  scalar.value += '\n';
}

/** A text that reads in an assignment file as it did on the sheet. */
function finished(text: string, format: Format): string {
  const stretches = splitAtCode(text.replace(/[^\P{Cc}\n\t]|[\u2028\u2029]/gu, '')).map((stretch, i) => {
    if (i % 2 === 1) return stretch;
    const plain = stretch.replaceAll(BLANK, '\\_\\_\\_\\_').replace(/(?<!\\)<</g, '\\<<');
    const lines = plain.split('\n');
    return lines
      .map((line, at) => {
        const isWrapped =
          at > 0 &&
          !STARTS_LINE.test(line) &&
          !(format === 'markdown' && line.includes(' | ')) &&
          !ENDS_LINE.test(lines[at - 1].slice(-60));
        return at === 0 ? line : isWrapped ? ` ${line.trimStart()}` : `\n${line}`;
      })
      .join('');
  });
  const joined = stretches.join('').replace(/(?<![ \t])[ \t]+$/gm, '');
  return format === 'latex' ? joined.replace(/\\\\\n\n/g, '\n\n') : joined;
}
