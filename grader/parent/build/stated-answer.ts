import { exerciseFor } from '../../shared/callables.ts';
import type { Signature, TestCase } from '../../shared/exercise-version.ts';
import { InputError } from '../../shared/input-error.ts';
import { buildInput, type BuiltInput } from '../../shared/notation/build-input.ts';
import { withoutNotes } from '../../shared/protocol/notes.ts';
import { SnapshotWriter } from '../../shared/snapshot/write.ts';
import { isObject } from '../../shared/values/fields.ts';
import { thrownClass } from '../../shared/values/thrown.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import { answerType, structureOf } from '../exercise/signature.ts';
import { readAnswer, type Answer } from '../judge/answer.ts';
import { sameValue } from '../judge/compare.ts';
import { reachableNodes } from '../judge/flaws.ts';
import type { Judged } from '../judge/judge.ts';

type FunctionSignature = Signature & { kind: 'function' };

/** `built` holds the arguments and then the answer. Where the reference reuses the nodes handed in, so does this. */
function snapshotOf(signature: FunctionSignature, { values, nodes }: BuiltInput, reference: Answer): string {
  const { returns } = signature;
  const writer = new SnapshotWriter({ nodeFields: [], typeOf: () => 'Object' });
  writer.begin(Infinity, [], false);
  for (const value of values.slice(0, -1)) writer.add(value);
  const handed = Array.from(writer.objects);
  const answer = values.at(-1);

  // A part of the answer becomes a handed-in object by taking its id.
  const ids = new Map<object, number>();
  const first: unknown =
    returns.kind === 'nothing' && (returns.everyNode ? (answer as unknown[])[0] : answer);
  if (isObject(first) && isObject(values[0])) ids.set(first, 0);
  const structure = structureOf(answerType(signature, []));
  const kept = structure && reachableNodes(structure, [reference.value].flat());
  if (structure && reference.handed.some((object) => kept!.has(object as never))) {
    const free = new Set(
      nodes
        .slice(0, -1)
        .flat()
        .filter((node) => ids.size === 0 || node !== handed[0]),
    );
    for (const node of nodes.at(-1)!.filter((each) => !ids.has(each))) {
      const twin = [...free].find(
        (old) => old.constructor === node.constructor && structure.label(old) === structure.label(node),
      );
      if (twin && free.delete(twin)) ids.set(node, handed.indexOf(twin));
    }
  }

  for (const [object, id] of ids) handed[id] = object;
  writer.begin(Infinity, handed, true);
  for (const [object, id] of ids) writer.relist(id, object);
  writer.add(returns.kind === 'nothing' ? null : answer);
  return writer.finish();
}

/**
 * The answer that an example states, as if code had given it, where that is for the exercise's checker to judge.
 * Undefined when there is no checker, when it is the reference's answer, or when no code could give it.
 */
export function otherAnswer(
  exercise: Judged,
  testCase: TestCase,
  stated: Json | undefined,
): string | undefined {
  const { signature, rules } = exerciseFor(exercise, testCase.input);
  if (signature.kind === 'class' || !rules.hasChecker || stated === undefined) return undefined;
  const type = answerType(signature, testCase.input);
  const isStated = ({ notation, malformed }: Answer): boolean =>
    !malformed && sameValue(type, notation, stated);
  const reference = readAnswer(signature, testCase, testCase.expected);
  if (isStated(reference) || thrownClass(reference.notation)) return undefined;
  try {
    const parameters = [...signature.parameters, { name: 'the answer', type }];
    const answer =
      snapshotOf(
        signature,
        buildInput({ ...signature, functions: undefined, parameters }, [
          ...testCase.input.slice(0, parameters.length - 1),
          stated,
        ]),
        reference,
      ) + testCase.expected.slice(withoutNotes(testCase.expected).length);
    return isStated(readAnswer(signature, testCase, answer)) ? answer : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
