import { readBundledVersion } from '../../grader/parent/exercise/bundled.ts';

export const slug = 'closest-value';

export interface SampleSubmission {
  kind: 'right' | 'wrong' | 'endless';
  source: string;
}

/** In each run of this many submissions, a fifth are wrong and one is endless. */
export const mixPeriod = 50;

const endless = `export function closestValue(root: TreeNode | null, target: number): number | null {
  let best: number | null = null;
  while (root !== null) {
    if (best === null || Math.abs(root.val - target) < Math.abs(best - target)) best = root.val;
  }
  return best;
}
`;

/** Right and wrong ones are the exercise's own answers and mistakes. No two are the same, even after compiling. */
export function classSubmissions(count: number): SampleSubmission[] {
  const files = Object.entries(readBundledVersion(slug).files);
  const sourcesAt = (paths: RegExp) => files.filter(([path]) => paths.test(path)).map(([, source]) => source);
  const sources = {
    right: sourcesAt(/^(solution|alternatives)/),
    wrong: sourcesAt(/^mistakes\/[^/]+$/),
    endless: [endless],
  };
  const used = { right: 0, wrong: 0, endless: 0 };
  return Array.from({ length: count }, (_, index) => {
    const kind = index % mixPeriod === 7 ? 'endless' : index % 5 === 4 ? 'wrong' : 'right';
    const source = sources[kind][used[kind]++ % sources[kind].length];
    return {
      kind,
      source: `${source}\nexport function attempt${index}(): number {\n  return ${index};\n}\n`,
    };
  });
}
