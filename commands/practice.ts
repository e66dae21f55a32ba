import { command } from '../src/chat/command.js';
import { choice, flag, optional, orFile, typed } from '../src/chat/options.js';
import type { Context } from '../src/course/context.js';
import { guardRefusal, isHomework } from '../src/course/guard/guard.js';
import { answerForm, creditHeadline, readAs, workedSolution } from '../src/course/views/problem.js';
import { statementOf } from '../src/course/views/statement.js';
import { KIND_NAMES } from '../src/problems/index.js';
import { DEFAULT_SETTINGS, DIFFICULTIES, type Difficulty } from '../src/problems/kind.js';
import { badInput, Refusal } from '../src/refusal.js';
import { headline, text } from '../src/reply/blocks.js';
import { askWithForm } from '../src/reply/offer.js';
import type { Reply } from '../src/reply/reply.js';

const DRAWS = 60;

export default command({
  name: 'practice',
  description: 'Work ungraded problems of any kind, with solutions',
  example: 'practice witness easy',
  access: 'anyone',
  positional: ['kind', 'difficulty'],
  options: {
    kind: optional(choice('The kind of problem', KIND_NAMES)),
    difficulty: optional(choice('By hand (the default), with a calculator, or with a program', DIFFICULTIES)),
    answer: orFile(optional(typed('Your answer to the last problem of this kind', String))),
    solution: flag('Give up, and see the solution'),
  },
  async handle({ kind, difficulty, answer, solution }, context) {
    if (!kind)
      return {
        blocks: [
          headline('Choose a kind to practise.'),
          text(KIND_NAMES.join(', ')),
          text('For example: ', { command: 'practice witness' }),
        ],
      };
    if (answer === undefined && !solution) return dealPractice(kind, difficulty, context);

    const { store, jobs, course, user } = context;
    const dealt = store.instances.practice(course.id, user.id, kind);
    if (!dealt) throw badInput(`You have no ${kind} practice problem yet.`, { suggestion: `practice ${kind}` });
    if (!answer && !solution)
      throw askWithForm(
        'Add your answer after answer:.',
        answerForm(`Practice: ${kind}`, { command: 'practice', options: { kind, answer: '' } }, dealt.exercise),
      );
    // Homework dealt since may have landed on the same instance.
    if (isHomework(dealt.subjects, context)) throw guardRefusal();
    const marked = answer ? await jobs.mark(dealt.exercise, answer) : undefined;
    const verdict = marked
      ? [
          headline(creditHeadline(marked.credit)),
          ...(marked.fault ? [text(marked.fault.message)] : []),
          ...readAs(marked.meaning),
        ]
      : [];
    return {
      blocks: [...verdict, ...workedSolution(await jobs.solve(dealt.exercise))],
      buttons: [{ label: 'Another', command: 'practice', options: { kind, difficulty: dealt.difficulty } }],
      data: marked && { credit: marked.credit, score: 0, attemptsLeft: null },
    };
  },
});

/** A large class can hold every easy instance of a kind, and then the next level serves. */
async function dealPractice(kind: string, wanted: Difficulty = 'easy', context: Context): Promise<Reply> {
  const { store, jobs, course, user } = context;
  for (const difficulty of DIFFICULTIES.slice(DIFFICULTIES.indexOf(wanted))) {
    for (let draw = 0; draw < DRAWS; draw++) {
      const dealt = await jobs.deal({ kind, difficulty, settings: DEFAULT_SETTINGS });
      if (isHomework(dealt.subjects, context)) continue;
      await store.write(() => store.instances.keepPractice(course.id, user.id, { ...dealt, difficulty }));
      const { blocks, pictures } = await statementOf(dealt.exercise, context);
      return {
        blocks: [headline(`Practice: ${kind}, ${difficulty}. It is not graded.`), ...blocks],
        pictures,
        buttons: [
          { label: 'Answer', command: 'practice', options: { kind, answer: '' } },
          { label: 'Solution', command: 'practice', options: { kind, solution: 'true' } },
          { label: 'Another', command: 'practice', options: { kind, difficulty } },
        ],
        data: { kind, given: dealt.exercise.given },
      };
    }
  }
  throw new Refusal('guarded', `Every ${kind} problem that I drew is someone’s homework just now. Try another kind.`);
}
