import type { ExerciseVersion, TestCase } from '../shared/exercise-version.ts';
import { InputError } from '../shared/input-error.ts';
import { limits } from '../shared/limits.ts';
import type { RunResult } from '../shared/result.ts';
import type { Json } from '../shared/values/type-spec.ts';
import { admitInputs, isSolved, PRACTICE, solve } from './build/cases.ts';
import { execute, type Execution } from './execution/execute.ts';
import type { Lane, Lanes } from './execution/pool.ts';
import { createSuite } from './execution/suite.ts';
import { reportCase } from './judge/case-report.ts';
import { ACCEPTED } from './judge/finding.ts';
import { explainHalt } from './judge/halt-message.ts';
import { judgeCases } from './judge/judge.ts';
import { shownOutput } from './judge/output.ts';
import { findBreaches, withBreaches } from './judge/source-rules.ts';
import { runVisibleTests } from './score-spec.ts';
import { despiteTryOutCode } from './try-out.ts';

/** Cases for inputs that a user gave. Throws InputError. */
export async function ownCases(
  author: Lane,
  version: ExerciseVersion,
  inputs: Json[][],
): Promise<TestCase[]> {
  if (JSON.stringify(inputs).length > 2 * limits.typedInputBytes) {
    throw new InputError(`The input is larger than ${limits.typedInputBytes / 1024} KiB.`);
  }
  const drafts = (await admitInputs(author, version, inputs)).map((draft) => {
    if (typeof draft === 'string') throw new InputError(draft);
    return draft;
  });
  const solved = (await solve(author, version, drafts, PRACTICE)).filter(isSolved);
  if (solved.length < inputs.length)
    throw new InputError('There is no expected answer for this input. Try a smaller or plainer one.');
  return solved;
}

/** Runs the visible cases, or one input, and reports each. No hidden input comes near it. */
export async function runText(
  lanes: Lanes,
  version: ExerciseVersion,
  text: string,
  input?: Json[],
): Promise<RunResult> {
  if (version.spec) return runVisibleTests(lanes.answers, version, text, input);
  const visible = version.groups.flatMap((group) => (group.hidden ? [] : [group.cases]));
  const groups = input ? [await ownCases(lanes.author, version, [input])] : visible;
  const suite = createSuite(
    version,
    groups.map((cases) => ({ cases, listen: true, patience: 10 })),
  );
  return despiteTryOutCode(
    lanes.answers,
    version,
    text,
    (answer) => execute(lanes.answers, answer, suite),
    (execution, triedOut, answer) =>
      reportRun(lanes, version, { text: answer, groups, input }, execution, triedOut),
  );
}

async function reportRun(
  lanes: Lanes,
  version: ExerciseVersion,
  { text, groups, input }: { text: string; groups: TestCase[][]; input: Json[] | undefined },
  { groups: runs, names }: Execution,
  triedOut: string,
): Promise<RunResult> {
  const output = shownOutput(triedOut + runs.map((run) => run.output).join(''));
  const halt = runs.find((run) => run.halt)?.halt;
  if (halt) return { ...explainHalt(halt, version.signature, names), cases: [], output };

  const reports = await Promise.all(
    runs.map(async ({ outcomes }, group) => {
      const findings = await judgeCases(lanes.author, version, groups[group]!, outcomes, { all: true });
      return findings.map((finding, index) =>
        reportCase(version, groups[group]![index]!, outcomes[index], finding),
      );
    }),
  );
  const cases = reports.flat();
  const passed = {
    ...ACCEPTED,
    message: input ? 'Your answer is right for this input.' : 'The examples pass.',
  };
  const breaches = input ? [] : await findBreaches(lanes.answers, version, text, runs);
  const failed = cases.find((report) => report.verdict !== 'accepted');
  const { verdict, message, location } = failed ?? breaches[0] ?? passed;
  return { verdict, message: withBreaches(message, breaches), ...(location && { location }), cases, output };
}
