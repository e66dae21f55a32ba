import { App, type BlockButtonAction, type Receiver, SocketModeReceiver, type ViewSubmitAction } from '@slack/bolt';
import { WebClient } from '@slack/web-api';
import { decodeInvocation } from '../../chat/invocation.js';
import type { Router } from '../../chat/router.js';
import { describeError, log } from '../../log.js';
import { badInput } from '../../refusal.js';
import { type Connection, Deliveries } from '../connection.js';
import { FORM_ID, type Origin } from './blocks.js';
import { Conversation } from './conversation.js';
import { Courier } from './courier.js';
import { quietLogger as logger } from './logger.js';
import { Requests, type Sender } from './requests.js';
import { clientOptions, isBadToken, type SlackSettings } from './settings.js';

export async function connectSlack(router: Router, settings: SlackSettings): Promise<Connection> {
  const { botToken: token, appToken, signingSecret, port, host } = settings;
  let up = !appToken;
  const receiver = appToken ? socketReceiver(appToken, settings, (connected) => (up = connected)) : undefined;
  const app = new App({
    token,
    signingSecret,
    receiver,
    logger,
    clientOptions: clientOptions(settings),
    deferInitialization: true,
    convoStore: false,
  });
  const deliveries = new Deliveries('slack');
  try {
    await app.init();
    listen(app, router, settings, deliveries);
    await (receiver ? app.start() : app.start({ port, host }));
  } catch (error) {
    if (isBadToken(error))
      throw badInput('Slack refused SLACK_BOT_TOKEN or SLACK_APP_TOKEN. Run witness doctor to see which.');
    throw ['EADDRINUSE', 'EACCES'].includes(Object(error).code)
      ? badInput(`Port ${port} is in use or not allowed. Set PORT to another.`)
      : error;
  }
  return { isUp: () => up, close: () => deliveries.drain(() => app.stop()) };
}

/** It has client options of its own, because it keeps retrying where a reply should give up. */
function socketReceiver(appToken: string, settings: SlackSettings, onChange: (connected: boolean) => void): Receiver {
  const options = { ...clientOptions(settings), retryConfig: { forever: true, minTimeout: 500, maxTimeout: 30_000 } };
  const receiver = new SocketModeReceiver({ appToken, logger, installerOptions: { clientOptions: options } });
  for (const state of ['connected', 'reconnecting', 'disconnected'])
    receiver.client.on(state, () => onChange(state === 'connected'));
  return receiver;
}

function listen(app: App, router: Router, settings: SlackSettings, deliveries: Deliveries): void {
  const client = new WebClient(settings.botToken, { ...clientOptions(settings), logger });
  const requests = new Requests(client, settings);
  const conversation = new Conversation(router, client, new Courier(client, settings.command));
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
