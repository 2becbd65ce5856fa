import { signatureFor } from '../../shared/callables.ts';
import type { Signature } from '../../shared/exercise-version.ts';
import { structureFor } from '../../shared/structures/index.ts';
import { shorterArrays } from '../../shared/structures/structure.ts';
import type { Json, Parameter, TypeSpec } from '../../shared/values/type-spec.ts';

function eachReplaced(items: Json[], smaller: (item: Json, index: number) => Json[]): Json[][] {
  return items.flatMap((item, index) =>
    smaller(item, index).map((replacement) => items.with(index, replacement)),
  );
}

function smallerValues(type: TypeSpec, written: Json): Json[] {
  switch (type.kind) {
    case 'number': {
      const number = written as number;
      return number === 0
        ? []
        : [0, Math.trunc(number / 2), Math.trunc(number) - Math.sign(number)].map((n) => n + 0);
    }
    case 'string':
      return shorterArrays([...(written as string)]).map((letters) => letters.join(''));
    case 'one-of':
      return smallerValues(
        type.of.find(({ kind }) => kind === typeof written)!,
        written,
      );
    case 'callback': {
      const names = Object.keys(type.choices);
      return names.slice(0, names.indexOf(written as string));
    }
    case 'nullable':
    case 'optional':
      return written === null ? [] : [null, ...smallerValues(type.of, written)];
    case 'array':
      return [
        ...shorterArrays(written as Json[]),
        ...eachReplaced(written as Json[], (item) => smallerValues(type.of, item)),
      ];
    case 'tuple':
      return eachReplaced(written as Json[], (item, index) => smallerValues(type.of[index]!, item));
    case 'structure':
      return structureFor(type).shrink(written);
    case 'node-in': {
      const { node, in: whole } = written as { node: Json; in: Json };
      return structureFor(type)
        .shrink(whole)
        .map((smaller) => ({ node, in: smaller }));
    }
    default:
      return [];
  }
}

function smallerArguments(parameters: Parameter[], written: Json[]): Json[][] {
  return eachReplaced(written, (value, index) =>
    parameters[index] ? smallerValues(parameters[index].type, value) : [],
  );
}

/** Inputs a little smaller than this one. Some break the exercise's preconditions; the caller drops those. */
export function smallerInputs(signature: Signature, input: Json[]): Json[][] {
  if (signature.kind === 'function')
    return smallerArguments(signatureFor(signature, input).parameters, input);
  const simplerOperations = eachReplaced(input, (step) => {
    const [name, ...written] = step as [string, ...Json[]];
    return smallerArguments(signature.operations[name]!.parameters, written).map((smaller) => [
      name,
      ...smaller,
    ]);
  });
  return [...shorterArrays(input), ...simplerOperations];
}
