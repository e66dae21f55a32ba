import type { BinaryOperator, Clause, Formula } from './tree.js';

const LEVELS = {
  if: 0,
  or: 1,
  and: 2,
  not: 3,
  relations: 4,
  '..': 5,
  mod: 6,
  '+': 7,
  '-': 7,
  '*': 8,
  '/': 8,
  sign: 9,
  '^': 10,
  '!': 11,
  index: 12,
};
const TIGHTEST = LEVELS.index;

/** With every product written out, and just the brackets that it needs. */
export function writeFormula(formula: Formula): string {
  switch (formula.type) {
    case 'value':
      return formula.text;
    case 'name':
      return formula.name;
    case 'unary':
      if (formula.op === '!') return `${operand(formula.operand, TIGHTEST)}!`;
      return formula.op === '-'
        ? `-${operand(formula.operand, LEVELS['^'])}`
        : `not ${operand(formula.operand, LEVELS.not)}`;
    case 'binary':
      return writeBinary(formula.op, formula.left, formula.right);
    case 'relations':
      return formula.items
        .map((item, i) => `${i > 0 ? ` ${formula.relations[i - 1]} ` : ''}${operand(item, LEVELS['..'])}`)
        .join('');
    case 'if': {
      const [value, condition, otherwise] = formula.items.map((item) => operand(item, LEVELS.or));
      return `${value} if ${condition} else ${otherwise}`;
    }
    case 'comprehension':
      return `[${[writeFormula(formula.item), ...formula.clauses.map(writeClause)].join(' ')}]`;
    default: {
      const items = formula.items.map(writeFormula).join(', ');
      if (formula.type === 'call' && formula.items[0]?.type === 'comprehension' && formula.items.length === 1)
        return `${formula.name}(${items.slice(1, -1)})`;
      if (formula.type === 'call') return `${formula.name}(${items})`;
      return formula.type === 'set' ? `{${items}}` : `[${items}]`;
    }
  }
}

function writeBinary(op: BinaryOperator, left: Formula, right: Formula): string {
  if (op === 'index') return `${operand(left, TIGHTEST)}[${writeFormula(right)}]`;
  if (op === '^') return `${operand(left, TIGHTEST)}^${operand(right, TIGHTEST)}`;
  const level = LEVELS[op];
  const second = operand(right, level + 1);
  const gap = ['*', '/', '..'].includes(op) ? '' : ' ';
  return [operand(left, op === '..' ? level + 1 : level), op, second.startsWith('-') ? `(${second})` : second].join(
    gap,
  );
}

function writeClause({ name, source }: Clause): string {
  return `${name ? `for ${name} in` : 'if'} ${operand(source, LEVELS.or)}`;
}

function operand(formula: Formula, least: number): string {
  return levelOf(formula) < least ? `(${writeFormula(formula)})` : writeFormula(formula);
}

function levelOf(formula: Formula): number {
  if (formula.type === 'binary') return LEVELS[formula.op];
  if (formula.type === 'unary') return LEVELS[formula.op === '-' ? 'sign' : formula.op];
  if (formula.type === 'if' || formula.type === 'relations') return LEVELS[formula.type];
  if (formula.type !== 'value') return TIGHTEST;
  // A value put in place of a name may be a fraction, or negative.
  return /^-?\d+\//.test(formula.text) ? LEVELS['/'] : formula.text.startsWith('-') ? LEVELS.sign : TIGHTEST;
}
