import { expectation } from '../../shared/notation/expectation.ts';
import { structureFor } from '../../shared/structures/index.ts';
import type { Fields } from '../../shared/values/fields.ts';
import { preview } from '../../shared/values/preview.ts';
import type { Json, TypeSpec } from '../../shared/values/type-spec.ts';
import { findFlaw, isNode, type Flaw } from './flaws.ts';

/** An answer is not of its type. The message says how, to a student. */
export class Malformed extends Error {
  readonly flaw: Flaw['kind'] | undefined;

  constructor(message: string, flaw?: Flaw['kind']) {
    super(message);
    this.flaw = flaw;
  }
}

/** Parts that an answer holds many times are written each time, which a small snapshot could make endless. */
const MAX_VALUES = 500_000;

export class AnswerWriter {
  readonly #handed: ReadonlySet<object>;
  readonly #valueField: string;
  #room = MAX_VALUES;

  /** `valueField` is that of the nodes that were handed in. */
  constructor(handed: ReadonlySet<object>, valueField = 'val') {
    this.#handed = handed;
    this.#valueField = valueField;
  }

  /** The notation of a revived value. `place` names it in a message. Throws Malformed. */
  write(type: TypeSpec, value: unknown, place: string, whole: TypeSpec = type): Json {
    if ((this.#room -= typeof value === 'string' ? 1 + (value.length >> 4) : 1) < 0) {
      throw new Malformed('The answer is far larger than it should be.');
    }
    const items = (of: (index: number) => TypeSpec): Json[] =>
      (value as unknown[]).map((item, index) => this.write(of(index), item, `item ${index} of ${place}`));

    switch (type.kind) {
      case 'nothing':
      case 'anything':
        return null;
      case 'number':
        if (typeof value === 'number' && !Number.isNaN(value))
          return Number.isFinite(value) ? value + 0 : String(value);
        break;
      case 'string':
      case 'boolean':
        if (typeof value === type.kind) return value as Json;
        break;
      case 'one-of': {
        const option = type.of.find(({ kind }) => kind === typeof value);
        if (option) return this.write(option, value, place, whole);
        break;
      }
      case 'nullable':
      case 'optional':
        return value === (type.kind === 'nullable' ? null : undefined)
          ? null
          : this.write(type.of, value, place, whole);
      case 'array':
      case 'iterable':
        if (Array.isArray(value)) return items(() => type.of);
        break;
      case 'tuple':
        if (Array.isArray(value) && value.length === type.of.length) return items((index) => type.of[index]!);
        break;
      case 'record':
        if (!isNode(value)) break;
        return Object.fromEntries(
          Object.entries(type.fields).map(([key, of]) => [
            key,
            this.write(of, value[key], `the ${key} of ${place}`),
          ]),
        );
      case 'structure':
        if (isNode(value) || (value === null && !type.nonEmpty)) return this.#structure(type, value, place);
        break;
      case 'node-in':
      case 'given-node': {
        if (!isNode(value)) break;
        const held = value[this.#valueField];
        if (this.#handed.has(value))
          return typeof held === 'number' || typeof held === 'string' ? held : preview(held);
        throw new Malformed(
          `${capital(place)} is a new node. It should be the very node that was handed in.`,
        );
      }
    }
    throw new Malformed(`${capital(place)} is ${preview(value)}, but it should be ${expectation(whole)}.`);
  }

  #structure(type: TypeSpec & { kind: 'structure' }, root: Fields | null, place: string): Json {
    const structure = structureFor(type);
    const flaw = root && findFlaw(structure, root, this.#handed);
    if (flaw) throw new Malformed(`In ${place}, ${flaw.words}.`, flaw.kind);
    const valuePlace = `a node's value in ${place}`;
    return structure.write(root, (held, extra) =>
      extra
        ? this.write(extra.type, held, `a node's ${extra.name} in ${place}`)
        : this.write(type.of, held, valuePlace),
    );
  }
}

export function capital(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
