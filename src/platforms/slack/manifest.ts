import { type Command, topLevelNames } from '../../chat/command.js';
import { GROUPS_SCOPE, PUBLIC_POSTS_SCOPE, SCOPES } from './settings.js';

/** For Socket Mode or, given the bot's public address, for HTTP. */
export function manifest(commands: readonly Command[], slashCommand: string, address?: string): object {
  const url = address?.replace(/(?:\/slack\/events)?\/?$/, '/slack/events');
  const names = topLevelNames(commands);
  return {
    display_information: {
      name: 'Witness',
      description: 'Randomized algorithms with the working shown, and homework graded at once.',
    },
    features: {
      // The app does not read direct messages, so it takes none.
      app_home: { home_tab_enabled: true, messages_tab_enabled: true, messages_tab_read_only_enabled: true },
      bot_user: { display_name: 'Witness', always_online: true },
      slash_commands: [
        {
          command: slashCommand,
          url,
          description: 'Ask a query or do your homework',
          usage_hint: names.join(' | '),
          should_escape: true,
        },
      ],
    },
    oauth_config: { scopes: { bot: [...SCOPES, PUBLIC_POSTS_SCOPE, GROUPS_SCOPE] } },
    settings: {
      event_subscriptions: { bot_events: ['app_home_opened'], request_url: url },
      interactivity: { is_enabled: true, request_url: url },
      org_deploy_enabled: false,
      socket_mode_enabled: !url,
      token_rotation_enabled: false,
    },
  };
}
