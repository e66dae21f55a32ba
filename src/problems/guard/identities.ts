// Disguises of an equation: rearranged, scaled, with variables renamed, or with a side inside a larger expression.
import { type Equation, evaluate, type Gate } from '../../algorithms/arithmetic/circuit.js';
import { inverse, mod } from '../../algorithms/arithmetic/integers.js';
import { powMod } from '../../algorithms/arithmetic/power.js';

const PRIME = 2n ** 61n - 1n;
const MOST_RENAMINGS = 120;
const MOST_OPENED_GATES = 1000;
/** A side with fewer, such as x + y, is part of too many equations. */
const FEWEST_SIDE_GATES = 5;
const MOST_OPENED_PARTS = 200;

/** A polynomial up to a constant factor: the ratio of its values at two fixed points. A constant has none. */
type Shape = bigint | undefined;
type Shapes = Record<'left' | 'right' | 'difference', Shape>;

/** Whether `asked` has the same difference as a given equation, or holds both its sides. Nothing is ever expanded. */
export function identityFinder(asked: Equation): (held: Equation) => boolean {
  const { difference } = shapesOf(asked, [...asked.variables.keys()]);
  const parts = partsOf(asked);
  return (held) =>
    renamedShapes(held, asked).some(
      (shapes) =>
        (difference !== undefined && shapes.difference === difference) ||
        (parts.has(shapes.left) && parts.has(shapes.right)),
    );
}

/** Whether `asked` holds either side of a given equation. */
export function sideFinder(asked: Equation): (held: Equation) => boolean {
  const parts = partsOf(asked);
  return (held) => {
    const sides = (['left', 'right'] as const).filter(
      (side) => gatesUnder(held.gates, [held[side]]).length >= FEWEST_SIDE_GATES,
    );
    return renamedShapes(held, asked).some((shapes) => sides.some((side) => parts.has(shapes[side])));
  };
}

function partsOf(equation: Equation): Set<Shape> {
  const { gates, left: first, right: second } = equation;
  const outer = gatesUnder(gates, [first, second]).slice(0, gates.length > MOST_OPENED_GATES ? 2 : MOST_OPENED_PARTS);
  const parts = new Set<Shape>();
  for (let i = 0; i < outer.length; i += 2) {
    const pair = { ...equation, left: outer[i], right: outer[i + 1] ?? outer[i] };
    const { left, right, difference } = shapesOf(pair, [...equation.variables.keys()]);
    parts.add(left).add(right).add(difference);
  }
  parts.delete(undefined);
  return parts;
}

function renamedShapes(held: Equation, asked: Equation): Shapes[] {
  return renamings(held.variables, asked.variables).map((places) => shapesOf(held, places));
}

/** With variable i standing in place `places[i]` of the two points. */
function shapesOf(equation: Equation, places: number[]): Shapes {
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

/** These gates, and those that they are made from, the outermost first. */
export function gatesUnder(gates: Gate[], tops: number[]): number[] {
  const found = new Set(tops);
  for (const index of found) {
    const gate = gates[index];
    if ('left' in gate) found.add(gate.left).add(gate.right);
    else if ('base' in gate) found.add(gate.base);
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
