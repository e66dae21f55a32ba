import { expect, it } from 'vitest';
import { grade, selfTest, state } from '../../src/problems/exercise.js';
import { DEFAULT_SETTINGS } from '../../src/problems/kind.js';
import { exerciseWith, problemWith } from './authored.js';

it.each([
  ['1-2, 2-1, 1-2, 2-3, 3-2', '1-2, 2-1, 1-2, 2-3, 3-2', '2'],
  ['1-2, 2-1, 3-3, 3-2, 2-3', '1-2, 3-3, 3-2', '1'],
  ['a-b:17, b-c:19, c-d:4, d-a:23, a-c:2', 'a-b:17, b-c:19, c-d:4, d-a:23, a-c:2', '23'],
  ['1-2:<<7/2>>, 2-3:5', '1-2:3.5, 2-3:5', '3.5'],
  ['[[1, 2, 6], [2, 3, 4], [2, 3, 4]]', '1-2:6, 2-3:4, 2-3:4', '6'],
  ['\\draw (a) -- (b) -- (c) -- cycle;', 'a-b, a-c, b-c', '2'],
  ['$\\{1, 2\\}, \\{2, 3\\}$', '1-2, 2-3', '1'],
])('lists, draws and counts the graph %s as it was written', (graph, listed, cut) => {
  const exercise = exerciseWith(`graph: '${graph}'\nanswer: mincut(graph)`);
  const { blocks, pictures } = state(exercise);
  expect(blocks).toContainEqual({ type: 'code', text: listed });
  expect(pictures[0].dot.match(/ -- /g)).toHaveLength(listed.split(',').length);
  expect(grade(exercise, cut).credit).toBe(1);
});

it('keeps arrows, and does not cut them as if they were edges', () => {
  const exercise = exerciseWith("graph: '2->1, 2->3'\nanswer: 2");
  expect(state(exercise).blocks).toContainEqual({ type: 'code', text: '2->1, 2->3' });
  expect(state(exercise).pictures[0].dot).toContain('dir=forward');
  expect(selfTest(problemWith("graph: '2->1, 2->3'\nanswer: mincut(graph)"))[0].message).toMatch(/not follow arrows/);
});

it('sends back a lone number that is no side of a minimum cut, since it may be the size', () => {
  const exercise = { kind: 'min-cut', settings: DEFAULT_SETTINGS, given: { graph: '1-2, 2-3, 3-1, 3-7' } };
  expect(['7', '{7}', '{1}', '1, 2, 3'].map((typed) => grade(exercise, typed).credit)).toEqual([1, 1, 0, 1]);
  expect(() => grade(exercise, '1')).toThrow(/write \{1\}/);
  expect(grade(exercise, '{1}').meaning).toBe('{1}');
});
