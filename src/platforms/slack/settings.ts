/** With an app token it uses Socket Mode, and otherwise signed HTTP. */
export interface SlackSettings {
  botToken: string;
  appToken?: string;
  signingSecret?: string;
  port: number;
  host?: string;
  command: string;
  apiUrl?: string;
  noticesPerSecond?: number;
}

export const SCOPES = ['commands', 'chat:write', 'files:read', 'files:write', 'im:write', 'users:read'];
/** Lets announcements reach a public channel that the app has not been invited to. All else works without it. */
export const PUBLIC_POSTS_SCOPE = 'chat:write.public';
/** Lets a user group be staff. It too is optional. */
export const GROUPS_SCOPE = 'usergroups:read';

export const BAD_BOT_TOKEN = 'Slack refused SLACK_BOT_TOKEN. Copy it again from the app’s OAuth & Permissions page.';
export const BAD_APP_TOKEN = 'Slack refused SLACK_APP_TOKEN. Make an app-level token with the scope connections:write.';

export function isBadToken(error: unknown): boolean {
  return /^(?:invalid_auth|not_authed|account_inactive|token_revoked|token_expired|not_allowed_token_type|missing_scope)$/.test(
    Object(error).data?.error,
  );
}
