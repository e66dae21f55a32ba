import type { UsersInfoResponse, WebClient } from '@slack/web-api';
import { LRUCache } from 'lru-cache';
import { ifReadyWithin } from '../../chat/timing.js';
import { Refusal } from '../../refusal.js';
import { patiently } from './client.js';

interface Profile {
  name?: string;
  isAdmin: boolean;
  at: number;
}

const NAME_WAIT_MS = 500;
const NAME_MEMORY_MS = 24 * 3_600_000;
const ADMIN_MEMORY_MS = 60_000;
const ADMIN_PATIENCE_SECONDS = 10;
/** Slack allows 20 pages of the member list a minute. */
const LIST = { everyMs: 60_000, pages: 20, pageSize: 500 };
const UNKNOWN =
  'Slack would not say whether you are an administrator. Try again in a moment; the app needs the users:read scope.';

/**
 * Real names, and who administers the workspace. Slack answers for about 100 people a minute, so when a whole class
 * arrives at once, the member list is read in their place.
 */
export class People {
  private readonly profiles = new LRUCache<string, Profile>({ max: 50_000 });
  /** One person's requests share a look-up, and so go on in the order in which they came. */
  private readonly lookUps = new Map<string, Promise<Profile>>();
  private limitedUntil = 0;
  private listedAt = Number.NEGATIVE_INFINITY;
  private listing: Promise<void> = Promise.resolve();

  constructor(
    private readonly client: WebClient,
    private readonly team: string | undefined,
  ) {}

  /** Undefined if Slack does not say quickly. A request is not kept waiting for a name. */
  async nameOf(id: string): Promise<string | undefined> {
    const known = this.profiles.get(id);
    if (!this.fresh(id, NAME_MEMORY_MS)) {
      const lookUp = performance.now() < this.limitedUntil ? this.readList() : this.lookUp(id).catch(() => {});
      if (!known) await ifReadyWithin(NAME_WAIT_MS, lookUp);
    }
    return this.profiles.get(id)?.name;
  }

  async isAdmin(id: string): Promise<boolean> {
    const ask = async (): Promise<Profile> => this.fresh(id, ADMIN_MEMORY_MS) ?? this.lookUp(id);
    const profile = await patiently(ADMIN_PATIENCE_SECONDS, ask).catch(async () => {
      await this.listing;
      return this.fresh(id, ADMIN_MEMORY_MS);
    });
    if (!profile) throw new Refusal('internal', UNKNOWN);
    return profile.isAdmin;
  }

  private fresh(id: string, memoryMs: number): Profile | undefined {
    const profile = this.profiles.get(id);
    return profile && performance.now() - profile.at < memoryMs ? profile : undefined;
  }

  private lookUp(id: string): Promise<Profile> {
    const lookUp = this.lookUps.get(id) ?? this.ask(id).finally(() => this.lookUps.delete(id));
    this.lookUps.set(id, lookUp);
    return lookUp;
  }

  private async ask(id: string): Promise<Profile> {
    try {
      return this.keep(id, (await this.client.users.info({ user: id })).user);
    } catch (error) {
      const { retryAfter } = Object(error);
      if (typeof retryAfter === 'number') {
        this.limitedUntil = performance.now() + 1000 * retryAfter;
        void this.readList();
      }
      throw error;
    }
  }

  private readList(): Promise<void> {
    if (performance.now() - this.listedAt >= LIST.everyMs) {
      this.listedAt = performance.now();
      this.listing = this.readPages().catch(() => {});
    }
    return this.listing;
  }

  private async readPages(): Promise<void> {
    let cursor: string | undefined;
    for (let page = 0; page < LIST.pages; page++) {
      const { members = [], response_metadata } = await this.client.users.list({ limit: LIST.pageSize, cursor });
      for (const member of members) this.keep(member.id as string, member as UsersInfoResponse['user']);
      cursor = response_metadata?.next_cursor;
      if (!cursor) return;
    }
  }

  /** In a channel shared between workspaces, an administrator of the other one is not ours. */
  private keep(id: string, user: UsersInfoResponse['user'] = {}): Profile {
    const { team } = this;
    const belongs = !team || !user.team_id || user.team_id === team || user.enterprise_user?.teams?.includes(team);
    const isAdmin = Boolean(belongs && (user.is_admin || user.is_owner || user.is_primary_owner));
    const profile = { name: user.real_name || user.profile?.real_name || user.name, isAdmin, at: performance.now() };
    this.profiles.set(id, profile);
    return profile;
  }
}
