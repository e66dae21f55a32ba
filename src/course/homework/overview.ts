import { headline, text } from '../../reply/blocks.js';
import { staffText } from '../../reply/prose.js';
import type { Button, Menu, Reply } from '../../reply/reply.js';
import type { StoredAssignment } from '../../store/assignments.js';
import { listedName } from '../assignments/problem-names.js';
import { MY_ASSIGNMENTS, main, problemButton, problemInvocation } from '../record/buttons.js';
import type { Context } from '../record/context.js';
import { describeDeadlines } from '../record/due-wording.js';
import { awaitsStart, isOpen, type Standing } from '../record/scoring.js';
import { slipDaysFor } from '../record/slip-balance.js';
import { askedOf, isHidden, standingsOf } from '../record/standings.js';
import { ownRow } from './own-work.js';
import { describeUnanswered, remarksOn, scoreTable, startOffer, stateOf } from './score-table.js';

/** More problems than this are offered in a menu. */
const PROBLEM_BUTTONS = 12;

/** A student's list of an assignment's problems, each with its state. */
export function overviewOf(context: Context, assignment: StoredAssignment): Reply {
  const { store, now } = context;
  const { title, description } = assignment;
  const student = ownRow(context)?.id;
  const standings = standingsOf(store, assignment, student, now);
  const [first] = standings;
  const heading = [headline(title), ...staffText(description ?? '', assignment.preamble), ...remarksOn(first)];
  const data = {
    problems: askedOf(standings).map(({ problem: { label, kind, points } }) => ({ kind, points, label })),
  };
  const isRunningOut = first.started !== undefined && first.due === first.started + (first.timeLimit ?? 0);
  const canSlip =
    now <= first.closes && !first.trial && !isRunningOut && slipDaysFor(context, assignment, student, first).usable > 0;
  const slip = canSlip ? [problemButton('Use slip days', 'hw extend', assignment)] : [];

  if (awaitsStart(first, now)) {
    const { blocks, buttons } = startOffer(assignment, first, now);
    return {
      blocks: [...heading, ...blocks, scoreTable(standings, true)],
      buttons: [...buttons, ...slip],
      data,
    };
  }
  const hidden = isHidden(store, assignment, first, now);
  const mayJoin = assignment.partners && now <= first.closes && !assignment.marksReleased;
  const isInvited = mayJoin && store.partners.inviters(assignment.key, context.user.id).length > 0;
  const { buttons, menus } = hidden ? { buttons: [], menus: [] } : waysIn(assignment, askedOf(standings), now);
  return {
    blocks: [
      ...heading,
      describeDeadlines(assignment, now, first),
      scoreTable(standings, hidden),
      text(
        first.isHeld && !assignment.live
          ? '… handed in. Results are held until staff release them.'
          : '✓ right, ½ partly right, ✗ not right, … handed in',
      ),
      ...describeUnanswered(standings, now),
      ...(isInvited ? [text('A classmate has invited you to be their partner. To accept, press Partners.')] : []),
    ],
    buttons: [
      ...buttons,
      problemButton('My score', 'hw score', assignment),
      ...slip,
      ...(assignment.partners ? [problemButton('Partners', 'hw partner', assignment)] : []),
      MY_ASSIGNMENTS,
    ],
    menus,
    data,
  };
}

/** The main button leads to the first problem that is still untried. */
function waysIn(
  assignment: StoredAssignment,
  standings: Standing[],
  now: number,
): { buttons: Button[]; menus: Menu[] } {
  const untried = standings.findIndex(
    (standing) => !standing.problem.dropped && standing.attempts.length === 0 && isOpen(standing, now),
  );
  const buttons = standings
    .map(({ problem }) => problemButton(`Problem ${problem.label}`, 'hw show', assignment, problem))
    .map((button, i) => (i === untried ? main(button) : button));
  if (standings.length <= PROBLEM_BUTTONS) return { buttons, menus: [] };
  const choices = standings.map((standing) => ({
    value: standing.problem.label,
    label: `${standing.problem.label}. ${listedName(standing.problem)}`,
    description: stateOf(standing).words,
  }));
  return {
    buttons: untried < 0 ? [] : [buttons[untried]],
    menus: [{ ...problemInvocation('hw show', assignment), prompt: 'Open a problem', option: 'problem', choices }],
  };
}
