import { describe, expect, test } from 'vitest';
import { readGraph } from '../../src/notation/graphs/read.js';
import { graphIn, refusalOf, spellings, tex } from './support.js';

const PATH = '1~2 2~3 3~4';
const WITH_ISOLATED = '1~2 2~3 4';

const TYPED = {
  [PATH]: [
    ...['1-2, 2-3, 3-4', '1-2 2-3 3-4', '1 - 2; 2 - 3; 3 - 4.', '1–2, 2—3 and 3->4', '1--2--3--4', '1 → 2 → 3 → 4'],
    ...['1 - 2 2 - 3 3 - 4', '(1-2), (2-3), (3-4)', '{1-2, 2-3, 3-4}', 'edges: 1-2, 2-3, 3-4', '1-&gt;2-&gt;3-&gt;4'],
    ...['My graph\n1-2\n2-3\n3-4', '- 1-2\n- 2-3\n- 3-4', '1-2 5\n2-3 7\n3-4 1', '1-2, 2-3\n3-4', '`1-2-3-4`'],
    ...[
      '(1,2),(2,3),(3,4)',
      '(1 2) (2 3) (3 4)',
      '(1,2)(2,3)(3,4)',
      'E = {{1,2},{2,3},{3,4}}',
      '(1,2), (2,3) and (3,4).',
    ],
    ...['1 2; 2 3; 3 4', '1 2, 2 3, 3 4', '1,2 2,3 3,4', '1,2; 2,3; 3,4', '1,2, 2,3, 3,4', '[1 2; 2 3; 3 4]'],
    ...[
      '1 2\n2 3\n3 4',
      '1\t2\n2\t3\n3\t4',
      '# comment\nu v\n1 2 0.5\n2 3 1e-3\n3 4 -2',
      '```text\n1 2\n2 3\n3 4\n```',
    ],
    ...['1: 2; 2: 1 3; 3: 2 4; 4: 3', '1: 2\n2: 1, 3\n3: [2, 4]', '1:2 2:3 3:4', 'Adjacency list:\n1: 2\n2: 3\n3: 4'],
    ...['2 -> 1, 3\n3 -> 2, 4', '1 2\n2 1 3\n3 2 4\n4 3', '0 1 0 0; 1 0 1 0; 0 1 0 1; 0 0 1 0', 'P4', 'p_{4}', 'P₄'],
    ...[tex`$\{\{1,2\},\{2,3\},\{3,4\}\}$`, tex`1 \to 2 \to 3 \to 4`, tex`1 \sim 2, 2 \sim 3, 3 \sim 4`],
    tex`A = \begin{pmatrix} 0&1&0&0 \\ 1&0&1&0 \\ 0&1&0&1 \\ 0&0&1&0 \end{pmatrix}`,
  ],
  [WITH_ISOLATED]: [
    ...['1-2-3, 4', '1: 2; 2: 3; 4:', 'V = {1,2,3,4}, E = {{1,2},{2,3}}', 'G = ({1,2,3,4}, {(1,2),(2,3)})'],
    ...['G = (V, E), V = {1, 2, 3, 4} and E = {1-2, 2-3}', 'vertices: 1 2 3 4\nedges: 1-2 2-3'],
  ],
  'Boston~New York Boston~Salem': [
    ...['New York - Boston\nBoston - Salem', 'New York-Boston, Boston-Salem', 'New York,Boston\nBoston,Salem'],
    ...['“New York” Boston\nBoston Salem', "[('New York', 'Boston'), ('Boston', 'Salem')]"],
  ],
  'Anne~Jean-Paul Anne~Marie': [
    ...['Jean-Paul -- Anne -- Marie', 'Jean-Paul,Anne\nAnne,Marie', '"Jean-Paul"-Anne, Anne-Marie'],
    ...['Anne Marie\nJean-Paul Anne', 'Jean-Paul: Anne\nAnne: Marie', '(Jean-Paul, Anne), (Anne, Marie)'],
  ],
  'node1~node2 node3~node4': ['node1 node2\nnode3 node4'],
  '__proto__~constructor': ['__proto__-constructor'],
};

