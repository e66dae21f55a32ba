import { describe, expect, it } from 'vitest';
import { readPairs } from '../../src/notation/graphs/picked.js';
import { readGraph } from '../../src/notation/graphs/read.js';
import { writeGraph } from '../../src/notation/graphs/write.js';
import { weighed } from '../../src/notation/graphs/written.js';

const kept = (text) => writeGraph(readGraph(text).written('kept'));

describe('a graph as it was written', () => {
  it.each([
    '1-2:5, 2-3:7',
    '1 - 2 (5), 2 - 3 (7)',
    '1 2 5\n2 3 7',
    'Source,Target,Type,Weight\n1,2,x,5\n2,3,x,7',
    '[(1, 2, 5), (2, 3, 7)]',
    "[(1, 2, {'weight': 5}), (2, 3, {'weight': 7})]",
    "1 2 {'weight': 5}\n2 3 {'weight': 7}",
    "{1: {2: {'weight': 5}}, 2: {1: {'weight': 5}, 3: {'weight': 7}}, 3: {2: {'weight': 7}}}",
    '{1: [(2, 5)], 2: [(1, 5), (3, 7)], 3: [(2, 7)]}',
    '{(1, 2): 5, (2, 3): 7}',
    '0 5 0\n5 0 7\n0 7 0',
    'Graph[{1 <-> 2, 2 <-> 3}, EdgeWeight -> {5, 7}]',
    'graph { edge [weight=7]; 1 -- 2 [color=red, label="5"]; 2 -- 3 }',
    'strict graph { 1 -- 2 [weight=5]; 2 -- 3 [weight=7]; 1 -- 2 }',
    'p edge 3 2\ne 1 2 5\ne 2 3 7',
    '3 2 001\n2 5\n1 5 3 7\n2 7',
    '*Vertices 3\n*Edges\n1 2 5\n2 3 7',
    '%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n1 2 5.0\n2 3 7e0',
    'graph [ node [ id 1 ] edge [ source 1 target 2 weight 5 ] edge [ source 2 target 3 value 7 ] ]',
    '{"links": [{"source": 1, "target": 2, "weight": 5}, {"source": 2, "target": 3, "weight": 7}]}',
    '<gexf><graph><edge source="1" target="2" weight="5"/><edge source="2" target="3" weight="7"/></graph></gexf>',
    '<graphml><key id="d0" for="edge" attr.name="weight"><default>7</default></key><graph><edge source="1" target="2"><data key="d0">5</data></edge><edge source="2" target="3"/></graph></graphml>',
    '\\node (1) at (0,0) {1}; \\draw (1) -- node[above] {$5$} (2); \\draw (2) -- (3) node[midway] {7};',
  ])('keeps the weights in %j', (text) => {
    expect(kept(text)).toBe('1-2:5, 2-3:7');
    expect(readGraph(text).uncounted).toEqual(['Weights are ignored.']);
  });

  it.each([
    ['1-2, 1-2, 2-3', '1-2, 1-2, 2-3', 1],
    ['1-2, 2-1, 2-3', '1-2, 2-1, 2-3', 1],
    ['1-2, 2-1, 2-3, 3-2', '1-2, 2-3', 0],
    ['1: 2 3; 2: 1 3; 3: 1 2', '1-2, 1-3, 2-3', 0],
    ['1: 2 3; 2: 1', '1-2, 1-3', 0],
    ['1: 2 2 3; 2: 1 1', '1-2, 1-2, 1-3', 1],
    ['{1: {2: {0: {}, 1: {}}}, 2: {1: {0: {}, 1: {}}}}', '1-2, 1-2', 1],
    ['1->2, 3<-2, 3-4, 4-4', '1->2, 2->3, 3-4, 4-4', 0],
    ['digraph { a -> b; b -> a }', 'a->b, b->a', 0],
    ['\\draw[->] (a) -- (b); \\path (b) edge[<-] (c) edge (d);', 'a->b, c->b, b-d', 0],
  ])('tells repeats from mirror images in %j', (text, edges, repeats) => {
    expect(kept(text)).toBe(edges);
    expect(readGraph(text).uncounted).toEqual(repeats ? [`Repeated edges dropped: ${repeats}.`] : []);
  });

  it.each(['1-2:0.5, 2-3:1/3, 3-1', 'a->b:-2, b->c:4', 'Paris-Lyon:5, Lyon-Nice:3', '1-2:5'])(
    'reads back %s',
    (text) => {
      expect(kept(text)).toBe(text);
    },
  );

  it.each([
    ['1-2:3, 2-1:5', /different weight from each end/],
    ['Source,Target,Weight\na,b,3\nb,c,n/a', /The weight “n\/a”/],
    ['1-2:-3, 2-3:5', /0 or more/],
    ['1-2:0.12345678901234567, 2-3:5', /Round the weights/],
  ])('does not weigh %s', (text, message) => {
    expect(() => weighed(readGraph(text).written('ignored'))).toThrow(message);
  });
});

it.each([
  '[(0, 1, 1), (2, 3, 5)]',
  "[(0, 1, None), (2, 3, 'a b')]",
  '[(0, 1, -1/2), (2, 3, (4, 5))]',
  '[(0, 1), (2, 3, 0.5)]',
])('reads Sage’s triples %s as the edges picked', (text) => {
  expect(readPairs(text, readGraph('0-1, 1-2, 2-3').graph)).toEqual([
    ['0', '1'],
    ['2', '3'],
  ]);
});
