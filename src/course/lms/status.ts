// What has arrived in the LMS, what waits and what failed.
import { shorten } from '../../notation/text/clean.js';
import { headline, table, text } from '../../reply/blocks.js';
import { someOf } from '../../reply/phrases.js';
import type { Block, Reply } from '../../reply/reply.js';
import type { LmsLink, Outcome, ScoreTally } from '../../store/lms.js';
import type { Context } from '../record/context.js';
import { hasGoodCode, isTied, type TiedLink } from './link.js';
import { adviceFor } from './lti/turn-on.js';

const STATES = ['sent', 'waiting', 'failed'] as const;
const MOST_REASONS = 8;

export function describeStatus(context: Context): Reply {
  const { store, course } = context;
  const link = store.lms.of(course.id);
  const tallies = store.lms.tallies(course.id);
  const [sent, waiting, failed] = STATES.map((state) => countOf(tallies, state));
  return {
    blocks: isTied(link)
      ? [...describeLink(context, link), ...describeScores(context, tallies)]
      : describeUntied(context, link),
    tone: failed > 0 ? 'warning' : undefined,
    data: { connected: isTied(link), sent, waiting, failed },
  };
}

function describeUntied({ now }: Context, link: LmsLink | undefined): Block[] {
  if (!link) return [headline('No LMS is connected.'), text('To begin, use ', { command: 'lms connect' }, '.')];
  return [
    headline(`${link.registration.issuer} is registered, but no course of it is tied to this one.`),
    hasGoodCode(link, now)
      ? text(`Open the activity there as a teacher, and enter the code ${link.code}.`)
      : text('The code has expired. For a new one, connect again with the same issuer, client and deployment.'),
  ];
}

function describeLink({ course }: Context, { registration, lmsCourse, syncAt, roster, grades }: TiedLink): Block[] {
  const line = (title: string, outcome: Outcome | null): Block[] =>
    outcome ? [text(`${title}, `, { time: outcome.at, zone: course.zone ?? 'UTC' }, `: ${outcome.text}`)] : [];
  return [
    headline(`Connected to “${lmsCourse.title}”, at ${registration.issuer}.`),
    ...adviceFor(lmsCourse).map((advice) => text(`Warning: ${advice}`)),
    ...line('Roster', roster),
    ...(syncAt === null ? [text('After a first ', { command: 'lms sync' }, ', newcomers are added every day.')] : []),
    ...line('Grades', grades),
  ];
}

function describeScores({ store }: Context, tallies: ScoreTally[]): Block[] {
  if (tallies.length === 0) return [text('No scores have been sent.')];
  const idOf = (key: number): string => store.assignments.byKey(key).id;
  const rows = [...new Set(tallies.map(({ assignment }) => assignment))].map((key) => {
    const own = tallies.filter(({ assignment }) => assignment === key);
    return [shorten(idOf(key), 14), ...STATES.map((state) => countOf(own, state))];
  });
  const troubles = tallies.filter(({ reason }) => reason !== null).sort((a, b) => b.count - a.count);
  const reasons = troubles.slice(0, MOST_REASONS).map(({ assignment, state, reason, names }) => {
    const fate = state === 'failed' ? 'failed' : 'waits to be tried again';
    return text(`${idOf(assignment)} ${fate} for ${someOf(names)}: ${reason}`);
  });
  const others = troubles.slice(MOST_REASONS).flatMap(({ names }) => names);
  return [
    table(['scores', ...STATES], rows),
    ...reasons,
    ...(others.length > 0 ? [text(`For other reasons: ${someOf(others)}.`)] : []),
    ...(countOf(tallies, 'failed') > 0 ? [text('To try those again, use ', { command: 'lms grades ID' }, '.')] : []),
  ];
}

function countOf(tallies: ScoreTally[], wanted: ScoreTally['state']): number {
  return tallies.reduce((sum, { state, count }) => sum + (state === wanted ? count : 0), 0);
}
