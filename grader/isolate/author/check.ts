import { Tangle } from '../../kit/tangles.ts';
import type { CheckItem } from '../../shared/protocol/author-requests.ts';
import { unpack } from '../../shared/snapshot/pack.ts';
import { parseSnapshot } from '../../shared/snapshot/parse.ts';
import { byName, type Definition } from './definition.ts';
import { runModel } from './model.ts';

/** The roots of an answer, which the judge has already found well-formed, and the arguments as it left them. */
function relive(packed: string | undefined, answer: string): { roots: unknown[]; given: unknown[] } {
  const given = packed ? unpack(packed) : { roots: [], objects: [] };
  return { roots: unpack(parseSnapshot(answer, given.objects)!, given.objects).roots, given: given.roots };
}

function askChecker(definition: Definition, { input, packed, expected, answer }: CheckItem): unknown {
  if (definition.kind === 'class') {
    const state = byName(definition.state, relive(undefined, answer).roots.slice(input.length));
    return definition.check!({ state, model: runModel(definition, input).model, steps: input as never });
  }
  const valueIn = ({ roots, given }: ReturnType<typeof relive>): unknown =>
    (definition.returns.spec.kind === 'nothing' ? given : roots)[0];
  const actual = relive(packed, answer);
  return definition.check!({
    answer: valueIn(actual),
    input: byName(definition.parameters, actual.given),
    get before() {
      return byName(definition.parameters, unpack(packed).roots);
    },
    get expected() {
      return valueIn(relive(packed, expected));
    },
  });
}

export function check(definition: Definition, item: CheckItem): string | null {
  let problem: unknown;
  try {
    problem = askChecker(definition, item) ?? null;
  } catch (error) {
    if (error instanceof Tangle) return error.message;
    throw error;
  }
  if (problem === null || (typeof problem === 'string' && problem !== '')) return problem;
  throw new TypeError('check must return a message for a wrong answer, and nothing for a right one.');
}
