import type { FileFault } from '../../reply/pictures/file-faults.js';
import type { Sql } from '../sql.js';
import type { KeptFile } from './files.js';

export interface Conversion {
  done: 0 | 1;
  tries: number;
  fault: FileFault | null;
}

/** Which handed-in files have become pages, and what was wrong with them. */
export class Conversions {
  constructor(private readonly sql: Sql) {}

  queue(file: number): void {
    this.sql.run('INSERT INTO conversions (file) VALUES (?)', file);
  }

  of(file: number): Conversion | undefined {
    return this.sql.get('SELECT done, tries, fault FROM conversions WHERE file = ?', file);
  }

  /** The newest first, so that a backlog from an upgrade never delays the news of a file that can still be replaced. */
  next(mostTries: number): (KeptFile & { submission: number }) | undefined {
    return this.sql.get(
      `SELECT id, name, key, size, digest, submission FROM conversions INDEXED BY waiting_conversions
       JOIN files ON id = file WHERE NOT done AND tries < ? ORDER BY file DESC LIMIT 1`,
      mostTries,
    );
  }

  /** Counts a try. It gives nothing if the file's row is gone. */
  start(file: number): Conversion | undefined {
    this.sql.run(
      'INSERT INTO conversions (file, tries) SELECT id, 1 FROM files WHERE id = ? ON CONFLICT DO UPDATE SET tries = tries + 1',
      file,
    );
    return this.of(file);
  }

  finish(file: number, fault: FileFault | null): void {
    this.sql.run('UPDATE conversions SET done = 1, fault = ? WHERE file = ?', fault, file);
  }
}
