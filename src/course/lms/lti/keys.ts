// The bot's own RSA keys. A private key is kept as PEM, and never shown.
import { createPrivateKey, createPublicKey, generateKeyPair, randomUUID } from 'node:crypto';
import { promisify } from 'node:util';
import { calculateJwkThumbprint, type JWK, SignJWT } from 'jose';
import type { Registration } from '../../../store/lms.js';
import { audienceOf } from './registration.js';

/** Moodle refuses an assertion that is dated ahead of its own clock. */
const BACKDATE_SECONDS = 60;
/** With the backdating, the five minutes that an assertion may span. */
const LIFE_SECONDS = 240;

export async function newPrivateKey(): Promise<string> {
  const { privateKey } = await promisify(generateKeyPair)('rsa', { modulusLength: 2048 });
  return privateKey.export({ type: 'pkcs8', format: 'pem' }).toString();
}

export function publicPem(privateKey: string): string {
  return createPublicKey(privateKey).export({ type: 'spki', format: 'pem' }).toString().trim();
}

export async function publicJwk(privateKey: string): Promise<JWK> {
  const jwk = createPublicKey(privateKey).export({ format: 'jwk' }) as JWK;
  return { ...jwk, kid: await calculateJwkThumbprint(jwk), alg: 'RS256', use: 'sig' };
}

/** What the bot shows an LMS to get a token. */
export async function assertionFor(registration: Registration, privateKey: string): Promise<string> {
  const now = Math.floor(Date.now() / 1000);
  return new SignJWT({ iss: registration.client, sub: registration.client, jti: randomUUID() })
    .setProtectedHeader({ alg: 'RS256', typ: 'JWT', kid: (await publicJwk(privateKey)).kid })
    .setAudience(audienceOf(registration))
    .setIssuedAt(now - BACKDATE_SECONDS)
    .setExpirationTime(now + LIFE_SECONDS)
    .sign(createPrivateKey(privateKey));
}
