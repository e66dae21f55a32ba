import type { AutocompleteInteraction, Interaction, REST } from 'discord.js';
import type { Router } from '../../chat/router.js';
import { badInput, Refusal } from '../../refusal.js';
import type { Dialect } from '../../reply/render.js';
import type { Messengers } from '../messenger.js';
import { Conversation } from './conversation.js';
import { lookUpMember, memberOf } from './members.js';
import { toLine } from './messages.js';
import type { Permissions } from './permissions.js';
import { type Answerable, contentOf, serverOf, sourceOf, toRequest } from './requests.js';
import { isAnsweredAlready, Responder } from './responder.js';
import { mayHaveResponded } from './rest.js';
import { SECOND_COPY, type SecondCopy } from './second-copy.js';
import type { DiscordSettings } from './settings.js';
import { asMeant, suggestions } from './typed-options.js';

/** What lasts as long as the connection. */
export interface Service {
  router: Router;
  settings: DiscordSettings;
  dialect: Dialect;
  /** For calls that count against Discord's global limit. */
  rest: REST;
  secondCopy: SecondCopy;
  messengers: Messengers;
  permissions: Permissions;
}

const TWO_COPIES =
  'Two copies of Witness are running, so what you do may be recorded in the wrong one. Tell the course staff now.';

/** Takes an interaction of any kind to its answer. */
export async function dispatch(interaction: Interaction, service: Service): Promise<void> {
  try {
    await (interaction.isAutocomplete() ? suggest(interaction, service) : answerOrRefuse(interaction, service));
  } catch (error) {
    if (!isAnsweredAlready(error)) throw error;
    if (mayHaveResponded(interaction.id) || !service.secondCopy.answered(interaction)) return;
    if (!interaction.isAutocomplete()) await new Responder(interaction).followUp(toLine(TWO_COPIES), 'private');
  }
}

async function answerOrRefuse(interaction: Answerable, service: Service): Promise<void> {
  try {
    await answer(interaction, service);
  } catch (error) {
    // The router words every other refusal. These come before there is a request to give it.
    if (!(error instanceof Refusal)) throw error;
    await new Responder(interaction).send(toLine(error.message), 'private');
  }
}

async function answer(interaction: Answerable, service: Service): Promise<void> {
  const { router, settings, dialect, rest, messengers, permissions, secondCopy } = service;
  const server = serverOf(interaction);
  if (!server) throw badInput('Use Witness in your course’s server, not in a direct message.');
  const isDirect = !interaction.guildId;
  const content = contentOf(interaction);
  const user = isDirect ? await lookUpMember(interaction, rest, server) : memberOf(interaction);
  const sent = messengers.attach(toRequest(interaction, content, { server, user }, settings), {
    whyCannotPost: async () => permissions.whyCannotPost(interaction),
    ownChecks: async () => [{ name: 'one copy', fault: secondCopy.isRunning ? SECOND_COPY : undefined }],
  });
  const request = interaction.isChatInputCommand() ? await asMeant(router, sent) : sent;
  const setting = { dialect, server: isDirect ? server : undefined, fileBytes: interaction.attachmentSizeLimit };
  await new Conversation(interaction, setting).answer(router, request, sourceOf(interaction, content));
}

async function suggest(interaction: AutocompleteInteraction, { router, settings }: Service): Promise<void> {
  const server = serverOf(interaction);
  if (!server) return interaction.respond([]);
  const { name: focused } = interaction.options.getFocused(true);
  const sent = toRequest(interaction, contentOf(interaction), { server, user: memberOf(interaction) }, settings);
  await interaction.respond(await suggestions(router, await asMeant(router, sent, focused), focused));
}
