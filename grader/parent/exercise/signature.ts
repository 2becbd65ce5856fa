import { signatureFor } from '../../shared/callables.ts';
import type { Operation, Signature } from '../../shared/exercise-version.ts';
import { structureOf } from '../../shared/structures/index.ts';
import type { Structure } from '../../shared/structures/structure.ts';
import type { Json, TypeSpec } from '../../shared/values/type-spec.ts';

export { structureOf };

/** The structures that an exercise works on, that of its first argument first. */
export function structuresOf(signature: Signature): Structure[] {
  const types =
    signature.kind === 'function'
      ? (signature.functions ?? [signature]).flatMap(({ parameters, returns, driver }) => [
          ...parameters.map(({ type }) => type),
          returns,
          ...(driver?.shows ?? []).map(({ type }) => type),
        ])
      : [
          ...signature.state.map(({ type }) => type),
          ...Object.values(signature.operations).map(({ returns }) => returns),
        ];
  return [...new Set(types.flatMap((type) => structureOf(type) ?? []))];
}

export function operationOf(signature: Signature & { kind: 'class' }, step: Json): Operation {
  return signature.operations[(step as [string])[0]]!;
}

/** The type of the whole answer to one input. A class's answer is the result of each operation. */
export function answerType(signature: Signature, input: Json[]): TypeSpec {
  if (signature.kind === 'class')
    return { kind: 'tuple', of: input.map((step) => operationOf(signature, step).returns) };
  const { returns, parameters } = signatureFor(signature, input);
  if (returns.kind !== 'nothing') return returns;
  const first = parameters[0]!.type;
  return returns.everyNode ? { kind: 'array', of: first } : first;
}

export function answersWithGivenNode(type: TypeSpec): boolean {
  return type.kind === 'given-node' || (type.kind === 'nullable' && type.of.kind === 'given-node');
}
