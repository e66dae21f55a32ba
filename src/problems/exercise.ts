// What can be done with a problem of any kind. These run on workers, so they take and give plain data.

import { type Random, secretRandom, seededRandom } from '../algorithms/random.js';
import { LIMITS } from '../limits.js';
import { withoutWrappers } from '../notation/text/pasted.js';
import { badInput, overLimit, Refusal } from '../refusal.js';
import { code, text } from '../reply/blocks.js';
import type { Block, Field, Reply } from '../reply/reply.js';
import { authoredKind } from './authored/kind.js';
import { generate } from './generate.js';
import { kindNamed } from './index.js';
import { type Finding, type Grade, type Kind, SELF_TEST_VARIANTS, type Settings, type Stated } from './kind.js';
import { type Exercise, exerciseOf, type Recipe } from './recipes.js';
import { hashOf, subject } from './subjects.js';

export type { Exercise, Recipe };

export interface Dealt {
  exercise: Exercise;
  /** For the guard. The first stands for this very instance. */
  subjects: string[];
}

export interface Graded extends Grade {
  /** How the answer was read; the same for answers equal in meaning. */
  meaning: string;
}

export interface Statement extends Stated {
  /** The answer's shape, shown on other instances. */
  examples: { subjects: string[]; blocks: Block[] }[];
}

/** A built-in kind, or the kind that an instructor's definition makes. */
export function kindOf({ kind, authored }: Pick<Recipe, 'kind' | 'authored'>): Kind {
  return authored ? authoredKind(kind, authored) : kindNamed(kind);
}

export function deal(recipe: Recipe, random: Random = secretRandom()): Dealt {
  const { settings, difficulty } = recipe;
  const given = recipe.given ?? generate(kindOf(recipe), random, difficulty, settings);
  const exercise = exerciseOf(recipe, { kind: recipe.kind, settings, given });
  return { exercise, subjects: subjectsOf(exercise) };
}

export function subjectsOf(exercise: Exercise): string[] {
  const { kind, instance } = open(exercise);
  const identity = kind.identity?.(exercise.given) ?? Object.entries(exercise.given).sort();
  return [...new Set([subject('instance', kind.name, identity), ...kind.subjects(instance)].map(hashOf))];
}

export function state(exercise: Exercise): Statement {
  const { kind, instance } = open(exercise);
  const own = new Set(subjectsOf(exercise));
  const examples = kind.examples.map((given) => {
    const example = { ...exercise, given };
    const about = Object.entries(given).map(([key, value]) =>
      /^[-\d/]+$/.test(value) ? `${key} = ${value}` : `${key} [${value}]`,
    );
    const lead = text(`Write your answer like this one, to a different problem (${about.join(', ')}):`);
    return { subjects: subjectsOf(example), blocks: [lead, code(solve(example).answer)] };
  });
  return {
    fields: fieldsOf(kind, exercise.settings),
    hint: [text(kind.hint)],
    given: exercise.given,
    values: exercise.given,
    ...kind.state(instance),
    examples: examples.filter(({ subjects }) => !subjects.some((found) => own.has(found))),
  };
}

export function grade(exercise: Exercise, typed: string): Graded {
  const { kind, instance } = open(exercise);
  const answer = readAnswer(kind, instance, typed);
  return { meaning: kind.write(answer, instance), ...kind.grade(answer, instance) };
}

/** Undefined for each answer that `grade` would throw on. */
export function gradeEach(tasks: { exercise: Exercise; answer: string }[]): (Graded | undefined)[] {
  return tasks.map(({ exercise, answer }) => {
    try {
      return grade(exercise, answer);
    } catch {
      return undefined;
    }
  });
}

/** How an answer reads, with no grading. */
export function meaningOf(exercise: Exercise, typed: string): string {
  const { kind, instance } = open(exercise);
  return kind.write(readAnswer(kind, instance, typed), instance);
}

export function solve(
  exercise: Exercise,
  random: Random = seededRandom('solution'),
): { answer: string; spoiled: string; working: Block[] } & Pick<Reply, 'pictures'> {
  const { kind, instance } = open(exercise);
  const { answer, ...shown } = kind.solve(instance, random);
  return {
    answer: kind.write(answer, instance),
    spoiled: kind.write(kind.spoil(answer, instance), instance),
    ...shown,
  };
}

/** In every variant tried, the solution must earn full credit and a spoiled one must not. */
export function selfTest(recipe: Recipe): Finding[] {
  const random = secretRandom();
  const own = kindOf(recipe).selfTest?.(random);
  if (own) return own;
  for (let variant = 0; variant < (recipe.given ? 1 : SELF_TEST_VARIANTS); variant++) {
    const { exercise } = deal(recipe, random);
    const { answer, spoiled } = solve(exercise, random);
    if (grade(exercise, answer).credit < 1 || grade(exercise, spoiled).credit === 1) {
      throw badInput(
        'It fails the self-test: its solution and a spoiled one are not told apart. Choose another instance.',
      );
    }
  }
  return [];
}

function fieldsOf(kind: Kind, settings: Settings): Field[] {
  return Object.entries(kind.parts(settings)).map(([part, help]) => {
    const field = { name: part === 'answer' ? part : `answer.${part}`, label: part, help };
    const input = kind.fields?.[part] ?? 'text';
    if (!Array.isArray(input)) return { ...field, type: input };
    return { ...field, type: 'choice', choices: input.map((word) => ({ value: word, label: word })) };
  });
}

export function open(exercise: Exercise): { kind: Kind; instance: unknown } {
  const kind = kindOf(exercise);
  return { kind, instance: kind.load(exercise.given, exercise.settings) };
}

function readAnswer(kind: Kind, instance: unknown, typed: string): unknown {
  if (typed.length > LIMITS.answerLength) throw overLimit('The answer', LIMITS.answerLength, 'characters');
  try {
    return kind.read(withoutWrappers(typed), instance);
  } catch (error) {
    // A number in an answer is not any number, so the general example would mislead.
    throw error instanceof Refusal
      ? new Refusal(
          error.kind,
          error.message.replace(/ Write it like 561.*$/, ' A number belongs there.'),
          error.details,
        )
      : error;
  }
}
