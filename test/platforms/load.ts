// Load and crashes, for the tests and the benchmark alike.
import { setTimeout as sleep } from 'node:timers/promises';
import { BotProcess, rows } from './bot-process.js';
import { until } from './fakes/exchange.js';
import { answer, homework, publish } from './fakes/index.js';

/** Every student gets a list of their own. */
export const OWN_LIST = homework({ kind: 'select', difficulty: 'medium' });

/** Calls `send` at an even rate whether or not the bot keeps up, and gives the exchanges. */
export async function atRate(perSecond, seconds, send) {
  const exchanges = [];
  const total = Math.round(perSecond * seconds);
  for (const start = performance.now(); exchanges.length < total; await sleep(1)) {
    const due = Math.min(total, (perSecond * (performance.now() - start)) / 1000);
    while (exchanges.length < due) exchanges.push(send(exchanges.length));
  }
  return exchanges;
}

export function allGraded(folder) {
  return until(() => rows(folder, "SELECT 1 FROM submissions WHERE state = 'pending' LIMIT 1").length === 0);
}

/** Compares what the students were told with what is on disk. Every count but the first should be zero. */
export function audit(folder, exchanges) {
  const stored = rows(folder, 'SELECT delivery, received_at AS at, state FROM submissions');
  const byDelivery = new Map(stored.map((row) => [row.delivery, row]));
  const acknowledged = exchanges.filter(({ acknowledgedAt }) => acknowledgedAt);
  const kept = acknowledged.filter(({ id }) => byDelivery.has(id));
  const inTime = ({ id, sentAt, acknowledgedAt }) =>
    sentAt <= byDelivery.get(id).at && byDelivery.get(id).at <= acknowledgedAt;
  return {
    acknowledged: acknowledged.length,
    lost: acknowledged.length - kept.length,
    doubled: stored.length - byDelivery.size,
    ungraded: stored.filter(({ state }) => state !== 'graded').length,
    restamped: kept.filter((exchange) => !inTime(exchange)).length,
    damaged: rows(folder, 'PRAGMA integrity_check').filter((row) => row.integrity_check !== 'ok').length,
  };
}

/**
 * Kills the bot at a random moment under load, `kills` times. After each restart the last acknowledged submissions
 * are delivered again. Gives the audit, and how many submissions the kills caught between saving and grading.
 */
export async function crashRepeatedly(folder, platforms, kills, perSecond) {
  const environment = Object.assign({}, ...platforms.map((platform) => platform.environment));
  const sent = platforms.map(() => []);
  let interrupted = 0;
  for (let round = 0; ; round++) {
    const bot = new BotProcess(folder, environment);
    try {
      await bot.connected(platforms.length);
      if (round === 0) await Promise.all(platforms.map((platform) => publish(platform, OWN_LIST)));
      for (const [i, platform] of platforms.entries())
        for (const exchange of sent[i].filter(({ acknowledgedAt }) => acknowledgedAt).slice(-5))
          platform.repeat(exchange, true);
      const first = platforms.map((platform, i) => answer(platform, `student${sent[i].length}`, '1'));
      for (const [i, exchange] of first.entries()) sent[i].push(exchange);
      await until(() => first.every(({ acknowledgedAt }) => acknowledgedAt));
      if (round === kills) {
        await allGraded(folder);
        return { ...audit(folder, sent.flat()), interrupted };
      }
      await atRate(perSecond, 0.1 + 0.6 * Math.random(), (count) => {
        const i = count % platforms.length;
        sent[i].push(answer(platforms[i], `student${sent[i].length}`, `${count}`));
      });
      await sleep(10 * Math.random());
    } finally {
      await bot.stop('SIGKILL');
      for (const platform of platforms) platform.dropConnection();
    }
    interrupted += rows(folder, "SELECT 1 FROM submissions WHERE state = 'pending'").length;
  }
}
