import { endless, solution, starter, variant } from '../../support/sample-sources.ts';

/** The nth submission of a class: all differ, a fifth are wrong and one in a hundred is endless. */
export function classSource(index: number) {
  if (index % 100 === 51) return { source: variant(endless, index), verdict: 'step-limit' };
  if (index % 5 === 0) return { source: variant(starter, index), verdict: 'wrong-answer' };
  return { source: variant(solution, index), verdict: 'accepted' };
}
