import { pictureToText } from '../../shared/drawing/text.ts';
import { lineIn } from '../../shared/project/text.ts';
import type {
  CaseReport,
  Counterexample,
  Figure,
  GradeResult,
  Location,
  Repair,
} from '../../shared/result.ts';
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
  return location ? `Line ${lineIn(location)}, column ${location.column}: ${message}` : message;
}

function describeFigure(label: string, { text, picture }: Figure): string {
  const caption = `${label} ${text}`;
  return picture ? `${caption}\n${indent(pictureToText(picture), '    ')}` : caption;
}

function describeAnswers({ figures: { expected, actual }, isOneOfMany }: CaseReport): string[] {
  const label = isOneOfMany ? 'A right answer:' : 'Expected:';
  if (!actual) return [describeFigure(label, expected)];
  // The fault is then in something that is not shown, and only the message can tell it.
  if (describeFigure('', expected) === describeFigure('', actual)) return [describeFigure('Actual:', actual)];
  return [describeFigure(label, expected), describeFigure('Actual:'.padEnd(label.length), actual)];
}

export function describeCase(report: CaseReport): string {
  if (report.test) {
    const { call, test } = report;
    return [call, ...(test.code ? [indent(test.code, '    ')] : []), describeMessage(report)].join('\n');
  }
  const { input, callbacks = [], onTheWay } = report.figures;
  const drawn = [...input.filter((figure) => figure.picture), ...callbacks];
  return [
    report.call,
    ...drawn.map((figure) => describeFigure(`${figure.name} =`, figure)),
    ...describeAnswers(report),
    ...(onTheWay?.expected ?? []).map((figure) =>
      describeFigure(`Expected on the way: ${figure.name} =`, figure),
    ),
    ...(onTheWay?.actual ?? []).map((figure) => describeFigure(`On the way: ${figure.name} =`, figure)),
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

function describeRepair(repair: Repair): string {
  const lines = repair.flatMap(({ before, after, ...place }) => [
    `Line ${lineIn(place)}:`,
    ...(before ? [indent(before, '- ')] : []),
    ...(after ? [indent(after, '+ ')] : []),
  ]);
  return `A small edit that passes the practice inputs (not for students):\n${indent(lines.join('\n'))}`;
}

/** Beside a counterexample, what other inputs printed would be taken for its own. */
function describePrinted({ counterexample, output }: GradeResult): string {
  const [text, where] =
    counterexample?.output === undefined ? [output, 'the examples'] : [counterexample.output, 'this input'];
  return text && `Printed on ${where}:\n${indent(text.trimEnd())}`;
}

/** The diagnosis, the hint, the drawn counterexample, what the code printed and the growth: a paragraph each. */
export function describeFeedback(result: GradeResult): string[] {
  const { mistake, diagnosis, repair, counterexample, growth } = result;
  return [
    diagnosis &&
      `Diagnosis${diagnosis.line === null ? '' : ` (line ${lineIn(diagnosis)})`}: ${diagnosis.text}`,
    repair && describeRepair(repair),
    mistake && `Hint (${mistake.id}): ${mistake.hint}`,
    counterexample && describeCounterexample(counterexample),
    describePrinted(result),
    growth && `Growth: ${growth.label}`,
  ].filter((paragraph): paragraph is string => Boolean(paragraph));
}

/** All that a result holds, so pass it through `studentView` first where a student will read it. */
export function describeResult(result: GradeResult): string {
  const neverRan = result.groups.every(({ verdict }) => verdictsBeforeRunning.includes(verdict));
  // A counterexample says what a failing example would, on a smaller input.
  const failures = result.groups.flatMap(({ name, hidden, failure }) =>
    failure && (hidden || !result.counterexample)
      ? `${failure.test && failure.call === name ? 'Failing test' : `First failing case of "${name}"`}:\n${indent(describeCase(failure))}`
      : [],
  );
  const paragraphs = [describeMessage(result), neverRan ? '' : describeGroups(result), ...failures];
  return printableText([...paragraphs, ...describeFeedback(result)].filter(Boolean).join('\n\n'));
}
