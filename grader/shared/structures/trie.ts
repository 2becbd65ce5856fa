import { InputError } from '../input-error.ts';
import type { Fields } from '../values/fields.ts';
import { labelOf, preview } from '../values/preview.ts';
import type { Json } from '../values/type-spec.ts';
import { TrieNode } from './classes.ts';
import { expectArray, shorterArrays, type Structure } from './structure.ts';

function build(notation: Json): Fields[] {
  const nodes = [new TrieNode()];
  for (const word of expectArray(notation, '["car", "cat"]')) {
    if (typeof word !== 'string')
      throw new InputError(`a trie is an array of words, and ${preview(word)} is not one`);
    let node = nodes[0]!;
    for (const letter of word) {
      if (!node.children.has(letter)) node.children.set(letter, nodes[nodes.push(new TrieNode()) - 1]!);
      node = node.children.get(letter)!;
    }
    node.isWord = true;
  }
  return nodes as unknown as Fields[];
}

function isTerminal(node: Fields): boolean {
  return node.isWord === true || (node.value ?? null) !== null;
}

/** The sorted words; and once any height is set, `heights` by prefix beside them. */
function write(root: Fields | null, value: (held: unknown) => Json): Json {
  const prefixes: [string, Fields][] = root ? [['', root]] : [];
  for (const [prefix, node] of prefixes) {
    for (const [letter, child] of node.children as Map<string, Fields>)
      prefixes.push([prefix + letter, child]);
  }
  prefixes.sort(([a], [b]) => (a < b ? -1 : 1));
  const words = prefixes.filter(([, node]) => isTerminal(node)).map(([word]) => word);
  if (prefixes.every(([, { height }]) => !height)) return words;
  return {
    words,
    heights: Object.fromEntries(prefixes.map(([prefix, { height }]) => [prefix, value(height)])),
  };
}

function shrink(notation: Json): Json[] {
  const words = notation as string[];
  const replaced = (index: number, word: string): string[] =>
    words.map((old, at) => (at === index ? word : old));
  const shortened = words.flatMap((word, index) =>
    shorterArrays([...word]).flatMap((letters) =>
      letters.length > 0 ? [replaced(index, letters.join(''))] : [],
    ),
  );
  return [...shorterArrays(words), ...shortened];
}

export const trie: Structure = {
  noun: 'trie',
  layout: 'nary',
  fields: ['children', 'isWord', 'height', 'value'],
  valueField: 'value',
  links: ({ children }: Fields) =>
    [...(children instanceof Map ? (children as Map<unknown, unknown>) : [])].map(([letter, target]) => ({
      field: `children.get(${preview(letter)})`,
      role: 'child',
      label: labelOf(letter),
      target,
    })),
  label: () => '',
  note: ({ height, value }: Fields) =>
    height ? `height ${preview(height)}` : (value ?? null) === null ? undefined : labelOf(value),
  isTerminal,
  flawOf({ children }) {
    if (!(children instanceof Map)) return `its children is ${preview(children)}, not a Map`;
    return [...children.keys()].every((key) => typeof key === 'string')
      ? undefined
      : 'a key of its children is not a string';
  },
  build,
  write,
  shrink,
};
