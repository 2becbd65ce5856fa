import { callbackOf } from '../callables.ts';
import type { Operation } from '../exercise-version.ts';
import type { Json } from '../values/type-spec.ts';
import { about, LARGE, onlyIf, type Traits } from './trait.ts';
import { hasRepeats, oneBeginsAnother, valueTraits } from './values.ts';

export type Step = [name: string, ...given: Json[]];

function useOf(name: string, { kind }: Operation): string {
  if (kind === 'iterate') return 'a loop goes over the values';
  if (kind === 'iterate-twice') return 'two loops take turns';
  return `${name} is ${kind === 'method' ? 'called' : 'read'}`;
}

function givenTraits(name: string, { parameters }: Operation): Traits<Step[]> {
  const callsIn = (steps: Step[]): Step[] => steps.filter((step) => step[0] === name);
  return parameters.flatMap(({ type }, index) =>
    valueTraits(callbackOf(type) ? 'the callback' : 'an argument', type).map(
      ([trait, holds]): Traits<Step[]>[number] => [
        trait,
        (steps) =>
          callsIn(steps).some((step) =>
            holds(step[index + 1] ?? (type.kind === 'optional' ? undefined : null)),
          ),
      ],
    ),
  );
}

function useTraits(name: string, operation: Operation): Traits<Step[]> {
  const use = useOf(name, operation);
  const firstArguments = (steps: Step[]): string[] =>
    steps.flatMap((step) => (step[0] === name ? [JSON.stringify(step[1])] : []));
  const which = operation.parameters.length > 1 ? 'first argument' : 'argument';
  return [
    [`${use} on a new object`, (steps) => steps.find((step) => step[0] !== 'new')?.[0] === name],
    ...onlyIf(
      operation.parameters.length > 0,
      about(firstArguments, [[`${use} twice with the same ${which}`, hasRepeats]]),
    ),
    [use, (steps) => steps.some((step) => step[0] === name)],
  ];
}

export function operationTraits(operations: Record<string, Operation>): Traits<Step[]> {
  const all = Object.entries(operations);
  const takesStrings = all.some(([, { parameters }]) =>
    parameters.some(({ type }) => type.kind === 'string'),
  );
  return [
    ...all.flatMap(([name, operation]) => givenTraits(name, operation)),
    ...onlyIf<Step[]>(takesStrings, [
      ['one string begins with another', (steps) => oneBeginsAnother(steps.flatMap((step) => step.slice(1)))],
    ]),
    ...all.flatMap(([name, operation]) => (name === 'new' ? [] : useTraits(name, operation))),
    ['there are many operations', (steps) => steps.length > LARGE],
  ];
}
