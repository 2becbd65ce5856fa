// The floor: a new isolate for each program, which runs every case. Nothing is compiled, metered or judged.
import { readFileSync } from 'node:fs';
import ivm from 'isolated-vm';
import { buildTree, type PlainGroup, type PlainNode } from './level-order-tree.ts';

function answerAll(inputs: string, solve: (root: PlainNode | null, target: number) => unknown) {
  const cases: [(number | null)[], number][] = JSON.parse(inputs);
  return JSON.stringify(cases.map(([values, target]) => solve(buildTree(values), target)));
}

const [casesFile, programsFile] = process.argv.slice(2);
const groups: PlainGroup[] = JSON.parse(readFileSync(casesFile, 'utf8'));
const programs: string[] = JSON.parse(readFileSync(programsFile, 'utf8'));
const cases = groups.flatMap((group) => group.cases);
const inputs = JSON.stringify(cases.map(({ values, target }) => [values, target]));
const expected = JSON.stringify(cases.map((testCase) => testCase.expected));

let right = 0;
for (const program of programs) {
  const isolate = new ivm.Isolate({ memoryLimit: 128 });
  const script = `${program}\n${buildTree}\ntry { return (${answerAll})($0, closestValue); } catch {}`;
  if (isolate.createContextSync().evalClosureSync(script, [inputs]) === expected) right += 1;
  isolate.dispose();
}
console.log(right);
