// What happens when someone opens the activity in the LMS. A launch names no chat account, so a student gets their code.
import type { Store } from '../../store/store.js';
import type { Student } from '../../store/students.js';
import { newCode } from '../people/roster/codes.js';
import { changeAsSystem } from '../record/change.js';
import type { Services } from '../record/context.js';
import { defineChange } from '../record/transaction.js';
import { note } from './calls.js';
import { isTied, linkAwaiting, linksFrom, qualified, type TiedLink, tieLms } from './link.js';
import type { Launch } from './lti/launch.js';
import { isInstructor, isLearner } from './lti/roles.js';
import { adviceFor } from './lti/turn-on.js';
import { addNewcomers } from './roster.js';

export type Welcome =
  | { type: 'code'; name: string; code: string; isSlack: boolean }
  | { type: 'enrolled'; name: string }
  /** With the services that are still to be turned on. */
  | { type: 'tied'; title: string; advice: string[] }
  | { type: 'may tie' }
  | { type: 'not tied' | 'not listed' };

/** A student who is not on the roster has the members read again, at most this often. */
const READ_AGAIN_MS = 60_000;

export const issueLaunchCode = defineChange({
  isRoutine: true,
  make({ store }, id: number): void {
    const student = store.students.byId(id);
    if (student && student.account === null && student.code === null) store.students.setCode(id, newCode());
  },
});

export class Visits {
  private readonly readings = new Map<number, { done: Promise<void>; at: number }>();

  constructor(private readonly services: Services) {}

  async welcome(launch: Launch, now: number): Promise<Welcome> {
    const { store } = this.services;
    const { course, roles } = launch;
    const link = linkOf(store, launch);
    if (!link) return { type: isInstructor(roles) ? 'may tie' : 'not tied' };
    // A service that is turned on later first shows in a launch.
    const { members = link.lmsCourse.members, columns = link.lmsCourse.columns } = course;
    const lmsCourse = { ...course, members, columns };
    if (JSON.stringify(lmsCourse) !== JSON.stringify(link.lmsCourse)) await note(store, link, { lmsCourse });
    if (isLearner(roles)) return this.welcomeStudent({ ...link, lmsCourse }, launch, now);
    return isInstructor(roles) ? tied(launch) : { type: 'not listed' };
  }

  /** For a launch whose welcome was "may tie". */
  async tie(launch: Launch, code: string, now: number): Promise<Welcome> {
    const { registration, course: lmsCourse } = launch;
    const { course } = linkAwaiting(this.services.store, registration, code, now);
    await changeAsSystem(this.services, { course, now }, tieLms, { registration, lmsCourse, code });
    return tied(launch);
  }

  private async welcomeStudent(link: TiedLink, { user }: Launch, now: number): Promise<Welcome> {
    const { store } = this.services;
    const { course, registration } = link;
    const row = (): Student | undefined =>
      store.students.byId(store.lms.studentOf(course, qualified(registration, user)) ?? 0);
    if (!row() && link.syncAt !== null) await this.readMembers(link, now);
    const found = row();
    if (found?.account === null && found.code === null)
      await changeAsSystem(this.services, { course, now }, issueLaunchCode, found.id);
    const student = row();
    if (!student) return { type: 'not listed' };
    const { name, account, code } = student;
    if (account !== null || code === null) return { type: 'enrolled', name };
    return { type: 'code', name, code, isSlack: store.courses.byId(course)?.server.startsWith('slack:') ?? false };
  }

  private readMembers(link: TiedLink, now: number): Promise<void> {
    const last = this.readings.get(link.course);
    if (last && now < last.at + READ_AGAIN_MS) return last.done;
    const done = addNewcomers(this.services, link, now);
    this.readings.set(link.course, { done, at: now });
    return done;
  }
}

function linkOf(store: Store, { registration, course }: Launch): TiedLink | undefined {
  return linksFrom(store, registration)
    .filter(isTied)
    .find((link) => link.registration.deployment === registration.deployment && link.lmsCourse.id === course.id);
}

function tied({ course }: Launch): Welcome {
  return { type: 'tied', title: course.title, advice: adviceFor(course) };
}
