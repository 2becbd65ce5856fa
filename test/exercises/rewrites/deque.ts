import type { Rewrites } from './types.ts';

/** A right deque, but for the parts that are replaced. */
function deque({
  start = '',
  linkBack = 'node.prev = this.tail;',
  emptiedFromFront = 'this.tail = null;',
  emptiedFromBack = 'this.head = null;',
  cutBack = 'this.tail.next = null;',
  whenEmpty = 'undefined',
}) {
  return `
    class Deque {
      constructor() { this.head = this.tail = null; this.size = 0; ${start} }
      pushFront(val) {
        const node = { val, prev: null, next: null };
        if (this.head) { node.next = this.head; this.head.prev = node; this.head = node; } else this.head = this.tail = node;
        this.size += 1;
      }
      pushBack(val) {
        const node = { val, prev: null, next: null };
        if (this.tail) { ${linkBack} this.tail.next = node; this.tail = node; } else this.head = this.tail = node;
        this.size += 1;
      }
      popFront() {
        const node = this.head;
        if (!node) return ${whenEmpty};
        if ((this.head = node.next)) this.head.prev = null; else { ${emptiedFromFront} }
        this.size -= 1;
        return node.val;
      }
      popBack() {
        const node = this.tail;
        if (!node) return ${whenEmpty};
        if ((this.tail = node.prev)) { ${cutBack} } else { ${emptiedFromBack} }
        this.size -= 1;
        return node.val;
      }
      [Symbol.iterator]() {
        let next = this.head;
        return { next() { const node = next; next = node?.next; return { done: !node, value: node?.val }; } };
      }
    }`;
}

export default {
  mistakes: {
    'sentinel-shows': `${deque({ start: 'this.head = this.tail = { val: 0, prev: null, next: null };' })}`,
    'prev-not-set': `${deque({ linkBack: '' })}`,
    'stale-tail': `${deque({ emptiedFromFront: '' })}`,
    'stale-head': `${deque({ emptiedFromBack: '' })}`,
    'popped-node-still-linked': `${deque({ cutBack: '' })}`,
  },
  unrelated: [`${deque({ start: 'this.size = 1;' })}`, `${deque({ whenEmpty: '-1' })}`],
  right: [
    `${deque({})}`,
    `
      class Link {
        #val;
        constructor(val, public prev: Link | null, public next: Link | null) { this.#val = val; }
        get val() { return this.#val; }
      }
      class Deque {
        #values = [];
        #last = null;
        get size() { return this.#values.length; }
        get head() { let node = this.#last; while (node?.prev) node = node.prev; return node; }
        get tail() { return this.#last; }
        pushFront(v) { const first = this.head, node = new Link(v, null, first); first ? (first.prev = node) : (this.#last = node); return this.#values.unshift(v); }
        pushBack(v) { const node = new Link(v, this.#last, null); if (node.prev) node.prev.next = node; this.#last = node; this.#values.push(v); return this; }
        popFront() { const second = this.head?.next; second ? (second.prev = null) : (this.#last = null); return this.#values.shift(); }
        popBack() { this.#last = this.#last?.prev ?? null; if (this.#last) this.#last.next = null; return this.#values.pop(); }
        [Symbol.iterator]() { return this.#values.values(); }
      }`,
  ],
} satisfies Rewrites;
