// A Biome rule: each folder imports only those before it in this list, types included.
// biome-ignore lint/correctness/noUndeclaredDependencies: Biome itself provides this module.
import { ast, defineRule, registerDiagnostic } from '@biomejs/runtime/plugin';

const FEATURES = 'record assignments homework practice deadlines marking people grades live lms'.split(' ');
const ORDER = [
  'src/algorithms/',
  'src/certificates/',
  ...['limits', 'log', 'refusal', 'stopwatch'].map((file) => `src/${file}.`),
  ...['notation', 'formula', 'document', 'reply', 'problems', 'store'].map((folder) => `src/${folder}/`),
  ...FEATURES.map((folder) => `src/course/${folder}/`),
  'src/course/index.',
  'src/chat/',
  'src/platforms/',
  'src/cli/',
];
/** Libraries that only one folder may use. */
const OWNERS = { 'better-sqlite3': 'src/store/', 'discord.js': 'src/platforms/', '@slack/': 'src/platforms/' };
const FOR_CHECKERS = /^src\/(?:certificates\/|algorithms\/(?:arithmetic\/|matching\/graph\.))/;

function rankOf(path) {
  // Commands use everything up to the router, and know no platform.
  return path.startsWith('commands/') ? ORDER.indexOf('src/chat/') + 0.5 : ORDER.findIndex((to) => path.startsWith(to));
}

function resolve(file, relative) {
  const steps = file.split('/').slice(0, -1);
  for (const step of relative.split('/')) step === '..' ? steps.pop() : step !== '.' && steps.push(step);
  return steps.join('/');
}

function faultOf(file, imported) {
  const [, owner] = Object.entries(OWNERS).find(([library]) => imported.startsWith(library)) ?? [];
  if (owner && !file.startsWith(owner)) return `Only ${owner} uses this library.`;
  if (!imported.startsWith('.')) return undefined;
  const target = resolve(file, imported);
  if (rankOf(target) < 0) return `${target} has no place in .ci/import-order.js.`;
  if (file.startsWith('src/certificates/') && !FOR_CHECKERS.test(target)) return 'A checker trusts no solver.';
  const isBackwards = rankOf(target) > rankOf(file) || (target.startsWith('commands/') && file.startsWith('src/'));
  return isBackwards ? 'This goes against the order in .ci/import-order.js.' : undefined;
}

export const importOrder = defineRule({
  query: ast('JS_MODULE_SOURCE', 'JS_IMPORT_CALL_EXPRESSION', 'TS_IMPORT_TYPE'),
  run(node, { filePath }) {
    const [, file] = /.*(?:^|\/)((?:src|commands)\/.*)/.exec(filePath.replaceAll('\\', '/'));
    const [, imported = ''] = /'([^']*)'/.exec(node.text) ?? [];
    const fault = faultOf(file, imported);
    if (fault) registerDiagnostic(node, 'error', fault);
  },
});