const PRINTED = {
  [PATH]: [
    ...['[(1, 2), (2, 3), (3, 4)]', 'EdgeView([(1, 2), (2, 3), (3, 4)])', 'G = nx.Graph([(1, 2), (2, 3), (3, 4)])'],
    ...["[(1, 2, {'weight': 4}), (2, 3, {}), (3, 4, {'a': {'b': [1]}})]", '[(1, 2, 4), (2, 3, 1), (3, 4, 2)]'],
    ...[
      '{(1, 2): 4, (2, 3): 1, (3, 4): 2}',
      '{1: [(2, 5)], 3: [(2, 1), (4, 1)]}',
      '{frozenset({1, 2}), frozenset({2, 3}), frozenset({3, 4})}',
    ],
    ...[
      "1 2 {}\n2 3 {'weight': 4, 'note': 'a-b'}\n3 4 {}",
      '1,2,{}\n2,3,{}\n3,4,{}',
      '  (1, 2)\t1\n  (2, 3)\t1\n  (3, 4)\t1',
    ],
    ...[
      '[[0. 1. 0. 0.]\n [1. 0. 1. 0.]\n [0. 1. 0. 1.]\n [0. 0. 1. 0.]]',
      '   source  target\n0       1       2\n1       2       3\n2       3       4',
    ],
    ...['{1 <-> 2, 2 <-> 3, 3 <-> 4}', 'Graph[{1 -> 2, 2 -> 3, 3 -> 4}, VertexLabels -> "Name"]'],
    ...[
      '{UndirectedEdge[1, 2], UndirectedEdge[2, 3], UndirectedEdge[3, 4]}',
      tex`{1 \[UndirectedEdge] 2, 2 \[UndirectedEdge] 3, 3 <-> 4}`,
    ],
    ...['Source,Target,Type,Id,Label,Weight\n1,2,Undirected,0,,1.0\n2,3,Undirected,1,,1.0\n3,4,Undirected,2,,1.0'],
    ...[
      ';1;2;3;4\n1;0;1;0;0\n2;1;0;1;0\n3;0;1;0;1\n4;0;0;1;0',
      'Source,Target,Weight\n"","",""\n1,2,1\n2,3,1\n3,4,1\nTotal,,3',
      'graph LR\n1 --> 2\n2 --> 3\n3 --- 4',
    ],
  ],
  [WITH_ISOLATED]: [
    ...[
      '{1: [2], 2: [1, 3], 3: [2], 4: []}',
      '{1: {2}, 2: {1, 3}, 3: {2}, 4: set()}',
      '{"1": ["2"], "2": ["3"], "4": []}',
    ],
    ...[
      "AdjacencyView({1: {2: {'weight': 4}}, 2: {1: {}, 3: {}}, 3: {2: {}}, 4: {}})",
      'Graph[{1, 2, 3, 4}, {1 <-> 2, 2 <-> 3}]',
    ],
    ...['#script\n# GMT Sun\n# \n2 1 3\n1\n3\n4', '#script\n# GMT Sun\n# \n1 1\n2 {}\n2 1\n3 {}\n3 0\n4 0'],
    "{'directed': False, 'nodes': [{'id': 1}, {'id': 4}], 'links': [{'source': 1, 'target': 2}, {'source': 2, 'target': 3}]}",
  ],
  '(0, 0)~(0, 1) (0, 0)~(1, 0)': [
    ...['[((0, 0), (0, 1)), ((0, 0), (1, 0))]', '(0, 0) (0, 1) {}\n(0, 0) (1, 0) {}', '(0,1)-(0,0)-(1,0)'],
    '{(0, 0): [(0, 1), (1, 0)]}',
    '(0, 0) (0, 1)\n(0, 0) (1, 0)',
  ],
};

