import type { Fault } from '../../certificates/fault.js';
import { type Grade, graded } from '../kind.js';

/** For an input that should show two sides to differ, with their values. An input that takes no work earns nothing. */
export function gradeSides(
  wrongInput: Fault | undefined,
  wrongSides: (Fault | undefined)[],
  effortless: boolean,
): Grade {
  const rightSides = effortless ? 0 : wrongSides.filter((wrong) => !wrong).length;
  return graded(wrongInput ?? wrongSides.find(Boolean), rightSides * (wrongInput ? 0.2 : 0.5));
}
