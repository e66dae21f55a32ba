// A student's own earlier answers. It shows what they could see when they sent each, as it stands now.

import { shorten } from '../../notation/text/clean.js';
import { writeTime } from '../../notation/time/time.js';
import { code, headline, text } from '../../reply/blocks.js';
import { percent, plural } from '../../reply/phrases.js';
import type { Reply } from '../../reply/reply.js';
import type { Submission } from '../../store/submissions.js';
import { main, problemButton } from '../record/buttons.js';
import type { Context } from '../record/context.js';
import type { Standing } from '../record/scoring.js';
import { logOf, standingOf } from '../record/standings.js';
import type { OwnProblem } from './own-work.js';

const MOST_SHOWN = 20;
const LONGEST_ECHO = 300;

const UNCOUNTED: Partial<Record<Submission['state'], string>> = {
  pending: 'Waiting to be graded.',
  repeat: 'A repeat, which used no attempt.',
  input: 'Not read, so it used no attempt.',
  limit: 'Past a limit, so it used no attempt.',
  closed: 'Not taken.',
};

interface Entry {
  at: number;
  answer: string;
  credit: number | null;
  feedback: string | null;
  verdict: string;
}

export function historyOf({ store, now }: Context, { assignment, problem, slot }: OwnProblem): Reply {
  const standing = standingOf(store, assignment, slot.student, problem.id, now);
  const entries = logOf(store, assignment, slot.student, problem.id).submissions.map((submission) =>
    entryFor(submission, standing),
  );
  const shown = entries.slice(-MOST_SHOWN);
  const left = entries.length - shown.length;
  return {
    blocks: [
      headline(
        `${assignment.id} problem ${problem.label}: ${plural(entries.length, 'answer')}${left > 0 ? `, of which these are the last ${shown.length}` : ''}.`,
      ),
      ...shown.flatMap(({ at, answer, feedback, verdict }) => [
        text(`${writeTime(at, assignment.zone, 'ccc d LLL, HH:mm:ss')}: ${verdict}`),
        ...(answer ? [code(shorten(answer, LONGEST_ECHO))] : []),
        ...(feedback ? [text(feedback)] : []),
      ]),
    ],
    buttons: [main(problemButton('Back', 'hw show', assignment, problem))],
    data: {
      answers: entries.map(({ at, answer, credit, feedback }) => ({
        at: new Date(at).toISOString(),
        answer,
        credit,
        feedback,
      })),
    },
  };
}

function entryFor({ id, at, answer, state, feedback }: Submission, { attempts, isHeld }: Standing): Entry {
  const attempt = attempts.find((one) => one.id === id);
  if (state === 'written')
    return {
      at,
      answer,
      credit: null,
      feedback: null,
      verdict: attempt === attempts.at(-1) ? 'Handed in.' : 'Handed in, and since replaced.',
    };
  if (!attempt)
    return {
      at,
      answer,
      credit: null,
      feedback: state === 'repeat' ? null : feedback,
      verdict: UNCOUNTED[state] ?? '',
    };
  const { credit, penalty, isReplaced } = attempt;
  const lateness = penalty > 0 ? ` It was late, so its gain lost ${percent(penalty)}.` : '';
  const verdict = `${isHeld ? 'Saved.' : creditWords(credit)}${isReplaced ? ' It does not count, as another replaced it.' : lateness}`;
  return { at, answer, credit: isHeld ? null : Number(credit.toFixed(2)), feedback: attempt.feedback, verdict };
}

function creditWords(credit: number): string {
  return credit === 1 ? 'Correct.' : credit > 0 ? `Partly right: ${percent(credit)}.` : 'Not right.';
}
