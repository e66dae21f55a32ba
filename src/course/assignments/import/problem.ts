// One piece of a sheet as a problem: its title, points, parts, choices and solution.
import { hasPoints } from './labels.js';
import { type Block, type Format, type Item, type List, type Place, paragraph, type Sources, sourceOf } from './sheet.js';
import { holdsSolution, isSecret, separate } from './solutions.js';
import type { Piece } from './split.js';
import { fitsTitle, isTitle, leadOf, readLabel, takePoints, unstyled, type Worth } from './words.js';
import { LIMITS } from '../../../limits.js';

export interface Draft {
  place: Place;
  title?: string;
  /** For a problem with parts, their total. */
  points: number;
  bonus?: boolean;
  text: string;
  /** The right ones count from 1. */
  choice?: { options: string[]; right: number[] };
  hint?: string;
  solution?: string;
  parts?: Draft[];
}

interface Head extends Worth {
  place: Place;
  title?: string;
  blocks: Block[];
}

const USUAL_POINTS = 10;
const MOST_PARTS = 26;
const TICK = /\s*(?:[✓✔✅☑]\uFE0F?|\$?\\checkmark\$?|[*_]*[([](?:correct|right)(?: answer)?[)\]][*_]*|(?:←|<-+) *correct(?: answer)?)/giu;

export class ProblemReader {
  constructor(
    private readonly format: Format,
    private readonly sources: Sources,
  ) {}

  read(piece: Piece): Draft {
    const head = readHead(piece);
    const blocks = [...(piece.lead ?? []), ...withPartsJoined(withSubproblems(head.blocks))];
    const at = partsAt(blocks);
    return at < 0 ? this.single({ ...head, blocks }) : this.withParts({ ...head, blocks }, at);
  }

  private source(blocks: readonly Block[]): string {
    return sourceOf(blocks, this.format);
  }

  private single(head: Head, usual = USUAL_POINTS): Draft {
    const { shown, solution, hint } = separate(head.blocks, this.sources);
    const at = shown.findLastIndex((block) => block.type === 'list');
    const isOnlyChoice = at >= 0 && shown.filter((block) => block.type === 'list' && isKeyed(block)).length <= 1;
    const choice = isOnlyChoice ? this.choiceIn(shown[at] as List, this.source(solution)) : undefined;
    const statement = choice ? shown.toSpliced(at, 1) : shown;
    const text = this.source(statement.map((block) => this.unkeyed(block, solution)));
    return {
      place: head.place,
      title: text ? head.title : undefined,
      points: pointsOf(head) ?? usual,
      bonus: head.bonus,
      text: text || (head.title ?? ''),
      choice,
      hint: this.source(hint),
      solution: this.source(solution),
    };
  }

