-- The database as it is now. This file is generated from the migrations in src/store.

CREATE TABLE administrators (
  server TEXT NOT NULL,
  account TEXT NOT NULL,
  PRIMARY KEY (server, account)
) WITHOUT ROWID;

CREATE TABLE appeals (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  assignment INTEGER NOT NULL REFERENCES assignments,
  student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
  problem INTEGER NOT NULL,
  account TEXT NOT NULL,
  at INTEGER NOT NULL,
  message TEXT NOT NULL,
  response TEXT
);

CREATE INDEX appeals_by_student ON appeals (student, assignment);

CREATE INDEX open_appeals ON appeals (assignment) WHERE response IS NULL;

CREATE TABLE assignments (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  course INTEGER NOT NULL REFERENCES courses,
  name TEXT NOT NULL COLLATE NOCASE,
  definition TEXT NOT NULL,
  published INTEGER NOT NULL DEFAULT 0,
  channel TEXT,
  marks_released INTEGER NOT NULL DEFAULT 0,
  solutions_released INTEGER NOT NULL DEFAULT 0,
  UNIQUE (course, name)
);

CREATE TABLE contacts (
  course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
  account TEXT NOT NULL,
  wants TEXT,                 -- 'student' or 'staff' notices, once asked for
  closed INTEGER NOT NULL DEFAULT 0,
  conversation TEXT,
  digest_at INTEGER,
  PRIMARY KEY (course, account)
) WITHOUT ROWID;

CREATE TABLE conversions (
  file INTEGER PRIMARY KEY REFERENCES files ON DELETE CASCADE,
  done INTEGER NOT NULL DEFAULT 0,
  tries INTEGER NOT NULL DEFAULT 0,
  fault TEXT
);

CREATE INDEX waiting_conversions ON conversions (file) WHERE NOT done;

CREATE TABLE courses (
  id INTEGER PRIMARY KEY,
  server TEXT NOT NULL,
  name TEXT,
  zone TEXT,
  gradebooks TEXT,            -- JSON: each LMS's column headers. NULL until there is a roster
  archived_at INTEGER,
  slip_days INTEGER NOT NULL DEFAULT 0,
  maxima TEXT NOT NULL DEFAULT '{}',
  roster_columns TEXT NOT NULL DEFAULT '{}',
  revision INTEGER NOT NULL DEFAULT 0
);

CREATE UNIQUE INDEX current_course ON courses (server) WHERE archived_at IS NULL;

CREATE TABLE events (
  id INTEGER PRIMARY KEY,
  assignment INTEGER REFERENCES assignments ON DELETE CASCADE,
  student INTEGER REFERENCES students ON DELETE CASCADE,
  account TEXT,               -- the student's at the time, so that it can follow a corrected link
  at INTEGER NOT NULL,
  type TEXT NOT NULL,
  detail TEXT NOT NULL,
  actor TEXT
);

CREATE INDEX events_by_student ON events (student, assignment);

CREATE INDEX events_by_type ON events (assignment, type);

CREATE INDEX marks_by_answer ON events (detail ->> 'submission') WHERE type = 'mark';

CREATE TABLE files (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  submission INTEGER REFERENCES submissions ON DELETE CASCADE,
  original INTEGER REFERENCES files ON DELETE CASCADE,        -- for a page: the file that it was made from
  assignment INTEGER REFERENCES assignments ON DELETE CASCADE,
  plan TEXT REFERENCES plans ON DELETE CASCADE,
  name TEXT NOT NULL,
  key TEXT NOT NULL,          -- its name in the folder
  size INTEGER NOT NULL,
  digest TEXT NOT NULL,       -- SHA-256
  CHECK ((submission IS NOT NULL) + (original IS NOT NULL) + (assignment IS NOT NULL) + (plan IS NOT NULL) = 1)
);

CREATE INDEX files_by_assignment ON files (assignment) WHERE assignment IS NOT NULL;

CREATE INDEX files_by_digest ON files (digest) WHERE assignment IS NOT NULL;

CREATE INDEX files_by_key ON files (key);

CREATE INDEX files_by_original ON files (original) WHERE original IS NOT NULL;

CREATE INDEX files_by_plan ON files (plan) WHERE plan IS NOT NULL;

CREATE INDEX files_by_submission ON files (submission) WHERE submission IS NOT NULL;

CREATE TABLE guards (
  subject TEXT NOT NULL,
  assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
  problem INTEGER NOT NULL,
  instance INTEGER REFERENCES instances ON DELETE CASCADE   -- NULL for an instance given to all
);

CREATE INDEX guards_by_instance ON guards (instance);

CREATE INDEX guards_by_subject ON guards (assignment, subject, instance);

