import type { Signature, TestCase } from '../../shared/exercise-version.ts';
import { thrownClass } from '../../shared/values/thrown.ts';
import type { Json, TypeSpec } from '../../shared/values/type-spec.ts';
import type { Halt } from '../execution/execute.ts';
import type { Finding } from './finding.ts';
import { readNotes } from './notes.ts';

const an = (name: string): string => `${/^[AEIO]|^U(?!RI)/.test(name) ? 'an' : 'a'} ${name}`;

/** Where one of two results that differ is an exception. `subject` opens the sentence, and `shown` is the code's value. */
export function wrongException(
  subject: string,
  returns: TypeSpec,
  expected: Json,
  actual: Json,
  shown: string,
): string | undefined {
  const [wanted, got] = [thrownClass(expected), thrownClass(actual)];
  if (wanted === got) return undefined;
  if (!wanted) return `${subject} throws ${an(got!)}, but here it should not throw.`;
  const instead = got
    ? `throws ${an(got)}`
    : returns.kind === 'nothing'
      ? 'throws nothing'
      : `gives ${shown}`;
  return `${subject} should throw ${an(wanted)}, but it ${instead}.`;
}

/** Adds to the finding for an exception of another class which one was expected, if any was. */
export function withExpectedException(
  finding: Finding,
  signature: Signature,
  { expected }: TestCase,
  { operation = 0 }: Halt,
): Finding {
  const name =
    finding.verdict === 'runtime-error' && readNotes(signature, expected).threw.get(operation)?.[0];
  if (!name) return finding;
  return {
    ...finding,
    message: `${finding.message.replace(/(?<![.!?])$/, '.')} Here it should throw ${an(name)}.`,
  };
}
