// Which list holds a problem’s parts, and what each part is worth.

import { type Head, readHead } from './heads.js';
import { hasPoints } from './labels.js';
import type { Block, Item, List } from './sheet.js';
import { holdsSolution, isSecret } from './solutions.js';
import { readLabel, takePoints } from './words.js';

export const USUAL_POINTS = 10;

const MOST_PARTS = 26;

export function pointsLabel(label = ''): string {
  return readLabel(label).points === undefined ? '' : label;
}

/** “Problem 1.2” under “Problem 1” is a part. */
export function withSubproblems(blocks: readonly Block[]): Block[] {
  const starts = (block: Block): boolean =>
    (block.type === 'heading' || block.type === 'box') && block.role === 'problem';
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
export function withPartsJoined(blocks: readonly Block[]): Block[] {
  const isParts = (block: Block): block is List => block.type === 'list' && block.role === 'parts';
  const [first, last] = [blocks.findIndex(isParts), blocks.findLastIndex(isParts)];
  if (first < 0 || blocks.slice(0, last).some((block) => block.type === 'heading' && isSecret(block)))
    return [...blocks];
  const end = (blocks[last] as List).isClosed ? last + 1 : blocks.length;
  const items: Item[] = [];
  let between: Block[] = [];
  for (const block of blocks.slice(first, end)) {
    if (isParts(block)) {
      items.push(
        ...block.items.map((item, i) => ({ ...item, blocks: [...item.blocks], lead: i === 0 ? between : [] })),
      );
      between = [];
    } else if (holdsSolution([block]) || !(blocks[first] as List).isClosed) items.at(-1)?.blocks.push(block);
    else between.push(block);
  }
  return [...blocks.slice(0, first), { ...(blocks[first] as List), items }, ...blocks.slice(end)];
}

/** A list is a problem's parts if the sheet calls it so, or gives its items points or solutions of their own. */
export function partsAt(blocks: readonly Block[]): number {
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

/** The points that it states, or else those of the items or the sentences in it. */
export function pointsOf({ points, isEach, blocks }: Head): number | undefined {
  const secretAt = blocks.findIndex((block) => block.type === 'heading' && isSecret(block));
  const items = blocks
    .slice(0, secretAt < 0 ? undefined : secretAt)
    .flatMap((block) => (block.type === 'list' && block.role !== 'choices' ? block.items : []));
  if (points !== undefined) return isEach ? points * Math.max(1, items.length) : points;
  const inner = items.flatMap(
    ({ place, label, blocks: own }) => pointsOf(readHead({ place, heading: pointsLabel(label), blocks: own })) ?? [],
  );
  const amounts = inner.length > 0 ? inner : blocks.slice(0, secretAt < 0 ? undefined : secretAt).flatMap(pointsIn);
  return amounts.length > 0 ? amounts.reduce((sum, each) => sum + each, 0) : undefined;
}

function pointsIn(block: Block): number[] {
  if (block.type !== 'paragraph' || block.isLiteral) return [];
  const amounts: number[] = [];
  for (let found = takePoints(block.source); found.points !== undefined; found = takePoints(found.rest))
    amounts.push(found.points);
  return amounts;
}

/** For each part, the points that it has if it states none: an even share of what the problem has left. */
export function sharesOf({ points, isEach }: Head, parts: readonly Head[]): number[] {
  const stated = parts.map(pointsOf);
  const open = stated.filter((each) => each === undefined).length;
  const left =
    (points ?? (open === parts.length ? USUAL_POINTS : 0)) - stated.reduce((sum: number, each) => sum + (each ?? 0), 0);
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
