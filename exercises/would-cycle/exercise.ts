import { functionExercise, t, type Random } from 'treegrade/kit';

type Edge = [from: number, to: number, weight: number];

function newEdge(from: number, to: number, pairs: number[][]) {
  const edges = pairs.map(([tail, head]): Edge => [tail, head, 1]);
  return { from: { node: from, in: { nodes: [...new Set([from, to, ...pairs.flat()])], edges } }, to };
}

function reachable(...starts: GraphNode[]): Set<GraphNode> {
  const nodes = new Set(starts);
  for (const node of nodes) for (const { to } of node.edges) nodes.add(to);
  return nodes;
}

function isOnCycle(node: GraphNode): boolean {
  return reachable(...node.edges.map(({ to }) => to)).has(node);
}

/** From 0 to `length`, with a dead end at each step. */
function comb(random: Random, length: number): number[][] {
  return random.array(length, (at) => random.shuffle([at + 1, -at - 1]).map((to) => [at, to])).flat();
}

/** From 0 to 60 through 30 forks that join again, which makes 2^30 paths. */
function forks(): number[][] {
  return Array.from({ length: 30 }, (_, fork) => 2 * fork).flatMap((at) => [
    [at, at + 1],
    [at, at + 2],
    [at + 1, at + 2],
  ]);
}

export default functionExercise({
  title: 'Would it make a cycle?',
  topic: 'Graphs',
  difficulty: 'medium',
  order: 610,

  name: 'wouldCycle',
  parameters: { from: t.nodeIn(t.graph()), to: t.givenNode<GraphNode>() },
  returns: t.boolean(),
  demands: ['input-unchanged'],
  requires: { 'the graph has no cycle': ({ from, to }) => ![...reachable(from, to)].some(isOnCycle) },
  budgets: { steps: ({ from, to }) => 30_000 + 12 * reachable(from, to).size ** 2 },

  // A tree and a few more edges, all of which lead to a later node.
  generate(random, size) {
    const { nodes, edges } = random.graph(size, {
      edges: random.int(0, Math.min(size, 7)),
      acyclic: true,
      maxWeight: 1,
    });
    for (let at = 1; at < nodes.length; at++) {
      if (random.int(0, size) > 0) edges.push([nodes[random.int(Math.max(0, at - 3), at - 1)], nodes[at], 1]);
    }
    const [from, to] = random.chance(0.4)
      ? [nodes.at(-1)!, nodes[0]]
      : random.array(2, () => random.pick(nodes));
    return { from: { node: from, in: { nodes, edges: random.shuffle(edges) } }, to };
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'edge cases',
      points: 20,
      // prettier-ignore
      cases: [
        newEdge(1, 2, []),
        newEdge(1, 1, [[1, 2]]),
        newEdge(1, 2, [[1, 2], [1, 2]]),
        newEdge(0, -1, [[-1, 0]]),
        newEdge(1, 2, [[1, 3], [2, 3]]),
        newEdge(9, 1, [[1, 2], [1, 3], [2, 4], [3, 4]]),
        newEdge(5e9, -5e9, [[-5e9, 1], [-5e9, 0], [-5e9, 2], [0, 5e9]]),
      ],
    },
    { name: 'random graphs', points: 35, cases: { generated: 150, maxSize: 14 } },
    {
      name: 'large graphs',
      points: 10,
      cases: (random) => [newEdge(240, 0, comb(random, 240)), newEdge(-1, 1, comb(random, 100))],
    },
    {
      name: 'graphs with very many paths',
      points: 25,
      budgeted: true,
      cases: [newEdge(99, 0, forks()), newEdge(60, 0, forks()), newEdge(0, 2, forks())],
    },
  ],
});
