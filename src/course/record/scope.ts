import type { Course } from '../../store/courses.js';
import type { Store } from '../../store/store.js';

export interface User {
  id: string;
  name: string;
}

/** Where names are looked up. */
export interface Scope {
  store: Store;
  course: Course;
  /** Whether a bare name is an account, as in the terminal. In chat, accounts are mentioned. */
  namesAreAccounts: boolean;
}

/** The who and when of an event. */
export function stamp({ user, now }: { user: User; now: number }): { at: number; actor: string } {
  return { at: now, actor: user.name === user.id ? user.id : `${user.name} (${user.id})` };
}

/** The log keeps an actor's id after their name. A reader needs only the name. */
export function nameOfActor(actor: string): string {
  return actor.replace(/ \([^()]*\)$/, '');
}
