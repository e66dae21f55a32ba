// Every call to Slack's Web API passes through here, so that none is refused without a trace.
import type { FetchFunction } from '@slack/web-api';
import { jsonIn, logRefused } from '../refused.js';

/** Slack names a faulty field in a sentence, or as a `pointer`. */
const POINTER = /(?:json-pointer:|"pointer": ?")([\w/\\]+)/g;
const CODE = /^[a-z_]{1,60}$/;

export async function loggingFetch(...[url, init]: Parameters<FetchFunction>): Promise<Response> {
  const response = await fetch(url, init);
  const body = await response.clone().text();
  // The address of an upload is a secret, and names no method.
  const [, method = 'upload'] = /\/([a-z]+(?:\.[a-zA-Z]+)+)$/.exec(`${url}`) ?? [];
  if (!response.ok || /"ok": ?false/.test(body)) logRefusal(method, response.status, body);
  return response;
}

export function logRefusal(call: string, status: number, body: string): void {
  logRefused({ platform: 'slack', call, status, code: codeIn(body), fields: pointersIn(body) });
}

/** A response address gives the code alone, and the Web API gives it in JSON. */
export function codeIn(body: string): string | undefined {
  const code = `${jsonIn(body).error ?? body.trim()}`;
  return CODE.test(code) ? code : undefined;
}

export function pointersIn(body: string): string[] {
  return Array.from(body.matchAll(POINTER), ([, path]) => path.replaceAll('\\', ''));
}
