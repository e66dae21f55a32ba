import type { ViewOutput } from '@slack/bolt';
import type { WebClient } from '@slack/web-api';
import { filledForm } from '../../chat/invocation.js';
import { CHAT_ABILITIES, type Request } from '../../chat/request.js';
import { Refusal } from '../../refusal.js';
import { download } from '../download.js';
import { patiently } from './client.js';
import type { SlackSettings } from './settings.js';

/** What every kind of Slack payload says about its sender. */
export interface Sender {
  user: string;
  name?: string;
  team?: string;
  enterprise?: string;
  trigger: string;
}

const ADMIN_MEMORY_MS = 60_000;
const ADMIN_PATIENCE_SECONDS = 10;

export class Requests {
  private readonly admins = new Map<string, { isAdmin: boolean; until: number }>();

  constructor(
    private readonly client: WebClient,
    private readonly settings: SlackSettings,
  ) {}

  from({ user, name, team, enterprise, trigger }: Sender, input: Request['input']): Request {
    return {
      input,
      server: `slack:${team ?? enterprise}`,
      organization: enterprise,
      user: { id: user, name: name ?? user, isAdmin: () => this.isAdmin(user, team) },
      at: Date.now(),
      delivery: trigger,
      can: CHAT_ABILITIES,
    };
  }

  fromForm(sender: Sender, key: string, view: ViewOutput): Request {
    const fields = Object.entries(view.state.values).map(([name, actions]) => ({ name, ...Object.values(actions)[0] }));
    const [file] = fields.flatMap((field) => field.files ?? []);
    const source = {
      hosts: ['files.slack.com', 'files.slack-gov.com'],
      apiUrl: this.settings.apiUrl,
      token: this.settings.botToken,
    };
    return {
      ...this.from(
        sender,
        filledForm(
          key,
          fields.map(({ name, value }) => [name, value ?? '']),
        ),
      ),
      files: file && [
        {
          name: file.name,
          size: file.size ?? 0,
          read: () => download(file.url_private_download ?? file.url_private, source),
        },
      ],
    };
  }

  /** In a channel shared between workspaces, an administrator of the other one is not ours. */
  private async isAdmin(id: string, team: string | undefined): Promise<boolean> {
    const known = this.admins.get(`${team}/${id}`);
    if (known && Date.now() < known.until) return known.isAdmin;
    const unknown = new Refusal(
      'internal',
      'Slack would not say whether you are an administrator. Try again in a moment; the app needs the users:read scope.',
    );
    const { user } = await patiently(ADMIN_PATIENCE_SECONDS, () => this.client.users.info({ user: id })).catch(() =>
      Promise.reject(unknown),
    );
    const belongs = !team || !user?.team_id || user.team_id === team || user.enterprise_user?.teams?.includes(team);
    const isAdmin = Boolean(belongs && (user?.is_admin || user?.is_owner || user?.is_primary_owner));
    this.admins.set(`${team}/${id}`, { isAdmin, until: Date.now() + ADMIN_MEMORY_MS });
    return isAdmin;
  }
}
