import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import type { Bot } from '../../chat/bot.js';
import { describeError, log } from '../../log.js';
import { badInput } from '../../refusal.js';
import type { Connection } from '../connection.js';
import { deskRoutes } from './desk/routes.js';
import { ltiRoutes } from './lti/routes.js';
import { addressOf, type WebSettings } from './settings.js';
import type { Routes, Site } from './site.js';

/** Each group of routes, by the path that it is under. */
const ROUTES: Record<string, Routes> = { '/desk': deskRoutes, '/lti': ltiRoutes };

/** How long a browser may keep a stopping bot waiting. */
const LONGEST_CLOSE_MS = 5000;

export async function serveWeb(
  bot: Bot,
  settings: WebSettings,
): Promise<Connection & { address: string; port: number }> {
  const server = createServer().listen(settings.port, settings.host);
  await once(server, 'listening').catch(({ code }) => {
    throw badInput(
      `The web server cannot listen on ${settings.host}, port ${settings.port} (${code}). Check WEB_HOST and WEB_PORT.`,
    );
  });
  const { port } = server.address() as AddressInfo;
  const address = addressOf({ ...settings, port });
  bot.router.webAddress = async () => address;
  // The chat libraries and the LMS link need the real Request and Response.
  server.on('request', getRequestListener(webApp({ bot, address }).fetch, { overrideGlobalObjects: false }));
  return {
    address,
    port,
    isUp: () => server.listening,
    lost: new Promise(() => {}),
    async close() {
      const impatience = setTimeout(() => server.closeAllConnections(), LONGEST_CLOSE_MS);
      await new Promise((resolve) => server.close(resolve));
      clearTimeout(impatience);
    },
  };
}

function webApp(site: Site): Hono {
  const app = new Hono();
  app.use(async (c, next) => {
    await next();
    c.header('X-Content-Type-Options', 'nosniff');
    if (!c.res.headers.has('Cache-Control')) c.header('Cache-Control', 'no-store');
  });
  // A proxy may pass on the public address's path, or strip it.
  const bases = new Set(['', new URL(site.address).pathname.replace(/\/$/, '')]);
  for (const [path, routes] of Object.entries(ROUTES)) {
    const group = routes(site);
    for (const base of bases) app.route(base + path, group);
  }
  app.notFound((c) => c.text('There is nothing here. To mark, send /mark page in chat.', 404));
  app.onError((error, c) => {
    if (error instanceof HTTPException) return error.getResponse();
    log('error', 'A web request failed', describeError(error));
    return c.text('Something went wrong on our side. Please try again.', 500);
  });
  return app;
}
