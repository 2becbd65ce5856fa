import type {
  ExerciseSource,
  ExerciseVersion,
  TestCase,
  TestGroup,
} from '../../../shared/exercise-version.ts';
import { limits } from '../../../shared/limits.ts';
import type { SpecOutline, TestOrder } from '../../../shared/protocol/spec.ts';
import type { Lane } from '../../execution/pool.ts';
import { runSpec, type TestRun } from '../../execution/run-spec.ts';
import { ExerciseError } from '../../exercise/problem.ts';
import { placeInFolder, programOf } from '../../exercise/programs.ts';
import { judgeTest } from '../../judge/spec-test.ts';
import { JOINT, planGroups, type Listed, type NamedTest, type PlannedGroup } from './groups.ts';
import { outlineSpec, refuseSpec } from './outline.ts';
import { parseSettings } from './settings.ts';

const REFERENCE = { steps: 500_000_000, cpuMilliseconds: 10_000 };
const BUDGET = { base: 5_000_000, perReferenceStep: 100 };
/** Time is only a backstop, so it grows with the work that the reference does. */
const TIME = { stepsPerMillisecond: 1000, most: 20_000 };
const CODE_LENGTH = 2000;

type Exercise = ExerciseSource & Pick<ExerciseVersion, 'signature' | 'rules'>;

async function runReference(author: Lane, exercise: Exercise, orders: Listed[][]): Promise<TestRun[]> {
  const written = orders.map((tests): TestOrder => ({
    tests: tests.map(({ path }) => ({ path, steps: REFERENCE.steps })),
    listen: false,
  }));
  return (await runSpec(author, exercise, programOf(exercise, 'solution.ts'), written, REFERENCE)).runs;
}

async function listTests(author: Lane, exercise: Exercise, { imports }: SpecOutline): Promise<Listed[]> {
  const run = (await runReference(author, exercise, [[]]))[0]!;
  const lacking = imports.find(({ name }) => run.missing.includes(name));
  if (lacking) {
    const message = `The spec imports ${lacking.name} from "${lacking.path}", and the solution has no such name. All that a spec imports must come from the solution, so move helpers and test data into the spec.`;
    refuseSpec(exercise, lacking.line, message);
  }
  const { message, location } = judgeTest(exercise, run, []);
  if (run.isOfLoading)
    throw new ExerciseError(exercise.slug, {
      ...placeInFolder(exercise, 'solution.ts', location?.line ?? 1),
      message,
    });
  if (run.stop)
    refuseSpec(exercise, run.stop.specLine ?? 1, `The spec stopped before any test ran. ${message}`);
  if (run.tests.every(({ isSkipped }) => isSkipped))
    refuseSpec(exercise, 1, 'The spec has no test that runs.');
  return run.tests;
}

interface Solved {
  /** The tests that must run first. */
  after: Listed[];
  steps: number;
  loadSteps: number;
}

/** A test runs alone where it can. One that counts on earlier tests gets those of its block, or else all. */
async function solveTests(
  author: Lane,
  exercise: Exercise,
  tests: NamedTest[],
  hidden: Set<Listed>,
): Promise<Map<Listed, Solved>> {
  const earlier = (test: NamedTest): Listed[] =>
    tests.slice(0, tests.indexOf(test)).filter((other) => hidden.has(test) || !hidden.has(other));
  const inBlock = (test: NamedTest): Listed[] =>
    earlier(test).filter(({ path }) => test.path.slice(0, -1).every((index, at) => path[at] === index));
  const solved = new Map<Listed, Solved>();
  let failure: [NamedTest, TestRun] | undefined;
  for (const before of [() => [], inBlock, earlier]) {
    const left = tests.filter((test) => !solved.has(test));
    const orders = left.map((test) => [...before(test), test]);
    const runs = await runReference(author, exercise, orders);
    runs.forEach(
      ({ stop, steps, loadSteps }, at) =>
        stop || solved.set(left[at]!, { after: before(left[at]!), steps, loadSteps }),
    );
    const first = runs.findIndex(({ stop }) => stop);
    if (first < 0) return solved;
    failure = [left[first]!, runs[first]!];
    if (failure[1].stop!.verdict.endsWith('-limit')) break;
  }
  const [test, run] = failure!;
  if (/^(step|time)-limit$/.test(run.stop!.verdict)) {
    const limit = `${REFERENCE.steps.toLocaleString('en')} steps for a test, and ${REFERENCE.cpuMilliseconds / 1000} seconds for them all`;
    refuseSpec(exercise, test.line, `The reference does not finish "${test.name}". It may take ${limit}.`);
  }
  const isCutOff = earlier(test).length < tests.indexOf(test);
  const note = isCutOff ? '\nA visible test runs without the hidden ones, so it must not count on them.' : '';
  const message = `The reference fails "${test.name}": ${judgeTest(exercise, run, []).message}${note}`;
  return refuseSpec(exercise, run.stop!.specLine ?? test.line, message);
}

