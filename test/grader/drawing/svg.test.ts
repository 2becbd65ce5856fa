import { changesBetween } from '../../../grader/shared/drawing/changes.ts';
import { placeNodes } from '../../../grader/shared/drawing/placement.ts';
import { sketch } from '../../../grader/shared/drawing/sketch.ts';
import { pictureToSvg } from '../../../grader/shared/drawing/svg.ts';
import { binary, chain, completeTree, list, node, type Fields } from './samples.ts';

const boxesOf = (root: unknown) => [...placeNodes(sketch({ roots: [root], reader: binary }), false).values()];

test('a lone left child is placed to the left, and a lone right child to the right', () => {
  const [root, left, right] = boxesOf(node(5, node(3, null, node(4))));
  expect(left.x).toBeLessThan(root.x);
  expect(right.x).toBeGreaterThan(left.x);
});

test('nodes with long labels do not overlap', () => {
  const nodes = completeTree(15);
  nodes.forEach((each, at) => (each.val = 10 ** at));
  const leaves = boxesOf(nodes[0]).slice(7);
  for (let at = 1; at < leaves.length; at++) {
    expect(leaves[at].x - leaves[at - 1].x).toBeGreaterThan((leaves[at].width + leaves[at - 1].width) / 2);
  }
});

test('labels and pointers stay text', () => {
  const picture = sketch({ roots: [node('"><b>&')], reader: binary });
  const svg = pictureToSvg(picture, { pointers: new Map([[0, ['<i>']]]) });
  expect(svg).not.toMatch(/<[bi]>/);
  expect(svg).toContain('aria-label="&#34;&#62;&#60;b&#62;&#38;"');
});

test('a step that turns a link round changes that link and the nodes that lost one', () => {
  const nodes = chain([1, 2, 3]);
  const scene = { roots: nodes, reader: list, idOf: (each: object) => (each as Fields).val as number };
  const before = sketch(scene);
  nodes[0].next = null;
  nodes[1].next = nodes[0];
  const changes = changesBetween(before, sketch(scene));
  expect([...changes.links]).toMatchObject([{ from: 2, to: 1 }]);
  expect([...changes.nodes].map((each) => each.label).sort()).toEqual(['1', '2']);
});
