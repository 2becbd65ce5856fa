import type { Signature, TestCase } from '../../shared/exercise-version.ts';
import { InputError } from '../../shared/input-error.ts';
import { cut } from '../../shared/values/preview.ts';
import { throwing, thrownClass } from '../../shared/values/thrown.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import type { Lane } from '../execution/pool.ts';
import { formatValue } from '../exercise/call-text.ts';
import { answerType, operationOf } from '../exercise/signature.ts';
import { parseTypedInput, parseValue } from '../exercise/typed-input.ts';
import { readAnswer } from '../judge/answer.ts';
import { askChecker } from '../judge/checker.ts';
import { sameValue } from '../judge/compare.ts';
import type { Judged } from '../judge/judge.ts';
import { otherAnswer } from './stated-answer.ts';

const ARROW = /(?:^|\s)=>\s(.*)$/;

export interface Example {
  input: Json[];
  /** What follows each `=>`: for a function one, for a class one place an operation. */
  stated: (Json | undefined)[];
}

function parseAnswer(text: string): Json {
  const exception = /^throws\s+([\w$]+)$/.exec(text)?.[1];
  if (exception) return throwing(exception);
  return text === 'undefined' ? null : parseValue(text, 'The answer');
}

export function parseExample(signature: Signature, text: string): Example {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  const stated = lines.map((line) => {
    const answer = ARROW.exec(line)?.[1]!.trim();
    return answer === undefined ? undefined : parseAnswer(answer);
  });
  const input = parseTypedInput(signature, lines.map((line) => line.replace(ARROW, '')).join('\n'));
  if (signature.kind === 'class') return { input, stated };
  if (stated.at(-1) === undefined)
    throw new InputError('An example ends with its answer, on a line such as "=> 4".');
  return { input, stated: stated.slice(-1) };
}

/** How an example differs from what the reference answers, if it does. */
function disagreement(
  signature: Signature,
  { input, stated }: Example,
  testCase: TestCase,
): string | undefined {
  const { notation } = readAnswer(signature, testCase, testCase.expected);
  const answers =
    signature.kind === 'class'
      ? input.map((step, index) => ({
          type: operationOf(signature, step).returns,
          value: (notation as Json[])[index]!,
        }))
      : [{ type: answerType(signature, input), value: notation }];
  for (const [index, { type, value }] of answers.entries()) {
    const said = stated[index];
    if (said === undefined || sameValue(type, value, said)) continue;
    const where = signature.kind === 'class' ? ` for operation ${index + 1}` : '';
    return `The example says ${thrownClass(said) ? formatValue(type, said) : JSON.stringify(said)}${where}, but the reference gives ${formatValue(type, value)}.`;
  }
  return undefined;
}

/** What is wrong with an example's answer: by the checker where several are right, or else by the reference. */
export async function exampleProblem(
  author: Lane,
  exercise: Judged,
  example: Example,
  testCase: TestCase,
): Promise<string | undefined> {
  const answer = otherAnswer(exercise, testCase, example.stated[0]);
  if (answer === undefined) return disagreement(exercise.signature, example, testCase);
  const { input, packed, expected } = testCase;
  const [problem] = await askChecker(author, exercise, [{ input, packed, expected, answer }]);
  return typeof problem === 'string'
    ? `The example says ${JSON.stringify(example.stated[0])}, but \`check\` refuses that: ${cut(problem, 500)}`
    : undefined;
}
