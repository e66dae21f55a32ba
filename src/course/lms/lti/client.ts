// The two services of LTI Advantage that the bot uses: Names and Role Provisioning 2.0, and Assignment and Grade Services 2.0.
import * as z from 'zod';
import { LIMITS } from '../../../limits.js';
import type { LmsCourse, Registration } from '../../../store/lms.js';
import { LmsFault } from './fault.js';
import { type Answer, type Call, call, type Reach, readAs } from './http.js';
import { assertionFor } from './keys.js';
import { TURN_ON } from './turn-on.js';

const SCOPES = {
  members: ['https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly'],
  grades: ['lineitem', 'result.readonly', 'score'].map(
    (name) => `https://purl.imsglobal.org/spec/lti-ags/scope/${name}`,
  ),
};
type Service = keyof typeof SCOPES;

const LONGEST_FIELD = 500;
const ID = z.union([z.string().min(1).max(255), z.int().transform(String)]);
const FIELD = z.union([z.string().max(LONGEST_FIELD), z.int().transform(String)]).nullish();
const TOKEN = z.object({
  access_token: z.string().regex(/^[!-~]+$/),
  expires_in: z.coerce.number().catch(3600),
  scope: z.string().nullish(),
});
const MEMBERS = z.object({
  context: z.object({ title: FIELD }).nullish(),
  members: z.array(
    z.object({
      user_id: ID,
      roles: z.array(z.string()),
      status: z.string().nullish(),
      name: FIELD,
      given_name: FIELD,
      family_name: FIELD,
      email: FIELD,
      lis_person_sourcedid: FIELD,
      ext_user_username: FIELD,
    }),
  ),
});
const COLUMN = z.object({ id: z.url(), label: z.string(), scoreMaximum: z.number(), resourceId: FIELD });
const COLUMNS = z.array(COLUMN);
const RESULTS = z.array(
  z.object({
    userId: ID,
    resultScore: z.number().nullish(),
    resultMaximum: z.number().nullish(),
    timestamp: z.string().nullish(),
  }),
);

export type Member = z.infer<typeof MEMBERS>['members'][number];
export type Column = z.infer<typeof COLUMN>;

export interface Grade {
  score: number;
  outOf: number;
}

/** What the LMS holds for one student, and when that last changed, if it says. */
export interface Result {
  grade: Grade | null;
  changedAt?: number;
}

const RENEW_EARLY_MS = 60_000;
/** A refusal stands for so long, so that a class of scores does not ask for a token each. */
const REFUSAL_STANDS_MS = 1000;

/** One course of one LMS. It keeps its tokens in memory alone. */
export class LmsClient {
  private readonly tokens = new Map<Service, { value: Promise<string>; until: number }>();

  constructor(
    private readonly reach: Reach,
    private readonly registration: Registration,
    private readonly course: LmsCourse,
    private readonly privateKey: string,
  ) {}

  async members(): Promise<{ title?: string; members: Member[] }> {
    const accept = 'application/vnd.ims.lti-nrps.v2.membershipcontainer+json';
    const request = { what: 'the members', address: this.addressOf('members'), accept };
    let title: string | undefined;
    const members = await this.list('members', request, (answer) => {
      const page = readAs(MEMBERS, answer, request.what);
      title ??= page.context?.title ?? undefined;
      return page.members;
    });
    return { title, members };
  }

  /** An LMS may ignore the filter, so it is applied here too. */
  async columnsFor(resourceId: string): Promise<Column[]> {
    const what = 'the columns';
    const address = withQuery(this.addressOf('grades'), 'resource_id', resourceId);
    const accept = 'application/vnd.ims.lis.v2.lineitemcontainer+json';
    const columns = await this.list('grades', { what, address, accept }, (answer) => readAs(COLUMNS, answer, what));
    return columns.filter((column) => column.resourceId === resourceId);
  }

  /** Each call makes another, so look first. */
  async addColumn(column: Omit<Column, 'id'>): Promise<Column> {
    const [what, type] = ['the new column', 'application/vnd.ims.lis.v2.lineitem+json'];
    const body = { type, text: JSON.stringify(column) };
    return readAs(
      COLUMN,
      await this.call('grades', { what, address: this.addressOf('grades'), accept: type, body }),
      what,
    );
  }

  /** By user: everyone's, or at least that of the one named. */
  async results(column: string, user?: string): Promise<Map<string, Result>> {
    const [what, accept] = ['the grades', 'application/vnd.ims.lis.v2.resultcontainer+json'];
    const address =
      user === undefined ? below(column, 'results') : withQuery(below(column, 'results'), 'user_id', user);
    const results = await this.list('grades', { what, address, accept }, (answer) => readAs(RESULTS, answer, what));
    return new Map(
      results.map(({ userId, resultScore, resultMaximum, timestamp }) => [
        userId,
        {
          grade: typeof resultScore === 'number' ? { score: resultScore, outOf: resultMaximum ?? 1 } : null,
          changedAt: Date.parse(timestamp ?? '') || undefined,
        },
      ]),
    );
  }

