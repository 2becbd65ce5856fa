import { signatureFor } from '../../shared/callables.ts';
import type { Signature, TestCase } from '../../shared/exercise-version.ts';
import { withoutNotes } from '../../shared/protocol/notes.ts';
import { momentsIn } from '../../shared/snapshot/moments.ts';
import { unpack } from '../../shared/snapshot/pack.ts';
import { parseSnapshot } from '../../shared/snapshot/parse.ts';
import { settled } from '../../shared/structures/index.ts';
import type { Structure } from '../../shared/structures/structure.ts';
import type { Fields } from '../../shared/values/fields.ts';
import { preview } from '../../shared/values/preview.ts';
import { throwing } from '../../shared/values/thrown.ts';
import type { Json, TypeSpec } from '../../shared/values/type-spec.ts';
import { formatOperation } from '../exercise/call-text.ts';
import { answerType, operationOf, structureOf, structuresOf } from '../exercise/signature.ts';
import { isNode, reachableNodes } from './flaws.ts';
import { readNotes, type Notes } from './notes.ts';
import { AnswerWriter, Malformed } from './write-answer.ts';

/** An answer brought back to life outside the isolate, together with the input as the code left it. */
export interface Answer {
  /** What was returned; for a class, the result of each operation. */
  value: unknown;
  /** As it is written and compared. Where a part is malformed, a few words stand in for it. */
  notation: Json;
  /** The inspected fields of a class's instance, in the signature's order. */
  state: { value: unknown; notation: Json }[];
  /** Under an invariant, the snapshot of the state after each operation. */
  moments?: (string | undefined)[];
  /** Why it is not of the right type; for a class, with the index of the first such operation. */
  malformed?: { message: string; operation: number; flaw?: string };
  /** By operation, each result that is not of its type, as text. A function has the one operation 0. */
  looseTexts: Record<number, string>;
  notes: Notes;
  /** Its function or its constructor threw, so there is no value and no instance. */
  endedEarly?: true;
  arguments: unknown[];
  /** The objects that were handed in, by id, and the ids of those that changed. */
  handed: object[];
  changed: number[];
}

/** The roots of the pieces that the handed-in nodes now form, starting with the first argument. */
function pieces(structure: Structure, handed: object[]): Fields[] {
  const nodes = handed.filter(
    (object): object is Fields => isNode(object) && object.constructor === handed[0]!.constructor,
  );
  const linkedTo = new Set(
    nodes.flatMap((node) =>
      structure.links(node).flatMap((link) => (link.role === 'back' ? [] : link.target)),
    ),
  );
  const roots = nodes.filter((node, index) => index === 0 || !linkedTo.has(node));
  const reached = reachableNodes(structure, roots);
  return [...roots, ...nodes.filter((node) => !reached.has(node))];
}

function functionValue(
  signature: Signature & { kind: 'function' },
  answer: Answer,
  returned: unknown,
): unknown {
  if (signature.returns.kind !== 'nothing') return settled(signature.returns, returned);
  const structure = structureOf(signature.parameters[0]!.type);
  return signature.returns.everyNode && structure ? pieces(structure, answer.handed) : answer.arguments[0];
}

export function placeOf(signature: Signature & { kind: 'class' }, input: Json[], index: number): string {
  return `the result of operation ${index + 1}, ${formatOperation(signature, input[index]!)},`;
}

export function readAnswer(
  whole: Signature,
  { input, packed, expected }: Pick<TestCase, 'input' | 'packed' | 'expected'>,
  text: string,
): Answer {
  const signature = signatureFor(whole, input);
  const notes = readNotes(signature, text);
  const given = signature.kind === 'function' ? unpack(packed) : { roots: [], objects: [] };
  const snapshot = parseSnapshot(withoutNotes(text), given.objects);
  const answer: Answer = {
    value: undefined,
    notation: null,
    state: [],
    looseTexts: {},
    notes,
    arguments: given.roots,
    handed: given.objects,
    changed: [],
  };
  if (!snapshot) return { ...answer, malformed: { message: 'The answer could not be read.', operation: 0 } };
  answer.changed = snapshot[2];
  const { roots } = unpack(snapshot, given.objects);

  const writer = new AnswerWriter(new Set(given.objects), structuresOf(signature)[0]?.valueField);
  const write = (type: TypeSpec, value: unknown, place: string, operation: number): Json => {
    try {
      return writer.write(type, value, place);
    } catch (error) {
      if (!(error instanceof Malformed)) throw error;
      answer.malformed ??= { message: error.message, operation, flaw: error.flaw };
      if (signature.kind === 'function' || operation < input.length)
        answer.looseTexts[operation] = looseText(value);
      return looseNotation(value, 0);
    }
  };

  const wanted = notes.threw.size > 0 && text !== expected ? readNotes(signature, expected).threw : undefined;
  /** An exception of a subclass of the reference's counts as that. */
  function exceptionAt(operation: number): Json | undefined {
    const classes = notes.threw.get(operation);
    return (
      classes &&
      throwing(classes.find((name) => name === wanted?.get(operation)?.[0]) ?? classes[0] ?? 'Error')
    );
  }
  if (notes.malformed)
    answer.malformed = { message: notes.malformed, operation: 0, flaw: 'malformed on the way' };

  const exception = exceptionAt(0);
  if (exception && signature.kind === 'function') return { ...answer, notation: exception, endedEarly: true };
  if (exception && signature.kind === 'class' && 'new' in signature.operations) {
    const state = signature.state.map(() => ({ value: undefined, notation: null }));
    const notation = input.map((_, index) => (index === 0 ? exception : null));
    return { ...answer, value: [], notation, state, endedEarly: true };
  }
  if (signature.kind === 'function') {
    answer.value = functionValue(signature, answer, roots[0]);
    const place = signature.returns.kind === 'nothing' ? signature.parameters[0]!.name : 'the answer';
    answer.notation = write(answerType(signature, input), answer.value, place, 0);
    return answer;
  }
  answer.value = roots.slice(0, input.length);
  answer.moments = momentsIn(signature, input.length, roots);
  answer.notation = input.map(
    (step, index) =>
      exceptionAt(index) ??
      write(operationOf(signature, step).returns, roots[index], placeOf(signature, input, index), index),
  );
  answer.state = signature.state.map(({ name, type }, index) => {
    const value = settled(type, roots[input.length + index]);
    return { value, notation: write(type, value, `the field ${name}`, input.length) };
  });
  return answer;
}

/** As much of a malformed value as JSON can say. */
export function looseNotation(value: unknown, depth: number): Json {
  if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return value as Json;
  if (typeof value === 'string') return value.slice(0, 200);
  if (!Array.isArray(value) || depth === 2) return preview(value);
  return value.slice(0, 40).map((item) => looseNotation(item, depth + 1));
}

/** The same as text, where `undefined` can be told from the string "undefined". */
export function looseText(value: unknown, depth = 0): string {
  if (!Array.isArray(value) || depth === 2) return preview(value);
  const items = value.slice(0, 40).map((item) => looseText(item, depth + 1));
  return `[${items.join(', ')}]`;
}
