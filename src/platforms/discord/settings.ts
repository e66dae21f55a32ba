export interface DiscordSettings {
  token: string;
  /** Register the commands in this server alone. */
  guild?: string;
  apiUrl?: string;
  noticesPerSecond?: number;
}

export const BAD_TOKEN =
  'Discord refused DISCORD_TOKEN. Reset the token on the Bot page of the developer portal, and copy it again.';
