import { readFileSync } from 'node:fs';
import { packagePath } from '../../grader/parent/package-root.ts';

export const slug = 'closest-value';

const read = (file: string) => readFileSync(packagePath('exercises', slug, file), 'utf8');

export const solution = read('solution.ts');
export const starter = read('starter.ts');
/** The loop is inside the function, since at the top level it would be try-out code, which changes no grade. */
export const endless = solution.replace('let best', 'while (true) {}\n  let best');

/** No meter sees inside a built-in, so this holds its sandbox until the CPU backstop. */
export const slowest = solution.replace('let best', 'new Array(2 ** 32 - 1).indexOf(1);\n  let best');

/** The same program, but different even after compiling. */
export const variant = (source: string, number: number) => `${source}\nexport const variant = ${number};`;

/** A source of closest-value as a project, whose work is done in a second file. */
export const asProject = (source: string) => ({
  'main.ts': `import { search } from './lib/search.js';\nexport const closestValue = (root: TreeNode | null, target: number) => search(root, target);\n`,
  'lib/search.ts': source.replaceAll('closestValue', 'search'),
});