/** The test's function, unless it cannot be told from another's, or is a hidden test's too. */
function codeOf({ callbacks }: SpecOutline, test: Listed, hidden: Set<Listed>): string | undefined {
  const holding = ({ line }: Listed): typeof callbacks =>
    callbacks.filter(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine);
  const [own, other] = holding(test);
  if (!own || other || own.code.length > CODE_LENGTH) return undefined;
  return hidden.has(test) || ![...hidden].some((each) => holding(each).includes(own)) ? own.code : undefined;
}

/** Lists the spec's tests and runs each on the reference. Throws ExerciseError. */
export async function buildFromSpec(
  author: Lane,
  source: ExerciseSource,
  given: unknown,
): Promise<Omit<ExerciseVersion, 'hash'>> {
  const { groups: settings, hints, libraries, ...summary } = parseSettings(source, given);
  const outline = await outlineSpec(author, source);
  const imports = [...new Set(outline.imports.map(({ name }) => name))];
  const testsAClass = imports.some((name) => /^\p{Lu}/u.test(name));
  const exercise: Exercise = {
    ...source,
    signature: { kind: 'function', name: imports[0]!, parameters: [], returns: { kind: 'anything' } },
    rules: { demands: [], banned: [], hasChecker: false, hints, libraries: libraries ?? !testsAClass },
  };
  const listed = await listTests(author, exercise, outline);
  const running = listed.filter(({ isSkipped }) => !isSkipped);
  const planned = planGroups(source, settings, running);
  const place = ({ path }: Listed): number => running.findIndex((test) => test.path === path);
  const tests = planned.flatMap((group) => group.tests).sort((a, b) => place(a) - place(b));
  const hidden = new Set<Listed>(planned.flatMap((group) => (group.hidden ? group.tests : [])));
  const solved = await solveTests(author, exercise, tests, hidden);
  const budgetOf = (test: Listed): number => BUDGET.base + BUDGET.perReferenceStep * solved.get(test)!.steps;

  let number = 0;
  function caseOf(test: NamedTest, { name: group, steps = budgetOf(test) }: PlannedGroup): TestCase {
    const after = solved.get(test)!.after.map((other) => ({ path: other.path, steps: budgetOf(other) }));
    const code = codeOf(outline, test, hidden);
    const name = test.name.startsWith(group + JOINT) ? test.name.slice((group + JOINT).length) : test.name;
    const details = {
      name,
      path: test.path,
      referenceSteps: solved.get(test)!.steps,
      ...(code && { code }),
      ...(after.length > 0 && { after }),
    };
    return { input: [++number], packed: '', expected: '', steps, test: details };
  }
  const groups = planned.map((group): TestGroup => ({
    name: group.name,
    hidden: group.hidden,
    points: group.points ?? group.tests.length,
    ...(group.credit === 'by-case' && { credit: group.credit }),
    cases: group.tests.map((test) => caseOf(test, group)),
  }));
  const work = tests
    .flatMap((test) => [test, ...solved.get(test)!.after])
    .reduce((sum, test) => sum + solved.get(test)!.steps + solved.get(test)!.loadSteps, 0);
  const cpuMilliseconds = Math.min(
    TIME.most,
    limits.cpuMilliseconds + Math.floor(work / TIME.stepsPerMillisecond),
  );
  const skipped = listed.flatMap(({ isSkipped, line }) => (isSkipped ? line : []));
  return {
    format: 1,
    ...exercise,
    ...summary,
    spec: { imports, skipped: [...new Set(skipped)], cpuMilliseconds },
    groups,
  };
}
