import type { Course } from '../store/courses.js';
import type { Store } from '../store/store.js';
import type { Grader } from './grading/grader.js';
import type { Jobs } from './jobs.js';

export interface User {
  id: string;
  name: string;
}

/** What a course command has to work with. */
export interface Context {
  store: Store;
  jobs: Jobs;
  grader: Grader;
  course: Course;
  user: User;
  /** When the request reached the bot. */
  now: number;
  /** The platform's id for this request, the same if it is delivered twice. */
  delivery?: string;
  /** Whether a bare name is an account, as in the terminal. In chat, accounts are mentioned. */
  namesAreAccounts: boolean;
  isStaff(): Promise<boolean>;
}

/** The who and when of an event. */
export function stamp({ user, now }: Context): { at: number; actor: string } {
  return { at: now, actor: user.name === user.id ? user.id : `${user.name} (${user.id})` };
}
