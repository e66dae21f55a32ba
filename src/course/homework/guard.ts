import { type Problem, problemWithId } from '../../problems/assignment.js';
import { isInPlay } from '../../problems/deck.js';
import type { Dealt, Exercise } from '../../problems/exercise.js';
import type { Screening } from '../../problems/guard/screen.js';
import { exerciseOf } from '../../problems/recipes.js';
import { isQuestion } from '../../problems/subjects.js';
import { Refusal } from '../../refusal.js';
import type { StoredAssignment } from '../../store/assignments.js';
import type { Slot } from '../../store/instances.js';
import type { Context } from '../record/context.js';
import { deadlinesOf } from '../record/due-times.js';
import { workSlot } from '../record/owners.js';
import { isOpen, type Standing } from '../record/scoring.js';
import { lastClose, standingOf, standingsOf } from '../record/standings.js';

type Asker = Pick<Context, 'store' | 'jobs' | 'course' | 'user' | 'now'>;
type OpenProblem = { exercise: Exercise; instance?: number };

/** What one person may not be shown at one moment. Its cost does not grow with the class. */
export class Guard {
  /** The published assignments that someone can still submit to. */
  private readonly live: StoredAssignment[];
  private own?: OpenProblem[];

  /** With `forQueries`, an assignment that allows tools is left out. */
  constructor(
    private readonly asker: Asker,
    forQueries = false,
  ) {
    const { store, course, now } = asker;
    this.live = store.assignments
      .published(course.id)
      .filter((assignment) => assignment.guarded || !forQueries)
      .filter((assignment) =>
        assignment.live
          ? assignment.problems.some((problem) => isInPlay(problem, now))
          : now <= lastClose(store, assignment),
      );
  }

  static refusal(): Refusal {
    return new Refusal(
      'guarded',
      'That is part of homework that is still open in this course, so I will not work it out. Try other numbers, or practise on a problem like it.',
      { suggestion: 'practice' },
    );
  }

  static noFreeVariant(): Refusal {
    return new Refusal(
      'guarded',
      'Every variant that I drew is somebody’s homework, so there is none to practise on.',
      {
        suggestion: 'practice',
      },
    );
  }

  /** What a query must be compared with. Undefined if there is nothing to guard. */
  get openExercises(): Exercise[] | undefined {
    return this.live.length > 0 ? this.ownOpen().map(({ exercise }) => exercise) : undefined;
  }

  withholdsQuery({ solvesOwn, subjects, distinctive }: Screening): boolean {
    return solvesOwn || this.isShared(subjects) || this.isDealt(distinctive);
  }

  /** For the worked example that shows an answer's shape. */
  withholdsExample(subjects: string[]): boolean {
    const { guards } = this.asker.store;
    const own = this.ownOpen().flatMap(({ instance }) => (instance === undefined ? [] : guards.ofInstance(instance)));
    return this.isShared(subjects) || subjects.some((subject) => own.includes(subject));
  }

  /** Never an instance that anyone can still submit, however few there are. */
  async withholdsPractice({ exercise, subjects }: Dealt): Promise<boolean> {
    if (this.live.length === 0) return false;
    const identities = [subjects[0], ...subjects.filter(isQuestion)];
    if (this.isShared(subjects) || this.isDealt(identities)) return true;
    return (await this.asker.jobs.exposure(exercise, this.openExercises ?? [])).revealsOwn;
  }

  /** For the solution to a problem that the asker can no longer submit. */
  async withholdsSolution(assignment: StoredAssignment, exercise: Exercise): Promise<boolean> {
    if (this.live.length === 0) return false;
    const others = this.live.filter(({ key }) => key !== assignment.key || !assignment.solutionsReleased);
    // An instructor's own problem has one solution in words, whatever values were drawn.
    if (exercise.authored && !assignment.live && others.some(({ key }) => key === assignment.key)) return true;
    const { subjects, revealsOwn, isDistinctive } = await this.asker.jobs.exposure(exercise, this.openExercises ?? []);
    // Two different problems of an instructor's may have drawn the same values, or none, so those go by their words.
    const all = exercise.authored ? subjects.slice(1) : subjects;
    const itself = exercise.authored ? subjects.filter(isQuestion) : [subjects[0]];
    return revealsOwn || this.isShared(all, others) || this.isDealt(isDistinctive ? all : itself, others);
  }

  /** The asker's problems that they can still submit: those given to all, and those dealt to them so far. */
  private ownOpen(): OpenProblem[] {
    const { store, course, user, now } = this.asker;
    if (this.own) return this.own;
    const student = store.students.byAccount(course.id, user.id);
    this.own = this.live.flatMap((assignment) =>
      standingsOf(store, assignment, student?.id, now).flatMap((standing): OpenProblem[] => {
        const { problem } = standing;
        if (problem.dropped || standing.trial || !isAtStake(standing, now)) return [];
        const { kind, settings, given } = problem;
        if (given) return [{ exercise: exerciseOf(problem, { kind, settings, given }) }];
        const dealt =
          student &&
          store.instances.of(
            workSlot(store, assignment, { assignment: assignment.key, student: student.id, problem: problem.id }),
          );
        return dealt ? [{ exercise: exerciseOf(problem, dealt.exercise), instance: dealt.id }] : [];
      }),
    );
    return this.own;
  }

  /** Whether an instance that is the same for all has one of these subjects. */
  private isShared(subjects: readonly string[], among = this.live): boolean {
    const { store, now } = this.asker;
    const isSet = (problem: Problem): boolean => !problem.dropped && (!problem.question || isInPlay(problem, now));
    return among.some((assignment) =>
      store.guards.sharedProblems(assignment.key, subjects).some((id) => isSet(problemWithId(assignment, id))),
    );
  }

  /** Whether any student can still submit an instance of their own with one of these subjects. */
  private isDealt(subjects: readonly string[], among = this.live): boolean {
    const { store, now } = this.asker;
    return among.some((assignment) => {
      const closingAfter = !assignment.live && now > deadlinesOf(assignment).closes ? now : undefined;
      const canSubmit = ({ student, problem }: Omit<Slot, 'assignment'>): boolean =>
        !problemWithId(assignment, problem).dropped &&
        isAtStake(standingOf(store, assignment, student, problem, now), now);
      return subjects.length > 0 && store.guards.holders(assignment.key, subjects, closingAfter).some(canSubmit);
    });
  }
}

/** A deck's question may be asked again until it is revealed. */
function isAtStake(standing: Standing, now: number): boolean {
  return standing.problem.question && !standing.trial ? isInPlay(standing.problem, now) : isOpen(standing, now);
}
