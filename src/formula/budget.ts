import { LIMITS } from '../limits.js';
import { overLimit } from '../refusal.js';

/** The work left to one evaluation. A step is about one operation on small numbers, so dearer work spends several. */
export class Budget {
  spent = 0;

  spend(steps: number): void {
    this.spent += steps;
    if (this.spent > LIMITS.formulaSteps) throw overLimit('Working that out', LIMITS.formulaSteps, 'steps');
  }
}

export function checkItems(count: number | bigint): void {
  if (count > LIMITS.formulaItems) throw overLimit('A list or set', LIMITS.formulaItems, 'items');
}
