import type { ExerciseSource } from '../../../shared/exercise-version.ts';
import { cut } from '../../../shared/values/preview.ts';
import type { TestRun } from '../../execution/run-spec.ts';
import { ExerciseError, lineOf } from '../../exercise/problem.ts';
import { nearest } from '../unknown-names.ts';
import type { SpecSettings } from './settings.ts';

export const JOINT = ' › ';
const NAME_LENGTH = 200;

export type Listed = TestRun['tests'][number];
export type NamedTest = Listed & { name: string };
type Settings = SpecSettings['groups'][number];
export type PlannedGroup = Omit<Settings, 'tests'> & { tests: NamedTest[] };

function refuse(source: ExerciseSource, quoted: string, message: string): never {
  const line = lineOf(source, 'exercise.ts', quoted, 'groups:');
  throw new ExerciseError(source.slug, { file: 'exercise.ts', line, message });
}

/** A block that holds every test tells none apart. */
function named(tests: Listed[]): NamedTest[] {
  const isShared = (depth: number): boolean =>
    tests.every(({ titles }) => titles.length > depth + 1 && titles[depth] === tests[0]!.titles[depth]);
  let shared = 0;
  while (isShared(shared)) shared++;
  return tests.map((test) => {
    const name = test.titles
      .slice(shared)
      .join(JOINT)
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim();
    return { ...test, name: cut(name, NAME_LENGTH).toWellFormed() || 'a test with no title' };
  });
}

/** How many titles deep the selector reaches into the test; 0 when it does not name it. */
function depthOf(selector: string, { titles }: Listed): number {
  const endsAt = (end: number): boolean =>
    titles.slice(0, end + 1).some((_, start) => titles.slice(start, end + 1).join(JOINT) === selector);
  return titles.findLastIndex((_, end) => endsAt(end)) + 1;
}

/** The group that names the test most closely, so that one test can be taken out of a block. */
function ownerOf(source: ExerciseSource, groups: Settings[], test: NamedTest): Settings | undefined {
  const depths = groups.map(({ tests }) => Math.max(...tests.map((selector) => depthOf(selector, test))));
  const deepest = Math.max(1, ...depths);
  const [owner, rival] = groups.filter((_, index) => depths[index] === deepest);
  if (rival)
    refuse(source, rival.name, `The test "${test.name}" is in both "${owner!.name}" and "${rival.name}".`);
  return owner;
}

/** Visible groups first, in the spec's order. A test in no group makes one of its own. Throws ExerciseError. */
export function planGroups(source: ExerciseSource, groups: Settings[], listed: Listed[]): PlannedGroup[] {
  const tests = named(listed);
  for (const selector of groups.flatMap((group) => group.tests)) {
    if (tests.some((test) => depthOf(selector, test) > 0)) continue;
    const titles = [...new Set(tests.flatMap(({ titles }) => titles.map((title) => cut(title, 100))))];
    const guess = nearest(cut(selector, 100), titles);
    refuse(
      source,
      selector,
      `The spec runs no test or block called "${cut(selector, 100)}". Did you mean "${guess}"?`,
    );
  }
  const owned = Map.groupBy(tests, (test) => ownerOf(source, groups, test) ?? test);
  const empty = groups.find((group) => !owned.has(group));
  if (empty) refuse(source, empty.name, `Other groups have taken every test of "${empty.name}".`);

  const taken = new Set(groups.map(({ name }) => name));
  const planned = [...owned].map(([owner, own]): PlannedGroup => {
    if ('tests' in owner) return { ...owner, tests: own };
    let { name } = owner;
    for (let number = 2; taken.has(name); number++) name = `${owner.name} (${number})`;
    taken.add(name);
    return { name, hidden: false, credit: 'all-or-nothing', tests: own };
  });
  if (planned.every(({ hidden }) => hidden))
    refuse(source, '', 'At least one test must be visible, so that Run has something to try.');
  if (planned.every(({ points }) => points === 0)) refuse(source, '', 'groups: must give some points.');
  return planned.sort((a, b) => Number(a.hidden) - Number(b.hidden));
}
