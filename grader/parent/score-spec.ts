// Submit and Run, for an exercise that is graded by a Jest spec.
import type { ExerciseVersion, TestCase, TestGroup } from '../shared/exercise-version.ts';
import type { GradeResult, RunResult } from '../shared/result.ts';
import type { Json } from '../shared/values/type-spec.ts';
import type { Lane } from './execution/pool.ts';
import { runSpec, type SpecRun, type TestRun } from './execution/run-spec.ts';
import { orderOf, visibleTest, visibleTests } from './exercise/spec-tests.ts';
import { ACCEPTED, type Finding } from './judge/finding.ts';
import { shownOutput } from './judge/output.ts';
import { resultOf, type JudgedGroup } from './judge/result.ts';
import { inOneLine, judgeTest, reportTest } from './judge/spec-test.ts';
import { despiteTryOutCode } from './try-out.ts';

/** The source loads again for each test, but what it prints as it does is shown once. */
function printedIn(runs: TestRun[], triedOut: string): string {
  return shownOutput(triedOut + (runs[0]?.loadOutput ?? '') + runs.map(({ output }) => output).join(''));
}

function judgeGroup(group: TestGroup, runs: TestRun[], findings: Finding[]): JudgedGroup {
  const first = findings.findIndex((finding) => finding !== ACCEPTED);
  if (first < 0) return { group, finding: ACCEPTED };
  const finding = findings[first]!;
  return {
    group,
    finding: runs[first]!.isOfLoading ? finding : inOneLine(finding),
    ...(!runs[first]!.isOfLoading && { failure: reportTest(group.cases[first]!, finding) }),
    passed: findings.filter((each) => each === ACCEPTED).length,
  };
}

/** Visible groups come first, so nothing that is shown of them can owe anything to a hidden test. */
export function runEveryTest(lane: Lane, version: ExerciseVersion, text: string): Promise<SpecRun> {
  const orders = version.groups.flatMap(({ cases, hidden }, group) =>
    cases.map((testCase) => ({ ...orderOf(testCase, !hidden), group })),
  );
  return runSpec(lane, version, text, orders);
}

export function judgeEveryTest(
  version: ExerciseVersion,
  { runs, names }: SpecRun,
  triedOut = '',
): GradeResult {
  const left = [...runs];
  const judged = version.groups.map((group) => {
    const own = left.splice(0, group.cases.length);
    return judgeGroup(
      group,
      own,
      own.map((run) => judgeTest(version, run, names)),
    );
  });
  return resultOf(version, judged, printedIn(runs.slice(0, visibleTests(version).length), triedOut));
}

export async function gradeBySpec(lane: Lane, version: ExerciseVersion, text: string): Promise<GradeResult> {
  return despiteTryOutCode(
    lane,
    version,
    text,
    (answer) => runEveryTest(lane, version, answer),
    (run, triedOut) => judgeEveryTest(version, run, triedOut),
  );
}

/** All the visible tests, or the one that `input` names. */
export async function runVisibleTests(
  lane: Lane,
  version: ExerciseVersion,
  text: string,
  input?: Json[],
): Promise<RunResult> {
  const tests = input ? [visibleTest(version, input)] : visibleTests(version);
  const orders = tests.map((testCase) => orderOf(testCase, true));
  return despiteTryOutCode(
    lane,
    version,
    text,
    (answer) => runSpec(lane, version, answer, orders),
    (run, triedOut) => reportTests(version, tests, run, triedOut),
  );
}

function reportTests(
  version: ExerciseVersion,
  tests: TestCase[],
  { runs, names }: SpecRun,
  triedOut: string,
): RunResult {
  const findings = runs.map((run) => judgeTest(version, run, names));
  const output = printedIn(runs, triedOut);
  if (runs[0]!.isOfLoading) return { ...findings[0]!, cases: [], output };
  const failed = findings.find((finding) => finding !== ACCEPTED);
  return {
    ...(failed ? inOneLine(failed) : { ...ACCEPTED, message: 'The visible tests pass.' }),
    cases: tests.map((testCase, index) => reportTest(testCase, findings[index]!)),
    output,
  };
}
