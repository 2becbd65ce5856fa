import type { Plan } from '../../shared/protocol/orders.ts';
import type {
  RecordedHeap,
  RecordedScene,
  RecordedVariable,
  Recording,
} from '../../shared/protocol/recording.ts';
import type { ReplayStep } from '../../shared/replay.ts';
import type { Revived } from '../../shared/snapshot/revive.ts';
import { SnapshotWriter } from '../../shared/snapshot/write.ts';
import { isObject, type Fields } from '../../shared/values/fields.ts';
import { output } from '../console.ts';
import { meter } from '../meter.ts';
import { brief, isNodeOf } from './brief.ts';
import { fieldsOf } from './fields.ts';
import { describeOwn, reach } from './heap.ts';

export type Readers = [name: string, read: () => unknown][];

interface Activation {
  name: string;
  arguments: string[];
  line: number;
  readers: Readers;
}

const MAX_STEPS = 1000;
const MAX_CHARACTERS = 1_000_000;
const MAX_OWN_CHARACTERS = 700_000;
const MAX_FRAMES_SHOWN = 24;
const MAX_SCENE_CELLS = 20_000;

/** What the variables of one step hold. */
interface Pointed {
  nodes: Set<Fields>;
  own: Set<object>;
}

/** Gives equal values one index. */
class Table {
  readonly indexes = new Map<string, number>();
  characters = 0;

  indexOf(value: object): number {
    const text = JSON.stringify(value);
    if (!this.indexes.has(text)) {
      this.indexes.set(text, this.indexes.size);
      this.characters += text.length;
    }
    return this.indexes.get(text)!;
  }

  toText(): string {
    return `[${[...this.indexes.keys()].join()}]`;
  }
}

function returnsStructure({ signature }: Plan): boolean {
  return signature.kind === 'function' && signature.returns.kind === 'structure';
}

/** Records one call. It shares the student's built-ins, so tampering with them spoils only that student's replay. */
export class Recorder {
  topLevel: Readers;
  readonly #plan: Plan;
  readonly #isNode: (value: unknown) => value is Fields;
  readonly #handed: Fields[];
  /** The nodes that the arguments hold directly. */
  readonly #roots: object[];
  readonly #writer: SnapshotWriter;
  readonly #ids = new Map<object, number>();
  readonly #steps: Recording['steps'] = [];
  readonly #frames = new Table();
  readonly #scenes = new Table();
  readonly #heaps = new Table();
  readonly #objects = new Table();
  readonly #stack: (Activation | undefined)[] = [];
  /** The instance that a class exercise calls. */
  #subject: object | undefined;
  #truncated = false;
  /** Looking at a value can run the student's getters, which must not be recorded in turn. */
  #looking = false;

  constructor(plan: Plan, { roots, objects }: Pick<Revived, 'roots' | 'objects'>, topLevel: Readers) {
    this.#plan = plan;
    this.#isNode = isNodeOf(plan);
    this.#handed = Array.from(objects).filter(this.#isNode);
    this.#roots = reach(Array.from(roots), this.#isNode).nodes;
    this.topLevel = topLevel;
    this.#writer = new SnapshotWriter({ nodeFields: plan.nodeFields, typeOf: () => 'Object' });
  }