const FILES = {
  [WITH_ISOLATED]: [
    'graph { 1 -- 2 -- 3; 4 }',
    'graph{1—2—3 4}',
    '/* c */ strict digraph “G” {\n rankdir=LR; node [shape=box]\n "1":n -> 2 [label="a -- b]"] // 5 -- 6\n subgraph s { 3; } 2 -> {3}\n 4 [label=<<b>x</b>>] }',
    'graph G { 2 -- {1 3}; 3, 4 }',
    'c comment\np edge 4 2\ne 1 2\ne 2 3',
    '%%MatrixMarket matrix coordinate pattern symmetric\n% comment\n4 4 2\n2 1\n3 2',
    '*vertices 4\n1 1 0.0 0.0 ellipse\n*edges\n1 2 1.0\n2 3 1.0',
    'graph [\n node [ id 0 label "1" ] node [ id 1 label "2" ] node [ id 2 label "3" ] node [ id 3 label "4" ]\n edge [ source 0 target 1 ] edge [ source 1 target 2 ] ]',
    '<graphml><graph><node id="4"/><edge source="1" target="2"/><edge source="2" target="3"/></graph></graphml>',
    '<?xml version="1.0"?><gexf><graph><nodes><node id="n" label="4"/></nodes><edges><edge source="1" target="2"/><edge source="2" target="3"/></edges></graph></gexf>',
    '{"nodes": [{"id": 4}], "edges": [{"source": 1, "target": 2}, {"source": 2, "target": 3}]}',
    '{"nodes": [{"id": 1}, {"id": 3}, {"id": 4}], "adjacency": [[{"id": 2}], [{"id": 2}], []]}',
    '{"elements": {"nodes": [{"data": {"id": "4"}}], "edges": [{"data": {"source": 1, "target": 2}}, {"data": {"source": 2, "target": 3}}]}}',
    tex`\begin{tikzpicture} \node[draw] (4) at (0,1) {x}; \draw[-] (1) to (2); \path (2) edge (3) edge (1); \end{tikzpicture}`,
  ],
  'a~b c': ['{"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}], "links": [{"source": 0, "target": 1}]}'],
  '0~1 1~2 2~3': ['Ch', '>>graph6<<Ch\n', '&gt;&gt;graph6&lt;&lt;Ch', '`Ch`', ':Cdv'],
  'c2~r1 c1 r2': ['%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 0.5\n2 1 0'],
};

const LAID_OUT = {
  '0~1 1~2 2~3': ['4\n3\n0 1\n1 2\n2 3', '[[1], [0, 2], [1, 3], [2]]', 't # 0\nv 0 7\ne 0 1 1\ne 1 2 1\ne 2 3 1'],
  [PATH]: [
    ...['4 3\n2\n1 3\n2 4\n3', '{{2}, {1, 3}, {2, 4}, {3}}', '4 nodes\n3 edges\n1 2\n2 3\n3 4'],
    ...['4 3 001\n2 7\n1 7 3 8\n2 8 4 9\n3 9', '4 3 11 2\n5 5 2 7\n5 5 1 7 3 8\n5 5 2 8 4 9\n5 5 3 9'],
    ...[',0,1\n0,1,2\n1,2,3\n2,3,4', 'edge_id,u,v\n0,1,2\n1,2,3\n2,3,4', 'weight,a,b\n7,1,2\n8,2,3\n9,3,4'],
    ...['1 -> 2\n2 -> 1 -> 3\n3 -> 2 -> 4\n4 -> 3', '1->2->NULL\n2->1->3->NULL\n3->2->4->NULL\n4->3->NULL'],
    ...['1 2\n#2 4\n2 3\n#\n3 4', 'Source,Target\n#1,4\n1,2\n2,3\n3,4', '[(1, 2, None), (2, 3, None), (3, 4, None)]'],
  ],
  [WITH_ISOLATED]: ['4 2\n2\n1 3\n2\n\n'],
  '0~1 0~2 0~3 1~2 1~3 2~3': ['[[1, 2, 3], [0, 2, 3], [0, 1, 3], [0, 1, 2]]'],
  'Ada~Bo Bo~Cy': [
    ...['1 Ada\n2 Bo\n3 Cy\n#\n1 2 knows\n2 3', '# nodes\n1 Ada\n2 Bo\n3 Cy\n# edges\n1 2\n2 3'],
    ...['id,name\n1,Ada\n2,Bo\n3,Cy\nsource,target\n1,2\n2,3', 'character1,character2\nAda,Bo\nBo,Cy'],
    ...[
      'who whom times\nAda Bo 1\nBo Cy 2',
      '"","V1","V2"\n"1","Ada","Bo"\n"2","Bo","Cy"',
      'u,v\nAda,Bo\nBo,Cy',
      'n,wer,wen\n7,Ada,Bo\n9,Bo,Cy',
      'wer,wen,n\nAda,Bo,n/a\nBo,Cy,1\nBo,Ada,2',
    ],
    ...['date,sender,recipient\n2027,Ada,Bo\n2027,Bo,Cy', '#from,to\nAda,Bo\nBo,Cy # late'],
  ],
  '#a~#b #b~Cy': ['Source,Target\n#a,#b\n#b,Cy', '#a #b\n#b Cy'],
  'Ada (Dr.)~Bo Bo~Cy [junior]': ['Ada (Dr.),Bo\nBo,Cy [junior]', 'From;To\n"Ada (Dr.)";Bo\nBo;Cy [junior]'],
  'A 1~Part: II Part: II~{x, y}': ['Source,Target\nA 1,Part: II\nPart: II,"{x, y}"'],
  'L1~R1 L1~R2 L2~R2': ['% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 2', 'userId,movieId,rating\n1,1,4\n1,2,5\n2,2,3'],
  'Ada~E1 Ada~E3 Bo~E2': [',E1,E2,E3\nAda,1,0,1\nBo,0,1,0'],
  'alice1~alice2 bob1~bob2': ['alice1,alice2\nbob1,bob2'],
};

