import { badInput } from '../../../refusal.js';
import { quote } from '../../text/clean.js';
import type { GraphBuilder } from '../builder.js';
import { wordsByLine } from '../declared-lines.js';
import { asWeight } from '../weights.js';

export function readPajek(text: string, builder: GraphBuilder): boolean {
  const [, count] = /^\*vertices[ \t]+(\d+)/im.exec(text) ?? [];
  if (!count) return false;
  const vertex = builder.numbered(Number(count));
  const names = new Map<string, string>();
  let section = '';
  for (const [first, ...rest] of wordsByLine(text, /^\s*%/)) {
    if (first.startsWith('*')) section = first.toLowerCase();
    else if (section === '*vertices') names.set(first, /^"([^"]*)"/.exec(rest.join(' '))?.[1] ?? rest[0] ?? first);
    else if (/^\*(?:edges|arcs)/.test(section)) {
      const [others, weight] = section.endsWith('list') ? [rest] : [[rest[0]], asWeight(rest[1])];
      if (section.endsWith('list')) builder.style = 'neighbours';
      for (const to of others)
        builder[section.startsWith('*arcs') ? 'arrow' : 'join'](vertex(first), vertex(to), weight);
    } else throw badInput(`The Pajek section ${quote(section)} is not read. Save the graph with *Edges or *Arcs.`);
  }
  builder.rename(names);
  return true;
}
