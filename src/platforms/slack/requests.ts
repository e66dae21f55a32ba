import type { ViewOutput } from '@slack/bolt';
import { type Attachment, CHAT_ABILITIES, type Request } from '../../chat/request.js';
import { download } from '../download.js';
import { statesOf } from './modals.js';
import { isDirectMessage, type Origin } from './origin.js';
import type { People } from './people.js';
import type { SlackSettings } from './settings.js';

/** Slack's own hosts. On Enterprise Grid, a file's address redirects from one to another. */
const FILE_HOSTS = /^(?:[a-z0-9-]+\.)*(?:slack\.com|slack-gov\.com|slack-files\.com)$/;

/** The course is the workspace where the app is installed, whichever workspace a user comes from. */
export function serverName(team: string): string {
  return `slack:${team}`;
}

/** Turns what Slack sends into requests. */
export class Requests {
  constructor(
    private readonly team: string,
    private readonly people: People,
    private readonly settings: SlackSettings,
  ) {}

  async from(input: Request['input'], { user: id, channel }: Origin, delivery?: string): Promise<Request> {
    const at = Date.now();
    // The id as a name tells the course to keep whatever name it has.
    const name = (await this.people.nameOf(id)) ?? id;
    return {
      input,
      server: serverName(this.team),
      user: { id, name, isAdmin: () => this.people.isAdmin(id), adminLookupIsSlow: true },
      channel: channel && !isDirectMessage(channel) ? channel : undefined,
      at,
      delivery,
      can: CHAT_ABILITIES,
    };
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
