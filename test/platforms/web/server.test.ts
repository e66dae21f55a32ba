import { expect, it } from 'vitest';
import { loadSettings } from '../../../src/cli/settings.js';
import { serveWeb } from '../../../src/platforms/web/server.js';
import { testBot } from '../../support/course.js';

const { bot } = testBot();
const settings = (environment) => loadSettings(environment, 'no-such-file').web;

it('is off without WEB_PORT, and on loopback without WEB_HOST', () => {
  expect(settings({ PUBLIC_URL: 'https://witness.example.edu' })).toBeUndefined();
  expect(settings({ WEB_PORT: '8080', PUBLIC_URL: 'https://Example.edu:443/witness/' })).toEqual({
    port: 8080,
    host: '127.0.0.1',
    publicUrl: 'https://example.edu/witness',
  });
  expect(() => settings({ WEB_PORT: '8080', PUBLIC_URL: 'witness.example.edu' })).toThrow(/PUBLIC_URL must be an http/);
});

it('names the settings when its port is taken, and frees the port when it closes', async () => {
  const web = await serveWeb(bot, settings({ WEB_PORT: '0' }));
  const samePort = settings({ WEB_PORT: new URL(web.address).port });
  expect(await (await fetch(web.address)).text()).toMatch(/\/mark page/);
  await expect(serveWeb(bot, samePort)).rejects.toThrow(/EADDRINUSE.*WEB_PORT/);
  await web.close();
  await (await serveWeb(bot, samePort)).close();
});
