import { WebClient } from '@slack/web-api';
import { badInput } from '../../refusal.js';
import { quietLogger } from './logger.js';
import { clientOptions, isBadToken, SCOPES, type SlackSettings } from './settings.js';

export async function checkSlack(settings: SlackSettings): Promise<string> {
  const client = (token: string): WebClient =>
    new WebClient(token, { ...clientOptions(settings), logger: quietLogger });
  const refused =
    (message: string) =>
    (error: unknown): Promise<never> =>
      Promise.reject(isBadToken(error) ? badInput(message) : error);
  const identity = await client(settings.botToken)
    .auth.test()
    .catch(refused('Slack refused SLACK_BOT_TOKEN. Copy it again from the app’s OAuth & Permissions page.'));
  const granted = identity.response_metadata?.scopes;
  const missing = SCOPES.filter((scope) => granted && !granted.includes(scope));
  if (missing.length > 0)
    throw badInput(`The app lacks the scopes ${missing.join(', ')}. Add them, and install it again.`);
  if (settings.appToken)
    await client(settings.appToken)
      .apps.connections.open()
      .catch(refused('Slack refused SLACK_APP_TOKEN. Make an app-level token with the scope connections:write.'));
  const mode = settings.appToken
    ? 'Socket Mode'
    : `HTTP on port ${settings.port}; only a real request can test the signing secret`;
  return `the tokens work in ${identity.team}${granted ? ', with every scope' : ', though Slack listed no scopes'}. It uses ${mode}.`;
}
