export interface DiscordSettings {
  token: string;
  /** Register the commands in this server alone. */
  guild?: string;
  apiUrl?: string;
  noticesPerSecond?: number;
}

export const BAD_TOKEN =
  'Discord refused DISCORD_TOKEN. Reset the token on the Bot page of the developer portal, and copy it again.';

export function restOptions({ apiUrl }: DiscordSettings): { api?: string; cdn?: string; mediaProxy?: string } {
  return apiUrl ? { api: apiUrl, cdn: new URL(apiUrl).origin, mediaProxy: new URL(apiUrl).origin } : {};
}
