import type { Node } from 'yaml';
import { readChoice } from '../../../notation/text/choice.js';
import { keyOf } from '../../../notation/text/clean.js';
import type { Problem } from '../../../problems/assignment.js';
import type { Authored } from '../../../problems/authored/definition.js';
import { AUTHORED_KINDS, isAuthoredKind } from '../../../problems/authored/definition.js';
import { kindOf } from '../../../problems/exercise.js';
import { KIND_NAMES, kindNamed } from '../../../problems/index.js';
import { DEFAULT_SETTINGS, type Given, type Kind, settingsWith } from '../../../problems/kind.js';
import { isWritten } from '../../../problems/recipes.js';
import { badInput } from '../../../refusal.js';
import type { Fields, SourceDocument } from './document.js';
import { AuthoredReader } from './read-authored.js';
import { CUSTOM, givenKeys, PROBLEM, problemKeys, SETTINGS, WRITTEN } from './schema.js';
import { readValues } from './values.js';

export interface PlacedProblem {
  problem: Problem;
  /** Where it starts. */
  line: number;
  /** The lines of its formulas and texts, by their keys. */
  lines: Record<string, number>;
  /** False if a fault in the file left out something that a test of it would miss. */
  whole: boolean;
}

/** Where a problem stands in the file, and what it takes from those that hold it. */
export interface Place extends Pick<Problem, 'label' | 'pick' | 'poolTitle' | 'stem'> {
  inherited: Fields;
  /** The assignment's. */
  attempts: Attempts;
  /** As in `PlacedProblem`, for the stem. */
  lines?: Record<string, number>;
  whole?: boolean;
}

type Attempts = number | 'unlimited';
/** What the readers of the two families of kinds give. */
type ReadSoFar = Partial<Pick<Problem, 'settings' | 'given'>> & { authored?: Authored; attempts?: Attempts };

const ALL_KINDS = [...KIND_NAMES, ...AUTHORED_KINDS];
const ALL_KEYS = [...new Set([PROBLEM, CUSTOM, WRITTEN].flatMap(({ shape }) => Object.keys(shape)))];
const PLAIN_KEYS = PROBLEM.omit({ given: true });

export function readProblem(source: SourceDocument, node: Node, place: Place): PlacedProblem {
  const { inherited, attempts: usual, lines, whole: isStemWhole = true, ...placing } = place;
  const kind = readKind(source, node);
  const faultsBefore = source.faults.length;
  const reader = new AuthoredReader(source);
  const { attempts: own, ...draft }: ReadSoFar = isAuthoredKind(kind)
    ? reader.read(node, kind, inherited)
    : readBuiltIn(source, node, kindNamed(kind), inherited);
  const whole = isStemWhole && (draft.authored ? reader.whole : source.faults.length === faultsBefore);
  const defaults = {
    points: 0,
    difficulty: 'medium',
    settings: DEFAULT_SETTINGS,
    dropped: false,
    fullCredit: false,
  } as const;
  const problem = { ...placing, ...defaults, ...draft, kind } as Problem;
  const attempts = own ?? (isWritten(problem) ? 'unlimited' : whole && kindOf(problem).guessable ? 1 : usual);
  return {
    problem: { ...problem, attempts: attempts === 'unlimited' ? null : attempts },
    line: source.line(node),
    lines: { ...lines, ...reader.lines },
    whole,
  };
}

function readKind(source: SourceDocument, node: Node): string {
  const written = source.entries(node, 'a problem').find(({ key }) => keyOf(key) === 'kind')?.value;
  try {
    if (written) return source.at(written, 'kind', () => readChoice(source.text(written), ALL_KINDS));
    throw badInput(
      `Line ${source.line(node)}: the problem needs “parts”, “from” or a kind, one of ${ALL_KINDS.join(', ')}.`,
    );
  } catch (error) {
    // Keys that no kind has are faults whichever was meant.
    source.fields(node, 'a problem', ALL_KEYS);
    throw error;
  }
}

function readBuiltIn(source: SourceDocument, node: Node, kind: Kind, inherited: Fields): ReadSoFar {
  const fields = { ...inherited, ...source.fields(node, `a ${kind.name} problem`, problemKeys(kind)) };
  const values = Object.entries(readValues(source, PLAIN_KEYS, node, fields));
  const settings = Object.fromEntries(values.filter(([key]) => key in SETTINGS));
  return {
    ...Object.fromEntries(values.filter(([key]) => !(key in SETTINGS))),
    settings: settingsWith(settings),
    given: fields.given && source.attempt(() => readGiven(source, fields.given, kind)),
  };
}

function readGiven(source: SourceDocument, node: Node, kind: Kind): Given {
  const keys = givenKeys(kind);
  const values = source.fields(node, `given for ${kind.name}`, keys);
  const missing = keys.find((key) => !values[key]);
  if (missing)
    throw badInput(
      `Line ${source.line(node)}: given needs ${missing}. A ${kind.name} problem takes ${keys.join(', ')}.`,
    );
  return Object.fromEntries(keys.map((key) => [key, source.at(values[key], key, () => source.text(values[key]))]));
}
