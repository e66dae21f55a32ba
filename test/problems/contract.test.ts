import { describe, expect, it } from 'vitest';
import { seededRandom } from '../../src/algorithms/random.js';
import { deal, mark, solve, state, subjectsOf } from '../../src/problems/exercise.js';
import { KINDS } from '../../src/problems/index.js';
import { DEFAULT_SETTINGS, DIFFICULTIES } from '../../src/problems/kind.js';
import { plainDialect, renderAll } from '../../src/reply/render.js';

const OTHER_SETTINGS = {
  test: ['fermat', 'solovay-strassen'],
  trustBelow: [3],
  certify: [true],
  pivot: ['median-of-three'],
};
const NONSENSE = ['', 'no idea what to do here?', '???', '((('];
/** What fits in a form's field on both platforms. */
const FIELD_LENGTH = 3000;

const recipes = KINDS.flatMap((kind) => {
  const variations = (kind.settings ?? []).flatMap((key) => OTHER_SETTINGS[key].map((value) => ({ [key]: value })));
  return [{}, ...variations].flatMap((variation) =>
    DIFFICULTIES.map((difficulty) => ({
      title: `${kind.name} ${difficulty} ${Object.values(variation)}`,
      definition: kind,
      variants: difficulty === 'easy' ? 40 : 200,
      recipe: { kind: kind.name, difficulty, settings: { ...DEFAULT_SETTINGS, ...variation } },
    })),
  );
});

function creditFor(exercise, answer) {
  try {
    return mark(exercise, answer).credit;
  } catch (error) {
    expect(error.kind).toBe('input');
    return 0;
  }
}

describe.each(recipes)('$title', ({ title, definition, variants, recipe }) => {
  const random = seededRandom(title);
  let solved = [];
  const cases = () => {
    if (solved.length === 0) {
      const dealt = Array.from({ length: variants }, () => deal(recipe, random));
      solved = dealt.map((one) => ({ ...one, ...solve(one.exercise, random) }));
    }
    return solved;
  };

  it('gives full credit to the solution, and less with a reason to a spoiled one', () => {
    for (const { exercise, answer, spoiled } of cases()) {
      expect(mark(exercise, answer).credit, answer).toBe(1);
      const { credit, fault } = mark(exercise, spoiled);
      expect(credit, spoiled).toBeLessThan(1);
      expect(fault.message).not.toBe('');
      expect(answer.length).toBeLessThan(FIELD_LENGTH);
    }
  });

  it('takes back everything that it prints, and refuses nonsense as input', () => {
    for (const { exercise, answer, spoiled } of cases().slice(0, 5)) {
      for (const typed of [answer, spoiled]) {
        const { meaning, credit } = mark(exercise, typed);
        expect(mark(exercise, `\`\`\`\n${meaning}\n\`\`\``)).toMatchObject({ meaning, credit });
      }
      for (const typed of NONSENSE)
        expect(() => mark(exercise, typed), typed).toThrow(expect.objectContaining({ kind: 'input' }));
      const { blocks, examples } = state(exercise);
      expect(renderAll([...blocks, ...examples[0].blocks], plainDialect()).length).toBeLessThan(1650);
    }
  });

  it('shows a right answer to an instance that nobody is dealt', () => {
    const dealt = new Set(cases().map(({ subjects }) => subjects[0]));
    const examples = definition.examples.map((given) => ({ kind: recipe.kind, settings: recipe.settings, given }));
    for (const example of examples) expect(dealt).not.toContain(subjectsOf(example)[0]);
    const shown = state(cases()[0].exercise).examples[0].blocks.at(-1).text;
    expect(examples.map((example) => creditFor(example, shown))).toContain(1);
  });

  if (recipe.difficulty === 'easy' || definition.guessable) return;
  it('seldom gives full credit to a neighbour’s answer', () => {
    const copied = cases().filter(({ exercise }, i) => creditFor(exercise, cases().at(i - 1).answer) === 1);
    expect(copied.length / variants).toBeLessThan(0.1);
  });
});
