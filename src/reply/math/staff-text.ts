// Text that staff wrote, for chat, which shows no LaTeX.
import { authored, code } from '../blocks.js';
import type { Picture } from '../pictures/picture.js';
import type { Block } from '../reply.js';
import { type Segment, segmentsOf } from './segments.js';
import { unicodeMath } from './unicode.js';

type Written = string | readonly Segment[];

const MOST_TYPESET = 12;

/** With `$…$` as Unicode, links that work, and fenced lines as code. */
export function staffText(written: Written): Block[] {
  const blocks: Block[] = [];
  let paragraph: Segment[] = [];
  const endParagraph = (): void => {
    const text = unicodeText(paragraph);
    if (text) blocks.push(authored(text));
    paragraph = [];
  };
  for (const segment of segments(written)) {
    if (segment.type === 'code') {
      endParagraph();
      blocks.push(code(segment.text));
    } else paragraph.push(segment);
  }
  endParagraph();
  return blocks;
}

/** For where only a string fits, as in a title. A displayed formula takes a line of its own. */
export function unicodeText(written: Written): string {
  const pieces = segments(written).map(({ type, text }) => {
    if (type === 'display') return `\0${unicodeMath(text).text}\0`;
    return type === 'math' ? unicodeMath(text).text : text;
  });
  return pieces
    .join('')
    .replace(/\s*\0[\s\0]*/g, '\n')
    .trim();
}

/** One picture of the formulas whose layout the text loses, if there are any. */
export function staffPictures(written: Written): Picture[] {
  const lost = segments(written).filter(
    ({ type, text }) => type === 'display' || (type === 'math' && unicodeMath(text).losesLayout),
  );
  const formulas = [...new Set(lost.map(({ text }) => text))].slice(0, MOST_TYPESET);
  const alt = `The picture shows the same ${formulas.length > 1 ? 'formulas' : 'formula'}, typeset.`;
  return formulas.length > 0 ? [{ name: 'formulas', alt, formulas }] : [];
}

/** The LaTeX commands that would be shown as they were typed. */
export function unknownCommands(written: string): string[] {
  const found = segmentsOf(written).flatMap(({ type, text }) =>
    type === 'math' || type === 'display' ? unicodeMath(text).unknown : [],
  );
  return [...new Set(found)];
}

function segments(written: Written): readonly Segment[] {
  return typeof written === 'string' ? segmentsOf(written) : written;
}
