// Checks the imports of the tree in the working folder, and exits with 1 if any is refused.
import { existsSync } from 'node:fs';
import { cruise, type ICruiseResult } from 'dependency-cruiser';
import extractOptions from 'dependency-cruiser/config-utl/extract-depcruise-options';
import { packagePath } from '../grader/parent/package-root.ts';
import { siblingCircles } from './imports/sibling-circles.ts';

const folders = ['grader', 'server', 'cli', 'views', 'exercises'].filter((folder) => existsSync(folder));
const layered = /^(grader|server)\//;

const options = await extractOptions(packagePath('.dependency-cruiser.js'));
const { modules, summary } = (await cruise(folders, options)).output as ICruiseResult;

const comments = new Map(summary.ruleSetUsed?.forbidden?.map(({ name, comment }) => [name, comment]));
const imports = modules
  .flatMap(({ source, dependencies }) => dependencies.map(({ resolved }) => ({ from: source, to: resolved })))
  .filter(({ from, to }) => layered.test(from) && layered.test(to));

const problems = [
  ...summary.violations.map(({ rule, from, to, via }) => {
    const route = [from, ...(via?.map(({ name }) => name) ?? [to])];
    return `${rule.name}: ${comments.get(rule.name)}\n  ${route.join(' → ')}`;
  }),
  ...siblingCircles(imports).map((circle) =>
    [
      'no-sibling-circle: Siblings import each other. Move what they share below them.',
      ...circle.map(({ from, to }) => `  ${from} → ${to}`),
    ].join('\n'),
  ),
];

if (problems.length > 0) {
  console.error(problems.join('\n\n'));
  process.exitCode = 1;
} else {
  console.log(`All ${summary.totalDependenciesCruised} imports keep to the layers.`);
}
