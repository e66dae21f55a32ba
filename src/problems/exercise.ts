// What can be done with a problem of any kind. These run on workers, so they take and give plain data.

import { type Random, secretRandom, seededRandom } from '../algorithms/random.js';
import { LIMITS } from '../limits.js';
import { NUMBER_EXAMPLE } from '../notation/numbers/number.js';
import { withoutWrappers } from '../notation/text/pasted.js';
import { badInput, overLimit, Refusal } from '../refusal.js';
import { code, text } from '../reply/blocks.js';
import type { Block, Field, Reply } from '../reply/reply.js';
import type { Authored } from './authored/definition.js';
import { customKind, writtenKind } from './authored/kind.js';
import { generate } from './generate.js';
import { kindNamed } from './index.js';
import type { Finding, Given, Grade, Kind, Poser, Settings, Stated } from './kind.js';
import type { Gradable } from './recipes.js';
import { type Exercise, exerciseOf, type Recipe, sharesDraws, stemOf, wholeOf } from './recipes.js';
import type { Subject } from './subjects.js';
import { hashOf, questionSubject, subject } from './subjects.js';

export type { Exercise, Recipe };

const MOST_STEM_DRAWS = 300;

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
export function kindOf(problem: Gradable<Recipe | Exercise>): Kind {
  return problem.authored ? customKind(wholeOf(problem)) : kindNamed(problem.kind);
}

function poserOf(problem: Recipe | Exercise): Poser {
  return problem.kind === 'written' ? writtenKind(wholeOf(problem)) : kindOf(problem);
}

/** A part keeps the `shared` values that the other parts were dealt, if there are any yet. */
export function deal(recipe: Recipe, random: Random = secretRandom(), shared?: Given): Dealt {
  const { kind, settings, difficulty, stem } = recipe;
  if (stem && sharesDraws(recipe) && !shared) return dealParts([recipe], undefined, random)[0];
  const given = recipe.authored
    ? writtenKind(wholeOf(recipe)).generateWith(random, shared ?? {})
    : (recipe.given ?? generate(kindOf(recipe), random, difficulty, settings));
  const exercise = exerciseOf(recipe, { kind, settings, given, ...(shared && { shared }) });
  return { exercise, subjects: guardedSubjects(exercise) };
}

/** Parts of one problem, on one draw of their stem, which is drawn again until it suits them all. */
export function dealParts(parts: Recipe[], shared?: Given, random: Random = secretRandom()): Dealt[] {
  const stem = writtenKind(stemOf(parts[0]) as Authored);
  for (let draws = 1; ; draws++) {
    const values = shared ?? stem.generateWith(random, {});
    try {
      return parts.map((part) => deal(part, random, values));
    } catch (error) {
      if (shared || !(error instanceof Refusal) || draws === MOST_STEM_DRAWS) throw error;
    }
  }
}

export function subjectsOf(exercise: Exercise): string[] {
  const kind = poserOf(exercise);
  const identity = kind.identity?.(exercise.given) ?? Object.entries(exercise.given).sort();
  return [...new Set([subject('instance', kind.name, identity), ...heldBy(exercise)].map(hashOf))];
}

/** All that the guard keeps of an instance: its subjects and, for an instructor's own, the question that it asks. */
export function guardedSubjects(exercise: Exercise): string[] {
  if (exercise.kind !== 'custom') return subjectsOf(exercise);
  const { blocks, files = [] } = state({ ...exercise, kind: 'written' });
  const options = state(exercise).fields.map((field) =>
    'choices' in field ? field.choices.map(({ label }) => label.replace(/^\(\w\) /, '')).sort() : field.name,
  );
  const contents = files.map(({ bytes }) => Buffer.from(bytes).toString('base64'));
  // One part's working may answer another part on the same numbers.
  const stem = exercise.shared ? [[exercise.authored.preface, Object.entries(exercise.shared).sort()]] : [];
  return [...subjectsOf(exercise), ...[[blocks, options, contents], ...stem].map(questionSubject).map(hashOf)];
}

/** How many different questions turn up in 100 draws, if it has under about 200. The draws are the same each time. */
export function fewVariants(recipe: Recipe): number | undefined {
  const random = seededRandom('variants');
  const seen = new Set<string | undefined>();
  for (let draws = 1; draws <= 100; draws++) {
    seen.add(deal(recipe, random).subjects.at(-1));
    if (seen.size === 30 && draws === 30) return undefined;
  }
  return seen.size <= 80 ? seen.size : undefined;
}

/** Queries about these would give its answer away. */
export function heldBy(exercise: Exercise): Subject[] {
  const poser = poserOf(exercise);
  return poser.subjects(poser.load(exercise.given, exercise.settings));
}

export function state(exercise: Exercise): Statement {
  if (exercise.kind !== 'written') return underStem(exercise, stateGraded(exercise));
  const poser = writtenKind(exercise.authored);
  return { ...(poser.state(poser.load(exercise.given, exercise.settings)) as Stated), examples: [] };
}

