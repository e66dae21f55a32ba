// Parts what students may see from what they may not. In doubt, text goes with the solution, and the doubt is named.
import { type Block, everyBlock, type Item, type List, type Sources } from './sheet.js';

export interface Separated {
  shown: Block[];
  solution: Block[];
  hint: Block[];
  /** A solution began under a label, and nothing has ended it. */
  runsOn: boolean;
}

/** The statement sets a proof before the student, to be read or faulted. */
const OFFERS_PROOF =
  /\b(?:following|this|bogus|flawed|faulty|incorrect) (?:\S+ )?[`"“']*(?:proof|argument)|proof['"”]* below/i;

export function isSecret(block: Block): boolean {
  const role = block.type === 'box' || block.type === 'heading' ? block.role : undefined;
  return role === 'solution' || role === 'proof' || role === 'blank';
}

export function holdsSolution(blocks: readonly Block[]): boolean {
  return everyBlock(blocks).some(isSecret);
}

export function separate(blocks: readonly Block[], sources: Sources): Separated {
  const parted: Separated = { shown: [], solution: [], hint: [], runsOn: false };
  const lastSecret = blocks.findLastIndex((block) => holdsSolution([block]));
  const offered = offeredProof(blocks);
  for (const [i, block] of blocks.entries()) {
    if (block.type === 'box' && block.role === 'hint' && !parted.runsOn) {
      const { shown, solution } = separate(block.blocks, sources);
      parted.hint.push(...shown);
      parted.solution.push(...solution);
    } else if (parted.runsOn) parted.solution.push(block);
    else if (block === offered) {
      parted.shown.push(block.type === 'box' ? { ...block, title: 'Proof' } : block);
    } else if (isSecret(block)) {
      if (block.type === 'box') parted.solution.push(...block.blocks);
      const isAnswered = block.type === 'box' && block.role !== 'blank' && block.blocks.length > 0;
      const after = blocks.slice(i + 1).find((next) => next.type !== 'box' || next.role !== 'hint');
      const isRemark = isAnswered && i === lastSecret && after && parted.shown.length > 0;
      if (isRemark) sources.leaveOut(after.place, 'the text after a solution, which was put with that solution');
      parted.runsOn = block.type === 'heading' || Boolean(isRemark);
    } else if (block.type === 'list') addList(parted, block, sources);
    else if (block.type === 'box') {
      const inner = separate(block.blocks, sources);
      if (inner.shown.length > 0) parted.shown.push({ ...block, blocks: inner.shown });
      parted.solution.push(...inner.solution);
      parted.hint.push(...inner.hint);
      parted.runsOn = inner.runsOn;
    } else parted.shown.push(block);
  }
  return parted;
}

function offeredProof(blocks: readonly Block[]): Block | undefined {
  const at = blocks.findIndex(isSecret);
  const proof = blocks[at];
  if (!proof || proof.type === 'paragraph' || proof.role !== 'proof') return undefined;
  const isOffered = blocks.slice(0, at).some((block) => block.type === 'paragraph' && OFFERS_PROOF.test(block.source));
  return isOffered && (proof.type !== 'box' || !holdsSolution(proof.blocks)) ? proof : undefined;
}

/** Each item's solution keeps the item's number. */
function addList(parted: Separated, list: List, sources: Sources): void {
  const items: Item[] = [];
  for (const [i, item] of list.items.entries()) {
    const inner = separate(item.blocks, sources);
    if (parted.runsOn) inner.solution = item.blocks;
    // An item that is nothing but “Answer: …” speaks for those after it.
    else if (inner.runsOn && inner.shown.length === 0 && list.marks === 'bullets') parted.runsOn = true;
    else items.push({ ...item, blocks: inner.shown });
    parted.hint.push(...inner.hint);
    const isLast = i === list.items.length - 1;
    if (isLast && !list.isClosed) parted.runsOn ||= inner.runsOn;
    if (inner.solution.length === 0) continue;
    const [answer, earlier] = [{ ...item, blocks: inner.solution }, parted.solution.at(-1)];
    if (list.marks === 'bullets' || (isLast && !earlier && !list.isClosed)) parted.solution.push(...inner.solution);
    else if (
      earlier?.type === 'list' &&
      earlier.place === list.place &&
      earlier.start + earlier.items.length === list.start + i
    )
      earlier.items.push(answer);
    else parted.solution.push({ ...list, start: list.start + i, items: [answer] });
  }
  if (items.length > 0) parted.shown.push({ ...list, items });
}

/**
 * Finds the solutions of problems that label none: what follows a quoted statement, if most statements are quoted, and
 * otherwise their coloured paragraphs.
 */
export function withGuessedSolutions(problems: readonly Block[][], sources: Sources): Block[][] {
  const isQuote = (block?: Block): boolean => block?.type === 'box' && block.role === 'quote' && !block.title;
  const opensWithQuote = (blocks: Block[]): boolean => isQuote(blocks.find(({ type }) => type !== 'heading'));
  const areQuoted = problems.filter(opensWithQuote).length > problems.length / 2;
  return problems.map((blocks) => {
    if (holdsSolution(blocks)) return blocks;
    if (!areQuoted || !opensWithQuote(blocks)) return withColouredSolutions(blocks, sources);
    const isAnswer = (block: Block): boolean => !isQuote(block) && !(block.type === 'heading' && block.role);
    const first = blocks.find(isAnswer);
    if (first) sources.leaveOut(first.place, 'the text around a quoted statement, which was put in the solution');
    return blocks.map((block) =>
      isAnswer(block) ? { type: 'box', place: block.place, role: 'blank', blocks: [block] } : block,
    );
  });
}

function withColouredSolutions(blocks: readonly Block[], sources: Sources): Block[] {
  const isColoured = (block: Block): boolean => block.type === 'paragraph' && Boolean(block.isColoured);
  const isAside = (block: Block): boolean =>
    block.type === 'paragraph' &&
    /^(?:\\\w+\{|\W)*(?:hint|note|warning|update|\d+ (?:points|pts|marks))/i.test(block.source);
  if (blocks.length === 0 || isColoured(blocks[0])) return [...blocks];
  return blocks.map((block): Block => {
    const inside = everyBlock([block]).filter(({ type }) => type === 'paragraph');
    if (inside.length > 0 && inside.every(isColoured) && !isAside(block)) {
      sources.leaveOut(block.place, 'coloured text, which may be an answer and so was put in the solution');
      return { type: 'box', place: block.place, role: 'blank', blocks: [block] };
    }
    if (block.type !== 'list') return block;
    return {
      ...block,
      items: block.items.map((item) => ({ ...item, blocks: withColouredSolutions(item.blocks, sources) })),
    };
  });
}
