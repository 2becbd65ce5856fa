import type { Observations } from '../../shared/protocol/observations.ts';
import { brief } from '../replay/brief.ts';

const MAX_KINDS = 5000;

/** The calls of one function with the same arguments. */
interface Kind {
  name: string;
  node: unknown;
  calls: number;
  /** Where one caller made two of them. */
  twice?: { firstLine: number; line: number };
}

/** Notes a call on a node that is made again, though its caller has had the answer. */
export class SameCallWatch {
  /** Of the call that is about to be made. */
  line: number | undefined;
  readonly #isNode: (value: unknown) => boolean;
  readonly #nodeIds = new WeakMap<object, number>();
  readonly #kinds = new Map<string, Kind>();
  /** For each call under way, the line on which it first made each kind of call. */
  readonly #made: (Map<Kind, number> | undefined)[] = [];
  #nodeCount = 0;

  constructor(isNode: (value: unknown) => boolean) {
    this.#isNode = isNode;
  }

  called(depth: number, id: number, name: string, values: unknown[]): void {
    const { line } = this;
    this.line = this.#made[depth] = undefined;
    const kind = this.#kindOf(id, name, values);
    if (!kind) return;
    kind.calls++;
    if (line === undefined || depth === 0) return;
    const made = (this.#made[depth - 1] ??= new Map<Kind, number>());
    const firstLine = made.get(kind);
    if (firstLine === undefined) made.set(kind, line);
    else kind.twice ??= { firstLine, line };
  }

  report(): Observations['repeat'] {
    const [most] = [...this.#kinds.values()].filter(({ twice }) => twice).sort((a, b) => b.calls - a.calls);
    return (
      most && { name: most.name, node: brief(most.node, this.#isNode), calls: most.calls, ...most.twice! }
    );
  }

  /** None where an argument is an array or the like, which can change while staying the same object. */
  #kindOf(id: number, name: string, values: unknown[]): Kind | undefined {
    const node = values.find(this.#isNode);
    const parts = node ? values.map((value) => this.#identify(value)) : [undefined];
    if (parts.includes(undefined)) return undefined;
    const key = `${id} ${parts.join()}`;
    if (!this.#kinds.has(key) && this.#kinds.size < MAX_KINDS) this.#kinds.set(key, { name, node, calls: 0 });
    return this.#kinds.get(key);
  }

  #identify(value: unknown): string | undefined {
    if (value === null || /^(number|boolean|undefined)$/.test(typeof value)) return String(value);
    if (!this.#isNode(value)) return undefined;
    if (!this.#nodeIds.has(value as object)) this.#nodeIds.set(value as object, this.#nodeCount++);
    return `#${this.#nodeIds.get(value as object)}`;
  }
}
