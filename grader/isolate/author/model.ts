import type { Choice } from '../../kit/callbacks.ts';
import { callbackOf } from '../../shared/callables.ts';
import type { Fields } from '../../shared/values/fields.ts';
import { throwing } from '../../shared/values/thrown.ts';
import type { Json } from '../../shared/values/type-spec.ts';
import type { ClassDefinition } from './definition.ts';

type Step = [name: string, ...given: never[]];

/** The nearest of the expected classes that an exception is of. Throws it on when there is none. */
function notationOf(thrown: unknown, expected: string[] = []): Json {
  for (let part = Object(thrown) as object | null; part; part = Reflect.getPrototypeOf(part))
    if (expected.includes(part.constructor?.name)) return throwing(part.constructor.name);
  throw thrown;
}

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
  const steps = input as Step[];
  function argumentsOf([name, ...written]: Step): never[] {
    const { parameters } = operations[name]!.spec;
    return written.map(
      (value, at) =>
        ((callbackOf(parameters[at]!.type)?.choices[value] as Choice | undefined)?.run ?? value) as never,
    );
  }
  let model: Fields;
  try {
    model = new Model(...(steps[0]![0] === 'new' ? argumentsOf(steps[0]!) : []))!;
  } catch (thrown) {
    return {
      results: steps.map((_, index) =>
        index === 0 ? notationOf(thrown, operations.new?.spec.throws) : null,
      ),
    };
  }
  const values = (iterable: unknown): unknown[] => [...(iterable as Iterable<unknown>)];

  function perform(step: Step): unknown {
    const [name] = step;
    const { kind, returns } = operations[name]!.spec;
    if (name === 'new') return null;
    if (kind === 'property') return model[name];
    if (kind !== 'method') return kind === 'iterate' ? values(model) : [values(model), values(model)];
    if (typeof model[name] !== 'function') throw new TypeError(`The model has no method ${name}.`);
    const result = (model[name] as (...given: unknown[]) => unknown)(...argumentsOf(step));
    return returns.kind === 'nothing' ? null : returns.kind === 'iterable' ? values(result) : result;
  }
  const results = steps.map((step, index) => {
    let result: Json;
    try {
      result = JSON.parse(JSON.stringify(perform(step) ?? null)) as Json;
    } catch (thrown) {
      result = notationOf(thrown, operations[step[0]]!.spec.throws);
    }
    afterEach?.(index, model);
    return result;
  });
  return { model, results };
}
