import { type Exercise, subjectsOf } from '../exercise.js';
import { hashOf, type Subject } from '../subjects.js';

/** What the homework guard needs to know of a query. */
export interface Screening {
  /** Whether it would give away one of the asker's own open problems. */
  solvesOwn: boolean;
  /** Hashes to look for among the instances that are given to all. */
  subjects: string[];
  /** Hashes to look for among classmates' instances: what the asker typed, and nobody would by chance. */
  distinctive: string[];
}

export function screen(asked: readonly Subject[], open: readonly Exercise[]): Screening {
  const subjects = asked.map(hashOf);
  const solvesOwn = open.some((exercise) => subjectsOf(exercise).some((held) => subjects.includes(held)));
  return { solvesOwn, subjects, distinctive: subjects };
}