describe.each(
  Object.entries({ typed: TYPED, 'printed by programs': PRINTED, 'in files': FILES, 'with more than edges': LAID_OUT }),
)('graphs %s', (_, table) => {
  test.each(spellings(table))('%j is %s', (text, graph) => expect(graphIn(text)).toBe(graph));
});

test.each([
  ['Petersen', 10, 15],
  ['nx.petersen_graph()', 10, 15],
  ['K5', 5, 10],
  ['$K_{3,3}$', 6, 9],
  ['k3, 3', 6, 9],
  ['C7', 7, 7],
])('%s has %i vertices and %i edges', (name, vertices, edges) => {
  const { graph } = readGraph(name);
  expect([graph.labels.length, graph.neighbours.length / 2]).toEqual([vertices, edges]);
});

test.each([
  ['# made by hand\n1 2\n2 3', 'Comment lines skipped: 1, from “# made by hand”.'],
  ['Friends\nSource,Target\na,b\nb,c', 'Skipped the heading “Friends”.'],
  ['Source,Target,Weight\na,b,1\nTotal,,1', 'Skipped the row “Total”.'],
  ['wer,wen\nAda,Bo\nBo,Cy', 'The first row, “wer wen”, is read as an edge. If it is a header, remove it.'],
  ['1 1\n1 2', 'If each column has its own numbering, put % bip on the first line.'],
])('%j is read with the note %j', (text, note) => expect(readGraph(text).notes).toContain(note));

test.each([12, 2000])('a first line that surely counts %i edges gives the isolated vertices too', (edges) => {
  const side = edges / 2;
  const rows = Array.from({ length: edges }, (_, i) => `${1 + (i % side)} ${side + 1 + Math.floor(i / side)}`);
  const { graph } = readGraph(`${side + 3} ${edges}\n${rows.join('\n')}`);
  expect([graph.labels.length, graph.neighbours.length / 2]).toEqual([side + 3, edges]);
});

test('notes say what was dropped', () => {
  expect(readGraph('1->2, 1->2, 3-3')).toMatchObject({
    notes: ['Directions are ignored.', 'Loops dropped: 1.'],
    uncounted: ['Repeated edges dropped: 1.'],
  });
});

test.each(
  spellings({
    ambiguous: [
      ...['1 2 3 4', '4 3\n1 2\n2 3\n3 4', '4 3\n1 2 9\n2 3 9\n3 4 9', '4\n0 1\n1 2\n2 3', 'graph { a -- b, c -- d }'],
      'Ann Sample E1\nBo Sample E2',
      ...['#a Bo\nBo Cy', 'left,right\n1,1\n1,2', '# bipartite\n1 1\n1 2', '[[1, 3], [0, 2], [1, 3], [0, 2]]'],
      ...['3 3 3\n1 1\n1 2\n2 2', '4 3\na b\nb c\nc d', '4\n3\n0-1\n1-2\n2-3', '1 Ada\n2 Bo\n3 Cy\n1 2\n2 3'],
      `wer,wen\n${[...'abcdefghi'].map((name) => `Ada,${name}`).join('\n')}`,
    ],
    'as one vertex': ['1-2 3', 'a-b 5, b-c', '[[0 1 ... 0]\n [1 0 ... 0]]'],
    'lacks one of its ends': ['1-2, 3-'],
    'no edges': ['1\n2\n3', 'hello'],
    'Did you mean petersen': ['peterson'],
    'must be square': ['0 1 0\n1 0 1\n0 1 0\n1 1 1'],
    'Source and a Target': ['Target,Weight\na,1'],
    balance: ['(1,2), (2,3'],
    'cut short': ['p edge 4 3\ne 1 2'],
    'table of nodes': ['Id,Label\n0,a\n1,b'],
    'line 2': ['graph {\n a -- ; }'],
    several: ['graph { a -- b } graph { c }', 'Ch\nCh'],
    'which I cannot read': ['nodedef>name VARCHAR\na\nb', 'Graph with 4 nodes and 3 edges'],
  }),
)('%j is refused: %s', (text, cause) => expect(refusalOf(() => readGraph(text))).toContain(cause));
