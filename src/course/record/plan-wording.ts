import { shorten } from '../../notation/text/clean.js';
import { table, text, textFile } from '../../reply/blocks.js';
import { plural, points, someOf } from '../../reply/phrases.js';
import type { Block, Reply, ReplyFile } from '../../reply/reply.js';
import type { Waiting } from './change.js';
import type { Masked } from './plan.js';
import { falling, type Plan, rising, type ScoreChange } from './plan.js';

const MOST_ROWS = 15;
const NAME_WIDTH = 19;

/** Who is affected, and how. It reads the same before and after the change. */
export function describePlan(plan: Plan): { blocks: Block[]; files: ReplyFile[] } {
  const closing = plan.closing.map(({ assignment, names, wholeClass }) =>
    wholeClass ? `Warning: ${assignment} closes for the class.` : `Warning: ${assignment} closes for ${someOf(names)}.`,
  );
  const reopening = plan.reopening.flatMap(({ assignment, names, seenSolutions }) => [
    `${assignment} opens again for ${someOf(names)}.`,
    ...(seenSolutions.length > 0 ? [`Warning: a solution to it has been seen by ${someOf(seenSolutions)}.`] : []),
  ]);
  const solutions = plan.solutionsOpen.map((assignment) => `Warning: the solutions to ${assignment} open.`);
  const lines = [
    ...plan.facts.map((parts) => text(...parts)),
    ...[...closing, ...reopening, ...solutions].map((line) => text(line)),
    ...describeMasked(plan.masked ?? []),
  ];
  const files = Object.entries(plan.lists ?? {}).map(([name, list]) => textFile(name, `${list.join('\n')}\n`));
  if (plan.scores.length === 0) return { blocks: lines, files };

  const [rise, fall] = [rising(plan).length, falling(plan).length];
  const counts = [
    rise > 0 && plural(rise, 'score rises', 'scores rise'),
    fall > 0 && plural(fall, 'score falls', 'scores fall'),
  ];
  const summary = `${fall > 0 ? 'Warning: ' : ''}${counts.filter(Boolean).join(', and ') || 'Points move between problems, and no total changes'}.`;
  const worstFirst = plan.scores.toSorted((a, b) => a.after - a.before - (b.after - b.before));
  const blocks = [...lines, text(summary), ...scoreTables(worstFirst.slice(0, MOST_ROWS))];
  if (worstFirst.length <= MOST_ROWS) return { blocks, files };
  const all = worstFirst.map(
    ({ name, assignment, before, after }) => `${name}, ${assignment}: from ${points(before)} to ${points(after)}\n`,
  );
  return {
    blocks: [...blocks, text(`All ${all.length} are in plan.txt.`)],
    files: [...files, textFile('plan.txt', all.join(''))],
  };
}

function describeMasked(masked: Masked[]): Block[] {
  const cases = masked.map(
    (one) =>
      `${one.name}, who keeps ${points(one.override)} of ${points(one.points)} on ${one.assignment} problem ${one.problem}, where the work earns ${points(one.earned)}`,
  );
  if (cases.length === 0) return [];
  return [
    text(`Warning: an override hides this change for ${someOf(cases, MOST_ROWS)}. Clear it or give it again, with `, {
      command: 'assignment override',
    }),
  ];
}

function scoreTables(scores: ScoreChange[]): Block[] {
  const row = ({ name, before, after }: ScoreChange): string[] => [
    name.length <= NAME_WIDTH ? name : shorten(name.replace(/ \([^()]*\)$/, ''), NAME_WIDTH),
    points(before),
    points(after),
    `${after > before ? '+' : ''}${points(after - before)}`,
  ];
  return [...new Set(scores.map(({ assignment }) => assignment))].map((id) =>
    table(
      [shorten(`on ${id}`, NAME_WIDTH), 'before', 'after', 'change'],
      scores.filter(({ assignment }) => assignment === id).map(row),
    ),
  );
}

/** A command's own reply, followed by the plan that it carried out. */
export function withPlan(reply: Reply, plan: Plan): Reply {
  const { blocks, files } = describePlan(plan);
  const scores = plan.scores.map(({ student: _, ...shown }) => shown);
  return {
    ...reply,
    blocks: [...reply.blocks, ...blocks],
    files: [...(reply.files ?? []), ...files],
    data: { ...reply.data, plan: { rose: rising(plan).length, fell: falling(plan).length, scores } },
  };
}

export function describeWaiting({ plan, confirm, instead, isRenewed }: Waiting): Reply {
  const { blocks, files } = describePlan(plan);
  const lead = isRenewed ? 'Things have changed since that plan, so nothing was done.' : 'Nothing has changed yet.';
  const press = instead ? `Press “${instead.label}”, or “${confirm?.label}”` : 'Press Confirm';
  const how = confirm ? press : 'Add confirm:true';
  return {
    blocks: [text(`${lead} ${how} to go ahead with this:`), ...blocks],
    files,
    tone: 'warning',
    buttons: confirm && [...(instead ? [instead] : []), confirm],
  };
}
