// Written answers and their marks.

import { asTyped } from '../../document/tree.js';
import { writeTime } from '../../notation/time/time.js';
import type { Problem } from '../../problems/assignment.js';
import { text } from '../../reply/blocks.js';
import { percent, points } from '../../reply/phrases.js';
import { prose, staffText, unicodeText } from '../../reply/prose.js';
import type { Block } from '../../reply/reply.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { EventOf } from '../../store/events.js';
import type { Services } from '../record/context.js';
import { PICTURE_JOBS } from '../record/jobs.js';
import { type Attempt, pointsOfMark, type Standing } from '../record/scoring.js';

export function signed(value: number): string {
  return `${value > 0 ? '+' : ''}${points(value)}`;
}

export function rubricLines({ rubric = [], preamble }: Problem, ticks?: number[], isNumbered = !ticks): Block[] {
  const lines = rubric.map((item, i) => {
    const box = ticks && (ticks.includes(i + 1) ? '☑' : '☐');
    return [box, isNumbered && `${i + 1}.`, signed(item.points), unicodeText(item.for, preamble)]
      .filter(Boolean)
      .join(' ');
  });
  return lines.length > 0 ? [text(lines.join('\n'))] : [];
}

export function describeMark({ marksReleased }: StoredAssignment, standing: Standing, lead = ''): Block[] {
  const { problem, mark, attempts, isHeld } = standing;
  const answer = attempts.at(-1);
  if (!answer) return [];
  const lateness = describeLateness(answer, standing);
  const awaited = marksReleased && !isHeld ? 'have marked it' : 'release their marks';
  if (!mark) return [text(`${lead}Handed in. The score leaves it out until staff ${awaited}.${lateness}`)];
  const beside = problem.rubric && mark.points !== 0 ? `, with ${signed(mark.points)} in addition to the rubric` : '';
  return [
    text(`${lead}Marked ${points(pointsOfMark(problem, mark))} of ${points(problem.points)}${beside}.${lateness}`),
    ...describeGiven(problem, mark),
  ];
}

function describeLateness({ at, penalty }: Attempt, { closes }: Standing): string {
  if (penalty === 0) return '';
  return at > closes
    ? ' It came after your work had closed, so it earns you nothing.'
    : ` It was late, so its mark loses ${percent(penalty)}.`;
}

/** A written answer as its marker sees it. Whatever goes wrong in reading its markup, it is still shown. */
export async function answerBlocks({ remote }: Services, typed: string): Promise<Block[]> {
  return prose(
    await remote(PICTURE_JOBS)
      .parseAnswer(typed)
      .catch(() => asTyped(typed)),
  );
}

/** The ticks, the comment and the pins. A marker needs the items' numbers. */
export function describeGiven(
  problem: Problem,
  { ticks, comment, pins = [] }: Pick<EventOf<'mark'>, 'ticks' | 'comment' | 'pins'>,
  isNumbered = false,
): Block[] {
  const remarks = [
    ...(comment ? [`Comment: ${comment}`] : []),
    ...pins.map(({ page, text: words }, i) => `Pin ${i + 1}, on page ${page}: ${words}`),
  ];
  return [
    ...rubricLines(problem, ticks, isNumbered),
    ...remarks.flatMap((remark) => staffText(remark, problem.preamble)),
  ];
}

/** What was handed in: as it was typed, unless it is to be `shown` otherwise. */
export function describeHandedIn(
  { answer, at, shown }: { answer: string; at: number; shown?: Block[] },
  fileNames: string[],
  zone: string,
): Block[] {
  return [
    text(`Received ${writeTime(at, zone, 'ccc d LLL yyyy, HH:mm:ss')} (${zone}):`),
    ...(shown ?? (answer ? [text(answer)] : [])),
    ...(fileNames.length > 0 ? [text(`Files: ${fileNames.join(', ')}`)] : []),
  ];
}
