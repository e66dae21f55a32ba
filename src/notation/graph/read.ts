import { badInput } from '../../refusal.js';
import { clean, plainSpaces, unwrapSlack } from '../clean.js';
import { GraphBuilder, type GraphFormat, type ReadGraph } from './builder.js';
import { readDot } from './dot.js';
import { readGraph6 } from './graph6.js';
import { readDimacs, readGml, readMatrixMarket, readPajek } from './keyword-formats.js';
import { readNodeLink, readXml } from './markup-formats.js';
import { readNamed } from './named.js';
import { readNumberedEdges } from './numbered-edges.js';
import { readTyped } from './typed.js';

/** Programs write these, so their punctuation is taken as it is. */
const FILE_FORMATS: GraphFormat[] = [
  readNumberedEdges,
  readMatrixMarket,
  readDimacs,
  readPajek,
  readGml,
  readXml,
  readNodeLink,
];

export function readGraph(text: string): ReadGraph {
  const builder = new GraphBuilder();
  const unfenced = text.trimEnd().replace(/^\s*```(?:[a-z]*\n)?([\s\S]*)```$/, '$1');
  const cleaned = (): string => clean(unfenced.replace(/(?<=\w ?)—(?= ?\w)/g, '--'));
  if (FILE_FORMATS.some((read) => read(unfenced, builder))) return builder.finish();
  const source = cleaned();
  if (readNamed(source, builder) || readDot(source, builder)) return builder.finish();
  if (!readGraph6(unwrapSlack(plainSpaces(unfenced)).trim(), builder)) readTyped(source, builder);
  if (builder.ends.length === 0 && builder.labels.length === 1) {
    throw badInput('I see no edges there. Write them like 1-2, 2-3, or name a graph: petersen, K5, K3,3, C7, P4.');
  }
  return builder.finish();
}
