// npm runs this after installing and before packing, with whatever Node the user has.
import { existsSync } from 'node:fs';
import { pinnedNode } from '../bin/pinned-node.js';
import { npm, run } from './run.js';

// npm scripts find Node 24 by this link. npm 10 deletes it along with the other platforms' links of the same name.
if (!existsSync('node_modules/.bin/node')) npm('rebuild', '--ignore-scripts');
run(pinnedNode(), ['scripts/build.ts', ...process.argv.slice(2)]);
