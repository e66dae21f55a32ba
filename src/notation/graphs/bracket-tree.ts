// Python's and Mathematica's nested brackets, as a tree.
import { LIMITS } from '../../limits.js';
import { badInput, overLimit } from '../../refusal.js';
import { checkDepth, depthStep } from '../text/brackets.js';

export type Nested = string | Group | Entry;

export interface Group {
  /** The text just before the bracket, such as `Graph` or `array`. */
  name: string;
  items: Nested[];
  /** Without commas, as NumPy prints, spaces separate the items. */
  commas: boolean;
}

/** `key: value`. */
export interface Entry {
  key: Nested;
  value: Nested;
}

/** Enough for a dictionary of dictionaries, which has a pair of brackets for each end of each edge. */
const MOST_GROUPS = LIMITS.vertices + 2 * LIMITS.edges;
const PUNCTUATION = /[()[\]{},;:\n]/g;

export function isGroup(node: Nested | undefined): node is Group {
  return typeof node === 'object' && 'items' in node;
}

export function isEntry(node: Nested | undefined): node is Entry {
  return typeof node === 'object' && 'key' in node;
}

export function parseNested(text: string): Group {
  // The items of all open groups share one stack, so that each group gets an array of just the right size.
  const stack: Nested[] = [];
  const outer: { name: string; start: number; commas: boolean; key?: Nested }[] = [];
  let open: (typeof outer)[number] = { name: '', start: 0, commas: false };
  let groups = 0;
  const add = (value: Nested): void => {
    stack.push(open.key === undefined ? value : { key: open.key, value });
    open.key = undefined;
  };
  for (let from = 0; from <= text.length; ) {
    PUNCTUATION.lastIndex = from;
    const at = PUNCTUATION.test(text) ? PUNCTUATION.lastIndex - 1 : text.length;
    const word = at > from ? text.slice(from, at).trim() : '';
    const step = at < text.length ? depthStep(text, at) : 0;
    from = at + 1;
    if (step > 0) {
      checkDepth(outer.push(open));
      if (++groups > MOST_GROUPS) throw overLimit('The graph', LIMITS.edges, 'edges');
      open = { name: word, start: stack.length, commas: false };
      continue;
    }
    if (word) add(word);
    if (text[at] === ',') open.commas = true;
    else if (text[at] === ':' && stack.length > open.start) open.key = stack.pop();
    else if (step < 0) {
      if (outer.length === 0) throw unbalanced();
      if (open.key !== undefined) add({ name: '', items: [], commas: false });
      const group = { name: open.name, items: stack.splice(open.start), commas: open.commas };
      open = outer.pop() as typeof open;
      add(group);
    }
  }
  if (outer.length > 0) throw unbalanced();
  return { name: '', items: stack, commas: open.commas };
}

function unbalanced(): Error {
  return badInput('The brackets do not balance. Write pairs like (1,2), (2,3).');
}