  called(name: string, values: unknown[]): Activation {
    return { name, line: 0, readers: [], arguments: this.#look(() => values.map(this.#brief)) ?? [] };
  }

  line(activation: Activation, depth: number, line: number, readers: Readers): void {
    this.#look(() => this.#record(Object.assign(activation, { readers }), depth, line, { event: 'line' }));
  }

  returned(activation: Activation, depth: number, line: number, value: unknown): void {
    this.#look(() => {
      this.#record(activation, depth, line, { event: 'return', returned: this.#brief(value) }, value);
      this.#stack.length = depth;
    });
  }

  toText(): string {
    const steps = JSON.stringify(this.#steps);
    return `{"steps":${steps},"frames":${this.#frames.toText()},"scenes":${this.#scenes.toText()},"heaps":${this.#heaps.toText()},"objects":${this.#objects.toText()},"truncated":${this.#truncated}}`;
  }

  readonly #brief = (value: unknown): string => brief(value, this.#isNode);

  #look<T>(work: () => T): T | undefined {
    if (this.#looking || this.#truncated) return undefined;
    const { fuel, depth } = meter;
    this.#looking = true;
    try {
      return work();
    } catch {
      this.#truncated = true;
      return undefined;
    } finally {
      this.#looking = false;
      if (!meter.stop) Object.assign(meter, { fuel, depth });
    }
  }

  readonly #idOf = (object: object): number => {
    if (!this.#ids.has(object)) this.#ids.set(object, this.#ids.size);
    return this.#ids.get(object)!;
  };

  /** `this` is followed by its fields. A variable that is not declared yet is left out. */
  #variables(readers: Readers, pointed: Pointed): RecordedVariable[] {
    return readers
      .flatMap(([name, read]): [string, unknown][] => {
        try {
          const value = read();
          if (name !== 'this') return [[name, value]];
          if (!isObject(value)) return [];
          if (this.#plan.signature.kind === 'class') this.#subject ??= value;
          const fields = this.#isNode(value) ? [] : fieldsOf(value, 12);
          return [[name, value], ...fields.map(([key, field]): [string, unknown] => [`this.${key}`, field])];
        } catch {
          return [];
        }
      })
      .filter(([, value]) => typeof value !== 'function')
      .map(([name, value]) => {
        if (this.#isNode(value)) {
          pointed.nodes.add(value);
          return { name, text: this.#brief(value), node: this.#idOf(value) };
        }
        if (!isObject(value)) return { name, text: this.#brief(value) };
        pointed.own.add(value);
        return { name, text: name === 'this' ? '' : this.#brief(value), object: this.#idOf(value) };
      });
  }

  #scene({ nodes, own }: Pointed, answer: unknown[] | undefined): number | null {
    if (this.#plan.nodeFields.length === 0) return null;
    const held = new Set([...this.#roots, ...reach([this.#subject], this.#isNode).nodes]);
    const answered = answer && reach(answer, this.#isNode).nodes;
    // Such as the trees in an array of results.
    const collected = reach([...own], this.#isNode).nodes;
    const writer = this.#writer;
    writer.begin(MAX_SCENE_CELLS, [], false);
    for (const node of [...this.#handed, ...held, ...collected, ...(answered ?? []), ...nodes])
      writer.add(node);
    const ids = Array.from(writer.objects, this.#idOf);
    return this.#scenes.indexOf({
      snapshot: writer.finish(),
      ids,
      pointedCount: nodes.size,
      held: Array.from(held, this.#idOf),
      answer: answered?.map(this.#idOf),
    } satisfies RecordedScene);
  }

  #heap({ own }: Pointed): number {
    const objects = describeOwn(reach([this.#subject, ...own], this.#isNode), this.#isNode, this.#idOf);
    return this.#heaps.indexOf({
      objects: objects.map((object) => this.#objects.indexOf(object)),
      subject: this.#subject && this.#idOf(this.#subject),
      pointed: Array.from(own, this.#idOf),
    } satisfies RecordedHeap);
  }

  #record(
    activation: Activation,
    depth: number,
    line: number,
    what: Pick<ReplayStep, 'event' | 'returned'>,
    value?: unknown,
  ): void {
    if (
      this.#steps.length === MAX_STEPS ||
      this.#frames.characters + this.#scenes.characters > MAX_CHARACTERS ||
      this.#heaps.characters + this.#objects.characters > MAX_OWN_CHARACTERS
    ) {
      this.#truncated = true;
      return;
    }
    activation.line = line;
    this.#stack.length = depth;
    this.#stack.push(activation);

    const pointed: Pointed = { nodes: new Set(), own: new Set() };
    const shown = this.#stack.filter((each) => each !== undefined).slice(-MAX_FRAMES_SHOWN);
    const frames = [{ name: '(top level)', arguments: [], line: 0, readers: this.topLevel }, ...shown]
      .map(({ readers, ...frame }) => ({
        ...frame,
        variables: this.#variables(readers, pointed),
      }))
      .filter(({ variables }, index) => index > 0 || variables.length > 0);
    if (this.#isNode(value)) pointed.nodes.add(value);
    else if (isObject(value)) pointed.own.add(value);
    const isAnswer = what.event === 'return' && shown.length === 1 && returnsStructure(this.#plan);
    const stack = frames.map((frame) => this.#frames.indexOf(frame));
    this.#steps.push({
      ...what,
      line,
      stack,
      picture: this.#scene(pointed, isAnswer ? [value] : undefined),
      heap: this.#heap(pointed),
      outputLength: output.text.length,
    });
  }
}
