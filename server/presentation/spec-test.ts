import { totalOf } from '../../grader/parent/judge/result.ts';
import type { CaseReport, GroupResult } from '../../grader/shared/result.ts';

const MOST_BADGES = 8;

/** For the partial `result/test`. */
export interface TestView {
  code: string | null;
  /** Jest's message, a line each. */
  report: { text: string; side: 'wanted' | 'got' | '' }[];
}

function sideOf(line: string): TestView['report'][number]['side'] {
  if (/^(- |Expected\b)/.test(line)) return 'wanted';
  return /^(\+ |Received\b)/.test(line) ? 'got' : '';
}

/** The first line of Jest's message names the matcher, and serves as the heading of the rest. */
export function presentTest({ test, verdict, message }: CaseReport): { message: string; test: TestView } {
  const [first = '', ...rest] =
    verdict === 'wrong-answer' ? message.replace(/\n+/, '\n').split('\n') : [message];
  return {
    message: first,
    test: { code: test!.code, report: rest.map((text) => ({ text, side: sideOf(text) })) },
  };
}

/** Each test may be a group. Too many badges would push the failures, which are listed anyway, out of sight. */
export function foldVisibleGroups(groups: GroupResult[]): GroupResult[] {
  const visible = groups.filter(({ hidden }) => !hidden);
  if (visible.length <= MOST_BADGES) return groups;
  const folded: GroupResult = {
    name: 'visible tests',
    hidden: false,
    verdict: visible.find(({ verdict }) => verdict !== 'accepted')?.verdict ?? 'accepted',
    score: totalOf(visible),
    maxScore: visible.reduce((sum, { maxScore }) => sum + maxScore, 0),
  };
  return [folded, ...groups.filter(({ hidden }) => hidden)];
}