CREATE TABLE holds (
  course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
  account TEXT NOT NULL,
  place TEXT NOT NULL,        -- 'in hand', or 'ahead' for the one that the marker takes next
  submission INTEGER NOT NULL REFERENCES submissions ON DELETE CASCADE,
  locked_at INTEGER,          -- NULL if it keeps nobody else from marking
  PRIMARY KEY (course, account, place)
) WITHOUT ROWID;

CREATE INDEX holds_by_submission ON holds (submission);

CREATE TABLE instances (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
  student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
  problem INTEGER NOT NULL,
  account TEXT NOT NULL,
  exercise TEXT NOT NULL,
  retired INTEGER NOT NULL DEFAULT 0
);

CREATE INDEX instances_by_problem ON instances (assignment, problem);

CREATE UNIQUE INDEX instances_by_student ON instances (student, assignment, problem, id);

CREATE TABLE invitations (
  student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
  assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
  course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
  account TEXT NOT NULL,    -- whom the student has invited
  PRIMARY KEY (student, assignment, account)
) WITHOUT ROWID;

CREATE INDEX invitations_by_account ON invitations (assignment, account);

CREATE TABLE links (
  account TEXT NOT NULL,
  student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
  transferred INTEGER NOT NULL DEFAULT 0,   -- 1 if it brought work from another roster row
  PRIMARY KEY (account, student)
) WITHOUT ROWID;

CREATE INDEX links_by_student ON links (student);

CREATE TABLE lms_column_claims (
  assignment INTEGER PRIMARY KEY REFERENCES assignments ON DELETE CASCADE,
  until INTEGER NOT NULL
);

CREATE TABLE lms_keys (
  owner TEXT PRIMARY KEY,   -- a server, or '' for the key that is published
  private_key TEXT NOT NULL
);

CREATE TABLE lms_links (
  course INTEGER PRIMARY KEY REFERENCES courses ON DELETE CASCADE,
  registration TEXT NOT NULL,
  lms_course TEXT,
  code TEXT,
  made_at INTEGER NOT NULL,
  has_launches INTEGER NOT NULL,
  sync_at INTEGER,
  roster TEXT,   -- what came of the last call to each service
  grades TEXT
);

CREATE TABLE names (
  course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
  account TEXT NOT NULL,
  name TEXT NOT NULL,         -- the latest in chat
  PRIMARY KEY (course, account)
) WITHOUT ROWID;

CREATE TABLE outbox (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
  assignment INTEGER REFERENCES assignments ON DELETE CASCADE,
  student INTEGER REFERENCES students ON DELETE CASCADE,
  account TEXT,
  payload TEXT NOT NULL,         -- JSON: what it is about. Its words are chosen when it is sent
  once TEXT UNIQUE,           -- for a notice that is scheduled again and again, and must go out once
  due_at INTEGER NOT NULL,
  state TEXT NOT NULL DEFAULT 'waiting',
  tries INTEGER NOT NULL DEFAULT 0,
  reason TEXT                 -- why the last try failed
,
  destination TEXT NOT NULL DEFAULT 'chat',
  channel TEXT,
  key TEXT,
  version INTEGER NOT NULL DEFAULT 0,
  gap INTEGER NOT NULL DEFAULT 0,
  sent_at INTEGER,
  posted TEXT
);

CREATE UNIQUE INDEX deliveries_by_key ON outbox (key) WHERE key IS NOT NULL;

CREATE INDEX notices_by_student ON outbox (student) WHERE student IS NOT NULL;

CREATE INDEX waiting_deliveries ON outbox (course, destination, due_at) WHERE state = 'waiting';

CREATE TABLE own_closes (
  student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
  assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
  closes INTEGER NOT NULL,
  excused INTEGER NOT NULL DEFAULT 0,
  PRIMARY KEY (student, assignment)
) WITHOUT ROWID;

CREATE INDEX own_closes_by_time ON own_closes (assignment, closes);

CREATE TABLE partners (
  student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
  assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
  owner INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,   -- the group's own row
  account TEXT,             -- the student's at the time, so that it can follow a corrected link
  PRIMARY KEY (student, assignment)
) WITHOUT ROWID;

CREATE INDEX partners_by_owner ON partners (owner);

CREATE TABLE passes (
  hash TEXT PRIMARY KEY,      -- of the token in a link to the marking desk, or in its cookie
  kind TEXT NOT NULL,
  course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
  account TEXT NOT NULL,
  name TEXT NOT NULL,
  roles TEXT NOT NULL,        -- the account's roles that are on the staff list, as JSON
  is_admin INTEGER NOT NULL,
  expires INTEGER NOT NULL
) WITHOUT ROWID;

CREATE INDEX passes_by_account ON passes (course, account);

CREATE TABLE plans (
  token TEXT PRIMARY KEY,
  course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
  account TEXT NOT NULL,
  command TEXT NOT NULL,
  at INTEGER NOT NULL,
  options BLOB NOT NULL,
  intent BLOB
);

