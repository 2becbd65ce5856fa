import type { Rewrites } from './types.ts';

/** A right heap on prototypes that counts from 1, but for the parts that are replaced. */
function heap({
  order = 'compare',
  isEmpty = 'this.size < 1',
  onEmpty = "throw RangeError('nothing there')",
  fillTop = 'if (this.size > 0) a[1] = last',
  afterPush = '',
}) {
  return `
    function Heap(compare) { this.order = ${order}; this.a = [null]; }
    Object.defineProperty(Heap.prototype, 'size', { get() { return this.a.length - 1; } });
    Heap.prototype.push = function (x) {
      const { a } = this;
      let i = a.length;
      for (; i > 1 && this.order(x, a[i >> 1]) < 0; i = i >> 1) a[i] = a[i >> 1];
      a[i] = x;
      ${afterPush}
    };
    Heap.prototype.peek = function () { if (${isEmpty}) ${onEmpty}; return this.a[1]; };
    Heap.prototype.pop = function () {
      if (${isEmpty}) ${onEmpty};
      const { a } = this, top = a[1], last = a.pop();
      ${fillTop};
      for (let i = 1, j = 2; j < a.length; i = j, j *= 2) {
        if (j + 1 < a.length && this.order(a[j], a[j + 1]) > 0) j++;
        if (this.order(a[i], a[j]) > 0) [a[i], a[j]] = [a[j], a[i]];
      }
      return top;
    };`;
}

export default {
  mistakes: {
    'ignores-compare': heap({ order: '(a, b) => a - b' }),
    'empty-does-not-throw': heap({ onEmpty: 'return null' }),
    'throws-plain-error': heap({ onEmpty: "throw new Error('nothing there')" }),
    'last-item-stays': heap({ fillTop: 'a[1] = last' }),
    'zero-is-falsy': heap({ isEmpty: '!this.a[1]' }),
    'sorts-on-each-push': heap({ afterPush: 'this.a = [null, ...a.slice(1).sort(this.order)];' }),
  },
  unrelated: [heap({ order: '(a, b) => compare(b, a)' })],
  right: [heap({}), heap({ order: 'compare.bind(null)' })],
} satisfies Rewrites;
