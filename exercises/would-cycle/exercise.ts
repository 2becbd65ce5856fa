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

/** A tree and a few more edges, all of which lead to a later node. */
function network(random: Random, size: number) {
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
}

/** The same graph with every value above 0. */
function positive({ from: { node, in: graph }, to }: ReturnType<typeof network>) {
  const rise = 1 - Math.min(...graph.nodes);
  const edges = graph.edges.map(([tail, head, weight]): Edge => [tail + rise, head + rise, weight]);
  return {
    from: { node: node + rise, in: { nodes: graph.nodes.map((value) => value + rise), edges } },
    to: to + rise,
  };
}

const positiveNetwork = (random: Random, size: number) => positive(network(random, size));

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

  generate: network,
  traits: {
    'an edge leads straight back': ({ from, to }) => to.edges.some((edge) => edge.to === from),
    'the new edge is only a short cut': ({ from, to }) => from !== to && reachable(from).has(to),
    'a value is 0 or negative': ({ from, to }) => [...reachable(from, to)].some(({ val }) => val <= 0),
  },
  groups: [
    { name: 'examples', points: 5, cases: 'examples' },
    {
      name: 'a long way back, or none',
      points: 30,
      cases: { generated: 35, maxSize: 14, with: [], from: positiveNetwork },
    },
    {
      name: 'an edge that leads straight back',
      points: 5,
      cases: { generated: 10, maxSize: 14, with: ['an edge leads straight back'], from: positiveNetwork },
    },
    {
      name: 'an edge from a node to itself',
      points: 10,
      cases: { generated: 6, maxSize: 8, with: ['to and from are the same node'], from: positiveNetwork },
    },
    {
      name: 'a short cut',
      points: 5,
      cases: {
        generated: 12,
        maxSize: 14,
        with: ['the new edge is only a short cut'],
        from: positiveNetwork,
      },
    },
    {
      name: 'paths that join again',
      points: 5,
      cases: {
        generated: 25,
        maxSize: 14,
        with: ['two edges lead to the same node'],
        from: positiveNetwork,
        // prettier-ignore
        including: [newEdge(9, 1, [[1, 2], [1, 3], [2, 4], [3, 4]])],
      },
    },
    {
      name: 'values that are 0 or negative',
      points: 5,
      cases: { generated: 15, maxSize: 14, with: ['a value is 0 or negative'] },
    },
    {
      name: 'large graphs',
      points: 5,
      cases: (random) => [newEdge(240, 0, comb(random, 240)), newEdge(-1, 1, comb(random, 100))],
    },
    {
      name: 'graphs with very many paths',
      points: 25,
      budgeted: true,
      cases: [newEdge(99, 0, forks()), newEdge(60, 0, forks()), newEdge(0, 2, forks())].map(positive),
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 50,
        maxSize: 14,
        // prettier-ignore
        including: [
          newEdge(1, 2, []),
          newEdge(1, 1, [[1, 2]]),
          newEdge(1, 2, [[1, 2], [1, 2]]),
          newEdge(0, -1, [[-1, 0]]),
          newEdge(1, 2, [[1, 3], [2, 3]]),
          newEdge(5e9, -5e9, [[-5e9, 1], [-5e9, 0], [-5e9, 2], [0, 5e9]]),
        ],
      },
    },
  ],
});
