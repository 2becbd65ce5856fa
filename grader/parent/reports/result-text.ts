import { pictureToText } from '../../shared/drawing/text.ts';
import type { CaseReport, Counterexample, Figure, GradeResult, Location } from '../../shared/result.ts';
import { printableText } from './printable.ts';

const verdictsBeforeRunning = ['unreadable', 'compile-error', 'missing-function', 'grader-error'];

export function indent(text: string, prefix = '  '): string {
  return text
    .split('\n')
    .map((line) => (prefix + line).trimEnd())
    .join('\n');
}

export function describeScore({ score, maxScore }: { score: number | null; maxScore: number }): string {
  return `${score ?? '-'}/${maxScore}`;
}

export function describeMessage({ message, location }: { message: string; location?: Location }): string {
  return location ? `Line ${location.line}, column ${location.column}: ${message}` : message;
}

function describeFigure(label: string, { text, picture }: Figure): string {
  const caption = `${label} ${text}`;
  return picture ? `${caption}\n${indent(pictureToText(picture), '    ')}` : caption;
}

export function describeCase({ call, figures, ...report }: CaseReport): string {
  const drawn = figures.input.filter((figure) => figure.picture);
  return [
    call,
    ...drawn.map((figure) => describeFigure(`${figure.name} =`, figure)),
    describeFigure('Expected:', figures.expected),
    ...(figures.actual ? [describeFigure('Actual:  ', figures.actual)] : []),
    describeMessage(report),
  ].join('\n');
}

function describeCounterexample(counterexample: Counterexample): string {
  const earlier = counterexample.earlierCalls?.map(({ call }) => call).join('\n');
  const opening = earlier
    ? `It fails only after:\n${indent(earlier)}\nThen this fails:`
    : 'Smallest failing input:';
  return `${opening}\n${indent(describeCase(counterexample))}`;
}

function describeGroups({ groups }: GradeResult): string {
  const width = Math.max(...groups.map(({ name }) => name.length));
  return groups
    .map((group) => {
      const verdict = group.hidden ? `${group.verdict} (hidden)` : group.verdict;
      return `${group.name.padEnd(width)}  ${describeScore(group).padStart(7)}  ${verdict}`;
    })
    .join('\n');
}

/** The hint, the drawn counterexample, the growth and what the code printed: a paragraph each. */
export function describeFeedback({ mistake, counterexample, growth, output }: GradeResult): string[] {
  return [
    mistake && `Hint (${mistake.id}): ${mistake.hint}`,
    counterexample && describeCounterexample(counterexample),
    growth && `Growth: ${growth.label}`,
    output && `Printed:\n${indent(output.trimEnd())}`,
  ].filter((paragraph): paragraph is string => Boolean(paragraph));
}

/** All that a result holds, so pass it through `studentView` first where a student will read it. */
export function describeResult(result: GradeResult): string {
  const neverRan = result.groups.every(({ verdict }) => verdictsBeforeRunning.includes(verdict));
  // A counterexample says what a failing example would, on a smaller input.
  const failures = result.groups.flatMap(({ name, hidden, failure }) =>
    failure && (hidden || !result.counterexample)
      ? `First failing case of "${name}":\n${indent(describeCase(failure))}`
      : [],
  );
  const paragraphs = [describeMessage(result), neverRan ? '' : describeGroups(result), ...failures];
  return printableText([...paragraphs, ...describeFeedback(result)].filter(Boolean).join('\n\n'));
}
