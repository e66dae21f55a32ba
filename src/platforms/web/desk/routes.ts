// The marking desk. It knows who is asking from their cookie; what they may see or do is for the commands to say.
import { type Context, Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { getCookie, setCookie } from 'hono/cookie';
import { secureHeaders } from 'hono/secure-headers';
import * as z from 'zod';
import { PING } from '../../../chat/checks.js';
import type { DeskVisitor } from '../../../chat/desk-passes.js';
import type { Abilities, Outcome } from '../../../chat/request.js';
import { LIMITS } from '../../../limits.js';
import { plainDialect, renderAll } from '../../../reply/render.js';
import type { Routes } from '../site.js';
import { built, deskPage, shutPage, welcomePage } from './html.js';
import type { Call, Result } from './protocol.js';

const COOKIE = 'witness-desk';

/** A cookie opens marking and no more. Without `mark page`, it cannot be traded for a newer one. */
const CALL = z.object({
  command: z.enum(['mark status', 'mark next', 'mark show', 'mark give', 'mark list', 'mark rubric']),
  options: z.record(z.string(), z.string()),
});

/** Only staff come here, and they mark faster than the limits on chat allow. */
const ABILITIES: Abilities = { draw: 'never', confirm: true, data: true, html: true, mention: false, share: false };

const HEADERS = secureHeaders({
  contentSecurityPolicy: {
    defaultSrc: ["'none'"],
    scriptSrc: ["'self'"],
    connectSrc: ["'self'"],
    imgSrc: ["'self'", 'data:'],
    // Typeset mathematics carries its own styles.
    styleSrc: ["'unsafe-inline'"],
    formAction: ["'self'"],
    baseUri: ["'none'"],
    frameAncestors: ["'none'"],
  },
  // With no referrer at all, a browser also hides the origin of a form.
  referrerPolicy: 'same-origin',
  strictTransportSecurity: false,
  xFrameOptions: 'DENY',
});

export const deskRoutes: Routes = ({ bot: { router }, address }) => {
  const { origin, protocol } = new URL(address);
  const { passes } = router;
  const app = new Hono<{ Variables: { visitor: DeskVisitor } }>();
  const ask = ({ server, user }: DeskVisitor, input: Call): Promise<Outcome> =>
    router.handle({ input, server, user, at: Date.now(), can: ABILITIES }).outcome;
  const giveCookie = (c: Context, course: number, token: string, seconds: number): void =>
    setCookie(c, COOKIE, token, {
      // Each course has a path of its own, so one browser can mark for several.
      path: new URL(`${address}/desk/${course}/`).pathname,
      httpOnly: true,
      sameSite: 'Lax',
      secure: protocol === 'https:',
      maxAge: seconds,
    });

  app.use(HEADERS);
  app.get('/ping', (c) => c.text(PING));
  app.post('*', async (c, next) =>
    c.req.header('origin') === origin
      ? next()
      : c.json(refused(`The desk takes changes only from its own pages, at ${origin}.`), 403),
  );

  const usedUp = (c: Context): Response | Promise<Response> =>
    c.html(shutPage('This link has been used, or has expired'), 403);
  app.get('/enter/:link', (c) => (passes.isLink(c.req.param('link'), Date.now()) ? c.html(welcomePage()) : usedUp(c)));
  app.post('/enter/:link', async (c) => {
    const entry = await passes.enter(c.req.param('link'), Date.now());
    if (!entry) return usedUp(c);
    giveCookie(c, entry.course, entry.token, LIMITS.deskHours * 3600);
    return c.redirect(`${address}/desk/${entry.course}/`, 303);
  });

  app.use('/:course/*', async (c, next) => {
    const visitor = await passes.visitor(getCookie(c, COOKIE) ?? '', Number(c.req.param('course')), Date.now());
    if (visitor) {
      c.set('visitor', visitor);
      return next();
    }
    return c.req.method === 'POST' && !c.req.path.endsWith('/leave')
      ? c.json(refused('You are signed out. Send /mark page in chat, open its link, and then try here again.'), 403)
      : c.html(shutPage('You are signed out'), 403);
  });
  app.get('/:course/', (c) => {
    const { user, role } = c.var.visitor;
    return c.html(deskPage({ name: user.name, isInstructor: role === 'instructor' }));
  });
  app.get('/:course/desk.js', (c) => c.body(built('desk.js'), 200, { 'Content-Type': 'text/javascript' }));
  app.get('/:course/answers/:answer/pages/:page', async (c) => {
    const { answer, page } = c.req.param();
    const outcome = await ask(c.var.visitor, { command: 'mark show', options: { answer, page } });
    const [file] = outcome.reply.files ?? [];
    if (!file) return c.text(resultOf(outcome).text, 404);
    return c.body(file.bytes as Uint8Array<ArrayBuffer>, 200, { 'Content-Type': 'image/jpeg' });
  });
  const tooLarge = (c: Context): Response =>
    c.json(refused(`That is past the limit of ${LIMITS.deskBytes / 2 ** 20} MiB.`), 413);
  app.post('/:course/command', bodyLimit({ maxSize: LIMITS.deskBytes, onError: tooLarge }), async (c) => {
    const call = CALL.safeParse(await c.req.json().catch(() => undefined));
    if (!call.success) return c.json(refused('The desk has no such command. Reload the page.'), 400);
    const outcome = await ask(c.var.visitor, call.data);
    return c.json(resultOf(outcome), outcome.error === 'denied' ? 403 : 200);
  });
  app.post('/:course/leave', async (c) => {
    await passes.leave(getCookie(c, COOKIE) as string);
    giveCookie(c, Number(c.req.param('course')), '', 0);
    return c.html(shutPage('You are signed out'));
  });
  return new Hono().route('/', app);
};

function refused(text: string): Result {
  return { ok: false, text };
}

function resultOf({ reply, error, waiting }: Outcome): Result {
  const text = renderAll(reply.blocks, plainDialect());
  return error || waiting
    ? { ok: false, text, error, confirm: waiting?.confirm }
    : { ok: true, text, data: reply.data };
}
