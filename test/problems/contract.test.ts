import { beforeAll, describe, expect, it } from 'vitest';
import { grade, kindOf, state, subjectsOf } from '../../src/problems/exercise.js';
import { plainDialect, renderAll } from '../../src/reply/render.js';
import { type Habits, habitsOf } from './class/habits.js';
import { falseRefusals, LECTURE_QUERIES, leaks } from './class/queries.js';
import {
  dealClass,
  distinctInstances,
  GOALS,
  LEVELS,
  lazyScores,
  neighbourShare,
  spreadOfWork,
  tryMark,
} from './class/simulate.js';

const NONSENSE = ['', 'no idea what to do here?', '???', '((('];
/** What fits in a form's field on both platforms. */
const FIELD_LENGTH = 3000;
/** The benchmark holds a class of 300 to the goals exactly. These small ones are allowed their sampling error. */
const CLASS_SIZE = { easy: 30, medium: 20, hard: 10 };
const LAZY_MARGIN = 0.15;
const SPREAD_MARGIN = 1;
/** Each is one formula that no query works out. Every other kind must list the queries that would solve it. */
const SOLVED_BY_NO_QUERY = ['rounds', 'comparison-chance'];

describe.each(LEVELS)('$name, $difficulty', ({ difficulty, recipe }) => {
  const kind = kindOf(recipe);
  let students = [];
  let habits: Habits;
  beforeAll(async () => {
    students = dealClass(recipe, CLASS_SIZE[difficulty]);
    habits = await habitsOf(kind.name);
  });

  it('gives full credit to the solution, and less with a reason to a spoiled one', () => {
    for (const { exercise, answer, spoiled } of students) {
      expect(grade(exercise, answer).credit, answer).toBe(1);
      const { credit, fault } = grade(exercise, spoiled);
      expect(credit, spoiled).toBeLessThan(1);
      expect(fault.message).not.toBe('');
      expect(answer.length).toBeLessThan(FIELD_LENGTH);
    }
  });

  it('takes back everything that it prints, and refuses nonsense as input', () => {
    for (const { exercise, answer, spoiled } of students.slice(0, 3)) {
      for (const typed of [answer, spoiled]) {
        const { meaning, credit } = grade(exercise, typed);
        expect(grade(exercise, `\`\`\`\n${meaning}\n\`\`\``)).toMatchObject({ meaning, credit });
      }
      for (const typed of NONSENSE) expect(tryMark(exercise, typed), typed).toBeUndefined();
      const { blocks, examples } = state(exercise);
      expect(renderAll([...blocks, ...examples[0].blocks], plainDialect()).length).toBeLessThan(1650);
    }
  });

  it('shows a right answer to an instance that nobody is dealt', () => {
    const dealt = students.map(({ exercise }) => subjectsOf(exercise)[0]);
    const examples = kind.examples.map((given) => ({ kind: recipe.kind, settings: recipe.settings, given }));
    for (const example of examples) expect(dealt).not.toContain(subjectsOf(example)[0]);
    const shown = state(students[0].exercise).examples[0].blocks.at(-1).text;
    expect(examples.map((example) => tryMark(example, shown)?.credit)).toContain(1);
  });

  it.skipIf(kind.guessable)('gives little for no work, or for a neighbour’s answer', () => {
    // In a small class a few answers may agree by chance, so a larger one decides a score that is too high.
    const isInDoubt = lazyScores(students, habits)[0].score > GOALS.lazy[difficulty] + LAZY_MARGIN;
    const [{ strategy, score }] = lazyScores(isInDoubt ? dealClass(recipe, 60) : students, habits);
    expect(score, strategy).toBeLessThan(GOALS.lazy[difficulty] + LAZY_MARGIN);
    expect(neighbourShare(students)).toBeLessThan(GOALS.neighbour[difficulty] + LAZY_MARGIN);
  });

  it('deals varied instances of even difficulty', () => {
    const share = habits.fewInstances ? 0.25 : difficulty === 'easy' ? 0.7 : 0.9;
    expect(distinctInstances(students)).toBeGreaterThanOrEqual(share * students.length);
    expect(spreadOfWork(students, habits)).toBeLessThanOrEqual(GOALS.spread + SPREAD_MARGIN);
  });

  it('is guarded in every disguise, and leaves the lectures alone', () => {
    const [{ exercise }] = students;
    const listsQueries = habits.queries(exercise.given, exercise.settings).length > 0;
    expect(listsQueries).toBe(!SOLVED_BY_NO_QUERY.includes(kind.name));
    expect(leaks(exercise, habits)).toEqual([]);
    expect(falseRefusals([exercise]).length).toBeLessThan(GOALS.refusals * LECTURE_QUERIES.length);
  });
});
