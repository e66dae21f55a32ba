// A formula on one line: the pieces, and the spaces and brackets that keep its meaning.
import { LOWERED, RAISED } from './symbols.js';

export interface Atom {
  text: string;
  /** A `compound`, such as a/b or x^q, needs brackets beside another value. */
  role: 'value' | 'compound' | 'function' | 'operator' | 'relation' | 'opener' | 'closer' | 'comma' | 'space';
}

export const SPACE: Atom = { text: ' ', role: 'space' };

export function joined(atoms: readonly Atom[]): string {
  const solid = atoms.filter(({ role }) => role !== 'space');
  let place = 0;
  const texts = atoms.map((atom) => {
    if (atom.role === 'space') return atom.text;
    const [before, after] = [solid[place - 1], solid[++place]];
    if (atom.role === 'relation') return ` ${atom.text} `;
    if (atom.role === 'function') return `${endsValue(before) ? ' ' : ''}${atom.text}${isBare(after) ? ' ' : ''}`;
    const isCrowded =
      endsValue(before) ||
      before?.role === 'function' ||
      startsValue(after) ||
      [before?.text, after?.text].some(isTight);
    return atom.role === 'compound' && isCrowded ? `(${atom.text})` : atom.text;
  });
  return texts
    .join('')
    .replace(/ +/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/([([⌊⌈⟨]) | ([)\]⌋⌉⟩,])/g, '$1$2')
    .trim();
}

const isTight = (text?: string): boolean => text === '/' || text === '!';

function endsValue(atom?: Atom): boolean {
  return atom?.role === 'value' || atom?.role === 'compound' || atom?.role === 'closer';
}

function startsValue(atom?: Atom): boolean {
  return atom?.role === 'opener' || atom?.role === 'function' || isBare(atom);
}

function isBare(atom?: Atom): boolean {
  return atom?.role === 'value' || atom?.role === 'compound';
}

/** In brackets, unless it is one value already. */
export function asUnit(atoms: readonly Atom[]): string {
  const solid = atoms.filter(({ role }) => role !== 'space');
  const isFactorial = solid.length === 2 && solid[1].text === '!';
  const isSingle = solid[0]?.role === 'value' && (solid.length === 1 || isFactorial);
  const isEnclosed = solid[0]?.role === 'opener' && outside(solid).length === 1;
  return isSingle || isEnclosed ? joined(atoms) : `(${joined(atoms)})`;
}

export function fractionOf(top: readonly Atom[], bottom: readonly Atom[]): Atom {
  const isProduct = outside(top).every(({ role, text }) => ['value', 'opener', 'space'].includes(role) || text === '!');
  return { text: `${isProduct ? joined(top) : `(${joined(top)})`}/${asUnit(bottom)}`, role: 'compound' };
}

/** The atoms outside brackets, with each opener standing for all that it encloses. */
function outside(atoms: readonly Atom[]): Atom[] {
  let depth = 0;
  return atoms.filter(({ role }) => {
    const isOutside = depth === 0;
    depth += role === 'opener' ? 1 : role === 'closer' ? -1 : 0;
    return isOutside;
  });
}

/** In raised or lowered characters if Unicode has them all; otherwise after ^ or _. */
export function withScript(base: Atom, mark: '^' | '_', script: readonly Atom[], isFollowed: boolean): Atom {
  const text = joined(script);
  const small = [...text.replaceAll(' ', '')].map((character) => (mark === '^' ? RAISED : LOWERED).get(character));
  const spelled = /^(?:\d+|.)$/u.test(text) && !isFollowed ? text : `(${text})`;
  const whole = base.role === 'compound' ? { text: `(${base.text})`, role: 'value' as const } : base;
  return { ...whole, text: whole.text + (small.every(Boolean) ? small.join('') : mark + spelled) };
}
