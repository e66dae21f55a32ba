import type { Course } from '../../store/courses.js';
import type { Actor } from '../../store/names.js';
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

/** Who makes the changes that nobody asked for, such as a daily sync. */
export const SYSTEM: User = { id: '', name: 'Witness' };

/** The who and when of an event. */
export function stamp({ user, now }: { user: User; now: number }): { at: number; actor: Actor } {
  return { at: now, actor: user.id === SYSTEM.id ? null : user.id };
}
