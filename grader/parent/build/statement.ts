import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import type { CaseReport } from '../../shared/result.ts';
import { reportCase } from '../judge/case-report.ts';
import { ACCEPTED } from '../judge/finding.ts';

const EXAMPLE = /^```example[^\S\n]*\n([^]*?)^```[^\S\n]*$/gm;

/** Each fenced `example` block, with the line that its text starts on. */
export function exampleBlocks(statement: string): { text: string; line: number }[] {
  return [...statement.matchAll(EXAMPLE)].map((match) => ({
    text: match[1]!,
    line: statement.slice(0, match.index).split('\n').length + 1,
  }));
}

/** The statement's Markdown and its examples, in order. The examples are the cases of the first group. */
export function statementParts(version: ExerciseVersion): ({ markdown: string } | { example: CaseReport })[] {
  return version.files['statement.md']!.split(EXAMPLE)
    .map((text, index) => {
      if (index % 2 === 0) return { markdown: text };
      const example = version.groups[0]!.cases[index >> 1]!;
      return { example: reportCase(version.signature, example, { answer: example.expected }, ACCEPTED) };
    })
    .filter((part) => part.markdown?.trim() !== '');
}
