import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export interface BuildStep {
  name: string;
  /** Files and folders, from the package root, whose content decides whether the step runs again. */
  inputs: string[];
  /** The step runs again when one of these is missing. */
  outputs: string[];
  /** Left out by `npm start`, to keep the first one short. */
  notForServing?: true;
  /** Imports its tools itself, so that a start with nothing to build loads none of them. */
  run(): Promise<void>;
}

function filesUnder(path: string): string[] {
  if (!existsSync(path)) return [];
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

export function hashOf(paths: string[]): string {
  const hash = createHash('sha256');
  for (const file of paths.flatMap(filesUnder)) hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

export async function runIfStale(step: BuildStep): Promise<void> {
  const stamp = `dist/stamps/${step.name}`;
  const hash = hashOf([...step.inputs, 'scripts/build', 'package-lock.json']);
  const built = existsSync(stamp) && step.outputs.every((output) => existsSync(output));
  if (built && readFileSync(stamp, 'utf8') === hash) return;
  console.error(`Building ${step.name}…`);
  rmSync(stamp, { force: true });
  await step.run();
  writeFileSync(stamp, hash);
}
