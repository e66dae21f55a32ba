// The ways in which a sheet may fall into problems. Where the sheet says which, there is one.
import { hasPoints, isKey } from './labels.js';
import { type Block, type Box, everyBlock, type Heading, type List, type Place, RUN_IN } from './sheet.js';
import { holdsSolution, isSecret } from './solutions.js';
import { isAboutRules, isTitle, readLabel, unstyled } from './words.js';

/** One problem's share of the sheet. */
export interface Piece {
  place: Place;
  heading: string;
  /** What its section says before the problems in it. */
  lead?: Block[];
  blocks: Block[];
}

export interface Split {
  /** What `split:` takes. */
  name: string;
  description: string;
  pieces: Piece[];
  /** What comes before the first problem. */
  preface: Block[];
  /** Each run of blocks that belongs to no problem. */
  strays: Block[][];
}

/** The problems that start at a block, and where the last of them ends. */
type Taker = (blocks: readonly Block[], at: number) => { pieces: Piece[]; end: number } | undefined;

const LONGEST_REPEATED = 300;

export function splitsOf(sheet: readonly Block[]): Split[] {
  const { blocks, key } = withoutKey(liftProblems(sheet));
  const labelled = labelledSplits(blocks);
  const splits = (labelled.length > 0 ? labelled : unlabelledSplits(blocks)).filter(({ pieces }) => pieces.length > 0);
  return splits.map((split) => withKey(split, key));
}

export function wholeSheet(blocks: Block[]): Split {
  const pieces = [{ place: blocks[0].place, heading: '', blocks }];
  return { name: 'whole', description: 'the sheet as a whole', pieces, preface: [], strays: [] };
}

function isProblem(block: Block): block is Box | Heading {
  return (block.type === 'box' || block.type === 'heading') && block.role === 'problem';
}

/** Problems that stand in a frame, or are each an item of a list, are brought out of it. */
function liftProblems(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block): Block[] => {
    if (block.type === 'box' && block.role === 'quote' && everyBlock(block.blocks).some(isProblem))
      return liftProblems(block.blocks);
    if (block.type !== 'list' || !block.items.every(({ blocks: [first] }) => first && isProblem(first))) return [block];
    return block.items.flatMap((item) => item.blocks);
  });
}

/** Sets aside a section of solutions that comes after the problems. */
function withoutKey(blocks: Block[]): { blocks: Block[]; key: Block[] } {
  const first = blocks.findIndex((block) => isProblem(block) || block.type === 'list');
  const numberOf = (block: Block): string | undefined =>
    block.type === 'heading' && block.role === 'problem' ? readLabel(block.title).number : undefined;
  const start = blocks.findIndex((block, at) => {
    if (at <= first || first < 0 || !isKey(block)) return false;
    const next = blocks.slice(at).find(isProblem);
    if (next) return numberOf(next) !== undefined && blocks.slice(0, at).map(numberOf).includes(numberOf(next));
    // “Answers” under the last problem is that problem's own, if it is set lower or the others have theirs.
    const last = blocks.slice(0, at).findLast(isProblem);
    const isLower = last?.type === 'heading' && last.level < (block as Heading).level;
    return !isLower && blocks.slice(first).filter(isKey).length === 1;
  });
  if (start >= 0) return { blocks: blocks.slice(0, start), key: blocks.slice(start) };
  // “Solution 1” after the last of several problems starts a key that has no heading.
  const last = blocks.findLastIndex(isProblem);
  const isFirstAnswer = (block: Block): boolean =>
    block.type === 'heading' && isSecret(block) && /\D1\D*$/.test(block.title);
  const bare = blocks.findIndex((block, at) => at > last && isFirstAnswer(block));
  if (bare < 0 || blocks.filter(isProblem).length < 2) return { blocks, key: [] };
  return { blocks: blocks.slice(0, bare), key: [blocks[bare], ...blocks.slice(bare)] };
}

/** Gives each problem its entry in the key, if they pair off. Otherwise the key is left out. */
function withKey(split: Split, key: Block[]): Split {
  if (key.length === 0) return split;
  const entries = key.slice(1).map((block): Block => {
    const isEntry = block.type === 'heading' && block.role === 'solution' && /\d/.test(block.title);
    return isEntry ? { ...block, role: 'problem' } : block;
  });
  const isBare = entries.every((block) => block.type === 'box' && isSecret(block));
  const answers = isBare ? entries.map((box) => [box]) : splitsOf(entries)[0]?.pieces.map(({ blocks }) => blocks);
  const paired = split.pieces.length === 1 ? [entries] : answers;
  if (paired?.length !== split.pieces.length) return { ...split, strays: [...split.strays, key] };
  const pieces = split.pieces.map((piece, i): Piece => {
    const solution: Box = { type: 'box', place: key[0].place, role: 'solution', blocks: paired[i] };
    return { ...piece, blocks: [...piece.blocks, solution] };
  });
  return { ...split, pieces };
}

