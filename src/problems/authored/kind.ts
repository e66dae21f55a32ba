// The kinds `custom` and `written`. Each definition makes a kind of its own, which works like any built-in one.
import { type Random, seededRandom } from '../../algorithms/random.js';
import { Refusal } from '../../refusal.js';
import { type Given, type Kind, kind } from '../kind.js';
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
const compiled = new Map<string, Kind>();

export function authoredKind(name: string, definition: Authored): Kind {
  const key = name + JSON.stringify(definition);
  const found = compiled.get(key) ?? compile(name, definition);
  if (compiled.size === KEPT_KINDS) compiled.clear();
  compiled.set(key, found);
  return found;
}

function compile(name: string, definition: Authored): Kind {
  const problem = new AuthoredProblem(definition);
  const { prompt } = problem;
  const isWritten = name === 'written';
  const drawing = drawingLines(definition);
  return kind<PosedProblem, Responses>({
    name,
    examples: [],
    get guessable() {
      return !isWritten && isGuessable(problem);
    },
    parts: () => ({}),
    hint: '',
    generate: discreet((random) => soundVariant(problem, random)),
    load: discreet((given) => problem.pose(given)),
    // Texts can be corrected, so they tell two problems apart only where no draws do.
    identity: (given) =>
      drawing.length > 0
        ? drawing.map(([line]) => [line, given[line]])
        : [JSON.stringify(definition.let), definition.text],
    state: discreet((posed) => {
      const stated = prompt.state(posed.variant);
      if (isWritten) return { ...stated, fields: [WRITTEN_FIELD] };
      return { ...stated, blocks: [...stated.blocks, ...posed.instructions()], fields: posed.fields() };
    }),
    read: discreet((typed, posed) => {
      if (isWritten) throw new Error('A written answer is marked by staff.');
      return posed.read(typed);
    }),
    write: (responses, posed) => posed.write(responses),
    grade: discreet((responses, posed) => posed.grade(responses)),
    solve: discreet((posed) => ({ answer: posed.solutions(), ...prompt.solution(posed.variant) })),
    spoil: (responses) => responses,
    subjects: discreet((posed) => prompt.subjects(posed.variant)),
    selfTest: (random) => selfTest(problem, random),
  });
}

function soundVariant(problem: AuthoredProblem, random: Random): Given {
  for (let deals = 1; ; deals++) {
    try {
      const { posed } = problem.draw(random);
      const flaw = problem.errorsIn(posed).find((found) => !(found instanceof Doubt));
      if (flaw) throw flaw;
      return posed.variant.given;
    } catch (error) {
      if (!(error instanceof AuthorError) || deals === MOST_DEALS) throw error;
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
