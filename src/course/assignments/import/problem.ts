// One piece of a sheet as a problem: its title, points, parts, choices and solution.

import { LIMITS } from '../../../limits.js';
import { isKeyed, isMarked, unmarked } from './choices.js';
import { type Head, readHead } from './heads.js';
import { partsAt, pointsLabel, pointsOf, sharesOf, USUAL_POINTS, withPartsJoined, withSubproblems } from './parts.js';
import { type Block, type Format, type List, type Place, type Sources, sourceOf } from './sheet.js';
import { holdsSolution, isSecret, separate } from './solutions.js';
import type { Piece } from './split.js';
import { unstyled } from './words.js';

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
    const isSolvedByLetter =
      named &&
      isLettered &&
      (list.role === 'choices' || /^[A-J]/.test(list.items[0].label ?? '') || solution.length < 9);
    const byLetter = isSolvedByLetter ? [named.toLowerCase().charCodeAt(0) - 96] : [];
    const right = isKeyed(list) ? list.items.flatMap((item, i) => (isMarked(item, list) ? [i + 1] : [])) : byLetter;
    const isSound = options.length >= 2 && options.length <= LIMITS.choiceOptions && options.every(Boolean);
    const areDistinct = new Set(options.map((option) => option.toLowerCase())).size === options.length;
    if (isSound && areDistinct && right.length > 0 && right.every((position) => position <= options.length))
      return { options, right };
    if (list.role === 'choices')
      this.sources.leaveOut(list.place, 'the grading of a choice, which staff will mark as written');
    return undefined;
  }

  /** Options that stay in a statement lose the marks on the right ones, which go to the solution. */
  private unkeyed(block: Block, solution: Block[]): Block {
    if (block.type === 'box') return { ...block, blocks: block.blocks.map((inner) => this.unkeyed(inner, solution)) };
    if (block.type !== 'list') return block;
    if (isKeyed(block))
      solution.push(...block.items.filter((item) => isMarked(item, block)).flatMap(({ blocks }) => blocks));
    const items = block.items.map((item) => unmarked(item, block));
    return {
      ...block,
      items: items.map((item) => ({ ...item, blocks: item.blocks.map((inner) => this.unkeyed(inner, solution)) })),
    };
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
    else if (!list.isClosed && last.blocks.some(isSecret))
      after.unshift(...last.blocks.splice(last.blocks.findIndex(isSecret)));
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
