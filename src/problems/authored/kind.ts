// The kinds `custom` and `written`. Each definition makes a kind of its own, which works like any built-in one.

import { LRUCache } from 'lru-cache';
import { type Random, seededRandom } from '../../algorithms/random.js';
import { Refusal } from '../../refusal.js';
import type { Block, Reply } from '../../reply/reply.js';
import type { Given, Kind, Poser } from '../kind.js';
import type { Responses } from './answers/question.js';
import { AuthorError, Doubt } from './compiler.js';
import { type Authored, drawingLines } from './definition.js';
import type { PosedProblem } from './posed-problem.js';
import { AuthoredProblem } from './problem.js';
import { selfTest } from './self-test.js';

const KEPT_KINDS = 200;
/** The self-test can miss a variant that is rarely broken, so each is examined as it is dealt. */
const MOST_DEALS = 25;
const WRITTEN_FIELD = { name: 'answer', label: 'answer', help: 'Your answer, in words', type: 'text' } as const;
const compiled = new LRUCache<string, AuthoredProblem>({ max: KEPT_KINDS });

export interface AuthoredPoser extends Poser<PosedProblem> {
  /** As `generate`, but keeping the values that the problem's other parts have. */
  generateWith(random: Random, shared: Given): Given;
  /** What the instructor wrote. */
  solution(posed: PosedProblem): { working: Block[] } & Pick<Reply, 'pictures'>;
}

/** Staff mark its answers, so it has no key. */
export function writtenKind(definition: Authored): AuthoredPoser {
  const problem = compile(definition);
  const { prompt } = problem;
  const drawing = drawingLines(definition);
  return {
    name: 'written',
    generate: discreet((random) => soundVariant(problem, random)),
    generateWith: discreet((random, shared) => soundVariant(problem, random, shared)),
    load: discreet((given) => problem.pose(given)),
    // Texts can be corrected, so they tell two problems apart only where no draws do.
    identity: (given) =>
      drawing.length > 0
        ? drawing.map(([line]) => [line, given[line]])
        : [JSON.stringify(definition.let), definition.text],
    state: discreet((posed) => ({ ...prompt.state(posed.variant), fields: [WRITTEN_FIELD] })),
    solution: discreet((posed) => prompt.solution(posed.variant)),
    subjects: discreet((posed) => prompt.subjects(posed.variant)),
    selfTest: (random) => selfTest(problem, random),
  };
}

/** It is posed as a written problem is, and has a key besides. */
export function customKind(definition: Authored): AuthoredPoser & Kind<PosedProblem, Responses> {
  const problem = compile(definition);
  const poser = writtenKind(definition);
  return {
    ...poser,
    name: 'custom',
    examples: [],
    get guessable() {
      return isGuessable(problem);
    },
    fields: () => ({}),
    hint: '',
    state: discreet((posed) => {
      const stated = poser.state(posed);
      return {
        ...stated,
        blocks: [...stated.blocks, ...posed.instructions()],
        fields: posed.inputs(),
        typing: posed.typing(),
      };
    }),
    read: discreet((typed, posed, held) => posed.read(typed, held)),
    write: (responses, posed) => posed.write(responses),
    grade: discreet((responses, posed, held) => posed.grade(responses, held)),
    solve: discreet((posed) => ({ answer: posed.solutions(), ...poser.solution(posed) })),
    spoil: (responses) => responses,
  };
}

function compile(definition: Authored): AuthoredProblem {
  const key = JSON.stringify(definition);
  const problem = compiled.get(key) ?? new AuthoredProblem(definition);
  compiled.set(key, problem);
  return problem;
}

function soundVariant(problem: AuthoredProblem, random: Random, shared?: Given): Given {
  for (let deals = 1; ; deals++) {
    try {
      const { posed } = problem.draw(random, shared);
      const flaw = problem.errorsIn(posed).find((found) => !(found instanceof Doubt));
      if (flaw) throw flaw;
      return posed.variant.given;
    } catch (error) {
      if (!(error instanceof AuthorError) || error.key === 'require' || deals === MOST_DEALS) throw error;
    }
  }
}

/** A few variants are tried, since one may be broken. If all are, the self-test refuses the problem. */
function isGuessable(problem: AuthoredProblem): boolean {
  const random = seededRandom('guessable');
  for (let tries = 0; problem.isSound && tries < MOST_DEALS; tries++) {
    try {
      return problem.draw(random).posed.isGuessable();
    } catch (error) {
      if (!(error instanceof AuthorError)) throw error;
      if (error.kind === 'limit' || error.key === 'require') break;
    }
  }
  return false;
}

/** An error's own message could give the answer away, so a student learns only where it is. */
function discreet<Arguments extends unknown[], Result>(
  work: (...args: Arguments) => Result,
): (...args: Arguments) => Result {
  return (...args) => {
    try {
      return work(...args);
    } catch (error) {
      if (!(error instanceof AuthorError)) throw error;
      const place = error.key.replaceAll('.', ' ');
      throw new Refusal(
        'internal',
        `This problem’s file has a fault, at “${place}”. It cost you nothing: please tell the course staff.`,
      );
    }
  };
}
