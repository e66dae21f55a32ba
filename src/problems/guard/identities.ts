// Disguises of an equation: rearranged, scaled, with variables renamed, or with a side inside a larger expression.
import { type Equation, evaluate } from '../../algorithms/arithmetic/circuit.js';
import { inverse, mod } from '../../algorithms/arithmetic/integers.js';
import { powMod } from '../../algorithms/arithmetic/power.js';

const PRIME = 2n ** 61n - 1n;
const MOST_RENAMINGS = 120;
const MOST_OPENED_GATES = 2000;
const OPENED_DEPTH = 3;
/** One side of a smaller equation, such as (x+y)², is typed by chance. */
const UNMISTAKABLE_GATES = 18;

/** A polynomial up to a constant factor: the ratio of its values at two fixed points. A constant has none. */
type Shape = bigint | undefined;

/** Whether `asked` holds a given equation. It is evaluated a fixed number of times, and never expanded. */
export function identityFinder(asked: Equation): (held: Equation) => boolean {
  const places = asked.variables.map((_, i) => i);
  const { difference } = shapesOf(asked, places);
  const outer = outerGates(asked);
  const parts = new Set<Shape>();
  for (let i = 0; i < outer.length; i += 2) {
    const { left, right } = shapesOf({ ...asked, left: outer[i], right: outer[i + 1] ?? outer[i] }, places);
    parts.add(left).add(right);
  }
  parts.add(difference).delete(undefined);
  return (held) =>
    renamings(held.variables, asked.variables).some((renaming) => {
      const shapes = shapesOf(held, renaming);
      const sides = [shapes.left, shapes.right].filter((side) => parts.has(side)).length;
      const isSameDifference = difference !== undefined && shapes.difference === difference;
      return isSameDifference || sides >= (held.gates.length >= UNMISTAKABLE_GATES ? 1 : 2);
    });
}

/** With variable i standing in place `places[i]` of the two points. */
function shapesOf(equation: Equation, places: number[]): Record<'left' | 'right' | 'difference', Shape> {
  const [first, second] = [3n ** 37n, 7n ** 21n].map((seed) => {
    const point = places.map((place) => powMod(seed + BigInt(place), 65_537n, PRIME));
    return evaluate(equation, point, PRIME);
  });
  const ratio = (top: bigint, bottom: bigint): Shape =>
    mod(top - bottom, PRIME) === 0n ? undefined : mod(top * (inverse(bottom, PRIME) ?? 0n), PRIME);
  return {
    left: ratio(first.left, second.left),
    right: ratio(first.right, second.right),
    difference: ratio(first.left - first.right, second.left - second.right),
  };
}

/** The two sides, and the expressions a few operations inside them. */
function outerGates({ gates, left, right }: Equation): number[] {
  const found = new Set([left, right]);
  for (let depth = 0; depth < OPENED_DEPTH && gates.length <= MOST_OPENED_GATES; depth++) {
    for (const gate of [...found].map((index) => gates[index])) {
      if ('left' in gate) found.add(gate.left).add(gate.right);
      else if ('base' in gate) found.add(gate.base);
    }
  }
  return [...found];
}

/** Ways to give each variable a different place among the targets: by name, in order, and if they are few, all. */
function renamings(variables: string[], targets: string[]): number[][] {
  const likely = [variables.map((name) => targets.indexOf(name)), variables.map((_, i) => i)];
  let all: number[][] = [[]];
  for (const _ of variables) {
    if (all.length * targets.length > 2 * MOST_RENAMINGS) return likely;
    all = all.flatMap((start) => targets.flatMap((_, place) => (start.includes(place) ? [] : [[...start, place]])));
  }
  return all;
}
