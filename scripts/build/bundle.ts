import { mkdirSync, writeFileSync } from 'node:fs';
import type { BuildOptions, BuildResult } from 'esbuild';

/** For each bundle, the files that have code in it. A step that is not stale leaves its lists standing. */
export const CONTENTS = 'dist/stamps/contents';

/** Every bundle is made by this, so that none escapes the licence notices. */
export async function bundle(name: string, options: BuildOptions): Promise<BuildResult> {
  const { build } = await import('esbuild');
  const result = await build({ ...options, bundle: true, metafile: true });
  const files = Object.values(result.metafile.outputs).flatMap(({ inputs }) =>
    Object.keys(inputs).filter((path) => inputs[path]!.bytesInOutput > 0),
  );
  mkdirSync(CONTENTS, { recursive: true });
  writeFileSync(`${CONTENTS}/${encodeURIComponent(name)}.json`, JSON.stringify([...new Set(files)].sort()));
  return result;
}
