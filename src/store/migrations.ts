import type Sqlite from 'better-sqlite3';
import { toFormat2 } from './format-2.js';
import { toFormat3 } from './format-3/index.js';

export type Migration = string | ((database: Sqlite.Database) => void);

/** Step i takes the database from version i to i+1. Never edit a released step: append another. */
export const MIGRATIONS: readonly Migration[] = [
  `
  CREATE TABLE courses (
    id INTEGER PRIMARY KEY,
    server TEXT NOT NULL,
    organization TEXT,          -- a Slack Enterprise id, which outlives a workspace's
    name TEXT,
    zone TEXT,
    gradebooks TEXT,            -- JSON: each LMS's column headers. NULL until there is a roster
    archived_at INTEGER
  );
  CREATE UNIQUE INDEX current_course ON courses (server) WHERE archived_at IS NULL;

  CREATE TABLE staff (course INTEGER NOT NULL REFERENCES courses, member TEXT NOT NULL, PRIMARY KEY (course, member));

  CREATE TABLE students (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    course INTEGER NOT NULL REFERENCES courses,
    account TEXT,               -- the chat account, once linked
    name TEXT NOT NULL,
    number TEXT NOT NULL DEFAULT '',
    login TEXT NOT NULL DEFAULT '',
    email TEXT NOT NULL DEFAULT '',
    extra TEXT NOT NULL DEFAULT '{}',   -- JSON: what an LMS needs back
    listed INTEGER,             -- 1 on the roster, 0 no longer on it, NULL never on it
    code TEXT UNIQUE,
    UNIQUE (course, account)
  );

  CREATE TABLE assignments (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    course INTEGER NOT NULL REFERENCES courses,
    name TEXT NOT NULL COLLATE NOCASE,
    definition TEXT NOT NULL,
    published INTEGER NOT NULL DEFAULT 0,
    UNIQUE (course, name)
  );

  CREATE TABLE instances (
    id INTEGER PRIMARY KEY,
    assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    problem INTEGER NOT NULL,
    account TEXT NOT NULL,
    exercise TEXT NOT NULL
  );
  CREATE INDEX instances_by_student ON instances (student, assignment, problem);
  CREATE INDEX instances_by_problem ON instances (assignment, problem);

  CREATE TABLE guards (
    subject TEXT NOT NULL,
    assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    problem INTEGER NOT NULL,
    instance INTEGER REFERENCES instances ON DELETE CASCADE   -- NULL for an instance given to all
  );
  CREATE INDEX guards_by_subject ON guards (assignment, subject);
  CREATE INDEX guards_by_instance ON guards (instance);

  CREATE TABLE submissions (
    id INTEGER PRIMARY KEY,
    assignment INTEGER NOT NULL REFERENCES assignments,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    problem INTEGER NOT NULL,
    account TEXT NOT NULL,
    delivery TEXT,
    received_at INTEGER NOT NULL,
    answer TEXT NOT NULL,
    state TEXT NOT NULL DEFAULT 'pending' CHECK (state IN ('pending', 'graded', 'repeat', 'input', 'limit', 'closed')),
    instance INTEGER,
    meaning TEXT,
    credit REAL,
    condition TEXT,
    feedback TEXT
  );
  CREATE INDEX submissions_by_student ON submissions (student, assignment, problem);
  CREATE INDEX pending_submissions ON submissions (id) WHERE state = 'pending';

  CREATE TABLE events (
    id INTEGER PRIMARY KEY,
    assignment INTEGER REFERENCES assignments ON DELETE CASCADE,
    student INTEGER REFERENCES students ON DELETE CASCADE,
    account TEXT,               -- the student's at the time, so that it can follow a corrected link
    at INTEGER NOT NULL,
    actor TEXT NOT NULL,
    type TEXT NOT NULL,
    detail TEXT NOT NULL
  );
  CREATE INDEX events_by_student ON events (student, assignment);
  CREATE INDEX events_by_type ON events (assignment, type);

  CREATE TABLE appeals (
    id INTEGER PRIMARY KEY,
    assignment INTEGER NOT NULL REFERENCES assignments,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    problem INTEGER NOT NULL,
    account TEXT NOT NULL,
    at INTEGER NOT NULL,
    message TEXT NOT NULL,
    response TEXT
  );
  CREATE INDEX appeals_by_student ON appeals (student, assignment);

  CREATE TABLE practice (
    course INTEGER NOT NULL REFERENCES courses,
    account TEXT NOT NULL,
    kind TEXT NOT NULL,
    dealt TEXT NOT NULL,
    PRIMARY KEY (course, account, kind)
  );

  -- Worked out from submissions and events, in the transaction that changes them.
  CREATE TABLE standings (
    assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
    student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
    problem INTEGER NOT NULL,
    score REAL,
    attempts INTEGER NOT NULL,
    PRIMARY KEY (student, assignment, problem)
  ) WITHOUT ROWID;

  CREATE VIEW scores AS
    SELECT c.server, c.name AS course, c.archived_at, a.name AS assignment, p.key + 1 AS problem,
           s.account, s.name, s.number AS student_number, s.email,
           coalesce(t.score, iif(p.value ->> 'fullCredit' AND NOT p.value ->> 'dropped', p.value ->> 'points', NULL)) AS score,
           iif(p.value ->> 'dropped', 0, p.value ->> 'points') AS points,
           coalesce(t.attempts, 0) AS attempts
    FROM courses c
    JOIN assignments a ON a.course = c.id AND a.published
    JOIN json_each(a.definition, '$.problems') p
    JOIN students s ON s.course = c.id
    LEFT JOIN standings t ON t.student = s.id AND t.assignment = a.id AND t.problem = p.key + 1;
  `,
  toFormat2,
  toFormat3,
];
