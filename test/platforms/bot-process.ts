import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import Database from 'better-sqlite3';
import { until } from './fakes/exchange.js';

/** The built program, with these settings and no others. It runs in `folder`, away from any real `.env`. */
export class BotProcess {
  output = '';
  readonly child;
  /** Gives the exit code. */
  readonly exited;

  constructor(folder, environment, subcommand = 'serve') {
    this.child = spawn(process.execPath, [resolve('dist/bin/witness.js'), subcommand], {
      cwd: folder,
      env: environment,
    });
    for (const stream of [this.child.stdout, this.child.stderr])
      stream.on('data', (data) => {
        this.output += data;
      });
    this.exited = once(this.child, 'close').then(([code]) => code);
  }

  async says(pattern) {
    await until(
      () => pattern.test(this.output),
      () => `${pattern} in ${this.output}`,
    );
    return this;
  }

  connected(platforms = 1) {
    return this.says(new RegExp(`("Connected"[^]*){${platforms}}`));
  }

  stop(signal = 'SIGTERM') {
    this.child.kill(signal);
    return this.exited;
  }
}

/** Reads the database in `folder` from outside, as an instructor might. */
export function rows(folder, sql, ...values) {
  const database = new Database(join(folder, 'witness.db'), { readonly: true });
  try {
    return database.prepare(sql).all(...values);
  } finally {
    database.close();
  }
}
