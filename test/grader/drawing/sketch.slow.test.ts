import fc from 'fast-check';
import type { Picture } from '../../../grader/shared/drawing/picture.ts';
import { sketch, sketchDifference } from '../../../grader/shared/drawing/sketch.ts';
import { pictureToSvg } from '../../../grader/shared/drawing/svg.ts';
import { pictureToText } from '../../../grader/shared/drawing/text.ts';
import type { NodeReader } from '../../../grader/shared/structures/node-reader.ts';
import {
  binary,
  chain,
  completeTree,
  graph,
  graphOf,
  list,
  nary,
  node,
  range,
  trie,
  trieOf,
  type Fields,
} from './samples.ts';

const scene = (reader: NodeReader, ...roots: unknown[]) => ({ reader, roots });
const text = (reader: NodeReader, ...roots: unknown[]) => pictureToText(sketch(scene(reader, ...roots)));
const differing = (picture: Picture) =>
  picture.nodes.filter((each) => each.differs).map((each) => each.kind ?? each.label);
const nodesCounted = ({ nodes }: Picture) =>
  nodes.reduce(
    (sum, { kind, label }) => sum + (kind === 'fold' ? Number(label.replace(/\D/g, '')) : kind ? 0 : 1),
    0,
  );

describe('a sketch', () => {
  test('says which side a lone child is on', () => {
    expect(text(binary, node(5, node(3, null, node(4))))).toBe('5\n└─ left: 3\n   └─ right: 4');
  });

  test('of null is empty', () => {
    expect(text(binary, null)).toBe('(empty)');
  });

  test('tells a cycle from a shared node and from a value that is no node', () => {
    const [root, left, right] = completeTree(3);
    Object.assign(left, { left: root, right: 7 });
    Object.assign(right, { left, right: undefined });
    expect(text(binary, root).split('\n')).toEqual([
      '0',
      '├─ left: 1',
      '│  ├─ left: back to 0 [cycle]',
      '│  └─ right: 7 [not a node]',
      '└─ right: 2',
      '   ├─ left: the same 1 again [shared]',
      '   └─ right: undefined [not a node]',
    ]);
  });

  test('says what a wrong back link holds', () => {
    const nodes = chain([1, 2, 3, 4, 5], { doubly: true });
    nodes[0].prev = { val: 9 };
    nodes[2].prev = nodes[0];
    nodes[3].prev = null;
    expect(text(list, nodes[0])).toBe(
      '1 [wrong: prev is a lost 9] ⇄ 2 → 3 [wrong: prev is 1] → 4 [wrong: prev is null] ⇄ 5 → null',
    );
  });

  test('draws a root that another leads to only once, in either order', () => {
    const [a, b, c] = chain([1, 2, 3]);
    expect(text(list, c, b, a, b)).toBe('1 → 2 → 3 → null');
    expect(text(list, a, c, chain([4])[0])).toBe('1 → 2 → 3 → null\n4 → null');
  });

  test('shows letters, word ends and weights', () => {
    expect(text(trie, trieOf(['a', 'an']))).toBe('•\n└─ a: • [end]\n   └─ n: • [end]');
    expect(
      text(
        graph,
        graphOf(2, [
          [0, 1, 4],
          [1, 0, 2],
        ])[0],
      ),
    ).toBe('0 → 1 (weight 4)\n1 → 0 (weight 2)');
  });

  test('keeps control characters from the terminal', () => {
    expect(text(binary, node('\u001b[2J\n\ud83d'))).toBe('\\u001b[2J\\u000a\\ud8…');
  });
});

