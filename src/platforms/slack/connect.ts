import type { Server } from 'node:http';
import { App, type BlockButtonAction, type ViewSubmitAction } from '@slack/bolt';
import { decodeInvocation } from '../../chat/invocation.js';
import type { Router } from '../../chat/router.js';
import { describeError, log } from '../../log.js';
import { badInput } from '../../refusal.js';
import { type Connection, Deliveries } from '../connection.js';
import { FORM_ID, type Origin } from './blocks.js';
import { webClient } from './client.js';
import { Conversation } from './conversation.js';
import { Courier } from './courier.js';
import { quietLogger as logger } from './logger.js';
import { Requests, type Sender } from './requests.js';
import { BAD_BOT_TOKEN, clientOptions, isBadToken, type SlackSettings } from './settings.js';
import { openSocket } from './socket.js';

/** Longer than a proxy keeps an idle connection, so that none is closed under a request. */
const KEEP_ALIVE_MS = 130_000;

export async function connectSlack(router: Router, settings: SlackSettings): Promise<Connection> {
  const { botToken: token, appToken, signingSecret, port, host } = settings;
  const socket = appToken ? openSocket(appToken, settings) : undefined;
  const app = new App({
    token,
    signingSecret,
    receiver: socket?.receiver,
    logger,
    clientOptions: clientOptions(settings),
    deferInitialization: true,
    convoStore: false,
  });
  const deliveries = new Deliveries('slack');
  try {
    await app.init();
    listen(app, router, settings, deliveries);
    if (!socket) {
      const server = (await app.start({ port, host, backlog: 4096 })) as Server;
      server.keepAliveTimeout = KEEP_ALIVE_MS;
      return {
        isUp: () => server.listening,
        lost: new Promise(() => {}),
        close: () => deliveries.drain(() => stopServer(app, server)),
      };
    }
    const { receiver, lost } = socket;
    await Promise.race([lost.then((reason) => Promise.reject(badInput(reason))), app.start()]);
    return {
      isUp: () => receiver.client.websocket?.isActive() ?? false,
      lost,
      // Bolt's own stop does not wait for the last acknowledgements to leave.
      close: () => deliveries.drain(() => receiver.client.disconnect()),
    };
  } catch (error) {
    await socket?.receiver.stop();
    if (isBadToken(error)) throw badInput(BAD_BOT_TOKEN);
    throw ['EADDRINUSE', 'EACCES', 'EADDRNOTAVAIL'].includes(Object(error).code)
      ? badInput(`Port ${port} is in use or not allowed. Set PORT to another, and check HOST.`)
      : error;
  }
}

/** A connection that is busy when the server closes would otherwise stay open after its request. */
async function stopServer(app: App, server: Server): Promise<void> {
  const sweep = setInterval(() => server.closeIdleConnections(), 20);
  await app.stop().finally(() => clearInterval(sweep));
}

function listen(app: App, router: Router, settings: SlackSettings, deliveries: Deliveries): void {
  const client = webClient(settings.botToken, settings);
  const requests = new Requests(client, settings);
  // A client makes only so many calls at once, so slow uploads get one of their own.
  const courier = new Courier(webClient(settings.botToken, settings), settings.command);
  const conversation = new Conversation(router, client, courier);
  const once = async (id: string, ack: () => Promise<void>, handle: () => Promise<void>): Promise<void> =>
    deliveries.take(id, handle) ? undefined : ack();

  app.command(settings.command, ({ command, ack }) => {
    const { user_id: user, user_name: name, team_id: team, enterprise_id: enterprise, trigger_id: trigger } = command;
    const request = requests.from({ user, name, team, enterprise, trigger }, { line: command.text ?? '' });
    return once(trigger, ack, () =>
      conversation.answer(request, { user, channel: command.channel_id, responseUrl: command.response_url }, ack),
    );
  });

  app.action<BlockButtonAction>(/^button-/, ({ body, action, ack }) => {
    const origin: Origin = body.view
      ? JSON.parse(body.view.private_metadata).origin
      : { channel: body.channel?.id, responseUrl: body.response_url };
    const request = requests.from(senderOf(body), decodeInvocation(action.value ?? ''));
    return once(body.trigger_id, ack, () =>
      conversation.answer(request, { ...origin, user: body.user.id }, ack, body.view?.id),
    );
  });

  app.view<ViewSubmitAction>(FORM_ID, ({ body, view, ack }) => {
    const { key, origin } = JSON.parse(view.private_metadata);
    const request = requests.fromForm(senderOf(body), key, view);
    return once(body.trigger_id, ack, () =>
      conversation.answerForm(request, { ...origin, user: body.user.id }, ack, view),
    );
  });

  app.error(async (error) => log('error', 'A Slack request failed', describeError(error)));
}

function senderOf({ user, team, enterprise, trigger_id }: BlockButtonAction | ViewSubmitAction): Sender {
  return {
    user: user.id,
    name: user.name,
    team: team?.id ?? user.team_id,
    enterprise: enterprise?.id,
    trigger: trigger_id,
  };
}
