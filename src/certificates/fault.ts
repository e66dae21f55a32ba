/** The first condition that a certificate fails. A checker gives undefined when all of them hold. */
export interface Fault {
  /** The same words for every certificate that fails this way, so that mistakes can be counted. */
  condition: string;
  /** About this certificate. It never reveals what the right value would be. */
  message: string;
}

export function fault(condition: string, message: string): Fault {
  return { condition, message };
}

/** For our own results: one that its checker rejects is a bug, and must not be sent. */
export function insist(found: Fault | undefined): void {
  if (found) throw new Error(`A result failed its checker: ${found.condition}`);
}
