// A simulated class of 300 on every kind and level, as a Markdown table. KINDS=liar,select limits it to those kinds.
import { readFileSync } from 'node:fs';
import { seededRandom } from '../src/algorithms/random.js';
import { readAssignment } from '../src/course/assignments/file/read.js';
import { deal, kindOf } from '../src/problems/exercise.js';
import { screen } from '../src/problems/guard/screen.js';
import { percent } from '../src/reply/phrases.js';
import { habitsOf } from '../test/problems/class/habits.js';
import { falseRefusals, LECTURE_QUERIES, leaks, subjectsOfQuery } from '../test/problems/class/queries.js';
import {
  dealClass,
  distinctInstances,
  GOALS,
  LEVELS,
  lazyScores,
  mean,
  neighbourShare,
  spreadOfWork,
} from '../test/problems/class/simulate.js';

const CLASS_SIZE = 300;
/** Each disguise runs the real query, so only some of the class try them. */
const GUARD_SAMPLE = 6;
const EXAMPLES = ['primality', 'residues', 'matching'];

export async function fairness(): Promise<void> {
  const only = process.env.KINDS?.split(',');
  const { lazy, distinct, spread } = GOALS;
  console.log(
    `Goals: lazy at most ${percent(lazy.easy)} at easy and ${percent(lazy.medium)} above; neighbour under ${percent(GOALS.neighbour.medium)} above easy; distinct at least ${distinct.easy} at easy and ${distinct.medium} above; spread at most ${spread}; no leaks. Each cell is easy / medium / hard.\n`,
  );
  console.log(
    '| Kind | Lazy, % | Neighbour, % | Distinct | Spread of work | Leaks | Refused, % | Best lazy strategy at easy |',
  );
  console.log('|---|---|---|---|---|---|---|---|');
  for (const name of new Set(LEVELS.map((level) => level.name))) {
    const levels = LEVELS.filter((level) => level.name === name);
    if (only && !only.includes(levels[0].recipe.kind)) continue;
    const rows = [];
    for (const level of levels) rows.push(await measure(level));
    const cells = rows[0].figures.map((_, i) => rows.map(({ figures }) => figures[i]).join(' / '));
    console.log(`| \`${name}\` | ${cells.join(' | ')} | ${rows[0].strategy} |`);
  }
  if (!only) measureExamples();
}

async function measure({
  difficulty,
  recipe,
}: (typeof LEVELS)[number]): Promise<{ figures: string[]; strategy: string }> {
  const habits = await habitsOf(recipe.kind);
  const students = dealClass(recipe, CLASS_SIZE);
  const sample = students.slice(0, GUARD_SAMPLE).map(({ exercise }) => exercise);
  const { guessable } = kindOf(recipe);
  const [{ strategy, score }] = lazyScores(students, habits);
  const neighbour = neighbourShare(students);
  const distinct = distinctInstances(students);
  const spread = spreadOfWork(students, habits);
  const leaked = sample.flatMap((exercise) => leaks(exercise, habits)).length;
  const refused = mean(sample.map((exercise) => falseRefusals([exercise]).length)) / LECTURE_QUERIES.length;
  const figures = [
    judged(Math.round(100 * score), guessable || score <= GOALS.lazy[difficulty]),
    judged(Math.round(100 * neighbour), guessable || neighbour < GOALS.neighbour[difficulty]),
    judged(distinct, habits.fewInstances || distinct >= GOALS.distinct[difficulty]),
    judged(spread.toFixed(1), spread <= GOALS.spread),
    judged(leaked, leaked === 0),
    judged((100 * refused).toFixed(1), refused <= GOALS.refusals),
  ];
  return { figures, strategy };
}

/** The whole class has the example assignments open. */
function measureExamples(): void {
  const problems = EXAMPLES.flatMap(
    (name) => readAssignment(readFileSync(`examples/${name}.yaml`)).assignment.problems,
  );
  const random = seededRandom('examples');
  const desks = Array.from({ length: CLASS_SIZE }, () => problems.map((problem) => deal(problem, random)));
  const stored = new Set(desks.flat().flatMap(({ subjects }) => subjects));
  const forOthers = LECTURE_QUERIES.filter((line) =>
    screen(subjectsOfQuery(line), []).distinctive.some((hash) => stored.has(hash)),
  );
  const shares = desks.map(
    (desk) => falseRefusals(desk.map(({ exercise }) => exercise)).length / LECTURE_QUERIES.length,
  );
  const worst = Math.max(...shares);
  console.log(
    `\nOf ${LECTURE_QUERIES.length} lecture queries, with the three examples dealt to ${CLASS_SIZE} students:`,
  );
  console.log(
    `- a student with no open problem is refused ${judged(forOthers.length, forOthers.length === 0)} (goal 0)`,
  );
  console.log(
    `- one with all three open is refused ${percent(mean(shares))} on average, and at worst ${judged(percent(worst), worst <= GOALS.refusals)} (goal ${percent(GOALS.refusals)})`,
  );
}

function judged(figure: number | string, met: boolean): string {
  return met ? `${figure}` : `${figure} MISSED`;
}
