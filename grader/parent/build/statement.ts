import { exerciseFor } from '../../shared/callables.ts';
import type { ExerciseVersion } from '../../shared/exercise-version.ts';
import type { CaseReport } from '../../shared/result.ts';
import { reportCase } from '../judge/case-report.ts';
import { ACCEPTED } from '../judge/finding.ts';
import { parseExample } from './examples.ts';
import { otherAnswer } from './stated-answer.ts';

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
  if (version.spec) return [{ markdown: version.files['statement.md']! }];
  return version.files['statement.md']!.split(EXAMPLE)
    .map((text, index) => {
      if (index % 2 === 0) return { markdown: text };
      const example = version.groups[0]!.cases[index >> 1]!;
      // The words around an example speak of the answer that its author wrote.
      const stated = exerciseFor(version, example.input).rules.hasChecker
        ? parseExample(version.signature, text).stated[0]
        : undefined;
      const answer = otherAnswer(version, example, stated) ?? example.expected;
      return { example: reportCase(version, { ...example, expected: answer }, { answer }, ACCEPTED) };
    })
    .filter((part) => part.markdown?.trim() !== '');
}
