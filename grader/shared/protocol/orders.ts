import type { Signature } from '../exercise-version.ts';
import type { Snapshot } from '../snapshot/format.ts';
import type { Watch } from '../source-rules.ts';
import type { Stop } from './stop.ts';

/** How to call a submission. Like everything in its isolate, it holds no expected value. */
export interface Plan {
  signature: Signature;
  entryNames: string[];
  banned: string[];
  allowsLibraries: boolean;
  nodeFields: string[];
  watch?: Watch;
}

export type CaseOrder = [steps: number, answerCells: number, freshModule: 0 | 1, input: Snapshot];

export interface GroupSettings {
  /** Keep what the code prints. */
  listen: boolean;
  countVisits: boolean;
  countSteps: boolean;
  /** How many cases may fail to finish before the rest are left out. */
  patience: number;
  /** The same, for cases that run out of steps or depth, which cost far more. */
  patienceWithLimits: number;
  /** For each case, the items that built-ins may go through at no cost; null for any number. Absent for none. */
  freeItems?: (number | null)[];
}

export function isLimit(verdict: Stop['verdict']): boolean {
  return verdict === 'step-limit' || verdict === 'depth-limit';
}

export type GroupOrder = GroupSettings & { cases: CaseOrder[] };

export interface CaseStop extends Stop {
  /** The case's index; -1 when the module did not load. */
  index: number;
  operation?: number;
}

/** The first line of what a group gives back. Each further line is one case's answer, or only its notes. */
export interface GroupHeader {
  stops: CaseStop[];
  steps: number[];
  visits: number[][];
  output: string;
}

/** For a lazy answer, visits are counted at each of this many first values. */
export const LAZY_VALUES_WATCHED = 8;

/** JSON never holds it. */
export const END_OF_GROUP = '\0';
