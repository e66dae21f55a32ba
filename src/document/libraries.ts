// The parsers. Each loads when a text first needs it, which plain text and formulas never do.
import { createRequire } from 'node:module';
import type * as Latex from '@unified-latex/unified-latex-types';
import type * as Markdown from 'mdast';

/** What these would make of “> 5”, “a<b>c”, “[1]: …” or an indented line is not what plain text means by them. */
const NOT_MARKDOWN = [
  'blockQuote',
  'codeIndented',
  'codeFenced',
  'codeText',
  'definition',
  'htmlFlow',
  'htmlText',
  'setextUnderline',
  'thematicBreak',
];

const load = (name: string): unknown => createRequire(import.meta.url)(name);

/** Commands are not joined to their arguments. */
export function parseLatex(text: string): Latex.Node[] {
  const library = load('@unified-latex/unified-latex-util-pegjs');
  return (library as typeof import('@unified-latex/unified-latex-util-pegjs')).LatexPegParser.parse(text).content;
}

export function parseMarkdown(text: string): Markdown.Root {
  const { fromMarkdown } = load('mdast-util-from-markdown') as typeof import('mdast-util-from-markdown');
  const { gfmTable } = load('micromark-extension-gfm-table') as typeof import('micromark-extension-gfm-table');
  const { gfmTableFromMarkdown } = load('mdast-util-gfm-table') as typeof import('mdast-util-gfm-table');
  return fromMarkdown(text, {
    extensions: [gfmTable(), { disable: { null: NOT_MARKDOWN } }],
    mdastExtensions: [gfmTableFromMarkdown()],
  });
}
