import {
  type Attachment,
  type AutocompleteInteraction,
  type ButtonInteraction,
  type ChatInputCommandInteraction,
  ComponentType,
  type ModalSubmitInteraction,
  PermissionFlagsBits,
} from 'discord.js';
import { decodeInvocation, filledForm } from '../../chat/invocation.js';
import { CHAT_ABILITIES, type Request } from '../../chat/request.js';
import type { Invocation } from '../../reply/reply.js';
import { download } from '../download.js';
import type { DiscordSettings } from './settings.js';

export type Answerable = ChatInputCommandInteraction | ButtonInteraction | ModalSubmitInteraction;

const FILE_HOSTS = ['cdn.discordapp.com', 'media.discordapp.net'];

export function toRequest(
  interaction: Answerable | AutocompleteInteraction,
  { apiUrl }: DiscordSettings,
): Request & { input: Invocation } {
  const { input, attachment } = contentOf(interaction);
  const { user, member, guildId, memberPermissions } = interaction;
  return {
    input,
    server: `discord:${guildId}`,
    user: {
      id: user.id,
      name: user.globalName ?? user.username,
      roles: rolesOf(member),
      isAdmin: () => memberPermissions?.has(PermissionFlagsBits.Administrator) ?? false,
    },
    at: Date.now(),
    delivery: interaction.id,
    can: CHAT_ABILITIES,
    files: attachment && [
      {
        name: attachment.name,
        size: attachment.size,
        read: () => download(attachment.url, { hosts: FILE_HOSTS, apiUrl }),
      },
    ],
  };
}

/**
 * The role ids that came with the interaction. The member is raw data if its server is not cached. If it is, `roles`
 * holds only cached roles, and with no intents there are none, so the ids must come from the library's own field.
 */
function rolesOf(member: Answerable['member']): string[] {
  if (!member) return [];
  return Array.isArray(member.roles) ? member.roles : [...Reflect.get(member, '_roles')];
}

function contentOf(interaction: Answerable | AutocompleteInteraction): { input: Invocation; attachment?: Attachment } {
  if (interaction.isButton()) return { input: decodeInvocation(interaction.customId) };
  if (interaction.isModalSubmit()) {
    const fields = [...interaction.fields.fields.values()];
    const typed = fields.flatMap((field): [string, string][] =>
      field.type === ComponentType.TextInput ? [[field.customId, field.value ?? '']] : [],
    );
    const attachment = fields.find((field) => field.type === ComponentType.FileUpload)?.attachments?.first();
    return { input: filledForm(interaction.customId, typed), attachment };
  }
  const subcommand = interaction.options.getSubcommand(false);
  const given = (subcommand ? interaction.options.data[0].options : interaction.options.data) ?? [];
  const options = Object.fromEntries(
    given.filter((option) => !option.attachment).map(({ name, value }) => [name, `${value}`.trim()]),
  );
  return {
    input: { command: [interaction.commandName, subcommand].filter(Boolean).join(' '), options },
    attachment: given.find((option) => option.attachment)?.attachment,
  };
}
