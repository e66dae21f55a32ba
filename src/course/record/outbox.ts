import type { Reply } from '../../reply/reply.js';
import type { Course } from '../../store/courses.js';
import type { StoredNotice } from '../../store/notices.js';
import type { Store } from '../../store/store.js';
import type { Notices } from './notices.js';
import { wordNotice } from './notices.js';

export interface Notice {
  id: number;
  /** Short, and the same on every try, for a platform that can recognize a repeat. */
  key: string;
  server: string;
  to: { user: string; conversation?: string } | { channel: string };
  reply: Reply;
  /** How often sending it has begun. */
  tries: number;
}

const CHECKED_IN_A_TURN = 50;
const MOST_SHOWN = 200;

/** What the bot has to say unasked. A notice is queued by the change that causes it, and stays until it is settled. */
export class Outbox {
  private readonly listeners = new Set<() => void>();
  /** What was taken and is not yet settled, with the time at which it was checked. */
  private readonly taken = new WeakMap<Notice, StoredNotice & { checkedAt: number }>();

  constructor(
    private readonly store: Store,
    private readonly kinds: Notices,
  ) {}

  /** Gives the function that stops listening. */
  onWake(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  wake(): void {
    for (const listener of this.listeners) listener();
  }

  /** What is due on the servers whose names start with `prefix`. It comes again until it is settled. */
  take(prefix: string, now: number, most: number): Promise<Notice[]> {
    return this.takeMatching(`${literal(prefix)}*`, now, most);
  }

  /** For a platform that delivers by showing: everything due on one server, which then counts as sent. */
  async drain(server: string, now: number): Promise<Notice[]> {
    const all: Notice[] = [];
    for (;;) {
      const notices = await this.takeMatching(literal(server), now, CHECKED_IN_A_TURN);
      if (notices.length === 0) return all;
      await Promise.all(notices.map((notice) => this.sent(notice, {})));
      all.push(...notices);
    }
  }

  /** What is due on one server, which is left for its own sender. */
  peek(server: string, now: number): Notice[] {
    return this.store.notices.due(literal(server), now, MOST_SHOWN).flatMap((stored) => {
      const wording = wordNotice(this.store, this.kinds, stored, now);
      return wording && 'blocks' in wording ? [this.addressed(stored, wording, now)] : [];
    });
  }

  begin({ id }: Notice): Promise<void> {
    return this.store.write(() => this.store.notices.countTry(id));
  }

  sent(notice: Notice, { conversation }: { conversation?: string }): Promise<void> {
    return this.settle(notice, ({ id, course, account, news, checkedAt }) => {
      this.store.notices.settle(id, 'sent');
      if (account && conversation) this.store.contacts.update(course, account, { conversation });
      if (account && news.type === 'digest') this.store.contacts.update(course, account, { digestAt: checkedAt });
    });
  }

  postpone(notice: Notice, until: number, reason: string): Promise<void> {
    return this.settle(notice, ({ id }) => this.store.notices.postpone(id, until, reason));
  }

  /** With `closed`, their direct messages are shut, and no more are tried until they ask again. */
  abandon(notice: Notice, reason: string, { closed = false }: { closed?: boolean } = {}): Promise<void> {
    return this.settle(notice, ({ id, course, account }) => {
      this.store.notices.settle(id, 'failed', reason);
      if (account && closed) this.store.contacts.update(course, account, { closed: 1 });
    });
  }

  conversationOf(server: string, user: string): string | undefined {
    const course = this.store.courses.current(server);
    return (course && this.store.contacts.of(course.id, user).conversation) ?? undefined;
  }

  keepConversation(server: string, user: string, conversation: string): Promise<void> {
    return this.store.write(() => {
      const course = this.store.courses.current(server);
      if (course) this.store.contacts.update(course.id, user, { conversation });
    });
  }

  /** A notice whose person or assignment was deleted while it was being sent must leave no new trace. */
  private settle(notice: Notice, record: (stored: StoredNotice & { checkedAt: number }) => void): Promise<void> {
    const stored = this.taken.get(notice);
    return this.store.write(() => {
      if (stored && this.store.notices.exists(stored.id)) record(stored);
    });
  }

  private async takeMatching(servers: string, now: number, most: number): Promise<Notice[]> {
    for (;;) {
      const due = this.store.notices.due(servers, now, Math.min(most, CHECKED_IN_A_TURN));
      const { ready, upkeep } = this.check(due, now);
      if (upkeep.length > 0)
        await this.store.write(() => {
          for (const step of upkeep) step();
        });
      if (ready.length > 0 || due.length === 0) return ready;
    }
  }

  private check(due: StoredNotice[], now: number): { ready: Notice[]; upkeep: (() => void)[] } {
    const { notices } = this.store;
    const ready: Notice[] = [];
    const upkeep: (() => void)[] = [];
    const digested = new Set<string>();
    for (const stored of due) {
      const digest = stored.news.type === 'digest' && `${stored.course}/${stored.account}`;
      if (digest && digested.has(digest)) continue;
      const wording = wordNotice(this.store, this.kinds, stored, now);
      if (!wording) upkeep.push(() => notices.cancel(stored.id));
      else if ('later' in wording) upkeep.push(() => notices.postpone(stored.id, wording.later, null));
      else {
        ready.push(this.addressed(stored, wording, now));
        if (digest && digested.add(digest)) upkeep.push(() => notices.mergeDigests(stored, now));
      }
    }
    return { ready, upkeep };
  }

  private addressed(stored: StoredNotice, reply: Reply, now: number): Notice {
    const { store } = this;
    const { id, course, assignment, account, tries } = stored;
    const to = account
      ? { user: account, conversation: store.contacts.of(course, account).conversation ?? undefined }
      : { channel: store.assignments.byKey(assignment).channel as string };
    const notice = {
      id,
      key: `witness-${id}`,
      server: (store.courses.byId(course) as Course).server,
      to,
      reply,
      tries,
    };
    this.taken.set(notice, { ...stored, checkedAt: now });
    return notice;
  }
}

/** As a GLOB pattern that matches only itself. */
function literal(name: string): string {
  return name.replace(/[*?[]/g, '[$&]');
}
