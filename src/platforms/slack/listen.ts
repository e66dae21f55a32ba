// Each kind of payload that Slack sends, and what is done with it.
import type { App, BlockAction, ViewSubmitAction } from '@slack/bolt';
import { filledForm } from '../../chat/invocation.js';
import { describeError, log } from '../../log.js';
import { Refusal } from '../../refusal.js';
import { text } from '../../reply/blocks.js';
import type { Deliveries } from '../connection.js';
import { patiently, succeeds } from './client.js';
import { CONTROL_IDS, invocationOf, returnedKey } from './controls.js';
import { Conversation, type Service } from './conversation.js';
import type { DirectMessages } from './direct-messages.js';
import { withRoleMentions } from './groups.js';
import { frontPage, HOME_ID, isInUse } from './home.js';
import { entriesOf, FORM_ID } from './modals.js';
import { isDirectMessage, type Origin } from './origin.js';
import type { Requests } from './requests.js';
import type { SlackSender } from './sender.js';

export interface Listener extends Service {
  slashCommand: string;
  requests: Requests;
  directMessages: DirectMessages;
  deliveries: Deliveries;
  sender: SlackSender;
}

const HOME_PATIENCE_SECONDS = 10;

export function listen(app: App, listener: Listener): void {
  const { requests, directMessages, deliveries } = listener;

  app.command(listener.slashCommand, ({ command, ack }) => {
    const origin = { user: command.user_id, channel: command.channel_id, responseUrl: command.response_url };
    return take(listener, command.trigger_id, origin, ack, async () => {
      const request = await requests.from({ line: withRoleMentions(command.text ?? '') }, origin, command.trigger_id);
      await new Conversation(listener, request, origin).answer(ack);
    });
  });

  app.action<BlockAction>(CONTROL_IDS, ({ body, action, ack }) => {
    const origin = originOfPress(body, directMessages);
    return take(listener, body.trigger_id, origin, ack, async () => {
      const request = await requests.from(invocationOf(action), origin, body.trigger_id);
      await new Conversation(listener, request, origin).answer(ack);
    });
  });

  app.view<ViewSubmitAction>(FORM_ID, ({ body, view, ack }) => {
    const metadata: { key: string; origin: Origin } = JSON.parse(view.private_metadata);
    const origin = { ...metadata.origin, user: body.user.id };
    return take(listener, body.trigger_id, origin, ack, async () => {
      const form = { key: returnedKey(metadata.key), entries: entriesOf(view) };
      const request = await requests.from(filledForm(form.key, form.entries), origin, body.trigger_id);
      const withFiles = { ...request, files: requests.filesIn(view) };
      await new Conversation(listener, withFiles, origin, form).answerForm(ack, view);
    });
  });

  app.action<BlockAction>(HOME_ID, async ({ body, ack }) => {
    deliveries.take(body.trigger_id, () => showHome(listener, body.user.id));
    await ack();
  });

  app.event('app_home_opened', async ({ event, body }) => {
    deliveries.take(body.event_id, async () => {
      await directMessages.keep(event.user, event.channel);
      if (event.tab === 'home' && !isInUse(event.view)) await showHome(listener, event.user);
    });
  });

  app.error(async (error) => log('error', 'A Slack request failed', describeError(error)));
}

/** A repeated delivery is only acknowledged. */
async function take(
  { deliveries, courier, sender }: Listener,
  id: string,
  origin: Origin,
  ack: () => Promise<void>,
  handle: () => Promise<void>,
): Promise<void> {
  // The router words every other refusal. These come before there is a request to give it.
  const refuse = async (error: unknown): Promise<void> => {
    if (!(error instanceof Refusal)) throw error;
    await succeeds(ack());
    await courier.send({ blocks: [text(error.message)] }, origin, origin.holder === 'home' ? 'redraw' : 'private');
  };
  sender.hear(origin);
  if (!deliveries.take(id, () => handle().catch(refuse))) await ack();
}

function originOfPress(body: BlockAction, directMessages: DirectMessages): Origin {
  const { view, container, response_url: responseUrl } = body;
  const user = body.user.id;
  if (view?.type === 'home') return { user, holder: 'home' };
  if (view) return { ...JSON.parse(view.private_metadata).origin, user, holder: { modal: view.id } };
  const channel = body.channel?.id;
  // A direct message may be with another person, who can read it. Only the one with the app is private.
  const isWithApp = channel && isDirectMessage(channel) && channel === directMessages.known(user);
  return { user, channel, responseUrl, holder: container?.is_ephemeral || isWithApp ? 'message' : undefined };
}

async function showHome({ router, requests, client, dialect }: Listener, user: string): Promise<void> {
  const view = await frontPage(router, await requests.from({ line: '' }, { user }), dialect);
  await patiently(HOME_PATIENCE_SECONDS, () => client.views.publish({ user_id: user, view }));
}
