import type { Role } from '../course/record/context.js';
import type { Course } from '../store/courses.js';
import type { Store } from '../store/store.js';
import type { Command } from './command.js';
import type { Request } from './request.js';

/** What the sender of one request is in its course. The platform is asked only if the staff list does not settle it. */
export class Roles {
  private administrator?: Promise<boolean>;
  readonly listed: Role;

  constructor(
    private readonly store: Store,
    private readonly request: Pick<Request, 'server' | 'user'>,
    course: Course | undefined,
  ) {
    const { id, roles = [] } = request.user;
    const members = [id, ...roles.map((role) => `&${role}`)];
    const held = (course ? store.staff.of(course.id) : []).filter(({ member }) => members.includes(member));
    this.listed = held.some(({ role }) => role === 'instructor') ? 'instructor' : (held[0]?.role ?? 'student');
  }

  async role(): Promise<Role> {
    return this.listed === 'instructor' || (await this.isAdministrator()) ? 'instructor' : this.listed;
  }

  async isStaff(): Promise<boolean> {
    return this.listed !== 'student' || this.isAdministrator();
  }

  async mayUse({ access }: Command): Promise<boolean> {
    if (access === 'anyone') return true;
    return access === 'staff' ? this.isStaff() : (await this.role()) === 'instructor';
  }

  /** Where asking is slow, only those who were administrators last time are asked about. */
  async isKnownStaff(): Promise<boolean> {
    const { server, user } = this.request;
    const isWorthAsking = !user.adminLookupIsSlow || this.store.staff.wasAdministrator(server, user.id);
    return isWorthAsking ? this.isStaff() : this.listed !== 'student';
  }

  private isAdministrator(): Promise<boolean> {
    const {
      store,
      request: { server, user },
    } = this;
    const ask = async (): Promise<boolean> => {
      const isAdmin = await user.isAdmin();
      if (user.adminLookupIsSlow && isAdmin !== store.staff.wasAdministrator(server, user.id))
        await store.write(() => store.staff.noteAdministrator(server, user.id, isAdmin));
      return isAdmin;
    };
    this.administrator ??= ask();
    return this.administrator;
  }
}
