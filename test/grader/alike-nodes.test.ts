import fc from 'fast-check';
import { holdsAlikeNodes, reviveAlikeNodes } from '../../grader/isolate/student/alike-nodes.ts';
import { relistChanges } from '../../grader/isolate/student/changes.ts';
import { pack } from '../../grader/shared/snapshot/pack.ts';
import { revive } from '../../grader/shared/snapshot/revive.ts';
import { DoublyNode, ListNode, ParentNode, TreeNode } from '../../grader/shared/structures/classes.ts';

fc.configureGlobal({ seed: 20240101, numRuns: 300 });

const plain = fc.oneof(
  fc.integer(),
  fc.maxSafeInteger(),
  fc.double(),
  fc.constantFrom(null, undefined, true, '3', 7n),
);
/** Any field may hold any value, or a link to any node. */
const field = fc.oneof(plain, fc.record({ link: fc.nat(20) }));

const packedNodes = fc
  .tuple(
    fc.constantFrom(TreeNode, ListNode, DoublyNode),
    fc.array(fc.tuple(field, field, field), { minLength: 1, maxLength: 12 }),
    plain,
  )
  .map(([NodeClass, fields, argument]) => {
    const nodes = fields.map(() => new NodeClass());
    nodes.forEach((node, id) =>
      Object.keys(node).forEach((name, at) => {
        const value = fields[id][at];
        node[name] = value?.link === undefined ? value : nodes[value.link % nodes.length];
      }),
    );
    return pack([...nodes, argument]).packed;
  });

function changedIds(input, built) {
  const ids = [];
  relistChanges(input, built, { relist: (id) => ids.push(id) });
  return ids;
}

test('alike nodes are revived as any input is', () => {
  fc.assert(
    fc.property(packedNodes, (packed) => {
      expect(holdsAlikeNodes(JSON.parse(packed))).toBe(true);
      const roots = Array.from(reviveAlikeNodes(JSON.parse(packed)).roots);
      expect(roots).toStrictEqual(Array.from(revive(JSON.parse(packed), {}).roots));
      expect(pack(roots).packed).toBe(packed);
    }),
  );
});

test.each([
  ['a new first field', (node) => (node.val = 'new')],
  ['a new second field', (node) => (node[Object.keys(node)[1]] = 'new')],
  ['a new last field', (node) => (node[Object.keys(node).at(-1)] = 'new')],
  ['one field more', (node) => (node.seen = undefined)],
  ['one field less', (node) => delete node.val],
])('only the nodes with %s are listed as changed', (_, change) => {
  const withoutNaN = packedNodes.filter((packed) => !packed.includes('NaN'));
  fc.assert(
    fc.property(withoutNaN, fc.uniqueArray(fc.nat(11)), (packed, chosen) => {
      const input = JSON.parse(packed);
      const built = reviveAlikeNodes(input);
      const ids = chosen.filter((id) => id < built.objects.length).sort((a, b) => a - b);
      for (const id of ids) change(built.objects[id]);
      expect(changedIds(input, built)).toEqual(ids);
    }),
  );
});

test('other inputs are left to the general way', () => {
  const others = [[5], [[1, 2]], [{ a: 1, b: 2 }], [new ParentNode()], [new TreeNode(), new ListNode()]];
  expect(others.filter((input) => holdsAlikeNodes(JSON.parse(pack(input).packed)))).toEqual([]);
});
