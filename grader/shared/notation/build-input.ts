import { signatureFor } from '../callables.ts';
import type { Signature } from '../exercise-version.ts';
import { InputError } from '../input-error.ts';
import { structureFor, structureOf } from '../structures/index.ts';
import { isObject, type Fields } from '../values/fields.ts';
import { preview } from '../values/preview.ts';
import type { Json, Parameter, StructureSpec, TypeSpec } from '../values/type-spec.ts';
import { expectation } from './expectation.ts';

export interface BuiltInput {
  /** The arguments; for a class, each operation's name followed by its arguments. */
  values: unknown[];
  /** The nodes of each argument, the root first. */
  nodes: Fields[][];
}

interface Argument {
  type: TypeSpec;
  nodes: Fields[];
}

function refuse(written: Json | undefined, wanted: string): never {
  throw new InputError(
    `${written === undefined ? 'nothing' : preview(written)} was given, but it should be ${wanted}`,
  );
}

function buildNumber(
  { integer, min, max }: TypeSpec & { kind: 'number' },
  written: Json | undefined,
): number {
  if (typeof written !== 'number' || !Number.isFinite(written)) refuse(written, 'a number');
  if (integer && !Number.isSafeInteger(written)) refuse(written, 'a whole number below 2^53');
  if (min !== undefined && written < min) refuse(written, `at least ${min}`);
  if (max !== undefined && written > max) refuse(written, `at most ${max}`);
  return written;
}

function buildString(
  { characters, minLength = 0 }: TypeSpec & { kind: 'string' },
  written: Json | undefined,
): string {
  if (typeof written !== 'string') refuse(written, 'a string');
  const letters = [...written];
  if (letters.length < minLength) refuse(written, `at least ${minLength} long`);
  if (characters && !letters.every((letter) => characters.includes(letter)))
    refuse(written, `made of "${characters}"`);
  return written;
}

function nodeWithValue({ type, nodes }: Argument, written: Json | undefined): Fields {
  const field = structureOf(type)?.valueField ?? 'val';
  return nodes.find((node) => node[field] === written) ?? refuse(written, 'the value of one of the nodes');
}

/** `nodes` gains the nodes that are made. */
function buildValue(type: TypeSpec, written: Json | undefined, nodes: Fields[], first: Argument): unknown {
  const part = (of: TypeSpec, item: Json | undefined): unknown => buildValue(of, item, nodes, first);
  const buildNodes = (spec: StructureSpec, notation: Json): Fields[] => {
    const built = structureFor(spec).build(
      notation,
      (item, extra) => part(extra?.type ?? spec.of, item),
      first.nodes,
    );
    for (const node of built) nodes.push(node);
    return built;
  };

  switch (type.kind) {
    case 'number':
      return buildNumber(type, written);
    case 'string':
      return buildString(type, written);
    case 'boolean':
      if (typeof written === 'boolean') return written;
      break;
    case 'one-of': {
      const option = type.of.find(({ kind }) => kind === typeof written);
      if (option) return part(option, written);
      break;
    }
    case 'callback':
      if (typeof written === 'string' && Object.hasOwn(type.choices, written)) return written;
      break;
    case 'nullable':
    case 'optional':
      return written !== null ? part(type.of, written) : type.kind === 'nullable' ? null : undefined;
    case 'array':
    case 'iterable':
      if (Array.isArray(written)) return written.map((item) => part(type.of, item));
      break;
    case 'tuple':
      if (Array.isArray(written) && written.length === type.of.length)
        return type.of.map((of, at) => part(of, written[at]));
      break;
    case 'record':
      if (!isObject(written) || Array.isArray(written)) break;
      return Object.fromEntries(
        Object.entries(type.fields).map(([key, of]) => [key, part(of, written[key])]),
      );
    case 'structure': {
      if (written === undefined) break;
      const root = buildNodes(type, written)[0] ?? structureFor(type).rootOf?.(written, first.nodes) ?? null;
      if (!root && type.nonEmpty) throw new InputError('it must have at least one node');
      return root;
    }
    case 'node-in':
      if (!isObject(written) || !('in' in written))
        refuse(written, '{ "node": its value, "in": the whole structure }');
      return nodeWithValue({ type, nodes: buildNodes(type, written.in) }, written.node);
    case 'given-node':
      return nodeWithValue(first, written);
  }
  return refuse(written, expectation(type));
}

function buildArguments(owner: string, parameters: Parameter[], written: Json[]): BuiltInput {
  if (written.length !== parameters.length) {
    const names = parameters.map(({ name }) => name).join(', ');
    throw new InputError(`${owner} takes (${names}), but ${written.length} were given.`);
  }
  const nodes = parameters.map((): Fields[] => []);
  const values = parameters.map(({ name, type }, index) => {
    try {
      return buildValue(type, written[index], nodes[index]!, { type: parameters[0]!.type, nodes: nodes[0]! });
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${name}: ${error.message}.`) : error;
    }
  });
  return { values, nodes };
}

/** The name of the function stays the last value. */
function buildCall(signature: Signature & { kind: 'function' }, input: Json[]): BuiltInput {
  const { name, parameters, functions } = signatureFor(signature, input);
  if (!functions) return buildArguments(name, parameters, input);
  if (name !== input.at(-1))
    throw new InputError(
      `The function that is called must be one of ${functions.map((each) => each.name).join(', ')}.`,
    );
  const { values, nodes } = buildArguments(name, parameters, input.slice(0, -1));
  return { values: [...values, name], nodes };
}

/** From an input as people write it to the values that code is called with. Throws InputError. */
export function buildInput(signature: Signature, input: Json[]): BuiltInput {
  if (signature.kind === 'function') return buildCall(signature, input);
  const { operations } = signature;
  if (input.length === 0) throw new InputError('Give at least one operation.');
  const values = input.flatMap((step, index) => {
    const [name, ...written] = Array.isArray(step) ? step : [];
    if (typeof name !== 'string' || !Object.hasOwn(operations, name)) {
      throw new InputError(`Operation ${index + 1} is not one of ${Object.keys(operations).join(', ')}.`);
    }
    if ('new' in operations && (name === 'new') !== (index === 0)) {
      throw new InputError('The first operation, and only the first, must be new.');
    }
    return [name, ...buildArguments(name, operations[name]!.parameters, written).values];
  });
  return { values, nodes: [] };
}
