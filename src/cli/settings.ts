import { existsSync, readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import * as z from 'zod';
import { readHosts } from '../course/lms/lti/hosts.js';
import type { LmsSettings } from '../course/record/context.js';
import { nearest } from '../notation/text/choice.js';
import { plainSpaces } from '../notation/text/clean.js';
import { decodeText } from '../notation/text/decode.js';
import type { DiscordSettings } from '../platforms/discord/settings.js';
import type { SlackSettings } from '../platforms/slack/settings.js';
import { LOOPBACK, type WebSettings } from '../platforms/web/settings.js';
import { badInput, within } from '../refusal.js';

export interface Settings {
  database: string;
  discord?: DiscordSettings;
  slack?: SlackSettings;
  slackCommand: string;
  web?: WebSettings;
  lms: LmsSettings;
  health?: { port: number; host?: string };
}

const port = z.coerce
  .number('must be a port number')
  .int('must be a port number')
  .min(0)
  .max(65_535, 'must be at most 65535');
const address = z.url({ protocol: /^https?$/, error: 'must be an http or https address' });

const ENVIRONMENT = z.object({
  WITNESS_DB: z.string().default('witness.db'),
  DISCORD_TOKEN: z
    .string()
    .regex(/^(?:Bot )?[!-~]+$/, 'must be the bot token, with no spaces')
    .optional(),
  DISCORD_GUILD_ID: z.string().regex(/^\d+$/, 'must be the server’s numeric id').optional(),
  DISCORD_API_URL: address.regex(/\/api\/?$/, 'must end in /api').optional(),
  SLACK_BOT_TOKEN: z.string().startsWith('xoxb-', 'must be the bot token, which starts with xoxb-').optional(),
  SLACK_APP_TOKEN: z.string().startsWith('xapp-', 'must be the app-level token, which starts with xapp-').optional(),
  SLACK_SIGNING_SECRET: z.string().optional(),
  SLACK_COMMAND: z
    .string()
    .regex(/^\/?[a-z0-9_-]{1,31}$/, 'must be up to 31 lower-case letters, digits and dashes')
    .default('/witness'),
  SLACK_API_URL: address.regex(/\/api\/?$/, 'must end in /api/').optional(),
  PORT: port.default(3000),
  HOST: z.string().optional(),
  WEB_PORT: port.optional(),
  WEB_HOST: z.string().default(LOOPBACK),
  PUBLIC_URL: address.regex(/^[^?#@]*$/, 'must have no ?, # or @').optional(),
  LMS_HOSTS: z
    .string()
    .refine(readHosts, 'must list hosts, each as host or host:port with no https://, such as moodle.example.edu')
    .default(''),
  HEALTH_PORT: port.optional(),
  NOTICES_PER_SECOND: z.coerce.number('must be a number').positive('must be above 0').optional(),
});

export const SETTING_NAMES = Object.keys(ENVIRONMENT.shape);
const VITAL_NAMES = SETTING_NAMES.filter((name) => /TOKEN|SECRET|DB/.test(name));
/** A line of `.env`, or one copied from a shell: sh, cmd or PowerShell. */
const SETTING = /^(?:export +|set +|\$env:)?(\w+)\s*=\s*(.*)$/is;

/** From the environment, and then from `.env`. An error names the setting, never its value. */
export function loadSettings(environment = process.env, path = '.env'): Settings {
  const values = [...readDotEnv(path), ...Object.entries(environment)].map(([name, value]) => [name, value?.trim()]);
  const parsed = ENVIRONMENT.safeParse(Object.fromEntries(values.filter(([, value]) => value)));
  if (!parsed.success)
    throw badInput(parsed.error.issues.map(({ path: [name], message }) => `${String(name)} ${message}.`).join('\n'));
  const env = parsed.data;
  const connects = env.SLACK_APP_TOKEN ?? env.SLACK_SIGNING_SECRET;
  if (env.SLACK_BOT_TOKEN && !connects)
    throw badInput('SLACK_BOT_TOKEN needs SLACK_APP_TOKEN (Socket Mode) or SLACK_SIGNING_SECRET (HTTP) beside it.');
  if (connects && !env.SLACK_BOT_TOKEN) throw badInput('Slack also needs SLACK_BOT_TOKEN.');

  const publicUrl = env.PUBLIC_URL && new URL(env.PUBLIC_URL).href.replace(/\/+$/, '');
  const slackCommand = env.SLACK_COMMAND.replace(/^\/?/, '/');
  const slack = {
    appToken: env.SLACK_APP_TOKEN,
    signingSecret: env.SLACK_SIGNING_SECRET,
    port: env.PORT,
    host: env.HOST,
    command: slackCommand,
    noticesPerSecond: env.NOTICES_PER_SECOND,
    apiUrl: env.SLACK_API_URL?.replace(/\/?$/, '/'),
  };
  return {
    database: env.WITNESS_DB,
    discord: env.DISCORD_TOKEN
      ? {
          token: env.DISCORD_TOKEN.replace(/^Bot /, ''),
          guild: env.DISCORD_GUILD_ID,
          noticesPerSecond: env.NOTICES_PER_SECOND,
          apiUrl: env.DISCORD_API_URL?.replace(/\/$/, ''),
        }
      : undefined,
    slack: env.SLACK_BOT_TOKEN ? { botToken: env.SLACK_BOT_TOKEN, ...slack } : undefined,
    slackCommand,
    web: env.WEB_PORT === undefined ? undefined : { port: env.WEB_PORT, host: env.WEB_HOST, publicUrl },
    lms: { hosts: readHosts(env.LMS_HOSTS) ?? [], publicUrl, slackCommand },
    health: env.HEALTH_PORT === undefined ? undefined : { port: env.HEALTH_PORT, host: env.HOST },
  };
}

function readDotEnv(path: string): [string, string | undefined][] {
  if (!existsSync(path)) return [];
  const text = plainSpaces(within(path, () => decodeText(readFileSync(path))))
    .replace(/[“”]/g, '"')
    .replace(/[‘’]/g, "'");
  const lines = text.split('\n').map((line) => line.trim());
  const stray = lines.findIndex((line) => line && !line.startsWith('#') && !SETTING.test(line));
  if (stray >= 0)
    throw badInput(`${path}, line ${stray + 1}: write each setting as NAME=value, or start the line with #.`);
  const settings = lines.flatMap((line): [string, string | undefined][] => {
    const [, name, value] = SETTING.exec(line) ?? [];
    return name ? [[name.toUpperCase(), (parseEnv(`VALUE=${value}`) as NodeJS.Dict<string>).VALUE]] : [];
  });
  refuseMisspelt(
    settings.flatMap(([name, value]) => (value ? [name] : [])),
    path,
  );
  return settings;
}

/** Other programs may share the file, so an unknown name is an error only if it is much like a vital one left unset. */
function refuseMisspelt(names: string[], path: string): void {
  const unset = VITAL_NAMES.filter((name) => !names.includes(name));
  for (const name of names.filter((other) => !SETTING_NAMES.includes(other))) {
    const guess = nearest(name, unset);
    if (guess && !/_(?:ID|URL|KEY|NAME)$|CLIENT|USER/.test(name) && name.length > 6)
      throw badInput(`${path}: ${name} is not a setting. Did you mean ${guess}?`);
  }
}
