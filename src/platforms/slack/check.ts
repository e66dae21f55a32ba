import type { AuthTestResponse, WebClient } from '@slack/web-api';
import { badInput } from '../../refusal.js';
import { webClient } from './client.js';
import { homeView } from './home.js';
import { slackDialect } from './rich-text.js';
import { blockFaults } from './samples.js';
import {
  BAD_APP_TOKEN,
  BAD_BOT_TOKEN,
  isBadToken,
  PUBLIC_POSTS_SCOPE,
  SCOPES,
  type SlackSettings,
} from './settings.js';

export async function checkSlack(settings: SlackSettings): Promise<string> {
  const refused =
    (message: string) =>
    (error: unknown): Promise<never> =>
      Promise.reject(isBadToken(error) ? badInput(message) : error);
  const client = webClient(settings.botToken, settings);
  const identity = await client.auth.test().catch(refused(BAD_BOT_TOKEN));
  const granted = identity.response_metadata?.scopes;
  const missing = SCOPES.filter((scope) => granted && !granted.includes(scope));
  if (missing.length > 0)
    throw badInput(`The app lacks the scopes ${missing.join(', ')}. Add them, and install it again.`);
  if (settings.appToken)
    await webClient(settings.appToken, settings).apps.connections.open().catch(refused(BAD_APP_TOKEN));
  const faults = await blockFaults(client, slackDialect(settings.command));
  if (faults.length > 0)
    throw badInput(
      `Slack refuses the bot’s messages or forms, at ${faults.join(', ')}. Update Witness, or report this.`,
    );
  const mode = settings.appToken
    ? 'Socket Mode'
    : `HTTP on port ${settings.port}; only a real request can test the signing secret`;
  const scopes = granted ? 'with every scope that is needed' : 'though Slack listed no scopes';
  const additions = await reinstallWouldAdd(client, identity);
  const advice =
    additions.length > 0
      ? ` A reinstall would add ${additions.join('; and ')}. To get that, paste the output of witness manifest into the app’s App Manifest page, and install it again.`
      : '';
  return `the tokens work in ${identity.team}, ${scopes}. It uses ${mode}.${advice}`;
}

/** What an app made from an earlier manifest goes without. */
async function reinstallWouldAdd(client: WebClient, identity: AuthTestResponse): Promise<string[]> {
  // Slack does not list an app's features. Publishing the bot's own Home tab, which nobody sees, shows if it has one.
  const hasHome = await client.views.publish({ user_id: identity.user_id as string, view: homeView([], 'Home') }).then(
    () => true,
    (error) => error.data?.error !== 'not_enabled',
  );
  const postsAnywhere = identity.response_metadata?.scopes?.includes(PUBLIC_POSTS_SCOPE) ?? true;
  return [
    ...(hasHome ? [] : ['the Home tab, where people with no slash commands can enrol and work']),
    ...(postsAnywhere ? [] : [`notices in public channels that the app is not in (${PUBLIC_POSTS_SCOPE})`]),
  ];
}
