import type { Hono } from 'hono';
import type { Bot } from '../../chat/bot.js';

/** What a group of routes has to work with. */
export interface Site {
  bot: Bot;
  /** Where browsers reach the server, with no slash at the end. It may have a path. */
  address: string;
}

/** Makes a group of routes. Each group sets its own policy on scripts and frames. */
export type Routes = (site: Site) => Hono;
