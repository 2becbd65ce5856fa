import type { Rewrites } from './types.ts';

/** A right map with parent links, but for the parts that are replaced. */
function map({ found = 'node.value = value; return;', result = 'node.value' }) {
  return `
    class TreeMap {
      constructor() { this.root = null; this.size = 0; }
      put(key, value) {
        let [parent, side] = [this, 'root'];
        for (let node; (node = parent[side]); parent = node) {
          if (node.key === key) { ${found} }
          side = key > node.key ? 'right' : 'left';
        }
        parent[side] = { key, value, left: null, right: null, parent };
        this.size++;
      }
      get(key, node = this.root) {
        if (node) return node.key === key ? ${result} : this.get(key, key > node.key ? node.right : node.left);
      }
    }`;
}

export default {
  mistakes: {
    'duplicate-key-added': `${map({ found: '' })}`,
    'size-counts-updates': `${map({ found: 'node.value = value; this.size++; return;' })}`,
    'update-ignored': `${map({ found: 'return;' })}`,
    'zero-is-falsy': `${map({ result: 'node.value ? node.value : undefined' })}`,
  },
  unrelated: [`${map({ result: 'node.key' })}`, `${map({ found: 'node.value += value; return;' })}`],
  right: [
    `${map({})}`,
    `
      function balanced(entries) {
        const at = entries.length >> 1;
        if (!entries[at]) return null;
        const [key, value] = entries[at];
        return { key, value, left: balanced(entries.slice(0, at)), right: balanced(entries.slice(at + 1)) };
      }
      class TreeMap<K, V> extends Map<K, V> {
        put(key: K, value: V) { return this.set(key, value); }
        get root() { return balanced([...this].sort(([a], [b]) => a - b)); }
      }`,
  ],
} satisfies Rewrites;
