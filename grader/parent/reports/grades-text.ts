import { verdicts } from '../../shared/result.ts';
import type { SubmissionResult } from '../batch/submission-result.ts';
import { printableLine } from './printable.ts';
import { describeResult, describeScore, indent } from './result-text.ts';

function heading(result: SubmissionResult): string {
  const about = [result.student, result.studentId, result.late && 'late'].filter(Boolean).join(', ');
  const origin = about ? `${result.file} (${about})` : result.file;
  return printableLine(`${result.verdict.padEnd(16)} ${describeScore(result).padStart(7)}  ${origin}`);
}

export function summarize(results: readonly SubmissionResult[]): string {
  const counts = verdicts
    .map((verdict) => ({ verdict, count: results.filter((result) => result.verdict === verdict).length }))
    .filter(({ count }) => count > 0)
    .map(({ verdict, count }) => `${count} ${verdict}`);
  return `${results.length} ${results.length === 1 ? 'submission' : 'submissions'}: ${counts.join(', ')}.`;
}

export function format(results: readonly SubmissionResult[]): string {
  const entries = results.map((result) => {
    // In a class's report, the accepted take a line each, so that the others stand out.
    if (results.length > 1 && result.verdict === 'accepted') return `${heading(result)}\n`;
    // The bar keeps a student's text from passing for a heading, or for a command to a CI runner.
    return `${heading(result)}\n${indent(describeResult(result), '  │ ')}\n\n`;
  });
  return `${entries.join('').trimEnd()}\n${results.length > 1 ? `\n${summarize(results)}\n` : ''}`;
}
