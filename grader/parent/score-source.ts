import type { ExerciseVersion } from '../shared/exercise-version.ts';
import type { GradeResult } from '../shared/result.ts';
import { execute, type Execution } from './execution/execute.ts';
import type { Lane, Lanes } from './execution/pool.ts';
import { createSuite, kept, type Suite } from './execution/suite.ts';
import { reportCase } from './judge/case-report.ts';
import { ACCEPTED } from './judge/finding.ts';
import { explainHalt } from './judge/halt-message.ts';
import { judgeCases } from './judge/judge.ts';
import { shownOutput } from './judge/output.ts';
import { resultOf, type JudgedGroup } from './judge/result.ts';

const suites = new WeakMap<ExerciseVersion, Suite>();

function suiteOf(version: ExerciseVersion): Suite {
  if (!suites.has(version)) {
    const groups = version.groups.map(({ cases, hidden }) => ({ cases, listen: !hidden }));
    suites.set(version, kept(createSuite(version, groups)));
  }
  return suites.get(version)!;
}

export async function judgeExecution(
  author: Lane,
  version: ExerciseVersion,
  { groups: runs, names }: Execution,
): Promise<GradeResult> {
  const judged = await Promise.all(
    version.groups.map(async (group, index): Promise<JudgedGroup> => {
      const { halt, outcomes } = runs[index]!;
      if (halt) return { group, finding: explainHalt(halt, version.signature, names) };
      const findings = await judgeCases(author, version, group.cases, outcomes);
      const last = findings.length - 1;
      const finding = findings[last]!;
      if (finding === ACCEPTED) return { group, finding };
      return {
        group,
        finding,
        failure: reportCase(version.signature, group.cases[last]!, outcomes[last], finding),
      };
    }),
  );
  const output = version.groups.map(({ hidden }, index) => (hidden ? '' : runs[index]!.output)).join('');
  return resultOf(version, judged, shownOutput(output));
}

/** The score of a source, without feedback. Rejects on a fault of the grader or of the exercise's checker. */
export async function gradeText(lanes: Lanes, version: ExerciseVersion, text: string): Promise<GradeResult> {
  return judgeExecution(lanes.author, version, await execute(lanes.answers, text, suiteOf(version)));
}
