import { ApplicationCommandOptionType, type RESTPutAPIApplicationCommandsJSONBody } from 'discord.js';
import { type Command, topLevelNames } from '../../chat/command.js';
import type { Option } from '../../chat/options.js';
import { shorten } from '../../notation/text/clean.js';
import { MOST_CHOICES } from './controls.js';

/** A command, a subcommand or an option. */
interface Definition {
  name: string;
  description: string;
  type?: ApplicationCommandOptionType;
  required?: boolean;
  autocomplete?: boolean;
  choices?: { name: string; value: string }[];
  file_types?: readonly string[];
  options?: Definition[];
}

const TYPES = {
  text: ApplicationCommandOptionType.String,
  flag: ApplicationCommandOptionType.Boolean,
  file: ApplicationCommandOptionType.Attachment,
};
const PICKERS = {
  person: ApplicationCommandOptionType.User,
  'person or role': ApplicationCommandOptionType.Mentionable,
};
const GROUPS: Record<string, string> = {
  hw: 'Your homework',
  assignment: 'Staff: set and manage assignments',
  course: 'Staff: the roster and the course',
  mark: 'Staff: mark written answers',
};
const LONGEST_DESCRIPTION = 100;
const SHORTEST_DESCRIPTION = 20;
/** For one command's names, descriptions and choices, with those of its subcommands. */
const MOST_CHARACTERS = 8000;

/**
 * Commands work only in servers: a direct message names no course, and would escape the homework guard.
 * Staff commands are not hidden by a permission, since staff need not be administrators; the router checks.
 */
export function definitions(commands: readonly Command[], global: boolean): RESTPutAPIApplicationCommandsJSONBody {
  const where = global ? { contexts: [0], integration_types: [0] } : {};
  return topLevelNames(commands).map((name) => ({
    ...withinBudget(topLevel(name, commands)),
    ...where,
  })) as RESTPutAPIApplicationCommandsJSONBody;
}

function topLevel(name: string, commands: readonly Command[]): Definition {
  const single = commands.find((command) => command.name === name);
  if (single) return { name, description: single.description, options: optionsOf(single) };
  const subcommands = commands
    .filter((command) => command.name.startsWith(`${name} `))
    .map((command) => ({
      type: ApplicationCommandOptionType.Subcommand,
      name: command.name.split(' ')[1],
      description: command.description,
      options: optionsOf(command),
    }));
  return { name, description: GROUPS[name] ?? name, options: subcommands };
}

function optionsOf({ options }: Command): Definition[] {
  return Object.entries(options)
    .flatMap(([name, option]) => [toOption(name, option), ...furtherFiles(name, option)])
    .sort((a, b) => Number(b.required) - Number(a.required));
}

/** Choices that are too many to list are suggested instead. */
function toOption(name: string, option: Option): Definition {
  const { type, description, required, orFile, choices, suggests, picks, extensions } = option;
  const listed = choices && choices.length <= MOST_CHOICES ? choices : undefined;
  return {
    name,
    description,
    type: picks ? PICKERS[picks] : TYPES[type],
    file_types: extensions,
    required: required && !orFile,
    choices: listed?.map((value) => ({ name: value, value })),
    autocomplete: !listed && (suggests || choices) ? true : undefined,
  };
}

/** An option holds one attachment, so `file` is followed by `file2`, `file3` and so on. */
function furtherFiles(name: string, { most = 1, extensions }: Option): Definition[] {
  return Array.from({ length: most - 1 }, (_, i) => ({
    name: `${name}${i + 2}`,
    description: 'Another file',
    type: TYPES.file,
    file_types: extensions,
    required: false,
  }));
}

/** Shortens the longest descriptions until the whole command fits. */
function withinBudget(command: Definition): Definition {
  for (let length = LONGEST_DESCRIPTION; ; length--) {
    const trimmed = withDescriptionsOf(length, command);
    if (characters(trimmed) <= MOST_CHARACTERS || length === SHORTEST_DESCRIPTION) return trimmed;
  }
}

function withDescriptionsOf(length: number, definition: Definition): Definition {
  return {
    ...definition,
    description: shorten(definition.description, length),
    options: definition.options?.map((option) => withDescriptionsOf(length, option)),
  };
}

function characters({ name, description, choices = [], options = [] }: Definition): number {
  const own = [name, description, ...choices.flatMap((choice) => [choice.name, choice.value])].join('').length;
  return options.reduce((sum, option) => sum + characters(option), own);
}
