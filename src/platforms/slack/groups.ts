import type { WebClient } from '@slack/web-api';
import { LRUCache } from 'lru-cache';
import { ifReadyWithin } from '../../chat/timing.js';
import { GROUPS_SCOPE } from './settings.js';

const MEMORY_MS = 60_000;
/** A form must open within three seconds of its command. */
const WAIT_MS = 1000;
const GROUP_MENTION = /<!subteam\^(\w+)(?:\|[^>]*)?>/g;
const FAULTS: Record<string, string> = {
  missing_scope: `The app needs the ${GROUPS_SCOPE} scope: add it, and install the app again`,
  no_such_subteam: 'Slack knows no such user group',
  plan_upgrade_required: 'User groups need a paid plan',
};

/** A user group is Slack's kind of role, and is mentioned as one. */
export function withRoleMentions(line: string): string {
  return line.replace(GROUP_MENTION, '<@&$1>');
}

/** Who is in each user group. A request does not say, so Slack is asked, about once a minute. */
export class Groups {
  private readonly members: LRUCache<string, string[]> = new LRUCache<string, string[]>({
    max: 100,
    ttl: MEMORY_MS,
    // While Slack does not answer, what it last said stands.
    noDeleteOnFetchRejection: true,
    noDeleteOnStaleGet: true,
    fetchMethod: (group): Promise<string[]> =>
      this.list(group).catch((error) => (FAULTS[error.data?.error] ? [] : Promise.reject(error))),
  });

  constructor(private readonly client: WebClient) {}

  /** Those of the groups that the user is in. */
  async of(user: string, groups: string[]): Promise<string[]> {
    const lists = groups.map(async (group) => {
      const asking = this.members.fetch(group).catch(() => undefined);
      return (await ifReadyWithin(WAIT_MS, asking)) ?? this.members.get(group, { allowStale: true });
    });
    const members = await Promise.all(lists);
    return groups.filter((_, i) => members[i]?.includes(user));
  }

  async whyCannotList(group: string): Promise<string | undefined> {
    try {
      this.members.set(group, await this.list(group));
      return undefined;
    } catch (error) {
      return FAULTS[Object(error).data?.error] ?? 'Slack did not answer, so try again';
    }
  }

  private async list(usergroup: string): Promise<string[]> {
    return (await this.client.usergroups.users.list({ usergroup })).users ?? [];
  }
}
