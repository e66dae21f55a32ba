import type { Reply } from '../../reply/reply.js';
import type { Course } from '../../store/courses.js';
import type { Destination, News, StoredDelivery } from '../../store/deliveries.js';
import type { Store } from '../../store/store.js';
import type { Notices } from './notices.js';
import { wordNotice } from './notices.js';

/** A delivery in a sender's hands. */
export interface Taken {
  id: number;
  /** Short, and the same on every try, for a destination that can recognize a repeat. */
  key: string;
  server: string;
  /** How often sending it has begun. */
  tries: number;
  /** What the destination holds already, which this replaces: in chat, the id of the message to edit. */
  posted?: string;
}

export interface Notice extends Taken {
  to: { user: string; conversation?: string } | { channel: string };
  reply: Reply;
  /** It is to be edited or removed later, so it may take no route that gives no id. */
  needsId: boolean;
}

/** What a destination says of a delivery that has arrived. */
export interface Arrival {
  conversation?: string;
  posted?: string;
}

/** With a clock that goes on from the time at which it was taken. */
type InHand = StoredDelivery<unknown> & { takenAt: number; until?: number; clock(): number };

/** The reason with which an edit fails once somebody has deleted the post. */
export const POST_DELETED = 'The post was deleted';

const CHECKED_IN_A_TURN = 50;
const MOST_SHOWN = 200;

/** What the bot does unasked. A delivery is queued by the change that causes it, and stays until it is settled. */
export class Outbox {
  private readonly listeners = new Set<() => void>();
  private readonly inHand = new WeakMap<Taken, InHand>();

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

  /** For a destination other than chat, whose sender reads the payload itself. */
  takeFor<Payload>(
    destination: Destination,
    now: number,
    most: number,
    server?: string,
  ): (Taken & { delivery: StoredDelivery<Payload> })[] {
    const due = this.store.deliveries.due<Payload>(
      destination,
      server === undefined ? '*' : literal(server),
      now,
      most,
    );
    return due.map((delivery) => this.handOver(delivery, { delivery }, now));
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
    return this.store.deliveries.due('chat', literal(server), now, MOST_SHOWN).flatMap((stored) => {
      const wording = wordNotice(this.store, this.kinds, stored, now);
      return wording && 'blocks' in wording ? [this.addressed(stored, wording, now)] : [];
    });
  }

  begin({ id }: Taken): Promise<void> {
    return this.store.write(() => this.store.deliveries.countTry(id));
  }

  sent(notice: Taken, { conversation, posted }: Arrival): Promise<void> {
    return this.settle(notice, (stored) => {
      const { course, account, payload, clock } = stored;
      this.store.deliveries.markSent(stored, clock(), posted, stored.until);
      if (account && conversation) this.store.contacts.update(course, account, { conversation });
      if (account && (payload as News).type === 'digest')
        this.store.contacts.update(course, account, { digestAt: stored.takenAt });
    });
  }

  postpone(notice: Taken, until: number, reason: string): Promise<void> {
    return this.settle(notice, ({ id }) => this.store.deliveries.postpone(id, until, reason));
  }

  /** With `closed`, their direct messages are shut, and no more are tried until they ask again. */
  abandon(notice: Taken, reason: string, { closed = false }: { closed?: boolean } = {}): Promise<void> {
    return this.settle(notice, (stored) => {
      const { course, account } = stored;
      this.store.deliveries.markFailed(stored, reason);
      if (account && closed) this.store.contacts.update(course, account, { closed: 1 });
    });
  }

  followClock(from: number, to: number): Promise<void> {
    return this.store.write(() => this.store.deliveries.followClock(from, to));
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
  private settle(notice: Taken, record: (stored: InHand) => void): Promise<void> {
    const stored = this.inHand.get(notice);
    return this.store.write(() => {
      if (stored && this.store.deliveries.exists(stored.id)) record(stored);
    });
  }

  private async takeMatching(servers: string, now: number, most: number): Promise<Notice[]> {
    for (;;) {
      const due = this.store.deliveries.due('chat', servers, now, Math.min(most, CHECKED_IN_A_TURN));
      const { ready, upkeep } = this.check(due, now);
      if (upkeep.length > 0)
        await this.store.write(() => {
          for (const step of upkeep) step();
        });
      if (ready.length > 0 || due.length === 0) return ready;
    }
  }

  private check(due: StoredDelivery[], now: number): { ready: Notice[]; upkeep: (() => void)[] } {
    const { deliveries } = this.store;
    const ready: Notice[] = [];
    const upkeep: (() => void)[] = [];
    const digested = new Set<string>();
    for (const stored of due) {
      const digest = stored.payload.type === 'digest' && `${stored.course}/${stored.account}`;
      if (digest && digested.has(digest)) continue;
      const wording = wordNotice(this.store, this.kinds, stored, now);
      if (!wording) upkeep.push(() => deliveries.cancel(stored.id));
      else if ('later' in wording) upkeep.push(() => deliveries.postpone(stored.id, wording.later, null));
      else {
        ready.push(this.addressed(stored, wording, now));
        if (digest && digested.add(digest)) upkeep.push(() => deliveries.mergeDigests(stored, now));
      }
    }
    return { ready, upkeep };
  }

  private addressed(stored: StoredDelivery, { until, ...reply }: Reply & { until?: number }, now: number): Notice {
    const { store } = this;
    const { course, assignment, account, channel } = stored;
    const to = account
      ? { user: account, conversation: store.contacts.of(course, account).conversation ?? undefined }
      : { channel: channel ?? (store.assignments.byKey(assignment).channel as string) };
    return this.handOver({ ...stored, until }, { to, reply, needsId: stored.key !== null }, now);
  }

  private handOver<Content>(stored: Omit<InHand, 'takenAt' | 'clock'>, content: Content, now: number): Taken & Content {
    const { id, course, tries, posted } = stored;
    const { server } = this.store.courses.byId(course) as Course;
    const taken = { id, key: `witness-${id}`, server, tries, posted: posted ?? undefined, ...content };
    const since = performance.now();
    this.inHand.set(taken, { ...stored, takenAt: now, clock: () => now + Math.round(performance.now() - since) });
    return taken;
  }
}

/** As a GLOB pattern that matches only itself. */
function literal(name: string): string {
  return name.replace(/[*?[]/g, '[$&]');
}