  /** The LMS scales it to the column's maximum, which is never changed: on Moodle that turns empty grades into 0. */
  async postScore(column: string, user: string, { score, outOf }: Grade, at: number): Promise<void> {
    const text = JSON.stringify({
      userId: user,
      scoreGiven: score,
      scoreMaximum: outOf,
      timestamp: new Date(at).toISOString(),
      activityProgress: 'Completed',
      // On Moodle, anything else erases the grade.
      gradingProgress: 'FullyGraded',
      // Or Canvas takes it for a new submission, which it may mark late a second time.
      'https://canvas.instructure.com/lti/submission': { submission_type: 'none' },
    });
    const body = { type: 'application/vnd.ims.lis.v1.score+json', text };
    const answer = await this.call('grades', {
      what: 'the score',
      address: below(column, 'scores'),
      accept: '*/*',
      body,
    });
    if (/^\s*</.test(answer.text))
      throw new LmsFault('The LMS’s reply about the score was malformed: a web page.', { isPassing: true });
  }

  private addressOf(service: Service): string {
    const address = service === 'members' ? this.course.members : this.course.columns;
    if (!address) throw new LmsFault(`${TURN_ON[service]} Then open the activity again.`);
    return address;
  }

  /** All the pages or none. It asks for no size of page, since Moodle's paging of columns and results is broken. */
  private async list<Item>(service: Service, request: Call, read: (answer: Answer) => Item[]): Promise<Item[]> {
    const deadline = performance.now() + LIMITS.lmsListSeconds * 1000;
    const fault = (flaw: string): LmsFault => new LmsFault(`The LMS’s list of ${request.what} ${flaw}.`);
    const seen = new Set<string>();
    const items: Item[] = [];
    let size = 0;
    for (let address: string | undefined = request.address; address !== undefined; ) {
      if (seen.has(address)) throw fault('was malformed: its pages go round in a circle');
      if (seen.size >= LIMITS.lmsPages) throw fault(`was too long: past the limit of ${LIMITS.lmsPages} pages`);
      if (performance.now() > deadline) throw fault(`took more than ${LIMITS.lmsListSeconds} seconds`);
      seen.add(address);
      const answer = await this.call(service, { ...request, address });
      size += answer.text.length;
      if (size > LIMITS.lmsReplyBytes)
        throw fault(`was too large: past the limit of ${LIMITS.lmsReplyBytes / 2 ** 20} MiB`);
      for (const item of read(answer)) items.push(item);
      if (items.length > LIMITS.rosterRows) throw fault(`was too long: past the limit of ${LIMITS.rosterRows} rows`);
      address = answer.next;
    }
    return items;
  }

  /** A token may be withdrawn before its time, so a 401 gets one more try with a new one. */
  private async call(service: Service, request: Call): Promise<Answer> {
    const used = this.token(service);
    const token = await used;
    return call(this.reach, { ...request, token }).catch(async (error) => {
      if (!(error instanceof LmsFault && error.status === 401)) throw error;
      if (this.tokens.get(service)?.value === used) this.tokens.delete(service);
      return call(this.reach, { ...request, token: await this.token(service) });
    });
  }

  private token(service: Service): Promise<string> {
    const kept = this.tokens.get(service);
    if (kept && performance.now() < kept.until) return kept.value;
    const entry = {
      until: Number.POSITIVE_INFINITY,
      value: this.askForToken(service).then(
        ({ access_token, expires_in }) => {
          entry.until = performance.now() + expires_in * 1000 - RENEW_EARLY_MS;
          return access_token;
        },
        (error) => {
          entry.until = performance.now() + REFUSAL_STANDS_MS;
          throw error;
        },
      ),
    };
    this.tokens.set(service, entry);
    return entry.value;
  }

  private async askForToken(service: Service): Promise<z.infer<typeof TOKEN>> {
    const what = 'the request for a token';
    const form = new URLSearchParams({
      grant_type: 'client_credentials',
      client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
      client_assertion: await assertionFor(this.registration, this.privateKey),
      scope: SCOPES[service].join(' '),
    });
    const body = { type: 'application/x-www-form-urlencoded', text: `${form}` };
    const answer = await call(this.reach, { what, address: this.registration.token, body }).catch((error) => {
      if (!(error instanceof LmsFault) || error.isPassing || !error.status) throw error;
      if (error.message.includes('invalid_scope')) throw new LmsFault(TURN_ON[service]);
      throw new LmsFault(`${error.message} Check the client id, and the bot’s key in the LMS’s settings for the tool.`);
    });
    const token = readAs(TOKEN, answer, what);
    const granted = token.scope?.split(' ') ?? SCOPES[service];
    if (!SCOPES[service].every((scope) => granted.includes(scope))) throw new LmsFault(TURN_ON[service]);
    return token;
  }
}

/** A column's address may have a query, which stays at the end. */
function below(column: string, name: string): string {
  const url = new URL(column);
  url.pathname = `${url.pathname.replace(/\/$/, '')}/${name}`;
  return url.href;
}

function withQuery(address: string, name: string, value: string): string {
  const url = new URL(address);
  url.searchParams.set(name, value);
  return url.href;
}
