// An interaction as a request.
import {
  ApplicationCommandOptionType,
  type Attachment,
  type AutocompleteInteraction,
  type ChatInputCommandInteraction,
  type CommandInteractionOption,
  ComponentType,
  type Interaction,
  type Message,
  type MessageComponentInteraction,
  MessageFlags,
  type ModalData,
  type ModalSubmitInteraction,
} from 'discord.js';
import { decodeInvocation, type Entry, filledForm, pickedFrom } from '../../chat/invocation.js';
import { CHAT_ABILITIES, type Request } from '../../chat/request.js';
import type { Invocation } from '../../reply/reply.js';
import { download } from '../download.js';
import { unpackKey } from '../keys.js';
import type { Source, Submitted } from '../presenter.js';
import { MORE_BUTTONS } from './controls.js';
import { readId } from './custom-ids.js';
import type { DiscordSettings } from './settings.js';

export type Answerable = Exclude<Interaction, AutocompleteInteraction>;

/** What was asked, however it was asked. */
export interface Content {
  input: Invocation;
  attachments?: Attachment[];
  form?: Submitted;
}

const FILE_HOSTS = /^(?:cdn\.discordapp\.com|media\.discordapp\.net)$/;

export function toRequest(
  interaction: Interaction,
  { input, attachments = [] }: Content,
  { server, user }: Pick<Request, 'server' | 'user'>,
  { apiUrl }: DiscordSettings,
): Request & { input: Invocation } {
  return {
    input,
    server: `discord:${server}`,
    user,
    channel: (interaction.guildId && interaction.channelId) || undefined,
    // The id says when Discord took it, which is well before now if the gateway had to reconnect.
    at: Math.min(interaction.createdTimestamp, Date.now()),
    delivery: interaction.id,
    can: CHAT_ABILITIES,
    files: attachments.map(({ name, size, url }) => ({
      name,
      size,
      read: () => download(url, { hosts: FILE_HOSTS, apiUrl }),
    })),
  };
}

/** A direct message is in no server, so there the control that was used names one. */
export function serverOf(interaction: Interaction): string | undefined {
  return interaction.guildId ?? ('customId' in interaction ? readId(interaction.customId).server : undefined);
}

/** The message whose button, menu or form was used. */
export function pressedMessage(interaction: Answerable): Message | undefined {
  return ('message' in interaction && interaction.message) || undefined;
}

export function sourceOf(interaction: Answerable, { form }: Content): Source {
  const message = pressedMessage(interaction);
  const isPrivate = message !== undefined && (message.flags.has(MessageFlags.Ephemeral) || !interaction.guildId);
  return { holder: isPrivate ? 'message' : undefined, form };
}

export function contentOf(interaction: Interaction): Content {
  if (interaction.isMessageComponent()) return { input: pressed(interaction) };
  if (interaction.isModalSubmit()) return submitted(interaction);
  return typed(interaction as ChatInputCommandInteraction | AutocompleteInteraction);
}

function pressed(interaction: MessageComponentInteraction): Invocation {
  const key = unpackKey(readId(interaction.customId).packed);
  if (!interaction.isAnySelectMenu()) return decodeInvocation(key);
  const [value] = interaction.values;
  if (interaction.isUserSelectMenu()) return pickedFrom(key, `<@${value}>`);
  return key === MORE_BUTTONS ? decodeInvocation(unpackKey(value)) : pickedFrom(key, unpackKey(value));
}

function submitted({ customId, fields }: ModalSubmitInteraction): Content {
  const key = unpackKey(readId(customId).packed);
  const all = [...fields.fields.values()];
  const entries = all.flatMap(entryOf);
  const attachments = all.flatMap((field) =>
    field.type === ComponentType.FileUpload
      ? (field.values?.flatMap((id) => field.attachments.get(id) ?? []) ?? [])
      : [],
  );
  return { input: filledForm(key, entries), attachments, form: { key, entries } };
}

function entryOf(field: ModalData): Entry[] {
  if (field.type === ComponentType.FileUpload) return [];
  return [[field.customId, 'values' in field ? field.values.join(',') : `${field.value ?? ''}`]];
}

function typed({ commandName, options }: ChatInputCommandInteraction | AutocompleteInteraction): Content {
  const subcommand = options.getSubcommand(false);
  const given = (subcommand ? options.data[0].options : options.data) ?? [];
  const values = given.filter(({ attachment }) => !attachment).map((option) => [option.name, asTyped(option)]);
  // They come in the order in which they were filled in, and file2 must follow file.
  const byName = given.toSorted((a, b) => a.name.localeCompare(b.name));
  return {
    input: { command: [commandName, subcommand].filter(Boolean).join(' '), options: Object.fromEntries(values) },
    attachments: byName.flatMap(({ attachment }) => attachment ?? []),
  };
}

/** What a picker gives is a mention. */
function asTyped({ type, value, role }: CommandInteractionOption): string {
  const isPicked = type === ApplicationCommandOptionType.User || type === ApplicationCommandOptionType.Mentionable;
  return isPicked ? `<@${role ? '&' : ''}${value}>` : `${value}`.trim();
}
