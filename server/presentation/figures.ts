import { isDeepStrictEqual } from 'node:util';
import { formatValue } from '../../grader/parent/exercise/call-text.ts';
import { exerciseFor } from '../../grader/shared/callables.ts';
import { pictureToSvg } from '../../grader/shared/drawing/svg.ts';
import type { ExerciseVersion } from '../../grader/shared/exercise-version.ts';
import type { CaseReport, Figure } from '../../grader/shared/result.ts';
import { thrownClass } from '../../grader/shared/values/thrown.ts';
import type { Json, TypeSpec } from '../../grader/shared/values/type-spec.ts';
import { markAnswer, markText, type TextPart } from './marked-answer.ts';

export type ExerciseShape = Pick<ExerciseVersion, 'signature' | 'rules' | 'spec'>;

interface FigureView {
  name?: string;
  parts?: TextPart[];
  svg?: string;
}

interface Column {
  title: string;
  side: 'input' | 'expected' | 'actual';
  figures: FigureView[];
}

/** For the partial `result/figures`: values side by side and, for a class, a row an operation. */
export interface FiguresView {
  columns: Column[];
  /** What happened on the way to the answers. */
  ways: Column[];
  operations?: { call: string; expected?: FigureView; actual?: FigureView }[];
  inputTitle: string;
  expectedTitle: string;
  hasAnswers: boolean;
}

function plain({ name, text, picture }: Figure): FigureView {
  return { name, parts: [{ text }], svg: picture && pictureToSvg(picture) };
}

/** A value with its text, which is what is shown unless two arrays can be compared item by item. */
type Answer = [value: Json, text: string];

function marked([value, text]: Answer, [other, otherText]: Answer, type?: TypeSpec): FigureView {
  return {
    parts:
      Array.isArray(value) && Array.isArray(other)
        ? markAnswer(value, other, type)
        : markText(text, otherText),
  };
}

/** Expected and actual, marked where they differ. A picture has its own marks. */
function answersOf(report: CaseReport, { signature }: ExerciseShape): FigureView[] {
  const { expected, actual } = report.figures;
  if (!actual) return [plain(expected)];
  if (report.verdict !== 'wrong-answer' || report.showsState || expected.picture || actual.picture)
    return [plain(expected), plain(actual)];
  const type = signature.kind === 'function' ? signature.returns : undefined;
  const wanted: Answer = [report.expected, expected.text];
  const got: Answer = [report.looseTexts ? null : report.actual, actual.text];
  return [marked(wanted, got, type), marked(got, wanted, type)];
}

function operationsOf(report: CaseReport, { signature }: ExerciseShape): FiguresView['operations'] {
  const { input, expected, actual, call, verdict } = report;
  if (signature.kind !== 'class' || !Array.isArray(expected) || expected.length !== input.length)
    return undefined;
  const answers = Array.isArray(actual) ? actual : [];
  return call.split('\n').map((line, index) => {
    const [name] = input[index] as [string, ...Json[]];
    const type = signature.operations[name]!.returns;
    if (type.kind === 'nothing' && ![expected[index], answers[index]].some(thrownClass))
      return { call: line };
    const [wanted, written] = [expected[index], answers[index]].map((value): Answer | undefined =>
      value === undefined
        ? undefined
        : [value, type.kind === 'nothing' && value === null ? 'no exception' : formatValue(type, value)],
    );
    const loose = report.looseTexts?.[index];
    const got: Answer | undefined = loose === undefined ? written : [null, loose];
    const isCompared = got && verdict !== 'accepted';
    return {
      call: line,
      expected: marked(wanted!, isCompared ? got : wanted!, type),
      actual: got && marked(got, isCompared ? wanted! : got, type),
    };
  });
}

function wayColumns({ expected, actual }: NonNullable<CaseReport['figures']['onTheWay']>): Column[] {
  const columns: Column[] = [
    { title: 'Expected on the way', side: 'expected', figures: expected.map(plain) },
    { title: 'Your code on the way', side: 'actual', figures: actual.map(plain) },
  ];
  return columns.filter(({ figures }) => figures.length > 0);
}

function arrange(
  report: CaseReport,
  whole: ExerciseShape,
  inputTitle: string,
  hasAnswers: boolean,
): FiguresView {
  const exercise = exerciseFor(whole, report.input);
  const { callbacks = [], onTheWay } = report.figures;
  const isOneOfMany =
    exercise.rules.hasChecker && exercise.signature.kind === 'function' && !thrownClass(report.expected);
  const expectedTitle = isOneOfMany ? 'A right answer' : hasAnswers ? 'Expected' : 'Answer';
  const [expected, actual] = answersOf(report, exercise);
  const inputs =
    exercise.signature.kind === 'class' ? [{ name: '', text: report.call }] : report.figures.input;
  const columns: Column[] = [
    { title: inputTitle, side: 'input', figures: [...inputs, ...callbacks].map(plain) },
    { title: expectedTitle, side: 'expected', figures: [expected!] },
  ];
  if (hasAnswers) columns.push({ title: 'Your answer', side: 'actual', figures: actual ? [actual] : [] });
  const operations = operationsOf(report, exercise);
  const ways = hasAnswers && onTheWay ? wayColumns(onTheWay) : [];
  if (!operations) return { columns, ways, inputTitle, expectedTitle, hasAnswers };

  // The table has said all that the text would, unless that is about the state.
  const shownOf = ({ parts, svg }: FigureView): FigureView[] =>
    report.showsState ? [{ parts, svg }] : svg ? [{ svg }] : [];
  const looksRight = report.showsState && isDeepStrictEqual(report.figures.expected, report.figures.actual);
  const when =
    report.afterOperation === undefined ? 'afterwards' : `after operation ${report.afterOperation + 1}`;
  const drawn = columns
    .filter(({ side }) => side === 'actual' || (side === 'expected' && !looksRight))
    .map((column) => ({
      ...column,
      title: `${column.side === 'actual' ? 'Your' : 'A right'} structure ${when}`,
      figures: column.figures.flatMap(shownOf),
    }))
    .filter((column) => column.figures.length > 0);
  if (callbacks.length > 0)
    drawn.unshift({ title: 'Callback', side: 'input', figures: callbacks.map(plain) });
  return { columns: drawn, ways, operations, inputTitle, expectedTitle, hasAnswers };
}

export function presentFigures(report: CaseReport, exercise: ExerciseShape): FiguresView {
  return arrange(report, exercise, 'Input', true);
}

/** An example in a statement, which has no student's answer. */
export function presentExample(report: CaseReport, exercise: ExerciseShape, number: number): FiguresView {
  return arrange(report, exercise, `Example ${number}`, false);
}
