import { LIMITS } from '../../limits.js';
import { keyOf } from '../../notation/text/clean.js';
import type { Statement } from '../../problems/exercise.js';
import type { Field, Form, Invocation } from '../../reply/reply.js';

/** What a field holds on every platform. */
const LONGEST_PREFILL = 3000;

const TEXT_FILE: Field = { name: 'file', label: 'or a text file with the whole answer', type: 'file' };
const PAPERS: Field = {
  name: 'file',
  label: 'PDFs or photographs',
  help: `Up to ${LIMITS.writtenFiles}. This answer replaces your last one, files and all.`,
  type: 'file',
  most: LIMITS.writtenFiles,
};

/** The statement, and the answer's fields, which hold what was sent `last`. */
export function answerForm(
  title: string,
  invocation: Invocation,
  statement: Statement,
  { last = '', written = false } = {},
): Form {
  const earlier = splitByField(last, statement.fields);
  const fields = statement.fields.map((field) => prefilled(field, earlier.get(field.name)));
  const takesFile = fields.some(({ type }) => type === 'text');
  return {
    ...invocation,
    title,
    statement: statement.blocks.filter((block) => !statement.typing?.includes(block)),
    fields: [...fields, ...(written ? [PAPERS] : takesFile ? [TEXT_FILE] : [])],
  };
}

/** Undoes the joining of a form's fields. Text that was typed another way goes in the first field, whole. */
function splitByField(answer: string, fields: Field[]): Map<string, string> {
  const names = fields.map(({ name }) => name.split('.')[1]);
  const pieces =
    fields.length > 1 ? answer.split(new RegExp(String.raw`(?:^|[;\n]\s*)(${names.join('|')}):\s*`)) : [answer];
  if (pieces.length === 1 || pieces[0] !== '') return new Map([[fields[0]?.name, answer]]);
  return new Map(pieces.flatMap((piece, i) => (i % 2 === 1 ? [[`answer.${piece}`, pieces[i + 1]]] : [])));
}

function prefilled(field: Field, value: string | undefined): Field {
  if (!value || value.length > LONGEST_PREFILL || field.type === 'file') return field;
  if (!('choices' in field)) return { ...field, type: value.includes('\n') ? 'text' : field.type, value };
  const picked = value.split(',').map(keyOf);
  const chosen = field.choices.flatMap((choice) => (picked.includes(keyOf(choice.value)) ? [choice.value] : []));
  return { ...field, chosen: field.type === 'choice' ? chosen.slice(0, 1) : chosen };
}