/** An instructor's own part has its stem within it. A built-in part follows the stem. */
function underStem({ stem, shared = {}, settings }: Exercise, part: Statement): Statement {
  if (!stem) return part;
  const lead = state({ kind: 'written', authored: stem, settings, given: shared });
  return {
    ...part,
    blocks: [...lead.blocks, ...part.blocks],
    files: lead.files,
    pictures: [...(lead.pictures ?? []), ...(part.pictures ?? [])],
  };
}

function stateGraded(exercise: Gradable<Exercise>): Statement {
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

export function grade(exercise: Gradable<Exercise>, typed: string): Graded {
  const { kind, instance } = open(exercise);
  const answer = readAnswer(kind, instance, typed, exercise.held);
  return { meaning: kind.write(answer, instance), ...kind.grade(answer, instance, exercise.held) };
}

/** Undefined for each answer that `grade` would throw on. */
export function gradeEach(tasks: { exercise: Gradable<Exercise>; answer: string }[]): (Graded | undefined)[] {
  return tasks.map(({ exercise, answer }) => {
    try {
      return grade(exercise, answer);
    } catch {
      return undefined;
    }
  });
}

/** How an answer reads, with no grading. */
export function meaningOf(exercise: Gradable<Exercise>, typed: string): string {
  const { kind, instance } = open(exercise);
  return kind.write(readAnswer(kind, instance, typed, exercise.held), instance);
}

export function solve(
  exercise: Exercise,
  random: Random = seededRandom('solution'),
): { answer: string; spoiled: string; working: Block[] } & Pick<Reply, 'pictures'> {
  if (exercise.kind === 'written') {
    const poser = writtenKind(exercise.authored);
    return { answer: '', spoiled: '', ...poser.solution(poser.load(exercise.given, exercise.settings)) };
  }
  const { kind, instance } = open(exercise);
  const { answer, ...shown } = kind.solve(instance, random);
  return {
    answer: kind.write(answer, instance),
    spoiled: kind.write(kind.spoil(answer, instance), instance),
    ...shown,
  };
}

/** A file cannot break a built-in generator, which has tests of its own, so a few of its variants are enough. */
const GENERATED_VARIANTS = 10;

/** In every variant tried, the solution must earn full credit and a spoiled one must not. */
export function selfTest(recipe: Recipe): Finding[] {
  const random = secretRandom();
  if (recipe.authored) return poserOf(recipe).selfTest?.(random) ?? [];
  const stem = stemOf(recipe);
  const inStem = stem ? (writtenKind(stem).selfTest?.(random) ?? []) : [];
  if (inStem.some(({ kind }) => kind !== 'warning')) return inStem;
  for (let variant = 0; variant < (recipe.given ? 1 : GENERATED_VARIANTS); variant++) {
    const exercise = deal({ ...recipe, stem: undefined }, random).exercise as Gradable<Exercise>;
    const { answer, spoiled } = solve(exercise, random);
    if (grade(exercise, answer).credit < 1 || grade(exercise, spoiled).credit === 1) {
      throw badInput(
        'It fails the self-test: its solution and a spoiled one are not told apart. Choose another instance.',
      );
    }
  }
  const doubts = recipe.given && kindOf(recipe).doubts?.(recipe.given);
  return [...inStem, ...(doubts ?? [])];
}

/** Each part may be sound alone, and yet no draw of their stem suit them all. */
export function testTogether(parts: Recipe[]): Finding[] {
  try {
    for (let variant = 0; variant < 5; variant++) dealParts(parts);
    return [];
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return [
      {
        kind: 'input',
        key: 'require',
        message: 'Hardly any values suit all of its parts. Loosen their conditions, or move them up to the problem.',
      },
    ];
  }
}

function fieldsOf(kind: Kind, settings: Settings): Field[] {
  return Object.entries(kind.fields(settings)).map(([label, help]) => {
    const field = { name: label === 'answer' ? label : `answer.${label}`, label, help };
    const input = kind.inputs?.[label] ?? 'text';
    if (!Array.isArray(input)) return { ...field, type: input };
    return { ...field, type: 'choice', choices: input.map((word) => ({ value: word, label: word })) };
  });
}

export function open(exercise: Gradable<Exercise>): { kind: Kind; instance: unknown } {
  const kind = kindOf(exercise);
  return { kind, instance: kind.load(exercise.given, exercise.settings) };
}

function readAnswer(kind: Kind, instance: unknown, typed: string, held?: boolean): unknown {
  if (typed.length > LIMITS.answerLength) throw overLimit('The answer', LIMITS.answerLength, 'characters');
  try {
    return kind.read(withoutWrappers(typed), instance, held);
  } catch (error) {
    if (!(error instanceof Refusal) || error.details.example !== NUMBER_EXAMPLE) throw error;
    // A number in an answer is not any number, so the general example would mislead.
    const { within = [], cause } = error.details;
    throw badInput(`${[...within, cause].join(': ')}. A number belongs there.`, error.details);
  }
}
