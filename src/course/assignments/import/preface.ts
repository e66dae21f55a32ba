import { cut } from './fitting.js';
import { isWhole } from './labels.js';
import { type Block, type Paragraph, type Sheet, type Sources, sourceOf } from './sheet.js';
import { separate } from './solutions.js';
import { fitsTitle, unstyled } from './words.js';

const SHEET_WORDS =
  /\b(?:homework|hw|assignment|problem set|pset|sheet|worksheet|quiz|exam|midterm|test|tutorial|week|lab)(?![a-z])/i;

/** The title is the sheet's own, or else its first line. The rest introduces the assignment. */
export function readPreface(
  { format, title: own }: Sheet,
  preface: readonly Block[],
  sources: Sources,
): { title?: string; description: string } {
  const lines = preface.flatMap((block) =>
    block.type === 'paragraph' && preface.indexOf(block) < 3 ? headLines(block) : [block],
  );
  const textOf = (block: Block): string =>
    block.type === 'heading'
      ? block.title
      : block.type === 'paragraph' && !block.isLiteral
        ? unstyled(block.source)
        : '';
  const candidates = lines.slice(0, 6).filter((block) => fitsTitle(textOf(block)) && !/^$|\.$/.test(textOf(block)));
  const found = own
    ? candidates.find((block) => textOf(block) === own)
    : (candidates
        .filter((block) => SHEET_WORDS.test(textOf(block)))
        .sort((a, b) => textOf(a).length - textOf(b).length)[0] ??
      candidates.find((block) => block === lines[0] && block.type === 'heading'));
  const { shown, solution } = separate(
    lines.filter((block) => block !== found),
    sources,
  );
  if (solution.length > 0) sources.leaveOut(solution[0].place, 'a solution that belongs to no problem');
  const kept = shown.slice(0, shown.findLastIndex((block) => block.type !== 'heading') + 1);
  const title = (own ?? (found ? textOf(found) : '')) || undefined;
  return {
    title,
    description: kept.length > 0 ? cut(sourceOf(kept, format), kept[0].place, 'introduction', sources) : '',
  };
}

function headLines(block: Paragraph): Paragraph[] {
  const lines = block.source.split('\\\\').map((source) => ({ ...block, source: source.trim() }));
  return block.isLiteral || !lines.every(({ source }) => isWhole(source)) ? [block] : lines;
}
