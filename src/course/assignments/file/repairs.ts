// What is put right without a word, since it can mean only one thing.
import { type Document, isMap, isNode, isPair, isScalar, type Node, Scalar, visit } from 'yaml';
import { depthStep } from '../../../notation/text/brackets.js';
import { plainSpaces } from '../../../notation/text/clean.js';

const CURLY_QUOTED = /[“„‘](?<=(?:[:,{[]|^) {0,40}.)([^"“”‘„\n]*)[”“’](?= {0,40}(?:[,:}\]#]|$))/gm;

/** Undoes what a word processor or a chat window does to YAML. */
export function straighten(text: string): string {
  let plain = plainSpaces(text)
    .replace(CURLY_QUOTED, '"$1"')
    .replace(/^( *)[–—•] /gm, '$1- ')
    .replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length));
  // JSON has no comments, but editors allow them.
  if (/^\s*(?:\/\/|\{)/.test(plain)) plain = plain.replace(/^ *\/\/.*/gm, '');
  // A fence that is indented further than the file's first line belongs to a statement.
  const margin = /^( *)\S/m.exec(plain)?.[1].length ?? 0;
  return plain.replace(new RegExp(`^ {0,${margin + 1}}\`\`\`\\w*$`, 'gm'), '');
}

/** YAML splits `{ p: prime(50, 200) }` and `options: [(1, 2), none]` at every comma, also inside the round brackets. */
export function rejoinCalls(document: Document, source: string): void {
  visit(document, {
    Collection(_, collection, path) {
      const parent = path.at(-1);
      const holdsTexts = isPair(parent) && /^(?:options|accept)$/i.test(`${parent.key}`);
      if (collection.flow && (isMap(collection) || holdsTexts))
        collection.items = rejoined(collection.items, source) as never[];
    },
  });
}

function rejoined(items: readonly unknown[], source: string): unknown[] {
  const kept: unknown[] = [];
  for (let i = 0; i < items.length; i++) {
    const item = items[i];
    const first = isPair(item) ? item.value : item;
    kept.push(item);
    if (!isScalar(first) || first.type !== Scalar.PLAIN || !first.range) continue;
    let [last, depth] = [i, depthChange(source, first)];
    for (let piece = pieceAt(items, last + 1); depth > 0 && piece; piece = pieceAt(items, ++last + 1))
      depth += depthChange(source, piece);
    const end = pieceAt(items, last)?.range?.[1];
    if (last > i && depth === 0) first.value = source.slice(first.range[0], end).replace(/\s+/g, ' ');
    else for (let skipped = i + 1; skipped <= last; skipped++) kept.push(items[skipped]);
    i = last;
  }
  return kept;
}

/** An item that may be the rest of the one before: in a map, that is a key with no value. */
function pieceAt(items: readonly unknown[], index: number): Node | undefined {
  const item = items[index];
  const piece = isPair(item) ? item.value === null && item.key : item;
  return isNode(piece) && !(isScalar(piece) && piece.type !== Scalar.PLAIN) ? piece : undefined;
}

function depthChange(source: string, { range }: Node): number {
  const [start = 0, end = 0] = range ?? [];
  let change = 0;
  for (let at = start; at < end; at++) change += depthStep(source, at);
  return change;
}
