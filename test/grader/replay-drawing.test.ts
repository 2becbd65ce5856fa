import { readBundledVersion } from '../../grader/parent/exercise/bundled.ts';
import { Grader } from '../../grader/parent/grader.ts';
import { pictureToText } from '../../grader/shared/drawing/text.ts';

const grader = new Grader();
afterAll(() => grader.close());

async function replayOf(slug: string, source: string | null, input) {
  const version = readBundledVersion(slug);
  const replay = await grader.replay(version, source ?? version.files['solution.ts'], input);
  const drawn = (which = 'picture') =>
    replay.steps.map((step) => pictureToText(replay.pictures[step[which]]));
  return { ...replay, drawn, last: () => drawn().at(-1) };
}

describe("a student's own structures", () => {
  const words = [
    ['insert', 'ab'],
    ['insert', 'a'],
    ['insert', 'c'],
  ];
  const trie = (root: string, step: string, mark: string, before = '') =>
    `${before}
    class Trie {
      top = ${root};
      insert(word) {
        let at = this.top;
        for (const c of word) { ${step} }
        ${mark};
      }
      search() {}
      startsWith() {}
    }`;

  test.each([
    ['the provided nodes', null],
    ['private fields and arrays', readBundledVersion('trie').files['alternatives/recursive-array.ts']],
    [
      'a class with a Map',
      trie(
        'new N()',
        'if (!at.kids.has(c)) at.kids.set(c, new N()); at = at.kids.get(c);',
        'at.ok = true',
        'class N { kids = new Map(); ok = false }',
      ),
    ],
    [
      'records with a dictionary',
      trie('{ c: {}, e: false }', 'at = at.c[c] ??= { c: {}, e: false };', 'at.e = true'),
    ],
    [
      'records with an array',
      trie(
        'make()',
        'at = at.sub[c.charCodeAt(0) - 97] ??= make();',
        'at.stop = true',
        'const make = () => ({ sub: Array(26).fill(null) });',
      ),
    ],
    ['nested objects', trie('{}', 'at = at[c] ??= {};', 'at.$ = true')],
    [
      'nested Maps',
      trie('new Map()', 'if (!at.has(c)) at.set(c, new Map()); at = at.get(c);', "at.set('done', true)"),
    ],
  ])('a trie of %s is drawn as one', async (_, source) => {
    const { last, frames, pictures } = await replayOf('trie', source, words);
    expect(last()).toBe('•\n├─ a: • [end]\n│  └─ b: • [end]\n└─ c: • [end]');
    const tagged = frames.flatMap(({ variables }) => variables.flatMap(({ node }) => node ?? []));
    expect(new Set(tagged)).toEqual(new Set(pictures.flatMap(({ nodes }) => nodes.map(({ id }) => id))));
  });

  test('nested objects whose letters repeat keep every level', async () => {
    const nested = trie('{}', 'at = at[c] ??= {};', '');
    expect((await replayOf('trie', nested, [['insert', 'aaa']])).last()).toBe(
      '•\n└─ a: •\n   └─ a: •\n      └─ a: •',
    );
    expect((await replayOf('trie', nested, [['insert', 'aba']])).last()).toBe(
      '•\n└─ a: •\n   └─ b: •\n      └─ a: •',
    );
  });

  test('objects that all link to each other are replayed, without a drawing', async () => {
    const mesh = `const all = Array.from({ length: 120 }, () => ({}));
      for (const each of all) each.others = all;`;
    const source = trie('all[0]', 'for (const next of all) at = next;', '', mesh);
    const { steps, pictures } = await replayOf('trie', source, words);
    expect([steps.length > 400, pictures]).toEqual([true, []]);
  });

  test('an empty trie is its root, and a list of words is no drawing', async () => {
    expect((await replayOf('trie', null, [['search', 'a']])).last()).toBe('•');
    const { files } = readBundledVersion('trie');
    expect((await replayOf('trie', files['alternatives/list-of-words.ts'], words)).pictures).toEqual([]);
  });

  test('links both ways are a list, and two links onward a tree', async () => {
    const list = trie(
      '{ w: "", zu: null, von: null }',
      '',
      'while (at.zu) at = at.zu; at.zu = { w: word, zu: null, von: at }',
    );
    expect((await replayOf('trie', list, words)).last()).toBe('• ⇄ ab ⇄ a ⇄ c → null');
    const tree = trie(
      'new Fork("b")',
      '',
      'const side = () => (word < at.text ? "vor" : "nach"); while (at[side()]) at = at[side()]; at[side()] = new Fork(word)',
      'class Fork { vor = null; nach = null; constructor(public text) {} }',
    );
    expect((await replayOf('trie', tree, words)).last()).toBe('b\n├─ left: ab\n│  └─ left: a\n└─ right: c');
  });

  test("a linked stack is drawn beside the exercise's tree, and rows of numbers are not", async () => {
    const source = `function maxDepth(root) {
      let pile = null;
      for (const tree of [root, root.left]) pile = { tree, under: pile };
      return 2;
    }`;
    const { last, drawn } = await replayOf('max-depth', source, [[5, 3]]);
    expect([last(), drawn('ownPicture').at(-1)]).toEqual(['5\n└─ left: 3', 'node 3 → node 5 → null']);
    const { steps } = await replayOf('level-order', null, [[5, 3, 8]]);
    expect(steps.filter((step) => 'ownPicture' in step)).toEqual([]);
  });
});

test('trees that only an array holds are drawn', async () => {
  expect((await replayOf('unique-bsts', null, [2])).last()).toMatch(/1\n└─ right: 2\n2\n└─ left: 1/);
});

describe('an unlinked node', () => {
  const unlinkedIn = ({ pictures, steps }) =>
    steps.map(({ picture }) =>
      pictures[picture].nodes.flatMap(({ label, unlinked }) => (unlinked ? label : [])).join(),
    );

  test.each([
    ['a leaf', 1],
    ['a node with one child', 8],
    ['the root', 5],
  ])('is marked once %s is deleted, and leaves no tangle', async (_, value) => {
    const source = `function deleteNode(root, value) {
      if (value < root.val) root.left = deleteNode(root.left, value);
      else if (value > root.val) root.right = deleteNode(root.right, value);
      else if (!root.left || !root.right) return root.left ?? root.right;
      else {
        root.right.left = root.left;
        return root.right;
      }
      return root;
    }
    export { deleteNode as ${readBundledVersion('bst-delete').signature.name} };`;
    const replay = await replayOf('bst-delete', source, [[5, 3, 8, 1, null, null, 9], value]);
    expect([...new Set(unlinkedIn(replay))]).toEqual(['', String(value)]);
    expect(replay.last()).not.toMatch(/shared|cycle/);
  });

  test.each([
    ['list-reverse', [[1, 2, 3]]],
    ['clone-tree', [[2, 1, 3]]],
    ['last-node', [[1, 2, 3]]],
  ])('is not seen in %s, which loses none', async (slug, input) => {
    expect([...new Set(unlinkedIn(await replayOf(slug, null, input)))]).toEqual(['']);
  });

  test('shows what a wrong reversal loses', async () => {
    const replay = await replayOf(
      'list-reverse',
      'function reverseList(head) {\nhead.next = null;\nreturn head;\n}',
      [[1, 2, 3]],
    );
    expect(unlinkedIn(replay)).toEqual(['', '', '2,3', '2,3']);
  });
});
