// The desk's pages. Hono's `html` escapes every value that is put into them.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { html, raw } from 'hono/html';
import { DOCUMENT_STYLES } from '../../../document/styles.js';
import type { Sitter } from './protocol.js';

type Page = ReturnType<typeof html>;

const BUILT = join(dirname(createRequire(import.meta.url).resolve('witness-bot/package.json')), 'dist/bin/desk');

/** A file that the build made from `client/`. */
export function built(name: 'desk.js' | 'desk.css'): string {
  return readFileSync(join(BUILT, name), 'utf8');
}

function page(body: Page): Page {
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>Witness marking desk</title>
<link rel="icon" href="data:,">
<style>${raw(DOCUMENT_STYLES + built('desk.css'))}</style>
${body}
</html>`;
}

function gate(heading: string, body: Page): Page {
  return page(html`<main class="card gate"><strong class="brand">Witness</strong><h1>${heading}</h1>${body}</main>`);
}

export function deskPage(sitter: Sitter): Page {
  return page(html`<div id="desk" data-sitter="${JSON.stringify(sitter)}"></div>
<noscript>The desk needs JavaScript. You can also mark in chat, with /mark next.</noscript>
<script type="module" src="desk.js"></script>`);
}

export function welcomePage(): Page {
  return gate(
    'The marking desk',
    html`<p class="faint">This link works once, so open it on the device that you will mark on.</p>
<form method="post"><button class="main" autofocus>Open the desk</button></form>`,
  );
}

export function shutPage(heading: string): Page {
  return gate(heading, html`<p class="faint">For a new link, send <code>/mark page</code> in chat.</p>`);
}
