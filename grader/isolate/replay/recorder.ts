import type { Plan } from '../../shared/protocol/orders.ts';
import type { RecordedScene } from '../../shared/protocol/recording.ts';
import type { ReplayFrame, ReplayStep, ReplayVariable } from '../../shared/replay.ts';
import { SnapshotWriter } from '../../shared/snapshot/write.ts';
import type { Fields } from '../../shared/values/fields.ts';
import { output } from '../console.ts';
import { meter } from '../meter.ts';
import { brief, isNodeOf } from './brief.ts';

export type Readers = [name: string, read: () => unknown][];

interface Activation {
  name: string;
  arguments: string[];
  line: number;
  readers: Readers;
}

const MAX_STEPS = 1000;
const MAX_CHARACTERS = 1_000_000;
const MAX_FRAMES_SHOWN = 24;
const MAX_SCENE_CELLS = 20_000;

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

/** Records one call. It shares the student's built-ins, so tampering with them spoils only that student's replay. */
export class Recorder {
  topLevel: Readers;
  readonly #plan: Plan;
  readonly #isNode: (value: unknown) => value is Fields;
  readonly #handed: Fields[];
  readonly #writer: SnapshotWriter;
  readonly #ids = new Map<object, number>();
  readonly #steps: ReplayStep[] = [];
  readonly #frames = new Table();
  readonly #scenes = new Table();
  readonly #stack: (Activation | undefined)[] = [];
  #truncated = false;
  /** Looking at a value can run the student's getters, which must not be recorded in turn. */
  #looking = false;

  constructor(plan: Plan, handed: object[], topLevel: Readers) {
    this.#plan = plan;
    this.#isNode = isNodeOf(plan);
    this.#handed = handed.filter(this.#isNode);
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
    return `{"steps":${steps},"frames":${this.#frames.toText()},"scenes":${this.#scenes.toText()},"truncated":${this.#truncated}}`;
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

  #idOf(object: object): number {
    if (!this.#ids.has(object)) this.#ids.set(object, this.#ids.size);
    return this.#ids.get(object)!;
  }

  /** `this` is shown as its fields. A variable that is not declared yet is left out. */
  #variables(readers: Readers, pointed: Set<Fields>): ReplayVariable[] {
    return readers
      .flatMap(([name, read]): [string, unknown][] => {
        try {
          const value = read();
          if (name !== 'this' || this.#isNode(value)) return [[name, value]];
          return Object.entries(value as object)
            .slice(0, 12)
            .map(([key, field]) => [`this.${key}`, field]);
        } catch {
          return [];
        }
      })
      .filter(([, value]) => typeof value !== 'function')
      .map(([name, value]) => {
        if (!this.#isNode(value)) return { name, text: this.#brief(value) };
        pointed.add(value);
        return { name, text: this.#brief(value), node: this.#idOf(value) };
      });
  }

  #scene(pointed: Set<Fields>): number | null {
    if (this.#plan.nodeFields.length === 0) return null;
    const writer = this.#writer;
    writer.begin(MAX_SCENE_CELLS, [], false);
    for (const node of [...this.#handed, ...pointed]) writer.add(node);
    const ids = Array.from(writer.objects, (object) => this.#idOf(object));
    return this.#scenes.indexOf({
      snapshot: writer.finish(),
      ids,
      pointedCount: pointed.size,
    } satisfies RecordedScene);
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
      this.#frames.characters + this.#scenes.characters > MAX_CHARACTERS
    ) {
      this.#truncated = true;
      return;
    }
    activation.line = line;
    this.#stack.length = depth;
    this.#stack.push(activation);

    const pointed = new Set<Fields>();
    const shown = this.#stack.filter((each) => each !== undefined).slice(-MAX_FRAMES_SHOWN);
    const frames = [{ name: '(top level)', arguments: [], line: 0, readers: this.topLevel }, ...shown]
      .map(({ readers, ...frame }): ReplayFrame => ({
        ...frame,
        variables: this.#variables(readers, pointed),
      }))
      .filter(({ variables }, index) => index > 0 || variables.length > 0);
    if (this.#isNode(value)) pointed.add(value);
    const stack = frames.map((frame) => this.#frames.indexOf(frame));
    this.#steps.push({
      ...what,
      line,
      stack,
      picture: this.#scene(pointed),
      outputLength: output.text.length,
    });
  }
}
