import type { ExerciseVersion, TestGroup } from '../../shared/exercise-version.ts';
import { limits } from '../../shared/limits.ts';
import { lineIn, placer } from '../../shared/project/text.ts';
import type { Location } from '../../shared/result.ts';
import { sourceRules, type Deed, type RuleName, type SourceRule } from '../../shared/source-rules.ts';
import { execute, type GroupRun, type Outcome } from '../execution/execute.ts';
import type { Lane } from '../execution/pool.ts';
import { createSuite, watching } from '../execution/suite.ts';
import type { Finding } from './finding.ts';

type Ruled = Pick<ExerciseVersion, 'signature' | 'rules' | 'groups'>;

/** Its words and its place come from visible cases alone, so a student may read them. */
export interface Breach extends Finding {
  /** The index of the group that it costs. Absent when it costs every group. */
  group?: number;
  /** The visible cases show it. Otherwise it is a hidden result, which some feedback levels withhold. */
  isVisible: boolean;
}

/** Watched code is slower, and must not run out of time where the graded run did not. */
const CPU_MILLISECONDS = 5 * limits.cpuMilliseconds;

const wrongs: Record<RuleName, [demand: string, deed: string]> = {
  'no-loops': ['allows no loop', 'runs one'],
  'no-arrays': ['allows no array', 'uses one'],
  'no-maps-or-sets': ['allows no Map or Set', 'uses one'],
  'no-recursion': ['allows no recursion', 'has a function that calls itself'],
  'must-recurse': ['asks for recursion', 'has none'],
};

function breachOf(
  { groups }: Ruled,
  { rule, in: within, group }: SourceRule,
  text: string,
  location?: Location,
): Omit<Breach, 'isVisible'> {
  const [demand, deed] = wrongs[rule];
  const owner = group === undefined ? 'This exercise' : `The group "${groups[group]!.name}"`;
  const scope = within === undefined ? '' : ` in \`${within}\``;
  const place = location ? ` on line ${lineIn(placer(text)(location))}` : '';
  const fact = sourceRules[rule].demanded
    ? `${location ? `the function${place}` : 'your code'} ${deed}`
    : `your code ${deed}${place}`;
  const message = `${owner} ${demand}${scope}, and ${fact}.`;
  return { verdict: 'rule-broken', message, ...(location && { location }), group };
}

/** A built-in that is `banned` gives the same verdict, with its name. */
export function isDeed(outcome: Outcome): outcome is Extract<Outcome, { halt: unknown }> {
  return 'halt' in outcome && outcome.halt.verdict === 'rule-broken' && outcome.halt.message === '';
}

function isAnswered({ outcomes }: GroupRun, { cases }: TestGroup): boolean {
  return outcomes.length === cases.length && outcomes.every((outcome) => 'answer' in outcome);
}

/** Code that notices the watch and then takes another way has not shown that it keeps the rule. */
function keepsItsAnswers(graded: GroupRun, watched: GroupRun): boolean {
  return graded.outcomes.every((outcome, index) => {
    const again = watched.outcomes[index];
    return 'halt' in outcome || (again && 'answer' in again && again.answer === outcome.answer);
  });
}

/** `runs` is how the source did on the first groups, or on all. Rules are judged on the cases that were run. */
export async function findBreaches(
  lane: Lane,
  version: Ruled,
  text: string,
  runs: GroupRun[],
): Promise<Breach[]> {
  const { groups } = version;

  async function watch(deed: Deed, rule: SourceRule, indexes: number[]): Promise<GroupRun[]> {
    const again = indexes.map((index) => {
      const cases = groups[index]!.cases.slice(0, runs[index]!.outcomes.length);
      return { cases, patience: cases.length + 1 };
    });
    const suite = watching(createSuite(version, again), { deed, in: rule.in });
    return (await execute(lane, text, suite, { cpuMilliseconds: CPU_MILLISECONDS })).groups;
  }

  const placeIn = (run: GroupRun | undefined): Location | undefined =>
    run?.outcomes.find(isDeed)?.halt.location;

  async function breachOfBan(rule: SourceRule): Promise<Breach | undefined> {
    const indexes = [...runs.keys()].filter(
      (index) => [0, rule.group ?? index].includes(index) && runs[index]!.outcomes.length > 0,
    );
    const watched = await watch(sourceRules[rule.rule].deed, rule, indexes);
    const broken = watched.findIndex((run, at) => {
      return run.outcomes.some(isDeed) || !keepsItsAnswers(runs[indexes[at]!]!, run);
    });
    if (broken < 0) return undefined;
    const isVisible = !groups[indexes[broken]!]!.hidden;
    return { ...breachOf(version, rule, text, isVisible ? placeIn(watched[broken]) : undefined), isVisible };
  }

  async function breachOfDemand(rule: SourceRule): Promise<Breach | undefined> {
    const own = rule.group !== undefined && rule.group < runs.length ? rule.group : 0;
    // Code that stopped early may not have come to its recursion.
    if (!isAnswered(runs[own]!, groups[own]!)) return undefined;
    const watched = await watch(sourceRules[rule.rule].deed, rule, [0, own]);
    const [onExamples, onOwn] = watched.map(({ outcomes }) => outcomes.some(isDeed));
    if (onOwn) return undefined;
    const [entered] = await watch('call', rule, [0]);
    return {
      ...breachOf(version, rule, text, placeIn(entered)),
      isVisible: !onExamples || !groups[own]!.hidden,
    };
  }

  if (runs[0]!.halt) return [];
  const breaches = await Promise.all(
    (version.rules.source ?? []).map((rule) =>
      sourceRules[rule.rule].demanded ? breachOfDemand(rule) : breachOfBan(rule),
    ),
  );
  return breaches.filter((breach) => breach !== undefined);
}

/** A message that also tells of each other rule that the visible cases break. */
export function withBreaches(message: string, breaches: Breach[]): string {
  return [
    ...new Set([message, ...breaches.flatMap((breach) => (breach.isVisible ? breach.message : []))]),
  ].join(' ');
}
