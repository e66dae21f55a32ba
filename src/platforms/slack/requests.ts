import type { ViewOutput } from '@slack/bolt';
import { type Attachment, CHAT_ABILITIES, type Request } from '../../chat/request.js';
import type { Router } from '../../chat/router.js';
import { download } from '../download.js';
import { Messengers } from '../messenger.js';
import type { Groups } from './groups.js';
import { statesOf } from './modals.js';
import { isDirectMessage, type Origin } from './origin.js';
import type { People } from './people.js';
import type { SlackSender } from './sender.js';
import type { SlackSettings } from './settings.js';

/** Slack's own hosts. On Enterprise Grid, a file's address redirects from one to another. */
const FILE_HOSTS = /^(?:[a-z0-9-]+\.)*(?:slack\.com|slack-gov\.com|slack-files\.com)$/;

/** The course is the workspace where the app is installed, whichever workspace a user comes from. */
export function serverName(team: string): string {
  return `slack:${team}`;
}

/** What a request needs that Slack does not send with it. */
export interface Sources {
  router: Router;
  people: People;
  groups: Groups;
  sender: SlackSender;
}

/** Turns what Slack sends into requests. */
export class Requests {
  private readonly messengers: Messengers;

  constructor(
    private readonly team: string,
    private readonly sources: Sources,
    private readonly settings: SlackSettings,
  ) {
    this.messengers = new Messengers(sources.router, sources.sender);
  }

  async from(input: Request['input'], origin: Origin, delivery?: string): Promise<Request> {
    const { router, people, groups, sender } = this.sources;
    const [at, server, id] = [Date.now(), serverName(this.team), origin.user];
    const channel = origin.channel && !isDirectMessage(origin.channel) ? origin.channel : undefined;
    // The id as a name tells the course to keep whatever name it has.
    const [name = id, roles] = await Promise.all([people.nameOf(id), groups.of(id, router.staffRoles(server))]);
    const user = { id, name, roles, isAdmin: () => people.isAdmin(id), adminLookupIsSlow: true };
    return this.messengers.attach(
      { input, server, user, channel, at, delivery, can: CHAT_ABILITIES },
      {
        whyCannotPost: async () => channel && sender.whyCannotPost(channel),
        whyCannotList: (group) => groups.whyCannotList(group),
        ownChecks: async () => [{ name: 'layout', fault: await sender.checkBlocks() }],
      },
    );
  }

  filesIn(view: ViewOutput): Attachment[] {
    const source = { hosts: FILE_HOSTS, apiUrl: this.settings.apiUrl, token: this.settings.botToken };
    return statesOf(view)
      .flatMap(([, { files }]) => files ?? [])
      .map(({ name, size, url_private_download, url_private }) => ({
        name,
        size: size ?? 0,
        read: () => download(url_private_download ?? url_private, source),
      }));
  }
}
