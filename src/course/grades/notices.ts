import { totalPoints } from '../../problems/assignment.js';
import { headline, text } from '../../reply/blocks.js';
import { points } from '../../reply/phrases.js';
import type { News } from '../../store/deliveries.js';
import { NOTIFY_BUTTONS, scoreButton } from '../record/buttons.js';
import type { Notices, Occasion, Wording } from '../record/notices.js';
import { totalScore } from '../record/scoring.js';
import { standingOf, standingsOf } from '../record/standings.js';

export const GRADE_NOTICES = {
  'marks released': {
    audience: 'channel',
    word: (_, { assignment }): Wording => ({
      blocks: [headline(`The marks for ${assignment.title} are out.`)],
      buttons: [scoreButton(assignment), ...NOTIFY_BUTTONS],
    }),
  },
  override: {
    audience: 'student',
    word({ problem }, { store, assignment, student, now }): Wording {
      const {
        override,
        isHeld,
        problem: { label },
      } = standingOf(store, assignment, student?.id, problem, now);
      if (isHeld) return undefined;
      const ruling = override
        ? `set your score to ${points(override.points)}: ${override.reason}`
        : 'cleared their override, so your answers count again.';
      return {
        blocks: [headline(`${assignment.title}, problem ${label}`), text(`Staff have ${ruling}`)],
        buttons: [scoreButton(assignment)],
      };
    },
  },
  marked: { audience: 'student', word: newScore },
  'score fell': {
    audience: 'student',
    word(_, { store, assignment, student, now }): Wording {
      const standings = standingsOf(store, assignment, student?.id, now);
      if (!assignment.live && standings.some(({ isHeld }) => isHeld)) return undefined;
      const reasons = new Set(
        standings.flatMap(({ fall }) => (fall ? [`Problem ${fall.label}: ${fall.reason}.`] : [])),
      );
      const score = `${points(totalScore(standings))} of ${points(totalPoints(assignment))}`;
      return {
        blocks: [
          headline(`Your score on ${assignment.title} has fallen, to ${score}.`),
          ...[...reasons].map((line) => text(line)),
        ],
        buttons: [scoreButton(assignment)],
      };
    },
  },
  regraded: { audience: 'student', word: newScore },
} satisfies Partial<Notices>;

function newScore({ type }: News, { store, assignment, student, now }: Occasion): Wording {
  const standings = standingsOf(store, assignment, student?.id, now);
  const held = standings.find(({ isHeld }) => isHeld);
  // Someone who was still sitting it at the release hears when they have finished.
  if (held && !assignment.live)
    return type === 'marked' && assignment.marksReleased ? { later: held.closes + 1 } : undefined;
  if (type === 'marked' && assignment.feedback !== 'held' && !standings.some(({ mark }) => mark)) return undefined;
  const score = `Your score is ${points(totalScore(standings))} of ${points(totalPoints(assignment))}.`;
  return {
    blocks: [headline(`Your work on ${assignment.title} has been ${type}.`), text(score)],
    buttons: [scoreButton(assignment)],
  };
}
