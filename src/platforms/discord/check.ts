import { type APIApplication, PermissionFlagsBits, REST, Routes } from 'discord.js';
import { badInput } from '../../refusal.js';
import { restOptions } from './rest.js';
import { BAD_TOKEN, type DiscordSettings } from './settings.js';

/** Checks the token without a gateway login, which Discord rations. */
export async function checkDiscord(settings: DiscordSettings): Promise<string> {
  const rest = new REST({ ...restOptions(settings), retries: 0 }).setToken(settings.token);
  const application = (await rest
    .get(Routes.currentApplication())
    .catch((error) => Promise.reject(error.status === 401 ? badInput(BAD_TOKEN) : error))) as APIApplication;
  const { ViewChannel, SendMessages, SendMessagesInThreads, AttachFiles } = PermissionFlagsBits;
  const permissions = ViewChannel | SendMessages | SendMessagesInThreads | AttachFiles;
  const invite = `Invite the bot with https://discord.com/oauth2/authorize?client_id=${application.id}&scope=bot%20applications.commands&permissions=${permissions}`;
  if (application.interactions_endpoint_url)
    throw badInput(
      'The app has an Interactions Endpoint URL, so commands will not reach the bot. Clear it in the developer portal.',
    );
  if (settings.guild) {
    const absent = badInput(`The bot is not in the server DISCORD_GUILD_ID names. ${invite}`);
    await rest
      .get(Routes.applicationGuildCommands(application.id, settings.guild))
      .catch((error) => Promise.reject(error.status === 403 ? absent : error));
  }
  const advice = application.bot_public
    ? ' Public Bot is on, so anyone can add this bot to a server of their own. Turn it off on the Bot page.'
    : '';
  return `the token works.${advice} ${invite}`;
}
