import { createRequire } from 'node:module';
import { Command, Option } from 'commander';
import { type Bot, openBot, type Program } from '../chat/bot.js';
import { runBatch, runLine, type ScriptOptions } from '../platforms/terminal/scripts.js';
import { addressOf, LOOPBACK } from '../platforms/web/settings.js';
import { badInput, Refusal } from '../refusal.js';
import type { ImportFlags } from './import.js';
import type { Settings } from './settings.js';

type DatabaseOption = { db?: string };

async function loadSettings(): Promise<Settings> {
  return (await import('./settings.js')).loadSettings();
}

/** The `witness` program. Each platform's library is loaded only by the subcommands that need it. */
export async function main(program: Program): Promise<void> {
  const { version, description } = createRequire(import.meta.url)('witness-bot/package.json');
  const cli = new Command('witness')
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError();
  const withBot = async (path: string, use: (bot: Bot) => Promise<void>): Promise<void> => {
    const bot = openBot(program, path);
    bot.router.services.lmsSettings = async () => (await loadSettings()).lms;
    // A script's links lead to the bot that is serving the same database.
    bot.router.webAddress = async () => {
      const { web } = await loadSettings();
      return web && addressOf(web);
    };
    await use(bot)
      .then(() => bot.router.pages.finish())
      .finally(bot.close);
  };
  const serve = async (): Promise<void> => (await import('./serve.js')).serve(program, await loadSettings());

  cli.allowExcessArguments().action(async () => {
    if (cli.args.length > 0)
      cli.error(`error: unknown command '${cli.args[0]}'. To send a slash command, use: witness run "/prime 97"`);
    const settings = await loadSettings();
    if (settings.discord || settings.slack) return serve();
    const [{ chat }, { serveWeb }] = await Promise.all([
      import('../platforms/terminal/chat.js'),
      import('../platforms/web/server.js'),
    ]);
    return withBot(settings.database, async (bot) => {
      const web = await serveWeb(bot, settings.web ?? { port: 0, host: LOOPBACK });
      await chat(bot).finally(web.close);
    });
  });
  cli.command('serve').description('connect to every platform whose tokens are set').action(serve);
  cli
    .command('run')
    .description('answer one command')
    .argument('<line...>', 'such as "/prime 561"')
    .option('--json', 'print the result as JSON')
    .option('--as <user>', 'who is asking; instructor by default')
    .option('--now <time>', 'when, such as 2027-01-12T10:00:00Z')
    .option('--db <file>', 'the database; an empty course by default')
    .option('--out <dir>', 'where to write pictures and files')
    .action((words: string[], options: ScriptOptions & DatabaseOption) =>
      withBot(options.db ?? ':memory:', (bot) => runLine(bot.router, words.join(' '), options)),
    );
  cli
    .command('batch')
    .description('answer one JSON request per line of input')
    .option('--db <file>', 'the database; an empty course by default')
    .option('--out <dir>', 'where to write pictures and files')
    .action((options: ScriptOptions & DatabaseOption) =>
      withBot(options.db ?? ':memory:', (bot) => runBatch(bot.router, options)),
    );
  cli
    .command('import')
    .description('turn a LaTeX or Markdown sheet into an assignment file')
    .argument('<file>', 'a .tex or .md file, or a zip with its figures and other files')
    .option('--id <id>', 'what students will call it; the file’s name by default')
    .option('--due <time>', 'a time, or a length from now; two weeks by default')
    .option('--out <dir>', 'where to write it; here by default')
    .option('--json', 'print the result as JSON')
    .option('--sheet <file>', 'which file of a zip is the sheet, if asked')
    .option('--split <name>', 'what counts as a problem, if asked')
    .addOption(new Option('--unmarked <what>', 'for a sheet named as a key that has no answers').choices(['show']))
    .action(async (file: string, flags: ImportFlags) => (await import('./import.js')).importFile(program, file, flags));
  cli
    .command('preview')
    .description('test an assignment file, and print sample variants with their answers')
    .argument('<file>', 'the assignment, as YAML or JSON')
    .action(async (file: string) => (await import('./preview.js')).preview(program, file));
  cli
    .command('doctor')
    .description('check the settings, tokens, scopes and database')
    .action(async () => (await import('./doctor.js')).doctor());
  cli
    .command('manifest')
    .description('print the Slack app manifest')
    .option('--url <address>', 'the public address, for HTTP mode; Socket Mode without it')
    .action(async ({ url }: { url?: string }) => {
      if (url !== undefined && !/^https?:\/\/./.test(url))
        throw badInput('--url needs the whole address, such as https://witness.example.edu.');
      const { manifest } = await import('../platforms/slack/manifest.js');
      console.log(JSON.stringify(manifest(program.commands, (await loadSettings()).slackCommand, url), null, 2));
    });
  cli
    .command('backup')
    .description('copy the live database and its files into one file')
    .argument('<file>', 'the copy to make')
    .option('--db <file>', 'the database; WITNESS_DB by default')
    .action(async (file: string, { db }: DatabaseOption) =>
      (await import('./backup.js')).runBackup(db ?? (await loadSettings()).database, file),
    );
  cli
    .command('restore')
    .description('put a backup in place of the database, with the bot stopped')
    .argument('<file>', 'the backup')
    .option('--db <file>', 'the database; WITNESS_DB by default')
    .action(async (file: string, { db }: DatabaseOption) =>
      (await import('./backup.js')).runRestore(db ?? (await loadSettings()).database, file),
    );

  // A closed pipe, as from `| head`, is no fault of ours.
  process.stdout.on('error', () => process.exit());
  try {
    await cli.parseAsync();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
