import { describeProblem } from '../exercise/problem.ts';
import type { CheckReport } from './report.ts';

export function formatShare({ caught, total }: { caught: number; total: number }): string {
  return `${caught} of ${total} mutants caught (${total === 0 ? 100 : Math.floor((caught / total) * 1000) / 10}%)`;
}

/** `folder` is put before each file, so that an editor or a CI log can link to it. */
export function formatCheckReport({ slug, passed, problems, mutation }: CheckReport, folder: string): string {
  const lines = [`${passed ? 'ok    ' : 'FAILED'}  ${slug}${mutation ? `: ${formatShare(mutation)}` : ''}`];
  for (const { line, change, diff, reason } of mutation?.survivors ?? []) {
    const verdict = reason === null ? 'survived' : `is equivalent: ${reason}`;
    lines.push(`  solution.ts line ${line}, ${change}, ${verdict}`, diff.replace(/^/gm, '    '));
  }
  for (const problem of problems) lines.push(describeProblem(problem, folder.replace(/[\\/]+$/, '')));
  // Messages can quote an exercise's own text, which must not steer the terminal.
  return lines.join('\n').replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}
