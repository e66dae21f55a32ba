import { type Exercise, heldBy, subjectsOf } from '../exercise.js';
import { hashOf, type Subject } from '../subjects.js';
import { givesAway } from './compare.js';

/** What the homework guard needs to know of a query. */
export interface Screening {
  /** Whether it would give away one of the asker's own open problems. */
  solvesOwn: boolean;
  /** Hashes to look for among the instances that are given to all. */
  subjects: string[];
  /** Hashes to look for among classmates' instances: what the asker typed, and nobody would by chance. */
  distinctive: string[];
}

const RARELY_TYPED = 1_000_000n;

export function screen(asked: readonly Subject[], open: readonly Exercise[]): Screening {
  const subjects = asked.map(hashOf);
  return {
    solvesOwn: asked.length > 0 && givesAway(asked, open.flatMap(heldBy)),
    subjects,
    distinctive: subjects.filter((_, i) => isRare(asked[i])),
  };
}

/** Whether nobody would come upon this instance by chance, so that it is guarded against classmates too. */
export function isDistinctive(exercise: Exercise): boolean {
  return heldBy(exercise).some(isRare);
}

/** Whether this exercise's worked solution would give away one of the open problems. */
export function revealsOwn(exercise: Exercise, open: readonly Exercise[]): boolean {
  const [itself] = subjectsOf(exercise);
  if (open.some((other) => other.kind === exercise.kind && subjectsOf(other)[0] === itself)) return true;
  const [shown, held] = [heldBy(exercise).map(asShown), open.flatMap(heldBy)];
  // A solution wears no disguise, so a graph or a list that is only similar gives nothing away.
  const isSame = (one: Subject): boolean =>
    held.some((other) => other.type === one.type && hashOf(other) === hashOf(one));
  return shown.some((one) => ('n' in one ? givesAway([one], held) : isSame(one)));
}

/** A problem that asks for all the squares has a solution that answers any problem about one, and the other way round. */
function asShown(held: Subject): Subject {
  if (held.type === 'all-squares') return { type: 'some-square', n: held.n };
  return held.type === 'some-square' ? { type: 'all-squares', n: held.n } : held;
}

function isRare(about: Subject): boolean {
  if (about.derived) return false;
  return 'n' in about ? about.n >= RARELY_TYPED : !['other', 'pseudoprimes'].includes(about.type);
}
