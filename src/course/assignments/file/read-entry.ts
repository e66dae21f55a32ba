// One entry of `problems`: a single problem, a problem with parts, or a pool. Each becomes items of one flat list.

import type { Node } from 'yaml';
import { LIMITS } from '../../../limits.js';
import { keyOf } from '../../../notation/text/clean.js';
import type { Refusal } from '../../../refusal.js';
import { badInput, overLimit } from '../../../refusal.js';
import type { Fields, SourceDocument } from './document.js';
import { AuthoredReader } from './read-authored.js';
import type { Place, PlacedProblem } from './read-problem.js';
import { readProblem } from './read-problem.js';
import { INHERITED, POOL } from './schema.js';
import { readValues } from './values.js';

/** The members of a pool are worth the same to everyone. */
const OF_WHOLE_POOL = ['points', 'bonus', 'dropped', 'fullCredit'];

export function readEntry(source: SourceDocument, node: Node, place: Place): PlacedProblem[] {
  const has = (wanted: string): boolean => source.entries(node, 'a problem').some(({ key }) => keyOf(key) === wanted);
  const misplaced = (cause: string): Refusal => badInput(`Line ${source.line(node)}: ${cause}`);
  if (place.pick !== undefined) {
    const own = OF_WHOLE_POOL.find((key) => has(keyOf(key)));
    if (own) throw misplaced(`the members of a pool share its “${own}”. Put that beside “from”.`);
    if (has('parts') || has('from'))
      throw misplaced('a member of a pool is one problem, with no parts or pool of its own.');
  }
  if (!has('parts') && !has('from')) return [readProblem(source, node, place)];
  if (has('kind'))
    throw misplaced(
      `“${has('parts') ? 'parts' : 'from'}” takes the place of “kind”. Give each entry under it a kind instead.`,
    );
  if (!has('parts')) return readPool(source, node, place);
  if (place.stem) throw misplaced('a part cannot have parts. List them all under the problem.');
  if (has('points')) throw misplaced('a problem with parts is worth their sum. Give each part its “points” instead.');
  return readParts(source, node, place);
}

function readParts(source: SourceDocument, node: Node, place: Place): PlacedProblem[] {
  const reader = new AuthoredReader(source);
  const { stem, fields } = reader.readStem(node);
  const shared = { ...place, stem, inherited: inheritedFrom(fields), lines: reader.lines, whole: reader.whole };
  const parts = readEach(source, node, fields, 'parts', (i) => ({
    ...shared,
    label: place.label + String.fromCharCode(97 + i),
  }));
  for (const placed of parts) {
    const again = Object.keys(placed.problem.authored?.let ?? {}).find((name) => Object.hasOwn(stem.let ?? {}, name));
    if (again)
      source.faults.push({
        kind: 'input',
        message: `Line ${placed.lines[`let.${again}`]}: the problem has ${again} already. Choose another name in this part.`,
      });
  }
  return parts;
}

function readPool(source: SourceDocument, node: Node, place: Place): PlacedProblem[] {
  const fields = source.fields(node, 'a pool', Object.keys(POOL.shape));
  if (!fields.points) throw badInput(`Line ${source.line(node)}: points is missing. Add “points: …” beside “from”.`);
  const { title: poolTitle } = readValues(source, POOL.pick({ title: true }), node, fields);
  const inherited = { ...place.inherited, ...inheritedFrom(fields), points: fields.points };
  return readEach(source, node, fields, 'from', (i) => ({ ...place, inherited, poolTitle, pick: i + 1 }));
}

function inheritedFrom(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([key]) => key in INHERITED.shape));
}

function readEach(
  source: SourceDocument,
  parent: Node,
  fields: Fields,
  key: 'parts' | 'from',
  placeOf: (i: number) => Place,
): PlacedProblem[] {
  const nodes = fields[key] ? source.items(fields[key], key) : [];
  if (nodes.length === 0) throw badInput(`Line ${source.line(parent)}: “${key}” is empty. List its problems under it.`);
  if (nodes.length > LIMITS.parts) throw overLimit(`Line ${source.line(parent)}: “${key}”`, LIMITS.parts, 'entries');
  return nodes.flatMap((node, i) => source.attempt(() => readEntry(source, node, placeOf(i))) ?? []);
}
