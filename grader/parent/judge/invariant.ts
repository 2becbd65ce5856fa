import type { Signature } from '../../shared/exercise-version.ts';
import type { Breach } from '../../shared/protocol/author-requests.ts';
import { reviveState } from '../../shared/snapshot/moments.ts';
import { cut } from '../../shared/values/preview.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import { formatOperation } from '../exercise/call-text.ts';
import { looseNotation, type Answer } from './answer.ts';
import { wrongAnswer, type Finding } from './finding.ts';
import { AnswerWriter, Malformed } from './write-answer.ts';

type ClassSignature = Signature & { kind: 'class' };

/** The same answer, with the state as it was after one operation. */
export function atMoment(signature: ClassSignature, answer: Answer, operation: number): Answer {
  const values = reviveState(signature, answer.moments?.[operation] ?? '') ?? [];
  const writer = new AnswerWriter(new Set());
  let malformed: Answer['malformed'];
  const state = signature.state.map(({ name, type }, index) => {
    const value = values[index];
    try {
      return { value, notation: writer.write(type, value, `the field ${name}`) };
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      malformed ??= { message: error.message, operation, flaw: error.flaw };
      return { value, notation: looseNotation(value, 0) };
    }
  });
  if (values.length === 0) malformed = { message: 'The state could not be read.', operation };
  return { ...answer, state, malformed };
}

/** The first moment at which the state is not of its type, which no invariant is asked about. */
export function malformedMoment(signature: ClassSignature, answer: Answer): Breach | undefined {
  for (const [afterOperation, moment] of (answer.moments ?? []).entries()) {
    if (moment === undefined || moment === answer.moments![afterOperation - 1]) continue;
    const { malformed } = atMoment(signature, answer, afterOperation);
    if (malformed) return { afterOperation, message: malformed.message };
  }
  return undefined;
}

export function findingOf(signature: Signature, input: Json[], problem: Breach | string): Finding {
  if (typeof problem === 'string') return wrongAnswer(problem);
  const { afterOperation, message } = problem;
  const operation = cut(formatOperation(signature as ClassSignature, input[afterOperation]!), 100);
  return {
    ...wrongAnswer(`After operation ${afterOperation + 1}, ${operation}: ${cut(message, 500)}`),
    afterOperation,
  };
}
