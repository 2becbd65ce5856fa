import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** The executable of the `node` package, which is the only Node that the sandbox runs on. */
export function pinnedNode() {
  const require = createRequire(import.meta.url);
  const manifest = require.resolve('node/package.json');
  return join(dirname(manifest), require(manifest).bin.node);
}
