import type { Location, Verdict } from '../../shared/result.ts';

/** The judgement of one case. Its message may quote the case. */
export interface Finding {
  verdict: Verdict;
  message: string;
  location?: Location;
  /** The index of the operation after which a class's state is wrong. */
  afterOperation?: number;
}

export const ACCEPTED: Finding = { verdict: 'accepted', message: '' };

export function wrongAnswer(message: string): Finding {
  return { verdict: 'wrong-answer', message };
}
