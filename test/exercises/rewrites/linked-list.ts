import type { Rewrites } from './types.ts';

/** A right list, but for the parts that are replaced. */
function list({
  matches = 'all.filter((n) => n.val === val).slice(0, 1)',
  removed = 'gone.length',
  cursor = '{}',
}) {
  return `
    const nodes = (n) => (n ? [n, ...nodes(n.next)] : []);
    class LinkedList {
      constructor() { this.head = null; this.size = 0; }
      add(val) { this.head = { val, next: this.head }; this.size += 1; }
      has(val) { return nodes(this.head).some((n) => n.val === val); }
      remove(val) {
        const all = nodes(this.head), gone = ${matches};
        this.head = all.filter((n) => !gone.includes(n)).reduceRight((next, n) => Object.assign(n, { next }), null);
        this.size -= ${removed};
        return gone.length > 0;
      }
      [Symbol.iterator]() {
        const place = Object.assign(${cursor}, { at: this.head });
        return { next() { const node = place.at; place.at = node?.next; return { done: !node, value: node?.val }; } };
      }
    }`;
}

export default {
  mistakes: {
    'size-not-updated': `${list({ removed: '0' })}`,
    'shared-cursor': `${list({ cursor: 'this' })}`,
    'size-counts-misses': `${list({ removed: '1' })}`,
    'removes-every-match': `${list({ matches: 'all.filter((n) => n.val === val)' })}`,
    'head-unhandled': `${list({ matches: 'all.slice(1).filter((n) => n.val === val).slice(0, 1)' })}`,
  },
  unrelated: [
    `${list({ matches: 'all.filter((n) => n.val === val).slice(-1)' })}`,
    `${list({ removed: '2 * gone.length' })}`,
  ],
  right: [
    `${list({})}`,
    `
      function LinkedList() {
        const values = [];
        return {
          add: (val) => values.unshift(val),
          has: (val) => values.includes(val),
          remove: (val) => values.includes(val) && !!values.splice(values.indexOf(val), 1),
          get size() { return values.length; },
          get head() { return values.reduceRight((next, val) => ({ val, next }), null); },
          *[Symbol.iterator]() { yield* values; },
        };
      }`,
  ],
} satisfies Rewrites;
