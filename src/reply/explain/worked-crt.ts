import type { Congruence } from '../../algorithms/arithmetic/congruence.js';
import { crtTerms } from '../../algorithms/modular/congruences.js';
import { text } from '../blocks.js';
import type { Block } from '../reply.js';
import { explainCrt } from './crt.js';
import { explainInverse } from './euclid.js';

const LARGEST_HAND_MODULUS = 5000n;

/** The Chinese remainder arithmetic for a worked solution, with one of its inverses found in full. */
export function explainWorkedCrt(system: readonly Congruence[]): Block[] {
  const term = crtTerms(system)?.find(
    ({ others, modulus }) => others % modulus > 1n && modulus <= LARGEST_HAND_MODULUS,
  );
  if (!term) return explainCrt(system);
  const { others, modulus } = term;
  return [
    ...explainCrt(system),
    text(`Each y is found like the inverse of ${others} mod ${modulus}.`),
    ...explainInverse(others % modulus, modulus),
  ];
}
