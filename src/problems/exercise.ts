// What can be done with a problem of any kind. These run on workers, so they take and give plain data.

import { type Random, secretRandom, seededRandom } from '../algorithms/random.js';
import { LIMITS } from '../limits.js';
import { withoutWrappers } from '../notation/text/pasted.js';
import { badInput, overLimit, Refusal } from '../refusal.js';
import { code, text } from '../reply/blocks.js';
import type { Block, Field, Reply } from '../reply/reply.js';
import { generate } from './generate.js';
import { kindNamed } from './index.js';
import type { Difficulty, Given, Grade, Kind, Settings } from './kind.js';
import { hashOf, subject } from './subjects.js';

/** What to set: one `given` instance for all, or a new one for each student. */
export interface Recipe {
  kind: string;
  settings: Settings;
  difficulty: Difficulty;
  given?: Given;
  /** An instructor's own problem, as plain JSON that mirrors its keys in the assignment file. */
  authored?: Record<string, unknown>;
}

/** One instance, as one student has it. */
export interface Exercise {
  kind: string;
  settings: Settings;
  given: Given;
  /** Never stored with the instance: it comes from the assignment as it is now, so that it can be corrected. */
  authored?: Recipe['authored'];
}

export interface Dealt {
  exercise: Exercise;
  /** For the guard. The first stands for this very instance. */
  subjects: string[];
}

export interface Marked extends Grade {
  /** How the answer was read; the same for answers equal in meaning. */
  meaning: string;
}

export interface Statement extends Pick<Reply, 'blocks' | 'pictures'> {
  /** The answer's shape, shown on other instances. */
  examples: { subjects: string[]; blocks: Block[] }[];
  /** One for each part of the answer. */
  fields: Field[];
  hint: Block[];
  /** The values that a student may see. */
  given: Given;
}

const SELF_TEST_VARIANTS = 100;

export function deal(recipe: Recipe, random: Random = secretRandom()): Dealt {
  const { settings, difficulty } = recipe;
  const given = recipe.given ?? generate(kindNamed(recipe.kind), random, difficulty, settings);
  const exercise = { kind: recipe.kind, settings, given };
  return { exercise, subjects: subjectsOf(exercise) };
}

export function subjectsOf(exercise: Exercise): string[] {
  const { kind, instance } = open(exercise);
  return [
    ...new Set(
      [subject('instance', kind.name, Object.entries(exercise.given).sort()), ...kind.subjects(instance)].map(hashOf),
    ),
  ];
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
    ...kind.state(instance),
    fields: fieldsOf(kind, exercise.settings),
    hint: [text(kind.hint)],
    given: exercise.given,
    examples: examples.filter(({ subjects }) => !subjects.some((found) => own.has(found))),
  };
}

export function mark(exercise: Exercise, typed: string): Marked {
  const { kind, instance } = open(exercise);
  const answer = readAnswer(kind, instance, typed);
  return { meaning: kind.write(answer, instance), ...kind.grade(answer, instance) };
}

/** Undefined for each answer that `mark` would throw on. */
export function markEach(tasks: { exercise: Exercise; answer: string }[]): (Marked | undefined)[] {
  return tasks.map(({ exercise, answer }) => {
    try {
      return mark(exercise, answer);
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
): { answer: string; spoiled: string; working: Block[] } {
  const { kind, instance } = open(exercise);
  const { answer, working } = kind.solve(instance, random);
  return { answer: kind.write(answer, instance), spoiled: kind.write(kind.spoil(answer, instance), instance), working };
}

/** Refuses a problem unless, in every variant tried, the solution earns full credit and a spoiled one does not. */
export function selfTest(recipe: Recipe): void {
  const random = secretRandom();
  for (let variant = 0; variant < (recipe.given ? 1 : SELF_TEST_VARIANTS); variant++) {
    const { exercise } = deal(recipe, random);
    const { answer, spoiled } = solve(exercise, random);
    if (mark(exercise, answer).credit < 1 || mark(exercise, spoiled).credit === 1) {
      throw badInput(
        'It fails the self-test: its solution and a spoiled one are not told apart. Choose another instance.',
      );
    }
  }
}

function fieldsOf(kind: Kind, settings: Settings): Field[] {
  return Object.entries(kind.parts(settings)).map(([part, help]) => {
    const field = { name: part === 'answer' ? part : `answer.${part}`, label: part, help };
    const input = kind.fields?.[part] ?? 'text';
    if (!Array.isArray(input)) return { ...field, type: input };
    return { ...field, type: 'choice', choices: input.map((word) => ({ value: word, label: word })) };
  });
}

export function open({ kind: name, given, settings }: Exercise): { kind: Kind; instance: unknown } {
  const kind = kindNamed(name);
  return { kind, instance: kind.load(given, settings) };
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
