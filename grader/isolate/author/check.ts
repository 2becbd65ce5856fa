import { Tangle } from '../../kit/tangles.ts';
import type { Signature } from '../../shared/exercise-version.ts';
import type { Breach, CheckItem } from '../../shared/protocol/author-requests.ts';
import { notesIn, withoutNotes } from '../../shared/protocol/notes.ts';
import { momentsIn, reviveState } from '../../shared/snapshot/moments.ts';
import { unpack } from '../../shared/snapshot/pack.ts';
import { parseSnapshot } from '../../shared/snapshot/parse.ts';
import { settled } from '../../shared/structures/index.ts';
import { byName, functionOf, signatureOf, type ClassDefinition, type Definition } from './definition.ts';
import { runModel } from './model.ts';

/** The roots of an answer, which the judge has already found well-formed, and the arguments as it left them. */
function relive(packed: string | undefined, answer: string): { roots: unknown[]; given: unknown[] } {
  const given = packed ? unpack(packed) : { roots: [], objects: [] };
  return {
    roots: unpack(parseSnapshot(withoutNotes(answer), given.objects)!, given.objects).roots,
    given: given.roots,
  };
}

function askChecker(definition: Definition, { input, packed, expected, answer }: CheckItem): unknown {
  if (definition.kind === 'class') {
    const fields = relive(undefined, answer).roots.slice(input.length);
    const state = byName(
      definition.state,
      Object.values(definition.state ?? {}).map(({ spec }, at) => settled(spec, fields[at])),
    );
    return definition.check?.({ state, model: runModel(definition, input).model, steps: input as never });
  }
  const called = functionOf(definition, input.at(-1))!;
  const { spec } = called.returns;
  const valueIn = ({ roots, given }: ReturnType<typeof relive>): unknown =>
    settled(spec, (spec.kind === 'nothing' ? given : roots)[0]);
  const actual = relive(packed, answer);
  return called.check!({
    answer: valueIn(actual),
    input: byName(called.parameters, actual.given),
    shown: Object.fromEntries(
      notesIn(answer)!.flatMap(([kind, , name, value]) => (kind === 'shown' ? [[name, value]] : [])),
    ),
    get before() {
      return byName(called.parameters, unpack(packed).roots);
    },
    get expected() {
      return valueIn(relive(packed, expected));
    },
  });
}

function problemFrom(setting: string, ask: () => unknown): string | null {
  let problem: unknown;
  try {
    problem = ask() ?? null;
  } catch (error) {
    if (error instanceof Tangle) return error.message;
    throw error;
  }
  if (problem === null || (typeof problem === 'string' && problem !== '')) return problem;
  throw new TypeError(`${setting} must return a message for a wrong answer, and nothing for a right one.`);
}

function firstBreach(definition: ClassDefinition, { input, answer }: CheckItem): Breach | undefined {
  const signature = signatureOf(definition) as Signature & { kind: 'class' };
  const moments = momentsIn(signature, input.length, relive(undefined, answer).roots);
  let breach: Breach | undefined;
  runModel(definition, input, (index, model) => {
    const moment = moments[index];
    if (breach || moment === undefined) return;
    const state = byName(definition.state, reviveState(signature, moment)!);
    const steps = input.slice(0, index + 1) as never;
    const message = problemFrom('invariant', () => definition.invariant!({ state, model, steps }));
    if (message) breach = { afterOperation: index, message };
  });
  return breach;
}

export function check(definition: Definition, item: CheckItem): Breach | string | null {
  const breach = definition.kind === 'class' && definition.invariant && firstBreach(definition, item);
  return breach || problemFrom('check', () => askChecker(definition, item));
}
