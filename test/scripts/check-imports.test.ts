import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { packagePath } from '../../grader/parent/package-root.ts';

/** Each import is `FILE > FILE or package`, or with `type` in place of `>` for one of types alone. */
function check(imports: string[]): { status: number | null; problems: string[] } {
  const root = mkdtempSync(join(tmpdir(), 'treegrade-imports-'));
  const append = (file: string, text: string) => {
    mkdirSync(dirname(join(root, file)), { recursive: true });
    writeFileSync(join(root, file), text, { flag: 'a' });
  };
  try {
    for (const line of imports) {
      const [from, kind, to] = line.split(' ') as [string, string, string];
      const isFile = to.endsWith('.ts');
      if (isFile) append(to, '');
      const path = isFile ? `./${posix.relative(posix.dirname(from), to)}` : to;
      append(from, kind === 'type' ? `import type { T } from '${path}';\n` : `import '${path}';\n`);
    }
    const script = packagePath('scripts/check-imports.ts');
    const { status, stderr } = spawnSync(process.execPath, [script], { cwd: root, encoding: 'utf8' });
    return { status, problems: stderr.split('\n\n').filter(Boolean) };
  } finally {
    rmSync(root, { recursive: true });
  }
}

test('a tree in layers passes', () => {
  expect(
    check([
      'grader/index.ts > grader/parent/judge/a.ts',
      'grader/parent/judge/a.ts > node:crypto',
      'grader/parent/judge/a.ts > grader/shared/a.ts',
      'grader/sandbox/a.ts > grader/shared/a.ts',
      'grader/isolate/a.ts > grader/kit/a.ts',
      'grader/kit/a.ts > grader/shared/a.ts',
      'server/roster/a.ts > server/base/http/a.ts',
      'server/base/http/a.ts > server/base/a.ts',
      'server/base/http/a.ts > grader/parent/judge/a.ts',
      'views/a.ts type grader/parent/judge/a.ts',
      'views/a.ts > grader/shared/drawing/a.ts',
      'exercises/sum/exercise.ts > treegrade/kit',
    ]),
  ).toEqual({ status: 0, problems: [] });
});

describe('a tree with planted imports', () => {
  const circles: Record<string, string[]> = {
    'two files': ['server/a/x.ts > server/a/y.ts', 'server/a/y.ts > server/a/x.ts'],
    'types alone': ['server/b/x.ts type server/b/y.ts', 'server/b/y.ts type server/b/x.ts'],
    'two folders, by different files': ['server/c/1.ts > server/d/1.ts', 'server/d/2.ts > server/c/2.ts'],
    'a file and a folder': ['server/e.ts > server/f/1.ts', 'server/f/2.ts > server/e.ts'],
    subfolders: ['server/g/x/1.ts > server/h/x/1.ts', 'server/h/y/1.ts > server/g/y/1.ts'],
    'three siblings, deep down': [
      'grader/parent/a/b/x/1.ts > grader/parent/a/b/y/z/1.ts',
      'grader/parent/a/b/y/2.ts type grader/parent/a/b/z.ts',
      'grader/parent/a/b/z.ts > grader/parent/a/b/x/2.ts',
    ],
  };
  const breaches: [rule: string, ...imports: string[]][] = [
    ['isolate-is-sealed', 'grader/isolate/a.ts > node:fs'],
    ['isolate-is-sealed', 'grader/kit/a.ts type grader/parent/judge/a.ts'],
    ['isolate-is-sealed', 'grader/isolate/b.ts > grader/shared/b.ts', 'grader/shared/b.ts > zod'],
    ['shared-runs-anywhere', 'grader/shared/c.ts > node:os'],
    ['sandbox-imports-shared', 'grader/sandbox/a.ts > grader/parent/judge/a.ts'],
    ['parent-runs-no-sandbox-code', 'server/i.ts > grader/sandbox/b.ts'],
    ['path-says-where-it-runs', 'grader/stray.ts > node:os'],
    ['grader-stands-alone', 'grader/parent/b.ts > node:http'],
    ['grader-stands-alone', 'grader/parent/c.ts > express'],
    ['server-imports-grader', 'server/j.ts > cli/a.ts'],
    ['cli-imports-grader-and-server', 'cli/b.ts > views/a.ts'],
    ['browser-stands-alone', 'views/b.ts type server/k.ts'],
    ['browser-imports-drawing', 'views/c.ts > grader/shared/a.ts'],
    ['exercise-imports-kit', 'exercises/sum/exercise.ts > node:fs'],
    ['base-knows-no-feature', 'server/base/queue/a.ts type server/roster/a.ts'],
    ['import-resolves', 'server/l.ts > ./missing.js'],
  ];
  let found: ReturnType<typeof check>;

  beforeAll(() => {
    found = check([...Object.values(circles).flat(), ...breaches.flatMap(([, ...imports]) => imports)]);
  });

  const about = (rule: string, [first]: string[]) =>
    found.problems.filter(
      (text) => text.startsWith(`${rule}:`) && text.includes(`  ${first!.split(' ')[0]} →`),
    );

  test('fails', () => expect(found.status).toBe(1));

  test.each(Object.entries(circles))('has its circle of %s refused', (_, imports) => {
    expect(about('no-sibling-circle', imports)).toHaveLength(1);
  });

  test.each(breaches.map(([rule, ...imports]) => [rule, imports] as const))(
    'breaks %s by %j',
    (rule, imports) => {
      expect(about(rule, imports)).toHaveLength(1);
    },
  );
});
