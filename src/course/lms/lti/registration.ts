// What each LMS calls its addresses.
import { badInput } from '../../../refusal.js';
import type { LmsCourse, Registration } from '../../../store/lms.js';
import { allowedUrl, type Hosts } from './hosts.js';

type Addresses = Pick<Registration, 'auth' | 'token' | 'keys'>;

const HOSTED_CANVAS = /^https:\/\/canvas((?:\.beta|\.test)?)\.instructure\.com$/;
const CANVAS_SITE = /^https:\/\/[^/]*\.instructure\.com(?:\/|$)/;
const NEITHER = /^https:\/\/(?:[^/]*\.)?(?:blackboard|brightspace)\.com(?:\/|$)/;

/** Fills in the addresses that were not given, and checks that the bot may call all of them. */
export function completeRegistration(
  { issuer: typed, client, deployment, ...given }: Omit<Registration, keyof Addresses> & Partial<Addresses>,
  hosts: Hosts,
): Registration {
  const issuer = plainIssuer(typed);
  const address = (name: keyof Addresses): string => allowedUrl(given[name] ?? addressesOf(issuer)[name], hosts).href;
  return { issuer, client, deployment, auth: address('auth'), token: address('token'), keys: address('keys') };
}

/** People type a slash at the end, and LMSs differ on it. */
export function plainIssuer(issuer: string): string {
  return issuer.replace(/\/$/, '');
}

function addressesOf(issuer: string): Addresses {
  const [, stage] = HOSTED_CANVAS.exec(issuer) ?? [];
  if (stage !== undefined) {
    const site = `https://sso${stage}.canvaslms.com`;
    return {
      auth: `${site}/api/lti/authorize_redirect`,
      token: `${site}/login/oauth2/token`,
      keys: `${site}/api/lti/security/jwks`,
    };
  }
  if (CANVAS_SITE.test(issuer))
    throw badInput('Every hosted Canvas site has the issuer https://canvas.instructure.com, whatever its own address.');
  if (NEITHER.test(issuer)) throw badInput('For this LMS, give auth:, token: and keys: too, as it shows them.');
  if (!/^https?:\/\//.test(issuer))
    throw badInput('issuer: must be the whole address, such as https://moodle.example.edu.');
  return {
    auth: `${issuer}/mod/lti/auth.php`,
    token: `${issuer}/mod/lti/token.php`,
    keys: `${issuer}/mod/lti/certs.php`,
  };
}

/** Whom a request for a token is addressed to. */
export function audienceOf({ token }: Registration): string {
  return new URL(token).hostname === 'auth.brightspace.com' ? 'https://api.brightspace.com/auth/token' : token;
}

/** What a launch would have said. These addresses are Moodle's own, not the standard's. */
export function moodleCourse({ issuer }: Registration, course: number, tool: number): Required<LmsCourse> {
  const services = `${issuer}/mod/lti/services.php`;
  return {
    id: `${course}`,
    title: `Moodle course ${course}`,
    members: `${services}/CourseSection/${course}/bindings/${tool}/memberships`,
    columns: `${services}/${course}/lineitems?type_id=${tool}`,
  };
}
