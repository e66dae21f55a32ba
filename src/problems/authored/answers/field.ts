import { KEYWORDS } from '../../../formula/words.js';
import type { AnswerKey } from '../definition.js';
import type { Prompt } from '../prompt.js';
import type { Template } from '../template.js';
import { choiceForm } from './choice.js';
import { formulaForm } from './formula.js';
import { growthForm } from './growth.js';
import type { FieldSource, Form } from './question.js';
import { valueForm } from './value.js';
import { wordsForm } from './words.js';

export interface AnswerField extends Form {
  name: string;
  key: AnswerKey;
  label?: Template;
  /** What the bot says to each mistake. */
  says: Template[];
}

interface FormChoice {
  /** The key that calls for this form. */
  by?: keyof AnswerKey;
  make(source: FieldSource): Form;
  /** Keys that would have no effect on it. */
  refuses: (keyof AnswerKey)[];
}

const FORMS: FormChoice[] = [
  { by: 'options', make: choiceForm, refuses: ['accept', 'over', 'mod', 'within', 'expression', 'growth'] },
  {
    by: 'accept',
    make: wordsForm,
    refuses: ['over', 'mod', 'within', 'check', 'follow', 'expression', 'shuffle', 'growth', 'partial'],
  },
  {
    by: 'growth',
    make: growthForm,
    refuses: ['value', 'mod', 'within', 'check', 'follow', 'expression', 'shuffle', 'partial'],
  },
  { by: 'over', make: formulaForm, refuses: ['shuffle', 'partial'] },
  { make: valueForm, refuses: ['shuffle'] },
];

export function compileFields(prompt: Prompt, keys: Record<string, AnswerKey>): AnswerField[] {
  const { compiler } = prompt;
  const names = Object.keys(keys);
  return Object.entries(keys).map(([name, key]) => {
    const path = `answers.${name}`;
    const { by, make, refuses } = FORMS.find((form) => !form.by || key[form.by]) as FormChoice;
    for (const other of refuses.filter((refused) => key[refused] !== undefined))
      compiler.fault(
        `${path}.${other}`,
        by ? `It does not go with “${by}”. Remove one of them.` : 'It needs “options”.',
      );
    if (key.mod && key.within) compiler.fault(`${path}.within`, 'It does not go with “mod”. Remove one of them.');
    if (key.partial && key.check) compiler.fault(`${path}.partial`, 'It does not go with “check”. Remove one of them.');
    const twin = names.find((other) => other.toLowerCase() === name.toLowerCase());
    if (twin !== name)
      compiler.fault(
        path,
        `Students may type a field’s name in any case, so it would be taken for ${twin}. Rename it.`,
      );
    if (KEYWORDS.includes(name) || (name.toLowerCase() === 'answer' && names.length > 1))
      compiler.fault(path, `“${name}” has a meaning of its own. Choose another name for this field.`);
    return {
      ...make({ name, key, path, prompt, keys }),
      name,
      key,
      label: key.label === undefined ? undefined : prompt.shownText(`${path}.label`, key.label),
      says: (key.mistakes ?? []).map(({ says }, i) => prompt.hiddenText(`${path}.mistakes.${i + 1}.says`, says)),
    };
  });
}
