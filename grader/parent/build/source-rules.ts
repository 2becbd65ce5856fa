import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import type { SourceRule } from '../../shared/source-rules.ts';
import { execute } from '../execution/execute.ts';
import type { Lane } from '../execution/pool.ts';
import { createSuite } from '../execution/suite.ts';
import { ExerciseError } from '../exercise/problem.ts';
import { placeInFolder, programOf } from '../exercise/programs.ts';
import { findBreaches } from '../judge/source-rules.ts';
import type { Description } from './description.ts';

export function sourceRulesOf({ rules, groups }: Description): SourceRule[] {
  return [
    ...rules,
    ...groups.flatMap((each, group) => each.rules.map((rule): SourceRule => ({ ...rule, group }))),
  ];
}

/** Throws unless the reference keeps every rule, and on the examples alone too, which is all that Run sees. */
export async function confirmRules(author: Lane, version: Omit<ExerciseVersion, 'hash'>): Promise<void> {
  if (!version.rules.source) return;
  const reference = programOf(version, 'solution.ts');
  const { groups } = await execute(author, reference, createSuite(version, version.groups));
  for (const runs of [groups, groups.slice(0, 1)]) {
    const [breach] = await findBreaches(author, version, reference, runs);
    if (!breach) continue;
    throw new ExerciseError(version.slug, {
      ...placeInFolder(version, 'solution.ts', breach.location?.line ?? 1),
      message: `The reference must keep each rule, on the examples too. ${breach.message} A rule for one function is written { rule, in: 'name' }.`,
    });
  }
}
