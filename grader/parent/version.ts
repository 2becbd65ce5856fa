import { readFileSync } from 'node:fs';
import { packagePath } from './package-root.ts';

export const graderVersion = (
  JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string }
).version;
