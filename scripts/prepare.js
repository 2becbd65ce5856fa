// npm runs this after installing and before packing, with whatever Node the user has.
import { execFileSync } from 'node:child_process';
import { pinnedNode } from '../bin/pinned-node.js';

execFileSync(pinnedNode(), ['scripts/build.ts'], { stdio: ['ignore', 2, 2] });
