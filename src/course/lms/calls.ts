// How a link's LMS is called: with which key, and what is noted for `/lms status`.
import type { LmsLink } from '../../store/lms.js';
import type { Store } from '../../store/store.js';
import type { LmsSettings, Services } from '../record/context.js';
import type { TiedLink } from './link.js';
import type { LmsClient } from './lti/client.js';
import { LmsFault } from './lti/fault.js';

/** The owner of the key at /lti/keys. */
export const PUBLISHED = '';

/** A bot that was given no settings may call no host. */
export async function settingsOf({ lmsSettings }: Services): Promise<LmsSettings> {
  return (await lmsSettings?.()) ?? { hosts: [], slackCommand: '/witness' };
}

/**
 * Made when it is first needed. A link without launches has its server's own key, which is never published: there the
 * instructor names the course, and with a shared key could name anyone's.
 */
export async function privateKeyOf(store: Store, owner: string): Promise<string> {
  if (store.lms.privateKey(owner) === undefined) {
    const key = await (await import('./lti/keys.js')).newPrivateKey();
    await store.write(() => store.lms.keepPrivateKey(owner, key));
  }
  return store.lms.privateKey(owner) as string;
}

export function ownerOfKey(server: string): string {
  return `server ${server}`;
}

export async function clientFor(services: Services, link: TiedLink): Promise<LmsClient> {
  const { store } = services;
  const { LmsClient } = await import('./lti/client.js');
  const owner = link.hasLaunches ? PUBLISHED : ownerOfKey(`${store.courses.byId(link.course)?.server}`);
  return new LmsClient(await settingsOf(services), link.registration, link.lmsCourse, await privateKeyOf(store, owner));
}

export function note(store: Store, link: LmsLink, changed: Partial<LmsLink>): Promise<void> {
  return store.write(() => store.lms.update(link, changed));
}

/** Keeps a fault for `/lms status`, and passes it on. */
export function noteFault(
  store: Store,
  link: LmsLink,
  service: 'roster' | 'grades',
  at: number,
): (error: unknown) => Promise<never> {
  return async (error) => {
    if (error instanceof LmsFault) await note(store, link, { [service]: { at, text: `Warning: ${error.message}` } });
    throw error;
  };
}
