import {
  type APIApplication,
  type APIApplicationCommand,
  Client,
  Events,
  Options,
  REST,
  Routes,
  SimpleShardingStrategy,
  type WebSocketOptions,
} from 'discord.js';
import type { Router } from '../../chat/router.js';
import { describeError, log } from '../../log.js';
import { badInput } from '../../refusal.js';
import { type Connection, Deliveries } from '../connection.js';
import { Messengers } from '../messenger.js';
import { sendNotices } from '../notices.js';
import { definitions } from './definitions.js';
import { dispatch } from './dispatch.js';
import { discordDialect } from './markup.js';
import { Permissions } from './permissions.js';
import { restOptions } from './rest.js';
import { SecondCopy } from './second-copy.js';
import { DiscordSender } from './sender.js';
import { BAD_TOKEN, type DiscordSettings } from './settings.js';

/** Logs in on the gateway, with no intents at all, and registers the commands. */
export async function connectDiscord(router: Router, settings: DiscordSettings): Promise<Connection> {
  const closing = new AbortController();
  const client = new Client({
    intents: [],
    ws: stoppable(closing.signal),
    // Interaction routes are exempt from Discord's global limit, but the library would count edits against it.
    rest: { ...restOptions(settings), globalRequestsPerSecond: 100_000 },
    makeCache: Options.cacheWithLimits({ MessageManager: 0, UserManager: 100, GuildMemberManager: 0 }),
  });
  const destroy = (): Promise<void> => {
    closing.abort();
    return client.destroy();
  };
  const deliveries = new Deliveries('discord');
  const secondCopy = new SecondCopy();
  const commandIds = new Map<string, string>();
  const dialect = discordDialect(router.commands, commandIds);
  const rest = new REST(restOptions(settings)).setToken(settings.token);
  const sender = new DiscordSender(settings, dialect);
  const [messengers, permissions] = [new Messengers(router, sender), new Permissions(client)];
  const service = { router, settings, dialect, rest, secondCopy, messengers, permissions };
  let up = false;
  for (const event of [
    Events.ShardReady,
    Events.ShardResume,
    Events.ShardReconnecting,
    Events.ShardDisconnect,
  ] as const) {
    client.on(event, () => {
      up = event === Events.ShardReady || event === Events.ShardResume;
    });
  }
  client.on(Events.Error, (error) => log('error', 'The Discord client failed', describeError(error)));
  const lost = new Promise<string>((resolve) =>
    client.on(Events.ShardDisconnect, ({ code }) => resolve(explainClose(code))),
  );
  client.on(
    Events.InteractionCreate,
    (interaction) => void deliveries.take(interaction.id, () => dispatch(interaction, service)),
  );

  try {
    await checkGuild(client.rest.setToken(settings.token), settings);
    const ready = new Promise<Client<true>>((resolve) => client.once(Events.ClientReady, resolve));
    const refused = lost.then((reason) => Promise.reject(badInput(reason)));
    await Promise.race([refused, client.login(settings.token)]);
    const registered = await register(await Promise.race([refused, ready]), router, settings);
    for (const { name, id } of registered) commandIds.set(name, id);
  } catch (error) {
    await destroy();
    throw explain(error);
  }
  const stopNotices = sendNotices(router, sender);
  return { isUp: () => up && !secondCopy.isRunning, lost, close: () => deliveries.drain(destroy).finally(stopNotices) };
}

/**
 * A client that is destroyed between two tries at connecting, as after a 503, would go on trying, and log in beside its
 * successor. Each try begins by asking for its session, so once the signal has come, that is never given.
 */
function stoppable(closed: AbortSignal): WebSocketOptions {
  return {
    buildStrategy(gateway) {
      const { retrieveSessionInfo } = gateway.options;
      gateway.options.retrieveSessionInfo = (shard) =>
        closed.aborted ? new Promise(() => {}) : retrieveSessionInfo(shard);
      return new SimpleShardingStrategy(gateway);
    },
  };
}

/** Discord rations logins, and a supervisor would spend one on every restart of a bot that nobody has invited. */
async function checkGuild(rest: REST, { guild }: DiscordSettings): Promise<void> {
  if (!guild) return;
  try {
    const { id } = (await rest.get(Routes.currentApplication())) as APIApplication;
    await rest.get(Routes.applicationGuildCommands(id, guild));
  } catch (error) {
    // The login will explain any other failure.
    if (Object(error).status === 403) throw error;
  }
}

async function register(
  client: Client<true>,
  router: Router,
  { guild }: DiscordSettings,
): Promise<APIApplicationCommand[]> {
  const { id } = client.application;
  const route = guild ? Routes.applicationGuildCommands(id, guild) : Routes.applicationCommands(id);
  return (await client.rest.put(route, { body: definitions(router.commands, !guild) })) as APIApplicationCommand[];
}

function explainClose(code: number): string {
  if (code === 4004) return BAD_TOKEN;
  const cause =
    code === 4013 || code === 4014
      ? ' It refused the intents, but Witness asks for none; check any proxy in between.'
      : '';
  return `Discord closed the connection for good, with code ${code}.${cause}`;
}

function explain(error: unknown): unknown {
  const { code, status } = Object(error);
  if (code === 'TokenInvalid' || status === 401) return badInput(BAD_TOKEN);
  if (status === 403)
    return badInput(
      'Discord refused to register the commands. Invite the bot to the server that DISCORD_GUILD_ID names; witness doctor prints the link.',
    );
  return status === 400 ? badInput(`Discord refused the commands’ definitions (code ${code}).`) : error;
}
