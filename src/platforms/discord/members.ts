// Who is asking, and what they are in the course's server.
import {
  type APIGuild,
  type APIGuildMember,
  type Interaction,
  PermissionFlagsBits,
  type REST,
  RESTJSONErrorCodes,
  Routes,
} from 'discord.js';
import type { Request } from '../../chat/request.js';
import { ifReadyWithin } from '../../chat/timing.js';
import { Refusal } from '../../refusal.js';

type User = Request['user'];

/** The first response has three seconds, and the command needs one of them. */
const LOOK_UP_MS = 1200;

/** In a server, the interaction says it all. */
export function memberOf({ user, member, memberPermissions }: Interaction): User {
  return {
    id: user.id,
    name: user.globalName ?? user.username,
    roles: rolesOf(member),
    isAdmin: () => memberPermissions?.has(PermissionFlagsBits.Administrator) ?? false,
  };
}

/**
 * The role ids that came with the interaction. The member is raw data if its server is not cached. If it is, `roles`
 * holds only cached roles, and with no intents there are none, so the ids must come from the library's own field.
 */
function rolesOf(member: Interaction['member']): string[] {
  if (!member) return [];
  return Array.isArray(member.roles) ? member.roles : [...Reflect.get(member, '_roles')];
}

/** A direct message carries no roles, so Discord is asked. If it does not say, the user has none. */
export async function lookUpMember(interaction: Interaction, rest: REST, server: string): Promise<User> {
  const user = memberOf(interaction);
  const lookUp = rest.get(Routes.guildMember(server, user.id)).then(
    (found) => found as APIGuildMember,
    (error) => (error.code === RESTJSONErrorCodes.UnknownMember ? 'gone' : undefined),
  );
  const member = await ifReadyWithin(LOOK_UP_MS, lookUp);
  if (member === 'gone') throw new Refusal('denied', 'You are no longer in that course’s server.');
  if (!member) return user;
  let isAdmin: Promise<boolean> | undefined;
  return { ...user, roles: member.roles, isAdmin: () => (isAdmin ??= administers(rest, server, member)) };
}

async function administers(rest: REST, server: string, { user, roles }: APIGuildMember): Promise<boolean> {
  const guild = (await rest.get(Routes.guild(server)).catch(() => undefined)) as APIGuild | undefined;
  if (!guild) return false;
  // Everyone has the role whose id is the server's.
  const held = guild.roles.filter(({ id }) => id === server || roles.includes(id));
  const grantsAll = held.some(({ permissions }) => BigInt(permissions) & PermissionFlagsBits.Administrator);
  return grantsAll || guild.owner_id === user.id;
}
