// A control's id is its key, then @SERVER in a direct message, then #N if the message already has that id.
import { packKey } from '../keys.js';

const LONGEST_ID = 100;

/** Gives the ids of one message's controls. */
export function idMaker(server?: string): (key: string) => string {
  const uses = new Map<string, number>();
  return (key) => {
    const earlier = uses.get(key) ?? 0;
    uses.set(key, earlier + 1);
    const ending = `${server ? `@${server}` : ''}${earlier > 0 ? `#${earlier}` : ''}`;
    return packKey(key, LONGEST_ID - ending.length) + ending;
  };
}

export function readId(id: string): { packed: string; server?: string } {
  const [packed, server] = id.split('#')[0].split('@');
  return { packed, server };
}
