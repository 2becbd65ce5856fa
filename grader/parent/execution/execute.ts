import { limits } from '../../shared/limits.ts';
import { groupHeader, type RunJob, type SandboxEvent } from '../../shared/protocol/jobs.ts';
import { NESTED_TOO_DEEPLY } from '../../shared/protocol/nested-too-deeply.ts';
import { isLimit } from '../../shared/protocol/orders.ts';
import type { Location, Verdict } from '../../shared/result.ts';
import { useProcess, type Lane } from './pool.ts';
import { SandboxFault, type SandboxProcess } from './process.ts';
import type { Suite } from './suite.ts';

/** Why code gave no answer. For most verdicts `message` is empty, and the judge finds the words. */
export interface Halt {
  verdict: Verdict;
  message: string;
  location?: Location;
  operation?: number;
}

export type Outcome = { answer: string; steps?: number; visits?: number[] } | { halt: Halt; notes?: string };

export interface GroupRun {
  /** One for each case, up to where the group's patience ran out. */
  outcomes: Outcome[];
  /** The group as a whole was stopped: its module did not load, or memory or time ran out. */
  halt?: Halt;
  output: string;
  /** What a runtime other than the grading one adds. */
  extra?: string;
}

export interface Execution {
  /** One for each group of the suite. */
  groups: GroupRun[];
  /** The top-level functions and classes of the source. */
  names: string[];
  hasTryOutCode?: boolean;
}

export interface ExecuteOptions {
  purpose?: RunJob['purpose'];
  cpuMilliseconds?: number;
  /** Asked when a group has run out of time or memory: do the groups after it get its verdict without running? */
  givesUp?: (soFar: GroupRun[]) => boolean;
}

const SUITES_KEPT = 48;
/** Once the time has run out, each further attempt gets this share of it. */
const OVERTIME_SHARE = 1 / 4;
/** What a run of all groups in one go may take, before they are run one by one. */
const ONE_GO_SHARE = 1 / 2;

function timeSpentOrMemoryTwice(soFar: GroupRun[]): boolean {
  const [before, last] = [soFar.at(-2)?.halt?.verdict, soFar.at(-1)?.halt?.verdict];
  return last === 'time-limit' || (last === 'memory-limit' && before === last);
}

function readGroup(
  event: SandboxEvent & { type: 'group' },
  { size, patience, patienceWithLimits = Infinity }: Suite['groups'][number],
): GroupRun {
  const { data: header } = groupHeader.safeParse(event.header);
  if (!header) throw new SandboxFault('A group came back malformed.');
  const stops = new Map(header.stops.map(({ index, ...halt }) => [index, halt]));
  const lines = event.answers.split('\n');
  const halt = stops.get(-1);
  if (halt) return { outcomes: [], halt, output: header.output };

  const limitsReached = header.stops.filter(({ verdict }) => isLimit(verdict)).length;
  const gaveUp = stops.size >= patience || limitsReached >= patienceWithLimits;
  const count = gaveUp ? Math.min(size, Math.max(...stops.keys()) + 1) : size;
  if (lines.length < count) throw new SandboxFault('A group came back incomplete.');
  const outcomes = lines.slice(0, count).map((answer, index): Outcome => {
    const halt = stops.get(index);
    return halt
      ? { halt, ...(answer && { notes: answer }) }
      : { answer, steps: header.steps[index], visits: header.visits[index] };
  });
  return { outcomes, output: header.output, extra: lines[count] };
}

function suiteFor(
  process: SandboxProcess,
  { key, groups }: Suite,
): Pick<RunJob, 'groups' | 'suiteKey' | 'forgetKey'> {
  if (key !== undefined && process.suiteKeys.includes(key)) return { suiteKey: key };
  const isFull = key !== undefined && process.suiteKeys.push(key) > SUITES_KEPT;
  return {
    groups: groups.map(({ order }) => order),
    suiteKey: key,
    forgetKey: isFull ? process.suiteKeys.shift() : undefined,
  };
}

/** Runs groups from `firstGroup` on, until the last or until one runs out of time or memory. In one go, all or none. */
async function attempt(
  process: SandboxProcess,
  source: string,
  suite: Suite,
  how: Pick<RunJob, 'firstGroup' | 'purpose' | 'series' | 'isInOneGo'>,
  cpuMilliseconds: number,
): Promise<Execution> {
  const { entryNames, ownClasses, plan } = suite;
  const events: SandboxEvent[] = [];
  const job: RunJob = {
    kind: 'run',
    source,
    entryNames,
    ownClasses,
    plan,
    ...how,
    ...suiteFor(process, suite),
  };
  const ending = await process.perform(job, cpuMilliseconds, (event) => events.push(event));
  if (how.isInOneGo && ending !== 'done') return { groups: [], names: [] };

  const wanted = suite.groups.slice(how.firstGroup);
  const groups = events
    .filter((event) => event.type === 'group')
    .slice(0, wanted.length)
    .map((event, index) => readGroup(event, wanted[index]!));
  const [first] = events;
  const { names = [], hasTryOutCode } = first?.type === 'compiled' ? first : {};
  const haltRest = (halt: Halt, end = wanted.length): Execution => {
    while (groups.length < Math.min(end, wanted.length)) groups.push({ outcomes: [], halt, output: '' });
    return { groups, names, hasTryOutCode };
  };

  if (first?.type === 'compile-error') {
    return haltRest({ verdict: 'compile-error', message: first.message, location: first.location });
  }
  if (!first && ending !== 'done') return haltRest({ verdict: 'compile-error', message: NESTED_TOO_DEEPLY });
  if (ending === 'out-of-memory')
    return haltRest({ verdict: 'memory-limit', message: '' }, groups.length + 1);
  if (ending === 'out-of-time') return haltRest({ verdict: 'time-limit', message: '' }, groups.length + 1);
  if (groups.length === wanted.length) return { groups, names, hasTryOutCode };
  // A module that does not load in a fresh isolate never will.
  const loadHalt = groups.at(-1)?.halt;
  if (ending === 'done' && loadHalt) return haltRest(loadHalt);
  throw new SandboxFault('A sandbox process crashed.');
}

/** Runs a source on every group of a suite. Rejects with a SandboxFault only after trying again. */
export async function execute(
  lane: Lane,
  source: string,
  suite: Suite,
  {
    purpose = suite.purpose,
    cpuMilliseconds = limits.cpuMilliseconds,
    givesUp = timeSpentOrMemoryTwice,
  }: ExecuteOptions = {},
): Promise<Execution> {
  const { series } = lane;
  const runFrom = (firstGroup: number, share: number, isInOneGo?: boolean): Promise<Execution> =>
    useProcess(lane, (process) =>
      attempt(process, source, suite, { firstGroup, purpose, series, isInOneGo }, cpuMilliseconds * share),
    );
  const execution: Execution =
    suite.groups.length > 1 ? await runFrom(0, ONE_GO_SHARE, true) : { groups: [], names: [] };
  while (execution.groups.length < suite.groups.length) {
    const isOvertime = execution.groups.some(({ halt }) => halt?.verdict === 'time-limit');
    const { groups, ...ofSource } = await runFrom(execution.groups.length, isOvertime ? OVERTIME_SHARE : 1);
    execution.groups.push(...groups);
    Object.assign(execution, ofSource);
    // Each such group costs a process and most of a second, so they cannot go on for ever.
    if (!givesUp(execution.groups)) continue;
    while (execution.groups.length < suite.groups.length) execution.groups.push(groups.at(-1)!);
  }
  return execution;
}
