import type { Signature } from '../../shared/exercise-version.ts';
import { cut, formatJson, preview } from '../../shared/values/preview.ts';
import { thrownClass } from '../../shared/values/thrown.ts';
import type { Json, TypeSpec } from '../../shared/values/type-spec.ts';
import { formatOperation, formatValue } from '../exercise/call-text.ts';
import { answersWithGivenNode, answerType, operationOf } from '../exercise/signature.ts';
import { placeOf, type Answer } from './answer.ts';
import { canonical, sameValue } from './compare.ts';
import { wrongException } from './exceptions.ts';
import { capital } from './write-answer.ts';

const SHOWN_LENGTH = 100;

/** The first item that one list has more often than the other. */
function surplus(items: Json[], others: Json[]): string | undefined {
  const counts = new Map<string, number>();
  for (const text of others.map(formatJson)) counts.set(text, (counts.get(text) ?? 0) + 1);
  return items.map(formatJson).find((text) => counts.set(text, (counts.get(text) ?? 0) - 1).get(text)! < 0);
}

/** Two long values that are cut would look the same, so this names where they part. */
function firstDifference(type: TypeSpec, expected: Json, actual: Json): string {
  const [wanted, got] = [canonical(type, expected), canonical(type, actual)];
  if (!Array.isArray(wanted) || !Array.isArray(got) || formatJson(wanted).length <= SHOWN_LENGTH) return '';
  if ('unordered' in type && type.unordered) {
    const missing = surplus(wanted, got);
    return ` ${cut(missing ?? surplus(got, wanted) ?? '', SHOWN_LENGTH)} is ${missing ? 'missing' : 'one too many'}.`;
  }
  const index = wanted.findIndex((item, at) => JSON.stringify(item) !== JSON.stringify(got[at]));
  return ` They first differ at index ${index < 0 ? wanted.length : index}.`;
}

function differs(type: TypeSpec, place: string, expected: Json, actual: Json): string | undefined {
  if (sameValue(type, expected, actual)) return undefined;
  const show = (value: Json): string =>
    answersWithGivenNode(type) && value !== null
      ? `node ${formatValue(type, value)}`
      : cut(formatValue(type, value), SHOWN_LENGTH);
  const anyOrder = 'unordered' in type && type.unordered ? ', in any order' : '';
  return `${capital(place)} is ${show(actual)}, but it should be ${show(expected)}${anyOrder}.${firstDifference(type, expected, actual)}`;
}

/** What the code gave in place of an exception. */
function shownInstead(type: TypeSpec, notation: Json, value: unknown, isMalformed: boolean): string {
  return isMalformed ? preview(value) : cut(formatValue(type, notation), SHOWN_LENGTH);
}

/** Where a function throws and should not, or the other way round. */
export function wrongEnding(
  { returns }: Signature & { kind: 'function' },
  expected: Answer,
  actual: Answer,
): string | undefined {
  if (!expected.endedEarly && !actual.endedEarly) return undefined;
  const shown = shownInstead(returns, actual.notation, actual.value, !!actual.malformed);
  return wrongException('The call', returns, expected.notation, actual.notation, shown);
}

/** The first operation whose result is wrong or malformed. */
export function wrongOperation(
  signature: Signature & { kind: 'class' },
  input: Json[],
  expected: Answer,
  actual: Answer,
): string | undefined {
  for (const [index, step] of input.entries()) {
    const isMalformed = actual.malformed?.operation === index;
    if (isMalformed && !Array.isArray(actual.notation)) break;
    const [wanted, got] = [(expected.notation as Json[])[index]!, (actual.notation as Json[])[index]!];
    if (thrownClass(wanted) !== thrownClass(got)) {
      const { returns } = operationOf(signature, step);
      const shown = shownInstead(returns, got, (actual.value as unknown[])[index], isMalformed);
      return wrongException(
        `Operation ${index + 1}, ${formatOperation(signature, step)},`,
        returns,
        wanted,
        got,
        shown,
      );
    }
    if (isMalformed) break;
    if (wanted === got) continue;
    const message = differs(
      operationOf(signature, step).returns,
      placeOf(signature, input, index),
      wanted,
      got,
    );
    if (message) return message;
  }
  return actual.malformed?.message;
}

export function wrongState(
  signature: Signature & { kind: 'class' },
  expected: Answer,
  actual: Answer,
): string | undefined {
  return signature.state
    .map(({ name, type }, index) =>
      differs(type, `at the end, ${name}`, expected.state[index]!.notation, actual.state[index]!.notation),
    )
    .find(Boolean);
}

export function wrongValue(
  signature: Signature & { kind: 'function' },
  input: Json[],
  expected: Answer,
  actual: Answer,
): string | undefined {
  const { returns, parameters } = signature;
  const type = answerType(signature, input);
  const place =
    returns.kind !== 'nothing'
      ? 'the answer'
      : `afterwards, ${returns.everyNode ? 'the list of separate pieces' : parameters[0]!.name}`;
  const message = differs(type, place, expected.notation, actual.notation);
  if (message || !answersWithGivenNode(type)) return message;
  const idOf = ({ handed, value }: Answer): number => handed.indexOf(value as object);
  return idOf(expected) === idOf(actual)
    ? undefined
    : 'The answer has the right value, but it is another node than the one wanted.';
}

/** Says `undefined` for `null` in so many words, since the two look alike to a beginner. */
export function malformedValue(expected: Answer, actual: Answer): string | undefined {
  if (!actual.malformed || actual.value !== undefined || actual.notes.malformed)
    return actual.malformed?.message;
  if (expected.value === null) return 'The answer is undefined, where null is expected. Return null itself.';
  return `${actual.malformed.message} A function gives that when it hands back no value, or one that was never set.`;
}
