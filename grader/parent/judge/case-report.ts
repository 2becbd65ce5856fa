import { sketch, sketchDifference, type Scene } from '../../shared/drawing/sketch.ts';
import type { ExerciseVersion, Signature, TestCase } from '../../shared/exercise-version.ts';
import { buildInput } from '../../shared/notation/build-input.ts';
import type { CaseReport, Figure } from '../../shared/result.ts';
import { isObject } from '../../shared/values/fields.ts';
import { cut, formatJson, preview } from '../../shared/values/preview.ts';
import type { Json, TypeSpec } from '../../shared/values/type-spec.ts';
import type { Outcome } from '../execution/execute.ts';
import { formatCall, formatValue } from '../exercise/call-text.ts';
import { answersWithGivenNode, answerType, structureOf } from '../exercise/signature.ts';
import { readAnswer, type Answer } from './answer.ts';
import { sameValue } from './compare.ts';
import type { Finding } from './finding.ts';
import { isNode } from './flaws.ts';

const TEXT_LENGTH = 400;
/** Reports are stored with every grading, so a value longer than this as JSON is kept only as cut text. */
const KEPT_LENGTH = 4000;

function kept(value: Json): Json {
  const text = JSON.stringify(value);
  return text.length > KEPT_LENGTH ? cut(text, TEXT_LENGTH) : value;
}

/** The first argument's structure, with the nodes that arguments point at marked. */
function inputScene(
  signature: Signature & { kind: 'function' },
  input: Json[],
  index: number,
): Scene | undefined {
  const { type } = signature.parameters[index]!;
  const reader = structureOf(type);
  if (!reader) return undefined;
  const { values, nodes } = buildInput(signature, input);
  const pointed = signature.parameters.flatMap((parameter, at) =>
    (at === index ? type.kind === 'node-in' : index === 0 && parameter.type.kind === 'given-node')
      ? [values[at] as object]
      : [],
  );
  return { reader, roots: nodes[index]!, highlight: pointed };
}

function answerScene(signature: Signature, type: TypeSpec, answer: Answer): Scene | undefined {
  if (signature.kind === 'class') {
    const index = signature.state.findIndex((field) => structureOf(field.type));
    return index < 0
      ? undefined
      : { reader: structureOf(signature.state[index]!.type)!, roots: [answer.state[index]?.value] };
  }
  const handed = new Set(answer.handed);
  if (answersWithGivenNode(type)) {
    const reader = structureOf(signature.parameters[0]!.type)!;
    const isRoot = (node: object): boolean =>
      reader.links(node).every(({ role, target }) => role !== 'back' || !target);
    const highlight = isNode(answer.value) ? [answer.value] : [];
    return { reader, roots: [answer.handed.find(isRoot), ...highlight].filter(isNode), highlight };
  }
  const reader = structureOf(type);
  if (!reader || (answer.value !== null && !isObject(answer.value))) return undefined;
  // Several trees may share subtrees, which is no fault, so each is drawn from a copy.
  const roots = !Array.isArray(answer.value)
    ? [answer.value]
    : answer.malformed
      ? answer.value
      : answer.value.slice(0, 20).map((root) => structuredClone<unknown>(root));
  return {
    reader,
    roots,
    ...(answer.handed.some(isNode) && !Array.isArray(answer.value) && { isNew: (node) => !handed.has(node) }),
  };
}

function answerText(type: TypeSpec, { value, notation, malformed }: Answer): string {
  const structure = structureOf(type);
  if (malformed && structure && isNode(value)) return `a broken ${structure.noun}`;
  if (malformed && !Array.isArray(notation)) return preview(value);
  const text = cut(formatValue(type, notation), TEXT_LENGTH);
  return answersWithGivenNode(type) && notation !== null ? `node ${text}` : text;
}

function fieldText(type: TypeSpec, { value, notation }: Answer['state'][number], isSound: boolean): string {
  if (type.kind === 'anything') return preview(value);
  if (isSound) return formatValue(type, notation);
  if (typeof notation !== 'string') return formatJson(notation);
  const structure = structureOf(type);
  return structure && isNode(value) ? `a broken ${structure.noun}` : preview(value);
}

function stateText({ state }: Signature & { kind: 'class' }, answer: Answer): string {
  const fields = state.map(
    ({ name, type }, index) =>
      `${name} = ${cut(fieldText(type, answer.state[index]!, !answer.malformed), TEXT_LENGTH)}`,
  );
  return `at the end, ${fields.join('; ')}`;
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
  { signature, rules }: Pick<ExerciseVersion, 'signature' | 'rules'>,
  testCase: TestCase,
  outcome: Outcome | undefined,
  finding: Finding,
): CaseReport {
  const { input } = testCase;
  const type = answerType(signature, input);
  const expected = readAnswer(signature, testCase, testCase.expected);
  const actual = outcome && 'answer' in outcome ? readAnswer(signature, testCase, outcome.answer) : undefined;
  const isSmall = JSON.stringify(input).length <= KEPT_LENGTH;

  const [wanted, got] = [expected, actual].map((answer) =>
    isSmall && answer ? answerScene(signature, type, answer) : undefined,
  );
  const pictures =
    wanted && got && finding.verdict === 'wrong-answer'
      ? sketchDifference(wanted, got)
      : [wanted && sketch(wanted), got && sketch(got)];
  const showsState =
    signature.kind === 'class' &&
    signature.state.length > 0 &&
    finding.verdict === 'wrong-answer' &&
    actual !== undefined &&
    (actual.malformed?.operation ?? input.length) === input.length &&
    sameValue(type, expected.notation, actual.notation);
  const figure = (answer: Answer, index: number): Figure => ({
    name: '',
    text: showsState ? stateText(signature, answer) : answerText(type, answer),
    ...(pictures[index] && { picture: pictures[index] }),
  });

  return {
    ...finding,
    input: isSmall ? input : [],
    call: cut(formatCall(signature, input), isSmall ? 2 * KEPT_LENGTH : TEXT_LENGTH),
    expected: kept(expected.notation),
    actual: actual ? kept(actual.notation) : null,
    ...(showsState && { showsState }),
    ...(rules.hasChecker && (signature.kind === 'function' || showsState) && { isOneOfMany: true }),
    figures: {
      input: inputFigures(signature, input, isSmall),
      expected: figure(expected, 0),
      ...(actual && { actual: figure(actual, 1) }),
    },
  };
}
