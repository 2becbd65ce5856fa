import { entryNamesOf } from '../../shared/callables.ts';
import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import type { SourceRule } from '../../shared/source-rules.ts';
import { runnableProgram } from '../authors-program.ts';
import { execute } from '../execution/execute.ts';
import type { Lane } from '../execution/pool.ts';
import { createSuite, watching } from '../execution/suite.ts';
import { ExerciseError, lineOf } from '../exercise/problem.ts';
import { placeInFolder } from '../exercise/programs.ts';
import { findBreaches, isDeed } from '../judge/source-rules.ts';
import type { Description } from './description.ts';
import { nearest } from './unknown-names.ts';

type Unhashed = Omit<ExerciseVersion, 'hash'>;

export function sourceRulesOf({ rules, groups }: Description): SourceRule[] {
  return [
    ...rules,
    ...groups.flatMap((each, group) => each.rules.map((rule): SourceRule => ({ ...rule, group }))),
  ];
}

/** A rule for a function that never runs, as after a slip in its name, would let any code pass. */
async function confirmScope(author: Lane, version: Unhashed, rule: SourceRule): Promise<void> {
  if (rule.in === undefined) return;
  const { signature } = version;
  const judgedOn = version.groups.filter((_, index) => [0, rule.group ?? index].includes(index));
  const suite = watching(createSuite(version, judgedOn), { deed: 'call', in: rule.in });
  const { groups } = await execute(author, await runnableProgram(author, version, 'solution.ts'), suite);
  if (groups.some(({ outcomes }) => outcomes.some(isDeed))) return;
  const names = signature.kind === 'class' ? Object.keys(signature.operations) : entryNamesOf(signature);
  const advice = names.includes(rule.in)
    ? 'Add a case that calls it.'
    : `Did you mean \`${nearest(rule.in, names)}\`?`;
  throw new ExerciseError(version.slug, {
    file: 'exercise.ts',
    line: lineOf(version, 'exercise.ts', rule.in, 'rules'),
    message: `The rule '${rule.rule}' is for \`${rule.in}\`, but on its cases the reference runs no function of that name. ${advice}`,
  });
}

/** Throws unless the reference keeps every rule, and on the examples alone too, which is all that Run sees. */
export async function confirmRules(author: Lane, version: Unhashed): Promise<void> {
  if (!version.rules.source) return;
  for (const rule of version.rules.source) await confirmScope(author, version, rule);
  const reference = await runnableProgram(author, version, 'solution.ts');
  const { groups } = await execute(author, reference, createSuite(version, version.groups));
  for (const runs of [groups, groups.slice(0, 1)]) {
    const [breach] = await findBreaches(author, version, reference, runs);
    if (!breach) continue;
    const advice =
      runs === groups
        ? "A rule for one function is written { rule, in: 'name' }."
        : 'Add an example on which it recurses.';
    throw new ExerciseError(version.slug, {
      ...placeInFolder(version, 'solution.ts', breach.location?.line ?? 1),
      message: `The reference must keep each rule, on the examples too. ${breach.message} ${advice}`,
    });
  }
}
