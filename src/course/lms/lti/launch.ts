// Checks what an LMS says of whoever opened the activity: LTI 1.3, over OpenID Connect's third-party login.
import { createLocalJWKSet, errors, type JWTPayload, jwtVerify } from 'jose';
import * as z from 'zod';
import { plainSpaces, shorten } from '../../../notation/text/clean.js';
import { Refusal } from '../../../refusal.js';
import type { LmsCourse, Registration } from '../../../store/lms.js';
import { call, type Reach, readAs } from './http.js';

const CLAIM = 'https://purl.imsglobal.org/spec/lti/claim/';
const MEMBERS = 'https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice';
const GRADES = 'https://purl.imsglobal.org/spec/lti-ags/claim/endpoint';

const ID = z.string().min(1).max(255);
const ADDRESS = z.string().max(2000).nullish();
const CLAIMS = z.object({
  sub: ID,
  [`${CLAIM}message_type` as const]: z.literal('LtiResourceLinkRequest'),
  [`${CLAIM}version` as const]: z.literal('1.3.0'),
  [`${CLAIM}deployment_id` as const]: ID,
  [`${CLAIM}roles` as const]: z.array(z.string()),
  [`${CLAIM}context` as const]: z.object({ id: ID, title: z.string().nullish(), label: z.string().nullish() }),
  [MEMBERS]: z.object({ context_memberships_url: ADDRESS }).nullish(),
  [GRADES]: z.object({ lineitems: ADDRESS }).nullish(),
});
const KEY_SET = z.object({ keys: z.array(z.looseObject({ kty: z.string() })).max(100) });

const CLOCKS_DIFFER_SECONDS = 30;
const KEYS_LAST_MS = 10 * 60_000;
const LONGEST_TITLE = 100;
const CHECKS: Record<string, string> = {
  iss: 'it is from another issuer',
  aud: 'its audience is another tool',
  exp: 'it has expired',
};

export interface Launch {
  registration: Registration;
  /** The same as their `user_id` among the members. */
  user: string;
  roles: string[];
  course: LmsCourse;
}

/** What the login began with: the deployments of one issuer and client, and the nonce that was sent. */
export interface Expected {
  registrations: Registration[];
  nonce: string;
}

type KeySet = ReturnType<typeof createLocalJWKSet>;

export function badLaunch(reason: string): Refusal {
  return new Refusal('denied', `This launch was refused, since ${reason}. Open the activity in your LMS again.`);
}

export class LaunchChecker {
  private readonly keySets = new Map<string, { keys: Promise<KeySet>; until: number }>();

  constructor(private readonly reach: Reach) {}

  async check(idToken: string, { registrations, nonce }: Expected): Promise<Launch> {
    const [{ client }] = registrations;
    const payload = await this.verify(idToken, registrations[0]).catch(explain);
    if (payload.nonce !== nonce) throw badLaunch('its nonce is not the one that was sent');
    const isShared = [payload.aud].flat().length > 1;
    if ((isShared || payload.azp !== undefined) && payload.azp !== client) throw badLaunch(CHECKS.aud);
    const { data: claims, error } = CLAIMS.safeParse(payload);
    if (error)
      throw badLaunch(`its ${String(error.issues[0].path[0]).split('/').at(-1)} is missing or of the wrong kind`);
    const registration = registrations.find(({ deployment }) => deployment === claims[`${CLAIM}deployment_id`]);
    if (!registration) throw badLaunch(`no course is connected to its deployment, ${claims[`${CLAIM}deployment_id`]}`);

    const { id, title, label } = claims[`${CLAIM}context`];
    const course = {
      id,
      title: plainTitle(title || label || id),
      members: claims[MEMBERS]?.context_memberships_url ?? undefined,
      columns: claims[GRADES]?.lineitems ?? undefined,
    };
    return { registration, user: claims.sub, roles: claims[`${CLAIM}roles`], course };
  }

  private async verify(idToken: string, { issuer, client, keys: address }: Registration): Promise<JWTPayload> {
    const rules = {
      algorithms: ['RS256'],
      issuer: [issuer, `${issuer}/`],
      audience: client,
      requiredClaims: ['exp', 'iat'],
      clockTolerance: CLOCKS_DIFFER_SECONDS,
    };
    const kept = this.keysAt(address);
    const { payload } = await jwtVerify(idToken, await kept, rules).catch(async (error) => {
      if (!(error instanceof errors.JWKSNoMatchingKey)) throw error;
      // The LMS may have a new key. Launches that find this out together share one call.
      if (this.keySets.get(address)?.keys === kept) this.keySets.delete(address);
      return jwtVerify(idToken, await this.keysAt(address), rules);
    });
    return payload;
  }

  private keysAt(address: string): Promise<KeySet> {
    const kept = this.keySets.get(address);
    if (kept && performance.now() < kept.until) return kept.keys;
    const what = 'its keys';
    const keys = call(this.reach, { what, address }).then((answer) => createLocalJWKSet(readAs(KEY_SET, answer, what)));
    this.keySets.set(address, { keys, until: performance.now() + KEYS_LAST_MS });
    keys.catch(() => this.keySets.delete(address));
    return keys;
  }
}

function plainTitle(title: string): string {
  return shorten(plainSpaces(title).replace(/\s+/g, ' ').trim(), LONGEST_TITLE);
}

function explain(error: unknown): never {
  if (error instanceof Refusal) throw error;
  if (error instanceof errors.JWTClaimValidationFailed || error instanceof errors.JWTExpired)
    throw badLaunch((error.reason !== 'missing' && CHECKS[error.claim]) || `its ${error.claim} is missing or wrong`);
  if (error instanceof errors.JOSEAlgNotAllowed) throw badLaunch('its signature is not RS256');
  throw badLaunch('its signature is not the LMS’s');
}
