/** x ≡ residue (mod modulus), with a modulus ≥ 1. */
export interface Congruence {
  residue: bigint;
  modulus: bigint;
}

/** Either the one congruence that says the same as a system, or two of the system that contradict each other. */
export type CrtResult = { solution: Congruence } | { conflict: [Congruence, Congruence] };
