import { hashOf, type Subject } from '../subjects.js';
import { graphFinder } from './graphs.js';
import { identityFinder, sideFinder } from './identities.js';
import { listFinder } from './lists.js';
import { productFinder } from './matrices.js';
import { givesAwayNumber } from './numbers.js';

/** Whether the answer to a query about `asked` would give away a problem about `held`, even in disguise. */
export function givesAway(asked: readonly Subject[], held: readonly Subject[]): boolean {
  return asked.some((one) => {
    const alike = held.filter(({ type }) => type === one.type);
    if ('n' in one || one.type === 'pseudoprimes') return held.some((other) => givesAwayNumber(one, other));
    return alike.length > 0 && alike.some(finderOf(one));
  });
}

/** A finder prepares what was asked once, however many problems it is compared with. */
function finderOf(asked: Subject): (held: Subject) => boolean {
  switch (asked.type) {
    case 'list': {
      const contains = listFinder(asked.list);
      return (held) => held.type === 'list' && contains(held.list);
    }
    case 'graph': {
      const contains = graphFinder(asked.graph);
      return (held) => held.type === 'graph' && contains(held.graph);
    }
    case 'product': {
      const contains = productFinder(asked.claim);
      return (held) => held.type === 'product' && contains(held.claim);
    }
    case 'identity':
    case 'sides': {
      const contains = (asked.type === 'sides' ? sideFinder : identityFinder)(asked.equation);
      return (held) => 'equation' in held && contains(held.equation);
    }
    default:
      return (held) => hashOf(held) === hashOf(asked);
  }
}
