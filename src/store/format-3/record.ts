import { serialize } from 'node:v8';
import type Sqlite from 'better-sqlite3';

/** Until now a problem was known by its position, which so becomes both its id and its label. */
const PROBLEMS = `
  UPDATE assignments SET definition = with_ids(definition);
  ALTER TABLE own_terms RENAME TO own_closes;
  DROP INDEX own_terms_by_close;
  CREATE INDEX own_closes_by_time ON own_closes (assignment, closes);
`;

/** An actor was the text "Name (id)". It becomes the account, or NULL for the system. */
const ACTORS = `
  CREATE TABLE names (
    course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    account TEXT NOT NULL,
    name TEXT NOT NULL,         -- the latest in chat
    PRIMARY KEY (course, account)
  ) WITHOUT ROWID;
  INSERT OR REPLACE INTO names
    SELECT coalesce(a.course, s.course), account_in(actor), substr(actor, 1, length(actor) - length(account_in(actor)) - 3)
    FROM events e LEFT JOIN assignments a ON a.id = e.assignment LEFT JOIN students s ON s.id = e.student
    WHERE actor LIKE '% (%)' AND account_in(actor) != actor AND coalesce(a.course, s.course) IS NOT NULL ORDER BY e.id;

  ALTER TABLE events RENAME actor TO old_actor;
  ALTER TABLE events ADD actor TEXT;
  UPDATE events SET actor = account_in(old_actor);
  ALTER TABLE events DROP old_actor;
  UPDATE standings SET marker = account_in(marker) WHERE marker IS NOT NULL;
`;

const DELIVERIES = `
  ALTER TABLE outbox RENAME news TO payload;
  ALTER TABLE outbox ADD destination TEXT NOT NULL DEFAULT 'chat';
  ALTER TABLE outbox ADD channel TEXT;
  ALTER TABLE outbox ADD key TEXT;
  ALTER TABLE outbox ADD version INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE outbox ADD gap INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE outbox ADD sent_at INTEGER;
  ALTER TABLE outbox ADD posted TEXT;
  CREATE UNIQUE INDEX deliveries_by_key ON outbox (key) WHERE key IS NOT NULL;
  DROP INDEX waiting_notices;
  CREATE INDEX waiting_deliveries ON outbox (course, destination, due_at) WHERE state = 'waiting';
`;

/** A plan that was already waiting is applied only if it is still the same word for word. */
const PLANS = `
  ALTER TABLE courses ADD revision INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE plans ADD intent BLOB;
  UPDATE plans SET intent = intent_with(fingerprint);
  ALTER TABLE plans DROP fingerprint;
`;

export function record(database: Sqlite.Database): void {
  database.function('with_ids', (text: string) => {
    const definition = JSON.parse(text);
    const problems = definition.problems.map((problem: object, i: number) => ({
      id: i + 1,
      label: `${i + 1}`,
      ...problem,
    }));
    return JSON.stringify({ ...definition, problems });
  });
  database.function('account_in', (actor: string) =>
    actor === 'someone since erased' ? '(erased)' : (/ \(([^()]*)\)$/.exec(actor)?.[1] ?? actor),
  );
  database.function('intent_with', (fingerprint: string) =>
    serialize({ shown: { fingerprint, concerns: 0, revision: -1, lastAnswer: 0 } }),
  );
  for (const part of [PROBLEMS, ACTORS, DELIVERIES, PLANS]) database.exec(part);
}
