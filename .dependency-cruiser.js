// Who may import whom. scripts/check-imports.ts applies these rules, and also refuses circles of siblings.

const forbid = (name, comment, from, to) => ({ name, comment, severity: 'error', from: { path: from }, to });
const packages = (names) => `(^|node_modules/)(${names})(/|$)`;

const serverBase = '^server/base/';

const topLevel = [
  forbid('grader-stands-alone', 'The grader knows no database and no HTTP.', '^grader/', {
    path: ['^(server|cli|views|exercises|test)/', '^(node:)?https?$', packages('express|@prisma')],
  }),
  forbid('server-imports-grader', 'The server may import only the grader.', '^server/', {
    path: '^(cli|views|exercises|test)/',
  }),
  forbid('cli-imports-grader-and-server', 'Commands import the grader and the server.', '^cli/', {
    path: '^(views|exercises|test)/',
  }),
  forbid('browser-stands-alone', 'Browser code runs without the server and the commands.', '^views/', {
    path: '^(server|cli|exercises|test)/',
  }),
  forbid(
    'browser-imports-drawing',
    "Browser code may import only the grader's types, drawing, limits and projects.",
    '^views/',
    {
      path: '^grader/(?!shared/(drawing/|project/|limits\\.ts$))',
      dependencyTypesNot: ['type-only', 'type-import'],
    },
  ),
  // The name leads into dist/ once that is built.
  forbid(
    'exercise-imports-kit',
    'An exercise imports only the kit, Jest and its own files.',
    '^(exercises/[^/]+/)',
    {
      pathNot: ['^treegrade/kit$', '^dist/node/kit\\.js$', '^$1', packages('@jest/globals')],
    },
  ),
];

const trustBoundary = [
  forbid(
    'isolate-is-sealed',
    'Nothing that reaches the isolate imports Node, the judge, or any package but pure-rand.',
    '^grader/(?!isolate/(spec/|entries/spec\\.ts))(isolate|kit)/',
    { reachable: true, pathNot: ['^grader/(isolate|kit|shared)/', packages('pure-rand')] },
  ),
  forbid(
    'only-a-spec-has-jest',
    "A spec's isolate is sealed too, but for the parts of Jest that it runs on.",
    '^grader/isolate/(spec/|entries/spec\\.ts)',
    { reachable: true, pathNot: ['^grader/(isolate|shared)/', packages('expect|jest-mock|jest-each')] },
  ),
  forbid(
    'shared-runs-anywhere',
    'Shared code imports nothing that runs in only one place.',
    '^grader/shared/',
    {
      pathNot: ['^grader/shared/', packages('zod|d3-hierarchy')],
    },
  ),
  forbid(
    'sandbox-imports-shared',
    'A sandbox process holds no judge, and talks through shared/protocol.',
    '^grader/sandbox/',
    {
      path: '^grader/(?!sandbox/|shared/)',
    },
  ),
  forbid(
    'parent-runs-no-sandbox-code',
    'Untrusted source is compiled and run in another process. Talk to it through shared/protocol.',
    '^(grader/(parent/|index\\.ts$)|server/|cli/)',
    { path: ['^grader/(sandbox|isolate|kit)/', packages('isolated-vm')] },
  ),
  forbid(
    'path-says-where-it-runs',
    'Put this file in the folder of grader/ that is named for where it runs.',
    '^grader/(?!(parent|sandbox|isolate|kit|shared)/|index\\.ts$)',
    {},
  ),
];

const server = [
  forbid('base-knows-no-feature', "The server's base imports only itself and the grader.", serverBase, {
    path: '^server/',
    pathNot: serverBase,
  }),
];

export default {
  forbidden: [
    ...topLevel,
    ...trustBoundary,
    ...server,
    // An import that leads nowhere would slip past every other rule.
    forbid('import-resolves', 'There is no such file.', '^(grader|server|cli|views)/', {
      path: '^\\.',
      pathNot: '/generated/',
      couldNotResolve: true,
    }),
  ],
  options: {
    tsPreCompilationDeps: true,
    doNotFollow: { path: ['node_modules', '^dist/', '^server/base/store/generated/'] },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
    skipAnalysisNotInRules: true,
  },
};
