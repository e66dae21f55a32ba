// Every call to Discord passes through here, so that none is refused without a trace.
import { DefaultRestOptions, type RESTOptions, type ResponseLike } from 'discord.js';
import { LRUCache } from 'lru-cache';
import { jsonIn, logRefused } from '../refused.js';
import type { DiscordSettings } from './settings.js';

/** The interactions whose first response met an outage, and so may have arrived unconfirmed. */
const inDoubt = new LRUCache<string, true>({ max: 20_000 });

export function restOptions({ apiUrl }: DiscordSettings): Partial<RESTOptions> {
  const hosts = apiUrl && { api: apiUrl, cdn: new URL(apiUrl).origin, mediaProxy: new URL(apiUrl).origin };
  return { ...hosts, makeRequest };
}

export function mayHaveResponded(interaction: string): boolean {
  return inDoubt.has(interaction);
}

async function makeRequest(...[url, init]: Parameters<RESTOptions['makeRequest']>): Promise<ResponseLike> {
  const response = await DefaultRestOptions.makeRequest(url, init).catch((error) => {
    noteDoubt(url);
    throw error;
  });
  const { status, statusText, headers } = response;
  if (status < 400) return response;
  if (status >= 500) noteDoubt(url);
  const body = await response.text();
  const { code, errors } = jsonIn(body);
  logRefused({
    platform: 'discord',
    call: `${init.method} ${routeOf(url)}`,
    status,
    code: typeof code === 'number' ? code : undefined,
    fields: faultyFields(errors),
  });
  // A body can be read only once, and the library has yet to.
  return new Response(body, { status, statusText, headers: [...headers] }) as ResponseLike;
}

function noteDoubt(url: string): void {
  const [, interaction] = /\/interactions\/(\d+)\//.exec(url) ?? [];
  if (interaction) inDoubt.set(interaction, true);
}

function routeOf(url: string): string {
  return new URL(url).pathname
    .replace(/^.*?\/v\d+/, '')
    .replace(/^(\/(?:interactions|webhooks)\/\d+)\/[^/]+/, '$1/:token')
    .replace(/\/\d+/g, '/:id');
}

/** Discord's errors have the shape of the request, with `_errors` at each field that is at fault. */
function faultyFields(errors: unknown, path: string[] = []): string[] {
  if (typeof errors !== 'object' || errors === null) return [];
  return Object.entries(errors).flatMap(([key, inner]) =>
    key === '_errors' ? [path.join('.')] : faultyFields(inner, [...path, key]),
  );
}