describe('folding', () => {
  const size = 100_000;

  test.each([
    ['a complete tree', binary, () => completeTree(size)],
    ['a list', list, () => chain(range(size))],
    [
      'a zigzag',
      binary,
      () =>
        range(size)
          .map((val) => node(val))
          .map((each, at, all) => Object.assign(each, { [at % 2 ? 'left' : 'right']: all[at + 1] ?? null })),
    ],
    [
      'a wide node',
      nary,
      () => {
        const children = range(size - 1).map((val) => ({ val, children: [] }));
        return [{ val: -1, children }, ...children];
      },
    ],
  ])('of %s is small, counts every node and keeps a highlight in view', (_, reader, make) => {
    const nodes = make();
    const picture = sketch({ ...scene(reader, nodes[0]), highlight: [nodes[70_001]] });
    expect(picture.nodes.length).toBeLessThan(40);
    expect(nodesCounted(picture)).toBe(size);
    expect(picture.nodes.filter((each) => each.highlighted)).toMatchObject([
      { label: String(nodes[70_001].val) },
    ]);
  });

  test('shows the whole of the one tree that a large forest lacks', () => {
    const forest = () => range(30).map((val) => node(val, node(100 + val, node(200 + val))));
    const [expected] = sketchDifference(
      scene(binary, ...forest()),
      scene(binary, ...forest().toSpliced(20, 1)),
    );
    expect(differing(expected)).toEqual(['20', '120', '220']);
    expect(nodesCounted(expected)).toBe(90);
  });

  test('keeps a far cycle in view', () => {
    const nodes = chain(range(size));
    nodes.at(-1)!.next = nodes[500];
    expect(text(list, nodes[0])).toMatch(/→ 500 →.*→ 99999 → back to 500 \[cycle\]$/);
  });

  test('keeps a deep difference in view', () => {
    const [expected, actual] = [completeTree(size), completeTree(size)];
    actual[77_777].val = -1;
    const pictures = sketchDifference(scene(binary, expected[0]), scene(binary, actual[0]));
    expect(pictures.map(differing)).toEqual([['77777'], ['-1']]);
  });
});

describe('differences', () => {
  const marks = (reader: NodeReader, expected: unknown[], actual: unknown[]) =>
    sketchDifference(scene(reader, ...expected), scene(reader, ...actual)).map(differing);

  test('are a changed value, and a hole where the other side has a node', () => {
    expect(marks(binary, [node(5, node(3), node(8))], [node(5, node(4))])).toEqual([
      ['3', '8'],
      ['4', 'missing'],
    ]);
  });

  test('in a list are the extra node, not all that follow it', () => {
    expect(marks(list, [chain([1, 3, 4])[0]], [chain([1, 2, 3, 4])[0]])).toEqual([[], ['2']]);
  });

  test('between trees that look alike are the nodes that are copies on one side only', () => {
    const [copy, shallow] = [node(1, node(3)), node(1, node(3))];
    const pictures = sketchDifference(
      { ...scene(binary, copy), isNew: () => true },
      { ...scene(binary, shallow), isNew: (each) => each === shallow },
    );
    expect(pictures.map(differing)).toEqual([['3'], ['3']]);
  });

  test('in a forest are the trees without a twin', () => {
    expect(marks(binary, [node(1), node(2), node(3)], [node(3), node(1)])).toEqual([['2'], []]);
  });
});

test('any tangle of nodes gives a picture that can be drawn, and no difference from itself', () => {
  const target = fc.oneof(fc.nat(60), fc.nat(60), fc.constantFrom(null, undefined, 'text'));
  const tangle = fc.array(fc.tuple(target, target, target), { minLength: 1, maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(tangle, fc.constantFrom(binary, list, nary, graph), fc.nat(60), (rows, reader, second) => {
      const nodes = rows.map((_, val): Fields => ({ val }));
      rows.forEach((row, at) => {
        const [a, b, c] = row.map((each) => (typeof each === 'number' ? (nodes[each] ?? null) : each));
        const edges = [a, b].map((to) => ({ to, weight: 1 }));
        Object.assign(nodes[at], {
          left: a,
          right: b,
          parent: c,
          next: a,
          prev: c,
          children: [a, b, c],
          edges,
        });
      });
      const both = scene(reader, nodes[0], nodes[second]);
      expect(sketchDifference(both, both).flatMap(differing)).toEqual([]);
      for (const picture of sketchDifference(both, scene(reader, nodes.at(-1)))) {
        expect(pictureToSvg(picture)).not.toMatch(/NaN|Infinity/);
      }
    }),
    { seed: 4, numRuns: 150 },
  );
});
