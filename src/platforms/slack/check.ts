import type { AuthTestResponse, WebClient } from '@slack/web-api';
import { badInput } from '../../refusal.js';
import { webClient } from './client.js';
import { homeView } from './home.js';
import { slackDialect } from './rich-text.js';
import { blocksFault } from './samples.js';
import {
  BAD_APP_TOKEN,
  BAD_BOT_TOKEN,
  GROUPS_SCOPE,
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
  const fault = await blocksFault(client, slackDialect(settings.command));
  if (fault) throw badInput(`${fault}.`);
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
  const has = (scope: string): boolean => identity.response_metadata?.scopes?.includes(scope) ?? true;
  return [
    ...(hasHome ? [] : ['the Home tab, where people with no slash commands can enrol and work']),
    ...(has(PUBLIC_POSTS_SCOPE) ? [] : [`notices in public channels that the app is not in (${PUBLIC_POSTS_SCOPE})`]),
    ...(has(GROUPS_SCOPE) ? [] : [`user groups as staff (${GROUPS_SCOPE})`]),
  ];
}
