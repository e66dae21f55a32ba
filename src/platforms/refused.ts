import { log } from '../log.js';

/** A call that a platform refused. None of it is content: a platform's own message can quote an answer. */
export interface RefusedCall {
  platform: 'discord' | 'slack';
  /** The method or route, without ids or tokens. */
  call: string;
  status: number;
  code?: string | number;
  /** The paths of the fields that were at fault. */
  fields?: string[];
}

const MOST_FIELDS = 10;

export function logRefused({ fields = [], ...call }: RefusedCall): void {
  const named = [...new Set(fields)].slice(0, MOST_FIELDS);
  log('warn', 'The platform refused a request', { ...call, fields: named.length > 0 ? named : undefined });
}

/** A refusal's body. A proxy in between may answer with a web page, which counts as empty. */
export function jsonIn(body: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(body));
  } catch {
    return {};
  }
}
