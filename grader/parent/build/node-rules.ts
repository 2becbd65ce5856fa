// What an author's own nodes, cyclic lists and joined lists must keep to.
import { entryNamesOf } from '../../shared/callables.ts';
import type { Signature } from '../../shared/exercise-version.ts';
import { InputError } from '../../shared/input-error.ts';
import { buildInput } from '../../shared/notation/build-input.ts';
import { nodeSpecsIn } from '../../shared/structures/own-classes.ts';
import { fieldsOf } from '../../shared/structures/own-nodes.ts';
import { isObject } from '../../shared/values/fields.ts';
import type { NodeField, NodeSpec, StructureSpec, TypeSpec } from '../../shared/values/type-spec.ts';

const SHAPES = ['left right', 'next', 'children'];
/** The language's own, and those that the sandbox adds. Node's other globals are not in an isolate. */
const TAKEN_NAMES =
  /^(Object|Function|Array|Map|Set|WeakMap|WeakSet|String|Number|Boolean|Symbol|BigInt|Math|JSON|Date|RegExp|Promise|Proxy|Reflect|Iterator|Infinity|NaN|\w*Error|[^A-Z_].*|__.*)$/;

function defaultProblem({ name, type, initial }: NodeField & { role: 'extra' }): string | undefined {
  try {
    buildInput({ kind: 'function', name, parameters: [{ name, type }], returns: type }, [initial]);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return `has a wrong default for ${error.message.slice(0, -1)}`;
    throw error;
  }
}

function nodeProblem(spec: NodeSpec): string | undefined {
  const shape = fieldsOf(spec, 'left', 'right', 'next', 'children').map(({ role }) => role);
  const taken = spec.classes.find((name) => TAKEN_NAMES.test(name));
  const inherited = spec.fields.find(({ name }) => name in Object.prototype);
  if (fieldsOf(spec, 'value').length !== 1) return 'needs exactly one field.value()';
  if (!SHAPES.includes(shape.sort().join(' ')))
    return 'needs field.next(), or field.left() and field.right(), or field.children(), and only one of these';
  if (fieldsOf(spec, 'back').length > 1) return 'may have only one field.back()';
  if (spec.sentinel && shape.length !== 2) return 'may have a sentinel only as a binary tree';
  if (taken) return `cannot have a class named ${taken}: begin with a capital, and use no built-in's name`;
  if (inherited) return `cannot have a field named ${inherited.name}, which every object has`;
  return fieldsOf(spec, 'extra').map(defaultProblem).find(Boolean);
}

export function structureProblem({ structure, node, cyclic, joined }: StructureSpec): string | undefined {
  const problem = node && nodeProblem(node);
  if (problem) return problem;
  if (cyclic && structure !== 'list' && structure !== 'doubly-list') return 'can be cyclic only as a list';
  if (cyclic && node && fieldsOf(node, 'height', 'size').length > 0)
    return 'cannot be cyclic and have a height or a size';
  const isPlainList =
    structure === 'list' && !cyclic && !(node && fieldsOf(node, 'back', 'link', 'height', 'size').length > 0);
  return joined && !isPlainList ? 'can be joined only as a singly linked list with no other link' : undefined;
}

function joinedIn(part: unknown): number {
  if (!isObject(part)) return 0;
  return Object.values(part).reduce<number>(
    (sum, each) => sum + joinedIn(each),
    Number(part.joined === true),
  );
}

/** What is wrong with how the types of a signature go together. */
export function signatureProblem(signature: Signature): string | undefined {
  const described = new Map<string, string>();
  for (const { classes, fields } of nodeSpecsIn(signature)) {
    const text = JSON.stringify([classes, fields]);
    for (const name of classes) {
      if (entryNamesOf(signature).includes(name))
        return `${name} cannot name both the nodes and what students write`;
      if ((described.get(name) ?? text) !== text)
        return `the class ${name} is described in two different ways`;
      described.set(name, text);
    }
  }
  if (signature.kind === 'class' && signature.hasInvariant && signature.state.length === 0)
    return 'an invariant needs `state` to look at';
  const functions = signature.kind === 'function' ? (signature.functions ?? [signature]) : [];
  const nodesOf = (type?: TypeSpec): string | false =>
    type?.kind === 'structure' && JSON.stringify([type.structure, type.of, type.node]);
  const joiners = functions.flatMap(({ parameters: [first, ...others] }) =>
    others.filter(
      ({ type }) => type.kind === 'structure' && type.joined && nodesOf(type) === nodesOf(first!.type),
    ),
  );
  return joiners.length < joinedIn(signature.kind === 'class' ? signature : functions)
    ? "t.joined is for a function's further argument, when the first is a list of the same nodes"
    : undefined;
}
