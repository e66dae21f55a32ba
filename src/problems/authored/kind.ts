// The kinds `custom` and `written`. Each definition makes a kind of its own, which works like any built-in one.
import { type Random, seededRandom } from '../../algorithms/random.js';
import { Refusal } from '../../refusal.js';
import { type Given, type Kind, kind } from '../kind.js';
import type { Responses } from './answers/question.js';
import { Doubt, Slip } from './compiler.js';
import { type Authored, drawingLines } from './definition.js';
import { AuthoredProblem } from './problem.js';
import { selfTest } from './self-test.js';
import type { Sheet } from './sheet.js';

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
  const { setting } = problem;
  const isWritten = name === 'written';
  const drawing = drawingLines(definition);
  return kind<Sheet, Responses>({
    name,
    examples: [],
    get guessable() {
      return !isWritten && isGuessable(problem);
    },
    parts: () => ({}),
    hint: '',
    generate: discreet((random) => soundVariant(problem, random)),
    load: discreet((given) => problem.sheet(given)),
    // Texts can be corrected, so they tell two problems apart only where no draws do.
    identity: (given) =>
      drawing.length > 0
        ? drawing.map(([line]) => [line, given[line]])
        : [JSON.stringify(definition.let), definition.text],
    state: discreet((sheet) => {
      const stated = setting.state(sheet.variant);
      if (isWritten) return { ...stated, fields: [WRITTEN_FIELD] };
      return { ...stated, blocks: [...stated.blocks, ...sheet.instructions()], fields: sheet.fields() };
    }),
    read: discreet((typed, sheet) => {
      if (isWritten) throw new Error('A written answer is marked by staff.');
      return sheet.read(typed);
    }),
    write: (responses, sheet) => sheet.write(responses),
    grade: discreet((responses, sheet) => sheet.grade(responses)),
    solve: discreet((sheet) => ({ answer: sheet.solutions(), ...setting.solution(sheet.variant) })),
    spoil: (responses) => responses,
    subjects: discreet((sheet) => setting.subjects(sheet.variant)),
    selfTest: (random) => selfTest(problem, random),
  });
}

function soundVariant(problem: AuthoredProblem, random: Random): Given {
  for (let deals = 1; ; deals++) {
    try {
      const { sheet } = problem.draw(random);
      const slip = problem.slipsIn(sheet).find((found) => !(found instanceof Doubt));
      if (slip) throw slip;
      return sheet.variant.given;
    } catch (error) {
      if (!(error instanceof Slip) || deals === MOST_DEALS) throw error;
    }
  }
}

/** A few variants are tried, since one may be broken. If all are, the self-test refuses the problem. */
function isGuessable(problem: AuthoredProblem): boolean {
  const random = seededRandom('guessable');
  for (let tries = 0; problem.isSound && tries < MOST_DEALS; tries++) {
    try {
      return problem.draw(random).sheet.isGuessable();
    } catch (error) {
      if (!(error instanceof Slip)) throw error;
      if (error.kind === 'limit' || error.key === 'require') break;
    }
  }
  return false;
}

/** A slip's own message could give the answer away, so a student learns only where it is. */
function discreet<Arguments extends unknown[], Result>(
  work: (...args: Arguments) => Result,
): (...args: Arguments) => Result {
  return (...args) => {
    try {
      return work(...args);
    } catch (error) {
      if (!(error instanceof Slip)) throw error;
      const place = error.key.replaceAll('.', ' ');
      throw new Refusal(
        'internal',
        `This problem’s file has a fault, at “${place}”. It cost you nothing: please tell the course staff.`,
      );
    }
  };
}
