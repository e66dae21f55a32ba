import type Sqlite from 'better-sqlite3';

const TABLES = `
  -- Answers that were graded under a key that has since changed.
  CREATE TABLE stale_answers (
    submission INTEGER PRIMARY KEY REFERENCES submissions ON DELETE CASCADE,
    assignment INTEGER NOT NULL,
    unreadable INTEGER NOT NULL DEFAULT 0   -- 1 once a regrade has failed to read it
  );
  CREATE INDEX stale_answers_by_assignment ON stale_answers (assignment);

  ALTER TABLE standings ADD beneath REAL;   -- under an override, what the work itself earns
  ALTER TABLE instances ADD retired INTEGER NOT NULL DEFAULT 0;
`;

/** Until now a corrected key left only a note in the log. */
const STALE_ANSWERS = `
  INSERT OR IGNORE INTO stale_answers (submission, assignment)
    SELECT s.id, s.assignment FROM events e
    CROSS JOIN assignments a ON a.id = e.assignment
    CROSS JOIN students p ON p.course = a.course
    CROSS JOIN submissions s ON s.student = p.id AND s.assignment = e.assignment
    WHERE e.student IS NULL AND e.type = 'note' AND e.detail ->> 'text' LIKE 'uploaded again (%answer changed%'
      AND instr(e.detail ->> 'text', 'problem ' || s.problem || '’s answer changed')
      AND s.state = 'graded' AND s.received_at <= e.at
      AND NOT EXISTS (SELECT 1 FROM events r WHERE r.assignment = e.assignment AND r.type = 'note' AND r.id > e.id
                      AND r.detail ->> 'text' = 'regraded the class');
`;

/** Students whom the roster has dropped hold back no solution, and are not queued. */
const DROPPED_STUDENTS = `
  DELETE FROM own_closes WHERE NOT excused AND student IN (SELECT id FROM students WHERE listed = 0);
  UPDATE standings SET answer = NULL WHERE marker IS NULL AND student IN (SELECT id FROM students WHERE listed = 0);
`;

/** A longer time limit now moves the close by as much, for those who have time left to use. */
const LONGER_LIMITS = `
  INSERT OR REPLACE INTO own_closes
    SELECT s.id, a.id,
      min(coalesce(o.closes, a.definition ->> '$.late.until', a.definition ->> 'due')
            + round((a.definition ->> 'timeLimit') * ((e.detail ->> 'time') - 1)),
          coalesce((SELECT min(at) FROM events WHERE student = s.id AND assignment = a.id AND +type = 'start')
            + round((a.definition ->> 'timeLimit') * (e.detail ->> 'time')), 1e18)),
      coalesce(o.excused, 0)
    FROM events e JOIN students s ON s.id = e.student JOIN assignments a ON a.course = s.course
    LEFT JOIN own_closes o ON o.student = s.id AND o.assignment = a.id
    WHERE e.id IN (SELECT max(id) FROM events WHERE assignment IS NULL AND type = 'accommodation' GROUP BY student)
      AND e.detail ->> 'time' > 1 AND a.definition ->> 'timeLimit' IS NOT NULL AND NOT s.trial AND s.listed IS NOT 0;
`;

export function looseEnds(database: Sqlite.Database): void {
  for (const part of [TABLES, STALE_ANSWERS, DROPPED_STUDENTS, LONGER_LIMITS]) database.exec(part);
}
