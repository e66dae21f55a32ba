// Who may come to the marking desk. A pass says only who its bearer is: their role is looked up at every request.
import type { Role } from '../course/record/context.js';
import { LIMITS } from '../limits.js';
import { badInput } from '../refusal.js';
import type { Course } from '../store/courses.js';
import type { Store } from '../store/store.js';
import type { Request } from './request.js';
import { Roles } from './roles.js';

export interface DeskVisitor extends Pick<Request, 'server' | 'user'> {
  role: Role;
}

export class DeskPasses {
  constructor(
    private readonly store: Store,
    private readonly webAddress: () => Promise<string | undefined>,
  ) {}

  /** A private address that works once. */
  async link({ user, at }: Request, course: Course): Promise<string> {
    const { store } = this;
    const address = await this.webAddress();
    if (address === undefined)
      throw badInput(
        'The desk is not turned on. Whoever runs the bot can set WEB_PORT and PUBLIC_URL. Marking in chat needs neither.',
        { suggestion: 'mark status' },
      );
    const listed = store.staff.of(course.id).map(({ member }) => member);
    const roles = (user.roles ?? []).filter((role) => listed.includes(`&${role}`));
    const bearer = { course: course.id, account: user.id, name: user.name, roles, isAdmin: await user.isAdmin() };
    const token = await store.write(() => {
      store.passes.dropExpired(Math.min(at, Date.now()));
      return store.passes.add('link', bearer, at + LIMITS.deskLinkMinutes * 60_000);
    });
    return `${address}/desk/enter/${token}`;
  }

  isLink(token: string, now: number): boolean {
    return this.store.passes.find('link', token, now) !== undefined;
  }

  /** Uses up a link, and gives the token for a cookie. */
  async enter(link: string, now: number): Promise<{ course: number; token: string } | undefined> {
    const { store } = this;
    if (!this.isLink(link, now)) return undefined;
    return store.write(() => {
      const bearer = store.passes.find('link', link, now);
      if (!bearer) return undefined;
      store.passes.drop(link);
      return { course: bearer.course, token: store.passes.add('cookie', bearer, now + LIMITS.deskHours * 3_600_000) };
    });
  }

  /** Nobody, unless the cookie is live, is for this course in its present term, and belongs to one of its staff. */
  async visitor(token: string, courseId: number, now: number): Promise<DeskVisitor | undefined> {
    const { store } = this;
    const bearer = store.passes.find('cookie', token, now);
    const course = bearer?.course === courseId ? store.courses.byId(courseId) : undefined;
    if (!bearer || course?.archivedAt !== null) return undefined;
    const { account: id, name, roles, isAdmin } = bearer;
    const asker = { server: course.server, user: { id, name, roles, isAdmin: () => isAdmin } };
    const role = await new Roles(store, asker, course).role();
    return role === 'student' ? undefined : { ...asker, role };
  }

  leave(token: string): Promise<void> {
    return this.store.write(() => this.store.passes.drop(token));
  }

  /** A platform tells of a lost role only with that person's next request. Their passes end then. */
  async review({ user, at }: Request, course: Course): Promise<void> {
    const { store } = this;
    const held = store.passes.heldBy(course.id, user.id, at);
    const hasLostRole = held.some(({ roles }) => roles.some((role) => user.roles?.includes(role) === false));
    if (hasLostRole || (held.some(({ isAdmin }) => isAdmin) && !(await user.isAdmin())))
      await store.write(() => store.passes.dropAllOf(course.id, user.id));
  }
}
