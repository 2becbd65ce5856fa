import { buildInput } from '../../shared/notation/build-input.ts';
import { signatureTraits } from '../../shared/traits/signature-traits.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import { liveCall, signatureOf, type Definition } from './definition.ts';
import { isChosen } from './describe.ts';

/** Gives the traits that an input has. Throws InputError for one that does not fit the signature. */
export type TraitReader = (input: Json[]) => string[];

/** The exercise's own traits come first, and replace common ones of the same name. */
export function traitReader(definition: Definition, only?: string[]): TraitReader {
  const signature = signatureOf(definition);
  const own = new Map(Object.entries<(input: never) => boolean>(definition.traits ?? {}));
  const common = signatureTraits(signature);
  const names = only ?? [...new Set([...own.keys(), ...common.keys()])];
  return (written) => {
    const examined = { ...buildInput(signature, written), written };
    const live = definition.kind === 'class' ? written : liveCall(definition, examined.values);
    return names.filter((name) =>
      own.has(name) ? own.get(name)!(live as never) : common.get(name)!(examined),
    );
  };
}

/** The exercise's own traits, and the common ones that a group names. */
export function specialTraits({ traits = {}, groups }: Definition): string[] {
  const named = groups.flatMap(({ cases }) => (isChosen(cases) ? (cases.with ?? []) : []));
  return [...new Set([...Object.keys(traits), ...named])];
}