  /** A list of options is a choice if the sheet tells which are right. */
  private choiceIn(list: List, solution: string): Draft['choice'] {
    const options = list.items.map((item) => this.source(unmarked(item, list).blocks));
    const named = /^(?:the (?:correct )?answer is |option )?\(?([a-j])(?:\)|[.:,]|$)/i.exec(unstyled(solution))?.[1];
    const isLettered = list.role === 'choices' || (list.marks === 'letters' && !/\(b\)|\bb\)/i.test(solution.slice(3)));
    const isSolvedByLetter = named && isLettered && (list.role === 'choices' || /^[A-J]/.test(list.items[0].label ?? '') || solution.length < 9);
    const byLetter = isSolvedByLetter ? [named.toLowerCase().charCodeAt(0) - 96] : [];
    const right = isKeyed(list) ? list.items.flatMap((item, i) => (isMarked(item, list) ? [i + 1] : [])) : byLetter;
    const isSound = options.length >= 2 && options.length <= LIMITS.choiceOptions && options.every(Boolean);
    const areDistinct = new Set(options.map((option) => option.toLowerCase())).size === options.length;
    if (isSound && areDistinct && right.length > 0 && right.every((position) => position <= options.length))
      return { options, right };
    if (list.role === 'choices') this.sources.leaveOut(list.place, 'the grading of a choice, which staff will mark as written');
    return undefined;
  }

  /** Options that stay in a statement lose the marks on the right ones, which go to the solution. */
  private unkeyed(block: Block, solution: Block[]): Block {
    if (block.type === 'box') return { ...block, blocks: block.blocks.map((inner) => this.unkeyed(inner, solution)) };
    if (block.type !== 'list') return block;
    if (isKeyed(block)) solution.push(...block.items.filter((item) => isMarked(item, block)).flatMap(({ blocks }) => blocks));
    const items = block.items.map((item) => unmarked(item, block));
    return { ...block, items: items.map((item) => ({ ...item, blocks: item.blocks.map((inner) => this.unkeyed(inner, solution)) })) };
  }

  private withParts(head: Head, at: number): Draft {
    const list = head.blocks[at] as List;
    const heads = list.items.map(({ place, label, lead = [], blocks }) => {
      const part = readHead({ place, heading: pointsLabel(label), blocks });
      return { ...part, blocks: [...lead, ...part.blocks] };
    });
    const after = head.blocks.slice(at + 1);
    const last = heads[heads.length - 1];
    const belongsToLast = !list.isClosed && heads.slice(0, -1).some(({ blocks }) => holdsSolution(blocks));
    if (belongsToLast) last.blocks.push(...after.splice(0));
    else if (!list.isClosed && last.blocks.some(isSecret)) after.unshift(...last.blocks.splice(last.blocks.findIndex(isSecret)));
    const stem = separate(head.blocks.slice(0, at), this.sources);
    const closing = separate(after, this.sources);
    const shared = [...stem.solution, ...closing.solution];
    const statement = [...stem.shown, ...closing.shown].map((block) => this.unkeyed(block, shared));
    const shares = sharesOf(head, heads);
    const parts = heads.map((part, i) => this.single({ ...part, bonus: part.bonus && !head.bonus }, shares[i]));
    this.shareOut(shared, parts);
    const hint = this.source([...stem.hint, ...closing.hint]);
    if (hint) parts[0].hint = [hint, parts[0].hint].filter(Boolean).join('\n\n');
    const points = parts.reduce((sum, part) => sum + (part.bonus ? 0 : part.points), 0);
    if (head.points !== undefined && !head.isEach && Math.abs(head.points - points) > 0.01)
      this.sources.leaveOut(head.place, `a total of ${head.points} points, since the parts add up to ${points}`);
    return { place: head.place, title: head.title, points, bonus: head.bonus, text: this.source(statement), parts };
  }

  /** One solution for all the parts is dealt among them if it has an item for each. Otherwise the last part has it. */
  private shareOut(solution: readonly Block[], parts: readonly Draft[]): void {
    const [first, ...rest] = solution;
    const isItemized = first?.type === 'list' && first.items.length === parts.length;
    for (const [i, part] of parts.entries()) {
      const closing = i < parts.length - 1 ? [] : isItemized ? rest : solution;
      const own = this.source([...(isItemized ? first.items[i].blocks : []), ...closing]);
      part.solution = [part.solution, own].filter(Boolean).join('\n\n');
    }
  }
}