function splitBy(name: string, description: string, blocks: readonly Block[], take: Taker): Split {
  const split: Split = { name, description, pieces: [], preface: [], strays: [] };
  let loose = split.preface;
  for (let at = 0; at < blocks.length; ) {
    const taken = take(blocks, at);
    if (taken) {
      const lead = loose === split.preface ? [] : takeLead(loose);
      const isBrief = lead.length === 1 && lead[0].type === 'paragraph' && lead[0].source.length < LONGEST_REPEATED;
      split.pieces.push(...taken.pieces.map((piece, i) => (i === 0 || isBrief ? { ...piece, lead } : piece)));
      loose = [];
    } else if (loose.push(blocks[at]) === 1 && loose !== split.preface) split.strays.push(loose);
    at = taken?.end ?? at + 1;
  }
  return split;
}

/** The text under the last heading, if problems follow it there. */
function takeLead(loose: Block[]): Block[] {
  const start = loose.findLastIndex(isSection) + 1;
  return start > 0 && !holdsSolution(loose) ? loose.splice(start) : [];
}

function endOf(blocks: readonly Block[], start: number, ends: (block: Block) => boolean): number {
  let end = start + 1;
  while (end < blocks.length && !ends(blocks[end])) end++;
  return end;
}

function isSection(block: Block): block is Heading & { role?: 'problem' } {
  return block.type === 'heading' && !isSecret(block);
}

function labelledSplits(blocks: readonly Block[]): Split[] {
  const problems = blocks.filter(isProblem);
  const headings = problems.filter((block) => block.type === 'heading');
  const level = headings.reduce((least, heading) => Math.min(least, heading.level), RUN_IN);
  const byBoxes = splitBy('environments', 'problem environments', blocks, takeBox);
  const starts = (block: Block): boolean =>
    block.type === 'heading' && block.role === 'problem' && block.level === level;
  const byHeadings = splitBy('headings', 'problem labels', blocks, takeSection(starts));
  if (headings.length === 0) return problems.length > 0 ? [byBoxes] : [];
  if (headings.length === problems.length) return [withRepeatsAsSolutions(byHeadings)];
  const isOneEach = byHeadings.pieces.every((piece) => piece.blocks.filter(isProblem).length === 1);
  return isOneEach && byBoxes.pieces.length === headings.length ? [byBoxes] : [byHeadings, byBoxes];
}

/** A sheet that goes through its problems a second time is answering them. */
function withRepeatsAsSolutions(split: Split): Split {
  const half = split.pieces.length / 2;
  const labels = split.pieces.map(({ heading }) => readLabel(heading));
  const isRepeated = labels.slice(half).every(({ number, title }, i) => {
    return number !== undefined && number === labels[i].number && (!title || title === labels[i].title);
  });
  const isAnnounced = [...split.strays.flat(), ...split.pieces.flatMap(({ blocks }) => blocks)].some(
    (block) => block.type === 'heading' && /solution|answer/i.test(block.title),
  );
  if (!Number.isInteger(half) || !isRepeated || !isAnnounced) return split;
  const pieces = split.pieces.slice(0, half).map((piece, i): Piece => {
    const { place, blocks } = split.pieces[half + i];
    return { ...piece, blocks: [...piece.blocks, { type: 'box', place, role: 'solution', blocks }] };
  });
  return { ...split, pieces };
}

function takeSection(starts: (block: Block) => boolean): Taker {
  return (blocks, at) => {
    const heading = blocks[at];
    if (heading.type !== 'heading' || !starts(heading)) return undefined;
    const isAbove = (block: Block): boolean => isSection(block) && block.level <= heading.level && block.level < RUN_IN;
    const end = endOf(blocks, at, (block) => starts(block) || isAbove(block));
    return { pieces: [{ place: heading.place, heading: heading.title, blocks: blocks.slice(at + 1, end) }], end };
  };
}

/** What follows a problem's environment is its statement only if the environment lacks one. */
function takeBox(blocks: readonly Block[], at: number): ReturnType<Taker> {
  const box = blocks[at];
  if (box.type !== 'box' || box.role !== 'problem') return undefined;
  const limit = endOf(blocks, at, (block) => isProblem(block) || isSection(block));
  const after = blocks.slice(at + 1, limit);
  const piece = { place: box.place, heading: box.title ?? '', blocks: box.blocks };
  const [only] = box.blocks;
  const words = only?.type === 'paragraph' ? unstyled(only.source) : only?.type === 'heading' ? only.title : undefined;
  const { title } = readLabel(words ?? '');
  const isJustTitle = box.blocks.length === 1 && words !== undefined && (!title || isName(title, words));
  if (after.length > 0 && !isSecret(after[0]) && (!only || isJustTitle))
    return { pieces: [{ ...piece, heading: `${piece.heading} ${words ?? ''}`, blocks: after }], end: limit };
  const last = box.blocks.at(-1);
  const leadsOn = last?.type === 'paragraph' && /:$|following\W*$/.test(last.source);
  const isOwn = (block: Block, i: number): boolean =>
    isSecret(block) ||
    (block.type === 'box' && block.role === 'hint') ||
    (i === 0 && block.type === 'list' && (leadsOn || block.role === 'parts' || holdsSolution([block])));
  const isLabelled = after.some((block) => block.type === 'heading');
  const end = isLabelled ? after.length : after.findLastIndex(isOwn) + 1;
  const own = after.slice(0, end);
  // Loose text may be working, so from there on all is solution, unless it sets a lettered part.
  const loose = own.findIndex((block, i) => !isOwn(block, i) && !(block.type === 'list' && block.marks === 'letters'));
  if (loose >= 0) own.push({ type: 'box', place: own[loose].place, role: 'solution', blocks: own.splice(loose) });
  return { pieces: [{ ...piece, blocks: [...box.blocks, ...own] }], end: at + 1 + end };
}

