// Gathers running text into paragraphs.
import { BLANK, type Block, type Box, type Paragraph, type Place } from '../sheet.js';

const CODE = /(\\begin\{verbatim\}[\s\S]*?\\end\{verbatim\})/;
const ENDS_SENTENCE = /(?:^|[.?!:。？]|\\\\|\\\]|\$\$|\\end\{\S+\})[)}$]*\s*$/;

export class Flow {
  private readonly blocks: Block[] = [];
  /** The paragraph under way, in stretches that are in colour or not. */
  private runs: Omit<Paragraph, 'type'>[] = [];
  /** Solutions from the middle of that paragraph. */
  private deferred: Box[] = [];

  constructor(private readonly restored: (source: string) => string) {}

  write(source: string, place: Place, isColoured: boolean): void {
    const last = this.runs.at(-1);
    if (last && (last.isColoured === isColoured || /^(?:\s*|\\\\)$/.test(source))) last.source += source;
    else if (source.trim()) this.runs.push({ source, place, isColoured });
  }

  defer(box: Box): void {
    this.deferred.push(box);
  }

  /** One from a macro in the middle of a sentence leaves a blank there. */
  addSolution(box: Box, mayBeInline: boolean): void {
    const before = this.runs.at(-1)?.source.slice(-40) ?? '';
    const [only, second] = box.blocks;
    const isShort = !second && only?.type === 'paragraph' && only.source.length < 80;
    if (!mayBeInline || !isShort || !this.runs.length || (/\n\s*$/.test(before) && ENDS_SENTENCE.test(before))) {
      this.add(box);
      return;
    }
    if (!before.trimEnd().endsWith(BLANK) && !ENDS_SENTENCE.test(before)) this.write(BLANK, box.place, false);
    this.defer({ ...box, role: 'blank' });
  }

  add(...blocks: Block[]): void {
    this.endParagraph();
    this.blocks.push(...blocks);
  }

  addLiteral(source: string, place: Place): void {
    const { deferred } = this;
    this.deferred = [];
    const lines = source.replace(/\n\s*/g, '\n').replace(/\n(?!\\end\{[^{}]*\}$)/g, '\n  ');
    const isEmpty = /^\\begin\{[^{}]*\}\s*(?:\\(?:begin|end|label)\{[^{}]*\}\s*)*$/.test(source);
    this.add(
      ...(isEmpty ? [] : [{ type: 'paragraph', place, source: this.restored(lines), isLiteral: true } as const]),
      ...deferred,
    );
  }

  endParagraph(): this {
    // Colour that starts after a sentence and runs to the end makes a paragraph of its own.
    const [before, last] = [this.runs.at(-2), this.runs.at(-1)];
    const tail =
      last?.isColoured && (!before || ENDS_SENTENCE.test(before.source.slice(-40))) ? this.runs.splice(-1) : [];
    if (this.runs.length > 0)
      this.keep({ place: this.runs[0].place, source: this.runs.map(({ source }) => source).join('') });
    for (const run of tail) this.keep(run);
    this.blocks.push(...this.deferred);
    [this.runs, this.deferred] = [[], []];
    return this;
  }

  finish(): Block[] {
    return this.endParagraph().blocks;
  }

  private keep(run: Omit<Paragraph, 'type'>): void {
    const tidy = run.source
      .replace(/(?<!\\)(?<![a-z.])\\ /g, ' ')
      .replace(/[ \t]+/g, ' ')
      .replace(/ ?\n\s*/g, '\n');
    for (const [i, piece] of this.restored(tidy).split(CODE).entries()) {
      const source = piece.replace(/^(?:\s|\\\\|~|\\ )+/, '').replace(/(?<![\s\\~])(?:\s|\\\\|~|\\(?=\s))+$/, '');
      if (source) this.blocks.push({ ...run, type: 'paragraph', source, isLiteral: i % 2 === 1 });
    }
  }
}
