import type { StudentResult } from '../../grader/parent/student-view.ts';
import type { CaseReport, Counterexample, Location, RunResult } from '../../grader/shared/result.ts';
import { presentDiagnosis, presentRepair, type DiagnosisView, type RepairView } from './diagnosis.ts';
import { presentFigures, type ExerciseShape, type FiguresView } from './figures.ts';
import { growthPlot } from './growth-plot.ts';
import { renderMarkdown } from './markdown.ts';
import { foldVisibleGroups, presentTest, type TestView } from './spec-test.ts';
import { presentPoints, presentVerdict, type Points, type VerdictLook } from './verdicts.ts';

interface Outcome {
  verdict: VerdictLook;
  message: string;
  location?: Location;
}

interface CaseView extends Partial<FiguresView>, Outcome {
  /** In place of the figures. */
  test?: TestView;
  passed: boolean;
  call: string;
  earlierCalls?: string[];
  /** The JSON that asks for a replay of this case. */
  replay?: string;
  output?: string;
}

export interface ResultView extends Outcome {
  points: Points | null;
  withheld: boolean;
  groups: { name: string; hidden: boolean; passed: boolean; verdict: VerdictLook; points: Points | null }[];
  feedbackPending: boolean;
  linePending?: boolean;
  diagnosis?: DiagnosisView;
  repair?: RepairView;
  hint?: string;
  counterexample?: CaseView;
  failures: { title: string; hidden: boolean; open: boolean; report: CaseView }[];
  growth?: { label: string; svg: string };
  output: string;
}

export interface RunView extends Outcome {
  headline: string;
  cases: { title: string; open: boolean; report: CaseView }[];
  output: string;
}

function presentCase(report: Counterexample, exercise: ExerciseShape, { hidden = false } = {}): CaseView {
  const { verdict, message, location, call, input, earlierCalls, output } = report;
  return {
    message,
    ...(report.test ? presentTest(report) : presentFigures(report, exercise)),
    verdict: presentVerdict(verdict),
    passed: verdict === 'accepted',
    location,
    call,
    output,
    earlierCalls: earlierCalls?.map((earlier) => earlier.call),
    // An input that was too large to keep is empty.
    replay:
      hidden || input.length === 0
        ? undefined
        : JSON.stringify({ input, earlier: earlierCalls?.map((earlier) => earlier.input) }),
  };
}

function failureTitle(group: string, { test, call }: CaseReport): string {
  if (!test) return `First failing case in “${group}”`;
  return call === group ? `Failing test: ${call}` : `First failing test in “${group}”: ${call}`;
}

/** For the partial `result/graded`. It shows all that it is given, so a student's result must come from `studentView`. */
export function presentResult(
  result: StudentResult,
  exercise: ExerciseShape,
  feedbackPending = false,
): ResultView {
  const { verdict, message, location, groups, mistake, diagnosis, repair, counterexample, growth, output } =
    result;
  const failures = groups.flatMap(({ name, hidden, failure }) =>
    failure
      ? [{ title: failureTitle(name, failure), hidden, report: presentCase(failure, exercise, { hidden }) }]
      : [],
  );
  // An example that failed has the same message, and beside a counterexample it would speak of another input.
  const isSaidBelow = failures[0]?.hidden === false && !feedbackPending;
  return {
    verdict: presentVerdict(verdict),
    message: isSaidBelow ? '' : message,
    location,
    points: presentPoints(result),
    withheld: result.withheld === true,
    groups: (exercise.spec ? foldVisibleGroups(groups) : groups).map((group) => ({
      name: group.name,
      hidden: group.hidden,
      passed: group.verdict === 'accepted',
      verdict: presentVerdict(group.verdict),
      points: presentPoints(group),
    })),
    feedbackPending,
    diagnosis: diagnosis ? presentDiagnosis(diagnosis) : undefined,
    repair: repair ? presentRepair(repair) : undefined,
    hint: mistake ? renderMarkdown(mistake.hint) : undefined,
    counterexample: counterexample ? presentCase(counterexample, exercise) : undefined,
    failures: failures.map((failure, index) => ({
      ...failure,
      open: index === 0 && !counterexample && !feedbackPending,
    })),
    growth: growth ? { label: `Your code ${growth.label}.`, svg: growthPlot(growth) } : undefined,
    // Beside a counterexample, what other inputs printed would be taken for its own.
    output: counterexample?.output === undefined ? output : '',
  };
}

function headlineOf({ verdict, cases }: RunResult, on: 'examples' | 'input'): string {
  if (on === 'input' && verdict === 'accepted') return 'Right on your input';
  if (on === 'input' || cases.length === 0) return presentVerdict(verdict).label;
  const passed = cases.filter((report) => report.verdict === 'accepted').length;
  return `${passed} of ${cases.length} ${cases[0]!.test ? 'visible tests pass' : 'examples right'}`;
}

/** For the partial `result/run`. */
export function presentRun(run: RunResult, exercise: ExerciseShape, on: 'examples' | 'input'): RunView {
  const firstFailure = run.cases.findIndex((report) => report.verdict !== 'accepted');
  return {
    verdict: presentVerdict(run.verdict),
    headline: headlineOf(run, on),
    // A failing case has its own message.
    message: firstFailure < 0 && run.verdict !== 'accepted' ? run.message : '',
    location: run.location,
    cases: run.cases.map((report, index) => ({
      title: report.test ? report.call : on === 'input' ? 'Your input' : `Example ${index + 1}`,
      open: index === Math.max(0, firstFailure),
      report: presentCase(report, exercise),
    })),
    output: run.output,
  };
}
