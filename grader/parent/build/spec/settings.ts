import * as z from 'zod';
import type { ExerciseSource } from '../../../shared/exercise-version.ts';
import { ExerciseError, lineOf } from '../../exercise/problem.ts';
import { commonSettings, label } from '../common-settings.ts';

const title = z.string().min(1);

const group = z.object({
  name: label,
  tests: z.union(
    [title.transform((one) => [one]), z.array(title).min(1).max(500)],
    'must be the title of a test or of a describe block, or a list of those',
  ),
  points: z.number().min(0).max(10_000).optional(),
  credit: z.enum(['all-or-nothing', 'by-case'], "must be 'all-or-nothing' or 'by-case'").default('by-case'),
  hidden: z.boolean().default(true),
  steps: z.int().min(1).max(1e9).optional(),
});

const settings = z.object({
  ...commonSettings,
  groups: z
    .array(group)
    .max(500)
    .refine(
      (groups) => new Set(groups.map(({ name }) => name)).size === groups.length,
      'must have different names',
    )
    .default([]),
});

export type SpecSettings = z.infer<typeof settings>;

/** What `jestExercise` was given. Throws ExerciseError. */
export function parseSettings(source: ExerciseSource, given: unknown): SpecSettings {
  const { data, error } = settings.safeParse(given);
  if (data) return data;
  const { path, message } = error.issues[0]!;
  const name = path[0] === 'groups' && (given as Partial<SpecSettings>).groups?.[path[1] as number]?.name;
  throw new ExerciseError(source.slug, {
    file: 'exercise.ts',
    line: lineOf(source, 'exercise.ts', typeof name === 'string' ? name : '', `${String(path[0])}:`),
    message: `${path.join('.')}: ${message}.`,
  });
}
