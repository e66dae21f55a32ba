import type { Server } from 'node:http';
import { App } from '@slack/bolt';
import type { Router } from '../../chat/router.js';
import { badInput } from '../../refusal.js';
import { type Connection, Deliveries } from '../connection.js';
import { sendNotices } from '../notices.js';
import { clientOptions, webClient } from './client.js';
import { Courier } from './courier.js';
import { DirectMessages } from './direct-messages.js';
import { Groups } from './groups.js';
import { type Listener, listen } from './listen.js';
import { quietLogger as logger } from './logger.js';
import { People } from './people.js';
import { Pictures } from './pictures.js';
import { Requests, serverName } from './requests.js';
import { slackDialect } from './rich-text.js';
import { SlackSender } from './sender.js';
import { BAD_BOT_TOKEN, isBadToken, type SlackSettings } from './settings.js';
import { openSocket, type Socket } from './socket.js';

/** Longer than a proxy keeps an idle connection, so that none is closed under a request. */
const KEEP_ALIVE_MS = 130_000;

export async function connectSlack(router: Router, settings: SlackSettings): Promise<Connection> {
  const { botToken: token, appToken, signingSecret } = settings;
  const socket = appToken ? openSocket(appToken, settings) : undefined;
  try {
    const identity = await webClient(token, settings).auth.test();
    const app = new App({
      // Given a token, Bolt would ask who it is a second time.
      authorize: async () => ({ botToken: token, botId: identity.bot_id, botUserId: identity.user_id }),
      signingSecret,
      receiver: socket?.receiver,
      logger,
      clientOptions: clientOptions(settings),
      convoStore: false,
    });
    const listener = makeListener(router, identity.team_id as string, settings);
    listen(app, listener);
    const link = await (socket ? startSocket(app, socket) : startServer(app, settings));
    const stopNotices = sendNotices(router, listener.sender);
    return { ...link, close: () => listener.deliveries.drain(link.close).finally(stopNotices) };
  } catch (error) {
    await socket?.close();
    if (isBadToken(error)) throw badInput(BAD_BOT_TOKEN);
    throw ['EADDRINUSE', 'EACCES', 'EADDRNOTAVAIL'].includes(Object(error).code)
      ? badInput(`Port ${settings.port} is in use or not allowed. Set PORT to another, and check HOST.`)
      : error;
  }
}

function makeListener(router: Router, team: string, settings: SlackSettings): Listener {
  // A client makes only so many calls at once, so slow uploads and look-ups never share one with views.
  const [views, posts, lookUps] = [1, 2, 3].map(() => webClient(settings.botToken, settings));
  const dialect = slackDialect(settings.command);
  const pictures = new Pictures(posts);
  const sender = new SlackSender(settings, dialect, pictures);
  const directMessages = new DirectMessages(posts, router.outbox, serverName(team));
  return {
    router,
    dialect,
    directMessages,
    client: views,
    slashCommand: settings.command,
    courier: new Courier({ views, posts }, directMessages, pictures, dialect),
    requests: new Requests(
      team,
      { router, sender, people: new People(lookUps, team), groups: new Groups(lookUps) },
      settings,
    ),
    deliveries: new Deliveries('slack'),
    sender,
  };
}

async function startSocket(app: App, { receiver, lost, close }: Socket): Promise<Connection> {
  await Promise.race([lost.then((reason) => Promise.reject(badInput(reason))), app.start()]);
  return {
    isUp: () => receiver.client.websocket?.isActive() ?? false,
    lost,
    close,
  };
}

async function startServer(app: App, { port, host }: SlackSettings): Promise<Connection> {
  const server = (await app.start({ port, host, backlog: 4096 })) as Server;
  server.keepAliveTimeout = KEEP_ALIVE_MS;
  return { isUp: () => server.listening, lost: new Promise(() => {}), close: () => stopServer(app, server) };
}

/** A connection that is busy when the server closes would otherwise stay open after its request. */
async function stopServer(app: App, server: Server): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 20);
  await app.stop().finally(() => clearInterval(sweep));
}
