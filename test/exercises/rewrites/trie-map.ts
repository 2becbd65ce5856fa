import type { Rewrites } from './types.ts';

const map = ({
  split = 'Array.from(key)',
  store = 'at.value = n',
  read = 'at?.value',
  has = "'value' in at",
}) => `
  class TrieMap {
    #top = new TrieNode();
    get root() { return this.#top; }
    set(key, n) {
      let at = this.#top;
      ${split}.forEach((c) => { at.children.set(c, at.children.get(c) ?? new TrieNode()); at = at.children.get(c); });
      ${store};
    }
    get(key) { const at = ${split}.reduce((node, c) => node?.children.get(c), this.#top); return ${read}; }
    entries() {
      const all = [['', this.#top]];
      for (const [key, at] of all) at.children.forEach((child, c) => all.push([key + c, child]));
      return all.filter(([, at]) => ${has}).map(([key, at]) => [key, at.value]);
    }
  }`;

export default {
  mistakes: {
    'splits-surrogates': map({ split: "key.split('')" }),
    'zero-is-falsy': map({ has: 'at.value' }),
    'stores-whole-keys': map({ store: 'at.value = n; at.entry = { letters: [...key], n }' }),
  },
  unrelated: [
    map({ store: 'at.value ??= n' }),
    map({ read: 'at?.value ?? null' }),
    'class TrieMap extends Map { root = new TrieNode(); entries() { return [...this]; } }',
  ],
  right: [
    map({}),
    map({ store: 'at.value = n; at.isWord = true', has: 'at.isWord' }),
    `class Spot { #n; #below = new Map(); get children() { return this.#below; } get value() { return this.#n; } set value(n) { this.#n = n; } }
    ${map({ has: 'at.value !== undefined' }).replaceAll('TrieNode', 'Spot')}`,
  ],
} satisfies Rewrites;
