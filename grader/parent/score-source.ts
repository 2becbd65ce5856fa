import type { ExerciseVersion } from '../shared/exercise-version.ts';
import type { GradeResult } from '../shared/result.ts';
import { execute, type Execution, type GroupRun } from './execution/execute.ts';
import type { Lanes } from './execution/pool.ts';
import { createSuite, kept, type Suite } from './execution/suite.ts';
import { reportCase } from './judge/case-report.ts';
import { ACCEPTED } from './judge/finding.ts';
import { explainHalt } from './judge/halt-message.ts';
import { judgeCases } from './judge/judge.ts';
import { shownOutput } from './judge/output.ts';
import { resultOf, type JudgedGroup } from './judge/result.ts';
import { findBreaches, withBreaches, type Breach } from './judge/source-rules.ts';
import { despiteTryOutCode } from './try-out.ts';

/** With credit by case, the cases after this many endless loops count as failed, which keeps a grade within its time. */
const PATIENCE_WITH_LIMITS = 3;
/** Code that runs out of time or memory in groups worth more than this share has more than one slip. */
const MOST_LOST_TO_A_SLIP = 0.4;

const suites = new WeakMap<ExerciseVersion, Suite>();

function suiteOf(version: ExerciseVersion): Suite {
  if (!suites.has(version)) {
    const groups = version.groups.map(({ cases, hidden, credit }) => ({
      cases,
      listen: !hidden,
      ...(credit === 'by-case' && { patience: cases.length, patienceWithLimits: PATIENCE_WITH_LIMITS }),
    }));
    suites.set(version, kept(createSuite(version, groups)));
  }
  return suites.get(version)!;
}

function hasLostMoreThanASlip({ groups }: ExerciseVersion, soFar: GroupRun[]): boolean {
  const lost = groups.reduce((sum, { points }, index) => sum + (soFar[index]?.halt ? points : 0), 0);
  return lost > MOST_LOST_TO_A_SLIP * groups.reduce((sum, { points }) => sum + points, 0);
}

/** A failing case says more than a broken rule does, so it stays the group's finding. */
function heldToRules(judged: JudgedGroup, breach: Breach | undefined): JudgedGroup {
  if (!breach) return judged;
  return judged.finding === ACCEPTED
    ? { group: judged.group, finding: breach, isPublic: true }
    : { ...judged, passed: 0 };
}

export async function judgeExecution(
  { author, answers }: Lanes,
  version: ExerciseVersion,
  text: string,
  { groups: runs, names }: Execution,
  triedOut = '',
): Promise<GradeResult> {
  const judged = await Promise.all(
    version.groups.map(async (group, index): Promise<JudgedGroup> => {
      const { halt, outcomes } = runs[index]!;
      if (halt) return { group, finding: explainHalt(halt, version.signature, names) };
      const findings = await judgeCases(author, version, group.cases, outcomes, {
        all: group.credit === 'by-case',
      });
      const first = findings.findIndex((finding) => finding !== ACCEPTED);
      if (first < 0) return { group, finding: ACCEPTED };
      const finding = findings[first]!;
      return {
        group,
        finding,
        failure: reportCase(version, group.cases[first]!, outcomes[first], finding),
        passed: findings.filter((each) => each === ACCEPTED).length,
      };
    }),
  );
  const output = version.groups.map(({ hidden }, index) => (hidden ? '' : runs[index]!.output)).join('');
  const breaches = await findBreaches(answers, version, text, runs);
  const ruled = judged.map((each, index) =>
    heldToRules(
      each,
      breaches.find(({ group = index, isVisible }) => group === index && (isVisible || each.group.hidden)),
    ),
  );
  const result = resultOf(version, ruled, shownOutput(triedOut + output));
  return { ...result, message: withBreaches(result.message, breaches) };
}

/** The score of a source, without feedback. Rejects on a fault of the grader or of the exercise's checker. */
export async function gradeText(lanes: Lanes, version: ExerciseVersion, text: string): Promise<GradeResult> {
  if (version.spec) return (await import('./score-spec.ts')).gradeBySpec(lanes.answers, version, text);
  const givesUp = version.cutByTraits && ((soFar: GroupRun[]) => hasLostMoreThanASlip(version, soFar));
  return despiteTryOutCode(
    lanes.answers,
    version,
    text,
    (answer) => execute(lanes.answers, answer, suiteOf(version), { givesUp }),
    (execution, triedOut, answer) => judgeExecution(lanes, version, answer, execution, triedOut),
  );
}
