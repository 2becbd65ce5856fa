import { entryNamesOf } from '../../shared/callables.ts';
import type { Rules, Signature } from '../../shared/exercise-version.ts';
import type { GroupSettings, Plan } from '../../shared/protocol/orders.ts';
import type { Watch } from '../../shared/source-rules.ts';
import { classNamesIn } from '../../shared/structures/own-classes.ts';
import { structuresOf } from '../exercise/signature.ts';

export interface SuiteCase {
  packed: string;
  steps: number;
  freeItems?: number;
  /** Only its length is used, to bound the size of an answer. Absent while the reference is being run. */
  expected?: string;
  visits?: number[];
  /** Load the module anew first, so that nothing is left from earlier cases. */
  fresh?: boolean;
}

export interface SuiteGroup extends Partial<GroupSettings> {
  cases: SuiteCase[];
}

/** Groups of inputs, written out once to be run many times. */
export interface Suite {
  entryNames: string[];
  ownClasses?: string[];
  plan: string;
  /** The runtime that its plan and its cases ask for. */
  purpose: 'grade' | 'charged' | 'watch';
  groups: { order: string; size: number; patience: number; patienceWithLimits?: number }[];
  /** Set when sandbox processes should keep it. */
  key?: number;
}

const REFERENCE_ANSWER_CELLS = 500_000;
let lastKey = 0;

export function caseOrder({ packed, steps, expected, fresh }: SuiteCase): string {
  const cells =
    expected === undefined ? REFERENCE_ANSWER_CELLS : 5000 + 4 * (expected.length + packed.length);
  return `[${steps},${cells},${fresh ? 1 : 0},${packed}]`;
}

function writeGroup({ cases, ...chosen }: SuiteGroup, isCharged: boolean): Suite['groups'][number] {
  const countVisits = cases.some(({ visits }) => visits);
  const settings: GroupSettings = {
    listen: false,
    countSteps: false,
    countVisits,
    patience: 1,
    patienceWithLimits: cases.length,
    ...(isCharged && { freeItems: cases.map(({ freeItems }) => freeItems ?? null) }),
    ...chosen,
  };
  const order = `${JSON.stringify(settings).slice(0, -1)},"cases":[${cases.map(caseOrder).join(',')}]}`;
  const { patience, patienceWithLimits } = settings;
  return { order, size: cases.length, patience, patienceWithLimits };
}

/** Unless the author says, they are forbidden where they could do the task, or get round a rule. */
export function allowsLibraries(signature: Signature, { libraries, banned, source }: Rules): boolean {
  return libraries ?? (signature.kind !== 'class' && banned.length === 0 && !source);
}

export function createSuite(
  { signature, rules }: { signature: Signature; rules: Rules },
  groups: SuiteGroup[],
): Suite {
  const nodeFields = [...new Set(structuresOf(signature).flatMap(({ fields }) => fields))];
  const entryNames = entryNamesOf(signature);
  const plan: Plan = {
    signature,
    entryNames,
    banned: rules.banned,
    allowsLibraries: allowsLibraries(signature, rules),
    nodeFields,
  };
  const isCharged = groups.some(({ cases }) => cases.some(({ freeItems }) => freeItems !== undefined));
  return {
    entryNames,
    ownClasses: classNamesIn(signature),
    plan: JSON.stringify(plan),
    purpose: isCharged ? 'charged' : 'grade',
    groups: groups.map((group) => writeGroup(group, isCharged)),
  };
}

export function watching(suite: Suite, watch: Watch): Suite {
  const plan: Plan = { ...(JSON.parse(suite.plan) as Plan), watch };
  return { ...suite, plan: JSON.stringify(plan), purpose: 'watch' };
}

/** Asks for no function, so that the source is only loaded, with nothing left out. */
export function loadingOnly(version: { signature: Signature; rules: Rules }): Suite {
  const suite = createSuite(version, [{ cases: [{ packed: '[]', steps: 0 }], listen: true }]);
  const plan: Plan = { ...(JSON.parse(suite.plan) as Plan), entryNames: [] };
  return { ...suite, entryNames: [], plan: JSON.stringify(plan) };
}

export function kept(suite: Suite): Suite {
  return { ...suite, key: ++lastKey };
}