CREATE TABLE practice (
  course INTEGER NOT NULL REFERENCES courses,
  account TEXT NOT NULL,
  kind TEXT NOT NULL,
  dealt TEXT NOT NULL,
  PRIMARY KEY (course, account, kind)
);

CREATE TABLE practice_rounds (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
  account TEXT NOT NULL,
  at INTEGER NOT NULL,
  kind TEXT NOT NULL,
  assignment INTEGER REFERENCES assignments ON DELETE CASCADE,   -- with problem, if it was a variant of homework
  problem INTEGER,
  is_revision INTEGER NOT NULL,
  credit REAL   -- of the first answer; 0 if the solution came first
);

CREATE INDEX practice_rounds_by_account ON practice_rounds (course, account, id);

CREATE INDEX practice_rounds_by_assignment ON practice_rounds (assignment);

CREATE TABLE practised (
  course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
  account TEXT NOT NULL,
  subject TEXT NOT NULL,
  PRIMARY KEY (course, account, subject)
) WITHOUT ROWID;

CREATE TABLE skipped_numbers (
  name TEXT NOT NULL,
  first INTEGER NOT NULL,
  last INTEGER NOT NULL
);

CREATE TABLE staff (
  course INTEGER NOT NULL REFERENCES courses,
  member TEXT NOT NULL,
  role TEXT NOT NULL DEFAULT 'instructor',
  PRIMARY KEY (course, member)
);

CREATE TABLE stale_answers (
  submission INTEGER PRIMARY KEY REFERENCES submissions ON DELETE CASCADE,
  assignment INTEGER NOT NULL,
  unreadable INTEGER NOT NULL DEFAULT 0   -- 1 once a regrade has failed to read it
);

CREATE INDEX stale_answers_by_assignment ON stale_answers (assignment);

CREATE TABLE standings (
  assignment INTEGER NOT NULL REFERENCES assignments ON DELETE CASCADE,
  student INTEGER NOT NULL REFERENCES students ON DELETE CASCADE,
  problem INTEGER NOT NULL,
  score REAL,
  attempts INTEGER NOT NULL,
  answer INTEGER,
  marker TEXT,
  beneath REAL,
  PRIMARY KEY (student, assignment, problem)
) WITHOUT ROWID;

CREATE INDEX written_answers ON standings (assignment, problem, marker, answer) WHERE answer IS NOT NULL;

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
  trial INTEGER NOT NULL DEFAULT 0,
  is_group INTEGER NOT NULL DEFAULT 0,
  UNIQUE (course, account)
);

CREATE INDEX students_by_lms_user ON students (extra ->> 'lmsUser') WHERE extra ->> 'lmsUser' IS NOT NULL;

CREATE TABLE submissions (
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

CREATE INDEX pending_submissions ON submissions (id) WHERE state = 'pending';

CREATE INDEX submissions_by_student ON submissions (student, assignment, problem);

CREATE VIEW scores AS
  SELECT c.server, c.name AS course, c.archived_at, a.name AS assignment, cast(p.value ->> 'label' AS INTEGER) AS problem,
    s.account, s.name, s.number AS student_number, s.email,
    iif(o.excused, NULL, round(sum(coalesce(t.score, iif(p.value ->> 'fullCredit' AND NOT p.value ->> 'dropped' AND coalesce(json_array_length(p.value, '$.question.rounds'), 1) > 0
    AND (p.value ->> 'pick' IS NULL OR coalesce(p.value ->> 'pick', 1) = 1 AND NOT EXISTS (SELECT 1 FROM json_each(a.definition, '$.problems') q
      JOIN standings u ON u.student = s.id AND u.assignment = a.id AND u.problem = q.value ->> 'id'
      WHERE q.value ->> 'label' = p.value ->> 'label')), p.value ->> 'points', NULL))), 6)) AS score,
    iif(o.excused, 0, sum(iif(coalesce(p.value ->> 'pick', 1) = 1 AND NOT p.value ->> 'dropped' AND coalesce(json_array_length(p.value, '$.question.rounds'), 1) > 0 AND NOT coalesce(p.value ->> 'bonus', 0), p.value ->> 'points', 0))) AS points,
    coalesce(sum(t.attempts), 0) AS attempts
  FROM courses c
  JOIN assignments a ON a.course = c.id AND a.published
  JOIN json_each(a.definition, '$.problems') p
  JOIN students s ON s.course = c.id AND NOT s.trial AND NOT s.is_group
  LEFT JOIN standings t ON t.student = s.id AND t.assignment = a.id AND t.problem = p.value ->> 'id'
  LEFT JOIN own_closes o ON o.student = s.id AND o.assignment = a.id
  GROUP BY c.server, a.id, 5, s.id;
