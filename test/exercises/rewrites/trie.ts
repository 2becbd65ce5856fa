import type { Rewrites } from './types.ts';

const trie = ({ fresh = '{}', step = 'at[c] ??= fresh()', isWord = '!!at?.$', isPrefix = '!!at' }) => `
  const shared = {};
  function Trie() {
    const fresh = () => (${fresh});
    const top = fresh();
    const walk = (text) => text.split('').reduce((at, c) => at && at[c], top);
    this.insert = (text) => { text.split('').reduce((at, c) => (${step}), top).$ = true; };
    this.search = (text) => { const at = walk(text); return ${isWord}; };
    this.startsWith = (text) => { const at = walk(text); return ${isPrefix}; };
  }`;

export default {
  mistakes: {
    'prefix-counts-as-word': trie({ isWord: '!!at' }),
    'shared-children': trie({ fresh: 'Object.create(shared)', step: 'shared[c] ??= fresh()' }),
    'word-must-be-a-leaf': trie({ isWord: '!!at && Object.keys(at).join() === "$"' }),
    'replaces-existing-child': trie({ step: 'at[c] = fresh()' }),
  },
  unrelated: [trie({ isPrefix: '!!at?.$' }), trie({ isWord: 'at?.$' }), trie({ isPrefix: 'true' })],
  right: [
    trie({}),
    `class Trie {
      words = new Set(); prefixes = new Set();
      insert(word) { this.words.add(word); for (let n = 1; n <= word.length; n++) this.prefixes.add(word.slice(0, n)); return this; }
      search = (word) => this.words.has(word);
      startsWith = (prefix) => this.prefixes.has(prefix);
    }`,
  ],
} satisfies Rewrites;