/** With a full stop, only its capitals tell a name from a short task. */
function isName(title: string, written: string): boolean {
  return isTitle(title) && (!written.endsWith('.') || !/ \p{Ll}{4}/u.test(title));
}

function unlabelledSplits(blocks: readonly Block[]): Split[] {
  const sections = topSections(blocks);
  const bySections = splitBy(
    'sections',
    'sections',
    blocks,
    takeSection((block) => sections.has(block)),
  );
  const labels = bySections.pieces.map(({ heading }) => readLabel(heading));
  if (labels.length > 1 && labels.filter(({ points }) => points !== undefined).length > labels.length / 2)
    return [bySections];
  const lists = problemLists(blocks);
  const byLists = (name: string, description: string, chosen: readonly List[]): Split =>
    splitBy(name, description, blocks, takeList(new Set(chosen)));
  const all = [...lists.keys()];
  const together = byLists(
    'lists',
    all.length === 1 ? 'the items of the list' : `the items of all ${all.length} lists`,
    all,
  );
  const isOneCount = all.every((list, i) => i === 0 || list.start === all[i - 1].start + all[i - 1].items.length);
  const isNumbered = labels.length > 1 && labels.every(({ number }) => number);
  if (all.length === 0 || (isNumbered && !(isOneCount && all.length > 1))) return [bySections];
  const isUnderOwnName = all.length === 1 && /problems|exercises|questions|tasks/i.test(lists.get(all[0]) ?? '');
  if (isOneCount && (labels.length < 2 || all.length > 1 || isUnderOwnName)) return [together];
  const pointed = all.filter(({ items }) => items.every((item) => hasPoints(item.blocks)));
  if (labels.length < 2 && pointed.length === 1) return [byLists('lists', 'the items of the list', pointed)];
  const each = all.map((list, i) => {
    const where = lists.get(list) ? `under “${lists.get(list)}”` : `at line ${list.place.line}`;
    return byLists(`list${i + 1}`, `the list ${where}`, [list]);
  });
  return [together, ...(labels.length > 1 ? [bySections] : []), ...(all.length > 1 ? each : [])];
}

/** The headings of the highest level that has several, other than those over rules. */
function topSections(blocks: readonly Block[]): Set<Block> {
  const headings = blocks.filter(isSection).filter(({ title }) => !isAboutRules(title));
  const levels = [...new Set(headings.map(({ level }) => level))].sort((a, b) => a - b);
  const several = levels.map((top) => headings.filter(({ level }) => level === top)).find(({ length }) => length > 1);
  return new Set(several);
}

/** The numbered lists that may hold problems, each with the heading that it is under. */
function problemLists(blocks: readonly Block[]): Map<List, string> {
  const [lists, ofRules] = [new Map<List, string>(), new Map<List, string>()];
  let [under, isAnswering] = ['', false];
  for (const [at, block] of blocks.entries()) {
    if (isSection(block)) [under, isAnswering] = [block.title, false];
    else if (block.type === 'heading') isAnswering = lists.size > 0;
    if (block.type !== 'list' || block.marks === 'bullets' || isAnswering) continue;
    const before = blocks[at - 1];
    const isRules =
      isAboutRules(under) ||
      (before?.type === 'paragraph' && before.source.length < 40 && isAboutRules(unstyled(before.source)));
    (isRules ? ofRules : lists).set(block, under);
  }
  const found = [...(lists.size > 0 ? lists : ofRules)];
  const numbered = found.filter(([{ marks }]) => marks === 'numbers');
  return new Map(numbered.length > 0 ? numbered : found);
}

function takeList(chosen: ReadonlySet<Block>): Taker {
  return (blocks, at) => {
    const list = blocks[at];
    if (list.type !== 'list' || !chosen.has(list)) return undefined;
    const pieces = list.items.map(({ place, label = '', blocks }) => ({ place, heading: label, blocks: [...blocks] }));
    const isOver = (block: Block): boolean => isSection(block) || chosen.has(block);
    const runsOn = !list.isClosed || (blocks[at + 1]?.type === 'heading' && isSecret(blocks[at + 1]));
    const end = endOf(blocks, at, runsOn ? isOver : (block) => !isSecret(block));
    pieces.at(-1)?.blocks.push(...blocks.slice(at + 1, end));
    return { pieces, end };
  };
}
