// From what people type to assignments, problems and students, with a clear refusal for each miss.
import { didYouMean } from '../notation/text/choice.js';
import { clean, quote } from '../notation/text/clean.js';
import { writeTime } from '../notation/time/time.js';
import type { Problem } from '../problems/assignment.js';
import { badInput, Refusal } from '../refusal.js';
import type { StoredAssignment } from '../store/assignments.js';
import type { Slot } from '../store/instances.js';
import type { Student } from '../store/students.js';
import type { Context } from './context.js';

/** Any assignment, drafts included: for staff. */
export function findAssignment({ store, course }: Context, name: string, drafts = true): StoredAssignment {
  const found = store.assignments.named(course.id, name);
  if (found && (drafts || found.published)) return found;
  const names = store.assignments.all(course.id).flatMap(({ id, published }) => (drafts || published ? [id] : []));
  throw badInput(
    `There is no assignment ${quote(name)}. ${names.length > 0 ? didYouMean(name, names) : `None has been ${drafts ? 'uploaded' : 'published'} here yet.`}`,
  );
}

/** A published assignment that has opened. To students, a draft does not exist. */
export function findOpened(context: Context, name: string): StoredAssignment {
  const assignment = findAssignment(context, name, false);
  const { opens, zone } = assignment;
  if (opens !== undefined && context.now < opens)
    throw new Refusal('closed', `${assignment.id} opens on ${writeTime(opens, zone)} (${zone}).`);
  return assignment;
}

export function findProblem({ id, problems }: StoredAssignment, number: number): Problem {
  if (!problems[number - 1])
    throw badInput(`${id} has ${problems.length === 1 ? 'only problem 1' : `problems 1 to ${problems.length}`}.`);
  return problems[number - 1];
}

/** With a roster, a student enrols first, so that a second account buys no more attempts. */
export async function requireEnrolment(context: Context): Promise<void> {
  const { store, course, user } = context;
  if (
    !course.gradebooks ||
    (store.students.byAccount(course.id, user.id)?.listed ?? null) !== null ||
    (await context.isStaff())
  )
    return;
  throw new Refusal(
    'denied',
    'This course has a roster, so enrol first, with the code from your instructor. Any work that you have done is kept.',
    { suggestion: 'enroll CODE' },
  );
}

export interface OwnProblem {
  assignment: StoredAssignment;
  problem: Problem;
  slot: Slot;
}

/** The caller's own place in a problem. */
export async function findOwnProblem(
  context: Context,
  options: { assignment: string; problem: number },
): Promise<OwnProblem> {
  const { store, course, user } = context;
  const assignment = findOpened(context, options.assignment);
  const problem = findProblem(assignment, options.problem);
  await requireEnrolment(context);
  const known = store.students.byAccount(course.id, user.id);
  const isCurrent = known && (known.listed !== null || known.name === user.name || user.name === user.id);
  const student = isCurrent ? known : await store.write(() => store.students.ensure(course.id, user.id, user.name));
  return { assignment, problem, slot: { assignment: assignment.key, student: student.id, problem: options.problem } };
}

/** The account in a mention, or a role as `&ID`. */
export function accountIn({ namesAreAccounts }: Context, typed: string): string | undefined {
  const [, mentioned] = /^<@!?(&?\w+)(?:\|[^>]*)?>$/.exec(typed) ?? [];
  return mentioned ?? (namesAreAccounts ? typed.replace(/^@/, '') : undefined);
}

/** By mention, or by roster id, login, email or name. */
export function findStudent(context: Context, typed: string, withArchives = false): Student {
  const [student] = studentsCalled(context, typed, withArchives);
  if (!student)
    throw badInput(
      `No student matches ${quote(typed)}. Use a mention, or a student number, login or email from the roster.`,
    );
  return student;
}

/** As `findStudent`, but with no roster a mention may name someone who has not started yet. */
export async function findOrAddStudent(context: Context, typed: string): Promise<Student> {
  const { store, course } = context;
  const account = accountIn(context, typed);
  const isRosterId = /^\d+$|.@.+\./.test(typed);
  if (
    course.gradebooks ||
    !account ||
    account.startsWith('&') ||
    isRosterId ||
    studentsCalled(context, typed, false).length > 0
  )
    return findStudent(context, typed);
  return store.write(() => store.students.ensure(course.id, account, account));
}

function studentsCalled(context: Context, typed: string, withArchives: boolean): Student[] {
  const { store, course } = context;
  const key = accountIn(context, typed) ?? typed.replace(/^@/, '');
  const search = (archives: boolean): Student[] =>
    [...new Set([key, clean(key).replace(/^#/, '')])]
      .map((text) => store.students.matching(course.id, text, archives))
      .find((found) => found.length > 0) ?? [];
  const found = search(false);
  if (found.length === 0) return withArchives ? search(true) : [];
  // Anyone can choose their chat name, so a match on a name gives way to a match on an id.
  const byId = found.filter(
    (student) => student.account === key || student.name.toLowerCase() !== key.toLowerCase() || student.listed !== null,
  );
  const best = byId.length > 0 ? byId : found;
  const mentioned = typed.startsWith('<@') ? found.filter((student) => student.account === key) : best;
  if (mentioned.length > 1)
    throw badInput(`${quote(typed)} matches ${mentioned.length} students. Use a mention or a student number.`);
  return mentioned;
}

export function describeStudent({ name, number, account }: Student): string {
  const id = number || account;
  return id && id !== name ? `${name} (${id})` : name;
}
