import type Sqlite from 'better-sqlite3';

const IS_FIRST = "coalesce(p.value ->> 'pick', 1) = 1";
const HAS_WORK_IN_POOL = `EXISTS (SELECT 1 FROM json_each(a.definition, '$.problems') q
        JOIN standings u ON u.student = s.id AND u.assignment = a.id AND u.problem = q.value ->> 'id'
        WHERE q.value ->> 'label' = p.value ->> 'label')`;
/** It is not dropped, nor a deck's question that was never asked. */
const IS_SET = "NOT p.value ->> 'dropped' AND coalesce(json_array_length(p.value, '$.question.rounds'), 1) > 0";
const IS_FREE = `p.value ->> 'fullCredit' AND ${IS_SET}
      AND (p.value ->> 'pick' IS NULL OR ${IS_FIRST} AND NOT ${HAS_WORK_IN_POOL})`;
const COUNTS = `${IS_FIRST} AND ${IS_SET} AND NOT coalesce(p.value ->> 'bonus', 0)`;

/** One row for each student and numbered problem: parts are summed, and a pool counts once. */
export function scoresView(database: Sqlite.Database): void {
  database.exec(`CREATE VIEW scores AS
    SELECT c.server, c.name AS course, c.archived_at, a.name AS assignment, cast(p.value ->> 'label' AS INTEGER) AS problem,
      s.account, s.name, s.number AS student_number, s.email,
      iif(o.excused, NULL, round(sum(coalesce(t.score, iif(${IS_FREE}, p.value ->> 'points', NULL))), 6)) AS score,
      iif(o.excused, 0, sum(iif(${COUNTS}, p.value ->> 'points', 0))) AS points,
      coalesce(sum(t.attempts), 0) AS attempts
    FROM courses c
    JOIN assignments a ON a.course = c.id AND a.published
    JOIN json_each(a.definition, '$.problems') p
    JOIN students s ON s.course = c.id AND NOT s.trial AND NOT s.is_group
    LEFT JOIN standings t ON t.student = s.id AND t.assignment = a.id AND t.problem = p.value ->> 'id'
    LEFT JOIN own_closes o ON o.student = s.id AND o.assignment = a.id
    GROUP BY c.server, a.id, 5, s.id`);
}
