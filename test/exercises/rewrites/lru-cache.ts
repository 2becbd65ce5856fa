import type { Rewrites } from './types.ts';

/** A right cache on prototypes, but for the parts that are replaced. */
function cache({
  onGet = 'this.touch(key, entry.value);',
  onPut = 'this.touch(key, value);',
  missing = '!entry',
  makeRoom = '!this.held.has(key) && this.held.size === this.room',
  oldest = 'this.held.keys().next().value',
}) {
  return `
    var LRUCache = function (room) { this.room = room; this.held = new Map(); };
    LRUCache.prototype.touch = function (key, value) { this.held.delete(key); this.held.set(key, { value }); };
    LRUCache.prototype.get = function (key) {
      const entry = this.held.get(key);
      if (${missing}) return -1;
      ${onGet}
      return entry.value;
    };
    LRUCache.prototype.put = function (key, value) {
      if (${makeRoom}) this.held.delete(${oldest});
      ${onPut}
    };`;
}

export default {
  mistakes: {
    'get-is-no-use': cache({ onGet: '' }),
    'put-again-is-no-use': cache({ onPut: 'this.held.set(key, { value });' }),
    'drops-on-update': cache({ makeRoom: 'this.held.size >= this.room' }),
    'zero-is-falsy': cache({ missing: '!entry?.value' }),
    'searches-the-keys': cache({ oldest: '[...this.held.keys()][0]' }),
  },
  unrelated: [cache({ oldest: '[...this.held.keys()].pop()' })],
  right: [cache({}), cache({ oldest: '(([first]) => first)(this.held.keys())' })],
} satisfies Rewrites;
