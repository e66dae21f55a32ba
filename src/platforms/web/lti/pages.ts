// What a launch shows, usually in a frame of the LMS. Hono's `html` escapes every value that is put into it.
import { html, raw } from 'hono/html';
import type { Welcome } from '../../../course/lms/visit.js';

export type Page = ReturnType<typeof html>;

const STYLE = `
body { margin: 0; background: #fff; color: #1c2024; font: 1rem/1.5 system-ui, sans-serif }
main { max-width: 34rem; margin: 0 auto; padding: 1.5rem 1rem }
h1 { margin: .25rem 0 1rem; font-size: 1.4rem; line-height: 1.25 }
small { color: #5a626b; font-weight: 600 }
pre { padding: .75rem 1rem; border-radius: .5rem; background: #f0f2f5; font-size: 1.15rem; white-space: pre-wrap; user-select: all }
input, button, .button { padding: .6rem .9rem; border: 1px solid #7d858f; border-radius: .5rem; font: inherit }
button, .button { display: inline-block; border-color: #2450b8; background: #2450b8; color: #fff; text-decoration: none }
label { display: block; margin-bottom: .25rem }
.warning { padding-left: .75rem; border-left: .25rem solid #b35900 }`;

function page(heading: string, body: Page): Page {
  return html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Witness</title>
<link rel="icon" href="data:,">
<style>${raw(STYLE)}</style>
<main><small>Witness</small><h1>${heading}</h1>${body}</main>
</html>`;
}

export function welcomePage(welcome: Exclude<Welcome, { type: 'may tie' }>, slackCommand: string): Page {
  switch (welcome.type) {
    case 'code':
      return page(
        `Your enrolment code, ${welcome.name}`,
        html`<pre>${welcome.code}</pre>
<p>In your course’s chat, type the command <code>${welcome.isSlack ? `${slackCommand} enroll` : '/enroll'}</code>, and give it this code.</p>
<p>It works once, and is yours alone: whoever uses it does homework in your name.</p>`,
      );
    case 'enrolled':
      return page(
        `You are enrolled, ${welcome.name}`,
        html`<p>Your homework is in your course’s chat. If it was not you who enrolled, tell the course staff.</p>`,
      );
    case 'tied':
      return page(
        `“${welcome.title}” is connected`,
        html`${welcome.advice.map((advice) => html`<p class="warning">${advice}</p>`)}
<p>In chat, <code>/lms sync</code> reads the class, and <code>/lms grades</code> sends grades here. Once the class has been
read, each student who opens this activity gets their enrolment code.</p>`,
      );
    case 'not tied':
      return page('This course is not connected yet', html`<p>Its instructor has a step left. Try again later.</p>`);
    case 'not listed':
      return page(
        'You are not on the roster',
        html`<p>If you take this course, try again in a minute, or ask its instructor to send <code>/lms sync</code>.</p>`,
      );
  }
}

export function tiePage(title: string, ticket: string, fault?: string): Page {
  return page(
    `Connect “${title}”`,
    html`${fault && html`<p class="warning" role="alert">${fault}</p>`}
<form method="post" action="launch">
<input type="hidden" name="ticket" value="${ticket}">
<label for="code">The code that <code>/lms connect</code> gave you in chat</label>
<input id="code" name="code" required autocomplete="off"> <button>Connect</button>
</form>
<p>The instructors of that chat server can then read this class’s names and emails, and send it grades.</p>`,
  );
}

export function newWindowPage(login: string): Page {
  return page(
    'Open this in a new window',
    html`<p>Your browser did not keep the cookie that a launch needs. Some keep none inside another site’s page.</p>
<p><a class="button" href="${login}" target="_blank">Open in a new window</a></p>`,
  );
}

export function refusalPage(reason: string): Page {
  return page('That did not work', html`<p>${reason}</p>`);
}
