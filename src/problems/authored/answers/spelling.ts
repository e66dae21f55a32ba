import { cleanMath } from '../../../notation/text/clean.js';
import { withoutWrappers } from '../../../notation/text/pasted.js';

/** Words or a short formula, without what differs between two ways to type them. Case is kept, and so is the ! of n!. */
export function spellingOf(text: string): string {
  return cleanMath(withoutWrappers(text))
    .replace(/(?<=\p{L}{2})-(?=\p{L}{2})/gu, '')
    .replace(/\^[({](\w+)[)}]/g, '^$1')
    .replace(/\s+|(?<=\p{L})\.$|(?<=\p{L}{2})!$/gu, '');
}
