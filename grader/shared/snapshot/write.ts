import {
  bare,
  BuiltinMap,
  getPrototypeOf,
  hasOwn,
  inherits,
  isArray,
  isFinite,
  isInteger,
  isView,
  keys,
  mapEach,
  mapGet,
  mapPrototype,
  mapSet,
  promisePrototype,
  setEach,
  setPrototype,
  stringify,
} from '../intrinsics.ts';
import type { Fields } from '../values/fields.ts';
import type { Cell, Shape, Special } from './format.ts';

/** Thrown, as it is, when a snapshot would pass its limit of cells. */
export const tooLarge = bare(new Error());

const LARGEST_DOUBLED = 1e300;
const CHARACTERS_PER_CELL = 4;

function special(...parts: Special): Special {
  return bare(parts);
}

const UNDEFINED = special('undefined');

export interface WriterOptions {
  /** Read even when inherited, as from a getter of a student's own node class. */
  nodeFields: readonly string[];
  typeOf(object: object): string;
}

/** Writes snapshots without recursion. It is used again and again, since setting one up costs more than most. */
export class SnapshotWriter {
  readonly #options: WriterOptions;
  readonly #roots: Cell[] = bare([]);
  readonly #shapes: Shape[] = bare([]);
  readonly #changed: number[] = bare([]);
  readonly #rows: Cell[] = bare([]);
  readonly #queue: object[] = bare([]);
  readonly #snapshot = bare([this.#roots, this.#shapes, this.#changed, this.#rows]);
  #ids = new BuiltinMap<object, number>();
  #handed: readonly object[] = bare([]);
  #handedAreIndexed = false;
  #handedIncludeArrays = false;
  #nextId = 0;
  #written = 0;
  #cellsLeft = 0;
  #plainPrototype: unknown;

  constructor(options: WriterOptions) {
    this.#options = options;
  }

  begin(cellLimit: number, handed: readonly object[], handedIncludeArrays: boolean): void {
    this.#roots.length = this.#shapes.length = this.#changed.length = this.#rows.length = 0;
    this.#queue.length = this.#written = 0;
    this.#handed = handed;
    this.#handedIncludeArrays = handedIncludeArrays;
    this.#nextId = handed.length;
    this.#cellsLeft = cellLimit;
    this.forget();
  }

  /** Objects met so far are written anew when met again, as they are by then. */
  forget(): void {
    this.#ids = new BuiltinMap<object, number>();
    this.#handedAreIndexed = false;
  }

  /** Call for every changed object before the first `add`. */
  relist(id: number, object: object): void {
    this.#changed[this.#changed.length] = id;
    this.#queue[this.#queue.length] = object;
  }

  add(value: unknown): void {
    this.#roots[this.#roots.length] = this.#cell(value);
    while (this.#written < this.#queue.length) this.#row(this.#queue[this.#written++]!);
  }

  /** The objects that have a row, in order. */
  get objects(): readonly object[] {
    return this.#queue;
  }

  finish(): string {
    return stringify(this.#snapshot);
  }

  #cell(value: unknown): Cell {
    if (--this.#cellsLeft < 0) throw tooLarge;
    switch (typeof value) {
      case 'number':
        if (isInteger(value) && value < LARGEST_DOUBLED && value > -LARGEST_DOUBLED) return value * 2;
        return isFinite(value) && !isInteger(value) ? value : special('number', `${value}`);
      case 'object':
        return value === null ? null : this.#reference(value);
      case 'boolean':
        return value;
      case 'string':
        return this.#text(value);
      case 'undefined':
        return UNDEFINED;
      case 'bigint':
        return value > LARGEST_DOUBLED || value < -LARGEST_DOUBLED
          ? special('opaque', 'a huge BigInt')
          : special('bigint', `${value}`);
      default:
        return special('opaque', `a ${typeof value}`);
    }
  }

  #text(text: string): string {
    this.#cellsLeft -= (text.length / CHARACTERS_PER_CELL) | 0;
    if (this.#cellsLeft < 0) throw tooLarge;
    return text;
  }

  #reference(object: object): Cell {
    const array = isArray(object);
    if (!this.#handedAreIndexed && (this.#handedIncludeArrays || !array)) {
      this.#handedAreIndexed = true;
      for (let id = 0; id < this.#handed.length; id++) mapSet(this.#ids, this.#handed[id]!, id);
    }
    let id = mapGet(this.#ids, object);
    if (id === undefined) {
      if (!array && inherits(promisePrototype, object)) return special('opaque', 'a Promise');
      if (!array && isView(object)) return special('opaque', 'a typed array');
      mapSet(this.#ids, object, (id = this.#nextId++));
      this.#queue[this.#queue.length] = object;
    }
    return id * 2 + 1;
  }

  #row(object: object): void {
    const rows = this.#rows;
    const start = rows.length;
    rows[start] = 0;
    rows[start + 1] = 0;
    if (isArray(object)) {
      rows[start] = this.#shape('Array', NO_KEYS);
      for (let index = 0; index < object.length; index++) rows[rows.length] = this.#cell(object[index]);
    } else if (inherits(mapPrototype, object)) {
      rows[start] = this.#shape('Map', NO_KEYS);
      mapEach(object, (value, key) => {
        rows[rows.length] = this.#cell(key);
        rows[rows.length] = this.#cell(value);
      });
    } else if (inherits(setPrototype, object)) {
      rows[start] = this.#shape('Set', NO_KEYS);
      setEach(object, (value) => (rows[rows.length] = this.#cell(value)));
    } else {
      const names = this.#keysOf(object);
      rows[start] = this.#shape(this.#options.typeOf(object), names);
      for (let index = 0; index < names.length; index++) {
        rows[rows.length] = this.#cell((object as Fields)[names[index]!]);
      }
    }
    rows[start + 1] = rows.length - start - 2;
  }

  #keysOf(object: object): string[] {
    const names = keys(object);
    const prototype = getPrototypeOf(object) as object | null;
    if (prototype === this.#plainPrototype || prototype === null) return names;
    const { nodeFields } = this.#options;
    let inheritsAField = false;
    for (let index = 0; index < nodeFields.length; index++) {
      const field = nodeFields[index]!;
      if (!(field in prototype)) continue;
      inheritsAField = true;
      if (!hasOwn(object, field)) bare(names)[names.length] = field;
    }
    if (!inheritsAField) this.#plainPrototype = prototype;
    return names;
  }

  #shape(type: string, names: readonly string[]): number {
    const shapes = this.#shapes;
    // Only recent shapes are tried, so that an answer made of many different ones stays linear.
    for (let index = shapes.length - 1; index >= 0 && index >= shapes.length - 8; index--) {
      if (isShape(shapes[index]!, type, names)) return index;
    }
    const shape: Shape = bare([type]);
    for (let index = 0; index < names.length; index++) shape[index + 1] = this.#text(names[index]!);
    shapes[shapes.length] = shape;
    return shapes.length - 1;
  }
}

const NO_KEYS: readonly string[] = bare([]);

function isShape(shape: Shape, type: string, names: readonly string[]): boolean {
  if (shape[0] !== type || shape.length !== names.length + 1) return false;
  for (let index = 0; index < names.length; index++) if (shape[index + 1] !== names[index]) return false;
  return true;
}
