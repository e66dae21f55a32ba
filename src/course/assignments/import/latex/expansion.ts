import type { Sources } from '../sheet.js';
import { Definitions } from './definitions.js';
import { Output } from './output.js';
import { Input, type Token, textOf } from './tokens.js';

export class Expansion {
  readonly input = new Input();
  readonly definitions = new Definitions(this.input);
  readonly output = new Output();
  readonly figureFolders: string[] = [];
  /** How many environments of pseudocode are open. A comment there is part of the text. */
  algorithms = 0;

  constructor(readonly sources: Sources) {}

  get mode(): 'text' | 'math' {
    return this.output.isInMath ? 'math' : 'text';
  }

  /** A file's name, which may be made of macros. */
  spelled(tokens: readonly Token[]): string {
    return tokens
      .map(({ text }) => textOf(this.definitions.macros.get(text)?.body) || text)
      .join('')
      .replace(/[{}"]/g, '')
      .trim();
  }
}
