import { exerciseFor } from '../../shared/callables.ts';
import { sketch, sketchDifference } from '../../shared/drawing/sketch.ts';
import type { ExerciseVersion, Signature, TestCase } from '../../shared/exercise-version.ts';
import type { CaseReport, Figure } from '../../shared/result.ts';
import { cut, preview } from '../../shared/values/preview.ts';
import { thrownClass } from '../../shared/values/thrown.ts';
import type { Json, TypeSpec } from '../../shared/values/type-spec.ts';
import type { Outcome } from '../execution/execute.ts';
import { formatCall, formatValue } from '../exercise/call-text.ts';
import { answersWithGivenNode, answerType, structureOf } from '../exercise/signature.ts';
import { looseText, readAnswer, type Answer } from './answer.ts';
import { sameValue } from './compare.ts';
import type { Finding } from './finding.ts';
import { isNode } from './flaws.ts';
import { atMoment } from './invariant.ts';
import { readNotes, wrongCalls } from './notes.ts';
import { answerScene, inputScene } from './scenes.ts';
import { sideFigures } from './side-figures.ts';

const TEXT_LENGTH = 400;
/** Reports are stored with every grading, so a value longer than this as JSON is kept only as cut text. */
const KEPT_LENGTH = 4000;

function kept(value: Json): Json {
  const text = JSON.stringify(value);
  return text.length > KEPT_LENGTH ? cut(text, TEXT_LENGTH) : value;
}

function resultsText(type: TypeSpec, { notation, looseTexts }: Answer, isOfClass: boolean): string {
  if (!isOfClass || type.kind !== 'tuple' || !Array.isArray(notation))
    return looseTexts[0] ?? formatValue(type, notation);
  const results = notation.map((result, index) => looseTexts[index] ?? formatValue(type.of[index]!, result));
  return `[${results.join(', ')}]`;
}

function answerText(type: TypeSpec, answer: Answer, isOfClass: boolean): string {
  const { value, notation, malformed, notes } = answer;
  if (thrownClass(notation)) return formatValue(type, notation);
  const structure = structureOf(type);
  if (malformed && !notes.malformed && structure && isNode(value)) return `a broken ${structure.noun}`;
  if (malformed && !Array.isArray(notation)) return preview(value);
  const text = cut(resultsText(type, answer, isOfClass), TEXT_LENGTH);
  return answersWithGivenNode(type) && notation !== null ? `node ${text}` : text;
}

function fieldText(type: TypeSpec, { value, notation }: Answer['state'][number], isSound: boolean): string {
  if (type.kind === 'anything') return preview(value);
  if (isSound) return formatValue(type, notation);
  if (typeof notation !== 'string') return isNode(value) ? formatValue(type, notation) : looseText(value);
  const structure = structureOf(type);
  return structure && isNode(value) ? `a broken ${structure.noun}` : preview(value);
}

function stateText(
  { state }: Signature & { kind: 'class' },
  answer: Answer,
  afterOperation?: number,
): string {
  const fields = state.map(
    ({ name, type }, index) =>
      `${name} = ${cut(fieldText(type, answer.state[index]!, !answer.malformed), TEXT_LENGTH)}`,
  );
  return `${afterOperation === undefined ? 'at the end' : `after operation ${afterOperation + 1}`}, ${fields.join('; ')}`;
}

function inputFigures(signature: Signature, input: Json[], draw: boolean): Figure[] {
  if (signature.kind === 'class') return [];
  return signature.parameters.map(({ name, type }, index) => {
    const scene = draw ? inputScene(signature, input, index) : undefined;
    return {
      name,
      text: cut(formatValue(type, input[index]!), TEXT_LENGTH),
      ...(scene && { picture: sketch(scene) }),
    };
  });
}

/** One case as it is shown: to a student only when it is an example, a practice input or their own. */
export function reportCase(
  exercise: Pick<ExerciseVersion, 'signature' | 'rules'>,
  testCase: TestCase,
  outcome: Outcome | undefined,
  finding: Finding,
): CaseReport {
  const { input } = testCase;
  const { signature, rules } = exerciseFor(exercise, input);
  const type = answerType(signature, input);
  const expected = readAnswer(signature, testCase, testCase.expected);
  const actual = outcome && 'answer' in outcome ? readAnswer(signature, testCase, outcome.answer) : undefined;
  const notes = actual?.notes ?? readNotes(signature, outcome && 'halt' in outcome ? outcome.notes : '');
  const isSmall = JSON.stringify(input).length <= KEPT_LENGTH;

  const { afterOperation } = finding;
  const asShown = (answer: Answer): Answer =>
    signature.kind === 'class' && afterOperation !== undefined
      ? atMoment(signature, answer, afterOperation)
      : answer;

  const [wanted, got] = [expected, actual].map((answer) =>
    isSmall && answer && !answer.endedEarly ? answerScene(signature, type, asShown(answer)) : undefined,
  );
  // An invariant allows many states, so how one differs from the reference's says nothing.
  const pictures =
    wanted && got && finding.verdict === 'wrong-answer' && !actual?.moments?.length
      ? sketchDifference(wanted, got)
      : [wanted && sketch(wanted), got && sketch(got)];
  const showsState =
    signature.kind === 'class' &&
    signature.state.length > 0 &&
    finding.verdict === 'wrong-answer' &&
    actual !== undefined &&
    (actual.malformed?.operation ?? input.length) === input.length &&
    sameValue(type, expected.notation, actual.notation) &&
    !wrongCalls(expected.notes, notes, true);
  const figure = (answer: Answer, index: number): Figure => ({
    name: '',
    text: showsState
      ? stateText(signature, asShown(answer), afterOperation)
      : answerText(type, answer, signature.kind === 'class'),
    ...(pictures[index] && { picture: pictures[index] }),
  });
  const looseTexts = Object.entries(isSmall && actual ? actual.looseTexts : {}).map(
    ([operation, text]) => [operation, cut(text, TEXT_LENGTH)] as const,
  );

  return {
    ...finding,
    input: isSmall ? input : [],
    call: cut(formatCall(signature, input), isSmall ? 2 * KEPT_LENGTH : TEXT_LENGTH),
    expected: kept(expected.notation),
    actual: actual ? kept(actual.notation) : null,
    ...(looseTexts.length > 0 && { looseTexts: Object.fromEntries(looseTexts) }),
    ...(showsState && { showsState }),
    ...(rules.hasChecker &&
      !expected.endedEarly &&
      (signature.kind === 'function' || showsState) && { isOneOfMany: true }),
    figures: {
      input: inputFigures(signature, input, isSmall),
      expected: figure(expected, 0),
      ...(actual && { actual: figure(actual, 1) }),
      ...sideFigures(signature, input, expected.notes, notes, isSmall),
    },
  };
}
