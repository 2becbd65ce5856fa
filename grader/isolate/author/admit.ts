import { buildInput } from '../../shared/notation/build-input.ts';
import { LAZY_VALUES_WATCHED } from '../../shared/protocol/orders.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import { functionOf, liveCall, signatureOf, type Definition } from './definition.ts';
import { runModel } from './model.ts';

export function admit(definition: Definition, input: Json[], withModel: boolean): object {
  const { requires = {}, budgets } = definition;
  const isFunction = definition.kind !== 'class';
  const looksAtInput = budgets !== undefined || Object.keys(requires).length > 0;
  const live = (
    isFunction && looksAtInput
      ? liveCall(definition, buildInput(signatureOf(definition), input).values)
      : input
  ) as never;

  const broken = Object.keys(requires).find((sentence) => !requires[sentence]!(live));
  if (broken !== undefined) return { broken };
  const steps = budgets?.steps?.(live);
  if (!isFunction)
    return { steps, modelResults: withModel ? runModel(definition, input).results : undefined };

  const visitsBy = definition.budgets?.visits;
  const length =
    functionOf(definition, input.at(-1))!.returns.spec.kind === 'iterable' ? LAZY_VALUES_WATCHED : 1;
  return { steps, visits: visitsBy && Array.from({ length }, (_, index) => visitsBy(live, index + 1)) };
}
