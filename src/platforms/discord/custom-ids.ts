// A control's id is its key, then @SERVER in a direct message, then #N if the message already has that id.
// A form's ends in # and a random mark.
import { randomBytes } from 'node:crypto';
import { packKey } from '../keys.js';

const LONGEST_ID = 100;

/** Gives the ids of one message's controls. */
export function idMaker(server?: string): (key: string) => string {
  const uses = new Map<string, number>();
  return (key) => {
    const earlier = uses.get(key) ?? 0;
    uses.set(key, earlier + 1);
    return toId(key, server, earlier > 0 ? `${earlier}` : undefined);
  };
}

/** Never the same twice, since a phone fills a form with what it last held under that id. */
export function formId(key: string, server?: string): string {
  return toId(key, server, randomBytes(4).toString('base64url'));
}

function toId(key: string, server?: string, mark?: string): string {
  const ending = `${server ? `@${server}` : ''}${mark ? `#${mark}` : ''}`;
  return packKey(key, LONGEST_ID - ending.length) + ending;
}

export function readId(id: string): { packed: string; server?: string } {
  const [packed, server] = id.split('#')[0].split('@');
  return { packed, server };
}
