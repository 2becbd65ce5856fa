import { describe, expect, it } from '@jest/globals';
import { RingBuffer } from './solution.ts';

describe('examples', () => {
  it('reads values in the order in which they were written', () => {
    const buffer = new RingBuffer<string>(3);
    buffer.write('a');
    buffer.write('b');
    expect([buffer.read(), buffer.read()]).toEqual(['a', 'b']);
  });

  it('counts its values', () => {
    const buffer = new RingBuffer<string>(3);
    expect(buffer.size).toBe(0);
    buffer.write('a');
    buffer.write('b');
    expect(buffer.size).toBe(2);
    buffer.read();
    expect(buffer.size).toBe(1);
  });

  it('uses a node again once it has been read', () => {
    const buffer = new RingBuffer<string>(2);
    buffer.write('a');
    buffer.write('b');
    buffer.read();
    buffer.write('c');
    expect([buffer.read(), buffer.read()]).toEqual(['b', 'c']);
  });

  it('links its nodes in a ring', () => {
    const buffer = new RingBuffer<string>(3);
    buffer.write('a');
    buffer.write('b');
    expect([buffer.head.value, buffer.head.next.value]).toEqual(['a', 'b']);
    expect(buffer.head.next.next.next === buffer.head).toBe(true);
  });

  it('throws when a full buffer is written to', () => {
    const buffer = new RingBuffer<string>(2);
    buffer.write('a');
    buffer.write('b');
    expect(() => buffer.write('c')).toThrow(RangeError);
    expect(buffer.read()).toBe('a');
  });

  it('throws when an empty buffer is read', () => {
    const buffer = new RingBuffer<string>(2);
    expect(() => buffer.read()).toThrow(RangeError);
  });

  it('drops the oldest value to overwrite a full buffer', () => {
    const buffer = new RingBuffer<string>(2);
    buffer.overwrite('a');
    buffer.overwrite('b');
    buffer.overwrite('c');
    expect([buffer.read(), buffer.read()]).toEqual(['b', 'c']);
  });

  it('starts afresh once it is cleared', () => {
    const buffer = new RingBuffer<string>(3);
    buffer.write('a');
    buffer.clear();
    buffer.write('b');
    expect({ size: buffer.size, read: buffer.read() }).toEqual({ size: 1, read: 'b' });
  });

  it('stores 0', () => {
    const buffer = new RingBuffer<number>(2);
    buffer.write(0);
    expect(() => buffer.read()).not.toThrow();
  });

  it('can have a capacity of 1', () => {
    const buffer = new RingBuffer<string>(1);
    buffer.write('a');
    expect(buffer.read()).toBe('a');
    buffer.write('b');
    expect(buffer.read()).toBe('b');
  });
});

type Call = 'write' | 'read' | 'overwrite' | 'clear';

/** What a run may do besides writing where there is room and reading where there is a value. */
interface Kind {
  capacity?: number;
  values?: unknown[];
  also?: Call;
  watchesRing?: boolean;
}

function ringOf(buffer: RingBuffer<unknown>, length: number): RingBuffer<unknown>['head'][] {
  const nodes = [buffer.head];
  while (nodes.length < length) nodes.push(nodes[nodes.length - 1].next);
  return nodes;
}

/** Makes the same calls on a buffer and on an array, and compares all that they answer. */
function compareWithArray(
  seed: number,
  { capacity = 2 + (seed % 5), values, also, watchesRing }: Kind,
): void {
  let state = seed;
  const below = (limit: number): number => (state = (state * 48_271 + 11) % 65_521) % limit;
  const buffer = new RingBuffer<unknown>(capacity);
  const ring = new Set(watchesRing ? ringOf(buffer, capacity) : []);
  const held: unknown[] = [];
  const [got, wanted]: unknown[][] = [[], []];

  for (let turn = 1; turn <= 40; turn++) {
    const value = values ? values[below(values.length)] : turn;
    const [isEmpty, isFull] = [held.length === 0, held.length === capacity];
    const allowed: Call[] = isEmpty ? ['write'] : isFull ? ['read'] : ['write', 'read'];
    const call = also && below(3) === 0 ? also : allowed[below(allowed.length)];

    let answer: unknown;
    try {
      if (call === 'read') answer = buffer.read();
      else if (call === 'clear') buffer.clear();
      else buffer[call](value);
    } catch (error) {
      answer = error instanceof RangeError ? 'a RangeError' : String(error);
    }
    got.push([call, answer, buffer.size]);

    let right: unknown;
    if (call === 'clear') held.length = 0;
    else if (call === 'read') right = isEmpty ? 'a RangeError' : held.shift();
    else if (call === 'write' && isFull) right = 'a RangeError';
    else if (held.push(value) > capacity) held.shift();
    wanted.push([call, right, held.length]);

    if (!watchesRing) continue;
    const nodes = ringOf(buffer, capacity);
    const isWhole = new Set(nodes.filter((node) => ring.has(node))).size === capacity;
    const isClosed = nodes[capacity - 1].next === buffer.head;
    got.push({ isWhole, isClosed, values: nodes.slice(0, held.length).map((node) => node.value) });
    wanted.push({ isWhole: true, isClosed: true, values: [...held] });
  }
  expect(got).toEqual(wanted);
}

const kinds: [title: string, runs: number, kind: Kind][] = [
  ['writes and reads', 30, {}],
  ['keeps its ring', 20, { watchesRing: true }],
  ['refuses a write when full', 20, { also: 'write' }],
  ['refuses a read when empty', 20, { also: 'read' }],
  ['overwrites', 20, { also: 'overwrite' }],
  ['clears', 20, { also: 'clear' }],
  ['stores any value', 15, { values: [0, '', false, null, undefined, NaN, 7] }],
  ['works with one node', 5, { capacity: 1 }],
];

for (const [title, runs, kind] of kinds) {
  describe(title, () => {
    for (let seed = 1; seed <= runs; seed++) it(`run ${seed}`, () => compareWithArray(seed, kind));
  });
}
