// A mark records the positions of the items ticked. So an upload must leave each item where it is, and must not undo
// what the markers did to the rubric meanwhile.

import { isDeepStrictEqual } from 'node:util';
import { LIMITS } from '../../limits.js';
import { quote } from '../../notation/text/clean.js';
import { type Assignment, type Problem, type RubricItem, staffLabel } from '../../problems/assignment.js';
import { badInput, overLimit } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Transaction } from '../record/transaction.js';

/** For each stored item, its position in the file, if it is there. */
type Pairing = (number | undefined)[];

interface CarriedRubric {
  rubric: RubricItem[];
  /** What was kept although the file does not say it. */
  kept: string[];
}

export function withRubricsCarried(tx: Transaction, before: StoredAssignment, after: Assignment): Assignment {
  const marked = tx.store.marking.counts(before.key).filter(({ marker }) => marker !== null);
  const carried = (edited: Problem): Problem => {
    const stored = before.problems.find(({ id }) => id === edited.id && edited.kind === 'written')?.rubric;
    if (!stored || isDeepStrictEqual(stored, edited.rubric)) return edited;
    const [label, isMarked] = [staffLabel(edited), marked.some(({ problem }) => problem === edited.id)];
    const found = carryRubric(stored, edited.rubric ?? [], isMarked);
    if (!found)
      throw badInput(
        `Problem ${label} has marks, so its rubric’s items cannot be moved or removed, and in this file they seem to be. Change one item’s words or points at a time, set it to 0 points, or add one at the end.`,
        { suggestion: `mark rubric ${before.id} ${label}` },
      );
    const { rubric, kept } = found;
    if (rubric.length > LIMITS.rubricItems)
      throw overLimit(`With the items added while marking, problem ${label}’s rubric`, LIMITS.rubricItems, 'items');
    if (kept.length > 0) tx.say(`Problem ${label}’s rubric keeps ${kept.join('; and ')}.`);
    for (const [i, item] of isMarked ? stored.entries() : [])
      if (item.for !== rubric[i].for)
        tx.say(`On problem ${label}, marks that had ${quote(item.for)} have ${quote(rubric[i].for)} instead.`);
    return { ...edited, rubric: rubric.length > 0 ? rubric : undefined };
  };
  return { ...after, problems: after.problems.map(carried) };
}

/** The file's rubric, with the markers' work on the stored one. None if marks could come to mean other items. */
function carryRubric(stored: RubricItem[], file: RubricItem[], isMarked: boolean): CarriedRubric | undefined {
  const pairing = pairByWords(stored, file);
  const reworded = pairByPlace(stored, file, pairing);
  const isClear =
    stored.every(({ added }, i) => added || pairing[i] !== undefined) &&
    keepsOrder(stored, pairing) &&
    !reworded.some((i) => mayHaveMoved(i, stored, file, pairing, reworded));
  if (isMarked && !isClear) return undefined;
  if (!isClear) for (const i of reworded) pairing[i] = undefined;

  const kept: string[] = [];
  const carry = (item: RubricItem, i: number): RubricItem => {
    const sent = file[pairing[i] ?? -1];
    if (sent && !(item.was && isSame(sent, item.was))) return { ...sent, ...(item.added && { added: true }) };
    kept.push(`${quote(item.for)}, as it was ${sent ? 'changed' : 'added'} while marking`);
    return item;
  };
  const rubric = isClear
    ? [...stored.map(carry), ...file.filter((_, j) => !pairing.includes(j))]
    : [
        ...file.map((sent, j) => (pairing.includes(j) ? carry(stored[pairing.indexOf(j)], pairing.indexOf(j)) : sent)),
        ...stored.flatMap((item, i) => (item.added && pairing[i] === undefined ? [carry(item, i)] : [])),
      ];
  return { rubric, kept };
}

function isSame(a: RubricItem, b: RubricItem): boolean {
  return a.points === b.points && a.for === b.for;
}

function pairByWords(stored: RubricItem[], file: RubricItem[]): Pairing {
  const pairing: Pairing = stored.map(() => undefined);
  const pairWhere = (matches: (item: RubricItem, sent: RubricItem, isInPlace: boolean) => boolean): void => {
    for (const [i, item] of stored.entries()) {
      const j = file.findIndex((sent, k) => !pairing.includes(k) && matches(item, sent, i === k));
      if (j >= 0) pairing[i] ??= j;
    }
  };
  pairWhere((item, sent) => sent.for === item.for);
  pairWhere((item, sent) => sent.for === item.was?.for);
  // An added item, downloaded and then reworded, has most of its words still.
  pairWhere(
    (item, sent, isInPlace) =>
      item.added === true && isInPlace && 2 * shared(stemsOf(item.for), sent) > stemsOf(item.for).length,
  );
  return pairing;
}

/** Pairs the file's own items that are left with what stands in their places, and gives their positions. */
function pairByPlace(stored: RubricItem[], file: RubricItem[], pairing: Pairing): number[] {
  const own = [...stored.keys()].filter((i) => !stored[i].added);
  const places = [...file.keys()].filter((j) => !stored[pairing.indexOf(j)]?.added);
  return own.filter((i, k) => {
    if (pairing[i] !== undefined || places[k] === undefined || pairing.includes(places[k])) return false;
    pairing[i] = places[k];
    return true;
  });
}

function keepsOrder(stored: RubricItem[], pairing: Pairing): boolean {
  const places = pairing.filter((_, i) => !stored[i].added) as number[];
  return places.every((place, k) => k === 0 || places[k - 1] < place);
}

/** Whether another of the file's new wordings is as likely to be this item as the one in its place. */
function mayHaveMoved(
  i: number,
  stored: RubricItem[],
  file: RubricItem[],
  pairing: Pairing,
  reworded: number[],
): boolean {
  const [item, inPlace] = [stored[i], file[pairing[i] as number]];
  const others = stored.filter((other) => other !== item).flatMap((other) => stemsOf(other.for));
  const telling = stemsOf(item.for).filter((stem) => !others.includes(stem));
  const rivals = file.filter(
    (sent, j) => sent !== inPlace && (!pairing.includes(j) || reworded.includes(pairing.indexOf(j))),
  );
  return rivals.some((rival) => {
    const lead = shared(telling, inPlace) - shared(telling, rival);
    const isDoubtful = reworded.length > 1 || rival.points === item.points;
    return lead < 0 || (lead === 0 && inPlace.points !== item.points && isDoubtful);
  });
}

/** The starts of its longer words, so that “product” is “products”. */
function stemsOf(text: string): string[] {
  return [
    ...new Set(
      text
        .toLowerCase()
        .match(/\p{L}{4,}/gu)
        ?.map((word) => word.slice(0, 5)),
    ),
  ];
}

function shared(stems: string[], item: RubricItem): number {
  return stemsOf(item.for).filter((stem) => stems.includes(stem)).length;
}