/** Takes the title and the points from the heading, or else from the opening words. */
function readHead({ place, heading, blocks: given }: Piece): Head {
  const blocks = [...given];
  let label = readLabel(heading);
  const add = (more: string): void => {
    const { title, points = label.points, isEach, bonus } = readLabel(more);
    label = { ...label, title: label.title || title, points, isEach: isEach || label.isEach, bonus: bonus || label.bonus };
  };
  const [first] = blocks;
  if (first?.type === 'heading' && !isSecret(first) && !label.title && !/\d\.?[a-z\d]\)?$/.test(label.number ? readLabel(first.title).number ?? '' : '')) {
    add(first.title);
    blocks.shift();
  }
  const rewrite = (at: number, source: string): unknown =>
    blocks.splice(at, 1, ...(/[^\s.:]/.test(source) ? [{ ...(blocks[at] as ReturnType<typeof paragraph>), source: source.replace(/^(?:[\s.:]|\\\\)+/, '') }] : []));
  const textAt = (at: number): string => {
    const block = blocks[at];
    return block?.type === 'paragraph' && !block.isLiteral ? block.source : '';
  };
  const takePointsAt = (at: number): void => {
    const { rest, ...worth } = takePoints(textAt(at));
    if (worth.points === undefined || (label.points ?? worth.points) !== worth.points) return;
    if (takePoints(rest).points !== undefined && !textAt(at).endsWith(rest)) return;
    label = { ...label, ...worth, bonus: worth.bonus || label.bonus };
    rewrite(at, rest);
  };
  takePointsAt(0);
  const opening = leadOf(textAt(0)) ?? bracketedTitle(textAt(0));
  if (opening && !label.title && standsAlone(opening, blocks.length > 1)) {
    add(opening.lead);
    rewrite(0, opening.rest);
  }
  const secretAt = blocks.findIndex(isSecret);
  if (label.points === undefined) takePointsAt(0);
  if (label.points === undefined) takePointsAt((secretAt < 0 ? blocks.length : secretAt) - 1);
  const bonus = label.bonus || /^(?:\\\w+\{|\W)*(?:bonus|extra credit)(?: problem| question)?[*}]*[.:)\]]/i.test(textAt(0));
  if (fitsTitle(label.title)) return { ...label, place, bonus, title: label.title || undefined, blocks };
  return { ...label, place, bonus, title: undefined, blocks: [paragraph(place, label.title), ...blocks] };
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

function pointsLabel(label = ''): string {
  return readLabel(label).points === undefined ? '' : label;
}

/** “Problem 1.2” under “Problem 1” is a part. */
function withSubproblems(blocks: readonly Block[]): Block[] {
  const starts = (block: Block): boolean => (block.type === 'heading' || block.type === 'box') && block.role === 'problem';
  const first = blocks.findIndex(starts);
  if (blocks.filter(starts).length < 2 || blocks.slice(0, first).some(isSecret)) return [...blocks];
  const items: Item[] = [];
  for (const block of blocks.slice(first)) {
    if (!starts(block)) items.at(-1)?.blocks.push(block);
    else if (block.type === 'box') items.push({ place: block.place, label: block.title, blocks: [...block.blocks] });
    else items.push({ place: block.place, blocks: [{ ...(block as Block & { type: 'heading' }), role: undefined }] });
  }
  const list: List = { type: 'list', place: items[0].place, marks: 'letters', start: 1, items, role: 'parts' };
  return [...blocks.slice(0, first), list];
}

/** Text between two lists of parts leads into the second. A part that the sheet only labels runs to the problem's end. */
function withPartsJoined(blocks: readonly Block[]): Block[] {
  const isParts = (block: Block): block is List => block.type === 'list' && block.role === 'parts';
  const [first, last] = [blocks.findIndex(isParts), blocks.findLastIndex(isParts)];
  if (first < 0 || blocks.slice(0, last).some((block) => block.type === 'heading' && isSecret(block))) return [...blocks];
  const end = (blocks[last] as List).isClosed ? last + 1 : blocks.length;
  const items: Item[] = [];
  let between: Block[] = [];
  for (const block of blocks.slice(first, end)) {
    if (isParts(block)) {
      items.push(...block.items.map((item, i) => ({ ...item, blocks: [...item.blocks], lead: i === 0 ? between : [] })));
      between = [];
    } else if (isSecret(block) || !(blocks[first] as List).isClosed) items.at(-1)?.blocks.push(block);
    else between.push(block);
  }
  return [...blocks.slice(0, first), { ...(blocks[first] as List), items }, ...blocks.slice(end)];
}

