import type { Term } from './term.js';

export const GRAPHS: Term[] = [
  {
    names: ['Matching', 'maximum matching', 'maximal matching', 'perfect matching'],
    definition:
      'A set of edges of which no two share a vertex. It is maximal if no edge can be added, maximum if no matching is larger, and perfect if it covers every vertex.',
    query: 'matching petersen',
  },
  {
    names: ['Augmenting path', 'alternating path', 'Berge’s theorem'],
    definition:
      'A path between two unmatched vertices whose edges are alternately outside and inside the matching. Swapping them gains an edge. A matching is maximum just when it has no such path.',
    query: 'matching 1-2, 2-3, 3-1, 3-4',
  },
  {
    names: ['Blossom', 'Edmonds', 'Edmonds’ algorithm'],
    definition:
      'An odd cycle met in the search for an augmenting path, in which all the vertices but one are matched along the cycle. A path may go round it either way, so Edmonds’ algorithm shrinks it to one vertex.',
    query: 'matching C5',
  },
  {
    names: ['Barrier', 'Tutte–Berge', 'Tutte–Berge formula', 'odd component'],
    definition:
      'Remove a set U of vertices, and count the components of odd size. No matching has more than (|V| + |U| - odd)/2 edges. A barrier is a U for which some matching has that many.',
    query: 'matching K1,3',
  },
  {
    names: ['Tutte matrix', 'Tutte'],
    definition:
      'Has a variable x at (i, j) and -x at (j, i) for each edge ij. Its determinant is a non-zero polynomial just when there is a perfect matching, which random values can test.',
    query: 'matching K4 method:tutte',
  },
  {
    names: ['Minimum cut', 'mincut', 'cut'],
    definition:
      'A cut splits the vertices into two non-empty sides. A minimum cut has the fewest edges crossing, which is at most the least degree.',
    query: 'mincut 1-2, 2-3, 3-1, 3-4, 4-5, 5-6, 6-4',
  },
  {
    names: ['Nagamochi–Ibaraki', 'Stoer–Wagner', 'maximum adjacency order'],
    definition:
      'Visit next the vertex with most edges to those visited. No cut between the last two is smaller than the last one’s degree, so note that and merge them. This is Stoer–Wagner; Nagamochi–Ibaraki merges many pairs at a time.',
    query: 'mincut petersen',
  },
  {
    names: ['Menger’s theorem', 'Menger', 'edge-disjoint paths'],
    definition:
      'The fewest edges that separate two vertices are as many as the most paths between them with no edge in common. So paths can prove a cut minimum.',
    query: 'mincut K5',
  },
  {
    names: ['Karger’s algorithm', 'Karger', 'contraction'],
    definition:
      'Contract a random edge, merging its ends and keeping parallel edges, until two vertices are left. One run finds a given minimum cut with probability at least 2/(n(n-1)).',
    query: 'mincut C7 method:karger',
  },
  {
    names: ['Karger–Stein'],
    definition:
      'Early contractions are the safe ones, so contract to about n/√2 vertices, twice, and recurse on both. One run finds a minimum cut with probability Ω(1/log n).',
    query: 'mincut C12 method:karger-stein',
  },
];
