import { entryNamesOf } from '../../shared/callables.ts';
import { createHash } from 'node:crypto';
import type { ExerciseSource, ExerciseVersion, TestCase, TestGroup } from '../../shared/exercise-version.ts';
import { InputError } from '../../shared/input-error.ts';
import { LARGE } from '../../shared/traits/trait.ts';
import { isObject } from '../../shared/values/fields.ts';
import { cut } from '../../shared/values/preview.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import type { Lane } from '../execution/pool.ts';
import { formatCall } from '../exercise/call-text.ts';
import { ExerciseError, lineOf, type Problem } from '../exercise/problem.ts';
import { placeInFolder, readProgram } from '../exercise/programs.ts';
import { answerType } from '../exercise/signature.ts';
import { normalizeSource, validateExerciseSource } from '../exercise/source.ts';
import { readAnswer } from '../judge/answer.ts';
import { blaming, CheckerFailure } from '../judge/checker.ts';
import { sameValue } from '../judge/compare.ts';
import { ACCEPTED } from '../judge/finding.ts';
import { explainHalt } from '../judge/halt-message.ts';
import { judgeCases, type Judged } from '../judge/judge.ts';
import { allowForBuiltins } from './builtin-allowance.ts';
import { admitInputs, draftOf, isSolved, solve, type Draft } from './cases.ts';
import { cutGroups, type CutGroups } from './cut-groups.ts';
import { parseDescription, type Description } from './description.ts';
import { exampleProblem, parseExample, type Example } from './examples.ts';
import { confirmRules, sourceRulesOf } from './source-rules.ts';
import { buildFromSpec } from './spec/build-spec.ts';
import { exampleBlocks } from './statement.ts';
import { askStrictly } from './unknown-names.ts';

const REQUIRED_FILES = ['exercise.ts', 'statement.md', 'starter.ts', 'solution.ts'];
const REFERENCE = { steps: 100_000_000, cpuMilliseconds: 10_000, patience: 1 };

function refuse({ slug }: ExerciseSource, file: string, line: number, message: string): never {
  throw new ExerciseError(slug, { file, line, message });
}

function callOf({ signature }: Judged, input: Json[]): string {
  return cut(formatCall(signature, input).replaceAll('\n', '; '), 200);
}

function readExamples(exercise: Judged): (Example & { line: number })[] {
  const blocks = exampleBlocks(exercise.files['statement.md']!);
  if (blocks.length === 0)
    refuse(exercise, 'statement.md', 1, 'The statement needs at least one ```example block.');
  return blocks.map(({ text, line }) => {
    try {
      return { ...parseExample(exercise.signature, text), line };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return refuse(exercise, 'statement.md', line, error.message);
    }
  });
}

/** Where the checker fails on the author's own answers, the error names the case. */
async function judgeOwn<T>({ slug }: ExerciseSource, answersOf: string, judging: Promise<T>): Promise<T> {
  try {
    return await blaming(answersOf, judging);
  } catch (error) {
    throw error instanceof CheckerFailure ? new ExerciseError(slug, await error.explain()) : error;
  }
}

/** Throws unless the reference meets the exercise's own demands, its checker and its model. */
async function confirmReference(
  author: Lane,
  exercise: Judged,
  drafts: Draft[],
  cases: TestCase[],
): Promise<void> {
  const outcomes = cases.map(({ expected }) => ({ answer: expected }));
  const findings = await judgeOwn(
    exercise,
    'solution.ts',
    judgeCases(author, exercise, cases, outcomes, { isReference: true }),
  );
  const line = lineOf(exercise, 'solution.ts', '', entryNamesOf(exercise.signature)[0]);
  if (findings.at(-1) !== ACCEPTED) {
    const call = callOf(exercise, cases[findings.length - 1]!.input);
    refuse(exercise, 'solution.ts', line, `The reference fails ${call}: ${findings.at(-1)!.message}`);
  }
  drafts.forEach(({ input, modelResults }, index) => {
    const results =
      modelResults && readAnswer(exercise.signature, cases[index]!, cases[index]!.expected).notation;
    if (!results || sameValue(answerType(exercise.signature, input), modelResults, results)) return;
    refuse(
      exercise,
      'solution.ts',
      line,
      `The reference and the model disagree on ${callOf(exercise, input)}.`,
    );
  });
}

type Planned = Omit<TestGroup, 'cases'> & {
  budgeted: boolean;
  inputs: Json[][];
  placeOf(index: number): [string, number];
};

