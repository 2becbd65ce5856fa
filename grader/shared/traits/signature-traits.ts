import type { Signature } from '../exercise-version.ts';
import { argumentTraits, type Examined } from './arguments.ts';
import { operationTraits, type Step } from './operations.ts';
import { about, type Traits } from './trait.ts';

function functionTraits({ parameters, functions }: Signature & { kind: 'function' }): Traits<Examined> {
  if (!functions) return argumentTraits(parameters);
  return functions.flatMap(({ name, parameters }): Traits<Examined> => {
    const isCalled = ({ written }: Examined): boolean => written.at(-1) === name;
    return [
      [`${name} is called`, isCalled],
      ...argumentTraits(parameters).map(([trait, holds]): Traits<Examined>[number] => [
        trait,
        (input) => isCalled(input) && holds(input),
      ]),
    ];
  });
}

/** The traits that come with the types. One that several arguments offer holds when it holds of any. */
export function signatureTraits(signature: Signature): Map<string, (input: Examined) => boolean> {
  const offered =
    signature.kind === 'function'
      ? functionTraits(signature)
      : about(({ written }: Examined) => written as Step[], operationTraits(signature.operations));
  const traits = new Map<string, (input: Examined) => boolean>();
  for (const [name, holds] of offered) {
    const earlier = traits.get(name);
    traits.set(name, earlier ? (input) => earlier(input) || holds(input) : holds);
  }
  return traits;
}
