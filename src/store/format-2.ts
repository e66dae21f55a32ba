// The step from format 1 to format 2. Once released, it is never edited, so it shares no code with the rest.
import type Sqlite from 'better-sqlite3';
import { DateTime } from 'luxon';

/** Ids are never reused, and an answer can point only at its own student's instance of its own problem. */
const REBUILT_TABLES = `
  DROP VIEW scores;

  CREATE TABLE new_instances (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    problem INTEGER NOT NULL,
    account TEXT NOT NULL,
    exercise TEXT NOT NULL
  );
  INSERT INTO new_instances SELECT * FROM instances;
  DROP TABLE instances;
  ALTER TABLE new_instances RENAME TO instances;
  CREATE UNIQUE INDEX instances_by_student ON instances (student, assignment, problem, id);
  CREATE INDEX instances_by_problem ON instances (assignment, problem);

  CREATE TABLE new_submissions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    assignment INTEGER NOT NULL REFERENCES assignments,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    problem INTEGER NOT NULL,
    account TEXT NOT NULL,
    delivery TEXT,
    received_at INTEGER NOT NULL,
    answer TEXT NOT NULL,
    state TEXT NOT NULL DEFAULT 'pending',
    instance INTEGER,
    meaning TEXT,
    credit REAL,
    condition TEXT,
    feedback TEXT,
    FOREIGN KEY (student, assignment, problem, instance) REFERENCES instances (student, assignment, problem, id)
  );
  -- An answer whose instance was deleted, or whose id went to a stranger's, keeps its credit and loses the pointer.
  INSERT INTO new_submissions
    SELECT s.id, s.assignment, s.student, s.problem, s.account, s.delivery, s.received_at, s.answer, s.state, i.id,
           s.meaning, s.credit, s.condition, s.feedback
    FROM submissions s
    LEFT JOIN instances i ON (i.id, i.student, i.assignment, i.problem) = (s.instance, s.student, s.assignment, s.problem);
  DROP TABLE submissions;
  ALTER TABLE new_submissions RENAME TO submissions;
  CREATE INDEX submissions_by_student ON submissions (student, assignment, problem);
  CREATE INDEX pending_submissions ON submissions (id) WHERE state = 'pending';

  CREATE TABLE new_appeals (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    assignment INTEGER NOT NULL REFERENCES assignments,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    problem INTEGER NOT NULL,
    account TEXT NOT NULL,
    at INTEGER NOT NULL,
    message TEXT NOT NULL,
    response TEXT
  );
  INSERT INTO new_appeals SELECT * FROM appeals;
  DROP TABLE appeals;
  ALTER TABLE new_appeals RENAME TO appeals;
  CREATE INDEX appeals_by_student ON appeals (student, assignment);
  CREATE INDEX open_appeals ON appeals (assignment) WHERE response IS NULL;

  DROP INDEX guards_by_subject;
  CREATE INDEX guards_by_subject ON guards (assignment, subject, instance);
`;

const NEW_COLUMNS = `
  ALTER TABLE courses DROP organization;
  ALTER TABLE courses ADD slip_days INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE courses ADD maxima TEXT NOT NULL DEFAULT '{}';           -- JSON: by LMS and header, what a column is out of
  ALTER TABLE courses ADD roster_columns TEXT NOT NULL DEFAULT '{}';   -- JSON: the columns that staff chose
  ALTER TABLE staff ADD role TEXT NOT NULL DEFAULT 'instructor';
  ALTER TABLE students ADD trial INTEGER NOT NULL DEFAULT 0;           -- 1 for staff, whose work counts nowhere
  ALTER TABLE assignments ADD channel TEXT;
  ALTER TABLE assignments ADD marks_released INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE assignments ADD solutions_released INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE standings ADD answer INTEGER;                            -- the written answer that stands
  ALTER TABLE standings ADD marker TEXT;                               -- who marked it
  CREATE INDEX written_answers ON standings (assignment, problem, marker, answer) WHERE answer IS NOT NULL;
`;

