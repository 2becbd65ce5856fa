// What to draw of a case's arguments and of an answer.
import type { Scene } from '../../shared/drawing/sketch.ts';
import type { Signature } from '../../shared/exercise-version.ts';
import { buildInput } from '../../shared/notation/build-input.ts';
import type { Structure } from '../../shared/structures/structure.ts';
import { isObject } from '../../shared/values/fields.ts';
import type { Json, TypeSpec } from '../../shared/values/type-spec.ts';
import { answersWithGivenNode, structureOf } from '../exercise/signature.ts';
import type { Answer } from './answer.ts';
import { isNode } from './flaws.ts';

type FunctionSignature = Signature & { kind: 'function' };
type Name = NonNullable<Scene['names']>[number];

const isJoined = (type: TypeSpec): boolean => type.kind === 'structure' && !!type.joined;

/** The arguments that are drawn in one picture with this one: the first, and the lists that may join it. */
function drawnTogether({ parameters }: FunctionSignature, index: number): number[] {
  const together = parameters.flatMap(({ type }, at) => (at === 0 || isJoined(type) ? at : []));
  return together.includes(index) ? together : [index];
}

function readerFor(signature: FunctionSignature, index: number): Structure | undefined {
  return structureOf(signature.parameters[drawnTogether(signature, index).at(-1)!]!.type);
}

/** The arguments that are one node of the structure of argument `index`. */
function pointersInto({ parameters }: FunctionSignature, index: number): number[] {
  return parameters.flatMap(({ type }, at) =>
    (at === index ? type.kind === 'node-in' : index === 0 && answersWithGivenNode(type)) ? at : [],
  );
}

function namesIn(signature: FunctionSignature, values: unknown[], index: number): Name[] {
  const together = drawnTogether(signature, index);
  const named = [...(together.length > 1 ? together : []), ...pointersInto(signature, together[0]!)];
  return named.flatMap((at): Name[] =>
    isNode(values[at]) ? [[signature.parameters[at]!.name, values[at]]] : [],
  );
}

/** An argument's structure, with the nodes that arguments point at marked. Joined lists are drawn with the last. */
export function inputScene(signature: FunctionSignature, input: Json[], index: number): Scene | undefined {
  const together = drawnTogether(signature, index);
  const reader = readerFor(signature, index);
  if (!reader || index !== together.at(-1)) return undefined;
  const { values, nodes } = buildInput(signature, input);
  return {
    reader,
    roots: together.flatMap((at) => nodes[at]!),
    highlight: pointersInto(signature, together[0]!)
      .map((at) => values[at])
      .filter(isNode),
    names: namesIn(signature, values, index),
  };
}

export function answerScene(signature: Signature, type: TypeSpec, answer: Answer): Scene | undefined {
  if (signature.kind === 'class') {
    const index = signature.state.findIndex((field) => structureOf(field.type));
    return index < 0
      ? undefined
      : { reader: structureOf(signature.state[index]!.type)!, roots: [answer.state[index]?.value] };
  }
  const handed = new Set(answer.handed);
  if (answersWithGivenNode(type)) {
    const reader = readerFor(signature, 0)!;
    const isRoot = (node: object): boolean =>
      reader.links(node).every(({ role, target }) => role !== 'back' || !target);
    const highlight = isNode(answer.value) ? [answer.value] : [];
    const heads = signature.parameters.flatMap(({ type }, at) =>
      isJoined(type) ? [answer.arguments[at]] : [],
    );
    const names = namesIn(signature, answer.arguments, 0);
    if (names.length > 0) names.push(...highlight.map((node): Name => ['answer', node]));
    const first =
      signature.parameters[0]!.type.kind === 'structure' ? answer.arguments[0] : answer.handed.find(isRoot);
    return { reader, roots: [first, ...heads, ...highlight].filter(isNode), highlight, names };
  }
  const reader = structureOf(type);
  if (!reader || (answer.value !== null && !isObject(answer.value))) return undefined;
  // Several trees may share subtrees, which is no fault, so each is drawn from a copy.
  const roots = !Array.isArray(answer.value)
    ? [answer.value]
    : answer.malformed
      ? answer.value
      : answer.value.slice(0, 20).map((root) => structuredClone<unknown>(root));
  return {
    reader,
    roots,
    ...(answer.handed.some(isNode) && !Array.isArray(answer.value) && { isNew: (node) => !handed.has(node) }),
  };
}
