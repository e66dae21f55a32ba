import type { Problem } from '../../problems/assignment.js';
import { isWritten } from '../../problems/recipes.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Store } from '../../store/store.js';
import type { Student } from '../../store/students.js';
import { eachStudent } from '../record/each-student.js';
import type { Attempt } from '../record/scoring.js';
import { hasTriedAll, isSolved, type Standing, totalScore } from '../record/scoring.js';
import { fullStandingsOf } from '../record/standings.js';

export interface ProblemStatistics {
  /** For a written problem, those that are marked. */
  tried: number;
  successRate: number;
  meanAttempts: number;
  commonestMistake: string | null;
}

export interface Statistics {
  /** Ascending, one for each student with any work. */
  scores: number[];
  mean: number;
  median: number;
  problems: ProblemStatistics[];
}

/** Visits everyone whose work on the assignment counts. */
function eachCounted(
  store: Store,
  assignment: StoredAssignment,
  visit: (student: Student, standings: Standing[]) => void,
): Promise<void> {
  return eachStudent(store, assignment.course, (student) => {
    const standings = fullStandingsOf(store, assignment, student.id);
    if (!standings[0].excused) visit(student, standings);
  });
}

function hasWork(standings: Standing[]): boolean {
  return standings.some(({ attempts, override }) => attempts.length > 0 || override);
}

export async function statisticsOf(store: Store, assignment: StoredAssignment): Promise<Statistics> {
  const scores: number[] = [];
  const tallies = assignment.problems.map(() => ({
    tried: 0,
    solved: 0,
    attempts: 0,
    mistakes: new Map<string, number>(),
  }));
  await eachCounted(store, assignment, (_, standings) => {
    if (hasWork(standings)) scores.push(totalScore(standings));
    for (const standing of standings) {
      const { problem } = standing;
      const tally = tallies[assignment.problems.indexOf(problem)];
      if (isWritten(problem) ? !standing.mark : standing.attempts.length === 0) continue;
      tally.tried++;
      tally.solved += Number(isSolved(standing));
      tally.attempts += standing.attempts.length;
      const deductions = (problem.rubric ?? []).filter(
        (item, j) => item.points < 0 && standing.mark?.ticks.includes(j + 1),
      );
      for (const mistake of [
        ...standing.attempts.map(({ condition }) => condition),
        ...deductions.map((item) => item.for),
      ])
        if (mistake) tally.mistakes.set(mistake, (tally.mistakes.get(mistake) ?? 0) + 1);
    }
  });
  scores.sort((a, b) => a - b);
  return {
    scores,
    mean: scores.reduce((sum, score) => sum + score, 0) / scores.length,
    median: (scores[(scores.length - 1) >> 1] + scores[scores.length >> 1]) / 2,
    problems: tallies.map(({ tried, solved, attempts, mistakes }) => ({
      tried,
      successRate: solved / (tried || 1),
      meanAttempts: attempts / (tried || 1),
      commonestMistake: [...mistakes].sort((a, b) => b[1] - a[1])[0]?.[0] ?? null,
    })),
  };
}

export interface Progress {
  student: Student;
  stage: 'notStarted' | 'started' | 'finished';
  tried: number;
  score: number;
  due: number;
}

/** For the students on the roster or, without one, those whom the bot knows. */
export async function progressOf(store: Store, assignment: StoredAssignment, hasRoster: boolean): Promise<Progress[]> {
  const rows: Progress[] = [];
  await eachCounted(store, assignment, (student, standings) => {
    if (hasRoster && !student.listed) return;
    const [{ started, due }] = standings;
    const hasStarted = hasWork(standings) || started !== undefined;
    const stage = !hasStarted ? 'notStarted' : hasTriedAll(standings) ? 'finished' : 'started';
    rows.push({
      student,
      stage,
      tried: standings.filter(({ attempts }) => attempts.length > 0).length,
      score: totalScore(standings),
      due,
    });
  });
  return rows;
}

/** Every counted answer to one problem; or those that `choose` picks from each student's. */
export async function attemptsAt(
  store: Store,
  assignment: StoredAssignment,
  { id }: Problem,
  choose = (own: Attempt[]): Attempt[] => own,
): Promise<Attempt[]> {
  const found: Attempt[] = [];
  await eachCounted(store, assignment, (_, standings) => {
    found.push(...choose(standings.find(({ problem }) => problem.id === id)?.attempts ?? []));
  });
  return found;
}
