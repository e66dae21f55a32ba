// Revision is practice in which the bot chooses the problem.

import { didYouMean } from '../../notation/text/choice.js';
import { quote } from '../../notation/text/clean.js';
import { folded } from '../../notation/text/names.js';
import type { BuiltInName } from '../../problems/index.js';
import type { Difficulty } from '../../problems/kind.js';
import { badInput, Refusal } from '../../refusal.js';
import type { Reply } from '../../reply/reply.js';
import type { Origin } from '../../store/practice.js';
import { findOwnProblem } from '../homework/own-work.js';
import { requireHelpAllowed } from '../homework/sittings.js';
import type { Context } from '../record/context.js';
import { framingOf, withChoice } from './revision-wording.js';
import { continueRound, type Move, type Round, startRound } from './round.js';
import { homeworkSource, kindSource, type Source } from './sources.js';
import { standsMissed, urgency } from './spacing.js';
import { type Item, type Topic, topicOf, topicOfKind, topicsOf } from './topics.js';

const PLACE = 'revision';
/** So many are tried, since every variant of one may turn out to be open homework. */
const MOST_TRIED = 5;

export async function reviseNext(context: Context, wanted?: string): Promise<Reply> {
  const { topics, turn } = topicsOf(context);
  const chosen = wanted === undefined ? undefined : findTopic(topics, wanted);
  const among = chosen ? [chosen] : topics;
  const hasOwn = among.some(({ items }) => items.some(({ isMet }) => isMet));
  const own = hasOwn ? inTurn(among, turn, ({ isMet, tries }) => isMet || tries.length > 0) : [];
  // Open homework that they have not begun is dealt only if they ask for its topic.
  const others = inTurn(among, turn, (item) => !own.includes(item) && (chosen !== undefined || 'kind' in item.from));
  let refusal = new Refusal('closed', 'Nothing on that topic can be practised until nobody can still submit it.', {
    suggestion: 'revise topics',
  });
  for (const item of [...own.slice(0, MOST_TRIED), ...others.slice(0, MOST_TRIED)]) {
    try {
      const reply = await startRound(context, await roundOn(context, item.from, chosen?.name));
      const dealt = { ...reply, data: { ...reply.data, topic: item.topic } };
      return chosen || hasOwn ? dealt : withChoice(dealt, topics);
    } catch (error) {
      if (!(error instanceof Refusal) || (error.kind !== 'guarded' && error.kind !== 'closed')) throw error;
      refusal = error;
    }
  }
  throw refusal;
}

export async function reviseOn(context: Context, move: Move): Promise<Reply> {
  const { store, course, user } = context;
  requireHelpAllowed(context);
  const latest = store.practice.latest(course.id, user.id, PLACE);
  const origin = latest?.round === undefined ? undefined : store.practice.originOf(latest.round);
  const from = origin && itemAt(context, origin);
  if (!from) throw badInput('You have no revision problem yet.', { suggestion: 'revise next' });
  return continueRound(context, await roundOn(context, from, latest?.topic), move);
}

/** The most urgent topic's most urgent item comes first. A topic is missed for as long as one of its items is. */
function inTurn(topics: readonly Topic[], turn: number, isWanted: (item: Item) => boolean): Item[] {
  return topics
    .map(({ items, tries }) => {
      const wanted = items.filter(isWanted);
      const isMissed = [{ tries }, ...wanted].some((one) => standsMissed(one.tries));
      return { wanted, urgency: urgency(tries, turn, isMissed) };
    })
    .sort((a, b) => b.urgency - a.urgency)
    .flatMap(({ wanted }) => wanted.sort((a, b) => urgency(b.tries, turn) - urgency(a.tries, turn)));
}

function findTopic(topics: readonly Topic[], typed: string): Topic {
  const wanted = folded(typed);
  const exact = topics.filter(({ name }) => folded(name) === wanted);
  const found = exact.length > 0 ? exact : topics.filter(({ name }) => folded(name).includes(wanted));
  if (found.length === 1) return found[0];
  const names = (found.length > 0 ? found : topics).map(({ name }) => name);
  throw badInput(
    found.length > 0
      ? `${quote(typed)} could be ${names.join(' or ')}. Name one.`
      : `You have no topic ${quote(typed)} to revise. ${didYouMean(typed, names)}`,
    { suggestion: 'revise topics' },
  );
}

function itemAt({ store }: Context, { kind, assignment: key, problem: id }: Origin): Item['from'] | undefined {
  if (key === null) return { kind: kind as BuiltInName };
  const assignment = store.assignments.byKey(key);
  const problem = assignment.problems.find((one) => one.id === id);
  return problem && { assignment, problem };
}

async function roundOn(context: Context, from: Item['from'], topic: string | undefined): Promise<Round> {
  const source = await sourceOf(context, from);
  const about = 'kind' in from ? topicOfKind(from.kind) : topicOf(from.assignment, from.problem);
  return { ...framingOf(about, source.name, topic), place: PLACE, source, revision: { topic }, start: 'revise next' };
}

/** A kind is dealt as they last practised it. */
async function sourceOf(context: Context, from: Item['from']): Promise<Source> {
  if ('assignment' in from)
    return homeworkSource(
      context,
      await findOwnProblem(context, { assignment: from.assignment.id, problem: from.problem.label }),
    );
  const last = context.store.practice.latest(context.course.id, context.user.id, from.kind);
  return kindSource(context, from.kind, last?.difficulty as Difficulty | undefined, last?.exercise.settings);
}
