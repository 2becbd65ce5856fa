import type { Rewrites } from './types.ts';

const keys = 'const all = (n) => (n ? [n.val, ...all(n.next)] : []), text = (k) => JSON.stringify(k);';

export default {
  mistakes: {
    'compares-one-field': `${keys} const indexOf = (head, key) => all(head).map((k) => k.part).indexOf(key.part);`,
    'compares-identity': `${keys} const indexOf = (head, key) => all(head).indexOf(key);`,
    'joins-the-fields': `${keys} const indexOf = (head, key) => all(head).map((k) => Object.values(k).join('')).indexOf(Object.values(key).join(''));`,
    'finds-last-match': `${keys} const indexOf = (head, key) => all(head).map(text).lastIndexOf(text(key));`,
    'skips-last-node': `${keys} const indexOf = (head, key) => all(head).slice(0, -1).map(text).indexOf(text(key));`,
    'counts-from-one': `${keys} const indexOf = (head, key) => all(head).map(text).indexOf(text(key)) + 1 || -1;`,
  },
  unrelated: [
    `${keys} const indexOf = (head, key) => all(head).reverse().map(text).indexOf(text(key));`,
    `${keys} const indexOf = (head, key) => Math.max(0, all(head).map(text).indexOf(text(key)));`,
  ],
  right: [
    `${keys} const indexOf = (head, key) => all(head).map(text).indexOf(text(key));`,
    `
      class Key {
        constructor(public name: string, public part: number) {}
      }
      const indexOf = (node, key: Key, at = 0) =>
        !node ? -1 : Object.keys(key).every((field) => node.val[field] === key[field]) ? at : indexOf(node.next, key, at + 1);`,
  ],
} satisfies Rewrites;
