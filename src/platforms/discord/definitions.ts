import { ApplicationCommandOptionType, type RESTPutAPIApplicationCommandsJSONBody } from 'discord.js';
import { type Command, topLevelNames } from '../../chat/command.js';

const TYPES = {
  text: ApplicationCommandOptionType.String,
  flag: ApplicationCommandOptionType.Boolean,
  file: ApplicationCommandOptionType.Attachment,
};
const GROUPS: Record<string, string> = {
  hw: 'Your homework',
  assignment: 'Staff: set and manage assignments',
  course: 'Staff: the roster and the course',
};

/**
 * Commands work only in servers: a direct message names no course, and would escape the homework guard.
 * Staff commands are not hidden by a permission, since staff need not be administrators; the router checks.
 */
export function definitions(commands: readonly Command[], global: boolean): RESTPutAPIApplicationCommandsJSONBody {
  const where = global ? { contexts: [0], integration_types: [0] } : {};
  return topLevelNames(commands).map((name) => {
    const single = commands.find((command) => command.name === name);
    const subcommands = commands
      .filter((command) => command.name.startsWith(`${name} `))
      .map((command) => ({
        type: ApplicationCommandOptionType.Subcommand,
        name: command.name.split(' ')[1],
        description: command.description,
        options: optionsOf(command),
      }));
    return {
      name,
      description: single?.description ?? GROUPS[name] ?? name,
      options: single ? optionsOf(single) : subcommands,
      ...where,
    };
  }) as RESTPutAPIApplicationCommandsJSONBody;
}

function optionsOf({ options }: Command): object[] {
  return Object.entries(options)
    .map(([name, { type, description, required, orFile, choices, suggests }]) => ({
      name,
      description,
      type: TYPES[type],
      required: required && !orFile,
      choices: choices?.map((value) => ({ name: value, value })),
      autocomplete: suggests ? true : undefined,
    }))
    .sort((a, b) => Number(b.required) - Number(a.required));
}
