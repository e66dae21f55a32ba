import { plainValues } from './printed-values.js';
import { withoutPrompts } from './prompts.js';

/**
 * An answer without what came along when it was copied from Python, Sage, PARI/GP, R or Mathematica. Only notation is
 * changed: nothing is worked out, and text that is not recognised is left as it is.
 */
export function withoutWrappers(text: string): string {
  return plainValues(withoutPrompts(text.replace(/^\s*answer *[:=]/i, ''))).trim();
}
