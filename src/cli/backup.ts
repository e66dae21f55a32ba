import { badInput } from '../refusal.js';
import { plural, someOf } from '../reply/phrases.js';
import { backUp, restore } from '../store/backup.js';

export function runBackup(database: string, file: string): void {
  const damaged = backUp(database, file);
  console.log(`Backed up to ${file}.`);
  reportDamage(damaged, 'Keep your earlier backups');
}

export function runRestore(database: string, file: string): void {
  const { replaced, damaged } = restore(file, database);
  console.log(`Restored ${database} from ${file}.`);
  if (replaced) console.log(`What was there is now ${replaced}, with its files. Delete both once you are content.`);
  reportDamage(damaged, 'Restore a file that witness backup made');
}

/** The rest is worth having, so this comes after the work, and sets the exit code. */
function reportDamage(keys: string[], advice: string): void {
  if (keys.length > 0)
    throw badInput(
      `But ${plural(keys.length, 'stored file was', 'stored files were')} missing or changed: ${someOf(keys)}. ${advice}.`,
    );
}
