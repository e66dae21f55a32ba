import { distance } from 'fastest-levenshtein';
import { badInput } from '../../refusal.js';
import { keyOf, quote } from './clean.js';

/** The name that a misspelling most likely meant. */
export function nearest(typed: string, names: readonly string[]): string | undefined {
  const key = keyOf(typed.slice(0, 100));
  const gapTo = (name: string): number => {
    const other = keyOf(name);
    const jumbled = [...key].sort().join() === [...other].sort().join();
    return jumbled || (key.length > 2 && other.startsWith(key)) ? 1 : distance(key, other);
  };
  const [best] = names.map((name) => ({ name, gap: gapTo(name) })).sort((a, b) => a.gap - b.gap);
  return best && key && best.gap <= Math.max(1, Math.round(key.length / 3)) ? best.name : undefined;
}

export function didYouMean(typed: string, names: readonly string[]): string {
  const guess = nearest(typed, names);
  return guess ? `Did you mean ${guess}?` : `The choices are: ${names.join(', ')}.`;
}

/** One of `choices`, in any letter case and with any punctuation. */
export function readChoice<T extends string>(text: string, choices: readonly T[]): T {
  const key = keyOf(text);
  const found = choices.find((choice) => keyOf(choice) === key);
  if (found === undefined) throw badInput(`${quote(text)} is not known. ${didYouMean(text, choices)}`);
  return found;
}

export function readFlag(text: string): boolean {
  const key = keyOf(text);
  if (['true', 'yes', 'y', 'on', '1'].includes(key)) return true;
  if (['false', 'no', 'n', 'off', '0'].includes(key)) return false;
  throw badInput(`${quote(text)} is neither true nor false.`);
}
