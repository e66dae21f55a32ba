import type { Paragraph } from './sheet.js';
import { type Block, type Place, paragraph } from './sheet.js';
import { isSecret } from './solutions.js';
import type { Piece } from './split.js';
import type { Label } from './words.js';
import { fitsTitle, isTitle, leadOf, readLabel, takePoints, type Worth } from './words.js';

export interface Head extends Worth {
  place: Place;
  title?: string;
  blocks: Block[];
}

function bracketedTitle(source: string): { lead: string; rest: string } | undefined {
  const [, lead, rest] = /^\((\p{Lu}[^()\n]{3,60})\)(.*)$/su.exec(source) ?? [];
  return lead ? { lead, rest } : undefined;
}

/** Whether emphasized opening words are a title, and not the start of the first sentence. */
function standsAlone({ lead, rest }: { lead: string; rest: string }, hasMore: boolean): boolean {
  const { title } = readLabel(lead);
  if (!title) return true;
  if (!isTitle(title) || /^(?:hint|note|true or false)/i.test(title)) return false;
  return rest.trim() ? /[.:]$/.test(lead) || /^(?:[.:]|\s*(?:\\\\|\p{Lu}))/u.test(rest) : hasMore;
}

const BONUS = /^(?:\\\w+\{|\W)*(?:bonus|extra credit)(?: problem| question)?[*}]*[.:)\]]/i;

export function readHead({ place, heading, blocks }: Piece): Head {
  const head = new Opening(heading, blocks);
  head.takeHeading();
  head.takePoints(0);
  head.takeTitle();
  if (head.label.points === undefined) head.takePoints(0);
  if (head.label.points === undefined) head.takePoints(head.lastShown);
  const { title, ...worth } = head.label;
  const bonus = worth.bonus || BONUS.test(head.textAt(0));
  if (fitsTitle(title)) return { ...worth, place, bonus, title: title || undefined, blocks: head.blocks };
  return { ...worth, place, bonus, blocks: [paragraph(place, title), ...head.blocks] };
}

/** Each step moves something from the blocks to the label. */
class Opening {
  label: Label;
  readonly blocks: Block[];

  constructor(heading: string, blocks: readonly Block[]) {
    const [first, ...others] = blocks;
    const isOwnNumber =
      first?.type === 'list' && first.marks === 'numbers' && !first.isClosed && first.items.length === 1;
    this.blocks = isOwnNumber && !heading ? [...first.items[0].blocks, ...others] : [...blocks];
    this.label = readLabel(heading);
  }

  get lastShown(): number {
    const secret = this.blocks.findIndex(isSecret);
    return (secret < 0 ? this.blocks.length : secret) - 1;
  }

  textAt(at: number): string {
    const block = this.blocks[at];
    return block?.type === 'paragraph' && !block.isLiteral ? block.source : '';
  }

  takeHeading(): void {
    const [first] = this.blocks;
    if (first?.type !== 'heading' || isSecret(first) || this.label.title) return;
    const isOfPart = this.label.number && /\d\.?[a-z]$|\.\d$/i.test(readLabel(first.title).number ?? '');
    if (isOfPart) return;
    this.add(first.title);
    this.blocks.shift();
  }

  /** Points that differ from the heading's, or that are one of several in the paragraph, are a part's. */
  takePoints(at: number): void {
    const { rest, ...worth } = takePoints(this.textAt(at));
    if (worth.points === undefined || (this.label.points ?? worth.points) !== worth.points) return;
    if (takePoints(rest).points !== undefined && !this.textAt(at).endsWith(rest)) return;
    this.label = { ...this.label, ...worth, bonus: worth.bonus || this.label.bonus };
    this.rewrite(at, rest);
  }

  takeTitle(): void {
    const opening = leadOf(this.textAt(0)) ?? bracketedTitle(this.textAt(0));
    if (!opening || this.label.title || !standsAlone(opening, this.blocks.length > 1)) return;
    this.add(opening.lead);
    this.rewrite(0, opening.rest);
  }

  private add(words: string): void {
    const { label } = this;
    const { title, points = label.points, isEach, bonus } = readLabel(words);
    this.label = { ...label, title, points, isEach: isEach || label.isEach, bonus: bonus || label.bonus };
  }

  private rewrite(at: number, text: string): void {
    const source = text.replace(/^(?:[\s.:]|\\\\)+/, '');
    this.blocks.splice(at, 1, ...(source ? [{ ...(this.blocks[at] as Paragraph), source }] : []));
  }
}