async function buildGroups(author: Lane, exercise: Judged, planned: Planned[]): Promise<TestGroup[]> {
  const admitted = (
    await admitInputs(
      author,
      exercise,
      planned.flatMap(({ inputs }) => inputs),
      true,
    )
  ).values();
  const drafts = planned.flatMap((group) =>
    group.inputs.map((input, index): Draft => {
      const draft = admitted.next().value!;
      if (typeof draft !== 'string')
        return group.budgeted ? draft : { ...draft, steps: undefined, visits: undefined };
      const message = `Case ${index + 1} of "${group.name}", ${cut(JSON.stringify(input), 200)}, is not valid. ${draft}`;
      return refuse(exercise, ...group.placeOf(index), message);
    }),
  );
  const cases = (await solve(author, exercise, drafts, REFERENCE)).map((result, index, all): TestCase => {
    if (isSolved(result)) {
      const { size, referenceSteps, ...testCase } = result;
      return testCase;
    }
    const { message, location } = explainHalt(result, exercise.signature);
    const on =
      all.length > 1 || result.verdict === 'runtime-error'
        ? ` on ${callOf(exercise, drafts[index]!.input)}`
        : '';
    const { file, line } = placeInFolder(exercise, 'solution.ts', location?.line ?? 1);
    return refuse(exercise, file, line, `The reference gets ${result.verdict}${on}: ${message}`);
  });
  await confirmReference(author, exercise, drafts, cases);
  await allowForBuiltins(
    author,
    exercise,
    cases.filter((_, index) => drafts[index]!.steps !== undefined),
  );
  return planned.map(({ name, hidden, points, credit, inputs }) => ({
    name,
    hidden,
    points,
    ...(credit && { credit }),
    cases: cases.splice(0, inputs.length),
  }));
}

function planGroups(
  exercise: Judged,
  description: Description,
  { groups, leadIn }: CutGroups,
  examples: ReturnType<typeof readExamples>,
): Planned[] {
  return groups.map(({ cases, hidden, credit, ...settings }) => {
    const group = { ...settings, ...(credit === 'by-case' && { credit }) };
    const line = lineOf(exercise, 'exercise.ts', group.name);
    if (group.budgeted && !description.hasBudgets)
      refuse(exercise, 'exercise.ts', line, 'A budgeted group needs `budgets`.');
    if (cases === 'examples') {
      const inputs = examples.map(({ input }) => input);
      return { ...group, hidden: false, inputs, placeOf: (index) => ['statement.md', examples[index]!.line] };
    }
    // A group that would begin with a large case begins with a small one, on which an endless loop ends soon.
    // With credit by case that would end nothing, and would earn points.
    const first = draftOf(exercise.signature, cases[0]!);
    const isLarge = typeof first !== 'string' && Math.max(first.size, first.objectCount) > LARGE;
    return {
      ...group,
      hidden: hidden ?? true,
      inputs: isLarge && !group.credit ? [leadIn, ...cases] : cases,
      placeOf: () => ['exercise.ts', line],
    };
  });
}

function hashed(content: Omit<ExerciseVersion, 'hash'>): ExerciseVersion {
  return { ...content, hash: createHash('sha256').update(JSON.stringify(content)).digest('hex') };
}

/** Generates the cases and runs the reference on them, all in the sandbox. Throws ExerciseError. */
export async function buildVersion(
  author: Lane,
  given: ExerciseSource,
  disturbed = false,
  warn?: (warning: Problem) => void,
): Promise<ExerciseVersion> {
  validateExerciseSource(given);
  const source = normalizeSource(given);
  for (const file of REQUIRED_FILES)
    if (!(file in source.files)) refuse(source, file, 1, 'This file is missing.');
  const reference = readProgram(source, 'solution.ts');
  if ('unreadable' in reference) refuse(source, 'solution.ts', 1, reference.unreadable);

  const described = await askStrictly(author, source, { kind: 'describe', disturbed }, warn);
  if (isObject(described) && 'spec' in described)
    return hashed(await buildFromSpec(author, source, described.spec));

  const description = parseDescription(source, described);
  const { title, topic, difficulty, order, fixTheBug, signature, demands, banned, hasChecker, hints } =
    description;
  const sourceRules = sourceRulesOf(description);
  const exercise = {
    ...source,
    title,
    topic,
    difficulty,
    order,
    fixTheBug,
    ...(description.showReference !== undefined && { showReference: description.showReference }),
    signature,
    rules: {
      demands,
      banned,
      hasChecker,
      hints,
      ...(description.libraries !== undefined && { libraries: description.libraries }),
      ...(sourceRules.length > 0 && { source: sourceRules }),
    },
  };
  const examples = readExamples(exercise);
  const found = await cutGroups(author, source, description, disturbed);
  const groups = await buildGroups(author, exercise, planGroups(exercise, description, found, examples));
  for (const [index, example] of examples.entries()) {
    const judging = exampleProblem(author, exercise, example, groups[0]!.cases[index]!);
    const message = await judgeOwn(source, 'statement.md', judging);
    if (message) refuse(source, 'statement.md', example.line, message);
  }

  const cutByTraits = description.groups.some(({ chosen }) => chosen?.with);
  const content = { format: 1 as const, ...exercise, ...(cutByTraits && { cutByTraits }), groups };
  await confirmRules(author, content);
  return hashed(content);
}
