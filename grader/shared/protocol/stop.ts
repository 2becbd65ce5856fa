import type { Verdict } from '../result.ts';

/** Why a piece of code did not finish. The sandbox process turns `offset` or `stack` into a line and column. */
export interface Stop {
  verdict: Verdict;
  message: string;
  /** In the JavaScript before it was metered. */
  offset?: number;
  stack?: string;
}