const NEW_TABLES = `
  -- Every row that an account has been on.
  CREATE TABLE links (
    account TEXT NOT NULL,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    transferred INTEGER NOT NULL DEFAULT 0,   -- 1 if it brought work from another roster row
    PRIMARY KEY (account, student)
  ) WITHOUT ROWID;
  CREATE INDEX links_by_student ON links (student);

  -- Worked out from the log, like standings, for students whose terms differ from the class's.
  CREATE TABLE own_terms (
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    closes INTEGER NOT NULL,
    excused INTEGER NOT NULL DEFAULT 0,
    PRIMARY KEY (student, assignment)
  ) WITHOUT ROWID;
  CREATE INDEX own_terms_by_close ON own_terms (assignment, closes);

  CREATE TABLE files (
    id INTEGER PRIMARY KEY,
    submission INTEGER NOT NULL REFERENCES submissions ON DELETE CASCADE,
    name TEXT NOT NULL,
    bytes BLOB NOT NULL
  );
  CREATE INDEX files_by_submission ON files (submission);

  -- The written answers that markers have in hand.
  CREATE TABLE holds (
    submission INTEGER PRIMARY KEY REFERENCES submissions ON DELETE CASCADE,
    course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    account TEXT NOT NULL,
    at INTEGER NOT NULL,
    UNIQUE (course, account)
  );

  CREATE TABLE practised (
    course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    account TEXT NOT NULL,
    subject TEXT NOT NULL,
    PRIMARY KEY (course, account, subject)
  ) WITHOUT ROWID;

  -- Commands that are waiting for their Confirm button.
  CREATE TABLE plans (
    token TEXT PRIMARY KEY,
    course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    account TEXT NOT NULL,
    command TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    at INTEGER NOT NULL,
    options BLOB NOT NULL
  );

  -- Those last seen to be administrators, where asking the platform is slow.
  CREATE TABLE administrators (server TEXT NOT NULL, account TEXT NOT NULL, PRIMARY KEY (server, account)) WITHOUT ROWID;

  CREATE TABLE contacts (
    course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    account TEXT NOT NULL,
    wants TEXT,                 -- 'student' or 'staff' notices, once asked for
    closed INTEGER NOT NULL DEFAULT 0,
    conversation TEXT,
    digest_at INTEGER,
    PRIMARY KEY (course, account)
  ) WITHOUT ROWID;

  CREATE TABLE outbox (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    assignment INTEGER REFERENCES assignments ON DELETE CASCADE,
    student INTEGER REFERENCES students ON DELETE CASCADE,
    account TEXT,
    news TEXT NOT NULL,         -- JSON: what it is about. Its words are chosen when it is sent
    once TEXT UNIQUE,           -- for a notice that is scheduled again and again, and must go out once
    due_at INTEGER NOT NULL,
    state TEXT NOT NULL DEFAULT 'waiting',
    tries INTEGER NOT NULL DEFAULT 0,
    reason TEXT                 -- why the last try failed
  );
  CREATE INDEX waiting_notices ON outbox (course, due_at) WHERE state = 'waiting';
  CREATE INDEX notices_by_student ON outbox (student) WHERE student IS NOT NULL;

  CREATE VIEW scores AS
    SELECT c.server, c.name AS course, c.archived_at, a.name AS assignment, p.key + 1 AS problem,
           s.account, s.name, s.number AS student_number, s.email,
           iif(o.excused, NULL, coalesce(t.score, iif(p.value ->> 'fullCredit' AND NOT p.value ->> 'dropped', p.value ->> 'points', NULL))) AS score,
           iif(o.excused OR p.value ->> 'dropped', 0, p.value ->> 'points') AS points,
           coalesce(t.attempts, 0) AS attempts
    FROM courses c
    JOIN assignments a ON a.course = c.id AND a.published
    JOIN json_each(a.definition, '$.problems') p
    JOIN students s ON s.course = c.id AND NOT s.trial
    LEFT JOIN standings t ON t.student = s.id AND t.assignment = a.id AND t.problem = p.key + 1
    LEFT JOIN own_terms o ON o.student = s.id AND o.assignment = a.id;
`;

const CARRIED_OVER = `
  UPDATE events
    SET type = 'link',
        account = substr(detail ->> 'text', instr(detail ->> 'text', 'the account ') + 12),
        detail = json_object('linked', json(iif(detail ->> 'text' LIKE 'linked%', 'true', 'false')))
    WHERE type = 'note' AND assignment IS NULL AND student IS NOT NULL AND detail ->> 'text' LIKE '%linked % the account %';

  INSERT INTO links (account, student)
    SELECT account, id FROM students WHERE account IS NOT NULL
    UNION SELECT account, student FROM instances
    UNION SELECT account, student FROM submissions
    UNION SELECT account, student FROM appeals
    UNION SELECT account, student FROM events WHERE account IS NOT NULL AND student IS NOT NULL;

  INSERT INTO own_terms (student, assignment, closes)
    SELECT e.student, e.assignment,
           extended_close(a.definition ->> 'due', a.definition ->> '$.late.until', a.definition ->> 'zone', e.detail ->> 'due')
    FROM events e JOIN assignments a ON a.id = e.assignment
    WHERE e.id IN (SELECT max(id) FROM events WHERE type = 'extension' GROUP BY student, assignment)
      AND e.detail ->> 'due' > a.definition ->> 'due';
`;

export function toFormat2(database: Sqlite.Database): void {
  database.function('extended_close', (due: number, until: number | null, zone: string, extendedTo: number) => {
    const at = (time: number): DateTime => DateTime.fromMillis(time, { zone });
    const lateWindow = at(until ?? due).diff(at(due), ['days', 'milliseconds']);
    return at(extendedTo).plus(lateWindow).toMillis();
  });
  for (const part of [REBUILT_TABLES, NEW_COLUMNS, NEW_TABLES, CARRIED_OVER]) database.exec(part);
}
