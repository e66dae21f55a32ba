// The course's terms, each with a definition and a query to try.
import { keyOf } from '../../notation/text/clean.js';
import { ARITHMETIC } from './arithmetic.js';
import { GRAPHS } from './graphs.js';
import { PRIMALITY } from './primality.js';
import { RANDOMNESS } from './randomness.js';
import type { Term } from './term.js';

export const GLOSSARY: Record<string, Term[]> = {
  Arithmetic: ARITHMETIC,
  Primality: PRIMALITY,
  Graphs: GRAPHS,
  'Randomized algorithms': RANDOMNESS,
};

export const TERMS = Object.values(GLOSSARY).flat();

/** By any of its names, in the singular or the plural. */
export function termNamed(typed: string): Term | undefined {
  const key = keyOf(typed);
  const named = (endings: string[]): Term | undefined =>
    TERMS.find(({ names }) => names.some((name) => endings.some((ending) => keyOf(name) + ending === key)));
  return named(['']) ?? named(['s', 'es']);
}
