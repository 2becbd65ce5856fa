import { functionExercise, t, type Random } from 'treegrade/kit';

type Edge = [from: number, to: number, weight: number];

function trip(start: number, goal: number, edges: Edge[]) {
  const nodes = [...new Set([start, goal, ...edges.flatMap(([from, to]) => [from, to])])];
  return { start: { node: start, in: { nodes, edges } }, goal };
}

function reachable(start: GraphNode): Set<GraphNode> {
  const nodes = new Set([start]);
  for (const node of nodes) for (const { to } of node.edges) nodes.add(to);
  return nodes;
}

function weightsFrom(start: GraphNode): number[] {
  return [...reachable(start)].flatMap(({ edges }) => edges.map(({ weight }) => weight));
}

/** From 0 to `length`, with two edges back at each step. */
function road(random: Random, length: number): Edge[] {
  const exits = (at: number) => random.shuffle([at + 1, random.int(0, at), random.int(0, at)]);
  return random.array(length, (at) => exits(at).map((to): Edge => [at, to, random.int(0, 99)])).flat();
}

/** From 0 to 60 through 30 forks that join again, which makes 2^30 paths. */
function forks(random: Random): Edge[] {
  const edge = (from: number, to: number): Edge => [from, to, random.int(1, 9)];
  return random
    .array(30, (fork) => 2 * fork)
    .flatMap((at) => [edge(at, at + 1), edge(at, at + 2), edge(at + 1, at + 2)]);
}

/** A tree of cheap edges, and a few short cuts that may be dearer: so few that there are never many paths. */
function network(random: Random, size: number, acyclic = false) {
  const { nodes, edges } = random.graph(size, { edges: Math.min(2 * size, 8), acyclic });
  for (let at = 1; at < nodes.length; at++) {
    const parent = nodes[random.int(Math.max(0, at - 2), at - 1)];
    if (random.int(0, size) > 0) edges.push([parent, nodes[at], random.int(0, 3)]);
  }
  return {
    start: {
      node: random.chance(0.8) ? nodes[0] : random.pick(nodes),
      in: { nodes, edges: random.shuffle(edges) },
    },
    goal: random.chance(0.7) ? nodes.at(-1)! : random.pick(nodes),
  };
}

/** The same graph with every value above 0. */
function positive({ start: { node, in: graph }, goal }: ReturnType<typeof network>) {
  const rise = 1 - Math.min(...graph.nodes);
  const edges = graph.edges.map(([tail, head, weight]): Edge => [tail + rise, head + rise, weight]);
  return {
    start: { node: node + rise, in: { nodes: graph.nodes.map((value) => value + rise), edges } },
    goal: goal + rise,
  };
}

/** The graphs of `generate` nearly always have several traits at once. These have each only now and then. */
function plainer(random: Random, size: number) {
  const input = network(random, size, random.chance(0.7));
  if (random.chance(0.8)) for (const edge of input.start.in.edges) edge[2]++;
  return random.chance(0.8) ? positive(input) : input;
}

export default functionExercise({
  title: 'Cheapest path',
  topic: 'Graphs',
  difficulty: 'hard',
  order: 620,

  name: 'cheapestPath',
  parameters: { start: t.nodeIn(t.graph()), goal: t.givenNode<GraphNode>() },
  returns: t.nullable(t.number()),
  demands: ['input-unchanged'],
  requires: {
    'weights are whole numbers from 0 to 10,000,000,000': ({ start }) =>
      weightsFrom(start).every((weight) => Number.isInteger(weight) && weight >= 0 && weight <= 1e10),
  },

  generate: network,
  traits: {
    'several edges join the same two nodes': ({ start }) =>
      [...reachable(start)].some(({ edges }) => new Set(edges.map(({ to }) => to)).size < edges.length),
    'a value is 0 or negative': ({ start, goal }) => [goal, ...reachable(start)].some(({ val }) => val <= 0),
  },
  groups: [
    { name: 'examples', points: 10, cases: 'examples' },
    {
      name: 'the cheapest of several ways',
      points: 20,
      cases: { generated: 30, maxSize: 12, with: [], from: plainer },
    },
    {
      name: 'graphs with cycles',
      points: 10,
      cases: { generated: 20, maxSize: 12, with: ['the graph has a cycle'], from: plainer },
    },
    {
      name: 'a goal that cannot be reached',
      points: 5,
      cases: { generated: 10, maxSize: 12, with: ['goal cannot be reached from start'], from: plainer },
    },
    {
      name: 'the start is the goal',
      points: 5,
      cases: { generated: 5, maxSize: 8, with: ['goal and start are the same node'], from: plainer },
    },
    {
      name: 'edges that cost 0',
      points: 5,
      cases: { generated: 15, maxSize: 12, with: ['a weight is 0'], from: plainer },
    },
    {
      name: 'several edges between two nodes',
      points: 5,
      cases: { generated: 15, maxSize: 12, with: ['several edges join the same two nodes'], from: plainer },
    },
    {
      name: 'values that are 0 or negative',
      points: 5,
      cases: { generated: 10, maxSize: 12, with: ['a value is 0 or negative'], from: plainer },
    },
    { name: 'large graphs', points: 5, cases: (random) => [trip(0, 199, road(random, 199))] },
    {
      name: 'very many paths',
      points: 20,
      // The dear last edge means that no path can be given up early for costing more than the best so far.
      cases: (random) => [positive(trip(0, 61, [...forks(random), [60, 61, 1000]]))],
    },
    {
      name: 'very many paths, and none to the goal',
      points: 5,
      cases: (random) => [positive(trip(0, 99, forks(random)))],
    },
    {
      name: 'all kinds mixed',
      points: 5,
      cases: {
        generated: 50,
        maxSize: 12,
        // prettier-ignore
        including: [
          trip(1, 2, []),
          trip(1, 1, [[1, 1, 4], [1, 2, 1], [2, 1, 1]]),
          trip(1, 2, [[1, 2, 7], [1, 2, 3], [1, 2, 5]]),
          trip(0, -2, [[0, -1, 0], [-1, 0, 0], [-1, -2, 0], [0, -2, 1]]),
          trip(1, 9, [[1, 2, 0], [2, 1, 0], [2, 2, 0]]),
          trip(1, 0, [[1, 2, 1], [1, 3, 2], [2, 0, 10], [3, 0, 2]]),
          trip(1, 5, [[1, 4, 10], [1, 2, 9], [1, 3, 1], [3, 2, 1], [2, 4, 1], [4, 5, 1]]),
          trip(5e9, -5e9, [[5e9, 1, 1e10], [1, -5e9, 1e10], [5e9, 1, 9e9]]),
        ],
      },
    },
  ],
});
