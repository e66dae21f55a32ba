import { Refusal } from '../../refusal.js';
import type { Inline } from '../../reply/reply.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Course } from '../../store/courses.js';
import type { News } from '../../store/deliveries.js';
import type { About, Action } from '../../store/events.js';
import type { Store } from '../../store/store.js';
import type { Student } from '../../store/students.js';
import { studentsBehind } from './owners.js';
import { type Scope, stamp, type User } from './scope.js';
import { lastClose } from './standings.js';

/** Who asks for a change, and from where. It is plain data, so that it can go to a worker. */
export interface Asker {
  course: number;
  user: User;
  now: number;
  channel?: string;
  delivery?: string;
  namesAreAccounts: boolean;
  isAssistant: boolean;
}

/** One way of changing the record. */
export interface Change<Args, Result> {
  /** Whether its work grows with the course or its files, and so must be kept off the main thread. */
  isLarge?: boolean | ((args: Args) => boolean);
  /** For a plan that a student or a blind marker reads: scores would show them unreleased marks, or a name. */
  hidesScores?: boolean;
  /** An answer, a mark or the like, which arrives all the time and leaves the plans that wait as good as they were. */
  isRoutine?: boolean;
  /** Its arguments are worked out from the record, so Confirm works them out again. */
  hasPassingArguments?: boolean;
  make(tx: Transaction, args: Args): Result;
}

/** By name, which is how one is asked for on another thread. */
export type Changes = Record<string, Change<never, unknown>>;

export function defineChange<Args, Result>(change: Change<Args, Result>): Change<Args, Result> {
  return change;
}

export interface Affected {
  before: StoredAssignment;
  lastCloseBefore: number;
  students: Set<number>;
}

/** A change being made, inside a transaction that is undone unless its plan is agreed to. */
export class Transaction implements Scope {
  readonly namesAreAccounts: boolean;
  readonly now: number;
  readonly facts: Inline[][] = [];
  readonly affected = new Map<number, Affected>();
  /** Whether it waits to be confirmed: where the platform can ask, or everywhere. */
  waits?: 'in chat' | 'always';
  questions = 0;
  /** What a student reads if their score on a problem falls. A change may word it better, or unset it to say nothing. */
  reason?: (label: string) => string = () => 'staff changed the record';
  private readonly told = new Set<string>();
  lists?: Record<string, string[]>;

  constructor(
    readonly store: Store,
    readonly course: Course,
    readonly asker: Asker,
  ) {
    this.namesAreAccounts = asker.namesAreAccounts;
    this.now = asker.now;
  }

  /** These students, or a group's members, are rescored afterwards. Call it before the assignment itself is changed. */
  affects(assignment: StoredAssignment, students: readonly number[]): void {
    const affected = this.affected.get(assignment.key) ?? {
      before: assignment,
      lastCloseBefore: lastClose(this.store, assignment),
      students: new Set<number>(),
    };
    const members = assignment.partners ? students.flatMap((id) => this.store.partners.membersOf(id)) : [];
    for (const student of [...students, ...members]) affected.students.add(student);
    this.affected.set(assignment.key, affected);
  }

  affectsAllWorkOf(student: number): void {
    for (const assignment of this.store.assignments.all(this.course.id)) this.affects(assignment, [student]);
  }

  /** Adds a line to the plan. */
  say(fact: string | Inline[]): void {
    this.facts.push([fact].flat());
  }

  /** Adds a file to the plan. */
  attach(name: string, lines: string[]): void {
    this.lists = { ...this.lists, [name]: lines };
  }

  /** Adds a line to the plan that someone must agree to. */
  ask(fact: string | Inline[], where: 'in chat' | 'always' = 'in chat'): void {
    this.say(fact);
    this.questions++;
    if (this.waits !== 'always') this.waits = where;
  }

  log(about: About, action: Action): void {
    this.store.names.keep(this.course.id, this.asker.user);
    this.store.events.add(about, { ...stamp(this.asker), ...action });
  }

  /**
   * Logs something about one student's work, and rescores it. If the account turns out to be someone else's, an entry
   * that belongs to the account leaves with it, and one that belongs to the row stays.
   */
  record(
    assignment: StoredAssignment,
    student: Student,
    action: Action,
    belongsTo: 'account' | 'row' = 'account',
  ): void {
    this.affects(assignment, [student.id]);
    this.log(
      { assignment: assignment.key, student: student.id, account: belongsTo === 'account' ? student.account : null },
      action,
    );
  }

  /** An assistant who also takes the course cannot rule on their own work. */
  forbidOwn({ account, trial }: Student): void {
    if (this.asker.isAssistant && account === this.asker.user.id && !trial)
      throw new Refusal('denied', 'That is your own work. Ask another member of staff.');
  }

  /** Whether this change has news of their score for them already. */
  hasTold({ key }: StoredAssignment, { id }: Student): boolean {
    return this.told.has(`${key}/${id}`);
  }

  /** Queues a direct message to the student, or to each of a group. Most go only to those who asked for notices. */
  tell({ key, published }: StoredAssignment, owner: Student, news: News, unasked = false): void {
    for (const { id } of studentsBehind(this.store, owner)) if (news.type !== 'deadline') this.told.add(`${key}/${id}`);
    const { store, now } = this;
    const course = this.course.id;
    for (const { id, account } of published ? studentsBehind(store, owner) : [])
      if (account !== null && (unasked || store.contacts.of(course, account).wants === 'student'))
        store.deliveries.add({ course, assignment: key, student: id, account, payload: news, dueAt: now });
  }
}
