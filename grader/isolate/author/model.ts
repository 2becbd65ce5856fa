import type { Fields } from '../../shared/values/fields.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import type { ClassDefinition } from './definition.ts';

/** The model after these operations, and what each gave, as JSON. `afterEach` sees it on the way. */
export function runModel(
  { model: Model, operations }: ClassDefinition,
  input: Json[],
  afterEach?: (index: number, model?: Fields) => void,
): { model?: Fields; results?: Json[] } {
  if (!Model) {
    input.forEach((_, index) => afterEach?.(index));
    return {};
  }
  const steps = input as [string, ...never[]][];
  const [firstName, ...firstValues] = steps[0]!;
  const model = (firstName === 'new' ? new Model(...firstValues) : new Model())!;
  const values = (iterable: unknown): unknown[] => [...(iterable as Iterable<unknown>)];

  function perform([name, ...given]: [string, ...never[]]): unknown {
    const { kind, returns } = operations[name]!.spec;
    if (name === 'new') return null;
    if (kind === 'property') return model[name];
    if (kind !== 'method') return kind === 'iterate' ? values(model) : [values(model), values(model)];
    if (typeof model[name] !== 'function') throw new TypeError(`The model has no method ${name}.`);
    const result = (model[name] as (...given: unknown[]) => unknown)(...given);
    return returns.kind === 'nothing' ? null : returns.kind === 'iterable' ? values(result) : result;
  }
  const results = steps.map((step, index) => {
    const result = JSON.parse(JSON.stringify(perform(step) ?? null)) as Json;
    afterEach?.(index, model);
    return result;
  });
  return { model, results };
}
