import { type Fraction, sameFraction } from '../../algorithms/arithmetic/fraction.js';
import { range } from '../../algorithms/arithmetic/integers.js';
import type { Item } from '../../algorithms/selection/partition.js';
import { quickselect, type Selection } from '../../algorithms/selection/quickselect.js';
import { type Fault, fault } from '../../certificates/fault.js';
import { itemsOf, readList, valueOfItem } from '../../notation/lists/list.js';
import { writeFraction } from '../../notation/numbers/number.js';
import { text } from '../../reply/blocks.js';
import { explainPartitions, SELECTION_KEY } from '../../reply/explain/selection.js';
import { ordinal } from '../../reply/phrases.js';
import { NO_CHANCE, partitionerFor, type Rules, rulesIn, stateRules } from '../common/pivot-rules.js';
import { loadRankedList, type RankedList, showList } from '../common/ranked-list.js';
import { drawUntil, type Grade, graded, kind } from '../kind.js';
import { listSubject } from '../subjects.js';

type Task = RankedList & { rules: Rules };

const LEVELS = {
  easy: { length: 13, pivots: [5, 6] },
  medium: { length: 24, pivots: [6, 7] },
  hard: { length: 150, pivots: [8, 11] },
};
/** The first pivot is read off the list, and the feedback soon gives the second. */
const FREE_PIVOTS = 2;

export default kind({
  name: 'quickselect',
  topic: 'Selection',
  examples: [
    { list: '40, 70, 10, 60, 90, 80', k: '3' },
    { list: '2, 6, 1, 4, 5', k: '3' },
  ],
  settings: ['pivot', 'partition'],
  fields: () => ({ answer: 'The pivots, in order, with commas between them' }),
  inputs: { answer: 'line' },
  hint: 'Write out both parts after each partition, in the order that the rule leaves them. When you go on with the larger items, subtract from k the smaller items and the pivot.',
  generate(random, difficulty, settings) {
    const rules = rulesIn(settings);
    const { length, pivots } = LEVELS[difficulty];
    return drawUntil(() => {
      const items = random.shuffled(range(1, Math.max(99, 6 * length))).slice(0, length);
      const k = random.between(2, length - 1);
      const used = run(items, k, rules).steps.map((step) => Number(step.pivot));
      if (used.length < pivots[0] || used.length > pivots[1]) return false;
      const { smaller, larger } = partitionerFor(rules).split(items);
      const firstPart = used[1] < used[0] ? smaller : larger;
      // Near the end of its part that pivots come from, the first pivot that counts could be guessed.
      const depth = (rules.pivot === 'last' ? firstPart.toReversed() : firstPart).indexOf(used[FREE_PIVOTS]);
      return depth >= 3 && { list: items.join(', '), k };
    });
  },
  load: (given, settings): Task => ({ ...loadRankedList(given), rules: rulesIn(settings) }),
  state: ({ list, k, rules }) => ({
    blocks: [
      text(
        `Run quickselect to find the ${ordinal(k)} smallest item of this list, and give the pivots in the order used.`,
      ),
      showList(list),
      text(
        `${stateRules(rules)} Go on with the part that holds the item you want. Stop when the pivot ${rules.partition === 'stable' ? 'is that item' : 'lands at its rank'}.`,
      ),
    ],
  }),
  read(typed) {
    const pivots = readList(typed.replace(/^\s*pivots? *:/i, ''));
    return itemsOf(pivots).map((item) => valueOfItem(pivots, item));
  },
  write: (pivots) => pivots.map(writeFraction).join(', '),
  grade: gradePivots,
  solve({ list, k, rules }) {
    const selection = run(itemsOf(list), k, rules);
    return {
      answer: selection.steps.map((step) => valueOfItem(list, step.pivot)),
      working: [text(`${stateRules(rules)} ${SELECTION_KEY}`), explainPartitions(list, selection)],
    };
  },
  spoil: (pivots) => [...pivots, pivots[0]],
  subjects: ({ list }) => [listSubject(list)],
});

function run(items: readonly Item[], k: number, { pivot, partition }: Rules): Selection {
  return quickselect(items, k, pivot, NO_CHANCE, undefined, partition);
}

/** After a wrong pivot, the run goes on from the student's own choice. A last list of one item needs no pivot. */
function gradePivots(pivots: Fraction[], { list, k, rules }: Task): Grade {
  const partitioner = partitionerFor(rules);
  const faults: Fault[] = [];
  let [items, rank, right] = [itemsOf(list), k, 0];
  for (const [i, value] of pivots.entries()) {
    const chosen = items.find((item) => sameFraction(valueOfItem(list, item), value));
    if (chosen === undefined) {
      faults.push(
        items.length > 0
          ? fault(
              'pivot not in the part',
              `Pivot ${i + 1} is not in the part that remains. Check which part holds rank k, and how k changes.`,
            )
          : fault('too many pivots', `The search has ended before pivot ${i + 1}.`),
      );
      break;
    }
    const byRule = partitioner.placeOfPivot(items);
    const isRight = chosen === items[byRule];
    if (isRight) right++;
    else faults.push(fault('wrong pivot', `Pivot ${i + 1} is not the one that the rule chooses.`));
    const { smaller, larger } = partitioner.split(items, isRight ? byRule : items.indexOf(chosen));
    const upToPivot = items.length - larger.length;
    [items, rank] = rank <= smaller.length ? [smaller, rank] : [rank > upToPivot ? larger : [], rank - upToPivot];
  }
  if (items.length > 1) faults.push(fault('too few pivots', 'The search has not ended after your last pivot.'));
  const wanted = Math.max(pivots.length, run(itemsOf(list), k, rules).steps.length);
  return graded(faults[0], (right - FREE_PIVOTS) / Math.max(1, wanted - FREE_PIVOTS));
}
