import type { Rewrites } from './types.ts';

const indexed = ({
  uses = 'this.log.filter((w) => w === word).length',
  keep = 'true',
  tie = '(a < b ? -1 : 1)',
  end = 'k',
}) => `
  class Autocomplete {
    index = new Map();
    add(word) {
      for (let n = 0; n <= word.length; n++) this.index.set(word.slice(0, n), [...(this.index.get(word.slice(0, n)) ?? []), word]);
    }
    suggest(prefix, k) {
      this.log = this.index.get(prefix) ?? [];
      const uses = (word) => ${uses};
      return [...new Set(this.log)].filter((word) => ${keep}).sort((a, b) => uses(b) - uses(a) || ${tie}).slice(0, ${end});
    }
  }`;

export default {
  mistakes: {
    'counts-prefixes': indexed({ uses: 'this.index.get(word).length' }),
    'omits-the-prefix-itself': indexed({ keep: 'word !== prefix' }),
    'ties-not-ordered': indexed({ tie: '0' }),
    'ties-ignore-case': indexed({ tie: 'a.localeCompare(b)' }),
    'scans-every-word': `
      class Autocomplete {
        log = [];
        add(word) { this.log.push(word); }
        suggest(prefix, k) {
          const uses = new Map();
          for (const word of this.log) if (word.indexOf(prefix) === 0) uses.set(word, (uses.get(word) ?? 0) + 1);
          return [...uses.keys()].sort().sort((a, b) => uses.get(b) - uses.get(a)).slice(0, k);
        }
      }`,
  },
  unrelated: [indexed({ end: 'k + 1' }), indexed({ tie: '(a < b ? 1 : -1)' })],
  right: [
    indexed({}),
    `class Autocomplete {
      uses = new Map();
      top = { ranked: [], next: {} };
      add(word) {
        this.uses.set(word, (this.uses.get(word) ?? 0) + 1);
        const path = [this.top];
        for (const c of word) path.push((path.at(-1).next[c] ??= { ranked: [], next: {} }));
        for (const { ranked } of path) {
          if (!ranked.includes(word)) ranked.push(word);
          ranked.sort((a, b) => this.uses.get(b) - this.uses.get(a) || (a < b ? -1 : 1));
        }
      }
      suggest(prefix, k) { return [...prefix].reduce((at, c) => at?.next[c], this.top)?.ranked.slice(0, k) ?? []; }
    }`,
  ],
} satisfies Rewrites;
