// Written answers and their marks.
import { writeTime } from '../../notation/time/time.js';
import type { Problem } from '../../problems/assignment.js';
import { text } from '../../reply/blocks.js';
import { staffText, unicodeText } from '../../reply/math/staff-text.js';
import { percent, points } from '../../reply/phrases.js';
import type { Block } from '../../reply/reply.js';
import { pointsOfMark, type Standing } from '../record/scoring.js';

export function signed(value: number): string {
  return `${value > 0 ? '+' : ''}${points(value)}`;
}

export function rubricLines({ rubric = [] }: Problem, ticks?: number[]): Block[] {
  const lines = rubric.map((item, i) => {
    const box = ticks && (ticks.includes(i + 1) ? '☑' : '☐');
    return `${box ?? `${i + 1}.`} ${signed(item.points)} ${unicodeText(item.for)}`;
  });
  return lines.length > 0 ? [text(lines.join('\n'))] : [];
}

export function describeMark(problem: Problem, { mark, attempts }: Standing, lead = ''): Block[] {
  const answer = attempts.at(-1);
  if (!answer) return [];
  const lateness = answer.penalty > 0 ? ` It was late, so its mark loses ${percent(answer.penalty)}.` : '';
  if (!mark) return [text(`${lead}Handed in. The score leaves it out until staff release their marks.${lateness}`)];
  const beside = problem.rubric && mark.points !== 0 ? `, with ${signed(mark.points)} in addition to the rubric` : '';
  return [
    text(`${lead}Marked ${points(pointsOfMark(problem, mark))} of ${points(problem.points)}${beside}.${lateness}`),
    ...rubricLines(problem, mark.ticks),
    ...(mark.comment ? staffText(`Comment: ${mark.comment}`) : []),
  ];
}

/** What was handed in. A student's text is never markup. */
export function describeHandedIn(
  { answer, at }: { answer: string; at: number },
  fileNames: string[],
  zone: string,
): Block[] {
  return [
    text(`Received ${writeTime(at, zone, 'ccc d LLL yyyy, HH:mm:ss')} (${zone}):`),
    ...(answer ? [text(answer)] : []),
    ...(fileNames.length > 0 ? [text(`Files: ${fileNames.join(', ')}`)] : []),
  ];
}
