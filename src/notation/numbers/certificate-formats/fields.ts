import { badInput } from '../../../refusal.js';
import { readInteger } from '../number.js';

/** The named numbers in one block of a certificate. */
export class Fields {
  private readonly written = new Map<string, string[]>();

  /** The pattern captures a name and then its number. */
  constructor(block: string, pattern: RegExp) {
    for (const [, name, number] of block.matchAll(pattern)) {
      const numbers = this.written.get(name.toUpperCase()) ?? [];
      numbers.push(number);
      this.written.set(name.toUpperCase(), numbers);
    }
  }

  has(name: string): boolean {
    return this.written.has(name);
  }

  get(name: string): bigint {
    const numbers = this.written.get(name) ?? [];
    if (numbers.length !== 1) throw badInput(`It needs one ${name} with a number, and has ${numbers.length}.`);
    return readInteger(numbers[0]);
  }

  /** The i of each name[i], in the order written. */
  indexesOf(name: string): string[] {
    const indexed = [...this.written.keys()].filter((key) => key.startsWith(`${name}[`));
    return indexed.map((key) => key.slice(name.length + 1, -1));
  }
}
