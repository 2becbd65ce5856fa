import { describeProblem } from '../exercise/problem.ts';
import type { CheckReport, Scores } from './report.ts';

export function formatShare({ caught, total }: { caught: number; total: number }): string {
  return `${caught} of ${total} mutants caught (${total === 0 ? 100 : Math.floor((caught / total) * 1000) / 10}%)`;
}

/** A line for each kind of wrong code, in the same words in a terminal and on a page. */
export function scoreRows({ maxScore, mistakes, stubs, traits }: Scores): { code: string; score: string }[] {
  const rows = (opening: string, scored: Scores['stubs']): ReturnType<typeof scoreRows> =>
    scored.map(({ name, score }) => ({
      code: `${opening} ${name}`,
      score: `${score === null ? '-' : Number(score.toFixed(2))}/${Number(maxScore.toFixed(2))}`,
    }));
  return [...rows('wrong only when', traits), ...rows('mistake', mistakes), ...rows('stub that', stubs)];
}

/** `folder` is put before each file, so that an editor or a CI log can link to it. */
export function formatCheckReport(
  { slug, passed, problems, warnings, scores, mutation }: CheckReport,
  folder: string,
): string {
  const lines = [`${passed ? 'ok    ' : 'FAILED'}  ${slug}${mutation ? `: ${formatShare(mutation)}` : ''}`];
  for (const { code, score } of scores ? scoreRows(scores) : [])
    lines.push(`  ${score.padStart(9)}  ${code}`);
  for (const { file = 'solution.ts', line, change, diff, reason } of mutation?.survivors ?? []) {
    const verdict = reason === null ? 'survived' : `is equivalent: ${reason}`;
    lines.push(`  ${file} line ${line}, ${change}, ${verdict}`, diff.replace(/^/gm, '    '));
  }
  const advice = warnings.map((warning) => ({ ...warning, message: `warning: ${warning.message}` }));
  for (const problem of [...advice, ...problems])
    lines.push(describeProblem(problem, folder.replace(/[\\/]+$/, '')));
  // Messages can quote an exercise's own text, which must not steer the terminal.
  return lines.join('\n').replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}
