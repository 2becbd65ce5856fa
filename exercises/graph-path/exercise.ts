import { functionExercise, t, type Random } from 'treegrade/kit';

type Edge = [from: number, to: number, weight: number];

function trip(start: number, goal: number, edges: Edge[]) {
  const nodes = [...new Set([start, goal, ...edges.flatMap(([from, to]) => [from, to])])];
  return { start: { node: start, in: { nodes, edges } }, goal };
}

/** A long corridor with a dead end at each step, and an edge back to an earlier node. */
function maze(random: Random, length: number): Edge[] {
  const exits = (at: number) => random.shuffle([at + 1, -at - 1, random.int(0, at)]);
  return random.array(length, (at) => exits(at).map((to): Edge => [at, to, 1])).flat();
}

function reachable(start: GraphNode): Set<GraphNode> {
  const nodes = new Set([start]);
  for (const node of nodes) for (const { to } of node.edges) nodes.add(to);
  return nodes;
}

/** A tree and a few more edges: so few that trying every path, which is slow but right, still ends soon. */
function network(random: Random, size: number, acyclic = false) {
  const { nodes, edges } = random.graph(size, {
    edges: random.int(0, Math.min(size + 1, 7)),
    maxWeight: 1,
    acyclic,
  });
  for (let at = 1; at < nodes.length; at++) {
    if (random.int(0, size) > 0) edges.push([nodes[random.int(Math.max(0, at - 3), at - 1)], nodes[at], 1]);
  }
  return {
    start: {
      node: random.chance(0.8) ? nodes[0] : random.pick(nodes),
      in: { nodes, edges: random.shuffle(edges) },
    },
    goal: random.chance(0.5) ? nodes.at(-1)! : random.pick(nodes),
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

const withoutCycles = (random: Random, size: number) => positive(network(random, size, true));

export default functionExercise({
  title: 'Find a path',
  topic: 'Graphs',
  difficulty: 'medium',
  order: 600,
  fixTheBug: true,

  name: 'findPath',
  parameters: { start: t.nodeIn(t.graph()), goal: t.givenNode<GraphNode>() },
  returns: t.nullable(t.array(t.number())),
  demands: ['input-unchanged'],
  // Ample for any search that ends. One that circles and copies its ever longer path must be stopped early.
  budgets: { steps: ({ start }) => 4000 + 50 * reachable(start).size ** 2 },
  check({ answer, expected, before: { start, goal } }) {
    if (expected === null)
      return answer === null ? undefined : 'There is no path, so the answer should be null.';
    if (answer === null) return 'The answer is null, but there is a path.';
    if (answer[0] !== start.val) return `The path should begin with ${start.val}.`;
    if (answer.at(-1) !== goal.val) return `The path should end with ${goal.val}.`;
    const passed = new Set([start]);
    let node = start;
    for (const value of answer.slice(1)) {
      const edge = node.edges.find(({ to }) => to.val === value);
      if (!edge) return `The path goes from ${node.val} to ${value}, but no edge does.`;
      if (passed.has(edge.to)) return `The path has ${value} in it twice.`;
      passed.add((node = edge.to));
    }
    return undefined;
  },

  generate: network,
  traits: {
    'several edges join the same two nodes': ({ start }) =>
      [...reachable(start)].some(({ edges }) => new Set(edges.map(({ to }) => to)).size < edges.length),
    'a value is 0 or negative': ({ start, goal }) => [goal, ...reachable(start)].some(({ val }) => val <= 0),
  },
  groups: [
    { name: 'examples', points: 10, budgeted: true, cases: 'examples' },
    {
      name: 'forks and dead ends',
      points: 30,
      budgeted: true,
      cases: { generated: 35, maxSize: 14, with: [], from: withoutCycles },
    },
    {
      name: 'graphs with cycles',
      points: 15,
      budgeted: true,
      cases: {
        generated: 30,
        maxSize: 14,
        with: ['the graph has a cycle'],
        from: (random, size) => positive(network(random, size)),
      },
    },
    {
      name: 'a goal that cannot be reached',
      points: 10,
      budgeted: true,
      cases: { generated: 15, maxSize: 14, with: ['goal cannot be reached from start'], from: withoutCycles },
    },
    {
      name: 'the start is the goal',
      points: 5,
      budgeted: true,
      cases: { generated: 6, maxSize: 8, with: ['goal and start are the same node'], from: withoutCycles },
    },
    {
      name: 'several edges between two nodes',
      points: 5,
      budgeted: true,
      cases: {
        generated: 10,
        maxSize: 14,
        with: ['several edges join the same two nodes'],
        from: withoutCycles,
      },
    },
    {
      name: 'values that are 0 or negative',
      points: 10,
      budgeted: true,
      cases: {
        generated: 12,
        maxSize: 14,
        with: ['a value is 0 or negative'],
        from: (random, size) => network(random, size, true),
        // prettier-ignore
        including: [trip(1, 2, [[1, 0, 1], [0, 2, 1]]), trip(0, 1, [[0, 1, 1]]), trip(1, 0, [[1, 0, 1]])],
      },
    },
    {
      name: 'large graphs',
      points: 10,
      budgeted: true,
      cases: (random) => [
        trip(0, 999, maze(random, 2)),
        trip(0, 240, maze(random, 240)),
        trip(0, 999, maze(random, 100)),
      ],
    },
    {
      name: 'all kinds mixed',
      points: 5,
      budgeted: true,
      cases: {
        generated: 45,
        maxSize: 14,
        // prettier-ignore
        including: [
          trip(1, 2, []),
          trip(1, 1, [[1, 2, 1], [2, 1, 1], [1, 1, 1]]),
          trip(1, 2, [[1, 1, 1], [1, 2, 0], [1, 2, 0], [1, 1, 1]]),
          trip(0, -2, [[0, -1, 1], [-1, 0, 1], [-1, -2, 1]]),
          trip(1, 0, [[1, 2, 1], [2, 3, 1], [3, 2, 1], [0, 1, 1]]),
          trip(5e9, -5e9, [[5e9, 1, 1], [5e9, 2, 1], [5e9, 3, 1], [2, -5e9, 1]]),
        ],
      },
    },
  ],
});
