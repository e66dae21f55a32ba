import { badInput } from '../../refusal.js';
import { webClient } from './client.js';
import { BAD_APP_TOKEN, BAD_BOT_TOKEN, isBadToken, SCOPES, type SlackSettings } from './settings.js';

export async function checkSlack(settings: SlackSettings): Promise<string> {
  const refused =
    (message: string) =>
    (error: unknown): Promise<never> =>
      Promise.reject(isBadToken(error) ? badInput(message) : error);
  const identity = await webClient(settings.botToken, settings).auth.test().catch(refused(BAD_BOT_TOKEN));
  const granted = identity.response_metadata?.scopes;
  const missing = SCOPES.filter((scope) => granted && !granted.includes(scope));
  if (missing.length > 0)
    throw badInput(`The app lacks the scopes ${missing.join(', ')}. Add them, and install it again.`);
  if (settings.appToken)
    await webClient(settings.appToken, settings).apps.connections.open().catch(refused(BAD_APP_TOKEN));
  const mode = settings.appToken
    ? 'Socket Mode'
    : `HTTP on port ${settings.port}; only a real request can test the signing secret`;
  return `the tokens work in ${identity.team}${granted ? ', with every scope' : ', though Slack listed no scopes'}. It uses ${mode}.`;
}
