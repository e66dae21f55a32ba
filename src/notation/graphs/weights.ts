// Where the formats keep an edge's weight.
import { isNumber } from './split-rows.js';

/** Of several such fields, the earliest here is the weight. */
export const WEIGHT_NAMES = ['weight', 'capacity', 'cost', 'value', 'length', 'distance', 'count', 'w', 'label'];

const FIELD = /(\w+)["']? ?: ?["']?([^\s,"'{}]+)/g;

/** The text, if it is a number or a fraction. Any other is a label. */
export function asWeight(text: string | undefined): string | undefined {
  return text !== undefined && (isNumber(text) || /^-?\d+\/\d+$/.test(text)) ? text : undefined;
}

export function weightAmong(field: (name: string) => unknown): string | undefined {
  for (const name of WEIGHT_NAMES) {
    const value = field(name);
    const weight = value === undefined ? undefined : asWeight(`${value}`.trim());
    if (weight) return weight;
  }
  return undefined;
}

/** In a dictionary as Python prints it: `{'weight': 3}`. */
export function weightInData(data: string): string | undefined {
  if (!data.includes(':')) return undefined;
  const fields = new Map(
    [...data.slice(0, 2000).matchAll(FIELD)].map(([, name, value]) => [name.toLowerCase(), value]),
  );
  return weightAmong((name) => fields.get(name));
}
