import { z } from 'zod';
import { countField, lineField, numberField } from '../base/http/fields.ts';
import { formNumber } from '../base/http/form-fields.ts';
import type { TypedForm } from '../base/http/route.ts';
import { timeField } from '../calendar/fields.ts';

export const extensionFields = z.strictObject({
  dueAt: timeField.nullable().default(null),
  extraAttempts: countField('Extra attempts', 0, 1000).default(0),
});

export const overrideFields = z.strictObject({
  score: numberField('The score', 0, 200).describe(
    'Per cent; above 100 for extra credit. No late penalty is taken from it.',
  ),
  comment: lineField('a comment', 1000).describe('The student sees it.'),
});

/** Null takes the override away. */
export const overrideForm = z.preprocess(
  (form: TypedForm) => (form.remove ? null : { score: formNumber(form.score), comment: form.comment }),
  overrideFields.nullable(),
);
