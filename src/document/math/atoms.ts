// A formula on one line: the pieces, and the spaces and brackets that keep its meaning.
import { LOWERED, RAISED } from './symbols.js';

export interface Atom {
  text: string;
  /** A `compound`, such as a/b or x^q, needs brackets beside another value. */
  role: 'value' | 'compound' | 'function' | 'operator' | 'relation' | 'opener' | 'closer' | 'comma' | 'space';
  /** Nothing marks where it ends, as in √2 or x^q, so it needs brackets before another value. */
  isOpenEnded?: boolean;
  /** It ends in an exponent, so it needs brackets before another. */
  isRaised?: boolean;
}

export const SPACE: Atom = { text: ' ', role: 'space' };

export function joined(atoms: readonly Atom[]): string {
  const solid = atoms.filter(({ role }) => role !== 'space');
  let place = 0;
  const texts = atoms.map((atom) => {
    if (atom.role === 'space')
      return solid[place]?.role === 'closer' || solid[place - 1]?.role === 'opener' ? '' : atom.text;
    const at = place++;
    const [before, after] = [solid[at - 1], solid[at + 1]];
    if (atom.role === 'relation') return ` ${atom.text} `;
    if (atom.role === 'function') {
      const isApart = endsValue(before) || before?.role === 'function';
      return `${isApart ? ' ' : ''}${atom.text}${isBare(after) ? ' ' : ''}`;
    }
    return needsBrackets(solid, at) ? `(${atom.text})` : atom.text;
  });
  return texts
    .join('')
    .replace(/ +/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/([([⌊⌈⟨]) | ([)\]⌋⌉⟩,])/g, '$1$2')
    .trim();
}

function needsBrackets(solid: readonly Atom[], at: number): boolean {
  const { role, isOpenEnded } = solid[at];
  if (role !== 'compound' && !isOpenEnded) return false;
  const [before, after] = [neighbour(solid, at, -1), neighbour(solid, at, 1)];
  if (startsValue(after) || after?.text === '!') return true;
  const isCrowded = endsValue(before) || before?.role === 'function' || [before?.text, after?.text].some(isTight);
  return role === 'compound' && isCrowded;
}

/** A bar may open or close, so what counts is what stands beyond it, as E does in (1/2)|E|. */
function neighbour(solid: readonly Atom[], at: number, step: 1 | -1): Atom | undefined {
  let place = at + step;
  while (solid[place]?.text === '|' && solid[place].role === 'comma') place += step;
  return solid[place];
}

const isTight = (text = ''): boolean => ['/', '÷', '!'].includes(text.trim());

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

/** As `asUnit`, for what is to be raised to a power. */
export function asBase(atoms: readonly Atom[]): string {
  return atoms.some(({ isRaised, isOpenEnded }) => isRaised || isOpenEnded) ? `(${joined(atoms)})` : asUnit(atoms);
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
  const isSmall = small.every(Boolean) && !runsTogether(script);
  const needsEnclosing = base.role === 'compound' || (base.isOpenEnded && !base.isRaised);
  const whole: Atom = needsEnclosing ? { text: `(${base.text})`, role: 'value' } : base;
  return {
    ...whole,
    text: whole.text + (isSmall ? small.join('') : mark + spelled),
    isRaised: mark === '^' || whole.isRaised,
    isOpenEnded: mark === '^' && !isSmall && spelled === text && whole.role === 'value',
  };
}

/** Small characters have no spaces between them, and no * of their own. */
function runsTogether(script: readonly Atom[]): boolean {
  return script.length > 1 && script.some(({ role, text }) => role === 'function' || text === 'mod' || text === '*');
}
