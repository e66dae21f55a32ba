// A sheet in outline: as much structure as splitting needs, around text that is still the instructor's own.
import { posix } from 'node:path';
import { LIMITS } from '../../../limits.js';
import { decodeText } from '../../../notation/text/decode.js';
import { type Folder, pathWithin } from '../../../notation/zip.js';
import { badInput, overLimit, type Refusal, within } from '../../../refusal.js';

export type Format = 'latex' | 'markdown';

export interface Place {
  file: string;
  line: number;
}

/** Something that was not carried over as it stood. It never quotes the sheet's prose, which may be secret. */
export interface LeftOut extends Place {
  what: string;
}

export interface Paragraph {
  type: 'paragraph';
  place: Place;
  source: string;
  /** Code, a table or the like, in which no word is a label. */
  isLiteral?: boolean;
  isColoured?: boolean;
}

export interface Heading {
  type: 'heading';
  place: Place;
  /** From 1, or `RUN_IN`. */
  level: number;
  title: string;
  role?: 'problem' | 'solution' | 'proof';
}

export interface Item {
  place: Place;
  label?: string;
  isCorrect?: boolean;
  /** Text that stood between two lists of parts. */
  lead?: Block[];
  blocks: Block[];
}

export interface List {
  type: 'list';
  place: Place;
  marks: 'bullets' | 'numbers' | 'letters';
  /** The number of its first item. */
  start: number;
  items: Item[];
  role?: 'parts' | 'choices';
  /** As LaTeX's `enumerate` takes them, such as `(i)`. */
  numerals?: string;
  /** Whether the source says where its last item ends. */
  isClosed?: boolean;
}

export interface Box {
  type: 'box';
  place: Place;
  /** A blank is an answer from the middle of a sentence. */
  role: 'problem' | 'solution' | 'blank' | 'proof' | 'hint' | 'quote';
  title?: string;
  blocks: Block[];
}

export type Block = Paragraph | Heading | List | Box;

export interface Sheet {
  format: Format;
  title?: string;
  blocks: Block[];
  /** The definitions that these texts need. */
  macrosFor(texts: string): string[];
}

/** The level of a label at the start of a paragraph. */
export const RUN_IN = 9;
export const BLANK = '＿＿＿';

const FIGURE_ENDINGS = ['', '.png', '.jpg', '.jpeg', '.pdf', '.svg'];

/** The uploaded files, with an account of what was taken from them and what was not. */
export class Sources {
  readonly leftOut: LeftOut[] = [];
  /** By the names that the texts call them. */
  readonly figures = new Map<string, Uint8Array>();
  private readonly byLowerCase: Map<string, string>;

  constructor(
    private readonly files: Folder,
    readonly main: string,
  ) {
    this.byLowerCase = new Map([...files.keys()].map((path) => [path.toLowerCase(), path]));
  }

  leaveOut({ file, line }: Place, what: string): void {
    this.leftOut.push({ what, file, line });
  }

  /** The first of these names that is in the upload: beside the sheet, beside the file that names it, or at the top. */
  find(names: readonly string[], { file }: Place): string | undefined {
    const folders = [posix.dirname(this.main), posix.dirname(file), ''];
    const paths = folders.flatMap((folder) => names.flatMap((name) => pathWithin(name, folder) ?? []));
    return (
      paths.find((path) => this.files.has(path)) ??
      paths.map((path) => this.byLowerCase.get(path.toLowerCase())).find(Boolean)
    );
  }

  text(path: string): string {
    const bytes = this.files.get(path) as Uint8Array;
    if (bytes.length > LIMITS.assignmentBytes) throw overLimit(path, LIMITS.assignmentBytes / 2 ** 20, 'MiB');
    return within(path, () => decodeText(bytes)).replace(/\p{Zs}/gu, ' ');
  }

