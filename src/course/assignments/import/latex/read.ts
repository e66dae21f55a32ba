import { checkNesting } from '../../../../document/latex/nesting.js';
import { parseLatex } from '../../../../document/libraries.js';
import { MarkupFault } from '../../../../document/reading.js';
import { broken, type Sheet, type Sources } from '../sheet.js';
import { readCommand } from './commands.js';
import { readEnvironment } from './environments.js';
import { Expander } from './expand.js';
import { Reader } from './reader.js';

export function readLatexSheet(sources: Sources): Sheet {
  const expander = new Expander(sources);
  expander.run();
  const text = expander.output.finish();
  try {
    checkNesting(text);
  } catch (error) {
    throw error instanceof MarkupFault ? broken(expander.output.placeAt(error.at ?? 0), error.message) : error;
  }
  const reader = new Reader(text, expander, sources, { command: readCommand, environment: readEnvironment });
  const blocks = reader.blocks(parseLatex(text));
  return { format: 'latex', title: reader.title, blocks, macrosFor: (texts) => expander.definitions.linesFor(texts) };
}
