import { writeTime } from '../../notation/time/time.js';
import { percent, plural, points } from '../../reply/phrases.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { CourseEvent } from '../../store/events.js';
import type { Student } from '../../store/students.js';
import type { Submission } from '../../store/submissions.js';
import { describeLength } from '../record/due-wording.js';
import type { Scope } from '../record/scope.js';
import type { Attempt, Standing } from '../record/scoring.js';

const UNCOUNTED: Partial<Record<Submission['state'], string>> = {
  pending: 'waiting to be graded',
  repeat: 'a repeat; no attempt used',
  input: 'unreadable; no attempt used',
  limit: 'past a limit; no attempt used',
  closed: 'refused',
  void: 'set aside; it no longer counts',
};

/** Everything that bears on one student's grade, oldest first. */
export function history(
  scope: Scope,
  assignment: StoredAssignment,
  student: Student,
  standings: readonly Standing[],
): string[] {
  const { store } = scope;
  const { key, zone } = assignment;
  const attempts = new Map(standings.flatMap((standing) => standing.attempts).map((attempt) => [attempt.id, attempt]));
  const nameOf = accountNamer(scope, student);
  // Staff's trials of a problem go when it is removed, but an entry about the whole class may outlast it.
  const labelOf = (id: number): string =>
    assignment.problems.find((problem) => problem.id === id)?.label ?? 'since removed';
  const group = store.partners.groupOf(student.id, key);
  const owners = group === undefined ? [student.id] : [student.id, group];
  const events = [
    ...store.events.of(null, key),
    ...store.events.of(student.id, null),
    ...owners.flatMap((owner) => store.events.of(owner, key)),
  ];
  const describe = (submission: Submission): string =>
    submission.state === 'written'
      ? describeWritten(
          submission,
          labelOf(submission.problem),
          attempts.get(submission.id),
          store.submissions.fileNames(submission.id),
        )
      : describeSubmission(submission, labelOf(submission.problem), attempts.get(submission.id));
  const entries = [
    ...events
      .sort((a, b) => (a.id ?? 0) - (b.id ?? 0))
      .map((event) => ({
        at: event.at,
        text: `${store.names.of(assignment.course, event.actor)}: ${describeEvent(event, zone, nameOf, labelOf)}`,
      })),
    ...owners
      .flatMap((owner) => store.submissions.of(owner, key))
      .map((submission) => ({ at: submission.at, text: `${nameOf(submission.account)} ${describe(submission)}` })),
    ...store.appeals.of(student.id, key).map(({ at, id, problem, message }) => ({
      at,
      text: `Appeal ${id}, on problem ${labelOf(problem)}: ${message}`,
    })),
  ];
  return entries
    .sort((a, b) => a.at - b.at)
    .map(({ at, text }) => `${writeTime(at, zone, 'yyyy-MM-dd HH:mm:ss')}\n  ${text.replaceAll('\n', '\n  ')}`);
}

/** A platform's ids mean nothing to a reader, so there an account is named only as far as it differs from their present one. */
function accountNamer(
  { store, namesAreAccounts }: Scope,
  { id, account: present }: Student,
): (account: string) => string {
  const earlier = store.links.accountsOf(id).filter((account) => account !== present);
  return (account) => {
    if (namesAreAccounts) return account;
    return account === present
      ? 'their account'
      : `an earlier account${earlier.length > 1 ? ` (${earlier.indexOf(account) + 1})` : ''}`;
  };
}

function describeSubmission(
  { id, answer, state, credit, feedback }: Submission,
  problem: string,
  attempt: Attempt | undefined,
): string {
  const regraded = attempt && attempt.credit !== credit ? ` (first graded ${percent(credit ?? 0)})` : '';
  const result = attempt
    ? `credit ${percent(attempt.credit)}${regraded}, late penalty ${percent(attempt.penalty)}, +${points(attempt.gained)} points`
    : UNCOUNTED[state];
  return [`submitted #${id}, problem ${problem}: ${answer}`, result, attempt ? attempt.feedback : feedback]
    .filter(Boolean)
    .join('\n');
}

function describeWritten(
  { id, answer }: Submission,
  problem: string,
  attempt: Attempt | undefined,
  files: string[],
): string {
  const result = attempt && `late penalty ${percent(attempt.penalty)}, +${points(attempt.gained)} points`;
  return [`handed in #${id}, problem ${problem}: ${answer}`, files.length > 0 && `files: ${files.join(', ')}`, result]
    .filter(Boolean)
    .join('\n');
}

function describeEvent(
  event: CourseEvent,
  zone: string,
  nameOf: (account: string) => string,
  labelOf: (problem: number) => string,
): string {
  switch (event.type) {
    case 'extension':
      if (event.due === null) return 'cleared the extension';
      return event.length ? `extended by ${describeLength(event.length)}` : `extended to ${writeTime(event.due, zone)}`;
    case 'accommodation':
      if (!event.extra && event.time === 1) return 'cleared the accommodation';
      return `set an accommodation: ${event.extra ? describeLength(event.extra) : 'no time'} extra, time limits × ${event.time}`;
    case 'slip':
      return `spent ${plural(event.days, 'slip day')}`;
    case 'slip days given':
      return event.days < 0 ? `took back ${plural(-event.days, 'slip day')}` : `gave ${plural(event.days, 'slip day')}`;
    case 'clock':
      return `added ${plural(event.extra / 60_000, 'minute')} to the clock`;
    case 'reset':
      return 'reset the clock, the numbers and the attempts';
    case 'class attempts':
      return `gave everyone ${plural(event.count, 'more attempt')} on problem ${event.label}`;
    case 'fall':
      return `the student can read that problem ${event.label} fell, since ${event.reason}`;
    case 'start':
      return 'started the clock';
    case 'attempts':
      return `gave ${plural(event.count, 'more attempt')} on problem ${labelOf(event.problem)}`;
    case 'excuse':
      return event.excused ? 'excused them' : 'cleared the excuse';
    case 'mark':
      return `marked #${event.submission}: items ${event.ticks.join(', ') || 'none'}, points ${points(event.points)}${event.comment && `: ${event.comment}`}`;
    case 'link':
      return `${event.linked ? 'linked to' : 'unlinked from'} ${nameOf(event.account ?? '')}`;
    case 'override':
      return `${event.points === null ? 'cleared the override' : `set ${points(event.points)} points`} on problem ${labelOf(event.problem)}${event.reason && `: ${event.reason}`}`;
    case 'regrade':
      return `regraded #${event.submission} to ${percent(event.grade.credit)}`;
    case 'solution':
      return `saw the solution to problem ${labelOf(event.problem)}`;
    case 'failed download':
      return `sent a file for problem ${labelOf(event.problem)} that could not be downloaded or saved, and had until ${writeTime(event.until, zone, 'HH:mm:ss')} to send it again`;
    case 'sent again':
      return `sent problem ${labelOf(event.problem)} again, which kept the time of the failed download`;
    case 'note':
      return event.text;
  }
}