  /** Takes a figure along, and gives its new name. One that cannot be had is left out. */
  figure(name: string, place: Place, folders: readonly string[] = []): string | undefined {
    const names = ['', ...folders].flatMap((folder) => FIGURE_ENDINGS.map((end) => posix.join(folder, name + end)));
    const path = this.find(names, place);
    if (path && /\.(?:png|jpe?g|pdf|svg)$/i.test(path)) {
      const plain = path.replace(/[^\p{L}\p{N}./_-]/gu, '-');
      this.figures.set(plain, this.files.get(path) as Uint8Array);
      return plain;
    }
    const isThere = path ?? this.find([`${name}.eps`], place);
    this.leaveOut(place, `the figure ${name}, which is ${isThere ? 'not PNG, JPEG, SVG or PDF' : 'not in the upload'}`);
    return undefined;
  }
}

export function broken({ file, line }: Place, message: string): Refusal {
  return badInput(`${file}, line ${line}: ${message}`, { wellTyped: true });
}

export function paragraph(place: Place, source: string): Paragraph {
  return { type: 'paragraph', place, source };
}

export function dedented(text: string): string {
  const margin = (text.match(/^[ \t]*(?=\S)/gm) ?? []).reduce(
    (least, { length }) => Math.min(least, length),
    text.length,
  );
  return text.replace(new RegExp(`^[ \\t]{0,${margin}}`, 'gm'), '');
}

/** These blocks, each followed by all that it holds. */
export function everyBlock(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) => [block, ...everyBlock(blocksIn(block))]);
}

function blocksIn(block: Block): Block[] {
  if (block.type === 'list') return block.items.flatMap((item) => item.blocks);
  return block.type === 'box' ? block.blocks : [];
}

/** The blocks as one text. */
export function sourceOf(blocks: readonly Block[], format: Format): string {
  const bold = (text: string): string => (format === 'latex' ? `\\textbf{${text}}` : `**${text}**`);
  const written = blocks.map((block) => {
    if (block.type === 'paragraph') return block.source;
    if (block.type === 'heading') return block.title && bold(block.title);
    if (block.type === 'list') return format === 'latex' ? latexList(block) : markdownList(block);
    const inner = sourceOf(block.blocks, format);
    const gap = block.blocks[0]?.type === 'paragraph' && !block.blocks[0].isLiteral ? ' ' : '\n\n';
    return block.title && inner ? `${bold(`${block.title}.`)}${gap}${inner}` : inner;
  });
  return written.filter(Boolean).join('\n\n');
}

export function letterOf(number: number): string {
  return String.fromCharCode(97 + ((number + 25) % 26));
}

function latexList({ marks, start, items, numerals = marks === 'letters' ? '(a)' : undefined }: List): string {
  const name = marks === 'bullets' ? 'itemize' : 'enumerate';
  const lines = items.map(({ label, lead = [], blocks }, i) => {
    const usual = start === 1 ? undefined : marks === 'letters' ? `(${letterOf(start + i)})` : `${start + i}.`;
    const [mark, source] = [label ?? usual, sourceOf([...lead, ...blocks], 'latex')];
    const line = `\\item${mark ? `[${mark}]` : source.startsWith('[') ? '{}' : ''} ${source}`.trim();
    return source.includes('\\begin{verbatim}') ? line : `  ${indented(line, 2)}`;
  });
  return [`\\begin{${name}}${numerals ? `[${numerals}]` : ''}`, ...lines, `\\end{${name}}`].join('\n');
}

function markdownList({ marks, start, items }: List): string {
  const lines = items.map(({ label, blocks }, i) => {
    const source = sourceOf(blocks, 'markdown');
    if (marks === 'letters') return `${label ?? `(${letterOf(start + i)})`} ${source}`;
    const mark = marks === 'numbers' ? `${start + i}. ` : '- ';
    return mark + indented(source, mark.length);
  });
  return lines.join(marks === 'letters' ? '\n\n' : '\n');
}

function indented(text: string, spaces: number): string {
  return text.replace(/\n(?=.)/g, `\n${' '.repeat(spaces)}`);
}
