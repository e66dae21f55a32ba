import { beforeAll } from 'vitest';
import { COMMANDS } from '../../commands/index.js';
import { until } from './fakes/exchange.js';
import { connect, watch } from './harness.js';

/** The real adapter with a stand-in for the router, so that each test decides when the work ends and what it gives. */
export function standInOn(platform, commands = COMMANDS) {
  // All by delivery, since requests sent together may arrive in any order.
  const requests = new Map();
  const ready = new Map();
  const finishers = new Map();
  const router = {
    commands,
    staffRoles: () => [],
    outbox: {
      take: async () => [],
      onWake: () => () => {},
      async followClock() {},
      conversationOf() {},
      async keepConversation() {},
    },
    handle(request) {
      const { input, delivery } = request;
      requests.set(delivery, request);
      const isPublic = (input.line ?? input.command).startsWith('factor') && !input.options?.private;
      const outcome = ready.get(delivery) ?? new Promise((finish) => finishers.set(delivery, finish));
      const isAnswer = (input.line ?? input.command).startsWith('hw submit');
      return { isPublic, isAnswer, outcome: Promise.resolve(outcome) };
    },
  };
  watch(platform);
  beforeAll(async () => {
    const connection = await connect(router, platform.environment);
    return () => connection.close();
  });

  /** Answers the exchange at once. */
  const answered = (exchange, outcome) => {
    ready.set(exchange.id, outcome);
    return exchange;
  };
  return {
    answered,
    shown: (reply) => answered(platform.command('student1', 'hw list'), { reply }),
    opened: (form) => answered(platform.command('student1', 'hw list'), asking(form)).form(),
    /** Waits until the exchange has been acknowledged with its work unfinished. */
    async slow(exchange) {
      await until(() => finishers.has(exchange.id) && exchange.acknowledgedAt);
      const { onProgress } = requests.get(exchange.id);
      return Object.assign(exchange, { finish: finishers.get(exchange.id), onProgress });
    },
    /** What the router was given for the exchange. */
    async heard(exchange) {
      await answered(exchange, DONE).reply();
      return requests.get(exchange.id);
    },
  };
}

export const DONE = { reply: { blocks: [{ type: 'headline', text: 'Done' }] } };

export const FORM = {
  command: 'hw submit',
  options: { assignment: 'hw1', problem: '1' },
  title: 'Answer',
  fields: [{ name: 'answer', label: 'answer', type: 'text' }],
};

export function asking(form) {
  return { error: 'input', form, reply: { blocks: [{ type: 'text', parts: ['Add your answer.'] }] } };
}
