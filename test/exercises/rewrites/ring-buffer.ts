import type { Rewrites } from './types.ts';

/** A right buffer in one file, on prototypes, but for the parts that are replaced. */
function buffer({
  whenFull = 'throw RangeError("no room");',
  isEmpty = '!this.size',
  whenEmpty = 'throw RangeError("nothing");',
  overwrite = 'if (this.size === this.room) this.read(); this.write(item);',
  clear = 'while (this.size) { this.head.value = null; this.head = this.head.next; this.size--; }',
  grow = 'this.size++;',
}) {
  return `
    function RingBuffer(room) {
      this.room = room;
      this.size = 0;
      let last = (this.head = this.free = {});
      for (let left = room - 1; left; left--) last = last.next = {};
      last.next = this.head;
    }
    RingBuffer.prototype.write = function (item) {
      if (this.size === this.room) { ${whenFull} }
      this.free.value = item;
      this.free = this.free.next;
      ${grow}
    };
    RingBuffer.prototype.read = function () {
      if (${isEmpty}) { ${whenEmpty} }
      const { value, next } = this.head;
      this.head.value = null;
      this.head = next;
      this.size--;
      return value;
    };
    RingBuffer.prototype.overwrite = function (item) { ${overwrite} };
    RingBuffer.prototype.clear = function () { ${clear} };
    module.exports = { RingBuffer };`;
}

export default {
  mistakes: {
    'overwrites-in-silence': buffer({ whenFull: 'this.head = this.head.next; this.size--;' }),
    'reads-when-empty': buffer({ whenEmpty: 'return null;' }),
    'zero-is-falsy': buffer({
      isEmpty: '!this.head.value',
      whenEmpty: 'throw RangeError("The buffer is empty.");',
    }),
    'head-stays-on-overwrite': buffer({
      overwrite:
        'if (this.size < this.room) return this.write(item); this.free.value = item; this.free = this.free.next;',
    }),
    'clears-only-the-size': buffer({ clear: 'this.size = 0;' }),
  },
  unrelated: [
    buffer({ grow: 'this.size += 2;' }),
    buffer({ clear: '' }),
    buffer({ whenFull: 'throw Error("full");' }),
  ],
  right: [buffer({})],
} satisfies Rewrites;