/** A list is a problem's parts if the sheet calls it so, or gives its items points or solutions of their own. */
function partsAt(blocks: readonly Block[]): number {
  const isParts = (block: Block): boolean => {
    if (block.type !== 'list' || block.role === 'choices' || block.items.length > MOST_PARTS) return false;
    if (block.items.some(({ blocks: [first] }) => !first || isSecret(first))) return false;
    if (block.role === 'parts') return true;
    const isPointed = block.items.some(({ label, blocks: own }) => pointsLabel(label) || hasPoints(own));
    const isSolved = block.items.slice(0, -1).some((item) => holdsSolution(item.blocks));
    return block.items.length > 1 && (isPointed || (isSolved && block.marks !== 'bullets'));
  };
  const at = blocks.findIndex(isParts);
  const isUnderSolution = at > 0 && blocks.slice(0, at).some((block) => holdsSolution([block]) && block.type !== 'box');
  const limit = blocks.findIndex((block) => block.type === 'heading' && isSecret(block));
  return isUnderSolution || blocks.slice(0, limit < 0 ? undefined : limit).filter(isParts).length > 1 ? -1 : at;
}

/** The points that it states, or else those of the items in it. */
function pointsOf({ points, isEach, blocks }: Head): number | undefined {
  const secretAt = blocks.findIndex((block) => block.type === 'heading' && isSecret(block));
  const items = blocks.slice(0, secretAt < 0 ? undefined : secretAt).flatMap((block) => (block.type === 'list' && block.role !== 'choices' ? block.items : []));
  if (points !== undefined) return isEach ? points * Math.max(1, items.length) : points;
  const inner = items.flatMap(({ place, label, blocks: own }) => pointsOf(readHead({ place, heading: pointsLabel(label), blocks: own })) ?? []);
  return inner.length > 0 ? inner.reduce((sum, each) => sum + each, 0) : undefined;
}

/** For each part, the points that it has if it states none: an even share of what the problem has left. */
function sharesOf({ points, isEach }: Head, parts: readonly Head[]): number[] {
  const stated = parts.map(pointsOf);
  const open = stated.filter((each) => each === undefined).length;
  const left = (points ?? (open === parts.length ? USUAL_POINTS : 0)) - stated.reduce((sum: number, each) => sum + (each ?? 0), 0);
  if (isEach || left <= 0) return parts.map(() => (isEach && points) || USUAL_POINTS);
  const steps = Number.isInteger(left) && left >= open ? 1 : 100;
  let [units, waiting] = [Math.round(left * steps), open];
  return stated.map((own) => {
    if (own !== undefined) return own;
    const share = Math.ceil(units / waiting--);
    units -= share;
    return share / steps;
  });
}

function isTicked(block: Block): boolean {
  return block.type === 'paragraph' && !block.isLiteral && block.source.search(TICK) >= 0;
}

function isKeyed(list: List): boolean {
  const marked = list.items.filter((item) => isMarked(item, list)).length;
  return marked > 0 && (marked < list.items.length || list.role === 'choices');
}

/** By the sheet's own command, by a tick, or by being the one option in bold or in colour. */
function isMarked(item: Item, list: List): boolean {
  if (item.isCorrect || item.blocks.some(isTicked)) return true;
  const isShort = ({ blocks }: Item): boolean => blocks.length === 1 && blocks[0].type === 'paragraph' && blocks[0].source.length < 120;
  const standsOut = ({ blocks: [only] }: Item): boolean =>
    only.type === 'paragraph' && (Boolean(only.isColoured) || leadOf(only.source)?.rest.trim() === '');
  const couldBeOptions = list.role === 'choices' || (list.marks === 'letters' && list.items.length > 2);
  return couldBeOptions && isShort(item) && standsOut(item) && list.items.every(isShort) && list.items.filter(standsOut).length === 1;
}

function unmarked(item: Item, list: List): Item {
  if (!isMarked(item, list) || !isKeyed(list)) return item;
  const blocks = item.blocks.flatMap((block): Block[] => {
    if (block.type !== 'paragraph' || block.isLiteral) return [block];
    const source = block.source.replace(TICK, '').trim();
    const styled = leadOf(source);
    return source ? [paragraph(block.place, styled?.rest === '' ? styled.lead : source)] : [];
  });
  return { ...item, blocks };
}
